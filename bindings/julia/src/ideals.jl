# Fractional ideals and their arithmetic.

"""
    Ideal(R, generators; options...)

The fractional ideal of the order `R` with these generators: text such as `"2, x + 1"` or `"(2, 1 + sqrt(-5))^2"`,
or a vector of elements (see [`Order`](@ref)).

Ideals and orders have `+`, `*`, `/`, `^`, `inv`, `∩`, `==`, `⊆`, and for an element `a`, `a * I`, `I / a`
and `a in I`. `I^0` is the multiplicator ring, and only an ideal that is invertible there has an inverse.
Where that ring is larger than `R`, such answers log a warning. [`OrderIdeal`](@ref) gives those of the textbooks.

```jldoctest
julia> R = Order("x^2 + 5");

julia> I = Ideal(R, "2, x + 1")
Ideal with basis 2, x + 1

julia> I^2 == 2R, "x - 1" in I, I ⊆ R
(true, true, true)
```
"""
struct Ideal <: Lattice
    handle::Handle{:ideal}
    # The order that it was made from, if that is known. It serves only for warnings.
    origin::Union{Order,Nothing}

    Ideal(handle::Handle{:ideal}, origin::Union{Order,Nothing}) = new(handle, origin)
end

Ideal(handle::Handle{:ideal}) = Ideal(handle, nothing)

origin(I::Ideal) = I.origin
origin(::Lattice) = nothing

"The result of an operation on `I`, with what `I` knows of its order."
like(I::Lattice, result::Ideal) = Ideal(result.handle, origin(I))
from_order(R::Order, I::Ideal) = Ideal(I.handle, R)

"The order to which a question about `I` refers if none is named."
default_ring(I::Lattice) = multiplicator_ring(I)

"Warns if an answer about `I` refers to a `ring` that is not the order that `I` came from. Returns the ring."
function warn_of_larger_ring(I::Lattice, ring::Order, subject)
    if origin(I) !== nothing && ring != origin(I)
        @warn "$subject refers to the multiplicator ring of the ideal, which is larger than the order R that it " *
              "came from; OrderIdeal(R, I) answers for R" _id = Symbol(subject) maxlog = 1
    end
    return ring
end

slot(::Type{Ideal}) = slot(Handle{:ideal})
take(::Type{Ideal}, pointer::Ptr{Cvoid}) = Ideal(Handle{:ideal}(pointer))

c_ideal(I::Ideal) = I.handle
c_ideal(R::Order) = query(Handle{:ideal}, :order_as_ideal, R.handle)

# An order names the algebra in which the library reads an element.
c_element(I::Lattice, element::ElementValue) = c_element(multiplicator_ring(I).handle, element)

Ideal(R::Order, generators::AbstractString; options...) =
    from_order(R, query(Ideal, :ideal_parse, R.handle, String(generators), c_options(options)))

function Ideal(R::Order, generators::AbstractVector; options...)
    rows = [permutedims(element_coordinates(c_element(R.handle, element))) for element in generators]
    matrix = reduce(vcat, rows, init=zeros(Rational{BigInt}, 0, degree(R)))
    return from_order(R, query(Ideal, :ideal_from_generators, R.handle, c_fraction(matrix)..., c_options(options)))
end

Base.show(io::IO, I::Ideal) = print(io, "Ideal with basis ", query(String, :ideal_to_text, I.handle))

"""
    ideal_from_basis(R, rows; options...)

The lattice that the rows of a rational matrix span over Z, in the algebra of the order `R`.
"""
ideal_from_basis(R::Order, rows::AbstractMatrix; options...) =
    query(Ideal, :ideal_from_basis, R.handle, c_fraction(rows)..., c_options(options))

"""
    basis_matrix(I)

The Hermite basis of an ideal or order: a lower triangular rational matrix with an element in each row.

```jldoctest
julia> basis_matrix(maximal_order(Order("x^2 + 3"))) == [1 0; 1//2 1//2]
true
```
"""
basis_matrix(I::Lattice) = //(query((Matrix{BigInt}, BigInt), :ideal_basis, c_ideal(I))...)

"""
    ideal_from_matrix(A; options...)

A lattice with a basis w for which x w = A w. The minimal polynomial of `A` must be square-free.
"""
ideal_from_matrix(A; options...) =
    first(query((Ideal, Nothing), :ideal_from_matrix, c_matrix(A), c_options(options)))

"""
    ideal_to_matrix(I; options...)

The matrix A with x w = A w, for the Hermite basis w of `I`.

```jldoctest
julia> A = [1 -3; 2 -1];

julia> is_conjugate(ideal_to_matrix(ideal_from_matrix(A)), A)
true
```
"""
ideal_to_matrix(I::Lattice; options...) = query(Matrix{BigInt}, :ideal_to_matrix, c_ideal(I), c_options(options))

combine(T, name, I, J, options=()) = query(T, name, c_ideal(I), c_ideal(J), c_options(options))

"The sum, product, intersection or colon."
function derived(name, I::Lattice, J::Lattice, options)
    result = combine(Ideal, "ideal_$name", I, J, options)
    # A product with an overorder, say, is meant as an ideal of that.
    return origin(I) in (J, origin(J)) ? like(I, result) : result
