# Isogeny classes of abelian varieties over finite fields, and their counts.

const IsogenyClass = List{:isogeny_class}

"""
    isogeny_class(f; cm_type = nothing, constant_first = true, options...)

The list `C` of the abelian varieties over F_q with an LMFDB label, or with the characteristic polynomial of
Frobenius `f`, in the order of their labels. A polynomial that belongs to no variety is refused. So is one with a
repeated factor, unless it is ordinary, or over a prime field without a real root.

`Order(C)` is Z[x, q/x]. If the class [`has_ideals`](@ref), then `ideal_class_monoid(C)` has the ideal classes of that
order, which are the varieties. Otherwise the list has a length and [`variety_counts`](@ref), but its members throw an
[`UndecidedError`](@ref). CM types, duals and polarisations also need an ordinary class.

```jldoctest
julia> C = isogeny_class("x^4 + 6x^2 + 25")
Isogeny class 2.5.a_g with 29 varieties

julia> sum(length ∘ polarizations, C)
12
```
"""
function isogeny_class(f::Polynomial; cm_type::Union{AbstractVector,Nothing}=nothing, constant_first::Bool=true,
                       keywords...)
    options = c_options(keywords)
    C = List(query(Handle{:isogeny_class}, :isogeny_class_new, c_polynomial(f, constant_first), options), options)
    return cm_type === nothing ? C : with_cm_type(C, cm_type)
end

Base.show(io::IO, C::IsogenyClass) =
    print(io, "Isogeny class ", label(C), " with ", counted(C, "variety", "varieties"))

signs(C::IsogenyClass) = is_ordinary(C) && has_ideals(C) ? cm_type(C) : nothing

Base.:(==)(first::IsogenyClass, second::IsogenyClass) = label(first) == label(second) && signs(first) == signs(second)
Base.hash(C::IsogenyClass, seed::UInt) = hash(label(C), seed)

Order(C::IsogenyClass) = query(Order, :isogeny_class_order, C.handle)
ideal_class_monoid(C::IsogenyClass) = part(C, :monoid)

for (name, entry, T, meaning) in [
    (:label, :label, String, "The LMFDB's label of an isogeny class."),
    (:weil_polynomial, :weil_polynomial, Vector{BigInt},
     "The coefficients of the characteristic polynomial of Frobenius, the constant term first."),
    (:field_size, :q, BigInt, "The size q of the field of an isogeny class."),
    (:is_ordinary, :is_ordinary, Bool, "Whether the varieties of an isogeny class are ordinary."),
    (:is_square_free, :is_square_free, Bool, "Whether the Weil polynomial of an isogeny class has no repeated factor."),
    (:has_ideals, :has_ideals, Bool,
     "Whether the varieties are ideal classes: the class is square-free, and ordinary or over a prime field."),
]
    @eval @doc $("    $name(C)\n\n$meaning") $name(C::IsogenyClass) = query($T, $("isogeny_class_$entry"), C.handle)
end

"""
    dimension(C)

The dimension of the varieties of an isogeny class.
"""
dimension(C::IsogenyClass) = Int(query(Csize_t, :isogeny_class_dimension, C.handle))

"""
    module_classes(C)

The varieties of an isogeny class that is ordinary or over a prime field, as modules over Z[x, q/x]. Their ranks are the
multiplicities of the factors of the Weil polynomial.

```jldoctest
julia> module_classes(isogeny_class("(x^2 + 11)^2"))
5 classes of modules
```
"""
module_classes(C::IsogenyClass) =
    List(query(Handle{:module_classes}, :isogeny_class_modules, C.handle), C.options, Order(C), C)

"""
    endomorphism_rings(C)

The endomorphism rings of the varieties of a square-free isogeny class. The maximal order is the last.
"""
endomorphism_rings(C::IsogenyClass) =
    members(Order, query(Iterator, :isogeny_class_endomorphism_rings, C.handle, C.options), C.options)

"""
    cm_types(C)

The valid CM types of an isogeny class, from the greatest down. Each has a sign for each root above the real
axis, from left to right: 1 takes that root, and -1 its conjugate.
"""
cm_types(C::IsogenyClass) =
    [Int.(row) for row in eachrow(query(Matrix{BigInt}, :isogeny_class_cm_types, C.handle, C.options))]

"""
    cm_type(C)

The type on which polarisations are positive: the one that was chosen, or else the first of [`cm_types`](@ref).
"""
cm_type(C::IsogenyClass) = Int.(query(Vector{BigInt}, :isogeny_class_cm_type, C.handle, C.options))

