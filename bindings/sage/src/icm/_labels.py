"""Labels of ideal classes."""

from collections.abc import Iterator
from typing import Any

from . import _input
from ._calls import call, get_text
from ._errors import InputError
from ._handles import Handle, decoded, empty
from ._ideals import Ideal
from ._lattices import ideal_handle
from ._numbers import get_integer, integer_handle
from ._structures import Structure


class Labels(Structure[str]):
    """The labels N.i.w.j in their order, from the method `labels` of a monoid or of an isogeny class.

    Unlike indices and the monoid's own representatives, labels and their distinguished ideals are the same
    in every version. Calling this on an ideal gives the label of its class.

        >>> R = icm.Order("x^2 + 5")
        >>> labels = icm.ideal_class_monoid(R).labels()
        >>> labels(R.ideal(3, "x + 1")), labels.ideal("1.1.1.2").basis()
        ('1.1.1.2', ['2', 'x + 1'])
    """

    _kind, _member_kind = "labels", "ideal"

    def __repr__(self) -> str:
        return f"{self._counted('label', 'labels')} of ideal classes of {self._order}"

    def __contains__(self, member: object) -> bool:
        try:
            self.index(_input.label(member))
        except InputError:
            return False
        return True

    def __call__(self, ideal: Any) -> str:
        """The label of the class of an ideal."""
        return self._identify(ideal, None)

    def identify(self, ideal: Any) -> tuple[str, Any]:
        """The label of the class of I, and the element a for which aI is the distinguished ideal."""
        multiplier = empty("element")
        return self._identify(ideal, multiplier), self._algebra.element(multiplier)

    def ideal(self, label: str) -> Ideal:
        """The distinguished ideal with a label."""
        return self._make(Ideal, self._new("ideal", "labels_ideal", _input.label(label)))

    def ideals(self) -> Iterator[Ideal]:
        """The distinguished ideals in order, in constant memory."""
        return (self._make(Ideal, handle) for handle in self._handles())

    def index(self, label: str) -> int:
        """The position of a label."""
        return self._host.integer(get_integer("labels_index_of", self._handle, _input.label(label)))

    def _identify(self, ideal: object, multiplier: Handle | None) -> str:
        label, handle = empty("string"), ideal_handle(ideal, self)
        call("labels_identify", self._handle, handle, options=self._options, outputs=[label, multiplier])
        return decoded(label)

    def _from(self, start: int) -> Iterator[str]:
        indices = map(integer_handle, range(start, self._size()))
        return (get_text("labels_label_at", self._handle, index) for index in indices)


def labels_of(source: Structure[Any]) -> Labels:
    labels = source._part(Labels, source._options)
    labels._definition = labels_of, (source,)
    return labels
