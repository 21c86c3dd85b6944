# Automorphisms and projections of an algebra.

const Homomorphism = Computed{:homomorphism}

function homomorphism(name, R::Order, arguments, c_arguments; keywords...)
    options = c_options(keywords)
    handle = query(Handle{:homomorphism}, "order_$name", R.handle, c_arguments..., options)
    return Computed(handle, options, R, name, (R, arguments...))
end

"""
    automorphism(R, image; options...)

The automorphism of the algebra of an order that takes x to `image`. Call it on an element, an ideal, an order or a
class. An [`OrderIdeal`](@ref) goes to an ideal of the image of its order. A class stays in its monoid or group, so the
map must take that order to itself.

```jldoctest
julia> automorphism(Order("x^2 - x + 6"), "1 - x")("2x + 1")
-2x + 3
```
"""
automorphism(R::Order, image; options...) = homomorphism(:automorphism, R, (R(image),), (R(image).handle,); options...)

"""
    complex_conjugation(R; options...)

Complex conjugation on the algebra of an order, as an [`automorphism`](@ref). Each field must be CM or totally real.

```jldoctest
julia> M = ideal_class_monoid("x^2 + 14");

julia> complex_conjugation(Order(M)).(M) == inv.(M)
true
```
"""
complex_conjugation(R::Order; options...) = homomorphism(:complex_conjugation, R, (), (); options...)

"""
    projection(R, positions; options...)

The projection of the algebra of an order onto some of its [`fields`](@ref). It takes x to x, and is called as an
[`automorphism`](@ref) is.

```jldoctest
julia> R = Order("(x - 1)(x^2 + 4)");

julia> projection(R, [2])(R) == Order("x^2 + 4")
true
```
"""
projection(R::Order, positions::AbstractVector; options...) =
    homomorphism(:projection, R, (collect(positions),), (c_positions(positions),); options...)

(map::Homomorphism)(a::ElementValue) = ask(Element, :element, map, c_element(map.order.handle, a))
(map::Homomorphism)(I::Ideal) = ask(Ideal, :ideal, map, I.handle)
(map::Homomorphism)(R::Order) = ask(Order, :order, map, R.handle)
(map::Homomorphism)(I::OrderIdeal) = ask(OrderIdeal, :order_ideal, map, I.handle)

function (map::Homomorphism)(P::Prime)
    image = map(OrderIdeal(c_order_ideal(P)))
    # A projection may take a prime to the whole ring.
    return is_prime(image) ? Prime(image) : image
end

function (map::Homomorphism)(class::Class)
    R = Order(class.parent)
    map(R) == R || throw(ArgumentError("the map does not take the order to itself, so it does not act on the classes"))
    return class.parent(map(representative(class)))
end

# Elements of different algebras are never equal.
key(map::Homomorphism) = (map.order(1), query((Matrix{BigInt}, BigInt), :homomorphism_matrix, map.handle))

function Base.show(io::IO, map::Homomorphism)
    map.name == :complex_conjugation && return print(io, "Complex conjugation")
    map.name == :automorphism && return print(io, "Automorphism with x -> ", map.arguments[2])
    print(io, "Projection onto the fields ", join(map.arguments[2], ", "))
end
