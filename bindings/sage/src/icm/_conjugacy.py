"""Conjugacy of integer matrices."""

from typing import Any, Unpack

from . import _input
from ._calls import new
from ._collections import Conditional
from ._decisions import Conjugacy
from ._handles import Handle
from ._hosts import host_of
from ._numbers import Rows, matrix_value
from ._options import Options


class MatrixClasses(Conditional[Rows]):
    """Conjugacy classes over Z, from `matrix_classes`. Iteration and indexing give a small matrix of each."""

    _kind, _member_kind = "matrix_classes", "matrix"
    _polynomial: str

    def __repr__(self) -> str:
        classes = self._counted("conjugacy class", "conjugacy classes")
        return f"{classes} of matrices with characteristic polynomial {self._polynomial}"

    def index(self, matrix: Any) -> int:
        """The position of the class of a matrix.

        >>> icm.matrix_classes("x^2 + 5").index([[-1, 2], [-3, 1]])
        1
        """
        return self._integer("matrix_classes_index_of", _input.matrix(matrix))

    def _member(self, handle: Handle) -> Rows:
        return self._host.matrix(matrix_value(handle))


def matrix_classes(
    polynomial: Any, /, *, constant_term: _input.End | None = None, **options: Unpack[Options]
) -> MatrixClasses:
    """The conjugacy classes of the semisimple integer matrices with this characteristic polynomial.

    It must be square-free, or f^N with Z[x]/(f) Bass. Any other raises `UndecidedError`.

        >>> icm.matrix_classes("(x^2 + 3)^2")
        3 conjugacy classes of matrices with characteristic polynomial (x^2 + 3)^2

        sage: [A.charpoly() for A in icm.matrix_classes(x^2 + 5)]
        [x^2 + 5, x^2 + 5]
    """
    text = _input.polynomial_text(polynomial, constant_term)
    handle = new("matrix_classes", "matrix_classes_new", text, options=options)
    classes = MatrixClasses._hold(handle, host_of(polynomial), options)
    classes._polynomial = text
    return classes


def is_conjugate(a: Any, b: Any, /, **options: Unpack[Options]) -> Conjugacy:
    """Decides whether U A = B U for an integer matrix U of determinant ±1.

    The result is true or false, and has the conjugator or the reason. A question that the library cannot
    settle raises `UndecidedError`; that needs a characteristic polynomial with a repeated factor.

        >>> answer = icm.is_conjugate([[0, -5], [1, 0]], [[-1, -3], [2, 1]])
        >>> bool(answer), answer.reason()
        (False, 'they are conjugate at every prime, but lie in different Picard classes')

        sage: A, B = matrix([[0, -5], [1, 0]]), matrix([[1, -6], [1, -1]])
        sage: U = icm.is_conjugate(A, B).conjugator()
        sage: U * A == B * U, U.is_unit()
        (True, True)
    """
    handle = new("conjugacy", "conjugacy_new", _input.matrix(a), _input.matrix(b), options=options)
    return Conjugacy._hold(handle, host_of([a, b]), options)
