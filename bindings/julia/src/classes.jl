# The ideal class monoid and the monoid of weak classes.

"A member of a monoid or Picard group. The library names it by its `key`: a position, or coordinates."
struct Class{kind}
    parent::List{kind}
    key::Union{Int,BigInt,Vector{BigInt}}
end

const Monoid = List{:monoid}
const WeakClasses = List{:weak_classes}
const PicardGroup = List{:picard_group}
const Classes = Union{Monoid,WeakClasses,PicardGroup}

Base.eltype(::Type{List{kind}}) where {kind} = Class{kind}
Base.in(class::Class, classes::Classes) = class.parent == classes
Base.one(classes::Classes) = first(classes)

Base.parent(class::Class) = class.parent
Base.one(class::Class) = one(class.parent)
Base.inv(class::Class) = class^big(-1)
Base.:(==)(first::Class, second::Class) = first.parent == second.parent && first.key == second.key
Base.hash(class::Class, seed::UInt) = hash(class.key, hash(class.parent, seed))
Base.broadcastable(class::Class) = Ref(class)

function Base.show(io::IO, class::Class{kind}) where {kind}
    name = kind == :weak_classes ? "Weak class" : "Class"
    print(io, name, " of (", query(String, :ideal_to_text, representative(class).handle), ")")
end

function Base.:*(first::Class, second::Class)
    first.parent == second.parent || throw(ArgumentError("the classes belong to different monoids"))
    return product(first.parent, first.key, second.key)
end

function Base.:^(class::Class, exponent::Integer)
    # The library's message would number the class from 0.
    exponent >= 0 || is_invertible(class) ||
        throw(ArgumentError("the class is not invertible, so it has no negative powers"))
    return power(class.parent, class.key, exponent)
end

member(classes::Union{Monoid,WeakClasses}, position) = Class(classes, narrow(position))

query_class(classes::List{kind}, name, arguments...) where {kind} =
    Class(classes, query_position("$(kind)_$name", classes.handle, arguments..., classes.options))

product(classes, first, second) = query_class(classes, :product, c_position(first), c_position(second))
power(classes, position, exponent) = query_class(classes, :power, c_position(position), c_integer(exponent))

"""
    representative(class)

An ideal in a class of a monoid or Picard group. It is the same one on every run.
"""
representative(class::Class) = listed(Ideal, class.parent, class.key)

"""
    multiplicator_ring(class)

The order (I : I), which all ideals of a class share.
"""
multiplicator_ring(class::Class) = multiplicator_ring(representative(class))

"""
    is_invertible(class)

Whether a class has an inverse in its monoid.
"""
is_invertible(class::Class) = is_invertible(representative(class), Order(class.parent))

"""
    order(class)

The least n > 0 for which `class^n` is one. It is an error unless the class is invertible.

```jldoctest
julia> sort(order.(ideal_class_monoid("x^2 + 14"))) == [1, 2, 4, 4]
true
```
"""
function order(class::Class{kind}) where {kind}
    is_invertible(class) || throw(ArgumentError("the class is not invertible, so no power of it is one"))
    return kind == :weak_classes ? big(1) : order(picard_group(class.parent)(representative(class)))
end

"""
    index(class)

The position of an ideal class or weak class, so that `parent(class)[index(class)] == class`.
"""
index(class::Union{Class{:monoid},Class{:weak_classes}}) = class.key

"""
    ideal_class_monoid(R; options...)
    ideal_class_monoid(f; constant_first = true, options...)

The monoid `M` of the isomorphism classes of fractional ideals of an [`Order`](@ref), or of Z[x]/(f).
`f` is text, or a vector of coefficients with the **constant term first** (last with
`constant_first = false`).

`M` has `length` (a `BigInt` if it must be), iteration and indexing, and `M[1] == one(M)` is the class
of `R`. `M(I)` is the class of an ideal. Classes have `*`, `^`, `==`, [`representative`](@ref),
[`index`](@ref), `multiplicator_ring` and `is_invertible`. Invertible ones have `inv` and [`order`](@ref).

```jldoctest
julia> ideal_class_monoid([77, 43, 31, 1])
Ideal class monoid with 59 classes

julia> R = Order("x^2 + 5");

julia> M = ideal_class_monoid(R);

julia> class = M(Ideal(R, "3, x + 1"));

julia> index(class), class^2 == one(M)
(2, true)
```
"""
ideal_class_monoid(R::Union{Order,Polynomial}; keywords...) = list_of_order(:monoid, :compute, R; keywords...)

function (M::Monoid)(I::Lattice)
    position, _ = query((BigInt, Nothing), :monoid_identify, M.handle, c_ideal(I), M.options)
    return M[position + 1]
end

"""
    identify(M, I) -> (class, multiplier)

The class of an ideal in an ideal class monoid, and the element that takes `I` to its representative.
`M(I)` saves the work of finding the element.
"""
function identify(M::Monoid, I::Lattice)
    position, multiplier = query((BigInt, Handle{:element}), :monoid_identify, M.handle, c_ideal(I), M.options)
    return (class=M[position + 1], multiplier=element_coordinates(multiplier))
end

Base.show(io::IO, M::Monoid) = print(io, "Ideal class monoid with ", counted(M, "class", "classes"))

"""
    breakdown(M)

A named tuple for each overorder S of an ideal class monoid: `overorder`, its `index` in the maximal
order, the number of `weak_classes` with multiplicator ring S, the invariants `picard` of Pic(S), and
the range `classes` of the positions of the classes with multiplicator ring S.

```jldoctest
julia> [row.classes for row in breakdown(ideal_class_monoid("x^2 + 20"))] == [1:4, 5:6]
true
```
"""
function breakdown(M::Monoid)
    strata = query(Iterator, :monoid_breakdown, M.handle, M.options)
    return map(1:length(overorders(M))) do _
        stratum = query(Handle{:stratum}, :iterator_next_stratum, strata, M.options)
        start = query(BigInt, :stratum_first_class, stratum)
        (overorder=query(Order, :stratum_overorder, stratum),
         index=query(BigInt, :stratum_index, stratum),
         weak_classes=query(BigInt, :stratum_weak_classes, stratum),
         picard=query(Vector{BigInt}, :stratum_picard, stratum),
         classes=start+1:start+query(BigInt, :stratum_classes, stratum))
    end
end

"""
    weak_classes(R; options...)
    weak_classes(M)

The monoid `W` of the ideals of an order up to isomorphism at every prime. It works as
[`ideal_class_monoid`](@ref) does, but needs no class group.

```jldoctest
julia> W = weak_classes("x^3 + 31x^2 + 43x + 77")
Monoid of 23 weak classes

julia> count(class -> class^2 == class, W) == length(overorders(W))
true
```
"""
weak_classes(R::Union{Order,Polynomial}; keywords...) = list_of_order(:weak_classes, :weak_classes_new, R; keywords...)
weak_classes(M::Monoid) = part(M, :weak_classes)

(W::WeakClasses)(I::Lattice) = query_class(W, :class_of, c_ideal(I))

Base.show(io::IO, W::WeakClasses) = print(io, "Monoid of ", counted(W, "weak class", "weak classes"))

overorders(W::WeakClasses) = part(W, :overorders)
overorders(M::Monoid) = overorders(weak_classes(M))
