"""The host under test, named by ICM_TEST_HOST, and its own polynomials and matrices."""

import os
import subprocess
import sys
from pathlib import Path

TESTS = Path(__file__).resolve().parent
HOST = os.environ["ICM_TEST_HOST"]

if HOST == "python":
    Integer, matrix = int, list

    def polynomial(text):
        return text

else:
    from sage.all import Integer, matrix  # noqa: F401

    def polynomial(text):
        return Integer(0).parent()["x"](text)


EXAMPLE_7_1 = polynomial("x^3 + 31*x^2 + 43*x + 77")
EXAMPLE_7_2 = polynomial("x^3 - 1000*x^2 - 1000*x - 1000")

# Calls that would not end within a test: in PARI's factoring, in its class groups, and in the library itself.
ENDLESS = {
    "factoring": ("overorders", "x^2 - (2^521 - 1)*(2^607 - 1)"),
    "class group": ("picard_group", "x^2 + 10^60 + 7"),
    "weak classes": ("weak_classes", "x^8 - 3*2^40"),
}

# Guards against a hang. No test measures time.
PATIENCE = 600


def product(first, second):
    columns = list(zip(*second, strict=True))
    return [[sum(a * b for a, b in zip(row, column, strict=True)) for column in columns] for row in first]


def child_environment(**changes):
    """This environment with the tests importable. A change to None removes a variable."""
    environment = os.environ | {"PYTHONPATH": f"{os.environ['PYTHONPATH']}{os.pathsep}{TESTS}"} | changes
    return {name: str(value) for name, value in environment.items() if value is not None}


def output_of(*arguments, **changes):
    """What a new interpreter of this host prints. It must succeed."""
    command, environment = [sys.executable, *arguments], child_environment(**changes)
    child = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=PATIENCE)
    assert child.returncode == 0, child.stdout + child.stderr
    return child.stdout
