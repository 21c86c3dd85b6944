"""Sorting many matrices into conjugacy classes."""

from collections.abc import Iterable
from ctypes import c_bool
from typing import Any, NamedTuple, Unpack

from . import _input
from ._calls import array, call
from ._collections import members
from ._errors import InputError, LimitError
from ._handles import empty
from ._hosts import host_of
from ._numbers import Rows, matrix_handle, matrix_value
from ._options import Options


class Classification(NamedTuple):
    """What `classify` found.

    - `classes`: the class of each matrix. They are numbered from 0 by their first appearance.
    - `conjugators`: None, or for each matrix A a U with U A = B U, where B is the first matrix of its class.
    - `assumes_grh`: whether it rests on the generalised Riemann hypothesis that the classes differ.
    """

    classes: list[int]
    conjugators: list[Rows] | None
    assumes_grh: bool


def classify(
    matrices: Iterable[Any],
    /,
    *,
    group: _input.Group = "gl",
    conjugators: bool = False,
    **options: Unpack[Options],
) -> Classification:
    """Sorts matrices into their conjugacy classes under GL(n, Z), or with `group="sl"` under SL(n, Z).

    They have integer or rational entries, and any sizes. This is far quicker than comparing them in pairs.
    If one matrix fails, or its conjugator is too large to write down, the whole call fails.

        >>> icm.classify([[[0, -5], [1, 0]], [[1, -3], [2, -1]], [[1, -6], [1, -1]]]).classes
        [0, 1, 0]

        sage: S, T = SL2Z.gens()
        sage: found = icm.classify([T, T^-1, S * T / S], group="sl", conjugators=True)
        sage: found.classes
        [0, 1, 0]
        sage: U = found.conjugators[2]
        sage: U * (S * T / S).matrix() == T.matrix() * U
        True
    """
    given = _input.items(matrices)
    numerators = []
    denominators = []
    for number, matrix in enumerate(given, start=1):
        try:
            rows, denominator = _input.matrix_over_denominator(matrix)
            numerators.append(matrix_handle(rows))
        except (InputError, LimitError, TypeError) as cause:
            raise type(cause)(f"matrix {number} of the list: {cause}") from None
        denominators.append(denominator)

    classes = empty("matrix")
    iterator = empty("iterator") if conjugators else None
    assumes_grh = c_bool()
    inputs = _input.group(group), array("matrix", numerators), len(given), matrix_handle([denominators])
    call("classify", *inputs, options=options, outputs=[classes, iterator, assumes_grh])

    host = host_of(given)
    found = None
    if iterator is not None:
        found = [host.matrix(matrix_value(matrix)) for matrix in members(iterator, "matrix", options)]
    [numbers] = matrix_value(classes)
    return Classification(list(host.integers(numbers)), found, assumes_grh.value)
