"""What the Sage parents share: our objects with Sage's values, and their orders and ideals as Sage's."""

from typing import Any, NamedTuple, TypeVar

from ._algebra import Algebra
from ._hosts import Sage
from ._ideals import Ideal
from ._order_ideals import OrderIdeal
from ._orders import Order
from ._products import IdealClass
from ._sage import is_a
from ._wrapper import InAlgebra

Computed = TypeVar("Computed", bound=InAlgebra)


class Settings(NamedTuple):
    """Sage keeps one parent for equal arguments, and our `==` overlooks the field and the options.

    So each parent takes this as a further argument, even if it does not read it.
    """

    host: Sage
    options: tuple[tuple[str, object], ...]


def with_sage_values(computed: Computed) -> tuple[Computed, Settings]:
    """The same monoid or group, giving Sage's values whatever it was made from. Nothing is computed again."""
    # An algebra's host decides the types of the results. So this is the same algebra with another host.
    old = computed._algebra
    variable = old.host.variable if isinstance(old.host, Sage) else "x"
    host = Sage(variable, old.sage_field())
    algebra = Algebra(old.recipe, host, old.order)

    # `_definition` is the call that a pickle repeats. Its last argument is the order, which is replaced too.
    function, (*arguments, old_order) = computed._definition
    order = Order._wrap(old_order._handle, algebra, computed._options)
    result: Any = type(computed)._wrap(computed._handle, algebra, computed._options)
    result._order = order
    result._definition = function, (*arguments, order)
    return result, Settings(host, tuple(sorted(computed._options.items())))


def sage_order(order: Order) -> Any:
    """Sage's order in a number field, and ours elsewhere."""
    return order if order._algebra.sage_field() is None else order.sage()


def sage_ideal(order: Order, ideal: Ideal) -> Any:
    """An integral multiple of the ideal, as Sage's in a number field and as an `OrderIdeal` elsewhere."""
    integral = OrderIdeal(order, ideal.integral_representative(order))
    return integral if order._algebra.sage_field() is None else integral.sage()


def generated_ideal(order: Order, values: tuple[Any, ...]) -> Ideal:
    """The ideal with these generators. A class of ideals, ours or Sage's, stands for one of its ideals."""

    def is_class(value: Any) -> bool:
        return isinstance(value, IdealClass) or (is_a(value, "MonoidElement") and hasattr(value, "ideal"))

    return order.ideal(*(value.ideal() if is_class(value) else value for value in values))
