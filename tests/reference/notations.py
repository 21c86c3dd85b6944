"""Random numbers and products of matrices, each as some book or system writes it and in a plain form."""

import random
from dataclasses import dataclass

from matrices import Matrix, product, random_matrix, transposed


@dataclass
class Number:
    written: str
    in_gp: str
    # A multiple of its degree over Q.
    degree: int


def radical() -> Number:
    n = random.choice([2, 3, 5, 6, 7, 8, 12, 20])
    order = random.choice([3, 4, 5, 8])
    square_root = random.choice(["sqrt(%d)", "√%d", "\\sqrt{%d}", "(%d)^(1/2)"])
    cube_root = random.choice(["cbrt(%d)", "∛%d", "\\sqrt[3]{%d}", "%d^(1/3)"])
    return random.choice(
        [
            Number(square_root % n, f"sqrt({n})", 2),
            Number(square_root % -n, f"sqrt({-n})", 2),
            Number(f"i*{square_root % n}", f"sqrt({-n})", 2),
            Number(cube_root % n, f"{n}^(1/3)", 3),
            Number(random.choice(["ζ_%d", "E(%d)"]) % order, f"exp(2*Pi*I/{order})", 4),
        ]
    )


def algebraic_integer() -> Number:
    """An integer plus multiples of two radicals, or of one."""
    radicals = [radical() for _ in range(random.randint(1, 2))]
    # A root of unity stands alone, since other radicals could depend on it.
    if any(own.degree == 4 for own in radicals):
        radicals = radicals[:1]
    constant = str(random.randint(-3, 3))
    number = Number(constant, constant, 1)
    for own in radicals:
        factor = random.choice([" + ", " - ", " + 2*", " - 3*"])
        written = number.written + factor + own.written
        number = Number(written, number.in_gp + factor + own.in_gp, number.degree * own.degree)
    return number


def written_matrix(matrix: Matrix) -> str:
    """In a notation whose `*` is the product of matrices."""
    rows = [[str(entry) for entry in row] for row in matrix]
    latex = "\\\\".join("&".join(row) for row in rows)
    flat = [entry for row in matrix for entry in row]
    return random.choice(
        [
            str(matrix),
            "[" + "; ".join(", ".join(row) for row in rows) + "]",
            f"\\begin{{pmatrix}}{latex}\\end{{pmatrix}}",
            f"matrix(FlintZZ, {len(matrix)}, {len(matrix)}, {flat})",
            f"Transpose({transposed(matrix)})",
        ]
    )


def matrix_word() -> tuple[str, Matrix]:
    """A product of powers of matrices, and its value."""
    size = random.randint(2, 3)
    value = [[int(i == j) for j in range(size)] for i in range(size)]
    factors = []
    for _ in range(random.randint(1, 3)):
        matrix = random_matrix(size, bound=2)
        exponent = random.randint(1, 3)
        factors.append(f"{written_matrix(matrix)}^{exponent}")
        for _ in range(exponent):
            value = product(value, matrix)
    return " * ".join(factors), value
