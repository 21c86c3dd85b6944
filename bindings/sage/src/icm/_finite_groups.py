"""What the groups of residue classes and the ray class groups share."""

from typing import ClassVar

from ._display import cyclic_factors
from ._numbers import get_integer, get_rows
from ._wrapper import InAlgebra


class FiniteGroup(InAlgebra):
    """A product of cyclic groups. `log` and `exp` go between its members and their coordinates."""

    # How the names of its functions in the library start.
    _kind: ClassVar[str]
    # What it is, for `repr`.
    _description: str

    def invariants(self) -> tuple[int, ...]:
        """The orders of the cyclic factors: greater than 1, and each dividing the next."""
        return self._host.integers(*get_rows(f"{self._kind}_invariants", self._handle))

    def cardinality(self) -> int:
        """The number of classes."""
        return self._host.integer(get_integer(f"{self._kind}_size", self._handle))

    def __repr__(self) -> str:
        return f"{self._description}: {cyclic_factors(self.invariants()) or 'trivial'}"
