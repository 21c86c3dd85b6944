#!/usr/bin/env python3
"""Compares the icm command with reference.gp, an independent implementation, on random input."""

import argparse
import itertools
import json
import random
import subprocess
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any

HERE = Path(__file__).parent
MATRICES_PER_POLYNOMIAL = 5
Matrix = list[list[int]]


def monic(degree: int, bound: int, scale: int = 1) -> str:
    """A random polynomial whose roots are `scale` times those of one with small coefficients."""
    terms = (f"({random.randint(-bound, bound) * scale ** (degree - i)})*x^{i}" for i in range(degree))
    return f"(x^{degree}+{'+'.join(terms)})"


def one_field_twice() -> tuple[str, str]:
    f = monic(random.choice([2, 2, 3]), 4)
    return f"{f}*{f.replace('x', f'(x+{random.randint(1, 4)})')}", "x"


def non_monogenic() -> tuple[str, str]:
    degree, conductor = random.choice(
        [(3, 4), (3, 5), (3, 6), (3, 9), (4, 2), (4, 3), (4, 4), (4, 5), (5, 2), (5, 3), (6, 2)]
    )
    return monic(degree, 5), ",".join(f"{conductor}*x^{i}" for i in range(1, degree))


def larger_residue_field() -> tuple[str, str]:
    """Orders whose singular prime can have the residue field F_4 or F_9."""
    p, g, power = random.choice([(2, "(x^2+x+1)", 2), (2, "(x^2+x+1)", 3), (3, "(x^2+1)", 2)])
    return f"{g}^{power}+{p ** random.randint(1, 3)}*{monic(2 * power - 1, 3, random.choice([1, p]))}", "x"


