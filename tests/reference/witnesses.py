#!/usr/bin/env python3
"""Runs the manual's lines of GP on the witness of each pair in tests/data that fails at a prime.

Usage: witnesses.py PATH/TO/icm
"""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[2]
FILES = ["local-pairs", "published-pairs", "reference-pairs", "general-pairs"]
# The pairs in those files that fail at a prime, and three trials on the manual's example.
TRIALS = 166 + 3


def manual_lines() -> tuple[str, str]:
    """The line with the manual's own example, and the lines that check it and print 1 or 0."""
    manual = (ROOT / "docs/conjugacy.md").read_text()
    example, *check = manual.split("```gp\n")[1].split("\n```")[0].splitlines()
    return example, "\n".join(check)


def in_gp(rows: list[list[Any]]) -> str:
    return "Mat([" + ";".join(",".join(map(str, row)) for row in rows) + "])"


def witness_of(icm: str, case: dict[str, Any]) -> dict[str, Any] | None:
    matrices = [json.dumps(case[key]).replace('"', "") for key in "ab"]
    prime = ["--prime", str(case["prime"])] if "prime" in case else []
    command = [icm, "conjugate", *matrices, *prime, "--witness", "--no-conjugator", "--json"]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout).get("witness")


def main() -> int:
    example, check = manual_lines()
    # Each trial is a line that sets A, B, p and W, with what the check must then print.
    trials = [(example, "1"), (example + " W[1, 2] += 1;", "0"), (example + " p = 5;", "0")]
    for name in FILES:
        for case in map(json.loads, (ROOT / f"tests/data/{name}.jsonl").read_text().splitlines()):
            witness = None if case["expect"]["conjugate"] else witness_of(sys.argv[1], case)
            if witness:
                values = in_gp(case["a"]), in_gp(case["b"]), witness["prime"], witness["subspace"]
                trials.append(("A = {}; B = {}; p = {}; W = Mat({}~);".format(*values), "1"))

    script = "".join(f"{values}\n{check}\n" for values, _ in trials)
    gp = ["gp", "-q", "-f", "-s", "256M"]
    done = subprocess.run(gp, input=script, capture_output=True, text=True, check=True)
    printed = done.stdout.split()
    if not len(printed) == len(trials) == TRIALS:
        print(f"of {TRIALS} trials, {len(trials)} were made and {len(printed)} answered\n{done.stderr}")
        return 1
    wrong = [values for (values, expected), got in zip(trials, printed, strict=True) if got != expected]
    print(*wrong, f"{len(trials) - len(wrong)} of {len(trials)} checks of witnesses came out right", sep="\n")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
