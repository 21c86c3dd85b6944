# Lists whose members are made on demand, and the overorders and modules as such lists.

const Iterator = Handle{:iterator}

next_member(::Type{Ideal}, iterator, options) = query(Ideal, :iterator_next_ideal, iterator, options)
next_member(::Type{Order}, iterator, options) = query(Order, :iterator_next_order, iterator, options)
next_member(T::Type{Matrix{BigInt}}, iterator, options) = query(T, :iterator_next_matrix, iterator, options)
next_member(::Type{Vector{Ideal}}, iterator, options) =
    members(Ideal, query(Iterator, :iterator_next_module, iterator, options), options)

members(T, iterator, options) =
    T[next_member(T, iterator, options) for _ in 1:Int(query(BigInt, :iterator_size, iterator))]

"An `icm_<kind>` that has a size and an iterator. It may be too long to be an `AbstractVector`."
mutable struct List{kind}
    handle::Handle{kind}
    options::Options
    length::Union{Int,BigInt}
    # Made on first use, since counting needs far less work than listing.
    iterator::Union{Iterator,Nothing}
    lock::ReentrantLock
end

List(handle::Handle{kind}, options) where {kind} =
    List{kind}(handle, options, narrow(query(BigInt, "$(kind)_size", handle)), nothing, ReentrantLock())

new_list(kind, name, arguments...) = List(query(Handle{kind}, name, arguments...), last(arguments))

"What the library's iterator has at this position."
function listed(T, list::List{kind}, position) where {kind}
    return lock(list.lock) do
        if list.iterator === nothing
            list.iterator = query(Iterator, "$(kind)_iterator", list.handle, list.options)
        end
        call(:iterator_seek, list.iterator, c_position(position))
        next_member(T, list.iterator, list.options)
    end
end

member(list::List, position) = listed(eltype(list), list, position)

check_bounds(list::List, position) = 1 <= position <= length(list) || throw(BoundsError(list, position))

function Base.getindex(list::List, position::Integer)
    check_bounds(list, position)
    return member(list, position)
end

Base.getindex(list::List, positions::AbstractVector{<:Integer}) = eltype(list)[list[i] for i in positions]
Base.length(list::List) = list.length
Base.firstindex(::List) = 1
Base.lastindex(list::List) = length(list)
Base.keys(list::List) = Base.OneTo(length(list))
Base.iterate(list::List, position=1) = position > length(list) ? nothing : (list[position], position + 1)
# A copy would have a lock of its own for the same iterator.
Base.deepcopy_internal(list::List, ::IdDict) = list

counted(list::List, singular, plural) = "$(length(list)) $(length(list) == 1 ? singular : plural)"

const Overorders = List{:overorders}

"""
    overorders(R; options...)

The list of the orders that contain `R`, from `R` to the maximal order. `R` is an [`Order`](@ref), or
a polynomial as for `Order`. No class group is computed. `index(list, S)` is the position of `S`.

```jldoctest
julia> list = overorders("x^3 + 31x^2 + 43x + 77")
15 overorders

julia> list[end]
Order with basis 1, (x + 5)/8, (x^2 + 2x + 49)/64
```
"""
function overorders(R::Union{Order,Polynomial}; keywords...)
    order, options = order_and_options(R; keywords...)
    return new_list(:overorders, :overorders_new, order.handle, options)
end

Base.eltype(::Type{Overorders}) = Order
Base.show(io::IO, list::Overorders) = print(io, counted(list, "overorder", "overorders"))

index(list::Overorders, S::Order) = query_position(:overorders_index_of, list.handle, S.handle, list.options)

"""
    minimal_overorders(list, i)

The positions, in a list of [`overorders`](@ref), of the minimal orders above `list[i]`. These are the
edges of the Hasse diagram.

```jldoctest
julia> minimal_overorders(overorders("x^2 + 3"), 1) == [2]
true
```
"""
function minimal_overorders(list::Overorders, position::Integer)
    check_bounds(list, position)
    above = query(Vector{BigInt}, :overorders_minimal_above, list.handle, c_position(position), list.options)
    return narrow.(above .+ 1)
end

const ModuleClasses = List{:module_classes}

"""
    module_classes(R, rank; options...)

A list of the torsion-free modules of this rank up to isomorphism, each as the vector of the ideals
whose direct sum it is. Above rank 1, an order that is not Bass gives an [`UndecidedError`](@ref).

```jldoctest
julia> module_classes("x^2 + 3", 2)
3 classes of modules
```
"""
function module_classes(R::Union{Order,Polynomial}, rank::Integer; keywords...)
    order, options = order_and_options(R; keywords...)
    return new_list(:module_classes, :module_classes_new, order.handle, c_size(rank, "the rank"), options)
end

Base.eltype(::Type{ModuleClasses}) = Vector{Ideal}
Base.show(io::IO, list::ModuleClasses) = print(io, counted(list, "class", "classes"), " of modules")

"""
    assumes_grh(list)

Whether a monoid, a Picard group or a list of matrix or module classes rests on the generalised
Riemann hypothesis. With `certify = true` it never does.

```jldoctest
julia> assumes_grh(picard_group("x^3 + 31x^2 + 43x + 77", certify = true))
false
```
"""
assumes_grh(list::List{kind}) where {kind} =
    kind ∉ (:overorders, :weak_classes) && query(Bool, "$(kind)_assumes_grh", list.handle)
