"""A real SIGINT, sent to a child while it computes."""

import contextlib
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest

from support import PATIENCE, child_environment


def ticks(child, in_pari):
    """The processor time of the child's PARI threads, or of its others."""
    total = 0
    for path in Path(f"/proc/{child.pid}/task").glob("*/stat"):
        with contextlib.suppress(OSError):  # The thread has ended.
            name, fields = path.read_text().rsplit(")", 1)
            total += int(fields.split()[11]) if name.endswith("icm-pari") == in_pari else 0
    return total


def interrupt(child, in_pari, work):
    assert child.stdout.readline() == "working\n"
    start = ticks(child, in_pari)
    while ticks(child, in_pari) < start + work:
        assert child.poll() is None
        time.sleep(0.01)
    child.send_signal(signal.SIGINT)
    return child.stdout.readline().strip()


def reports(job, rounds, in_pari, work):
    with subprocess.Popen(
        [sys.executable, Path(__file__).with_name("interrupted.py"), job, str(rounds)],
        env=child_environment(),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        # A shell makes its background jobs ignore SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as child:
        watchdog = threading.Timer(PATIENCE, child.kill)
        watchdog.start()
        try:
            lines = [interrupt(child, in_pari, work) for _ in range(rounds)]
            assert child.stdout.read() == "58 69116\n"
            assert child.wait() == 0
            return lines
        finally:
            watchdog.cancel()
            child.kill()


@pytest.mark.parametrize(
    ("job", "in_pari"), [("factoring", True), ("class group", True), ("weak classes", False)]
)
def test_ctrl_c_stops_a_long_call(job, in_pari):
    assert reports(job, 2, in_pari, work=30) == ["stopped in the library"] * 2


def test_ctrl_c_is_never_lost_among_short_calls():
    assert all(line.startswith("stopped") for line in reports("short calls", 50, in_pari=False, work=2))
