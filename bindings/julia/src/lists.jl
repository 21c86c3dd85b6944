# Lists whose members are made on demand, and the overorders as such a list.

const Iterator = Handle{:iterator}

next_member(::Type{Ideal}, iterator, options) = query(Ideal, :iterator_next_ideal, iterator, options)
next_member(::Type{Order}, iterator, options) = query(Order, :iterator_next_order, iterator, options)
next_member(::Type{Element}, iterator, options) = query(Element, :iterator_next_element, iterator, options)
next_member(::Type{OrderIdeal}, iterator, options) = query(OrderIdeal, :iterator_next_order_ideal, iterator, options)
next_member(::Type{Prime}, iterator, options) = query(Prime, :iterator_next_prime, iterator, options)
next_member(T::Type{Matrix{BigInt}}, iterator, options) = query(T, :iterator_next_matrix, iterator, options)
next_member(T::Type{Handle{kind}}, iterator, options) where {kind} = query(T, "iterator_next_$kind", iterator, options)
next_member(::Type{Vector{Ideal}}, iterator, options) =
    members(Ideal, query(Iterator, :iterator_next_module, iterator, options), options)

members(T, iterator, options) =
    T[next_member(T, iterator, options) for _ in 1:Int(query(BigInt, :iterator_size, iterator))]

"All the members of the iterator that `icm_<name>` gives."
collected(T, name, arguments...; options...) =
    members(T, query(Iterator, name, arguments..., c_options(options)), c_options(options))

"An `icm_<kind>` that has a size and an iterator. It may be too long to be an `AbstractVector`."
mutable struct List{kind}
    handle::Handle{kind}
    options::Options
    # What it was computed from, for `serialize`. The first is its order, if it has one.
    definition::Tuple
    # Shared only with the copies that `deserialize` makes, so that their classes work together.
    identity::UInt128
    length::Union{Int,BigInt}
    # Made on first use, since counting needs far less work than listing.
    iterators::Dict{Symbol,Iterator}
    lock::ReentrantLock
end

function List(handle::Handle{kind}, options, definition...) where {kind}
    size = narrow(query(BigInt, "$(kind)_size", handle))
    return List{kind}(handle, options, definition, rand(RandomDevice(), UInt128), size, Dict(), ReentrantLock())
end

function list_of_order(kind, name, R; keywords...)
    order, options = order_and_options(R; keywords...)
    return List(query(Handle{kind}, name, order.handle, options), options, order)
end

"A list of the same order that was computed along with this one."
part(list::List{kind}, name) where {kind} =
    List(query(Handle{name}, "$(kind)_$name", list.handle), list.options, Order(list))

"""
    Order(list)

The order from which a monoid, a group or a list was computed.
"""
Order(list::List) = first(list.definition)::Order

"What the library's iterator has at this position."
function listed(T, list::List{kind}, position, name=:iterator) where {kind}
    return lock(list.lock) do
        iterator = get!(() -> query(Iterator, "$(kind)_$name", list.handle, list.options), list.iterators, name)
        call(:iterator_seek, iterator, c_position(position))
        next_member(T, iterator, list.options)
    end
end

member(list::List, position) = listed(eltype(list), list, position)

# A `BoundsError` shows this.
Base.summary(io::IO, list::List) = show(io, list)

check_bounds(list::List, position) = 1 <= position <= length(list) || throw(BoundsError(list, position))

function Base.getindex(list::List, position::Integer)
    check_bounds(list, position)
    return member(list, position)
end

Base.getindex(list::List, positions::AbstractVector{<:Integer}) = eltype(list)[list[i] for i in positions]
Base.:(==)(first::List, second::List) = first.identity == second.identity
Base.hash(list::List, seed::UInt) = hash(list.identity, seed)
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
overorders(R::Union{Order,Polynomial}; keywords...) = list_of_order(:overorders, :overorders_new, R; keywords...)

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

"""
    assumes_grh(list)

Whether a monoid, a group or a list of classes or varieties rests on the generalised Riemann
hypothesis. In small fields it does not, and with `certify = true` it never does.

```jldoctest
julia> assumes_grh(picard_group("x^3 - 1001", certify = true))
false
```
"""
assumes_grh(list::List{kind}) where {kind} =
    kind ∉ (:overorders, :weak_classes, :ideals) && query(Bool, "$(kind)_assumes_grh", list.handle)
