# Conjugacy of integer matrices, and isomorphism of ideals.

"""
    is_conjugate(A, B; options...) -> Bool

Whether `U * A == B * U` for an integer matrix `U` of determinant ±1. A matrix may also be text. A pair
that the library cannot settle throws an [`UndecidedError`](@ref). [`conjugacy`](@ref) gives `U`.

```jldoctest
julia> is_conjugate([0 -5; 1 0], [1 -6; 1 -1]), is_conjugate([0 -5; 1 0], [1 -3; 2 -1])
(true, false)
```
"""
is_conjugate(A, B; options...) =
    first(query((Bool, Nothing), :is_conjugate, c_matrix(A), c_matrix(B), c_options(options)))

"The reason for a no, and whether it rests on GRH."
function grounds(decision::Handle{kind}) where {kind}
    _, message, _ = query((Cint, String, Nothing), "$(kind)_reason", decision)
    return (reason=isempty(message) ? nothing : message, assumes_grh=query(Bool, "$(kind)_assumes_grh", decision))
end

"""
    conjugacy(A, B; options...) -> (conjugate, conjugator, reason, assumes_grh)

The answer of [`is_conjugate`](@ref) with its evidence. After a yes, `conjugator` is a `Matrix{BigInt}`
`U` with `U * A == B * U`; after a no, `reason` is a sentence. The other one is `nothing`. If `U` is too
large to write down this throws a [`LimitError`](@ref), and `is_conjugate` still answers.

```jldoctest
julia> A, B = [0 -5; 1 0], [1 -6; 1 -1];

julia> U = conjugacy(A, B).conjugator;

julia> U * A == B * U
true
```
"""
function conjugacy(A, B; keywords...)
    options = c_options(keywords)
    decision = query(Handle{:conjugacy}, :conjugacy_new, c_matrix(A), c_matrix(B), options)
    answer = query(Bool, :conjugacy_is_conjugate, decision)
    U = answer ? query(Matrix{BigInt}, :conjugacy_conjugator, decision, options) : nothing
    return (conjugate=answer, conjugator=U, grounds(decision)...)
end

"""
    is_isomorphic(I, J; options...) -> Bool

Whether `a * I == J` for some element `a`. An ideal `I` of `R` is principal if `is_isomorphic(R, I)`.
"""
is_isomorphic(I::Lattice, J::Lattice; options...) =
    query(Bool, :isomorphism_exists, combine(Handle{:isomorphism}, :isomorphism_new, I, J, options))

"""
    isomorphism(I, J; options...) -> (isomorphic, multiplier, reason, assumes_grh)

As [`conjugacy`](@ref), for ideals. The `multiplier` is the vector of the coordinates of an element `a`
with `a * I == J`.

```jldoctest
julia> R = Order("x^2 + 5");

julia> I, J = Ideal(R, "2, x + 1"), Ideal(R, "3, x + 1");

julia> isomorphism(I, J).multiplier * I == J
true
```
"""
function isomorphism(I::Lattice, J::Lattice; options...)
    decision = combine(Handle{:isomorphism}, :isomorphism_new, I, J, options)
    answer = query(Bool, :isomorphism_exists, decision)
    element() = query(Handle{:element}, :isomorphism_element, decision, c_options(options))
    return (isomorphic=answer, multiplier=answer ? element_coordinates(element()) : nothing, grounds(decision)...)
end

const MatrixClasses = List{:matrix_classes}

"""
    matrix_classes(f; constant_first = true, options...)

A list with one matrix from each conjugacy class of semisimple integer matrices with characteristic
polynomial `f`, which is given as for [`Order`](@ref). It must be square-free, or g^n with Z[x]/(g) Bass;
any other gives an [`UndecidedError`](@ref). `index(list, A)` is the position of the class of `A`.

```jldoctest
julia> list = matrix_classes("x^2 + 5")
2 conjugacy classes of matrices

julia> is_conjugate(list[index(list, [1 -3; 2 -1])], [1 -3; 2 -1])
true
```
"""
matrix_classes(f::Polynomial; constant_first::Bool=true, options...) =
    new_list(:matrix_classes, :matrix_classes_new, c_polynomial(f, constant_first), c_options(options))

Base.eltype(::Type{MatrixClasses}) = Matrix{BigInt}
Base.show(io::IO, list::MatrixClasses) =
    print(io, counted(list, "conjugacy class", "conjugacy classes"), " of matrices")

index(list::MatrixClasses, A) = query_position(:matrix_classes_index_of, list.handle, c_matrix(A), list.options)
