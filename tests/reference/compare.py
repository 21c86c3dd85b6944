#!/usr/bin/env python3
"""Compares the icm command with independent implementations in GP, and with theorems, on random input.

A round draws input from each family, and draws again if the reference is too slow or does not cover it.
The run fails if an answer differs, if the command or GP fails, or if some family was never compared.
"""

import argparse
import itertools
import json
import random
import re
import resource
import signal
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from families import (
    FAMILIES,
    ONLY_ORDERS,
    few_isogeny_classes,
    field_that_is_not_prime,
    large_bound,
    large_weil,
    repeated_factors,
    small_weil,
    surface_that_may_split,
)
from matrices import Matrix, block_triangular_pair, conjugates, scrambled
from notations import algebraic_integer, matrix_word

HERE = Path(__file__).parent
MATRICES_PER_POLYNOMIAL = 5
# The reference's processor time for each input, so that a busy machine compares as much as an idle one.
REFERENCE_SECONDS = 1
# A gp that has not used up that time by now is hanging.
HANGING_SECONDS = 300
COMMAND_SECONDS = 10
# The draws that a round may spend on each one that is compared.
ATTEMPTS = 12
LIMIT_REACHED = 3


class GPError(Exception):
    """GP reported an error, crashed, hung, or printed no answer."""


def reference(files: list[str], call: str) -> Any:
    """What the call prints: an object, or None for input that it does not cover. "slow" if its time ran out.

    Each call has a process of its own, because gp's `alarm` can leave it in a state in which it crashes.
    """
    command = ["gp", "-q", "-f", "-D", "recover=0", *(str(HERE / name) for name in files)]
    script = f"setrand({random.randrange(1, 2**60)}); {call};\n"
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, text=True) as gp:
        resource.prlimit(gp.pid, resource.RLIMIT_CORE, (0, 0))
        resource.prlimit(gp.pid, resource.RLIMIT_CPU, (REFERENCE_SECONDS, REFERENCE_SECONDS + 5))
        try:
            output, errors = gp.communicate(script, timeout=HANGING_SECONDS)
        except subprocess.TimeoutExpired:
            gp.kill()
            raise GPError(f"{script}gp hangs") from None
    if gp.returncode == -signal.SIGXCPU:
        return "slow"
    failure = GPError(f"{script}status {gp.returncode}\n{output}{errors}")
    has_error = any("***" in line and "Warning" not in line for line in errors.splitlines())
    if gp.returncode or has_error:
        raise failure
    try:
        answer = json.loads(output)
    except json.JSONDecodeError:
        raise failure from None
    if answer is not None and not (isinstance(answer, dict) and answer):
        raise failure
    return answer


def if_square_free(f: str, call: str) -> str:
    return f'if(issquarefree({f}), {call}, print("null"))'


def in_gp(matrix: Matrix) -> str:
    return "[" + ";".join(",".join(map(str, row)) for row in matrix) + "]"


def agrees(expected: dict[str, Any], got: dict[str, Any]) -> bool:
    """On the expected keys. Lists may be in any order."""
    return all(
        sorted(got[key]) == sorted(value) if isinstance(value, list) else got[key] == value
        for key, value in expected.items()
    )


@dataclass
class Family:
    name: str
    # Draws one input, and records each of `kinds` if all goes well.
    compare: Callable[[], None]
    kinds: tuple[str, ...]
    inputs: int = 1


