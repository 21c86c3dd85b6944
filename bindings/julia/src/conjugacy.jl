# Conjugacy of matrices, centralisers, and isomorphism of ideals.

const Conjugacy = Handle{:conjugacy}

decide(A, B, group, ::Nothing, options) =
    query(Conjugacy, :conjugacy_in, c_group(group), c_fraction(A)..., c_fraction(B)..., options)

function decide(A, B, group, prime, options)
    c_group(group) == c_group(:gl) ||
        throw(ArgumentError("a prime decides under GL(n, Z_p), so it cannot go with group = :sl"))
    matrices = (c_fraction(A)..., c_fraction(B)...)
    prime === :all && return query(Conjugacy, :conjugacy_at_all_primes, matrices..., options)
    prime isa Integer || throw(ArgumentError("the prime must be an integer or :all, not $(repr(prime))"))
    return query(Conjugacy, :conjugacy_at_prime, c_integer(prime), matrices..., options)
end

function decide_tuples(As, Bs, group, options)
    length(listed_matrices(As)) == length(listed_matrices(Bs)) ||
        throw(ArgumentError("the tuples have different lengths, $(length(As)) and $(length(Bs))"))
    tuples = (c_fractions(As)..., c_fractions(Bs)...)
    return query(Conjugacy, :conjugacy_of_tuples, c_group(group), tuples..., Csize_t(length(As)), options)
end

"""
    is_conjugate(A, B; group = :gl, prime = nothing, options...) -> Bool

Whether `U * A == B * U` for a matrix `U` in GL(n, Z), or with `group = :sl` in SL(n, Z). The matrices have
integer or rational entries, and may also be text. [`conjugacy`](@ref) gives `U`.

With `prime = p` it decides over the p-adic integers, where `U` is an integer matrix whose determinant is prime to `p`.
With `prime = :all` it decides that for every prime, which compares the genera.

```jldoctest
julia> is_conjugate([0 -5; 1 0], [1 -6; 1 -1]), is_conjugate([0 -5; 1 0], [1 -3; 2 -1])
(true, false)

julia> is_conjugate([0 -5; 1 0], [1 -3; 2 -1]; prime = :all)
true
```
"""
is_conjugate(A, B; group=:gl, prime=nothing, options...) =
    query(Bool, :conjugacy_is_conjugate, decide(A, B, group, prime, c_options(options)))

"The reason for a no, whether it rests on GRH, and if so why."
function grounds(decision::Handle{kind}) where {kind}
    _, message, _ = query((Cint, String, Nothing), "$(kind)_reason", decision)
    found = (reason=isempty(message) ? nothing : message, assumes_grh=query(Bool, "$(kind)_assumes_grh", decision))
    return found.assumes_grh ? (; found..., grh_reason=query(String, "$(kind)_grh_reason", decision)) : found
end

"""
    conjugacy(A, B; group = :gl, prime = nothing, witness = false, options...) -> (conjugate, conjugator, reason, assumes_grh)

The answer of [`is_conjugate`](@ref) with its evidence. After a yes, `conjugator` is a `Matrix{BigInt}`
`U` with `U * A == B * U`; after a no, `reason` is a sentence. The other one is `nothing`. If `U` is too
large to write down this throws a [`LimitError`](@ref), and `is_conjugate` still answers. With `prime = :all` there is no `U`.
An answer that assumes GRH also has `grh_reason`, which says why.

`witness = true` adds a field of that name. After a no whose reason lies at a prime it is `(prime, subspace)`, and otherwise
`nothing`. The rows of `subspace` are column vectors that span a space W modulo the prime. The spaces `U * W`, for all integer
`U` with `U * A == B * U`, span a space of a smaller dimension.

```jldoctest
julia> A, B = [0 -5; 1 0], [1 -6; 1 -1];

julia> U = conjugacy(A, B).conjugator;

julia> U * A == B * U
true
```
"""
function conjugacy(A, B; group=:gl, prime=nothing, witness::Bool=false, keywords...)
    options = c_options(keywords)
    return evidence(decide(A, B, group, prime, options), options; conjugator=prime !== :all, witness=witness)
end

