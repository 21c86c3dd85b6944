# Torsion-free modules of higher rank.

const ModuleClasses = List{:module_classes}
const Basis = Matrix{Rational{BigInt}}

"""
    module_classes(R, rank; options...)

A list of the torsion-free modules up to isomorphism. `rank` holds for every field, or is a vector with a
rank for each of [`fields`](@ref). If the list [`has_summands`](@ref), a module is the vector of the ideals
whose direct sum it is. Otherwise it is one of [`bases`](@ref).

```jldoctest
julia> module_classes("x^2 + 3", 2), module_classes("x^3 - 1", [2, 1])
(3 classes of modules, 2 classes of modules)
```
"""
function module_classes(R::Union{Order,Polynomial}, rank::Union{Integer,AbstractVector}; keywords...)
    order, options = order_and_options(R; keywords...)
    name, ranks = rank isa Integer ? (:new, c_size(rank, "the rank")) : (:with_ranks, c_row(rank))
    handle = query(Handle{:module_classes}, "module_classes_$name", order.handle, ranks, options)
    return List(handle, options, order, whole.(rank))
end

"""
    has_summands(list)

Whether the modules of a list come as sums of ideals: the ranks are all 1, or equal over a Bass order.
"""
has_summands(list::ModuleClasses) = query(Bool, :module_classes_has_summands, list.handle)

"""
    bases(list)

An iterator over a basis of each module of a list, as a lattice in K^N for the algebra K and the largest
rank N. A row of the rational matrix has the coordinates of N elements of K in turn.
"""
bases(list::ModuleClasses) = (basis(list, position) for position in keys(list))

basis(list::ModuleClasses, position) = listed(Basis, list, position, :bases)

next_member(::Type{Basis}, iterator, options) =
    //(query((Matrix{BigInt}, BigInt), :iterator_next_basis, iterator, options)...)

member(list::ModuleClasses, position) =
    has_summands(list) ? listed(Vector{Ideal}, list, position) : basis(list, position)

Base.eltype(::Type{ModuleClasses}) = Union{Vector{Ideal},Basis}
Base.eltype(list::ModuleClasses) = has_summands(list) ? Vector{Ideal} : Basis
Base.show(io::IO, list::ModuleClasses) = print(io, counted(list, "class", "classes"), " of modules")