end

Base.:+(I::Lattice, J::Lattice) = derived(:sum, I, J, ())
Base.:*(I::Lattice, J::Lattice) = derived(:product, I, J, ())
Base.intersect(I::Lattice, J::Lattice) = derived(:intersection, I, J, ())
Base.issubset(I::Lattice, J::Lattice) = combine(Bool, :ideal_contains, J, I)
Base.:*(a::ElementValue, I::Lattice) = like(I, query(Ideal, :ideal_scaled, c_ideal(I), c_element(I, a), c_options()))
Base.:*(I::Lattice, a::ElementValue) = a * I
Base.in(a::ElementValue, I::Lattice) = query(Bool, :ideal_contains_element, c_ideal(I), c_element(I, a), c_options())
# This refuses it. Otherwise `Base` would try to iterate over the ideal.
Base.in(a::AbstractFloat, I::Lattice) = exact(a) in I
Base.inv(I::Lattice) = I^big(-1)
Base.:/(I::Union{Lattice,ElementValue}, J::Lattice) = I * inv(J)
Base.:/(I::Lattice, a::ElementValue) =
    element_coordinates(query(Handle{:element}, :element_inverse, c_element(I, a), c_options())) * I
Base.hash(I::Lattice, seed::UInt) = hash(basis_matrix(I), seed)

function Base.:^(I::Lattice, exponent::Integer)
    power = query(Ideal, :ideal_power, c_ideal(I), c_integer(exponent), c_options())
    if exponent <= 0 && origin(I) !== nothing
        warn_of_larger_ring(I, default_ring(I), "this power")
    end
    return like(I, power)
end

function Base.:(==)(I::Lattice, J::Lattice)
    # The library refuses to compare across algebras, but a `Set` may mix them.
    return something(unless_refused(() -> query(Bool, :ideal_equal, c_ideal(I), c_ideal(J))), false)
end

"""
    colon(I, J; options...)

The ideal (I : J) of the elements a with aJ ⊆ I.
"""
colon(I::Lattice, J::Lattice; options...) = derived(:colon, I, J, options)

"""
    index(I, J; options...)

The index [I : J], as a rational number. It is whole if J ⊆ I.
"""
index(I::Lattice, J::Lattice; options...) = //(combine((BigInt, BigInt), :ideal_index, I, J, options)...)

"""
    norm(I, R = multiplicator_ring(I); options...)

The index [R : I] of an ideal, as a rational number.

```jldoctest
julia> R = Order("x^2 + 3");

julia> norm(conductor(R), R), norm(conductor(R), maximal_order(R))
(2//1, 4//1)
```
"""
norm(I::Lattice, R::Order=warn_of_larger_ring(I, default_ring(I), "the norm"); options...) = index(R, I; options...)

"""
    generators(I, R = multiplicator_ring(I); options...)

A few elements that generate an ideal over the order `R`.
"""
function generators(I::Lattice, R::Order=warn_of_larger_ring(I, default_ring(I), "the list of generators"); options...)
    rows = //(query((Matrix{BigInt}, BigInt), :ideal_generators, c_ideal(I), R.handle, c_options(options))...)
    return [rows[i, :] for i in axes(rows, 1)]
end

"""
    integral_representative(I, R = multiplicator_ring(I); options...)

The ideal dI, for the least positive integer d that takes `I` into the order `R`.
"""
integral_representative(I::Lattice, R::Order; options...) =
    like(I, query(Ideal, :ideal_integral, c_ideal(I), R.handle, c_options(options)))

function integral_representative(I::Lattice; options...)
    ring = default_ring(I)
    integral = integral_representative(I, ring; options...)
    origin(I) === nothing || integral ⊆ origin(I) || warn_of_larger_ring(I, ring, "being integral")
    return integral
end

"""
    trace_dual(I; options...)

The ideal of the elements a with Tr(aI) ⊆ Z.
"""
trace_dual(I::Lattice; options...) = like(I, query(Ideal, :ideal_trace_dual, c_ideal(I), c_options(options)))

"""
    multiplicator_ring(I; options...)

The order (I : I).
"""
multiplicator_ring(I::Lattice; options...) =
    query(Order, :ideal_multiplicator_ring, c_ideal(I), c_options(options))

"""
    is_invertible(I, R = multiplicator_ring(I); options...)

Whether I (R : I) = R, for an ideal `I` of the order `R`.

```jldoctest
julia> R = Order("x^2 + 3");

julia> is_invertible(conductor(R), R), is_invertible(conductor(R), maximal_order(R))
(false, true)
```
"""
is_invertible(I::Lattice, R::Order; options...) =
    query(Bool, :ideal_is_invertible, c_ideal(I), R.handle, c_options(options))

function is_invertible(I::Lattice; options...)
    ring = default_ring(I)
    answer = is_invertible(I, ring; options...)
    answer && warn_of_larger_ring(I, ring, "being invertible")
    return answer
end

"""
    is_weakly_equivalent(I, J; options...)

Whether two ideals are isomorphic at every prime.
"""
is_weakly_equivalent(I::Lattice, J::Lattice; options...) =
    combine(Bool, :ideal_is_weakly_equivalent, I, J, options)
