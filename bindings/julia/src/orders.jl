# Orders in étale algebras over Q.

abstract type Lattice end

Base.broadcastable(lattice::Lattice) = Ref(lattice)

"""
    Order(f, generators = "x"; constant_first = true, options...)
    Order(f, elements; constant_first = true, options...)
    Order(R::Order, elements; options...)

The order Z[x]/(f), or the one with other ring generators, for a monic square-free `f`. With generators `f`
need not be monic. The other forms give the order that a vector of `elements` generates, in Q[x]/(f) or in
the algebra of `R`.

`f` is text, which may also name a ring such as `"Z[2i]"`,
or a vector of coefficients with the **constant term first** (last with `constant_first = false`).
An element is an [`Element`](@ref), text, a rational number, or its coordinates,
which in Q[x]/(f) are the coefficients of 1, x, x^2, ... An order also serves as its own unit ideal.

```jldoctest
julia> R = Order([3, 0, 1])
Order with basis 1, x

julia> Order("x^2 + 3", "(x + 1)/2") == Order(R, [[1//2, 1//2]]) == maximal_order(R)
true

julia> index(Order("Z[sqrt(2), sqrt(3)]"))
2
```
"""
struct Order <: Lattice
    handle::Handle{:order}

    Order(handle::Handle{:order}) = new(handle)
end

slot(::Type{Order}) = slot(Handle{:order})
take(::Type{Order}, pointer::Ptr{Cvoid}) = Order(Handle{:order}(pointer))

Order(f::Polynomial, generators::AbstractString="x"; constant_first::Bool=true, options...) =
    query(Order, :order_from_generators, c_polynomial(f, constant_first), String(generators), c_options(options))

function Order(f::Polynomial, elements::AbstractVector; constant_first::Bool=true, options...)
    return Order(scaled_order([f]; constant_first, options...), elements; options...)
end

"As `order_from_fields`, with an integral multiple of x in place of x if the polynomials are not monic."
scaled_order(polynomials; constant_first::Bool=true, options...) =
    product_order(:order_scaled, polynomials, constant_first, options)

function product_order(name, polynomials, constant_first, options)
    texts = String[c_polynomial(f, constant_first) for f in polynomials]
    return query(Order, name, c_array(texts)..., c_options(options))
end

function Order(R::Order, elements::AbstractVector; options...)
    handles = Handle{:element}[c_element(R.handle, element) for element in elements]
    return query(Order, :order_from_elements, R.handle, c_array(handles)..., c_options(options))
end

"The order, which a polynomial may stand for, and the options, from the arguments of a computation."
function order_and_options(f::Polynomial; constant_first::Bool=true, options...)
    return Order(f; constant_first=constant_first, options...), c_options(options)
end
order_and_options(R::Order; constant_first::Bool=true, options...) = R, c_options(options)

Base.show(io::IO, R::Order) = print(io, "Order with basis ", query(String, :order_to_text, R.handle))

"""
    order_from_lmfdb(label; options...)

The order Z[x, q/x] of the isogeny class of abelian varieties with this LMFDB label.

```jldoctest
julia> defining_polynomial(order_from_lmfdb("2.5.a_g")) == [25, 0, 6, 0, 1]
true
```
"""
order_from_lmfdb(label::AbstractString; options...) =
    query(Order, :order_from_lmfdb, String(label), c_options(options))

"""
    order_from_fields(polynomials; constant_first = true, options...)

The product of the rings Z[x]/(f). The polynomials may repeat.

```jldoctest
julia> degree(order_from_fields(["x^2 + 5", "x^2 + 5"]))
4
```
"""
order_from_fields(polynomials::AbstractVector; constant_first::Bool=true, options...) =
    product_order(:order_from_fields, polynomials, constant_first, options)

"""
    order_from_table(table; options...)

The ring in which row `j` of the matrix `table[i]` is the product of basis elements `i` and `j`.

```jldoctest
julia> discriminant(order_from_table([[1 0; 0 1], [0 1; -5 0]]))
-20
```
"""
order_from_table(table::AbstractVector; options...) =
    query(Order, :order_from_table, c_matrices(table)..., c_options(options))

"""
    order_from_matrices(matrices; options...) -> (order, basis)

The ring that commuting semisimple matrices generate, and the matrices that its coordinates refer to.

```jldoctest
julia> R, basis = order_from_matrices([[0 -5; 1 0]]);

julia> discriminant(R), length(basis)
(-20, 2)
```
"""
function order_from_matrices(matrices::AbstractVector; options...)
    R, basis = query((Order, Iterator), :order_from_matrices, c_matrices(matrices)..., c_options(options))
    return (order=R, basis=members(Matrix{BigInt}, basis, c_options(options)))
end

"""
    degree(R)

The rank of an order over Z.
"""
degree(R::Order) = Int(query(Csize_t, :order_degree, R.handle))

"""
    defining_polynomial(R)

The coefficients of f, the constant term first, for an order in Q[x]/(f).
"""
defining_polynomial(R::Order) = query(Vector{BigInt}, :order_polynomial, R.handle)

"""
    fields(R; options...)

The coefficients of an irreducible polynomial for each number field of the algebra of an order, in the
order in which [`module_classes`](@ref) takes ranks.
"""
fields(R::Order; options...) = vec.(collected(Matrix{BigInt}, :order_fields, R.handle; options...))

for (name, T, meaning) in [
    (:discriminant, BigInt, "The determinant of the trace form on a basis of an order."),
    (:maximal_order, Order, "The maximal order O of the algebra of `R`."),
    (:index, BigInt, "The index [O : R] of an order in the maximal order."),
    (:is_gorenstein, Bool, "Whether the trace dual of an order is invertible."),
    (:is_bass, Bool, "Whether every overorder is Gorenstein."),
]
    @eval @doc $("    $name(R; options...)\n\n$meaning") $name(R::Order; options...) =
        query($T, $("order_$name"), R.handle, c_options(options))
end

"""
    cohen_macaulay_type(R; options...)

The largest number of generators that the trace dual needs at a prime of `R`.
"""
cohen_macaulay_type(R::Order; options...) =
    Int(query(Csize_t, :order_cohen_macaulay_type, R.handle, c_options(options)))

"""
    conductor(R; options...)

The ideal (R : O), where O is the maximal order.

```jldoctest
julia> conductor(Order("x^2 + 3"))
Ideal with basis 2, x + 1
```
"""
conductor(R::Order; options...) = from_order(R, query(Ideal, :order_conductor, R.handle, c_options(options)))

"""
    singular_primes(R; options...)

The vector of the maximal ideals of `R` that contain its conductor.
"""
singular_primes(R::Order; options...) = from_order.(R, collected(Ideal, :order_singular_primes, R.handle; options...))
