"""Prints the cost of small calls, beside a loop in GP on the same inputs. `run` starts it.

Each argument is NAME=COMMAND, for a host's program. That gets a kind of call and a file, and prints
microseconds. A time is the least of several runs, and the first host is the one that is compared with GP.
"""

import random
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

Matrix = list[list[int]]
RUNS = 5


def conjugated(matrix: Matrix, steps: int, draw: random.Random) -> Matrix:
    """A conjugate under SL(n, Z), by elementary matrices."""
    rows = [list(row) for row in matrix]
    for _ in range(steps):
        i, j = draw.sample(range(len(rows)), 2)
        factor = draw.choice([-2, -1, 1, 2])
        rows[i] = [entry + factor * other for entry, other in zip(rows[i], rows[j], strict=True)]
        for row in rows:
            row[j] -= factor * row[i]
    return rows


def line_of_pair(matrix: Matrix, draw: random.Random) -> str:
    pair = conjugated(matrix, 4, draw) + conjugated(matrix, 4, draw)
    return " ".join(str(entry) for row in pair for entry in row)


def definite_pair(draw: random.Random) -> str:
    while True:
        a, b, c, d = (draw.randint(-100, 100) for _ in range(4))
        if (a - d) ** 2 + 4 * b * c < 0:
            return line_of_pair([[a, b], [c, d]], draw)


def hyperbolic_pair(draw: random.Random) -> str:
    """From a word in [1, 1; 0, 1] and its transpose."""
    matrix = [[2, 1], [1, 1]]
    for _ in range(draw.randint(2, 12)):
        row = draw.randrange(2)
        matrix[row] = [sum(column) for column in zip(*matrix, strict=True)]
    return line_of_pair(matrix, draw)


def pair_of_size_three(draw: random.Random) -> str:
    return line_of_pair([[draw.randint(-3, 3) for _ in range(3)] for _ in range(3)], draw)


def near(size: int) -> Callable[[random.Random], str]:
    return lambda draw: str(size + draw.randrange(10**5))


@dataclass
class Work:
    name: str
    kind: str
    lines: int
    draw_line: Callable[[random.Random], str]
    # The function of calls.gp that stands beside it.
    beside: str


TABLE = [
    Work("A definite 2 x 2 pair", "gl", 20000, definite_pair, "reduce_both"),
    Work("A pair in SL(2, Z)", "sl", 20000, hyperbolic_pair, "reduce_both"),
    Work("A conjugate 3 x 3 pair", "gl", 2000, pair_of_size_three, "intertwiners"),
    Work("The monoid of x² + x + c, c near 10^6", "monoid", 2000, near(10**6), "class_groups"),
    Work("The same, c near 10^21", "monoid", 30, near(10**21), "class_groups"),
]


def microseconds(command: list[str], script: str = "") -> float:
    finished = subprocess.run(command, input=script, stdout=subprocess.PIPE, text=True, check=True)
    return float(finished.stdout)


def row(work: Work, hosts: dict[str, list[str]], file: Path) -> list[str]:
    draw = random.Random(1)
    file.write_text("".join(work.draw_line(draw) + "\n" for _ in range(work.lines)))
    gp = ["gp", "-q", "-f", "-s", "256M", str(Path(__file__).with_name("calls.gp"))]

    beside = []
    times: dict[str, list[float]] = {name: [] for name in hosts}
    for _ in range(RUNS):
        beside.append(microseconds(gp, f'time_each({work.beside}, "{file}")'))
        for name, command in hosts.items():
            times[name].append(microseconds([*command, work.kind, str(file)]))

    least = [min(own) for own in times.values()]
    cells = [f"{time:.1f}" if time < 100 else f"{time:.0f}" for time in [min(beside), *least]]
    return [work.name, cells[0], cells[1], f"{least[0] / min(beside):.2f}", *cells[2:]]


def main() -> None:
    hosts = {}
    for argument in sys.argv[1:]:
        name, command = argument.split("=", 1)
        hosts[name] = shlex.split(command)
    first, *others = hosts
    columns = ["µs for one call", "GP", first, f"{first} / GP", *others]
    print(f"| {' | '.join(columns)} |\n|---|{'--:|' * (len(columns) - 1)}")
    with tempfile.TemporaryDirectory() as folder:
        for work in TABLE:
            print(f"| {' | '.join(row(work, hosts, Path(folder, 'inputs')))} |", flush=True)


if __name__ == "__main__":
    main()
