# Julia's numbers, matrices and text, to the library and back.

const Exact = Union{Integer,Rational}
const Polynomial = Union{AbstractString,AbstractVector}

struct Element
    handle::Handle{:element}

    # Julia's own constructor would take any argument, and then complain of a handle.
    Element(handle::Handle{:element}) = new(handle)
end

"What names an element, once its algebra is known."
const PlainElement = Union{AbstractString,Exact,AbstractVector}
const ElementValue = Union{PlainElement,Element}

refuse(expected, value) = throw(ArgumentError("expected $expected, got a $(typeof(value))"))
refuse_matrix(value) = refuse("a matrix, such as [0 -5; 1 0], or its text", value)

"Any collection will do."
listed_matrices(values) =
    applicable(iterate, values) && !(values isa Union{Number,AbstractString,AbstractMatrix{<:Number}}) ? values :
    refuse("a list of matrices", values)

function c_size(value::Integer, name)
    0 <= value <= typemax(Csize_t) || throw(ArgumentError("$name is out of range: $value"))
    return Csize_t(value)
end

function c_seconds(value::Real)
    seconds = Cdouble(value)
    # The library would read it as no limit.
    iszero(seconds) && !iszero(value) && throw(ArgumentError("time_limit is too small for a Float64"))
    return seconds
end

c_array(values::Vector) = (values, Csize_t(length(values)))

# Floating point is refused, since a large entry would have been rounded already.
exact(value::Exact) = isfinite(value) ? Rational{BigInt}(value) : throw(ArgumentError("a denominator is 0"))
exact(value) = throw(ArgumentError("expected an integer or a rational number, got $(repr(value))"))

whole(value::Integer) = BigInt(value)

function whole(value)
    isinteger(exact(value)) || throw(ArgumentError("expected an integer, got $value"))
    return BigInt(value)
end

fits_a_word(value) = value isa Integer && typemin(Int64) <= value <= typemax(Int64)

function c_integer(value)
    number = whole(value)
    fits_a_word(number) && return query(Handle{:integer}, :integer_from_int64, Int64(number))
    bytes = reverse!(hex2bytes(string(abs(number), base=16, pad=2 * ndigits(number, base=256))))
    return query(Handle{:integer}, :integer_from_bytes, number < 0, c_array(bytes)...)
end

slot(::Type{BigInt}) = slot(Handle{:integer})
take(::Type{BigInt}, pointer::Ptr{Cvoid}) =
    parse(BigInt, query(String, :integer_to_text, Handle{:integer}(pointer)))

function c_matrix(matrix::AbstractMatrix)
    if all(fits_a_word, matrix)
        words = Int64[matrix[i, j] for i in axes(matrix, 1) for j in axes(matrix, 2)]
        return query(Handle{:matrix}, :matrix_from_int64, Csize_t.(size(matrix))..., words)
    end
    entries = Handle{:integer}[c_integer(matrix[i, j]) for i in axes(matrix, 1) for j in axes(matrix, 2)]
    return query(Handle{:matrix}, :matrix_from_integers, Csize_t.(size(matrix))..., entries)
end

c_matrix(text::AbstractString) = query(Handle{:matrix}, :matrix_parse, String(text))
c_matrix(other) = refuse_matrix(other)
c_matrices(matrices) = c_array(Handle{:matrix}[c_matrix(matrix) for matrix in matrices])

slot(::Union{Type{Matrix{BigInt}},Type{Vector{BigInt}}}) = slot(Handle{:matrix})

function take(::Type{Matrix{BigInt}}, pointer::Ptr{Cvoid})
    matrix = Handle{:matrix}(pointer)
    rows, columns = Int.(query((Csize_t, Csize_t), :matrix_shape, matrix))
    words = Vector{Int64}(undef, rows * columns)
    # The call fails only if an entry does not fit.
    if Raw.matrix_to_int64(matrix, words, Csize_t(length(words))) == 0
        return BigInt[words[(i - 1) * columns + j] for i in 1:rows, j in 1:columns]
    end
    entry(i, j) = query(BigInt, :matrix_entry, matrix, Csize_t(i - 1), Csize_t(j - 1))
    return BigInt[entry(i, j) for i in 1:rows, j in 1:columns]
end

take(::Type{Vector{BigInt}}, pointer::Ptr{Cvoid}) = vec(take(Matrix{BigInt}, pointer))

c_row(list::AbstractVector) = c_matrix(permutedims(list))

rational_matrix(matrix::AbstractMatrix) = map(exact, matrix)
rational_matrix(text::AbstractString) = //(query((Matrix{BigInt}, BigInt), :matrix_parse_rational, String(text))...)
rational_matrix(other) = refuse_matrix(other)

"Rational matrices as integer matrices and one denominator."
function c_fractions(matrices)
    fractions = [over_denominator(matrix) for matrix in matrices]
    common = mapreduce(last, lcm, fractions, init=big(1))
    return Handle{:matrix}[c_matrix(entries .* (common ÷ own)) for (entries, own) in fractions], c_integer(common)
end

"A rational matrix as an integer matrix and a denominator."
function over_denominator(matrix)
    entries = rational_matrix(matrix)
    common = mapreduce(denominator, lcm, entries, init=big(1))
    return numerator.(entries .* common), common
end

over_denominator(matrix::AbstractMatrix{<:Integer}) = matrix, 1

function c_fraction(matrix)
    numerators, common = over_denominator(matrix)
    return c_matrix(numerators), c_integer(common)
end

function c_group(group)
    group in (:gl, :sl) || throw(ArgumentError("the group must be :gl or :sl, not $(repr(group))"))
    return Cint(group == :sl)
end

c_polynomial(text::AbstractString, constant_first=true) = String(text)
c_polynomial(coefficients::AbstractVector, constant_first=true) =
    query(String, :polynomial_from_coefficients, "[$(join(map(whole, coefficients), ", "))]", constant_first)
c_polynomial(other, constant_first=true) = refuse("a polynomial, as text or as a vector of coefficients", other)

c_element(order::Handle, text::AbstractString) =
    query(Handle{:element}, :element_parse, order, String(text), c_options())
c_element(order::Handle, value::Exact) =
    c_element(order, "$(numerator(value))/$(denominator(value))")
c_element(order::Handle, values::AbstractVector) =
    query(Handle{:element}, :element_new, order, c_fraction(permutedims(values))...)
function c_element(order::Handle, a::Element)
    # The library refuses to compare elements of different algebras.
    query(Bool, :element_equal, c_element(order, 0), a.handle)
    return a.handle
end
c_element(::Handle, value) = throw(ArgumentError("expected text, a rational number or coordinates, got $value"))

element_coordinates(element) = //(query((Vector{BigInt}, BigInt), :element_coordinates, element)...)

"An `Int` if the count fits one, since that is what `Base` expects of lengths and indices."
narrow(count::Integer) = count <= typemax(Int) ? Int(count) : BigInt(count)

# The library counts from 0.
c_position(position::Integer) = c_integer(big(position) - 1)
query_position(name, arguments...) = narrow(query(BigInt, name, arguments...) + 1)

function c_positions(positions::AbstractVector)
    all(position -> position isa Integer && !(position isa Bool) && position >= 1, positions) ||
        throw(ArgumentError("expected positions, which count from 1, got $positions"))
    return c_row(big.(positions) .- 1)
end
