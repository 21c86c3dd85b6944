"""Exact arithmetic on matrices, which shares nothing with the library."""

import random
from fractions import Fraction

Matrix = list[list[int]]


def product(a: Matrix, b: Matrix) -> Matrix:
    return [
        [sum(x * y for x, y in zip(row, column, strict=True)) for column in zip(*b, strict=True)] for row in a
    ]


def determinant(matrix: Matrix) -> Fraction:
    rows = [[Fraction(entry) for entry in row] for row in matrix]
    value = Fraction(1)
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


def transposed(matrix: Matrix) -> Matrix:
    return [list(column) for column in zip(*matrix, strict=True)]


def scrambled(matrix: Matrix, bound: int = 2) -> Matrix:
    """A conjugate under SL(n, Z), by elementary matrices with entries up to the bound."""
    rows = [list(row) for row in matrix]
    for _ in range(3 * len(rows) if len(rows) > 1 else 0):
        i, j = random.sample(range(len(rows)), 2)
        factor = random.randint(-bound, bound)
        rows[i] = [x + factor * y for x, y in zip(rows[i], rows[j], strict=True)]
        for row in rows:
            row[j] -= factor * row[i]
    return rows


def random_matrix(size: int, bound: int) -> Matrix:
    return [[random.randint(-bound, bound) for _ in range(size)] for _ in range(size)]


def block_triangular_pair(bound: int) -> tuple[Matrix, Matrix]:
    """Two matrices with the same diagonal blocks, one repeated, and entries up to the bound above them.

    They are seldom semisimple. The second is so close to the first that the answer mostly lies beyond the
    rational form.
    """
    repeated = random_matrix(random.randint(1, 2), 4)
    other = random_matrix(random.randint(1, 2), 3)
    blocks = random.choice([[repeated] * 2, [repeated] * 3, [repeated, repeated, other]])
    size = sum(map(len, blocks))
    a: Matrix = []
    above = []
    for block in blocks:
        start = len(a)
        end = start + len(block)
        for row in block:
            above += [(len(a), column) for column in range(end, size)]
            a.append([0] * start + row + [random.randint(-bound, bound) for _ in range(end, size)])

    b = [list(row) for row in a]
    i, j = random.choice(above)
    change = random.choice(["transpose", "sign", "step", "exchange"])
    if change == "transpose":
        b = transposed(a)
    elif change == "sign":
        b[i][j] = -a[i][j]
    elif change == "step":
        b[i][j] += random.choice([1, 2, 6, 12])
    else:
        k, m = random.choice(above)
        b[i][j], b[k][m] = b[k][m], b[i][j]
    return a, b
