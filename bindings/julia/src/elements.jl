# Elements of an algebra, as objects.

"""
    Element(R, value)
    R(value)

An element of the algebra of the order `R`, from text, a rational number or a vector of coordinates. It need not lie
in `R`. It has `+`, `-`, `*`, `/`, `^`, `inv` and `==`, also with any of those values, and goes wherever an element is
asked for. See also [`coordinates`](@ref), `norm`, [`trace`](@ref) and [`embeddings`](@ref).

```jldoctest
julia> a = Order("x^2 + 5")("x + 1");

julia> a^2 - 2a, 6 / a, norm(a)
(-6, -x + 1, 6//1)
```
"""
Element(R::Order, value) = Element(c_element(R.handle, value))
(R::Order)(value) = Element(R, value)

slot(::Type{Element}) = slot(Handle{:element})
take(::Type{Element}, pointer::Ptr{Cvoid}) = Element(Handle{:element}(pointer))

"An order that names the algebra of an element."
standard_order(a::Element) = query(Order, :element_standard_order, a.handle)

Base.show(io::IO, a::Element) = print(io, query(String, :element_to_text, a.handle))
Base.broadcastable(a::Element) = Ref(a)

for (operator, name) in [(:+, :element_sum), (:-, :element_difference), (:*, :element_product), (:/, :element_quotient)]
    @eval begin
        Base.$operator(a::Element, b::Element) = query(Element, $(QuoteNode(name)), a.handle, b.handle, c_options())
        Base.$operator(a::Element, b::PlainElement) = $operator(a, standard_order(a)(b))
        Base.$operator(a::PlainElement, b::Element) = $operator(standard_order(b)(a), b)
    end
end

Base.:-(a::Element) = 0 - a
Base.:^(a::Element, exponent::Integer) = query(Element, :element_power, a.handle, c_integer(exponent), c_options())
Base.inv(a::Element) = query(Element, :element_inverse, a.handle, c_options())
Base.zero(a::Element) = standard_order(a)(0)
Base.one(a::Element) = standard_order(a)(1)

Base.:(==)(a::Element, b::Element) =
    something(unless_refused(() -> query(Bool, :element_equal, a.handle, b.handle)), false)
Base.:(==)(a::Element, b::PlainElement) = something(unless_refused(() -> a == standard_order(a)(b)), false)
Base.:(==)(a::PlainElement, b::Element) = b == a

function Base.hash(a::Element, seed::UInt)
    # One that equals a rational number must have the hash of that.
    mean = trace(a) // length(coordinates(a))
    return hash(a == mean ? mean : coordinates(a), seed)
end

"""
    coordinates(a::Element)

The coordinates of an element. In Q[x]/(f) they are the coefficients of 1, x, x^2, ...
"""
coordinates(a::Element) = element_coordinates(a.handle)

norm(a::Element; options...) = //(query((BigInt, BigInt), :element_norm, a.handle, c_options(options))...)

"""
    trace(a; options...)

The trace of multiplication by an element. `norm(a)` is the determinant.
"""
trace(a::Element; options...) = //(query((BigInt, BigInt), :element_trace, a.handle, c_options(options))...)

"""
    characteristic_polynomial(a; options...)

The coefficients of the characteristic polynomial of an element, the constant term first. `minimal_polynomial(a)`
gives those of the minimal one.
"""
characteristic_polynomial(a::Element; options...) =
    //(query((Vector{BigInt}, BigInt), :element_characteristic_polynomial, a.handle, c_options(options))...)

minimal_polynomial(a::Element; options...) =
    //(query((Vector{BigInt}, BigInt), :element_minimal_polynomial, a.handle, c_options(options))...)

"""
    is_zero_divisor(a; options...)

Whether an element is 0 in some field of its algebra.
"""
is_zero_divisor(a::Element; options...) = query(Bool, :element_is_zero_divisor, a.handle, c_options(options))

"""
    is_unit(R, a; options...)

Whether an element and its inverse both lie in the order `R`.
"""
is_unit(R::Order, a; options...) = query(Bool, :order_is_unit, R.handle, c_element(R.handle, a), c_options(options))

"""
    components(a; options...)

The image of an element in each of the [`fields`](@ref), as an element of that field.
"""
components(a::Element; options...) = collected(Element, :element_components, a.handle; options...)

"""
    idempotents(R; options...)

For each of the [`fields`](@ref) of the algebra of `R`, the element that is 1 there and 0 in the others.
"""
idempotents(R::Order; options...) = collected(Element, :order_idempotents, R.handle; options...)

"What to ask of the library for a `Float64`, which gets some more bits before it is rounded."
const FLOAT_BITS = precision(Float64) + 32

"""
    embeddings(a; options...)
    embeddings(a, bits; options...)

The images of an element under all embeddings in C, as `ComplexF64` or with this many bits. They are sorted by the
image of x, by real part and then by imaginary part, but the real ones come first.

```jldoctest
julia> embeddings(Order("x^2 + 4")("x + 1")) == [1 - 2im, 1 + 2im]
true
```
"""
embeddings(a::Element; options...) = ComplexF64.(embeddings(a, FLOAT_BITS; options...))

function embeddings(a::Element, bits::Integer; options...)
    parts = //(query((Matrix{BigInt}, BigInt), :element_embeddings, a.handle, c_size(bits, "bits"), c_options(options))...)
    return [complex(BigFloat.(row, precision=bits)...) for row in eachrow(parts)]
end

"""
    real_place_count(R; options...)

The number of real [`embeddings`](@ref) of the algebra of an order.
"""
real_place_count(R::Order; options...) = Int(query(Csize_t, :order_real_place_count, R.handle, c_options(options)))
