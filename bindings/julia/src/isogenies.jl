# Isogenies between the abelian varieties of one class, and their graphs.

"What `isogeny` gives, and each edge of a graph. Its isogeny class has the options."
struct Isogeny
    class::IsogenyClass
    handle::Handle{:isogeny}
end

Base.show(io::IO, f::Isogeny) = print(io, "Isogeny ", query(String, :isogeny_to_text, f.handle))
Base.:(==)(f::Isogeny, g::Isogeny) =
    source(f) == source(g) && target(f) == target(g) && small_element(f) == small_element(g)
Base.hash(f::Isogeny, seed::UInt) = hash((source(f), target(f), degree(f)), seed)
Base.broadcastable(f::Isogeny) = Ref(f)

"""
    isogeny(C, I, J, element)

The isogeny `f` that is given by two ideals of Z[x, q/x], and an element that takes `I` into `J`. Every isogeny has
`source`, `target`, `degree`, `direction` and `isogeny_class`. `element(f)` takes `Ideal(source(f))` into
`Ideal(target(f))`, and is checked exactly. Two isogenies are equal if their ends and their elements are.
"""
isogeny(C::IsogenyClass, I::Lattice, J::Lattice, element::ElementValue) =
    Isogeny(C, query(Handle{:isogeny}, :isogeny_class_isogeny_of, C.handle, c_ideal(I), c_ideal(J),
                     c_element(I, element), C.options))

isogeny_class(f::Isogeny) = f.class
degree(f::Isogeny) = query(BigInt, :isogeny_degree, f.handle)
element(f::Isogeny) = element_coordinates(query(Handle{:element}, :isogeny_element, f.handle, f.class.options))

"""
    source(f)

The variety on which an isogeny is defined.
"""
source(f::Isogeny) = Variety(f.class, query(Handle{:variety}, :isogeny_source, f.handle))

"""
    target(f)

The variety onto which an isogeny maps.
"""
target(f::Isogeny) = Variety(f.class, query(Handle{:variety}, :isogeny_target, f.handle))

"""
    small_element(f)

The element that takes the [`small_ideal`](@ref) of the source of an isogeny into that of its target, checked exactly.
"""
small_element(f::Isogeny) =
    element_coordinates(query(Handle{:element}, :isogeny_small_element, f.handle, f.class.options))

"""
    direction(f)

How a minimal isogeny changes the endomorphism ring: `:ascending`, `:horizontal` or `:descending`. For any other isogeny
it is `nothing`.
"""
direction(f::Isogeny) = optional_symbol(query(String, :isogeny_direction, f.handle))

"""
    kernel_count(f)

The number of subgroups to which the automorphisms of the source take the kernel of a minimal isogeny. For any other
isogeny it is `nothing`.
"""
kernel_count(f::Isogeny) = query(Optional{BigInt}, :isogeny_kernels, f.handle)

"""
    neighbors(A, degree)

The edges that leave a variety in the [`isogeny_graph`](@ref) for a degree. The graph is not computed.
"""
function neighbors(A::Variety, degree::Integer)
    iterator = query(Iterator, :variety_neighbors, A.handle, c_integer(degree), A.class.options)
    return [Isogeny(A.class, edge) for edge in members(Handle{:isogeny}, iterator, A.class.options)]
end

"""
    homomorphisms(A, B)

The lattice of the homomorphisms between two varieties of one class, which is `colon(Ideal(B), Ideal(A))`.
"""
homomorphisms(A::Variety, B::Variety) = query(Ideal, :variety_homomorphisms, A.handle, B.handle, A.class.options)

"""
    small_homomorphisms(A, B)

As [`homomorphisms`](@ref), for the [`small_ideal`](@ref) of each.
"""
small_homomorphisms(A::Variety, B::Variety) =
    query(Ideal, :variety_small_homomorphisms, A.handle, B.handle, A.class.options)

"""
    least_isogeny(A, B)

An isogeny of least degree between two varieties of one class, checked exactly.

If a limit stops the search, this is the best one found, and its degree is only a bound: ask [`is_proved_least`](@ref).
Unless the class has a `time_limit`, the search ends at the degree 100000 at the latest.

```jldoctest
julia> C = isogeny_class("2.5.a_g");

julia> least_isogeny(C[1], C[end])
Isogeny 2.5.a_g-1.1.1.1 -> 2.5.a_g-64.1.1.4 of degree 64, the least
```
"""
least_isogeny(A::Variety, B::Variety) =
    Isogeny(A.class, query(Handle{:isogeny}, :variety_least_isogeny, A.handle, B.handle, A.class.options))

"""
    is_proved_least(f)

Whether an isogeny comes from [`least_isogeny`](@ref), and no limit stopped that search.
"""
is_proved_least(f::Isogeny) = query(Bool, :isogeny_is_proved_least, f.handle)

const IsogenyGraph = List{:isogeny_graph}

"""
    isogeny_graph(C, degree)

The graph `G` of the minimal isogenies in a class whose degree divides this one, as the list of its edges. An edge is
such an [`isogeny`](@ref) up to the automorphisms of both ends. They come in the order of the labels of their sources,
and are made when they are asked for. `G` has `isogeny_class` and `degree`.

```jldoctest
julia> G = isogeny_graph(isogeny_class("x^2 - 6x + 101"), 2)
Isogeny graph of 1.101.ag for the degree 2, with 24 edges

julia> G[end]
Isogeny 1.101.ag-4.1.1.6 -> 1.101.ag-2.1.1.3 of degree 2, ascending
```
"""
function isogeny_graph(C::IsogenyClass, degree::Integer)
    handle = query(Handle{:isogeny_graph}, :isogeny_class_isogeny_graph, C.handle, c_integer(degree), C.options)
    # The definition of a list starts with its order. The class and the degree follow.
    return List(handle, C.options, Order(C), C, BigInt(degree))
end

isogeny_class(G::IsogenyGraph) = G.definition[2]::IsogenyClass
degree(G::IsogenyGraph) = query(BigInt, :isogeny_graph_degree, G.handle)
member(G::IsogenyGraph, position) = Isogeny(isogeny_class(G), listed(Handle{:isogeny}, G, position))

Base.eltype(::Type{IsogenyGraph}) = Isogeny
Base.show(io::IO, G::IsogenyGraph) =
    print(io, "Isogeny graph of ", label(isogeny_class(G)), " for the degree ", degree(G), ", with ",
          counted(G, "edge", "edges"))

"""
    isogeny_graph_counts(G)

A named tuple with the numbers of `vertices`, `kernels`, `edges` and `components` of an isogeny graph. The
kernels are the pairs of a variety and the kernel of one of the isogenies on it. The
`component_sizes` have a pair `vertices => components` for each size. No variety is visited.
"""
function isogeny_graph_counts(G::IsogenyGraph)
    number(name) = query(BigInt, "isogeny_graph_$name", G.handle)
    return (vertices=number(:vertices), kernels=number(:kernels), edges=number(:size),
            components=number(:components),
            component_sizes=row_pairs(query(Matrix{BigInt}, :isogeny_graph_component_sizes, G.handle)))
end

"""
    diagram(G)

An isogeny graph in Graphviz's DOT language, with one level for each endomorphism ring. With more than 200 vertices or
1000 edges it is drawn by its weak classes, with multiplicities.
"""
diagram(G::IsogenyGraph) = query(String, :isogeny_graph_diagram, G.handle, G.options)