"""
    with_cm_type(C, signs)

The same class with another of its [`cm_types`](@ref). The counts stay, but other varieties may be polarised.
"""
with_cm_type(C::IsogenyClass, signs::AbstractVector) =
    List(query(Handle{:isogeny_class}, :isogeny_class_with_cm_type, C.handle, c_row(signs), C.options), C.options)

"""
    variety_counts(C; degree = 1, extension = 1, ring = nothing)

A named tuple of counts for an isogeny class, or for its varieties with one endomorphism `ring`. Nothing is listed.

  - `classes`, `endomorphism_rings`: the numbers of varieties and of their rings;
  - `point_groups`: a pair `invariants => varieties` for each group of points over F_(q^extension);
  - `self_dual`: the varieties that are isomorphic to their duals;
  - `polarizable`: those with a polarisation of the `degree`, where 1 means principal;
  - `polarizations`: the pairs of a variety and such a polarisation;
  - `automorphism_orders`: a pair `order => polarizations` for each order of their groups.

What the theory does not give is `nothing`: duals and polarisations unless the class is ordinary, and all but `classes`
unless it is square-free.
"""
function variety_counts(C::IsogenyClass; degree::Integer=1, extension::Integer=1, ring::Union{Order,Nothing}=nothing)
    counts = c_counts(C, ring, degree, extension)
    count(name) = query(Optional{BigInt}, "variety_counts_$name", counts)
    orders = query(Optional{Matrix{BigInt}}, :variety_counts_automorphism_orders, counts)
    function point_groups()
        lists = members(Matrix{BigInt}, query(Iterator, :variety_counts_point_groups, counts), C.options)
        return [list[2:end] => list[1] for list in lists]
    end

    is_known = is_square_free(C)
    return (classes=count(:classes), endomorphism_rings=is_known ? count(:endomorphism_rings) : nothing,
            point_groups=is_known ? point_groups() : nothing,
            self_dual=count(:self_dual), polarizable=count(:polarizable), polarizations=count(:polarizations),
            automorphism_orders=orders === nothing ? nothing : row_pairs(orders))
end

c_counts(C, ring, degree, extension) =
    query(Handle{:variety_counts}, :isogeny_class_counts, C.handle, ring === nothing ? Null() : ring.handle,
          c_integer(degree), c_size(extension, "the extension"), C.options)

row_pairs(rows) = Pair.(rows[:, 1], rows[:, 2])

"""
    a_numbers(C; ring = nothing)

A pair `a-number => varieties` for each a-number in a square-free isogeny class, or among its varieties with one
endomorphism `ring`.

```jldoctest
julia> a_numbers(isogeny_class("2.4.a_e")) == [1 => 8, 2 => 8]
true
```
"""
a_numbers(C::IsogenyClass; ring::Union{Order,Nothing}=nothing) =
    row_pairs(query(Matrix{BigInt}, :variety_counts_a_numbers, c_counts(C, ring, 1, 1)))

"""
    mass(C; degree = 1, ring = nothing)

The sum of 1 / (the number of automorphisms) over the polarised varieties of an ordinary square-free class, or over
those with one endomorphism `ring`.
"""
mass(C::IsogenyClass; degree::Integer=1, ring::Union{Order,Nothing}=nothing) =
    //(query((BigInt, BigInt), :variety_counts_mass, c_counts(C, ring, degree, 1))...)

"""
    surface_counts(C; ring = nothing)

The numbers of principally polarised surfaces of each [`surface_kind`](@ref), or `nothing` unless the class is one of
ordinary square-free surfaces.

```jldoctest
julia> C = isogeny_class("2.5.a_g");

julia> surface_counts(C), mass(C)
((jacobians = 5, products = 4, restrictions = 3), 55//16)
```
"""
function surface_counts(C::IsogenyClass; ring::Union{Order,Nothing}=nothing)
    counts = c_counts(C, ring, 1, 1)
    count(name) = query(Optional{BigInt}, "variety_counts_$name", counts)
    count(:jacobians) === nothing && return nothing
    return (jacobians=count(:jacobians), products=count(:products), restrictions=count(:restrictions))
end

"""
    breakdown(C; degree = 1, extension = 1)

The [`variety_counts`](@ref) of an isogeny class for each `ring` of its [`endomorphism_rings`](@ref).
"""
breakdown(C::IsogenyClass; degree::Integer=1, extension::Integer=1) =
    [(; ring, variety_counts(C; degree, extension, ring)...) for ring in endomorphism_rings(C)]
