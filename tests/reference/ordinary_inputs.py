"""Small inputs such as users type, for every command. Some are refused, such as a repeated factor."""

import random
from collections.abc import Callable
from dataclasses import dataclass

from families import likely_weil, monic
from matrices import Matrix, random_matrix, scrambled

CYCLOTOMIC = ["x-1", "x+1", "x^2+1", "x^2+x+1", "x^2-x+1", "x^4+1", "x^4+x^3+x^2+x+1", "x^4-x^2+1"]


@dataclass
class Run:
    """The arguments of the command, and its standard input."""

    arguments: list[str]
    text: str = ""


def polynomial() -> str:
    """`monic` takes a degree, a bound on the coefficients and a scale of the roots, and gives brackets."""
    single = monic(random.randint(2, 4), 9, random.choice([1, 1, 2, 3]))
    return random.choice([single, f"{monic(random.randint(1, 2), 6)}*{monic(2, 6)}"])


def cyclotomic_product() -> str:
    factors = random.sample(CYCLOTOMIC, random.randint(1, 3))
    return "*".join(f"({factor})^{random.choice([1, 1, 2, 2, 3, 8])}" for factor in factors)


def maybe_listed() -> list[str]:
    return random.choice([[], ["--list", "--limit", "100"]])


def group() -> list[str]:
    return ["--group", random.choice(["gl", "sl"])]


def block_triangular(blocks: list[Matrix], bound: int) -> Matrix:
    """With entries up to the bound above the blocks."""
    size = sum(map(len, blocks))
    matrix: Matrix = []
    for block in blocks:
        start = len(matrix)
        for row in block:
            above = [random.randint(-bound, bound) for _ in range(start + len(row), size)]
            matrix.append([0] * start + row + above)
    return matrix


def matrix() -> Matrix:
    """A generic one, a block triangular one with repeated blocks, or a sum of many equal blocks."""
    blocks = [random_matrix(random.randint(1, 2), 3) for _ in range(2)]
    return random.choice(
        [
            random_matrix(random.randint(2, 5), 5),
            block_triangular(random.choices(blocks, k=random.randint(2, 4)), 2),
            block_triangular(random.choices(blocks, k=random.randint(5, 12)), 0),
        ]
    )


def conjugate() -> Run:
    a = matrix()
    b = random.choice([a, [list(column) for column in zip(*a, strict=True)]])
    question = random.choice([group(), group(), ["--prime", "2"], ["--prime", "all"], ["--witness"]])
    return Run(["conjugate", str(scrambled(a, 1)), str(scrambled(b, 1)), *question])


def classify() -> Run:
    classes = [matrix() for _ in range(3)]
    lines = [str(scrambled(random.choice(classes), 1)) for _ in range(10)]
    return Run(["classify", "-", *group(), *random.choice([[], ["--conjugators"]])], "\n".join(lines))


def weil() -> str:
    q, genus = random.choice([(1009, 1), (64, 1), (3, 2), (4, 2), (11, 2), (2, 3), (3, 3), (2, 4)])
    return likely_weil(q, genus)[0]


def varieties() -> Run:
    question = random.choice(
        [
            ["--degree", str(random.choice([1, 2, 4, 9, 16, 36]))],
            ["--extension", str(random.randint(2, 6))],
            ["--base-extension", str(random.randint(2, 3))],
        ]
    )
    return Run(["varieties", weil(), *question, *maybe_listed()])


def on_order(command: str, options: Callable[[], list[str]]) -> Callable[[], Run]:
    return lambda: Run([command, polynomial(), *options()])


def number(most: int) -> str:
    return str(random.randint(1, most))


COMMANDS: dict[str, Callable[[], Run]] = {
    "monoid": on_order("monoid", lambda: random.choice([maybe_listed(), ["--identify", "6, x + 1"]])),
    "overorders": on_order("overorders", lambda: random.choice([maybe_listed(), ["--dot"]])),
    "weak": on_order("weak", maybe_listed),
    "picard": on_order("picard", lambda: ["--generators"]),
    "units": on_order("units", lambda: ["--generators"]),
    "primes": on_order("primes", lambda: random.choice([[], ["--above", "2"], ["--above", "101"]])),
    "ideal": on_order("ideal", lambda: [f"{number(100)}, x + {number(9)}"]),
    "ideals": on_order(
        "ideals", lambda: [random.choice(["--norm", "--up-to"]), number(500), *maybe_listed()]
    ),
    "modules": lambda: Run(["modules", monic(random.randint(2, 3), 9), "--rank", number(3), *maybe_listed()]),
    "matrices": lambda: Run(
        ["matrices", random.choice([polynomial(), cyclotomic_product()]), *group(), *maybe_listed()]
    ),
    "conjugate": conjugate,
    "classify": classify,
    "centralizer": lambda: Run(["centralizer", str(scrambled(matrix(), 1)), *group()]),
    "varieties": varieties,
    "isogenies": lambda: Run(["isogenies", weil(), "--degree", number(12), *maybe_listed()]),
    "isogeny-classes": lambda: Run(["isogeny-classes", number(3), random.choice("2345"), *maybe_listed()]),
    "batch": lambda: Run(
        ["batch", "-", "--job", random.choice(["monoid", "picard", "matrices"])],
        "\n".join(polynomial() for _ in range(5)),
    ),
}
