@testset "the paper's $f" for (f, counts) in [EXAMPLE_7_1 => (15, 23, 59), EXAMPLE_7_2 => (16, 25, 69116)]
    M = ideal_class_monoid(f)
    @test length.((overorders(f), weak_classes(f), M)) === counts
    @test length.((overorders(M), weak_classes(M), collect(M))) === counts
    rows = breakdown(M)
    @test [row.overorder for row in rows] == collect(overorders(f))
    @test sum(row.weak_classes for row in rows) == counts[2]
    @test reduce(vcat, row.classes for row in rows) == 1:counts[3]
    @test all(multiplicator_ring(representative(M[last(row.classes)])) == row.overorder for row in rows)
    @test rows[1].picard == invariants(picard_group(M)) && rows[1].index == index(Order(M))
end

@testset "$make" for make in [ideal_class_monoid, weak_classes, picard_group]
    R = Order(EXAMPLE_7_1)
    M = make(R)
    @test M(R) == one(M) == M[1] == M[end]^0
    @test collect(M) isa Vector{eltype(M)} && length(Set(M)) == length(M)
    @test all(M("x + 2" * representative(class)) == class for class in M)
    @test all(M(representative(a) * representative(b)) == a * b for a in M[2:4], b in M)
    @test all(class^3 == class * class * class for class in M)
    @test M[2] in M && parent(M[2]) === M && !(M[2] in make(R))
    @test_throws BoundsError M[0]
    @test_throws BoundsError M[length(M) + 1]
    @test_throws ArgumentError M[2] * make(R)[2]
    @test_throws ArgumentError M(Order("x^2 + 1"))
end

@testset "inverses" begin
    M = ideal_class_monoid(EXAMPLE_7_1)
    @test inv(M[2]) * M[2] == M[2]^-1 * M[2] == one(M)
    @test_throws ArgumentError inv(M[end])
end

@testset "rings and orders of classes" begin
    M = ideal_class_monoid(EXAMPLE_7_1)
    @test all(multiplicator_ring(M[last(row.classes)]) == row.overorder for row in breakdown(M))
    for (classes, orders) in [M => [1, 2, 4, 4], picard_group(M) => [1, 2, 4, 4], weak_classes(M) => [1]]
        @test sort([order(class) for class in classes if is_invertible(class)]) == orders
    end
    @test_throws ArgumentError order(M[end])
end

@testset "identify gives the multiplier" begin
    M = ideal_class_monoid(EXAMPLE_7_1)
    for class in M
        I = representative(class)^2
        found = identify(M, I)
        @test found.class == class^2 && found.multiplier * I == representative(found.class)
    end
end

@testset "labels" begin
    M = ideal_class_monoid(EXAMPLE_7_1)
    L = labels(M)
    @test [index(L, label(L, Ideal(L, name))) for name in L] == 1:59
    @test label(L, Order(L)) == "512.1.1.1" && L[end] in L && !("7.1.1.1" in L)
    for I in representative.(M)
        found = identify(L, I)
        @test found.multiplier * I == Ideal(L, found.label)
    end
    @test_throws ArgumentError Ideal(L, "7.1.1.1")
end

@testset "beyond 2^64" begin
    M = ideal_class_monoid("(x - 1)(x - 10^10)(x + 10^10)")
    @test length(M) == big"500000000000000000010000000000"
    @test index.(Iterators.take(M, 3)) == 1:3
    for position in [typemax(Int), big(2)^63, big(2)^64 + 1, length(M)]
        @test index(M(representative(M[position]))) == position
    end
    class = M[big(2)^70]
    @test M(representative(class) * representative(class)) == class^2
end

@testset "overorders" begin
    list = overorders(EXAMPLE_7_1)
    @test [index(list, S) for S in list] == eachindex(list)
    @test all(list[i] ⊆ list[j] && i != j for i in eachindex(list) for j in minimal_overorders(list, i))
    @test minimal_overorders(list, 1) == [2] && isempty(minimal_overorders(list, 15))
    @test !assumes_grh(list)
end

@testset "Picard groups" begin
    P = picard_group(EXAMPLE_7_2)
    @test (invariants(P), length(P)) == ([2, 8880], 17760)
    @test coordinates.(generators(P)) == [[1, 0], [0, 1]]
    @test length(Set(P)) == 17760 && coordinates(P[end]) == [1, 8879]
    @test P([3, -1]) == inv(P([1, 1]))
    @test_throws ArgumentError P([1])
    trivial = picard_group("x^2 + 1")
    @test repr(trivial) == "Trivial Picard group" && isempty(generators(trivial))
    @test representative(one(trivial)^2) == Order("x^2 + 1")
end

@testset "modules" begin
    @test length.(module_classes("x^2 + 3", 2)) == [2, 2, 2]
    @test collect(module_classes("x^2 + 3", 2)) isa Vector{Vector{Ideal}}
    @test fields(Order("x^3 - 1")) == [[-1, 1], [1, 1, 1]]
    list = module_classes("x^3 - 1", [2, 1])
    @test !has_summands(list) && collect(list) == collect(bases(list)) && size.(list) == [(4, 6), (4, 6)]
    @test !is_bass(Order("x^3 - 16"))
    @test length(module_classes("x^3 - 16", 2)) == length(matrix_classes("(x^3 - 16)^2"))
    @test_throws ArgumentError module_classes("x^3 - 1", [2])
    @test_throws ArgumentError module_classes("x^2 + 3", -1)
end
