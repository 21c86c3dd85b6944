"""Lists of conjugacy classes."""

from collections.abc import Hashable, Iterable
from typing import Any, Unpack

from . import _input
from ._algebra import polynomial_value
from ._calls import get_bool, new
from ._collections import Conditional
from ._handles import Handle
from ._hosts import Python, host_of
from ._numbers import Rows, get_rows, matrix_value
from ._options import Options


class MatrixClasses(Conditional[Rows]):
    """Conjugacy classes of semisimple integer matrices, from `matrix_classes`.

    Iteration and indexing give a small matrix of each.
    """

    _kind, _member_kind = "matrix_classes", "matrix"
    _polynomial: str
    _group: _input.Group
    _generators: str

    def __repr__(self) -> str:
        classes = self._counted("conjugacy class", "conjugacy classes")
        group = " under SL(n, Z)" if self._group == "sl" else ""
        matrices = "semisimple matrices" if self.is_semisimple_only() else "matrices"
        condition = "" if self._generators == "x" else f" that make {self._generators} integral"
        return f"{classes}{group} of {matrices} with characteristic polynomial {self._polynomial}{condition}"

    def is_semisimple_only(self) -> bool:
        """Whether a factor repeats. Then infinitely many classes are not semisimple, and are left out."""
        return get_bool("matrix_classes_is_semisimple_only", self._handle)

    def minimal_polynomial(self) -> Any:
        """The minimal polynomial of the matrices."""
        return polynomial_value(self._host, *get_rows("matrix_classes_minimal_polynomial", self._handle))

    def index(self, matrix: Any) -> int:
        """The position of the class of a matrix.

        >>> icm.matrix_classes("x^2 + 5").index([[-1, 2], [-3, 1]])
        1
        """
        return self._integer("matrix_classes_index_of", _input.matrix(matrix))

    def _key(self) -> Hashable:
        return self._polynomial, self._group, self._generators

    def _member(self, handle: Handle) -> Rows:
        return self._host.matrix(matrix_value(handle))


def matrix_classes(
    polynomial: Any,
    /,
    *,
    group: _input.Group = "gl",
    generators: str | Iterable[Any] | None = None,
    constant_term: _input.End | None = None,
    **options: Unpack[Options],
) -> MatrixClasses:
    """The conjugacy classes of the semisimple integer matrices with this characteristic polynomial.

    If a factor repeats, only the semisimple matrices are counted: the others form infinitely many classes.
    `group` is "gl" or "sl". `generators`, such as "x, 3/x", keeps the matrices that make them integral.

        >>> icm.matrix_classes("(x^2 + 3)^2")
        3 conjugacy classes of semisimple matrices with characteristic polynomial (x^2 + 3)^2
        >>> icm.matrix_classes("x^2 + 1", group="sl")
        2 conjugacy classes under SL(n, Z) of matrices with characteristic polynomial x^2 + 1

        sage: [A.charpoly() for A in icm.matrix_classes(x^2 + 5)]
        [x^2 + 5, x^2 + 5]
    """
    if generators is not None and not isinstance(generators, str):
        generators = ", ".join(map(_input.formula_text, _input.items(generators))) or None
    text = _input.polynomial_text(polynomial, constant_term)
    return classify(text, group, "x" if generators is None else generators, host_of(polynomial), options)


def classify(
    polynomial: str, group: _input.Group, generators: str, host: Python, options: Options
) -> MatrixClasses:
    inputs = _input.group(group), polynomial, generators
    classes = MatrixClasses._hold(
        new("matrix_classes", "matrix_classes_over", *inputs, options=options), host, options
    )
    classes._polynomial, classes._group, classes._generators = polynomial, group, generators
    classes._definition = classify, (polynomial, group, generators, host, options)
    return classes
