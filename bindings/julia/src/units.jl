# Unit groups of orders.

struct UnitGroup
    handle::Handle{:unit_group}
    options::Options
    order::Order
end

"""
    unit_group(R; options...)

The units of an order, or of Z[x]/(f). The group has [`torsion_invariants`](@ref), [`torsion_generators`](@ref),
[`fundamental_units`](@ref), `rank` and `assumes_grh`, and its `index` is that in the units of the maximal order.

```jldoctest
julia> U = unit_group("x^2 - 8")
Unit group Z/2 x Z

julia> index(U), abs.(only(fundamental_units(U))) == [3, 1]
(2, true)
```
"""
function unit_group(R::Union{Order,Polynomial}; keywords...)
    order, options = order_and_options(R; keywords...)
    return UnitGroup(query(Handle{:unit_group}, :unit_group_new, order.handle, options), options, order)
end

function Base.show(io::IO, U::UnitGroup)
    free = rank(U) == 0 ? String[] : [rank(U) == 1 ? "Z" : "Z^$(rank(U))"]
    print(io, "Unit group ", join([["Z/$size" for size in torsion_invariants(U)]; free], " x "))
end

Base.:(==)(first::UnitGroup, second::UnitGroup) = first.order == second.order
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
