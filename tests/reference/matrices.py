"""Exact arithmetic on matrices, which shares nothing with the library."""

import random
from fractions import Fraction

Matrix = list[list[int]]


def product(a: Matrix, b: Matrix) -> Matrix:
    return [
        [sum(x * y for x, y in zip(row, column, strict=True)) for column in zip(*b, strict=True)] for row in a
    ]


def determinant(matrix: Matrix) -> Fraction:
    rows, value = [[Fraction(entry) for entry in row] for row in matrix], Fraction(1)
    while rows:
        at = next((i for i, row in enumerate(rows) if row[0]), None)
        if at is None:
            return Fraction(0)
        pivot = rows.pop(at)
        value *= -pivot[0] if at % 2 else pivot[0]
        rows = [[x - row[0] / pivot[0] * y for x, y in zip(row, pivot, strict=True)][1:] for row in rows]
    return value


def conjugates(u: Matrix, a: Matrix, b: Matrix, group: str = "gl") -> bool:
    return product(u, a) == product(b, u) and determinant(u) in ((1,) if group == "sl" else (1, -1))


def scrambled(matrix: Matrix) -> Matrix:
    """A conjugate under SL(n, Z)."""
    rows = [list(row) for row in matrix]
    for _ in range(3 * len(rows) if len(rows) > 1 else 0):
        (i, j), factor = random.sample(range(len(rows)), 2), random.randint(-2, 2)
        rows[i] = [x + factor * y for x, y in zip(rows[i], rows[j], strict=True)]
        for row in rows:
            row[j] -= factor * row[i]
    return rows
