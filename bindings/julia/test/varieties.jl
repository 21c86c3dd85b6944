surfaces = isogeny_class("2.5.a_g")

@testset "the class" begin
    @test surfaces == isogeny_class([25, 0, 6, 0, 1])
    @test (field_size(surfaces), dimension(surfaces), is_ordinary(surfaces)) == (5, 2, true)
    @test length(surfaces) == length(ideal_class_monoid(surfaces)) == 29
    @test Order(weil_polynomial(surfaces), "x, 5/x") == Order(surfaces)
    @test !assumes_grh(isogeny_class("2.5.a_g", certify=true))
    @test_throws LimitError isogeny_class("x^2 + x + 2^211", time_limit=0.2)
end

@testset "counts for degree $d and extension $r agree with the list" for (d, r) in [(1, 1), (4, 2)]
    tally(values) = Dict(value => count(==(value), values) for value in values)
    whole = (; ring=nothing, variety_counts(surfaces, degree=d, extension=r)...)
    for counts in [whole; breakdown(surfaces, degree=d, extension=r)]
        varieties = [A for A in surfaces if counts.ring in (nothing, endomorphism_ring(A))]
        pairs = [P for A in varieties for P in polarizations(A, d)]
        @test counts.classes == length(varieties) && counts.polarizations == length(pairs)
        @test counts.endomorphism_rings == length(unique(endomorphism_ring, varieties))
        @test Dict(counts.point_groups) == tally(point_group.(varieties, r))
        @test counts.self_dual == count(A -> dual(A) == A, varieties)
        @test counts.polarizable == length(Set(variety.(pairs)))
        @test Dict(counts.automorphism_orders) == tally(prod.(automorphism_group.(pairs)))
        @test all(degree(P) == d for P in pairs)
    end
end

@testset "labels in both directions" begin
    L = labels(surfaces)
    @test "2.5.a_g-" .* L == label.(surfaces) && variety(label(surfaces[end])) == surfaces[end]
    for (position, A) in enumerate(surfaces)
        @test A == variety(surfaces, "x + 2" * Ideal(A)) == variety(surfaces, L[position])
        @test A in surfaces && index(A) == position && Ideal(A) == Ideal(L, L[position])
        for P in polarizations(A)
            @test P == polarization(surfaces, 2Ideal(A), element(P) / 4) == polarization(label(P))
        end
    end
end

@testset "factors" begin
    @test weil_polynomial.(isogeny_class.(factors(surfaces[1]))) == [[5, -2, 1], [5, 2, 1]]
    A = variety(surfaces, Order(surfaces))
    @test factors(A) == [A]

    factor = factors(surfaces[1])[1]
    plain = variety(label(factor))
    @test cm_type(isogeny_class(factor)) != cm_type(isogeny_class(plain))
    @test factor == plain && hash(factor) == hash(plain) && factor in isogeny_class(plain)
    @test polarizations(factor) != polarizations(plain)
end

@testset "CM types" begin
    types = cm_types(surfaces)
    other = isogeny_class("2.5.a_g", cm_type=types[end])
    @test (cm_type(surfaces), cm_type(other)) == (types[1], types[end])
    @test other != surfaces == with_cm_type(other, types[1]) && !(other[1] in surfaces)
    @test variety_counts(other) == variety_counts(surfaces)
    @test_throws ArgumentError with_cm_type(surfaces, [1, 2])
end

@testset "a class that is not ordinary" begin
    curves = isogeny_class("1.5.a")
    @test Tuple(variety_counts(curves)) == (2, 1, [[6] => 2], nothing, nothing, nothing, nothing)
    @test_throws UndecidedError dual(curves[1])
    @test_throws UndecidedError polarizations(curves[1])
end

@testset "refusals" begin
    for f in ["x^2 + 7x + 5", "(x^2 + 9)^2", "(x^2 - 5)^2"]
        @test_throws ArgumentError isogeny_class(f)
    end
    @test_throws ArgumentError variety("1.1.1.1")
    @test_throws ArgumentError variety(surfaces, "1.5.a-1.1.1.1")
    @test_throws ArgumentError polarization(surfaces, Ideal(surfaces[1]), 1)
    @test_throws ArgumentError point_group(surfaces[1], -1)
end

@testset "varieties without ideals" begin
    C = isogeny_class("2.4.a_e")
    counts = variety_counts(C)
    @test (length(C), has_ideals(C), is_square_free(C)) == (16, false, true)
    @test (counts.endomorphism_rings, counts.point_groups, a_numbers(C)) == (5, [[21] => 16], [1 => 8, 2 => 8])
    @test [row.ring for row in breakdown(C)] == endomorphism_rings(C)
    @test sum(row.classes for row in breakdown(C)) == 16
    @test a_numbers(C; ring=last(endomorphism_rings(C))) == [2 => 4]
    @test_throws UndecidedError C[1]
    @test_throws UndecidedError ideal_class_monoid(C)
    @test_throws UndecidedError module_classes(C)
    @test_throws ArgumentError isogeny_class("2.4.a_c")
    @test a_number(variety("1.5.a-1.1.1.1")) == 1

    square = isogeny_class("(x^2 - x + 4)^2")
    @test square == isogeny_class("2.4.ac_j") && weil_polynomial(square) == [16, -8, 9, -2, 1]
    @test variety_counts(square).classes == 2 && variety_counts(square).point_groups === nothing
    @test_throws UndecidedError a_numbers(square)
    modules = module_classes(square)
    @test length.(modules) == [2, 2]
    stream = IOBuffer()
    serialize(stream, modules)
    @test collect(deserialize(seekstart(stream))) == collect(modules)
end

@testset "the isogeny classes of a dimension" begin
    listed = collect(isogeny_classes(2, 4))
    @test length(listed) == 91 && isogeny_class_counts(2, 4) == (classes=91, ordinary=44, simple=46)
    @test listed[2] == (label="2.4.ah_u", weil_polynomial=[16, -28, 20, -7, 1], p_rank=1, slopes=[0, 1//2, 1//2, 1],
                        points=2, is_ordinary=false, is_simple=false, is_square_free=false)
    @test collect(isogeny_classes(2, 4; start=80)) == listed[80:end]
    @test collect(isogeny_classes(2, 4; simple=true, ordinary=true)) ==
          filter(C -> C.is_simple && C.is_ordinary, listed)
    @test isogeny_class_counts(2, 4; square_free=true).classes == count(C -> C.is_square_free, listed)
    @test repr(isogeny_classes(2, 4; simple=true)) ==
          "Simple isogeny classes of dimension 2 over the field with 4 elements"
    # These could never be counted.
    @test length(first(isogeny_classes(12, 5)).slopes) == 24
    @test_throws ArgumentError isogeny_classes(2, 6)
    @test_throws ArgumentError isogeny_classes(2, 4; start=0)
end
