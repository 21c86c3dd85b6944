surfaces = isogeny_class("2.5.a_g")

@testset "the edges agree with the counts" begin
    G = isogeny_graph(surfaces, 2)
    edges = collect(G)
    @test isogeny_graph_counts(G) == (vertices=29, kernels=131, edges=98, components=1, component_sizes=[29 => 1])
    @test length(Set(edges)) == 98 && sum(kernel_count, edges) == 131
    @test [edge for A in surfaces for edge in neighbors(A, 2)] == edges
    @test count(==(:ascending), direction.(edges)) == count(==(:descending), direction.(edges)) > 0
    @test isogeny_class(G) == surfaces && degree(G) == 2 && !assumes_grh(G)
    @test count("rank=same", diagram(G)) == length(endomorphism_rings(surfaces))
end

@testset "an element takes one ideal into the other" begin
    for f in isogeny_graph(surfaces, 10)[1:9:end]
        A, B = source(f), target(f)
        @test element(f) in homomorphisms(A, B) && small_element(f) in small_homomorphisms(A, B)
        @test isogeny(surfaces, Ideal(A), Ideal(B), element(f)) == f
    end
    @test_throws ArgumentError isogeny(surfaces, Order(surfaces), Order(surfaces), 1 // 2)
end

@testset "the least degree, or a bound" begin
    f = least_isogeny(surfaces[1], surfaces[end])
    @test (degree(f), is_proved_least(f), direction(f), kernel_count(f)) == (64, true, nothing, nothing)
    large = isogeny_class("x^4 + 5x^3 + 1001x^2 + 5*10007x + 10007^2")
    @test !is_proved_least(least_isogeny(large[1], large[5555]))
end

@testset "a base extension carries the CM type" begin
    P = polarization("2.5.e_n-1.1.1.1-1.1")
    above = base_extension(isogeny_class(P), 3)
    @test isogeny_class(base_extension(P, 3)) == above != isogeny_class(label(above))
    @test base_extension(variety(P), 3) in above
    pair = only(small_polarizations(variety(P)))
    @test polarization(pair) == P && polarization(base_extension(pair, 3)) == base_extension(P, 3)
    @test base_extension.(twists(variety(P), 2), 2) == fill(base_extension(variety(P), 2), 4)
    @test_throws ArgumentError twists(surfaces[1])
    @test_throws ArgumentError twists(variety(P), 0)
    @test_throws UndecidedError isogeny_graph(isogeny_class("2.4.a_e"), 2)
end

@testset "a small model needs no label" begin
    curves = isogeny_class("x^2 - 123x + 10^15 + 37")
    pair = only(small_polarizations(curves[end]))
    @test polarized_ideal(curves, Ideal(pair), element(pair)) == pair
    @test (variety(pair), degree(pair), automorphism_group(pair), surface_kind(pair)) == (curves[end], 1, [2], nothing)
    @test_throws LimitError polarization(pair)
end

@testset "the kinds of the surfaces add up to the counts" begin
    kinds = [surface_kind(P) for A in surfaces for P in polarizations(A)]
    @test values(surface_counts(surfaces)) == map(kind -> count(==(kind), kinds), (:jacobian, :product, :restriction))
    @test sum(S -> mass(surfaces, ring=S), endomorphism_rings(surfaces)) == mass(surfaces)
    @test surface_counts(isogeny_class("1.5.ac")) === nothing
    @test_throws UndecidedError mass(isogeny_class("2.4.a_e"))
end
