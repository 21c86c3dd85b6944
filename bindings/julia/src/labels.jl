# Labels of ideal classes.

const Labels = List{:labels}

"""
    labels(M)
    labels(C)

The list `L` of the labels N.i.w.j of the classes of an ideal class monoid, on the basis 1, x, x^2, ... of
Q[x]/(f); or of an isogeny class, on the basis V^(g-1), ..., V, 1, F, ..., F^g. Unlike positions and
representatives, labels and their distinguished ideals are the same in every version.

`label(L, I)` is the label of an ideal, `Ideal(L, label)` the distinguished ideal, and `index(L, label)`
the position.

```jldoctest
julia> R = Order("x^2 + 5");

julia> L = labels(ideal_class_monoid(R));

julia> label(L, Ideal(R, "3, x + 1")), Ideal(L, "1.1.1.2")
("1.1.1.2", Ideal with basis 2, x + 1)
```
"""
labels(source::Union{Monoid,List{:isogeny_class}}) = labels_of(source)

labels_of(source::List{kind}) where {kind} =
    List(query(Handle{:labels}, "$(kind)_labels", source.handle, source.options), source.options, source)

member(L::Labels, position) = query(String, :labels_label_at, L.handle, c_position(position))

Base.eltype(::Type{Labels}) = String
Base.show(io::IO, L::Labels) = print(io, counted(L, "label", "labels"), " of ideal classes")
Base.in(label::AbstractString, L::Labels) = unless_refused(() -> index(L, label)) !== nothing

Order(L::Labels) = Order(only(L.definition))
assumes_grh(L::Labels) = assumes_grh(only(L.definition))
Ideal(L::Labels, label::AbstractString) = query(Ideal, :labels_ideal, L.handle, String(label), L.options)
index(L::Labels, label::AbstractString) = query_position(:labels_index_of, L.handle, String(label))

"""
    label(L, I)

The label of the class of an ideal, among the [`labels`](@ref) `L`.
"""
label(L::Labels, I::Lattice) = first(query((String, Nothing), :labels_identify, L.handle, c_ideal(I), L.options))

"""
    identify(L, I) -> (label, multiplier)

The label of the class of an ideal, and the element that takes `I` to the distinguished ideal.
"""
function identify(L::Labels, I::Lattice)
    label, multiplier = query((String, Handle{:element}), :labels_identify, L.handle, c_ideal(I), L.options)
    return (label=label, multiplier=element_coordinates(multiplier))
end
