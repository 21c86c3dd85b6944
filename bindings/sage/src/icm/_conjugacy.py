"""Conjugacy of matrices, and centralisers."""

import math
from collections.abc import Hashable, Iterable
from typing import Any, Literal, Unpack

from . import _input
from ._calls import array, get_bool, new
from ._collections import members
from ._decisions import Conjugacy
from ._errors import InputError
from ._handles import Handle
from ._hosts import Python, host_of
from ._numbers import Rows, digits, get_optional_integer, integer_handle, matrix_handle, matrix_value
from ._options import Options
from ._wrapper import Wrapper

# The numerators of a rational matrix, and their denominator.
Quotient = tuple[Rows, int]


def is_conjugate(
    a: Any,
    b: Any,
    /,
    *,
    group: _input.Group = "gl",
    prime: int | Literal["all"] | None = None,
    **options: Unpack[Options],
) -> Conjugacy:
    """Decides whether U A = B U for a matrix U in GL(n, Z), or with `group="sl"` in SL(n, Z).

    A and B have integer or rational entries. The result is true or false, and has U or the reason.
    With `prime=p` it decides over the p-adic integers. With `prime="all"` it decides that for every prime,
    which compares the genera.

        >>> answer = icm.is_conjugate([[0, -5], [1, 0]], [[-1, -3], [2, 1]])
        >>> bool(answer), answer.reason()
        (False, 'they are conjugate at every prime, but lie in different Picard classes')
        >>> icm.is_conjugate("[1, 1/2; 0, 1]", "[1, -1/2; 0, 1]")
        Conjugate over Z
        >>> icm.is_conjugate([[0, -5], [1, 0]], [[-1, -3], [2, 1]], prime="all")
        Conjugate over every Z_p
        >>> icm.is_conjugate([[0, 1], [0, 0]], [[0, 6], [0, 0]], prime=5)
        Conjugate over Z_5

        sage: A, B = matrix([[0, -5], [1, 0]]), matrix([[1, -6], [1, -1]])
        sage: U = icm.is_conjugate(A, B).conjugator()
        sage: U * A == B * U, U.is_unit()
        (True, True)
        sage: S, T = SL2Z.gens()
        sage: bool(icm.is_conjugate(T, T^-1)), bool(icm.is_conjugate(T, T^-1, group="sl"))
        (True, False)
    """
    first, second = _input.matrix_over_denominator(a), _input.matrix_over_denominator(b)
    host = host_of([a, b])
    if prime is None:
        return decide_pair(first, second, group, host, options)
    if _input.group(group) != _input.group("gl"):
        raise InputError('a prime decides under GL(n, Z_p), so it cannot go with group="sl"')
    if isinstance(prime, str) and prime == "all":
        return decide_at_all_primes(first, second, host, options)
    return decide_at_prime(first, second, _input.integer(prime), host, options)


def is_simultaneously_conjugate(
    a: Iterable[Any], b: Iterable[Any], /, *, group: _input.Group = "gl", **options: Unpack[Options]
) -> Conjugacy:
    """As `is_conjugate`, for one U with U A_i = B_i U. Each list holds matrices that commute.

    If no linear combination of the A_i generates their algebra, this may raise `UndecidedError`.

        >>> A, B = [[1, 0], [0, 0]], [[0, 0], [0, 1]]
        >>> bool(icm.is_simultaneously_conjugate([A, B], [B, A]))
        True
        >>> bool(icm.is_simultaneously_conjugate([A, B], [A, A]))
        False
    """
    given = _input.items(a), _input.items(b)
    if len(given[0]) != len(given[1]):
        raise InputError(f"the tuples have different lengths, {len(given[0])} and {len(given[1])}")
    first, second = (list(map(_input.matrix_over_denominator, matrices)) for matrices in given)
    return decide_tuples(first, second, group, host_of([*given[0], *given[1]]), options)


def fraction(matrix: Quotient) -> tuple[Handle, Handle | None]:
    """The numerators of a rational matrix, and its denominator unless that is 1."""
    numerators, denominator = matrix
    return matrix_handle(numerators), None if denominator == 1 else integer_handle(denominator)


