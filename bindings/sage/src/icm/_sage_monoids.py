"""The monoids of ideal classes and of weak classes, as Sage's parents. Importing this imports Sage."""

from __future__ import annotations

import operator
from collections.abc import Iterator
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.categories.monoids import Monoids
from sage.misc.prandom import randrange
from sage.sets.family import Family
from sage.structure.element import MonoidElement
from sage.structure.parent import Parent
from sage.structure.richcmp import richcmp
from sage.structure.unique_representation import UniqueRepresentation

from ._products import IdealClass, Monoid
from ._sage_values import Settings, generated_ideal, sage_ideal, sage_order


class ClassElement(MonoidElement):
    """A class of ideals. Classes are ordered by their positions in the monoid."""

    def __init__(self, parent: ClassMonoid, member: IdealClass) -> None:
        super().__init__(parent)
        self._member = member

    def ideal(self) -> Any:
        """An integral ideal in the class: Sage's in a number field, and otherwise an `OrderIdeal`."""
        return sage_ideal(self._member.parent().base_order(), self._member.ideal())

    def multiplicator_ring(self) -> Any:
        """The order (I : I), which all ideals of the class share."""
        return sage_order(self._member.multiplicator_ring())

    def is_invertible(self) -> bool:
        """Whether the class has an inverse in its monoid."""
        return self._member.is_invertible()

    is_unit = is_invertible

    def multiplicative_order(self) -> Any:
        """The least n > 0 for which the nth power is 1. It is an error unless the class is invertible."""
        return self._member.order()

    order = multiplicative_order

    def _mul_(self, other: ClassElement) -> Any:
        return self.parent()(self._member * other._member)

    def _pow_int(self, exponent: int) -> Any:
        return self.parent()(self._member**exponent)

    def __invert__(self) -> Any:
        return self._pow_int(-1)

    def _richcmp_(self, other: ClassElement, operation: int) -> Any:
        return richcmp(self._member.index(), other._member.index(), operation)

    def __hash__(self) -> int:
        return hash(self._member)

    def __bool__(self) -> bool:
        # Sage would compare with a zero, which there is not.
        return True

    def _repr_(self) -> str:
        return repr(self._member)

    def __reduce__(self) -> tuple[Any, ...]:
        # Positions may change with the version.
        return operator.call, (self.parent(), self._member.ideal())


class ClassMonoid(UniqueRepresentation, Parent):
    """A finite commutative monoid of classes. Call it on an ideal, or on generators, to get their class."""

    Element = ClassElement

    def __init__(self, monoid: Monoid, settings: Settings) -> None:
        self._monoid = monoid
        Parent.__init__(self, category=Monoids().Commutative().Finite() & FiniteEnumeratedSets())

    def base_order(self) -> Any:
        """The order whose classes these are."""
        return sage_order(self._monoid.base_order())

    def cardinality(self) -> Any:
        return self._monoid.cardinality()

    def one(self) -> Any:
        return self(self._monoid.one())

    def monoid_generators(self) -> Any:
        """Every class, since no smaller set is known."""
        return Family(range(self.cardinality()), self.unrank, lazy=True)

    def unrank(self, position: int) -> Any:
        return self(self._monoid[position])

    def rank(self, member: ClassElement) -> Any:
        return self(member)._member.index()

    def _test_rank(self, **options: Any) -> None:
        """Sage's own test draws from a `range`, whose length must fit in a word."""
        tester = self._tester(**options)
        for position in {randrange(self.cardinality()) for _ in range(10)}:
            tester.assertEqual(self.rank(self.unrank(position)), position)

    def random_element(self) -> Any:
        return self.unrank(randrange(self.cardinality()))

    def some_elements(self) -> list[Any]:
        """A few classes from the whole length of the list, whose start holds only invertible ones."""
        last = self.cardinality() - 1
        return [self.unrank(position) for position in sorted({last * step // 7 for step in range(8)})]

    def _an_element_(self) -> Any:
        return self.unrank(-1)

    def __iter__(self) -> Iterator[Any]:
        return map(self, self._monoid)

    def __contains__(self, member: object) -> bool:
        return isinstance(member, ClassElement) and member.parent() is self

    def _element_constructor_(self, source: Any, *others: Any) -> Any:
        if isinstance(source, ClassElement):
            source = source._member
        if not isinstance(source, IdealClass):
            source = generated_ideal(self._monoid.base_order(), (source, *others))
        return self.element_class(self, self._monoid(source))

    def _repr_(self) -> str:
        return repr(self._monoid)