function evidence(decision::Conjugacy, options; conjugator::Bool, witness::Bool)
    answer = query(Bool, :conjugacy_is_conjugate, decision)
    U = answer && conjugator ? query(Matrix{BigInt}, :conjugacy_conjugator, decision, options) : nothing
    found = (conjugate=answer, conjugator=U, grounds(decision)...)
    return witness ? (; found..., witness=local_witness(decision, options)) : found
end

function local_witness(decision::Conjugacy, options)
    prime, subspace = query((Optional{BigInt}, Optional{Matrix{BigInt}}), :conjugacy_witness, decision, options)
    return prime === nothing ? nothing : (prime=prime, subspace=subspace)
end

"""
    is_simultaneously_conjugate(As, Bs; group = :gl, options...) -> Bool

As [`is_conjugate`](@ref), for one `U` with `U * As[i] == Bs[i] * U`. Each list holds matrices that commute.
If no linear combination of `As` generates their algebra, this may throw an [`UndecidedError`](@ref).

```jldoctest
julia> A, B = [1 0; 0 0], [0 0; 0 1];

julia> is_simultaneously_conjugate([A, B], [B, A]), is_simultaneously_conjugate([A, B], [A, A])
(true, false)
```
"""
is_simultaneously_conjugate(As, Bs; group=:gl, options...) =
    query(Bool, :conjugacy_is_conjugate, decide_tuples(As, Bs, group, c_options(options)))

"""
    simultaneous_conjugacy(As, Bs; group = :gl, witness = false, options...) -> (conjugate, conjugator, reason, assumes_grh)

The answer of [`is_simultaneously_conjugate`](@ref) with its evidence, as in [`conjugacy`](@ref).
"""
function simultaneous_conjugacy(As, Bs; group=:gl, witness::Bool=false, keywords...)
    options = c_options(keywords)
    return evidence(decide_tuples(As, Bs, group, options), options; conjugator=true, witness=witness)
end

"""
    classify(matrices; group = :gl, conjugators = false, options...) -> (classes, conjugators, assumes_grh)

Sorts matrices into their conjugacy classes, far more quickly than [`is_conjugate`](@ref) on pairs would.
`classes[i]` is the class of matrix `i`, and classes are numbered from 1 by their first appearance. `conjugators` is
`nothing` unless it is asked for. Then it has for each matrix `A` a `U` with `U * A == B * U`, where `B` is the first
matrix of its class. `assumes_grh` says whether it rests on GRH that the classes differ.

```jldoctest
julia> classify([[0 -5; 1 0], [1 -3; 2 -1], [1 -6; 1 -1]]).classes == [1, 2, 1]
true
```
"""
function classify(matrices; group=:gl, conjugators::Bool=false, keywords...)
    options = c_options(keywords)
    fractions = vec([over_denominator(matrix) for matrix in listed_matrices(matrices)])
    arguments = (c_group(group), c_matrices(map(first, fractions))..., c_row(map(last, fractions)), options)
    classes, iterator, assumes_grh =
        query((Vector{BigInt}, conjugators ? Iterator : Nothing, Bool), :classify, arguments...)
    return (classes=Int.(classes) .+ 1,
            conjugators=conjugators ? members(Matrix{BigInt}, iterator, options) : nothing,
            assumes_grh=assumes_grh)
end

"""
    centralizer(A; group = :gl, options...) -> (generators, complete, index_bound, assumes_grh)

Matrices in GL(n, Z), or with `group = :sl` in SL(n, Z), that commute with a rational matrix. Modulo every
integer they generate the image of the centraliser, and if `complete` they are known to generate all of it.
`index_bound` is a multiple of the index of their group, or `nothing` if that is not known to be finite.

```jldoctest
julia> found = centralizer([0 -1; 1 0]);

julia> found.complete, only(found.generators)^2 == [-1 0; 0 -1]
(true, true)
```
"""
function centralizer(A; group=:gl, keywords...)
    options = c_options(keywords)
    found = query(Handle{:centralizer}, :centralizer_new, c_group(group), first(c_fraction(A)), options)
    return (generators=members(Matrix{BigInt}, query(Iterator, :centralizer_generators, found), options),
            complete=query(Bool, :centralizer_is_complete, found),
            index_bound=query(Optional{BigInt}, :centralizer_index_bound, found),
            assumes_grh=query(Bool, :centralizer_assumes_grh, found))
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