def fractions(matrices: list[Quotient]) -> tuple[list[Handle], Handle]:
    """The numerators of rational matrices, over one denominator."""
    common = math.lcm(*(denominator for _, denominator in matrices))
    numerators = []
    for rows, denominator in matrices:
        numerators.append(matrix_handle([[entry * (common // denominator) for entry in row] for row in rows]))
    return numerators, integer_handle(common)


def decide(name: str, inputs: Iterable[object], host: Python, options: Options) -> Conjugacy:
    return Conjugacy._hold(new("conjugacy", name, *inputs, options=options), host, options)


def decide_in(
    name: str, group: _input.Group, inputs: Iterable[object], host: Python, options: Options
) -> Conjugacy:
    decision = decide(name, (_input.group(group), *inputs), host, options)
    if group == "sl":
        decision._yes = "conjugate under SL(n, Z)"
    return decision


def decide_pair(a: Quotient, b: Quotient, group: _input.Group, host: Python, options: Options) -> Conjugacy:
    decision = decide_in("conjugacy_in", group, (*fraction(a), *fraction(b)), host, options)
    decision._definition = decide_pair, (a, b, group, host, options)
    return decision


def decide_tuples(
    a: list[Quotient], b: list[Quotient], group: _input.Group, host: Python, options: Options
) -> Conjugacy:
    (first, below_first), (second, below_second) = fractions(a), fractions(b)
    inputs = array("matrix", first), below_first, array("matrix", second), below_second, len(first)
    decision = decide_in("conjugacy_of_tuples", group, inputs, host, options)
    decision._definition = decide_tuples, (a, b, group, host, options)
    return decision


def decide_at_prime(a: Quotient, b: Quotient, prime: int, host: Python, options: Options) -> Conjugacy:
    inputs = integer_handle(prime), *fraction(a), *fraction(b)
    decision = decide("conjugacy_at_prime", inputs, host, options)
    decision._yes = f"conjugate over Z_{digits(prime)}"
    decision._definition = decide_at_prime, (a, b, prime, host, options)
    return decision


def decide_at_all_primes(a: Quotient, b: Quotient, host: Python, options: Options) -> Conjugacy:
    decision = decide("conjugacy_at_all_primes", (*fraction(a), *fraction(b)), host, options)
    decision._yes = "conjugate over every Z_p"
    decision._yes_has_evidence = False
    decision._definition = decide_at_all_primes, (a, b, host, options)
    return decision


class Centralizer(Wrapper):
    """The matrices that commute with one matrix, or a subgroup of those, from `centralizer`."""

    def __repr__(self) -> str:
        count, bound = len(self.gens()), self.index_bound()
        generators = f"{count} generator{'' if count == 1 else 's'}"
        if self.is_complete():
            return f"Centralizer with {generators}"
        index = "unknown index" if bound is None else f"index dividing {digits(bound)}"
        return f"Subgroup of {index} in a centralizer, with {generators}"

    def _key(self) -> Hashable:
        rows, group, *_ = self._definition[1]
        return *map(tuple, rows), group

    def gens(self) -> tuple[Rows, ...]:
        """Matrices, each checked exactly. Modulo every integer they generate the image of the centraliser."""
        generators = members(new("iterator", "centralizer_generators", self._handle), "matrix", self._options)
        return tuple(self._host.matrix(matrix_value(generator)) for generator in generators)

    def is_complete(self) -> bool:
        """Whether `gens` are known to generate the whole centraliser."""
        return get_bool("centralizer_is_complete", self._handle)

    def index_bound(self) -> int | None:
        """A multiple of the index of the group that `gens` generate, or None if that may be infinite."""
        bound = get_optional_integer("centralizer_index_bound", self._handle)
        return None if bound is None else self._host.integer(bound)

    def assumes_grh(self) -> bool:
        """Whether the result rests on the generalised Riemann hypothesis. `certify=True` removes that."""
        return get_bool("centralizer_assumes_grh", self._handle)


def centralizer(matrix: Any, /, *, group: _input.Group = "gl", **options: Unpack[Options]) -> Centralizer:
    """The matrices in GL(n, Z), or with `group="sl"` in SL(n, Z), that commute with a rational matrix.

    >>> icm.centralizer([[0, -1], [1, 0]])
    Centralizer with 1 generator

    sage: MatrixGroup(icm.centralizer(matrix([[0, -1], [1, -1]])).gens()).order()
    6
    """
    numerators, _ = _input.matrix_over_denominator(matrix)
    return centralize(numerators, group, host_of(matrix), options)


def centralize(rows: Rows, group: _input.Group, host: Python, options: Options) -> Centralizer:
    handle = new("centralizer", "centralizer_new", _input.group(group), matrix_handle(rows), options=options)
    found = Centralizer._hold(handle, host, options)
    found._definition = centralize, (rows, group, host, options)
    return found
