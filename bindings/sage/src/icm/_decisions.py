"""Answers that come with a witness or a reason."""

from ctypes import c_int
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from ._calls import call, get_bool
from ._errors import InputError
from ._handles import decoded, empty
from ._numbers import Rows, get_fraction, matrix_value
from ._wrapper import InAlgebra, Wrapper


class Verdict(NamedTuple):
    reason: str | None
    assumes_grh: bool


class Decision(Wrapper):
    """True for yes and false for no. An undecided question raises instead, and so gives no decision."""

    _kind: ClassVar[str]
    _yes: str
    _expanded: Any = None

    @cached_property
    def _verdict(self) -> Verdict:
        obstruction, message = c_int(), empty("string")
        call(f"{self._kind}_reason", self._handle, outputs=[obstruction, message, None])
        reason = decoded(message) if obstruction else None
        return Verdict(reason, get_bool(f"{self._kind}_assumes_grh", self._handle))

    def _witness(self) -> Any:
        if not self:
            raise InputError(repr(self))
        if self._expanded is None:
            self._expanded = self._expand()
        return self._expanded

    def _expand(self) -> Any:
        raise NotImplementedError

    def reason(self) -> str | None:
        """Why the answer is no, or None after a yes."""
        return self._verdict.reason

    def assumes_grh(self) -> bool:
        """Whether the answer rests on the generalised Riemann hypothesis. A yes never does."""
        return self._verdict.assumes_grh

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
        if self:
            state["_expanded"] = self._witness()
        return object.__new__, (type(self),), state


class Conjugacy(Decision):
    """What `is_conjugate` found. It is true if the matrices are conjugate, and false if they are not."""

    _kind, _yes = "conjugacy", "conjugate over Z"

    def conjugator(self) -> Rows:
        """A matrix U of the group with U A = B U, checked exactly. It is an error after a no."""
        return self._host.matrix([list(row) for row in self._witness()])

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
