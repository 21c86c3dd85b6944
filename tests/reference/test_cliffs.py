#!/usr/bin/env python3
"""Checks what cliffs.py reports, on made-up times, and that it has inputs for every command of icm.

Usage: test_cliffs.py ICM
"""

import contextlib
import io
import re
import signal
import subprocess
import sys
import unittest

from cliffs import Measurement, measure, report
from ordinary_inputs import COMMANDS, Run


def reported(*others):
    usual = [Measurement(Run(["monoid", "x"]), 0, 0.01)] * 5
    with contextlib.redirect_stdout(io.StringIO()) as output:
        has_passed = report("monoid", [*usual, *others])
    return has_passed, output.getvalue()


class CliffsTest(unittest.TestCase):
    def expect(self, outcome, has_passed, line):
        if outcome != (has_passed, f"monoid: 6 inputs, median 10 ms\n{line}"):
            self.fail(f"expected {has_passed} and {line!r}, but got {outcome}")

    def test_110_times_the_median_is_a_cliff_and_90_times_is_none(self):
        run = Run(["monoid", "x^2 + 1"])
        self.expect(reported(Measurement(run, 0, 0.9)), True, "")
        self.expect(reported(Measurement(run, 3, 1.1)), True, "  cliff, 1.1 s: icm monoid 'x^2 + 1'\n")
        stopped = Measurement(Run(["classify", "-"], "[1]"), -signal.SIGXCPU, 10)
        self.expect(reported(stopped), True, "  cliff, over 10 s: echo '[1]' | icm classify -\n")

    def test_a_fault_fails(self):
        self.expect(reported(Measurement(Run(["weak"]), 1, 0.01)), False, "  FAILURE, status 1: icm weak\n")

    def test_bad_mathematics_is_drawn_again_but_a_wrong_option_is_not(self):
        runs = [Run(["monoid", "x^2"]), Run(["monoid", "x", "--lits"]), Run(["monoid", "x"])]
        refused = [measure(ICM, run).was_refused() for run in runs]
        if refused != [True, False, False]:
            self.fail(str(refused))

    def test_every_command_has_inputs(self):
        usage = subprocess.run([ICM, "--help"], capture_output=True, text=True, check=True).stdout
        commands = set(re.findall(r"^  ([a-z][a-z-]*)  ", usage, re.MULTILINE)) - {"help"}
        if commands != set(COMMANDS):
            self.fail(f"these differ: {commands ^ set(COMMANDS)}")


if __name__ == "__main__":
    ICM = sys.argv.pop(1)
    unittest.main()
