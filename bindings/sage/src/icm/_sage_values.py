"""What the Sage parents share: our objects with Sage's values, and their orders and ideals as Sage's."""

from typing import Any, NamedTuple, TypeVar

from ._algebra import Algebra
from ._hosts import Sage
from ._ideals import Ideal
from ._order_ideals import OrderIdeal
from ._orders import Order
from ._wrapper import InAlgebra

Computed = TypeVar("Computed", bound=InAlgebra)


class Settings(NamedTuple):
    """What tells two parents apart although our `==` does not. Sage keeps one parent for equal arguments."""

    host: Sage
    options: tuple[tuple[str, object], ...]


def with_sage_values(computed: Computed) -> tuple[Computed, Settings]:
    """The same monoid or group, giving Sage's values whatever it was made from. Nothing is computed again."""
    old = computed._algebra
    variable = old.host.variable if isinstance(old.host, Sage) else "x"
    host = Sage(variable, old.sage_field())
    algebra = Algebra(old.recipe, host, old.order)

    # Its definition is a function and arguments, of which the last is the order.
    function, (*arguments, old_order) = computed._definition
    order = Order._wrap(old_order._handle, algebra, computed._options)
    result = type(computed)._wrap(computed._handle, algebra, computed._options)
    vars(result).update(_order=order, _definition=(function, (*arguments, order)))
    return result, Settings(host, tuple(sorted(computed._options.items())))


def sage_order(order: Order) -> Any:
    """Sage's order in a number field, and ours elsewhere."""
    return order if order._algebra.sage_field() is None else order.sage()


def sage_ideal(order: Order, ideal: Ideal) -> Any:
    """An integral multiple of the ideal, as Sage's in a number field and as an `OrderIdeal` elsewhere."""
    integral = OrderIdeal(order, ideal.integral_representative(order))
    return integral if order._algebra.sage_field() is None else integral.sage()
