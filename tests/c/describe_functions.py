"""Writes, for arguments.c, a valid call of each function of icm.h and the values it must refuse.

Usage: describe_functions.py MANIFEST, which is packaging/abi.json. It fails on a parameter
that it has no rule for. The manifest takes from the header's comments which pointers may be NULL, so
arguments.c holds the library to those.
"""

import json
import re
import sys
from pathlib import Path
from typing import Any

# A function or a parameter of the manifest.
Entry = dict[str, Any]

IN_AN_ALGEBRA = {
    "order",
    "ideal",
    "element",
    "monoid",
    "overorders",
    "weak_classes",
    "picard_group",
    "labels",
    "order_ideal",
    "prime",
    "homomorphism",
    "residue_group",
    "ray_class_group",
    "unit_group",
}
OUTPUT_ROLES = {"value_output", "handle_output", "buffer"}

NO_INDEX = ["minus_one", "thousand", "two_to_the_64"]
NO_POSITION = ["&(size_t){1000}", "&(size_t){SIZE_MAX}"]
NO_TEXT = ['""', '"(("', r'"\xff"']

# A valid value and then some to refuse, for the parameters whose declaration matches.
VALUES = {
    r"const char \*polynomial": ['"x^2 + 20"', *NO_TEXT],
    r"const char \*(generators|element)": ['"x"', *NO_TEXT],
    r"const char \*matrix": ['"[1, 2; 3, 4]"', *NO_TEXT],
    r"const char \*coefficients": ['"[5, 0, 1]"', *NO_TEXT],
    r"const char \*digits": ['"-12"', *NO_TEXT],
    r"const char \*weil": ['"2.5.a_g"', *NO_TEXT],
    r"const char \*label": ['"1.1.1.1"', '"1.1.1.9"', *NO_TEXT],
    r"const char \*const \*polynomials": ['(const char *[]){"x", "x"}', '(const char *[]){"x", NULL}'],
    r"const icm_element \*const \*elements": [
        f"(icm_element *[]){{own.element, {last}}}" for last in ["own.element", "NULL", "foreign.element"]
    ],
    r"const icm_order_ideal \*const \*ideals": [
        f"(icm_order_ideal *[]){{own.order_ideal, {last}}}"
        for last in ["own.order_ideal", "NULL", "foreign.order_ideal"]
    ],
    r"const icm_matrix \*const \*(table|matrices)": [
        f"(icm_matrix *[]){{identity, {last}}}" for last in ["own.matrix", "NULL"]
    ],
    r"const icm_matrix \*const \*[ab]": [
        f"(icm_matrix *[]){{own.matrix, {last}}}" for last in ["identity", "NULL", "two_entries"]
    ],
    r"const icm_integer \*const \*entries": [
        f"(icm_integer *[]){{zero, zero, zero, {last}}}" for last in ["zero", "NULL"]
    ],
    r"const int64_t \*entries": ["(int64_t[]){1, 2, 3, 4}"],
    r"const uint8_t \*bytes": ["(uint8_t[]){1, 2}"],
    r"const icm_matrix \*rows": ["identity", "one_entry"],
    r"const icm_matrix \*coordinates": ["two_entries", "one_entry"],
    r"const icm_integer \*(index|first|second)": ["zero", *NO_INDEX],
    r"const icm_matrix \*residue": ["one_entry", "two_entries"],
    r"const icm_matrix \*fields": ["first_position", "one_entry", "no_entries"],
    r"const icm_matrix \*real_places": ["no_entries", "first_position"],
    r"const icm_integer \*(p|prime|q)": ["three", "zero", "minus_one", "thousand"],
    r"const icm_integer \*norm": ["thousand", "zero", "minus_one"],
    r"const icm_integer \*bound": ["three", "minus_one"],
    r"size_t bits": ["&(size_t){53}", "&(size_t){0}"],
    r"const icm_matrix \*ranks": ["one_entry", "two_entries"],
    r"const icm_matrix \*denominators": ["two_entries", "one_entry"],
    r"const icm_matrix \*signs": ["own.cm_type", "two_entries"],
    r"const icm_integer \*([ab]_)?denominator": ["own.integer", "zero"],
    r"const icm_integer \*degree": ["own.integer", "zero", "minus_one"],
    r"icm_group group": ["&(icm_group){ICM_SL}", "&(icm_group){2}"],
    r"size_t (extension|dimension)": ["&(size_t){2}", "&(size_t){0}"],
    r"size_t (index|row|column)": ["&(size_t){0}", *NO_POSITION],
    r"size_t (count|rows|columns|length|rank|threads)": ["&(size_t){2}"],
    r"size_t capacity": ["&(size_t){4}", "&(size_t){0}"],
    r"size_t bytes": ["&(size_t){1 << 30}"],
    r"int64_t value": ["&(int64_t){-7}"],
    r"double seconds": ["&(double){60}", "&(double){-1}", "&(double){NAN}"],
    r"bool \w+": ["&(bool){true}"],
    r"(icm_progress_callback callback|void \*data)": ['""'],
}
EXCEPTIONS = {
    ("icm_order_from_lmfdb", "label"): ['"2.5.a_g"', *NO_TEXT],
    ("icm_label_isogeny_class", "label"): ['"2.5.a_g-1.1.1.1"', *NO_TEXT],
    ("icm_isogeny_class_polarization", "label"): ['"1.1.1.1-1.1"', '"1.1.1.1-1.9"', *NO_TEXT],
    ("icm_isogeny_class_isogeny_of", "element"): ["own.frobenius", "own.variety_element", "own.element"],
    ("icm_variety_twists", "extension"): ["&(size_t){0}"],
    ("icm_picard_group_ideal", "coordinates"): ["one_entry", "two_entries"],
    ("icm_ray_class_group_ideal", "coordinates"): ["one_entry", "two_entries"],
    ("icm_residue_group_element", "coordinates"): ["one_entry", "two_entries"],
    ("icm_unit_group_element", "coordinates"): ["one_entry", "two_entries"],
    ("icm_unit_group_logarithm", "element"): ["own.one", "own.element", "foreign.one"],
    ("icm_matrix_classes_index_of", "matrix"): ["own.matrix", "foreign.matrix"],
}


