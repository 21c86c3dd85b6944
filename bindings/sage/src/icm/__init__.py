"""Ideal class monoids of orders, and conjugacy of integer matrices.

Start with `ideal_class_monoid` or `is_conjugate`. Sage objects in give Sage objects out:

    sage: x = polygen(ZZ)
    sage: icm.ideal_class_monoid(x^3 + 31*x^2 + 43*x + 77).cardinality().factor()
    59

Text, lists and NumPy arrays give text, lists and ints:

    >>> icm.is_conjugate([[0, -5], [1, 0]], "[1, -6; 1, -1]")
    Conjugate over Z

`Options` describes the keywords that bound a computation. Ctrl-C stops one.
"""

from ._conjugacy import MatrixClasses, is_conjugate, matrix_classes
from ._decisions import Conjugacy, Isomorphism
from ._errors import Error, InputError, InternalError, LimitError, UndecidedError
from ._ideals import Ideal
from ._library import VERSION
from ._modules import ModuleClasses, module_classes
from ._monoid import IdealClassMonoid, Stratum, ideal_class_monoid
from ._options import Options
from ._orders import Order
from ._overorders import Overorders, overorders
from ._picard import PicardGroup, picard_group
from ._products import IdealClass
from ._weak import WeakClasses, weak_classes

__version__ = VERSION

__all__ = [
    "Conjugacy",
    "Error",
    "Ideal",
    "IdealClass",
    "IdealClassMonoid",
    "InputError",
    "InternalError",
    "Isomorphism",
    "LimitError",
    "MatrixClasses",
    "ModuleClasses",
    "Options",
    "Order",
    "Overorders",
    "PicardGroup",
    "Stratum",
    "UndecidedError",
    "WeakClasses",
    "ideal_class_monoid",
    "is_conjugate",
    "matrix_classes",
    "module_classes",
    "overorders",
    "picard_group",
    "weak_classes",
]
