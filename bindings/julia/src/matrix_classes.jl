# Lists of conjugacy classes.

const MatrixClasses = List{:matrix_classes}

"""
    matrix_classes(f, generators = "x"; group = :gl, constant_first = true, options...)

A list with one matrix from each conjugacy class of **semisimple** integer matrices with characteristic
polynomial `f`, which is given as for [`Order`](@ref). If a factor repeats, the other matrices form infinitely
many classes, which are left out. `generators`, such as `"x, 3/x"`, keeps the matrices that make them integral.
`index(list, A)` is the position of the class of `A`.

```jldoctest
julia> list = matrix_classes("x^2 + 5")
2 conjugacy classes of matrices

julia> is_conjugate(list[index(list, [1 -3; 2 -1])], [1 -3; 2 -1])
true

julia> matrix_classes("(x^2 + 1)^2", group = :sl)
2 conjugacy classes under SL(n, Z) of semisimple matrices
```
"""
function matrix_classes(f::Polynomial, generators::AbstractString="x"; group=:gl, constant_first::Bool=true,
                        keywords...)
    options, texts = c_options(keywords), (c_polynomial(f, constant_first), String(generators))
    handle = query(Handle{:matrix_classes}, :matrix_classes_over, c_group(group), texts..., options)
    return List(handle, options, texts..., group)
end

Base.eltype(::Type{MatrixClasses}) = Matrix{BigInt}

function Base.show(io::IO, list::MatrixClasses)
    print(io, counted(list, "conjugacy class", "conjugacy classes"))
    last(list.definition) == :sl && print(io, " under SL(n, Z)")
    print(io, is_semisimple_only(list) ? " of semisimple matrices" : " of matrices")
end

Order(::MatrixClasses) = throw(ArgumentError("a list of matrix classes comes from a polynomial, not from an order"))
index(list::MatrixClasses, A) = query_position(:matrix_classes_index_of, list.handle, c_matrix(A), list.options)

"""
    is_semisimple_only(list)

Whether a factor of the characteristic polynomial repeats, so that a list of [`matrix_classes`](@ref) leaves
out the matrices that are not semisimple.
"""
is_semisimple_only(list::MatrixClasses) = query(Bool, :matrix_classes_is_semisimple_only, list.handle)

"""
    minimal_polynomial(list)

The coefficients of the minimal polynomial of a list of [`matrix_classes`](@ref), the constant term first.
"""
minimal_polynomial(list::MatrixClasses) = query(Vector{BigInt}, :matrix_classes_minimal_polynomial, list.handle)
