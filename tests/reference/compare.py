#!/usr/bin/env python3
"""Compares the icm command with independent implementations in GP, and with theorems, on random input."""

import argparse
import itertools
import json
import random
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path
from typing import Any

from families import FAMILIES, ONLY_ORDERS, repeated_factors, small_weil
from matrices import conjugates, scrambled

HERE = Path(__file__).parent
MATRICES_PER_POLYNOMIAL = 5
# The time that the reference gets for each input, and the command for each that may be hard.
SECONDS = 1
LIMIT_REACHED = 3


def reference(calls: list[tuple[str, str]]) -> list[Any]:
    """For each (polynomial, call), what the call prints, or "slow", or None if it is not square-free."""
    script = [f"setrand({random.randrange(1, 2**60)});"]
    for f, call in calls:
        too_slow = 'alarm(0); if(errname(E) == "e_ALARM", print("\\"slow\\""), error(E))'
        limited = f"iferr(alarm({SECONDS}); {call}; alarm(0), E, {too_slow})"
        script.append(f'if(issquarefree({f}), {limited}, print("null"));')
    files = [str(HERE / name) for name in ("reference.gp", "pairs.gp", "varieties.gp")]
    done = subprocess.run(
        ["timeout", "--signal=KILL", str(30 + SECONDS * len(calls)), "gp", "-q", "-f", *files],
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
        sys.exit(f"the reference failed:\n{done.stderr}")
    return answers


class Comparison:
    def __init__(self, icm: str) -> None:
        self.icm, self.tally = icm, Counter[str](DIFFERENCES=0)

    def lines(self, *arguments: object, text: str = "") -> list[Any]:
        """What the command prints, or nothing after a failure. Only the time limit is an allowed one."""
        command = [self.icm, *map(str, arguments), "--json", "--threads=1"]
        done = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
        if done.returncode == LIMIT_REACHED and "time limit" in done.stderr:
            self.tally["commands that ran out of time"] += 1
        elif done.returncode:
            self.record("failures", False, command, done.stderr)
        return [] if done.returncode else [json.loads(line) for line in done.stdout.splitlines()]

    def record(self, what: str, is_right: bool, *details: object) -> None:
        self.tally[what] += 1
        if not is_right:
            self.tally["DIFFERENCES"] += 1
            print(what, *details, flush=True)

    def known(self, cases: list[Any], calls: list[tuple[str, str]]) -> list[tuple[Any, dict[str, Any]]]:
        answers = reference(calls)
        self.tally["inputs that the reference did not finish"] += answers.count("slow")
        return [pair for pair in zip(cases, answers, strict=True) if isinstance(pair[1], dict)]

    def orders(self) -> None:
        cases = [family() for family in FAMILIES.values()]
        known = self.known(cases, [(f, f"report({f}, [{order}])") for f, order in cases])
        text = "".join(json.dumps({"polynomial": f, "order": order}) + "\n" for (f, order), _ in known)
        for (case, expected), line in zip(known, self.lines("batch", "-", text=text), strict=True):
            self.record("orders", expected.items() <= line.items(), case, expected, line)

    def pair(self, a: Any, b: Any, expected: bool, what: str, group: str = "gl") -> None:
        for got in self.lines("conjugate", a, b, "--group", group):
            is_checked = got.get("conjugator") is None or conjugates(got["conjugator"], a, b, group)
            self.record(what, got["conjugate"] == expected and is_checked, a, b, group, expected, got)

    def pairs(self) -> None:
        cases = [family()[0] for name, family in FAMILIES.items() if name not in ONLY_ORDERS]
        for _, answer in self.known(
            cases, [(f, f"labelled_matrices({f}, {MATRICES_PER_POLYNOMIAL})") for f in cases]
        ):
            for (a, first), (b, second) in itertools.pairwise(
                zip(answer["matrices"], answer["labels"], strict=True)
            ):
                self.pair(a, b, first == second, "square-free pairs")

    def repeated_factors(self) -> None:
        """Lists are built genus by genus, and pairs are decided by another method."""
        for f, group in ((repeated_factors(), group) for group in ("gl", "sl") for _ in range(3)):
            options = f, "--group", group, "--timeout", 5 * SECONDS
            listed = [line["matrix"] for line in self.lines("matrices", *options, "--list", "--limit=200")]
            for i, j in ((random.randrange(len(listed)), random.randrange(len(listed))) for _ in listed[:2]):
                a = scrambled(listed[i])
                for other in {i, j}:
                    self.pair(a, listed[other], other == i, "pairs with repeated factors", group)
                for got in self.lines("matrices", *options, "--identify", a):
                    self.record("matrices identified", got["class"] == i, f, group, a, i, got)
                for got in self.lines("centralizer", a, *options[1:]):
                    self.record(
                        "centralisers", all(conjugates(u, a, a, group) for u in got["generators"]), a, group
                    )

    def varieties(self) -> None:
        cases = [(*small_weil(), random.choice([1, 1, 4, 9])) for _ in range(12)]
        calls = [
            (h, f'if(refusal({h}, {q}), print("null"), report_varieties({h}, {q}, {d}))') for h, q, d in cases
        ]
        for (h, _, degree), expected in self.known(cases, calls):
            for got in self.lines("varieties", h, "--degree", degree):
                same = all(
                    sorted(got[key]) == sorted(value) if isinstance(value, list) else got[key] == value
                    for key, value in expected.items()
                )
                self.record("isogeny classes", same, h, expected, got)
            listed = self.lines("varieties", h, "--degree", degree, "--list")
            found = [
                len(listed),
                sum(line["dual"] == line["label"] for line in listed),
                sum(len(line["polarizations"]) for line in listed),
            ]
            keys = "classes", "self_dual", "principal_polarizations" if degree == 1 else "polarizations"
            self.record("lists of varieties", found == [expected[key] for key in keys], h, expected, found)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("icm", help="the command to test")
    parser.add_argument(
        "--rounds", type=int, help="stop after this many rounds, of about 80 comparisons each"
    )
    parser.add_argument("--seconds", type=float, default=600, help="start no round after this time")
    parser.add_argument("--seed", type=int, default=random.randrange(10**9))
    arguments = parser.parse_args()
    print(f"seed {arguments.seed}", flush=True)
    random.seed(arguments.seed)
    sys.set_int_max_str_digits(0)
    comparison, end = Comparison(arguments.icm), time.monotonic() + arguments.seconds
    for _ in itertools.islice(
        itertools.takewhile(lambda _: time.monotonic() < end, itertools.count()), arguments.rounds
    ):
        comparison.pairs()
        comparison.orders()
        comparison.repeated_factors()
        comparison.varieties()
    print("\n".join(f"{number:6} {what}" for what, number in sorted(comparison.tally.items())))
    return 1 if comparison.tally["DIFFERENCES"] else 0


if __name__ == "__main__":
    sys.exit(main())
