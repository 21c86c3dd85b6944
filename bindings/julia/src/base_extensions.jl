# Base extensions and twists of abelian varieties.

"The handle of the base extension of an object, computed with the options of the class `C`."
extended(handle::Handle{kind}, C, extension) where {kind} =
    query(Handle{kind}, "$(kind)_base_extension", handle, c_size(extension, "the extension"), C.options)

"""
    base_extension(X, extension)

An isogeny class, a variety, a polarisation or a polarised ideal over F_(q^extension). The class must be ordinary, and
stay square-free.

The new class has the CM type for which the polarisations remain such. That need not be its default type.

```jldoctest
julia> C = base_extension(isogeny_class("2.5.e_n"), 3);

julia> cm_type(C), cm_types(C)[1]
([-1, 1], [1, 1])
```
"""
base_extension(C::IsogenyClass, extension::Integer) = List(extended(C.handle, C, extension), C.options)

function base_extension(A::Variety, extension::Integer)
    handle = extended(A.handle, A.class, extension)
    return Variety(class_of(handle, A.class.options), handle)
end

base_extension(P::T, extension::Integer) where {T<:Union{Polarization,PolarizedIdeal}} =
    T(base_extension(P.class, extension), extended(P.handle, P.class, extension))

"""
    twists(A, extension = nothing)

The varieties that become isomorphic to `A` over F_(q^extension), or over the algebraic closure. The class must be
ordinary, and stay square-free there. The first is `A`. Each of the others lies in a class of its own, with the CM type
carried along.

```jldoctest
julia> label.(twists(variety("1.13.ac-1.1.1.1"), 3)) == ["1.13.ac-1.1.1.1", "1.13.af-1.1.1.1", "1.13.h-1.1.1.1"]
true
```
"""
function twists(A::Variety, extension::Union{Integer,Nothing}=nothing)
    extension == 0 && throw(ArgumentError("the degree of the extension must be at least 1"))
    options = A.class.options
    # For the library, the extension 0 is the algebraic closure.
    iterator = query(Iterator, :variety_twists, A.handle, c_size(something(extension, 0), "the extension"), options)
    return [Variety(class_of(twist, options), twist) for twist in members(Handle{:variety}, iterator, options)]
end
