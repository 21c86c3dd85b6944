#!/usr/bin/env python3
"""Looks for cliffs: small inputs that take a hundred times the median processor time of their command.

It prints each as a line for the shell. A cliff is a finding and no failure, since some answers are huge.
The run fails if icm has a fault, or refuses an option, or refuses every input for one command.
"""

import argparse
import itertools
import os
import random
import resource
import shlex
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass

from ordinary_inputs import COMMANDS, Run

RATIO = 100
# Of processor time. A run that is stopped then is a cliff, whatever the median is.
MOST_SECONDS = 10
# Inputs that are drawn in one round until the command accepts one.
DRAWS = 50
BAD_INPUT = 2
ANSWERED_OR_UNDECIDED = (0, 3)


@dataclass
class Measurement:
    run: Run
    # Negative for a signal.
    status: int
    seconds: float
    errors: str = ""

    def was_refused(self) -> bool:
        """For its mathematics. A wrong option has the same status, but is a fault of this search."""
        return self.status == BAD_INPUT and "--help" not in self.errors

    def was_stopped(self) -> bool:
        return self.status == -signal.SIGXCPU

    def __str__(self) -> str:
        command = shlex.join(["icm", *self.run.arguments])
        return f"echo {shlex.quote(self.run.text)} | {command}" if self.run.text else command


def limit_time() -> None:
    resource.setrlimit(resource.RLIMIT_CPU, (MOST_SECONDS, MOST_SECONDS + 1))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def measure(icm: str, run: Run) -> Measurement:
    with tempfile.TemporaryFile("w+") as text, tempfile.TemporaryFile("w+") as errors:
        text.write(run.text)
        text.seek(0)
        process = subprocess.Popen(
            [icm, *run.arguments, "--threads", "1"],
            stdin=text,
            stdout=subprocess.DEVNULL,
            stderr=errors,
            preexec_fn=limit_time,
        )
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        return Measurement(run, process.returncode, usage.ru_utime + usage.ru_stime, errors.read())


def report(command: str, measurements: list[Measurement]) -> bool:
    """Prints the cliffs and the failures of one command, and says whether it passed."""
    if not measurements:
        print(f"FAILURE: {command} refused every input")
        return False
    median = statistics.median(own.seconds for own in measurements)
    print(f"{command}: {len(measurements)} inputs, median {1000 * median:.0f} ms")
    has_passed = True
    for own in sorted(measurements, key=lambda own: -own.seconds):
        if own.was_stopped():
            print(f"  cliff, over {MOST_SECONDS} s: {own}")
        elif own.status not in ANSWERED_OR_UNDECIDED:
            print(f"  FAILURE, status {own.status}: {own}\n{own.errors}", end="")
            has_passed = False
        elif own.seconds >= RATIO * median:
            print(f"  cliff, {own.seconds:.1f} s: {own}")
    return has_passed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("icm", help="the command to time")
    parser.add_argument("--rounds", type=int, help="stop after this many inputs for each command")
    parser.add_argument("--seconds", type=float, default=600, help="start no round after this time")
    parser.add_argument("--seed", type=int, default=random.randrange(10**9))
    parser.add_argument("--command", action="append", choices=COMMANDS, help="only these commands")
    arguments = parser.parse_args()

    print(f"cliffs, seed {arguments.seed}", flush=True)
    measurements: dict[str, list[Measurement]] = {command: [] for command in arguments.command or COMMANDS}
    end = time.monotonic() + arguments.seconds
    for number in itertools.islice(itertools.count(), arguments.rounds):
        for command, own in measurements.items():
            random.seed(f"{arguments.seed}/{number}/{command}")
            attempts = (measure(arguments.icm, COMMANDS[command]()) for _ in range(DRAWS))
            own.extend(itertools.islice((attempt for attempt in attempts if not attempt.was_refused()), 1))
        if time.monotonic() >= end:
            break
    verdicts = [report(command, own) for command, own in measurements.items()]
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
