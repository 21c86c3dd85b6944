# Abelian varieties over finite fields, and their polarisations.

"What its label names within an isogeny class. The class has the CM type and the options."
struct Labelled{kind}
    class::IsogenyClass
    handle::Handle{kind}
    # Then nobody chose the CM type of its class, so that does not keep it out of another with the same label.
    is_proper_factor::Bool
end

Labelled(class::IsogenyClass, handle::Handle) = Labelled(class, handle, false)
Labelled{kind}(class::IsogenyClass, handle::Handle{kind}) where {kind} = Labelled(class, handle)

const Variety = Labelled{:variety}
const Polarization = Labelled{:polarization}

query_labelled(kind, C, name, arguments...) = Labelled(C, query(Handle{kind}, name, arguments..., C.options))

"The class of a variety that came from another, and may lie elsewhere."
class_of(A::Handle{:variety}, options) = List(query(Handle{:isogeny_class}, :variety_isogeny_class, A), options)

member(C::IsogenyClass, position) = Variety(C, listed(Handle{:variety}, C, position))

Base.eltype(::Type{IsogenyClass}) = Variety
Base.in(A::Variety, C::IsogenyClass) = A.is_proper_factor ? label(A.class) == label(C) : A.class == C
# The CM type matters only for polarisations.
Base.:(==)(first::Variety, second::Variety) = label(first) == label(second)
Base.:(==)(first::Polarization, second::Polarization) = label(first) == label(second) && first.class == second.class
Base.hash(object::Labelled, seed::UInt) = hash(label(object), seed)
Base.broadcastable(object::Labelled) = Ref(object)
Base.show(io::IO, object::Labelled{kind}) where {kind} = print(io, uppercasefirst(String(kind)), " ", label(object))

isogeny_class(object::Labelled) = object.class

"""
    label(A)

The label g.q.isog-N.i.w.j of a variety, or g.q.isog-N.i.w.j-d.k of a polarisation. It is the same in every version.
"""
label(object::Labelled{kind}) where {kind} = query(String, "$(kind)_label", object.handle)

function class_label(label)
    found = query(String, :label_isogeny_class, String(label))
    isempty(found) &&
        throw(ArgumentError("the label must start with that of its isogeny class, as in 2.5.a_g-1.1.1.1"))
    return found
end

"""
    variety(label; cm_type = nothing, options...)
    variety(C, label)
    variety(C, I)
    variety(polarization)

An abelian variety `A` up to isomorphism: the one with a label, which within an isogeny class may be N.i.w.j for
short; that of an ideal of Z[x, q/x]; or that of a polarisation.

`isogeny_class(A)` is its class and `index(A)` its position there. `Ideal(A)` is its distinguished ideal, whose
entries can have as many digits as the Picard group has elements.

```jldoctest
julia> A = variety("2.5.a_g-1.1.1.1")
Variety 2.5.a_g-1.1.1.1

julia> dual(A) == A, label.(factors(A))
(true, ["1.5.ac-1.1.1.1", "1.5.c-1.1.1.1"])
```
"""
variety(label::AbstractString; cm_type=nothing, options...) =
    variety(isogeny_class(class_label(label); cm_type, options...), label)
variety(C::IsogenyClass, label::AbstractString) =
    query_labelled(:variety, C, :isogeny_class_variety, C.handle, String(label))
variety(C::IsogenyClass, I::Lattice) = query_labelled(:variety, C, :isogeny_class_variety_of, C.handle, c_ideal(I))
variety(P::Polarization) = Variety(P.class, query(Handle{:variety}, :polarization_variety, P.handle))

index(A::Variety) = query_position(:variety_index, A.handle)
Ideal(A::Variety) = query(Ideal, :variety_ideal, A.handle, A.class.options)

"""
    small_ideal(A)

Another ideal in the class of `Ideal(A)`, which is small however large the isogeny class is. It may change with the
version.
"""
small_ideal(A::Variety) = query(Ideal, :variety_small_ideal, A.handle, A.class.options)

"""
    endomorphism_ring(A)

The multiplicator ring of the ideal of a variety.
"""
endomorphism_ring(A::Variety) = query(Order, :variety_endomorphism_ring, A.handle)

"""
    point_group(A, extension = 1)

The invariants of the group of the points of a variety over F_(q^extension).
"""
point_group(A::Variety, extension::Integer=1) =
    query(Vector{BigInt}, :variety_point_group, A.handle, c_size(extension, "the extension"), A.class.options)

"""
    a_number(A)

The a-number of a variety, which is 0 exactly if it is ordinary.
"""
a_number(A::Variety) = Int(query(Csize_t, :variety_a_number, A.handle, A.class.options))

"""
    dual(A)

The dual of an ordinary variety.
"""
dual(A::Variety) = query_labelled(:variety, A.class, :variety_dual, A.handle)

"""
    factors(A)

The indecomposable varieties whose product is `A`, each with its part of the CM type.
"""
function factors(A::Variety)
    options = A.class.options
    return map(members(Handle{:variety}, query(Iterator, :variety_factors, A.handle, options), options)) do factor
        class = class_of(factor, options)
        Variety(class, factor, label(class) != label(A.class))
    end
end

"""
    polarizations(A, degree = 1)

The polarisations of an ordinary variety up to isomorphism, in the order of their labels. Degree 1 means principal.
"""
function polarizations(A::Variety, degree::Integer=1)
    iterator = query(Iterator, :variety_polarizations, A.handle, c_integer(degree), A.class.options)
    return [Polarization(A.class, found) for found in members(Handle{:polarization}, iterator, A.class.options)]
end

"""
    polarization(label; cm_type = nothing, options...)
    polarization(C, label)
    polarization(C, I, element)

A polarised variety up to isomorphism: the one with a label, which within an isogeny class may be N.i.w.j-d.k for
short, or that of an ideal with an element that polarises it. It has `label`, `variety`, `isogeny_class`,
`degree`, [`element`](@ref) and [`automorphism_group`](@ref).

```jldoctest
julia> automorphism_group(polarization("2.5.a_g-1.1.1.1-1.1")) == [4, 4]
true
```
"""
polarization(label::AbstractString; cm_type=nothing, options...) =
    polarization(isogeny_class(class_label(label); cm_type, options...), label)
polarization(C::IsogenyClass, label::AbstractString) =
    query_labelled(:polarization, C, :isogeny_class_polarization, C.handle, String(label))
polarization(C::IsogenyClass, I::Lattice, element::ElementValue) =
    query_labelled(:polarization, C, :isogeny_class_polarization_of, C.handle, c_ideal(I), c_element(I, element))

degree(P::Polarization) = query(BigInt, :polarization_degree, P.handle)

"""
    element(polarization)

The element that takes the ideal of the variety into its conjugate trace dual, checked exactly.
"""
element(P::Polarization) = element_coordinates(query(Handle{:element}, :polarization_element, P.handle))

"""
    automorphism_group(polarization)

The invariants of the group of automorphisms of a polarised variety.
"""
automorphism_group(P::Polarization) = query(Vector{BigInt}, :polarization_automorphism_group, P.handle)
