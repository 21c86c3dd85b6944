# Picard groups, whose classes are named by their coordinates.

"""
    picard_group(R; options...)
    picard_group(M)

The group `P` of the invertible ideals of an order modulo the principal ones. It works as
[`ideal_class_monoid`](@ref) does. `P(I)` is the class of an invertible ideal, and `P(v)` the class
with the vector of [`coordinates`](@ref) `v`.

```jldoctest
julia> P = picard_group("x^3 - 1000x^2 - 1000x - 1000")
Picard group Z/2 x Z/8880

julia> g, h = generators(P);

julia> coordinates(P(representative(g * h^-1))) == [1, 8879]
true
```
"""
picard_group(R::Union{Order,Polynomial}; keywords...) = list_of_order(:picard_group, :picard_group_new, R; keywords...)
picard_group(M::Monoid) = part(M, :picard_group)

function Base.show(io::IO, P::PicardGroup)
    factors = ["Z/$size" for size in invariants(P)]
    print(io, isempty(factors) ? "Trivial Picard group" : "Picard group " * join(factors, " x "))
end

"""
    invariants(P)

The orders of the cyclic factors of a Picard group: greater than 1, each dividing the next.
"""
invariants(P::PicardGroup) = query(Vector{BigInt}, :picard_group_invariants, P.handle)

"""
    generators(P)

A vector of classes, one generating each cyclic factor of a Picard group.
"""
generators(P::PicardGroup) =
    P.(members(Ideal, query(Iterator, :picard_group_generators, P.handle, P.options), P.options))

"""
    coordinates(class)

The exponents of the [`generators`](@ref) in a class of a Picard group.
"""
coordinates(class::Class{:picard_group}) = copy(class.key)

(P::PicardGroup)(I::Lattice) =
    Class(P, query(Vector{BigInt}, :picard_group_logarithm, P.handle, c_ideal(I), P.options))

function (P::PicardGroup)(exponents::AbstractVector)
    sizes = invariants(P)
    length(exponents) == length(sizes) ||
        throw(ArgumentError("expected $(length(sizes)) coordinates, got $(length(exponents))"))
    return Class(P, BigInt[mod(whole(exponent), size) for (exponent, size) in zip(exponents, sizes)])
end

# The coordinates are the digits of the index, with the invariants as their bases.
function member(P::PicardGroup, position)
    sizes = invariants(P)
    return P(BigInt[div(position - 1, prod(sizes[i+1:end])) for i in eachindex(sizes)])
end

product(P::PicardGroup, first, second) = P(first + second)
power(P::PicardGroup, exponents, exponent) = P(exponents * exponent)

function order(class::Class{:picard_group})
    sizes = invariants(class.parent)
    return reduce(lcm, sizes .÷ gcd.(sizes, class.key), init=big(1))
end

function representative(class::Class{:picard_group})
    P = class.parent
    return query(Ideal, :picard_group_ideal, P.handle, c_row(class.key), P.options)
end
