# The ideals of an order with a given norm, or between two given ones.

const Ideals = List{:ideals}

Base.eltype(::Type{Ideals}) = OrderIdeal
Base.show(io::IO, list::Ideals) = print(io, counted(list, "ideal", "ideals"))

function ideals_by_norm(name, R, number; keywords...)
    order, options = order_and_options(R; keywords...)
    handle = query(Handle{:ideals}, "order_$name", order.handle, c_integer(number), options)
    return List(handle, options, order, name, BigInt(number))
end

"""
    ideals_of_norm(R, n; options...)

The list of the ideals I inside an order, or inside Z[x]/(f), with [R : I] = n, invertible or not. They are counted prime
by prime, and each [`OrderIdeal`](@ref) is built when it is asked for.

```jldoctest
julia> list = ideals_of_norm("x^2 + 20", 4)
3 ideals

julia> invertible_count(list), list[1]
(2, OrderIdeal with basis 4, x)
```
"""
ideals_of_norm(R::Union{Order,Polynomial}, n::Integer; keywords...) = ideals_by_norm(:ideals_of_norm, R, n; keywords...)

"""
    ideals_up_to(R, bound; options...)

As [`ideals_of_norm`](@ref), for all norms up to the bound in increasing order.
"""
ideals_up_to(R::Union{Order,Polynomial}, bound::Integer; keywords...) = ideals_by_norm(:ideals_up_to, R, bound; keywords...)

"""
    ideals_between(I, J; options...)

The list of the ideals of the order of an [`OrderIdeal`](@ref) `I` that lie in `I` and contain `J`.
"""
function ideals_between(I::InOrder, J::Lattice; keywords...)
    options = c_options(keywords)
    handle = query(Handle{:ideals}, :order_ideal_ideals_between, c_order_ideal(I), c_beside(I, J), options)
    return List(handle, options, Order(I), :ideals_between, I, J)
end

"""
    invertible_count(list)

The number of the invertible ideals in a list such as [`ideals_of_norm`](@ref) gives.
"""
invertible_count(list::Ideals) = narrow(query(BigInt, :ideals_invertible_count, list.handle))
