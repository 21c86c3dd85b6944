"""Writes, for arguments.c, a valid call of each function of icm.h and the values it must refuse.

Usage: describe_functions.py HEADER. It fails on a declaration that it has no rule for.
"""

import re
import sys
from pathlib import Path

# Every other pointer is required. A `const icm_options *` is always optional.
OPTIONAL = {
    "icm_is_conjugate": {"conjugator"},
    "icm_conjugacy_in": {"a_denominator", "b_denominator"},
    "icm_conjugacy_of_tuples": {"a_denominator", "b_denominator"},
    "icm_isogeny_class_counts": {"ring"},
    "icm_labels_identify": {"multiplier"},
    "icm_conjugacy_reason": {"message", "prime"},
    "icm_isomorphism_reason": {"message", "prime"},
    "icm_ideal_from_matrix": {"basis"},
    "icm_monoid_identify": {"multiplier"},
    "icm_order_from_matrices": {"basis"},
    "icm_options_set_cancel_token": {"token"},
    "icm_options_set_progress": {"callback", "data"},
}
IN_AN_ALGEBRA = re.compile(r"icm_(order|ideal|element|monoid|overorders|weak_classes|picard_group|labels) \*")
OUTPUT = re.compile(r"(bool|size_t|int64_t|uint8_t|icm_obstruction) \*|(char|icm_\w+) \*\*")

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
    r"const icm_matrix \*ranks": ["one_entry", "two_entries"],
    r"const icm_matrix \*signs": ["own.cm_type", "two_entries"],
    r"const icm_integer \*([ab]_)?denominator": ["own.integer", "zero"],
    r"const icm_integer \*degree": ["own.integer", "zero", "minus_one"],
    r"icm_group group": ["&(icm_group){ICM_SL}", "&(icm_group){2}"],
    r"size_t extension": ["&(size_t){2}", "&(size_t){0}"],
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
    ("icm_isogeny_class_polarization", "label"): ['"1.1.1.1-1.1"', '"1.1.1.1-1.9"', *NO_TEXT],
    ("icm_picard_group_ideal", "coordinates"): ["one_entry", "two_entries"],
    ("icm_matrix_classes_index_of", "matrix"): ["own.matrix", "foreign.matrix"],
}


def values(function: str, c_type: str, name: str, joins_algebras: bool) -> list[str]:
    if (function, name) in EXCEPTIONS:
        return EXCEPTIONS[function, name]
    for pattern, listed in VALUES.items():
        if re.fullmatch(pattern, c_type + name):
            return listed
    if function.startswith("icm_iterator_next_") and name == "iterator":
        return [f"own.{function.removeprefix('icm_iterator_next_')}_iterator"]
    handle = re.fullmatch(r"(?:const )?icm_(\w+) \*", c_type)
    if not handle:
        sys.exit(f"{function}: no rule for the parameter `{c_type}{name}`")
    if function.startswith("icm_isogeny_class_") and IN_AN_ALGEBRA.search(c_type):
        return [f"own.variety_{handle[1]}", f"own.{handle[1]}"]
    member = "ideal_iterator" if handle[1] == "iterator" else handle[1]
    owners = ["own", "foreign"] if joins_algebras and IN_AN_ALGEBRA.search(c_type) else ["own"]
    return [f"{owner}.{member}" for owner in owners]


def parameter(function: str, c_type: str, name: str, joins_algebras: bool) -> str:
    """An initialiser of `struct parameter`."""
    role = "OPTIONAL" if name in OPTIONAL.get(function, ()) else "REQUIRED" if "*" in c_type else "BY_VALUE"
    if c_type == "const icm_options *":
        return f'{{"{name}", .role = OPTIONS}}'
    if output := OUTPUT.fullmatch(c_type):
        release = {None: "NULL", "char": "release_icm_string"}.get(output[2], f"release_{output[2]}")
        return f'{{"{name}", {role}, .is_output = true, .release = {release}}}'
    valid, *refused = values(function, c_type, name, joins_algebras)
    return f'{{"{name}", {role}, .valid = {valid}, .refused = {{{", ".join(refused) or "NULL"}}}}}'


def argument(position: int, c_type: str) -> str:
    word = f"arguments[{position}]"
    if c_type == "icm_progress_callback ":
        return f"{word} ? keep_going : NULL"
    return word if "*" in c_type else f"*({c_type}*){word}"


def describe(result: str, function: str, declarations: str) -> tuple[str, str]:
    """A definition, and the statement that tests the function."""
    if (result, declarations) == ("const char *", "void"):
        return "", f"EXPECT({function}() != NULL);"
    if result == "void " and function.endswith("_free"):
        release = f"release_{function.removesuffix('_free')}"
        return f"static void {release}(void *handle) {{ {function}(handle); }}", f"{release}(NULL);"
    if result != "icm_status ":
        sys.exit(f"{function}: no rule for the result `{result}`")
    parameters = re.findall(r"\s*([^,]*[ *])(\w+)", declarations)
    in_algebras = [c_type for c_type, _ in parameters if IN_AN_ALGEBRA.search(c_type) and "const" in c_type]
    arguments = ", ".join(argument(position, c_type) for position, (c_type, _) in enumerate(parameters))
    joins_algebras = len(in_algebras) > 1
    described = ", ".join(parameter(function, c_type, name, joins_algebras) for c_type, name in parameters)
    return (
        f"static icm_status call_{function}(void **arguments) {{ return {function}({arguments}); }}",
        f'exercise("{function}", call_{function}, {len(parameters)}, (struct parameter[]){{{described}}});',
    )


def main() -> None:
    code = re.sub(r"//.*", "", Path(sys.argv[1]).read_text())
    found = re.findall(r"^(\w[\w ]*[ *])(icm_\w+)\(([^)]*)\);", code, re.MULTILINE)
    if missed := set(re.findall(r"(icm_\w+)\(", code)) - {function for _, function, _ in found}:
        sys.exit(f"cannot read the declarations of {sorted(missed)}")
    definitions, statements = zip(*(describe(*declaration) for declaration in found), strict=True)
    print(*definitions, "static void exercise_every_function(void) {", *statements, "}", sep="\n")


if __name__ == "__main__":
    main()
