# Unit groups of orders.

struct UnitGroup
    handle::Handle{:unit_group}
    options::Options
    order::Order
    # That of the function that made it.
    name::Symbol
end

function units_from(name, c_name, R; keywords...)
    order, options = order_and_options(R; keywords...)
    return UnitGroup(query(Handle{:unit_group}, c_name, order.handle, options), options, order, name)
end

"""
    unit_group(R; options...)

The units of an order, or of Z[x]/(f). The group has [`torsion_invariants`](@ref), [`torsion_generators`](@ref),
[`fundamental_units`](@ref), `rank` and `assumes_grh`, and its `index` is that in the units of the maximal order.

[`logarithm`](@ref)`(U, a)` gives the exponents of a unit on the torsion generators and then on the fundamental units, and
`element(U, exponents)` goes back.

```jldoctest
julia> U = unit_group("x^2 - 8")
Unit group Z/2 x Z

julia> index(U), abs.(only(fundamental_units(U))) == [3, 1]
(2, true)
```
"""
unit_group(R::Union{Order,Polynomial}; keywords...) = units_from(:unit_group, :unit_group_new, R; keywords...)

"""
    totally_positive_units(R; options...)

The subgroup of the [`unit_group`](@ref) that is positive under every real embedding.
"""
totally_positive_units(R::Union{Order,Polynomial}; keywords...) =
    units_from(:totally_positive_units, :order_totally_positive_units, R; keywords...)

"""
    totally_real_positive_units(R; options...)

The subgroup of the [`unit_group`](@ref) that is real and positive under every embedding. Each field must be CM or
totally real.
"""
totally_real_positive_units(R::Union{Order,Polynomial}; keywords...) =
    units_from(:totally_real_positive_units, :order_totally_real_positive_units, R; keywords...)

function Base.show(io::IO, U::UnitGroup)
    free = rank(U) == 0 ? String[] : [rank(U) == 1 ? "Z" : "Z^$(rank(U))"]
    factors = [["Z/$size" for size in torsion_invariants(U)]; free]
    print(io, "Unit group ", isempty(factors) ? "1" : join(factors, " x "))
end

Base.:(==)(first::UnitGroup, second::UnitGroup) = first.order == second.order && first.name == second.name
Base.hash(U::UnitGroup, seed::UInt) = hash(U.order, seed)
Base.broadcastable(U::UnitGroup) = Ref(U)

Order(U::UnitGroup) = U.order
index(U::UnitGroup) = query(BigInt, :unit_group_index, U.handle)
assumes_grh(U::UnitGroup) = query(Bool, :unit_group_assumes_grh, U.handle)

const Factored = Handle{:factored}

units(U::UnitGroup, name) = members(Factored, query(Iterator, "unit_group_$name", U.handle), U.options)
expand(unit::Factored, options) = element_coordinates(query(Handle{:element}, :factored_expand, unit, options))

function powers(unit::Factored)
    return map(1:query(Csize_t, :factored_length, unit)) do position
        base, exponent = query((Handle{:element}, BigInt), :factored_factor, unit, Csize_t(position - 1))
        element_coordinates(base) => exponent
    end
end

"""
    rank(U)

The number of fundamental units of a unit group.
"""
rank(U::UnitGroup) = length(units(U, :fundamental_units))

"""
    torsion_invariants(U)

The orders of the cyclic factors of the roots of unity of a unit group, each dividing the next.
"""
torsion_invariants(U::UnitGroup) = query(Vector{BigInt}, :unit_group_torsion_invariants, U.handle)

"""
    torsion_generators(U)

A root of unity for each of the [`torsion_invariants`](@ref).
"""
torsion_generators(U::UnitGroup) = [expand(unit, U.options) for unit in units(U, :torsion_generators)]

"""
    fundamental_units(U; factored = false)

A basis of the units modulo roots of unity. One that is too large to write down throws a [`LimitError`](@ref).
With `factored = true` each comes as a product of powers instead: a vector of pairs `base => exponent`.
"""
fundamental_units(U::UnitGroup; factored::Bool=false) =
    [factored ? powers(unit) : expand(unit, U.options) for unit in units(U, :fundamental_units)]

logarithm(U::UnitGroup, a) = query(Vector{BigInt}, :unit_group_logarithm, U.handle, c_element(U.order.handle, a), U.options)

function element(U::UnitGroup, exponents::AbstractVector; factored::Bool=false)
    unit = query(Factored, :unit_group_element, U.handle, c_row(exponents), U.options)
    return factored ? powers(unit) : query(Element, :factored_expand, unit, U.options)
end

"""
    regulator(U)
    regulator(U, bits)

The regulator of a unit group, as a `Float64` or with this many bits. In a product of fields, one infinite place of
each is left out.

```jldoctest
julia> regulator(unit_group("x^2 - 8")) ≈ log(3 + √8)
true
```
"""
regulator(U::UnitGroup) = Float64(regulator(U, FLOAT_BITS))
regulator(U::UnitGroup, bits::Integer) =
    BigFloat(//(query((BigInt, BigInt), :unit_group_regulator, U.handle, c_size(bits, "bits"), U.options)...), precision=bits)
