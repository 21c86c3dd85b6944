"""
Ideal class monoids of orders, conjugacy of integer matrices, and abelian varieties over finite fields. Start
with [`ideal_class_monoid`](@ref), [`is_conjugate`](@ref), [`matrix_classes`](@ref) and [`isogeny_class`](@ref).
To compute with the elements and primes of an order, or with isogenies, add `using IdealClassMonoids.Arithmetic`.

A function that shows `options...` takes these keywords, and a list keeps them for its later work:

  - `certify = false`: prove class groups and units, so that no result rests on GRH;
  - `threads = 0`: the most threads to use, or 0 for one on each core;
  - `time_limit = 0`: the seconds for each call into the library, or 0 for no limit;
  - `memory_limit`: in bytes, by default 4 GiB or half of what the limits of the process leave.

Bad input throws `ArgumentError`, a limit [`LimitError`](@ref), an open case [`UndecidedError`](@ref)
and Ctrl-C `InterruptException`.
"""
module IdealClassMonoids

using Libdl
using Random: RandomDevice
using Serialization
import LinearAlgebra: norm, rank

export LimitError, UndecidedError
export Order, order_from_fields, order_from_lmfdb, order_from_matrices, order_from_table
export degree, defining_polynomial, discriminant, maximal_order, index, conductor, singular_primes
export is_gorenstein, is_bass, cohen_macaulay_type
export Ideal, ideal_from_basis, ideal_from_matrix, ideal_to_matrix, basis_matrix
export colon, trace_dual, multiplicator_ring, is_invertible, is_weakly_equivalent
export overorders, minimal_overorders, weak_classes, ideal_class_monoid, breakdown
export picard_group, invariants, generators, coordinates, representative, assumes_grh
export is_conjugate, conjugacy, classify, is_isomorphic, isomorphism, matrix_classes, module_classes
export norm, integral_representative, order, fields, has_summands, bases, labels, label, identify
export unit_group, rank, torsion_invariants, torsion_generators, fundamental_units
export is_simultaneously_conjugate, simultaneous_conjugacy, centralizer, is_semisimple_only, minimal_polynomial
export isogeny_class, weil_polynomial, field_size, dimension, is_ordinary, cm_types, cm_type, with_cm_type
export isogeny_classes, isogeny_class_counts, has_ideals, endomorphism_rings, a_numbers
export variety_counts, variety, endomorphism_ring, point_group, a_number, dual, factors
export polarizations, polarization, element, automorphism_group
export small_ideal, small_polarizations, polarized_ideal, surface_kind, surface_counts, base_extension
export isogeny_graph, isogeny_graph_counts, least_isogeny, is_proved_least, kernel_count
export small_element, small_homomorphisms

# Hecke and Nemo export many of these words. Exporting them here too would make each ambiguous in a program that uses
# both, so they come from the submodule `Arithmetic`. So should any new name that another package is likely to have.
const ARITHMETIC = [
    :Element, :trace, :characteristic_polynomial, :is_zero_divisor, :is_unit, :components, :embeddings,
    :real_place_count, :automorphism, :complex_conjugation, :projection, :idempotents,
    :OrderIdeal, :is_integral, :extension, :contraction, :coprime_representative, :chinese_remainder,
    :Prime, :is_prime, :primes_above, :characteristic, :residue_degree, :residue_field, :residue, :lift, :valuation,
    :primary_decomposition, :factorization, :ideals_of_norm, :ideals_up_to, :ideals_between, :invertible_count,
    :quotient, :quotient_units, :ray_class_group, :narrow_class_group, :logarithm,
    :totally_positive_units, :totally_real_positive_units, :regulator, :is_square_free,
    :isogeny, :source, :target, :direction, :neighbors, :homomorphisms, :diagram, :twists, :mass,
]

include("library.jl")
include("calls.jl")
include("options.jl")
include("prototypes.jl")
include("conversions.jl")
include("keywords.jl")
include(with_explicit_keywords, "orders.jl")
include(with_explicit_keywords, "elements.jl")
include(with_explicit_keywords, "ideals.jl")
include(with_explicit_keywords, "order_ideals.jl")
include(with_explicit_keywords, "primes.jl")
include(with_explicit_keywords, "lists.jl")
include(with_explicit_keywords, "sublattices.jl")
include(with_explicit_keywords, "modules.jl")
include(with_explicit_keywords, "classes.jl")
include(with_explicit_keywords, "picard.jl")
include(with_explicit_keywords, "computed.jl")
include(with_explicit_keywords, "homomorphisms.jl")
include(with_explicit_keywords, "finite_groups.jl")
include(with_explicit_keywords, "labels.jl")
include(with_explicit_keywords, "units.jl")
include(with_explicit_keywords, "conjugacy.jl")
include(with_explicit_keywords, "matrix_classes.jl")
include(with_explicit_keywords, "isogeny_classes.jl")
include(with_explicit_keywords, "isogeny_lists.jl")
include(with_explicit_keywords, "varieties.jl")
include(with_explicit_keywords, "polarized_ideals.jl")
include(with_explicit_keywords, "base_extensions.jl")
include(with_explicit_keywords, "isogenies.jl")
include(with_explicit_keywords, "rings.jl")
include("serialization.jl")

"`using IdealClassMonoids.Arithmetic` brings in the names for elements, primes, finite groups and isogenies."
module Arithmetic

import ..IdealClassMonoids

for name in IdealClassMonoids.ARITHMETIC
    @eval using ..IdealClassMonoids: $name
    @eval export $name
end

end

function __init__()
    LIBRARY[] = open_library()
    DEFAULTS[] = new_options()
end

end
