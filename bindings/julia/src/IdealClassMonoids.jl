"""
Ideal class monoids of orders, and conjugacy of integer matrices. Start with
[`ideal_class_monoid`](@ref), [`is_conjugate`](@ref) and [`matrix_classes`](@ref).

A function that shows `options...` takes these keywords, and a list keeps them for its later work:

  - `certify = false`: prove class groups and units, so that no result rests on GRH;
  - `threads = 0`: the most threads to use, or 0 for one on each core;
  - `time_limit = 0`: the seconds for each call into the library, or 0 for no limit;
  - `memory_limit = 4 * 2^30`: in bytes.

Bad input throws `ArgumentError`, a limit [`LimitError`](@ref), an open case [`UndecidedError`](@ref)
and Ctrl-C `InterruptException`.
"""
module IdealClassMonoids

using Libdl

export LimitError, UndecidedError
export Order, order_from_fields, order_from_lmfdb, order_from_matrices, order_from_table
export degree, defining_polynomial, discriminant, maximal_order, index, conductor, singular_primes
export is_gorenstein, is_bass, cohen_macaulay_type
export Ideal, ideal_from_basis, ideal_from_matrix, ideal_to_matrix, basis_matrix
export colon, trace_dual, multiplicator_ring, is_invertible, is_weakly_equivalent
export overorders, minimal_overorders, weak_classes, ideal_class_monoid, breakdown
export picard_group, invariants, generators, coordinates, representative, assumes_grh
export is_conjugate, conjugacy, is_isomorphic, isomorphism, matrix_classes, module_classes

include("library.jl")
include("calls.jl")
include("options.jl")
include("conversions.jl")
include("orders.jl")
include("ideals.jl")
include("lists.jl")
include("classes.jl")
include("picard.jl")
include("conjugacy.jl")

function __init__()
    LIBRARY[] = open_library()
    DEFAULTS[] = new_options()
end

end
