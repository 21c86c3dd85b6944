# The groups I/J and (R/I)^×, and ray class groups. Their members are named by coordinates.

const ResidueGroup = Computed{:residue_group}
const RayClassGroup = Computed{:ray_class_group}
const FiniteGroup = Union{ResidueGroup,RayClassGroup}

invariants(G::FiniteGroup) = query(Vector{BigInt}, "$(kind(G))_invariants", G.handle)
Base.length(G::FiniteGroup) = narrow(query(BigInt, "$(kind(G))_size", G.handle))

function Base.show(io::IO, G::FiniteGroup)
    title = (quotient="Quotient", quotient_units="Units of a quotient", ray_class_group="Ray class group")[G.name]
    factors = ["Z/$size" for size in invariants(G)]
    print(io, title, ": ", isempty(factors) ? "trivial" : join(factors, " x "))
end

"""
    quotient(I, J; options...)

The additive group `G` = I/J, for an ideal or an order `I` and one `J` inside it. It has `length`, `invariants` and
`generators`. [`logarithm`](@ref)`(G, a)` gives the coordinates of an element, and `element(G, coordinates)` goes back.

```jldoctest
julia> R = Order("x^2 + 20");

julia> quotient(R, OrderIdeal(R, "x + 2"))
Quotient: Z/24
```
"""
function quotient(I::Lattice, J::Lattice; keywords...)
    handle = combine(Handle{:residue_group}, :ideal_quotient, I, J, keywords)
    return Computed(handle, c_options(keywords), multiplicator_ring(I), :quotient, (I, J))
end

"""
    quotient_units(I; options...)

The group of the units of R/I, for an integral [`OrderIdeal`](@ref). It works as [`quotient`](@ref) does.
"""
function quotient_units(I::InOrder; keywords...)
    handle = ask(Handle{:residue_group}, :quotient_units, I; keywords...)
    return Computed(handle, c_options(keywords), Order(I), :quotient_units, (I,))
end

generators(G::ResidueGroup) = members(Element, ask(Iterator, :generators, G), G.options)
element(G::ResidueGroup, exponents::AbstractVector) = ask(Element, :element, G, c_row(exponents))

"""
    logarithm(G, member)

The coordinates, on the generators, of an element in a [`quotient`](@ref) or a [`unit_group`](@ref), or of an ideal in a
[`ray_class_group`](@ref).

```jldoctest
julia> G = quotient_units(OrderIdeal(Order("x^2 + 20"), 4))
Units of a quotient: Z/2 x Z/4

julia> logarithm(G, generators(G)[2]^3) == [0, 3]
true
```
"""
logarithm(G::ResidueGroup, a) = ask(Vector{BigInt}, :logarithm, G, c_element(G.order.handle, a))

"""
    ray_class_group(m, real_places = []; options...)

The group `G` of the invertible ideals coprime to an integral [`OrderIdeal`](@ref) `m`, modulo the aR with a = 1 modulo
`m` and a > 0 at the real places. Those are positions in [`embeddings`](@ref).

It has `length`, `invariants`, `generators` and `assumes_grh`. [`logarithm`](@ref)`(G, I)` gives the coordinates of an
ideal, and `representative(G, coordinates)` an ideal with given ones.

```jldoctest
julia> ray_class_group(OrderIdeal(Order("x^2 - 12"), 5), [1, 2])
Ray class group: Z/2 x Z/8
```
"""
function ray_class_group(m::InOrder, real_places::AbstractVector=Int[]; keywords...)
    handle = ask(Handle{:ray_class_group}, :ray_class_group, m, c_positions(real_places); keywords...)
    return Computed(handle, c_options(keywords), Order(m), :ray_class_group, (m, sort(BigInt.(real_places))))
end

"""
    narrow_class_group(R; options...)

The invertible ideals of an order, or of Z[x]/(f), modulo those with a totally positive generator: the
[`ray_class_group`](@ref) modulo the unit ideal and all real places.
"""
function narrow_class_group(R::Union{Order,Polynomial}; keywords...)
    order, options = order_and_options(R; keywords...)
    return ray_class_group(OrderIdeal(order, order), 1:real_place_count(order; options.keywords...); options.keywords...)
end

Order(G::RayClassGroup) = G.order
assumes_grh(G::RayClassGroup) = query(Bool, :ray_class_group_assumes_grh, G.handle)
generators(G::RayClassGroup) = members(OrderIdeal, ask(Iterator, :generators, G), G.options)
representative(G::RayClassGroup, exponents::AbstractVector) = ask(OrderIdeal, :ideal, G, c_row(exponents))
logarithm(G::RayClassGroup, I::Lattice) = ask(Vector{BigInt}, :logarithm, G, c_beside(first(G.arguments), I))
