"""Ray class groups, and the narrow class group."""

from collections.abc import Hashable, Iterable
from typing import Any, Unpack

from . import _input
from ._calls import get_bool
from ._collections import members
from ._finite_groups import FiniteGroup
from ._numbers import matrix_value
from ._order_ideals import OrderIdeal, as_order_ideal
from ._orders import Order, OrderKeywords


class RayClassGroup(FiniteGroup):
    """A ray class group of an order R, from `ray_class_group` or `narrow_class_group`."""

    _kind = "ray_class_group"
    _description = "Ray class group"
    _modulus: OrderIdeal
    _real_places: list[int]

    def modulus(self) -> OrderIdeal:
        """The ideal m, which knows R."""
        return self._modulus

    def real_places(self) -> tuple[int, ...]:
        """The real places of the modulus, as positions in `Element.embeddings`."""
        return self._host.integers(self._real_places)

    def assumes_grh(self) -> bool:
        """Whether the result rests on GRH. It does not if the order was made with `certify=True`."""
        return get_bool("ray_class_group_assumes_grh", self._handle)

    def gens(self) -> tuple[OrderIdeal, ...]:
        """An integral ideal that generates each cyclic factor."""
        handles = members(self._new("iterator", "ray_class_group_generators"), "order_ideal", self._options)
        return tuple(OrderIdeal._of(self._modulus.base_order(), handle) for handle in handles)

    def log(self, ideal: Any) -> tuple[int, ...]:
        """The coordinates, in `gens`, of the class of an invertible ideal that is coprime to m."""
        coordinates = self._new("matrix", "ray_class_group_logarithm", self._modulus._beside(ideal)._in_order)
        return self._host.integers(*matrix_value(coordinates))

    def exp(self, coordinates: Iterable[Any]) -> OrderIdeal:
        """An integral ideal in the class with these coordinates."""
        handle = self._new("order_ideal", "ray_class_group_ideal", _input.matrix([coordinates]))
        return OrderIdeal._of(self._modulus.base_order(), handle)

    def _key(self) -> Hashable:
        return self._modulus.base_order(), self._modulus, self.real_places()


def ray_class_group(modulus: OrderIdeal, real_places: Iterable[Any] = (), /) -> RayClassGroup:
    """The invertible ideals coprime to an integral ideal m of R, modulo the aR with a = 1 modulo m.

    At `real_places`, which are positions in `Element.embeddings`, a must also be positive.

    >>> m = icm.OrderIdeal(icm.Order("x^2 - 12"), 5)
    >>> icm.ray_class_group(m), icm.ray_class_group(m, [0, 1])
    (Ray class group: Z/4, Ray class group: Z/2 x Z/8)
    """
    modulus = as_order_ideal(modulus)
    places = sorted(_input.positions(real_places))
    handle = modulus._ask("ray_class_group", "ray_class_group", _input.matrix([places]))
    group = modulus._make(RayClassGroup, handle)
    group._modulus = modulus
    group._real_places = places
    group._definition = ray_class_group, (modulus, places)
    return group


def narrow_class_group(order: Any, /, **keywords: Unpack[OrderKeywords]) -> RayClassGroup:
    """The invertible ideals modulo those with a totally positive generator. The arguments are as for `Order`.

    >>> G = icm.narrow_class_group("x^2 - 12")
    >>> G.invariants(), G.log(icm.OrderIdeal(G.modulus().base_order(), "x"))
    ((2,), (1,))
    """
    ring = Order(order, **keywords)
    return ray_class_group(OrderIdeal(ring, ring), range(ring.real_place_count()))
