#!/usr/bin/env python3
"""Checks that compare.py cannot pass without comparing. Shell scripts stand in for gp and icm."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ANSWER = """echo '{"classes": 1}'"""
OUT_OF_TIME = "kill -XCPU $$"


def compare(gp: str, *options: str, icm: str = ANSWER) -> tuple[int, str]:
    """The status and output of a round on cubic and quartic orders. Each script has its stdin in $input."""
    with tempfile.TemporaryDirectory() as folder:
        for name, script in [("gp", gp), ("icm", icm)]:
            path = Path(folder, name)
            path.write_text(f"#!/bin/sh\ninput=$(cat)\n{script}\n")
            path.chmod(0o755)
        command = [sys.executable, str(Path(__file__).with_name("compare.py")), f"{folder}/icm"]
        command += ["--seed=1", "--rounds=1", "--family=orders, cubic", "--family=orders, quartic", *options]
        environment = os.environ | {"PATH": f"{folder}:{os.environ['PATH']}"}
        done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    return done.returncode, done.stdout + done.stderr


class CompareTest(unittest.TestCase):
    def expect(self, outcome: tuple[int, str], status: int, text: str) -> None:
        if outcome[0] != status or text not in outcome[1]:
            self.fail(f"expected status {status} and {text!r}, but got {outcome}")

    def test_equal_answers_pass_and_others_fail(self) -> None:
        self.expect(compare(ANSWER), 0, "1 monoids: orders, quartic")
        self.expect(compare("""echo '{"classes": 2}'"""), 1, "monoids differ")

    def test_a_failure_of_gp_fails_though_every_family_is_compared(self) -> None:
        for failure in [
            "kill -SEGV $$",
            "kill -KILL $$",
            f"{ANSWER}; exit 1",
            f"{ANSWER}; echo '  ***   impossible inverse' >&2",
            "true",
            "echo '{}'",
            "echo nonsense",
        ]:
            with self.subTest(failure):
                once = f'if [ -e "$0.ran" ]; then {ANSWER}; else touch "$0.ran"; {failure}; fi'
                outcome = compare(once, "--rounds=2")
                self.expect(outcome, 1, "the reference failed")
                self.expect(outcome, 1, "1 monoids: orders, cubic")

    def test_a_slow_input_is_replaced(self) -> None:
        once = f'if [ -e "$0.ran" ]; then {ANSWER}; else touch "$0.ran"; while :; do :; done; fi'
        self.expect(compare(once), 0, "1 inputs that the reference did not finish")

    def test_one_family_without_a_comparison_fails(self) -> None:
        # The reference prints null for an input that it declines.
        for miss in [OUT_OF_TIME, "echo null"]:
            with self.subTest(miss):
                outcome = compare(f'case $input in *"x^4"*) {miss};; *) {ANSWER};; esac')
                self.expect(outcome, 1, "orders, quartic: no monoids were compared")
                self.expect(outcome, 1, "1 monoids: orders, cubic")

    def test_a_run_without_a_comparison_fails(self) -> None:
        self.expect(compare(ANSWER, "--rounds=0"), 1, "no monoids were compared")
        # The status 3 is that of a limit.
        self.expect(compare(ANSWER, icm="echo 'time limit' >&2; exit 3"), 1, "no monoids were compared")
        self.expect(compare(ANSWER, icm="true"), 1, "printed nothing")


if __name__ == "__main__":
    unittest.main()