class Comparison:
    def __init__(self, icm: str) -> None:
        self.icm = icm
        self.family = ""
        # By family and kind.
        self.compared = Counter[tuple[str, str]]()
        self.notes = Counter[str](FAILURES=0)

    def fail(self, *details: object) -> None:
        self.notes["FAILURES"] += 1
        print(f"{self.family}:", *details, flush=True)

    def record(self, kind: str, is_right: bool, *details: object) -> None:
        self.compared[self.family, kind] += 1
        if not is_right:
            self.fail(kind, "differ:", *details)

    def lines(self, *arguments: object, text: str = "") -> list[Any]:
        """What the command prints, or nothing after a failure. Only the time limit is an allowed one."""
        command = [self.icm, *map(str, arguments), "--json", "--threads=1"]
        done = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
        if done.returncode == LIMIT_REACHED and "time limit" in done.stderr:
            self.notes["commands that ran out of time"] += 1
        elif done.returncode:
            self.fail("the command failed:", command, done.stderr)
        elif not done.stdout:
            self.fail("the command printed nothing:", command)
        return [] if done.returncode else [json.loads(line) for line in done.stdout.splitlines()]

    def known(self, files: list[str], call: str) -> Any:
        """The answer of the reference, or None if it has none."""
        answer = reference(files, call)
        if answer == "slow":
            self.notes["inputs that the reference did not finish"] += 1
            return None
        return answer

    def order(self, draw: Callable[[], tuple[str, str]]) -> None:
        f, order = draw()
        expected = self.known(["reference.gp"], if_square_free(f, f"report({f}, [{order}])"))
        if expected is None:
            return
        for line in self.lines("batch", "-", text=json.dumps({"polynomial": f, "order": order})):
            self.record("monoids", expected.items() <= line.items(), f, order, expected, line)

    def pair(self, a: Matrix, b: Matrix, expected: bool, group: str = "gl") -> None:
        for got in self.lines("conjugate", a, b, "--group", group):
            is_checked = got.get("conjugator") is None or conjugates(got["conjugator"], a, b, group)
            self.record("pairs", got["conjugate"] == expected and is_checked, a, b, group, expected, got)

    def square_free_pairs(self, draw: Callable[[], tuple[str, str]]) -> None:
        f, _ = draw()
        call = f"labelled_matrices({f}, {MATRICES_PER_POLYNOMIAL})"
        answer = self.known(["reference.gp", "pairs.gp"], if_square_free(f, call))
        if answer is None:
            return
        labelled = zip(answer["matrices"], answer["labels"], strict=True)
        for (a, first), (b, second) in itertools.pairwise(labelled):
            self.pair(a, b, first == second)

    def pair_not_semisimple(self, *, large_entries: bool = False, large_basis: bool = False) -> None:
        a, b = block_triangular_pair(large_bound(20) if large_entries else 6)
        call = f"report_conjugacy({in_gp(a)}, {in_gp(b)})"
        expected = self.known(
            ["conjugacy.gp"], f'if(issquarefree(minpoly({in_gp(a)})), print("null"), {call})'
        )
        if expected is None:
            return
        # The answer does not depend on the bases, so only the command gets the large ones.
        bound = large_bound(6) if large_basis else 2
        for group in ("gl", "sl"):
            self.pair(scrambled(a, bound), scrambled(b, bound), bool(expected[group]), group)

    def repeated_factors(self, group: str) -> None:
        """Lists are built genus by genus, and pairs are decided by another method."""
        f = repeated_factors()
        options = "--group", group, "--timeout", COMMAND_SECONDS
        listed = [line["matrix"] for line in self.lines("matrices", f, *options, "--list", "--limit=200")]
        for _ in listed[:2]:
            i = random.randrange(len(listed))
            j = random.randrange(len(listed))
            a = scrambled(listed[i])
            for other in {i, j}:
                self.pair(a, listed[other], other == i, group)
            for got in self.lines("matrices", f, *options, "--identify", a):
                self.record("matrices identified", got["class"] == i, f, group, a, i, got)
            for got in self.lines("centralizer", a, *options):
                commute = all(conjugates(u, a, a, group) for u in got["generators"])
                self.record("centralisers", commute, a, group)

    def varieties(self, draw: Callable[[], tuple[str, int]]) -> None:
        h, q = draw()
        degree = random.choice([1, 1, 4, 9])
        call = f'if(refusal({h}, {q}), print("null"), report_varieties({h}, {q}, {degree}))'
        expected = self.known(["reference.gp", "varieties.gp"], if_square_free(h, call))
        if expected is None:
            return
        for got in self.lines("varieties", h, "--degree", degree):
            self.record("counts", agrees(expected, got), h, expected, got)
        listed = self.lines("varieties", h, "--degree", degree, "--list")
        found = [
            len(listed),
            sum(line["dual"] == line["label"] for line in listed),
            sum(len(line["polarizations"]) for line in listed),
        ]
        keys = "classes", "self_dual", "principal_polarizations" if degree == 1 else "polarizations"
        self.record("lists", found == [expected[key] for key in keys], h, expected, found)

    def isogenies(self) -> None:
        h, q = small_weil()
        degree = random.choice([2, 3, 4, 6, 12, 36, 100, q])
        refused = f'refusal({h}, {q}) && !(refusal({h}, {q}) == "not ordinary" && isprime({q}))'
        call = f'if({refused}, print("null"), report_isogenies({h}, {q}, {degree}))'
        expected = self.known(["reference.gp", "varieties.gp", "isogenies.gp"], if_square_free(h, call))
        if expected is None:
            return
        for got in self.lines("isogenies", h, "--degree", degree):
            self.record("counts", agrees(expected, got), h, degree, expected, got)
        if expected["edges"]:
            listed = self.lines("isogenies", h, "--degree", degree, "--list")
            found = {"edges": len(listed), "kernels": sum(line["kernels"] for line in listed)}
            self.record("lists", found.items() <= expected.items(), h, degree, expected, found)

    def jacobians(self) -> None:
        h, q = surface_that_may_split()
        call = f'if(refusal({h}, {q}), print("null"), report_jacobians({h}, {q}))'
        expected = self.known(["reference.gp", "varieties.gp", "isogenies.gp"], if_square_free(h, call))
        if expected is None:
            return
        for got in self.lines("varieties", h):
            self.record("counts", agrees(expected, got | {"mass": str(got["mass"])}), h, expected, got)

    def dieudonne(self) -> None:
        """A class from the command's own list, which `isogeny_classes` compares."""
        dimension, q = field_that_is_not_prime()
        listed = self.lines("isogeny-classes", dimension, q, "--square-free", "--list")
        # A smaller p-rank gives a larger local problem.
        p_rank = random.randrange(dimension - 1)
        chosen = random.choice([own for own in listed if own["p_rank"] == p_rank])
        h = re.sub(r"(\d)x", r"\1*x", chosen["polynomial"])
        expected = self.known(["reference.gp", "dieudonne.gp"], f"report_dieudonne({h})")
        if expected is None:
            return
        for got in self.lines("varieties", h):
            self.record("counts", agrees(expected, got), h, expected, got)

    def isogeny_classes(self) -> None:
        dimension, q = few_isogeny_classes()
        expected = self.known(["reference.gp", "dieudonne.gp"], f"report_isogeny_classes({dimension}, {q})")
        if expected is None:
            return
        for got in self.lines("isogeny-classes", dimension, q):
            self.record("counts", agrees(expected, got), dimension, q, expected, got)

    def ring_by_radicals(self) -> None:
        """GP finds the minimal polynomial from the complex number, and we multiply the ideals out."""
        number = algebraic_integer()
        multiple = f"factor(algdep(z, {number.degree}))[, 1]"
        f = f"[g | g <- Vec({multiple}), abs(subst(g, x, z)) < 1e-100][1]"
        answer = self.known([], f'localprec(400); z = {number.in_gp}; print("{{\\"f\\": \\"", {f}, "\\"}}")')
        # Radicals that cancel do not lie in the field, so an ideal cannot be written with them.
        if answer is None or "^" not in answer["f"]:
            return
        m = random.randint(2, 12)
        n = random.randint(2, 12)
        written = f"({m}, {number.written})^2 ({n}, 1 + {number.written})"
        generators = ", ".join(f"{a}*{b}" for a in (m * m, f"{m}*x", "x^2") for b in (n, "(1 + x)"))
        got = self.lines("ideal", f"Z[{number.written}]", written)
        expected = self.lines("ideal", answer["f"], generators)
        self.record("ideals", got == expected, written, answer, expected, got)

    def product_of_matrices(self) -> None:
        """A conjugator from the product as it was read to the true one must commute with that."""
        word, value = matrix_word()
        for got in self.lines("conjugate", word, value):
            is_right = got["conjugate"] and conjugates(got["conjugator"], value, value)
            self.record("pairs", is_right, word, value, got)

    def l_polynomial(self) -> None:
        dimension, q = few_isogeny_classes()
        chosen = random.choice(self.lines("isogeny-classes", dimension, q, "--square-free", "--list"))
        reverse = f"T^{2 * dimension} * ({chosen['polynomial'].replace('x', '(1/T)')})"
        for got in self.lines("varieties", reverse):
            self.record("labels", got["isogeny_class"] == chosen["label"], reverse, chosen, got)

    def families(self) -> list[Family]:
        families = []
        for name, draw in FAMILIES.items():
            families.append(Family(f"orders, {name}", partial(self.order, draw), ("monoids",)))
            if name not in ONLY_ORDERS:
                compare = partial(self.square_free_pairs, draw)
                families.append(Family(f"square-free, {name}", compare, ("pairs",)))
        for name, compare in [
            ("small", partial(self.pair_not_semisimple)),
            ("large entries", partial(self.pair_not_semisimple, large_entries=True)),
            ("large basis", partial(self.pair_not_semisimple, large_basis=True)),
        ]:
            families.append(Family(f"not semisimple, {name}", compare, ("pairs",), inputs=4))
        for group in ("gl", "sl"):
            kinds = "pairs", "matrices identified", "centralisers"
            compare = partial(self.repeated_factors, group)
            families.append(Family(f"repeated factors, {group}", compare, kinds, inputs=3))
        kinds = "counts", "lists"
        families.append(Family("varieties, small", partial(self.varieties, small_weil), kinds, inputs=6))
        families.append(Family("varieties, large", partial(self.varieties, large_weil), kinds))
        families.append(Family("isogenies", self.isogenies, kinds, inputs=4))
        families.append(Family("Jacobians", self.jacobians, ("counts",), inputs=2))
        families.append(Family("varieties, not ideal classes", self.dieudonne, ("counts",), inputs=4))
        families.append(Family("isogeny classes", self.isogeny_classes, ("counts",)))
        families.append(Family("notation, rings", self.ring_by_radicals, ("ideals",), inputs=6))
        families.append(Family("notation, matrices", self.product_of_matrices, ("pairs",), inputs=6))
        families.append(Family("notation, L-polynomials", self.l_polynomial, ("labels",)))
        return families

    def compare(self, family: Family, seed: str) -> None:
        """Compares one input of the family, unless all attempts miss."""
        self.family = family.name
        for attempt in range(ATTEMPTS):
            # Each draw has its own seed, so that one which runs out of time changes no other.
            random.seed(f"{seed}/{family.name}/{attempt}")
            before = self.compared.copy()
            try:
                family.compare()
            except GPError as error:
                self.fail("the reference failed:", error)
                return
            if all(self.compared[family.name, kind] > before[family.name, kind] for kind in family.kinds):
                return

    def summarise(self, families: list[Family]) -> None:
        for family in families:
            self.family = family.name
            for kind in family.kinds:
                if self.compared[family.name, kind]:
                    print(f"{self.compared[family.name, kind]:6} {kind}: {family.name}")
                else:
                    self.fail(f"no {kind} were compared")
        for what, number in sorted(self.notes.items(), reverse=True):
            print(f"{number:6} {what}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("icm", help="the command to test")
    parser.add_argument(
        "--rounds", type=int, help="stop after this many rounds, of about 150 comparisons each"
    )
    parser.add_argument("--seconds", type=float, default=600, help="start no round after this time")
    parser.add_argument("--seed", type=int, default=random.randrange(10**9))
    parser.add_argument("--family", action="append", help="only the families whose names start with this")
    arguments = parser.parse_args()
    comparison = Comparison(arguments.icm)
    starts = tuple(arguments.family or [""])
    families = [family for family in comparison.families() if family.name.startswith(starts)]
    if not families:
        parser.error("no family has such a name")

    print(f"seed {arguments.seed}", flush=True)
    sys.set_int_max_str_digits(0)
    end = time.monotonic() + arguments.seconds
    for number in itertools.islice(itertools.count(), arguments.rounds):
        if time.monotonic() >= end:
            break
        for family in families:
            for index in range(family.inputs):
                comparison.compare(family, f"{arguments.seed}/{number}/{index}")
    comparison.summarise(families)
    return 1 if comparison.notes["FAILURES"] else 0


if __name__ == "__main__":
    sys.exit(main())
