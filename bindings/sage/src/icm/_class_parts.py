"""What the objects that belong to one isogeny class share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Self

from ._handles import Handle
from ._wrapper import InAlgebra

if TYPE_CHECKING:
    from ._isogeny_classes import IsogenyClass


class InIsogenyClass(InAlgebra):
    """It has the algebra, the options and the CM type of its class."""

    _class: IsogenyClass

    @classmethod
    def _in(cls, isogeny_class: IsogenyClass, handle: Handle) -> Self:
        """Wraps a handle that came from this class."""
        member = isogeny_class._make(cls, handle)
        member._class = isogeny_class
        return member

    def isogeny_class(self) -> IsogenyClass:
        """The isogeny class."""
        return self._class
