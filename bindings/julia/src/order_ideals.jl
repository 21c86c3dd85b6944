# Ideals that know their order.

"An `OrderIdeal` or a `Prime`."
abstract type InOrder <: Lattice end

"""
    OrderIdeal(R, generators; options...)
    OrderIdeal(R, I; options...)

A fractional ideal of the order `R`, as in the textbooks: from generators as for [`Ideal`](@ref), or from a lattice
that is closed under `R`. It has all that `Ideal` has, but its norm, inverse, powers and tests refer to `R`, and its
operations give ideals of `R`. `Order(I)` is `R`. Two ideals are equal if they are the same set.

```jldoctest
julia> R = Order("x^2 + 20");

julia> P = OrderIdeal(R, "2, x");

julia> norm(P), is_invertible(P), P^2 == 2P, P^0 == R
(2//1, false, true, true)
```
"""
struct OrderIdeal <: InOrder
    handle::Handle{:order_ideal}

    OrderIdeal(handle::Handle{:order_ideal}) = new(handle)
end

slot(::Type{OrderIdeal}) = slot(Handle{:order_ideal})
take(::Type{OrderIdeal}, pointer::Ptr{Cvoid}) = OrderIdeal(Handle{:order_ideal}(pointer))

OrderIdeal(R::Order, I::Lattice; options...) = query(OrderIdeal, :order_ideal_new, R.handle, c_ideal(I), c_options(options))
OrderIdeal(R::Order, generators::Union{AbstractString,AbstractVector}; options...) =
    OrderIdeal(R, Ideal(R, generators; options...); options...)
OrderIdeal(R::Order, generator::Union{Exact,Element}; options...) = OrderIdeal(R, [generator]; options...)

c_order_ideal(I::OrderIdeal) = I.handle
c_ideal(I::InOrder) = query(Handle{:ideal}, :order_ideal_as_ideal, c_order_ideal(I))

"An ideal for use beside `I`. One that knows its own order keeps that, and the library compares the two."
c_beside(I::InOrder, J::InOrder) = c_order_ideal(J)
c_beside(I::InOrder, J::Lattice) = OrderIdeal(Order(I), J).handle

Order(I::InOrder) = query(Order, :order_ideal_order, c_order_ideal(I))

Base.show(io::IO, I::InOrder) =
    print(io, nameof(typeof(I)), " with basis ", query(String, :ideal_to_text, c_ideal(I)))

ask(T, name, I::InOrder, arguments...; options...) =
    query(T, "order_ideal_$name", c_order_ideal(I), arguments..., c_options(options))

# ideals.jl builds its operations on these three: the order that a question refers to, an operation on two ideals, and
# the result of an operation on one.
default_ring(I::InOrder) = Order(I)

derived(name, I::InOrder, J::Lattice, options) = ask(OrderIdeal, name, I, c_beside(I, J); options...)
derived(name, I::Union{Ideal,Order}, J::InOrder, options) = derived(name, OrderIdeal(Order(J), I), J, options)

like(I::InOrder, result::Ideal) = OrderIdeal(Order(I), result)

Base.:^(I::InOrder, exponent::Integer) = ask(OrderIdeal, :power, I, c_integer(exponent))

"""
    generators(I::OrderIdeal; options...)

Elements that generate an ideal over its order: at most two, or the least number if it needs more. A principal ideal
may get two.
"""
generators(I::InOrder; options...) = collected(Element, :order_ideal_generators, c_order_ideal(I); options...)

"""
    is_integral(I; options...)

Whether an [`OrderIdeal`](@ref) lies in its order.
"""
is_integral(I::InOrder; options...) = ask(Bool, :is_integral, I; options...)

"""
    extension(I, S; options...)

The ideal IS of an order `S` that contains the order of the [`OrderIdeal`](@ref) `I`.
"""
extension(I::InOrder, S::Order; options...) = ask(OrderIdeal, :extension, I, S.handle; options...)

"""
    contraction(I, T; options...)

The intersection of an integral [`OrderIdeal`](@ref) with an order `T` inside its own, as an ideal of `T`. That of a
[`Prime`](@ref) is the prime below it.
"""
contraction(I::OrderIdeal, T::Order; options...) = ask(OrderIdeal, :contraction, I, T.handle; options...)

"""
    coprime_representative(I, J; options...) -> (ideal, multiplier)

For an invertible [`OrderIdeal`](@ref) `I` and an integral `J`: a small integral ideal aI that is coprime to `J`, and a.
"""
function coprime_representative(I::InOrder, J::Lattice; options...)
    ideal, multiplier = ask((OrderIdeal, Element), :coprime_representative, I, c_beside(I, J); options...)
    return (; ideal, multiplier)
end

"""
    chinese_remainder(values, ideals; options...)

An element of an order that is congruent to each value modulo the integral [`OrderIdeal`](@ref) in the same position. It
is an error if there is none, which cannot happen if the ideals are pairwise coprime.

```jldoctest
julia> R = Order("x^2 + 20");

julia> chinese_remainder([1, "x"], [OrderIdeal(R, "2, x"), OrderIdeal(R, 3)])
x + 3
```
"""
function chinese_remainder(values::AbstractVector, ideals::AbstractVector; options...)
    length(values) == length(ideals) > 0 && all(I -> I isa InOrder, ideals) ||
        throw(ArgumentError("expected one value for each OrderIdeal, and at least one of those"))
    R = Order(first(ideals))
    elements = Handle{:element}[c_element(R.handle, value) for value in values]
    moduli = Handle{:order_ideal}[c_order_ideal(I) for I in ideals]
    return query(Element, :chinese_remainder, elements, c_array(moduli)..., c_options(options))
end
