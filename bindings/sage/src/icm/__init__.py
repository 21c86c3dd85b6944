"""Ideal class monoids of orders, conjugacy of integer matrices, and abelian varieties over finite fields.

Start with `ideal_class_monoid`, `is_conjugate` or `isogeny_class`. Sage objects in give Sage objects out:

    sage: x = polygen(ZZ)
    sage: icm.ideal_class_monoid(x^3 + 31*x^2 + 43*x + 77).cardinality().factor()
    59

Text, lists and NumPy arrays give text, lists and ints:

    >>> icm.is_conjugate([[0, -5], [1, 0]], "[1, -6; 1, -1]")
    Conjugate over Z

`Options` describes the keywords that bound a computation. Ctrl-C stops one.
"""

from ._conjugacy import Centralizer, centralizer, is_conjugate, is_simultaneously_conjugate
from ._decisions import Conjugacy, Isomorphism
from ._errors import Error, InputError, InternalError, LimitError, UndecidedError
from ._ideals import Ideal
from ._isogeny_classes import IsogenyClass, VarietyCounts, isogeny_class, polarization, variety
from ._labels import Labels
from ._library import VERSION
from ._matrix_classes import MatrixClasses, matrix_classes
from ._modules import ModuleClasses, module_classes
from ._monoid import IdealClassMonoid, Stratum, ideal_class_monoid
from ._options import Options
from ._orders import Order
from ._overorders import Overorders, overorders
from ._picard import PicardGroup, picard_group
from ._products import IdealClass
from ._units import UnitGroup, unit_group
from ._varieties import Polarization, Variety
from ._weak import WeakClasses, weak_classes

__version__ = VERSION

__all__ = [
    "Centralizer",
    "Conjugacy",
    "Error",
    "Ideal",
    "IdealClass",
    "IdealClassMonoid",
    "InputError",
    "InternalError",
    "IsogenyClass",
    "Isomorphism",
    "Labels",
    "LimitError",
    "MatrixClasses",
    "ModuleClasses",
    "Options",
    "Order",
    "Overorders",
    "PicardGroup",
    "Polarization",
    "Stratum",
    "UndecidedError",
    "UnitGroup",
    "Variety",
    "VarietyCounts",
    "WeakClasses",
    "centralizer",
    "ideal_class_monoid",
    "is_conjugate",
    "is_simultaneously_conjugate",
    "isogeny_class",
    "matrix_classes",
    "module_classes",
    "overorders",
    "picard_group",
    "polarization",
    "unit_group",
    "variety",
    "weak_classes",
]
