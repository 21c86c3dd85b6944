# A polarised abelian variety as any of its ideals with an element, and which polarised surfaces are Jacobians.

"What `polarized_ideal` gives. Its isogeny class has the CM type and the options."
struct PolarizedIdeal
    class::IsogenyClass
    handle::Handle{:polarized_ideal}
end

Base.show(io::IO, P::PolarizedIdeal) = print(io, "PolarizedIdeal ", query(String, :polarized_ideal_to_text, P.handle))
# The text has the label of the variety, the ideal and the element, so it tells pairs apart.
Base.:(==)(first::PolarizedIdeal, second::PolarizedIdeal) = repr(first) == repr(second)
Base.hash(P::PolarizedIdeal, seed::UInt) = hash(repr(P), seed)
Base.broadcastable(P::PolarizedIdeal) = Ref(P)

"""
    polarized_ideal(C, I, element)

The pair `P` of an ideal of Z[x, q/x] and an element that polarises it. It has `Ideal`, `element`, `variety`,
`isogeny_class`, `degree` and `automorphism_group`, which are all found at once.

`polarization(P)` is its isomorphism class. If the label of that is out of reach, it throws a [`LimitError`](@ref).
"""
polarized_ideal(C::IsogenyClass, I::Lattice, element::ElementValue) =
    PolarizedIdeal(C, query(Handle{:polarized_ideal}, :isogeny_class_polarized_ideal, C.handle, c_ideal(I),
                            c_element(I, element), C.options))

"""
    small_polarizations(A, degree = 1)

The polarisations of an ordinary variety up to isomorphism, each as a [`polarized_ideal`](@ref) on its
[`small_ideal`](@ref). They are as many as the [`polarizations`](@ref), but come in another order.

```jldoctest
julia> A = isogeny_class("x^2 - 123x + 10^15 + 37")[end];

julia> Ideal.(small_polarizations(A)) == [small_ideal(A)]
true
```
"""
function small_polarizations(A::Variety, degree::Integer=1)
    iterator = query(Iterator, :variety_small_polarizations, A.handle, c_integer(degree), A.class.options)
    return [PolarizedIdeal(A.class, found) for found in members(Handle{:polarized_ideal}, iterator, A.class.options)]
end

isogeny_class(P::PolarizedIdeal) = P.class
variety(P::PolarizedIdeal) = Variety(P.class, query(Handle{:variety}, :polarized_ideal_variety, P.handle))
Ideal(P::PolarizedIdeal) = query(Ideal, :polarized_ideal_ideal, P.handle)
element(P::PolarizedIdeal) = element_coordinates(query(Handle{:element}, :polarized_ideal_element, P.handle))
degree(P::PolarizedIdeal) = query(BigInt, :polarized_ideal_degree, P.handle)
automorphism_group(P::PolarizedIdeal) = query(Vector{BigInt}, :polarized_ideal_automorphism_group, P.handle)
polarization(P::PolarizedIdeal) = query_labelled(:polarization, P.class, :polarized_ideal_identify, P.handle)

"The library gives an empty text where there is no name."
optional_symbol(name::String) = isempty(name) ? nothing : Symbol(name)

"""
    surface_kind(P)

What a principally polarised surface is: `:jacobian`, `:product`, or `:restriction` for a Weil restriction. For any
other polarisation or polarised ideal it is `nothing`.
"""
surface_kind(P::Polarization) = optional_symbol(query(String, :polarization_surface_kind, P.handle, P.class.options))
surface_kind(P::PolarizedIdeal) =
    optional_symbol(query(String, :polarized_ideal_surface_kind, P.handle, P.class.options))
