# All the isogeny classes of abelian varieties of one dimension over one finite field.

"The classes from the one at `start` on. It holds no handle, so it can be stored as it is."
struct IsogenyClasses
    dimension::Int
    q::BigInt
    ordinary::Bool
    simple::Bool
    square_free::Bool
    start::BigInt
    options::NamedTuple
end

const IsogenyInvariants = NamedTuple{
    (:label, :weil_polynomial, :p_rank, :slopes, :points, :is_ordinary, :is_simple, :is_square_free),
    Tuple{String,Vector{BigInt},Int,Vector{Rational{Int}},BigInt,Bool,Bool,Bool}}

c_classes(dimension, q, ordinary, simple, square_free, options) =
    query(Handle{:isogeny_classes}, :isogeny_classes_new, c_size(dimension, "the dimension"), c_integer(q), ordinary,
          simple, square_free, c_options(options))

"""
    isogeny_classes(g, q; ordinary = false, simple = false, square_free = false, start = 1, options...)

An iterator over the isogeny classes of the abelian varieties of dimension `g` over F_q, in the LMFDB's order and in
constant memory. Each flag that is set keeps only the classes with that property. `start` passes over the classes
before that position far quicker than a loop does.

A class is a named tuple with `label`, `weil_polynomial` (the constant term first), `p_rank`, the 2g `slopes` of the
Newton polygon, the number of `points` over F_q, `is_ordinary`, `is_simple` and `is_square_free`.
[`isogeny_class`](@ref) of the label finds its varieties.

```jldoctest
julia> [C.label for C in isogeny_classes(1, 8) if C.p_rank == 0] == ["1.8.ae", "1.8.a", "1.8.e"]
true
```
"""
function isogeny_classes(g::Integer, q::Integer; ordinary::Bool=false, simple::Bool=false, square_free::Bool=false,
                         start::Integer=1, options...)
    start >= 1 || throw(ArgumentError("start must be at least 1, got $start"))
    # A wrong dimension or field is refused here, and not by the first step.
    c_classes(g, q, ordinary, simple, square_free, options)
    return IsogenyClasses(g, q, ordinary, simple, square_free, start, options)
end

"""
    isogeny_class_counts(g, q; ordinary = false, simple = false, square_free = false, options...)

The number of the [`isogeny_classes`](@ref), and of the ordinary and the simple ones among them. They are not listed.

```jldoctest
julia> isogeny_class_counts(2, 4)
(classes = 91, ordinary = 44, simple = 46)
```
"""
function isogeny_class_counts(g::Integer, q::Integer; ordinary::Bool=false, simple::Bool=false, square_free::Bool=false,
                              options...)
    classes = c_classes(g, q, ordinary, simple, square_free, options)
    counts = query((BigInt, BigInt, BigInt), :isogeny_classes_counts, classes, c_options(options))
    return NamedTuple{(:classes, :ordinary, :simple)}(counts)
end

const MaybeListed = Optional{Handle{:isogeny_invariants}}

function Base.iterate(list::IsogenyClasses)
    classes = c_classes(list.dimension, list.q, list.ordinary, list.simple, list.square_free, list.options)
    start = c_position(list.start)
    return step_result(query(MaybeListed, :isogeny_classes_at, classes, start, c_options(list.options)))
end

Base.iterate(list::IsogenyClasses, previous::Handle{:isogeny_invariants}) =
    step_result(query(MaybeListed, :isogeny_invariants_next, previous, c_options(list.options)))

"What `iterate` returns for the handle of a class. That handle is the state, since it knows where the list goes on."
step_result(::Nothing) = nothing
step_result(class::Handle{:isogeny_invariants}) = (invariants_of(class), class)

function invariants_of(class)
    invariant(T, name) = query(T, "isogeny_invariants_$name", class)
    numerators, denominator = invariant((Vector{BigInt}, BigInt), :slopes)
    return IsogenyInvariants((invariant(String, :label), invariant(Vector{BigInt}, :weil_polynomial),
                              invariant(Csize_t, :p_rank), numerators // denominator, invariant(BigInt, :points),
                              invariant(Bool, :is_ordinary), invariant(Bool, :is_simple),
                              invariant(Bool, :is_square_free)))
end

Base.IteratorSize(::Type{IsogenyClasses}) = Base.SizeUnknown()
Base.eltype(::Type{IsogenyClasses}) = IsogenyInvariants

function Base.show(io::IO, list::IsogenyClasses)
    words = ["ordinary ", "simple ", "square-free "][[list.ordinary, list.simple, list.square_free]]
    print(io, uppercasefirst(join(words) * "isogeny classes"), " of dimension ", list.dimension,
          " over the field with ", list.q, " elements", list.start == 1 ? "" : ", from position $(list.start) on")
end
