# The primes of an order, and the decomposition of its ideals.

"""
    Prime(I; options...)

A maximal ideal P of an order R, from an [`OrderIdeal`](@ref) that is one. [`primes_above`](@ref) finds them. It has all
that `OrderIdeal` has, and [`residue_field`](@ref) and [`valuation`](@ref). `cohen_macaulay_type(P)` is the number of
generators that the trace dual of R needs at P.
"""
struct Prime <: InOrder
    handle::Handle{:prime}

    Prime(handle::Handle{:prime}) = new(handle)
end

slot(::Type{Prime}) = slot(Handle{:prime})
take(::Type{Prime}, pointer::Ptr{Cvoid}) = Prime(Handle{:prime}(pointer))

function Prime(I::InOrder; options...)
    P = ask(Optional{Prime}, :as_prime, I; options...)
    P === nothing && throw(ArgumentError("the ideal is not a prime of the order"))
    return P
end

c_order_ideal(P::Prime) = query(Handle{:order_ideal}, :prime_ideal, P.handle)

"""
    is_prime(I; options...)

Whether an [`OrderIdeal`](@ref) is a prime of its order.
"""
is_prime(I::InOrder; options...) = ask(Optional{Prime}, :as_prime, I; options...) !== nothing

"""
    primes_above(R, p; options...)
    primes_above(I; options...)

The primes of an order that contain the prime number `p`, by increasing norm, or those that contain an integral
[`OrderIdeal`](@ref).

```jldoctest
julia> P = only(primes_above(Order("x^2 + 20"), 2))
Prime with basis 2, x

julia> is_invertible(P), cohen_macaulay_type(P)
(false, 1)
```
"""
primes_above(R::Order, p::Integer; options...) = collected(Prime, :order_primes_above, R.handle, c_integer(p); options...)
primes_above(f::Polynomial, p::Integer; options...) = primes_above(Order(f; options...), p; options...)
primes_above(I::InOrder; options...) = collected(Prime, :order_ideal_primes_above, c_order_ideal(I); options...)

cohen_macaulay_type(P::Prime; options...) = Int(query(Csize_t, :prime_cohen_macaulay_type, P.handle, c_options(options)))
contraction(P::Prime, T::Order; options...) = query(Prime, :prime_contraction, P.handle, T.handle, c_options(options))

"""
    characteristic(P)

The prime number p in a [`Prime`](@ref).
"""
characteristic(P::Prime) = query(BigInt, :prime_characteristic, P.handle)

"""
    residue_degree(P)

The degree of R/P over F_p.
"""
residue_degree(P::Prime) = Int(query(Csize_t, :prime_residue_degree, P.handle))

"""
    residue_field(P; options...) -> (characteristic, polynomial)

R/P as F_p[t]/(g): the prime number p, and the coefficients of g with the constant term first.
"""
residue_field(P::Prime; options...) = (characteristic=characteristic(P),
    polynomial=query(Vector{BigInt}, :prime_residue_polynomial, P.handle, c_options(options)))

"""
    residue(P, a; options...)

The image of an element in the [`residue_field`](@ref), as the coefficients of 1, t, t^2, ... The element may have a
denominator outside `P`.

```jldoctest
julia> P = Prime(OrderIdeal(Order("x^2 + 20"), 11));

julia> residue(P, "x/2") == [0, 6], lift(P, [0, 6])
(true, 6x)
```
"""
residue(P::Prime, a; options...) =
    query(Vector{BigInt}, :prime_residue, P.handle, c_element(Order(P).handle, a), c_options(options))

"""
    lift(P, coefficients; options...)

An element of the order with this [`residue`](@ref).
"""
lift(P::Prime, coefficients::AbstractVector; options...) =
    query(Element, :prime_lift, P.handle, c_row(coefficients), c_options(options))

"""
    valuation(P, I; options...)
    valuation(P, a; options...)

The exponent of an invertible prime in a fractional ideal or an element.
"""
valuation(P::Prime, I::Lattice; options...) = query(BigInt, :prime_valuation, P.handle, c_beside(P, I), c_options(options))
valuation(P::Prime, a::ElementValue; options...) =
    query(BigInt, :prime_valuation_of_element, P.handle, c_element(Order(P).handle, a), c_options(options))

"""
    primary_decomposition(I; options...)

A pair `P => Q` for each prime above an integral [`OrderIdeal`](@ref), with the primary component there. The ideal is
the product of the components.

```jldoctest
julia> [(norm(P), norm(Q)) for (P, Q) in primary_decomposition(OrderIdeal(Order("x^2 + 20"), 6))] == [(2, 4), (3, 3), (3, 3)]
true
```
"""
function primary_decomposition(I::InOrder; options...)
    primes, components = ask((Iterator, Iterator), :primary_decomposition, I; options...)
    return members(Prime, primes, c_options(options)) .=> members(OrderIdeal, components, c_options(options))
end

"""
    factorization(I; options...)

The pairs `P => exponent` of which an [`OrderIdeal`](@ref) is the product. It is an error if it is no such product.
"""
function factorization(I::InOrder; options...)
    primes, exponents = ask((Iterator, Vector{BigInt}), :factorization, I; options...)
    return members(Prime, primes, c_options(options)) .=> exponents
end