def weil() -> tuple[str, str]:
    q, genus = random.choice([(2, 3), (3, 3), (4, 2), (5, 2), (7, 2), (9, 2), (16, 2)])
    a = [1] + [random.randint(-(q**i) // 2 - 2, q**i // 2 + 2) for i in range(genus)]
    a += [a[genus - i] * q**i for i in range(1, genus + 1)]
    return "+".join(f"({c})*x^{2 * genus - i}" for i, c in enumerate(a)), f"x,{q}/x"


def cappell_shaneson() -> tuple[str, str]:
    trace = random.randint(-3000, 3000)
    return f"x^3-({trace})*x^2+({trace - 1})*x-1", "x"


FAMILIES: dict[str, Callable[[], tuple[str, str]]] = {
    "quadratic": lambda: (monic(2, 60, random.randint(1, 200)), "x"),
    "cubic": lambda: (monic(3, 9, random.choice([2, 3, 4, 5, 6, 7, 10, 12])), "x"),
    "quartic": lambda: (monic(4, 6, random.choice([2, 2, 3])), "x"),
    "split": lambda: (
        "*".join(f"(x-({r}))" for r in random.sample(range(-12, 13), random.randint(1, 4))),
        "x",
    ),
    "product": lambda: (f"{monic(random.randint(1, 2), 9)}*{monic(random.randint(2, 3), 6)}", "x"),
    "one field twice": one_field_twice,
    "generic": lambda: (monic(random.randint(3, 6), 9), "x"),
    "non-monogenic": non_monogenic,
    "larger residue field": larger_residue_field,
    "Cappell-Shaneson": cappell_shaneson,
    "Weil": weil,
    "large conductor": lambda: (
        monic(
            2,
            20,
            random.choice([2 ** random.randint(8, 40), 6 ** random.randint(3, 9), random.randint(200, 5000)]),
        ),
        "x",
    ),
}


# Their conjugators have up to a million digits, which Python takes minutes to check.
ONLY_ORDERS = {"large conductor"}


def reference(calls: list[tuple[str, str]], seconds: int) -> list[Any]:
    """For each (polynomial, call), what the call prints, or "slow", or None if it is not square-free."""
    script = [f"setrand({random.randrange(1, 2**60)});"]
    for f, call in calls:
        too_slow = 'alarm(0); if(errname(E) == "e_ALARM", print("\\"slow\\""), error(E))'
        limited = f"iferr(alarm({seconds}); {call}; alarm(0), E, {too_slow})"
        script.append(f'if(issquarefree({f}), {limited}, print("null"));')
    files = [str(HERE / name) for name in ("reference.gp", "pairs.gp")]
    done = subprocess.run(
        ["timeout", "--signal=KILL", str(30 + seconds * len(calls)), "gp", "-q", "-f", *files],
        input="\n".join(script),
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode != 0:
        # Now and then an alarm leaves gp in a state in which it crashes or hangs. That run is not used.
        return ["slow"] * len(calls)
    answers = [json.loads(line) for line in done.stdout.splitlines()]
    if len(answers) != len(calls):
        sys.exit(f"reference.gp failed:\n{done.stderr}")
    return answers


def rounds(tally: Counter[str], key: str, goal: int) -> Iterator[list[tuple[str, str, str]]]:
    """A few cases from each family, until the tally reaches its goal."""
    while tally[key] < goal:
        print(f"{tally[key]} {key}", end="\r", file=sys.stderr)
        yield [(name, *family()) for name, family in FAMILIES.items() for _ in range(4)]


def compare_orders(icm: str, count: int, seconds: int, tally: Counter[str]) -> None:
    for cases in rounds(tally, "orders compared", count):
        expected = reference([(f, f"report({f}, [{order}])") for _, f, order in cases], seconds)
        tally["orders that the reference did not finish"] += expected.count("slow")
        known = [
            (case, answer) for case, answer in zip(cases, expected, strict=True) if isinstance(answer, dict)
        ]
        lines = "".join(json.dumps({"polynomial": f, "order": order}) + "\n" for (_, f, order), _ in known)
        ours = subprocess.run([icm, "batch", "-"], input=lines, capture_output=True, text=True, check=True)
        for (case, answer), line in zip(known, ours.stdout.splitlines(), strict=True):
            tally["orders compared"] += 1
            if not answer.items() <= json.loads(line).items():
                tally["DIFFERENCES"] += 1
                print(f"{case}: expected {answer}, got {line}", flush=True)


def product(a: Matrix, b: Matrix) -> Matrix:
    return [
        [sum(x * y for x, y in zip(row, column, strict=True)) for column in zip(*b, strict=True)] for row in a
    ]


def is_unimodular(matrix: Matrix) -> bool:
    rows, size = [[Fraction(entry) for entry in row] for row in matrix], Fraction(1)
    while rows:
        rows.sort(key=lambda row: row[0] != 0)
        pivot = rows.pop()
        if pivot[0] == 0:
            return False
        size *= abs(pivot[0])
        rows = [[x - row[0] / pivot[0] * y for x, y in zip(row, pivot, strict=True)][1:] for row in rows]
    return size == 1


def compare_pairs(icm: str, count: int, seconds: int, tally: Counter[str]) -> None:
    for cases in rounds(tally, "pairs compared", count):
        calls = [
            (f, f"labelled_matrices({f}, {MATRICES_PER_POLYNOMIAL})")
            for name, f, _ in cases
            if name not in ONLY_ORDERS
        ]
        for answer in (answer for answer in reference(calls, seconds) if isinstance(answer, dict)):
            labelled = list(zip(answer["matrices"], answer["labels"], strict=True))
            for (a, first), (b, second) in itertools.pairwise(labelled):
                done = subprocess.run(
                    [icm, "conjugate", str(a), str(b), "--json"], capture_output=True, text=True, check=False
                )
                got = json.loads(done.stdout or "{}")
                u = got.get("conjugator")
                right = got.get("conjugate") == (first == second)
                if u is not None:
                    right = right and product(u, a) == product(b, u) and is_unimodular(u)
                tally["pairs compared"] += 1
                tally["pairs: " + got.get("reason", "conjugate").split(":")[0].rstrip("0123456789 ")] += 1
                if not right:
                    tally["DIFFERENCES"] += 1
                    print(f"{a} {b}: expected {first == second}, got {got} {done.stderr}", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("icm", help="the command to test")
    parser.add_argument("--orders", type=int, default=5000)
    parser.add_argument("--pairs", type=int, default=2000)
    parser.add_argument(
        "--seconds", type=int, default=1, help="the time that the reference gets for each input"
    )
    parser.add_argument("--seed", type=int, default=random.randrange(10**9))
    arguments = parser.parse_args()
    print(f"seed {arguments.seed}", flush=True)
    random.seed(arguments.seed)
    sys.set_int_max_str_digits(0)
    tally: Counter[str] = Counter(DIFFERENCES=0)
    compare_pairs(arguments.icm, arguments.pairs, arguments.seconds, tally)
    compare_orders(arguments.icm, arguments.orders, arguments.seconds, tally)
    print("\n".join(f"{number:6} {what}" for what, number in sorted(tally.items())))
    return 1 if tally["DIFFERENCES"] else 0


if __name__ == "__main__":
    sys.exit(main())
