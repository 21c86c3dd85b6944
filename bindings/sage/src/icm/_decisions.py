"""Answers that come with a witness or a reason."""

from ctypes import c_int
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from ._calls import call, get_bool, get_text
from ._errors import InputError
from ._handles import Handle, decoded, empty
from ._numbers import Rows, get_fraction, integer_value, matrix_value
from ._wrapper import InAlgebra, Wrapper


class Verdict(NamedTuple):
    reason: str | None
    assumes_grh: bool
    grh_reason: str | None = None


class LocalWitness(NamedTuple):
    """A proof that two matrices are not conjugate over Z_p, from `Conjugacy.witness`.

    The rows of `subspace` are column vectors that span a space W modulo the prime. The spaces U W, for all
    integer matrices U with U A = B U, span a space of a smaller dimension. So no U is invertible.
    """

    prime: int
    subspace: Rows


class Decision(Wrapper):
    """True for yes and false for no. An undecided question raises instead, and so gives no decision."""

    _kind: ClassVar[str]
    _yes: str
    _expanded: Any = None
    _yes_has_evidence = True

    @cached_property
    def _verdict(self) -> Verdict:
        obstruction, message = c_int(), empty("string")
        call(f"{self._kind}_reason", self._handle, outputs=[obstruction, message, None])
        reason = decoded(message) if obstruction else None
        if not get_bool(f"{self._kind}_assumes_grh", self._handle):
            return Verdict(reason, False)
        return Verdict(reason, True, get_text(f"{self._kind}_grh_reason", self._handle))

    def _witness(self) -> Any:
        if not self:
            raise InputError(repr(self))
        if not self._yes_has_evidence:
            raise InputError("there is no one conjugator for all primes; ask at one prime")
        if self._expanded is None:
            self._expanded = self._expand()
        return self._expanded

    def _expand(self) -> Any:
        raise NotImplementedError

    def reason(self) -> str | None:
        """Why the answer is no, or None after a yes."""
        return self._verdict.reason

    def assumes_grh(self) -> bool:
        """Whether the answer rests on the generalised Riemann hypothesis, or on a probable prime.

        A yes never does, and a no seldom.
        """
        return self._verdict.assumes_grh

    def grh_reason(self) -> str | None:
        """Why the answer was not proved, if it assumes GRH."""
        return self._verdict.grh_reason

    def __bool__(self) -> bool:
        return self.reason() is None

    def __eq__(self, other: object) -> bool:
        """Compares the answer alone, so that `== False` means what it seems to."""
        return bool(self) == bool(other) if isinstance(other, bool | Decision) else NotImplemented

    def __hash__(self) -> int:
        return hash(bool(self))

    def __repr__(self) -> str:
        if self:
            return self._yes[0].upper() + self._yes[1:]
        return f"Not {self._yes}{' (assuming GRH)' if self.assumes_grh() else ''}: {self.reason()}"

    def __reduce__(self) -> tuple[Any, ...]:
        # With the verdict and the witness filled in, the copy never needs a handle.
        state = vars(self) | {"_handle": None, "_verdict": self._verdict}
        if self and self._yes_has_evidence:
            state["_expanded"] = self._witness()
        return object.__new__, (type(self),), state


class Conjugacy(Decision):
    """What `is_conjugate` found. It is true if the matrices are conjugate, and false if they are not."""

    _kind, _yes = "conjugacy", "conjugate over Z"

    def conjugator(self) -> Rows:
        """An integer matrix U with U A = B U, checked exactly. It is an error after a no.

        It lies in the group, or has a determinant prime to the prime that was asked about.
        """
        return self._host.matrix([list(row) for row in self._witness()])

    def witness(self) -> LocalWitness | None:
        """After a no whose reason lies at a prime, a proof that needs only linear algebra. Otherwise None.

        >>> icm.is_conjugate([[0, 1], [0, 0]], [[0, 6], [0, 0]]).witness()
        LocalWitness(prime=2, subspace=[[1, 0]])
        """
        if self:
            return None
        prime, subspace = empty("integer"), empty("matrix")
        call("conjugacy_witness", self._live_handle(), options=self._options, outputs=[prime, subspace])
        if not prime:
            return None
        host = self._host
        return LocalWitness(host.integer(integer_value(prime)), host.matrix(matrix_value(subspace)))

    def _live_handle(self) -> Handle:
        """A copy from a pickle has no handle, and decides again."""
        if self._handle is not None:
            return self._handle
        if not hasattr(self, "_definition"):
            raise InputError("this answer was stored without its matrices; ask `is_conjugate` again")
        decide, arguments = self._definition
        again: Conjugacy = decide(*arguments)
        return again._handle

    def _expand(self) -> Rows:
        return matrix_value(self._new("matrix", "conjugacy_conjugator"))


class Isomorphism(Decision, InAlgebra):
    """What `Ideal.is_isomorphic` or `Ideal.is_principal` found. It is true for yes, and false for no."""

    _kind, _yes = "isomorphism", "isomorphic"

    def multiplier(self) -> Any:
        """An element a with aI = J, checked exactly. It is an error after a no."""
        [numerators], denominator = self._witness()
        return self._algebra.element_value(numerators, denominator)

    def _expand(self) -> tuple[Rows, int]:
        return get_fraction("element_coordinates", self._new("element", "isomorphism_element"))