def values(function: str, parameter: Entry, joins_algebras: bool) -> list[str]:
    name = parameter["name"]
    c_type = parameter["type"]
    if (function, name) in EXCEPTIONS:
        return EXCEPTIONS[function, name]
    declaration = c_type + name if c_type.endswith("*") else f"{c_type} {name}"
    for pattern, listed in VALUES.items():
        if re.fullmatch(pattern, declaration):
            return listed
    if function.startswith("icm_iterator_next_") and name == "iterator":
        return [f"own.{function.removeprefix('icm_iterator_next_')}_iterator"]
    if parameter["role"] != "handle":
        sys.exit(f"{function}: no rule for the parameter `{declaration}`")
    kind = parameter["kind"]
    if function.startswith("icm_isogeny_class_") and is_in_an_algebra(parameter):
        return [f"own.variety_{kind}", f"own.{kind}"]
    member = "ideal_iterator" if kind == "iterator" else kind
    owners = ["own", "foreign"] if joins_algebras and is_in_an_algebra(parameter) else ["own"]
    return [f"{owner}.{member}" for owner in owners]


def is_in_an_algebra(parameter: Entry) -> bool:
    return parameter["role"] in ("handle", "handles") and parameter["kind"] in IN_AN_ALGEBRA


def initialiser(function: str, parameter: Entry, joins_algebras: bool) -> str:
    """An initialiser of `struct parameter`."""
    name = parameter["name"]
    if parameter["role"] == "options":
        return f'{{"{name}", .role = OPTIONS}}'
    role = "REQUIRED"
    if parameter.get("optional"):
        role = "OPTIONAL"
    elif parameter["role"] == "value":
        role = "BY_VALUE"
    if parameter["role"] in OUTPUT_ROLES:
        release = f"release_icm_{parameter['kind']}" if "kind" in parameter else "NULL"
        return f'{{"{name}", {role}, .is_output = true, .release = {release}}}'
    valid, *refused = values(function, parameter, joins_algebras)
    return f'{{"{name}", {role}, .valid = {valid}, .refused = {{{", ".join(refused) or "NULL"}}}}}'


def argument(position: int, parameter: Entry) -> str:
    word = f"arguments[{position}]"
    if parameter["role"] == "callback":
        return f"{word} ? keep_going : NULL"
    return f"*({parameter['type']} *){word}" if parameter["role"] == "value" else word


def describe(function: Entry) -> tuple[str, str]:
    """A definition, and the statement that tests the function."""
    name = function["name"]
    parameters = function["parameters"]
    if function["result"] == "const char *":
        return "", f"EXPECT({name}() != NULL);"
    if function["result"] == "void":
        release = f"release_{name.removesuffix('_free')}"
        return f"static void {release}(void *handle) {{ {name}(handle); }}", f"{release}(NULL);"
    arguments = ", ".join(argument(position, parameter) for position, parameter in enumerate(parameters))
    joins_algebras = sum(map(is_in_an_algebra, parameters)) > 1
    described = ", ".join(initialiser(name, parameter, joins_algebras) for parameter in parameters)
    return (
        f"static icm_status call_{name}(void **arguments) {{ return {name}({arguments}); }}",
        f'exercise("{name}", call_{name}, {len(parameters)}, (struct parameter[]){{{described}}});',
    )


def main() -> None:
    functions = json.loads(Path(sys.argv[1]).read_text())["functions"]
    definitions, statements = zip(*map(describe, functions), strict=True)
    print(*definitions, "static void exercise_every_function(void) {", *statements, "}", sep="\n")


if __name__ == "__main__":
    main()
