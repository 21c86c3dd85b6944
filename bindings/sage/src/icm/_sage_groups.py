"""Picard groups and unit groups as Sage's abelian groups. Importing this imports Sage.

A member is a tuple of exponents, and its ideal or unit is computed only when it is asked for. A pickle
holds that ideal or unit, since the generators may change with the version.
"""

from __future__ import annotations

import itertools
import operator
from numbers import Rational
from typing import Any

from sage.categories.homset import Hom
from sage.categories.monoids import Monoids
from sage.categories.morphism import SetMorphism
from sage.groups.abelian_gps.abelian_group import AbelianGroup_class
from sage.groups.abelian_gps.abelian_group_element import AbelianGroupElement
from sage.rings.integer import Integer
from sage.structure.category_object import normalize_names

from . import _input
from ._errors import InputError, LimitError
from ._picard import PicardGroup
from ._sage_values import Settings, generated_ideal, sage_ideal, sage_order
from ._units import UnitGroup


class ComputedGroup(AbelianGroup_class):
    """What the two share. Calling one on a list of integers gives the member with those exponents."""

    def __init__(self, group: Any, orders: tuple[int, ...], names: Any) -> None:
        self._group = group
        super().__init__(tuple(map(Integer, orders)), normalize_names(len(orders), names))

    def base_order(self) -> Any:
        """The order that the group belongs to."""
        return sage_order(self._group.base_order())

    def assumes_grh(self) -> bool:
        """Whether the result rests on the generalised Riemann hypothesis."""
        return bool(self._group.assumes_grh())

    def gens_values(self) -> tuple[Any, ...]:
        """The ideal or the unit of each generator."""
        return tuple(generator.value() for generator in self.gens())

    def log(self, value: Any) -> Any:
        """The exponents of an ideal or a unit. Here a list is never one of exponents."""
        return tuple(self._exponents_of(value))

    def exp(self, exponents: Any) -> Any:
        """The ideal or the unit with these exponents."""
        return self.element_class(self, exponents).value()

    def _element_constructor_(self, source: Any, *others: Any) -> Any:
        if _input.is_list(source):
            source = list(source)
        if others or not _input.is_list(source) or not all(isinstance(entry, Rational) for entry in source):
            return self.element_class(self, self._exponents_of(source, *others))
        if len(source) != self.ngens():
            raise InputError(
                f"a list of integers stands for exponents, of which there must be {self.ngens()}"
            )
        return self.element_class(self, [_input.integer(entry) for entry in source])

    def _exponents_of(self, *values: Any) -> tuple[int, ...]:
        raise NotImplementedError

    def _repr_(self) -> str:
        return repr(self._group)


class PicardClass(AbelianGroupElement):
    """A class of invertible ideals."""

    def ideal(self) -> Any:
        """An integral ideal in the class: Sage's in a number field, and otherwise an `OrderIdeal`."""
        group = self.parent()._group
        return sage_ideal(group.base_order(), group.exp(self.exponents()))

    value = ideal

    def is_principal(self) -> bool:
        """Whether this is the class of the order itself."""
        return not any(self.exponents())

    def __reduce__(self) -> tuple[Any, ...]:
        return operator.call, (self.parent(), self.parent()._group.exp(self.exponents()))


class PicardParent(ComputedGroup):
    """Pic(R). Call it on an invertible ideal, or on generators of one, to get its class."""

    Element = PicardClass

    def __init__(self, group: PicardGroup, settings: Settings, names: Any) -> None:
        super().__init__(group, group.invariants(), names)

    def gens_ideals(self) -> tuple[Any, ...]:
        """An ideal in the class of each generator."""
        return self.gens_values()

    def _exponents_of(self, *values: Any) -> Any:
        return self._group.log(generated_ideal(self._group.base_order(), values))


class Unit(AbelianGroupElement):
    """A unit of an order."""

    def value(self) -> Any:
        """The element of the number field, or in a product of fields an `Element`."""
        element = self.parent()._group.exp(self.exponents())
        return element if self.parent()._field is None else element.sage()

    def _factors(self) -> Any:
        return self.parent()._group.exp(self.exponents(), factored=True)

    def __reduce__(self) -> tuple[Any, ...]:
        try:
            return operator.call, (self.parent(), self.value())
        except LimitError:
            return restore_large_unit, (self.parent(), self.exponents(), self._factors())


def restore_large_unit(parent: UnitParent, exponents: tuple[int, ...], factors: Any) -> Any:
    """For a unit that is too large to expand, and so to take the logarithm of. Pickles name this function."""
    unit = parent(exponents)
    if unit._factors() != factors:
        raise InputError(f"the generators of the group have changed; the unit is the product of {factors}")
    return unit


class UnitParent(ComputedGroup):
    """A group of units, with the roots of unity first. Call it on a unit to get that as a member."""

    Element = Unit

    def __init__(self, group: UnitGroup, settings: Settings, names: Any) -> None:
        # To Sage, the order 0 means infinite.
        super().__init__(group, (*group.torsion_invariants(), *[0] * group.rank()), names)
        self._field = settings.host.field
        if self._field is not None:
            self.register_embedding(SetMorphism(Hom(self, self._field, Monoids()), Unit.value))

    def rank(self, *member: Any) -> Any:
        """The number of fundamental units. Given a member of a finite group, its position, as in Sage."""
        return super().rank(*member) if member else self._group.rank()

    def fundamental_units(self) -> list[Any]:
        """A basis of the units modulo roots of unity."""
        return [unit.value() for unit in self.gens()[len(self._group.torsion_invariants()) :]]

    def roots_of_unity(self) -> list[Any]:
        """The units of finite order."""
        free = [0] * self._group.rank()
        ranges = map(range, self._group.torsion_invariants())
        return [self.exp([*exponents, *free]) for exponents in itertools.product(*ranges)]

    def zeta_order(self) -> Any:
        """The largest order of a root of unity."""
        return max(self._group.torsion_invariants(), default=Integer(1))

    def torsion_generator(self) -> Any:
        """A member of that order. In a number field it generates the roots of unity."""
        count = len(self._group.torsion_invariants())
        return self.gen(count - 1) if count else self.one()

    def regulator(self, bits: int | None = None) -> Any:
        """The regulator, in `RealField(bits)`."""
        return self._group.regulator(bits)

    def _exponents_of(self, *values: Any) -> Any:
        return self._group.log(*values)
