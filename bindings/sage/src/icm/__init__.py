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

from ._classification import Classification, classify
from ._conjugacy import Centralizer, centralizer, is_conjugate, is_simultaneously_conjugate
from ._decisions import Conjugacy, Isomorphism, LocalWitness
from ._elements import Element
from ._errors import AmbiguityWarning, Error, InputError, InternalError, LimitError, UndecidedError
from ._homomorphisms import Homomorphism, automorphism, complex_conjugation, idempotents, projection
from ._ideals import Ideal
from ._isogenies import Isogeny, IsogenyGraph
from ._isogeny_classes import IsogenyClass, isogeny_class, polarization, variety
from ._isogeny_lists import IsogenyClassCounts, IsogenyClasses, IsogenyInvariants, isogeny_classes
from ._labels import Labels
from ._library import VERSION
from ._matrix_classes import MatrixClasses, matrix_classes
from ._modules import ModuleClasses, module_classes
from ._monoid import IdealClassMonoid, Stratum, ideal_class_monoid
from ._options import Options
from ._order_ideals import OrderIdeal, chinese_remainder
from ._orders import Order
from ._overorders import Overorders, overorders
from ._patch import SagePatch, patch_sage, unpatch_sage
from ._picard import PicardGroup, picard_group
from ._primes import Prime, ResidueField, factorization, primary_decomposition, primes_above
from ._products import IdealClass
from ._quotients import ResidueGroup, quotient, quotient_units
from ._ray_classes import RayClassGroup, narrow_class_group, ray_class_group
from ._sublattices import Ideals, ideals_between, ideals_of_norm, ideals_up_to
from ._units import UnitGroup, totally_positive_units, totally_real_positive_units, unit_group
from ._varieties import Polarization, PolarizedIdeal, Variety
from ._variety_counts import VarietyCounts
from ._weak import WeakClasses, weak_classes

__version__ = VERSION

__all__ = [
    "AmbiguityWarning",
    "Centralizer",
    "Classification",
    "Conjugacy",
    "Element",
    "Error",
    "Homomorphism",
    "Ideal",
    "IdealClass",
    "IdealClassMonoid",
    "Ideals",
    "InputError",
    "InternalError",
    "Isogeny",
    "IsogenyClass",
    "IsogenyClassCounts",
    "IsogenyClasses",
    "IsogenyGraph",
    "IsogenyInvariants",
    "Isomorphism",
    "Labels",
    "LimitError",
    "LocalWitness",
    "MatrixClasses",
    "ModuleClasses",
    "Options",
    "Order",
    "OrderIdeal",
    "Overorders",
    "PicardGroup",
    "Polarization",
    "PolarizedIdeal",
    "Prime",
    "RayClassGroup",
    "ResidueField",
    "ResidueGroup",
    "SagePatch",
    "Stratum",
    "UndecidedError",
    "UnitGroup",
    "Variety",
    "VarietyCounts",
    "WeakClasses",
    "automorphism",
    "centralizer",
    "chinese_remainder",
    "classify",
    "complex_conjugation",
    "factorization",
    "ideal_class_monoid",
    "ideals_between",
    "ideals_of_norm",
    "ideals_up_to",
    "idempotents",
    "is_conjugate",
    "is_simultaneously_conjugate",
    "isogeny_class",
    "isogeny_classes",
    "matrix_classes",
    "module_classes",
    "narrow_class_group",
    "overorders",
    "patch_sage",
    "picard_group",
    "polarization",
    "primary_decomposition",
    "primes_above",
    "projection",
    "quotient",
    "quotient_units",
    "ray_class_group",
    "totally_positive_units",
    "totally_real_positive_units",
    "unit_group",
    "unpatch_sage",
    "variety",
    "weak_classes",
]
