@testset "polynomials" begin
    R = Order(EXAMPLE_7_1)
    @test defining_polynomial(R) == [77, 43, 31, 1]
    @test R == Order([77, 43, 31, 1]) == Order(Any[1, 0x1f, big(43), 77 // 1], constant_first=false)
    @test R == Order(strip(" T³ + 31T² + 43T + 77 "))
    for size in [big(2)^63 - 1, big(2)^63, big(2)^64, big(10)^100], c in [size, -size]
        @test defining_polynomial(Order([c, 1, 1])) == [c, 1, 1]
        @test discriminant(Order([c, 1, 1])) == 1 - 4c
    end
    for bad in ["x^2", "2x^2 + 1", "x +", "x^2\0 + 1", [5.0, 0, 1], [1 // 2, 0, 1], [1, 0, 5], Int[]]
        @test_throws ArgumentError Order(bad)
    end
    @test_throws LimitError Order("x^99999999999")
end

@testset "constructors" begin
    weil = order_from_lmfdb("3.25.h_r_abx")
    @test weil == Order([15625, 4375, 425, -49, 17, 7, 1], "x, 25/x") == Order(weil, ["x", "25/x"])
    @test length(ideal_class_monoid(order_from_fields(["x^2 + 5", [5, 0, 1]]))) == 4
    table = order_from_table([[1 0; 0 1], [0 1; -5 0]])
    @test index(table, Ideal(table, [[2, 0], [1, 1]])) == 2
    R, basis = order_from_matrices([[0 -3; 1 0], "[[2, 0], [0, 2]]"])
    @test discriminant(R) == -12
    @test length(basis) == 2 && basis[1] * basis[2] == basis[2] * basis[1]
    @test_throws ArgumentError order_from_matrices([[0 1; 1 0], [1 0; 0 -1]])
    @test_throws ArgumentError order_from_fields(["x^2 + 1\0 + x"])
end

@testset "invariants" begin
    R = Order(EXAMPLE_7_1)
    O = maximal_order(R)
    @test (degree(R), index(R), index(O, R), index(R, O)) == (3, 512, 512, 1 // 512)
    @test (is_gorenstein(R), is_bass(R), is_bass(O), cohen_macaulay_type(R)) == (true, false, true, 1)
    @test conductor(R) == colon(R, O)
    @test singular_primes(R) == [Ideal(R, "2, x + 1")]
end

@testset "ideals" begin
    R = Order("x^2 + 5")
    I, J = Ideal(R, "2, x + 1"), Ideal(R, [3, "x + 1"])
    @test I + J == R
    @test I ∩ J == I * J == "x + 1" * R == R * [1, 1]
    @test I ⊆ R && !(R ⊆ I)
    @test [1, 1] in I && !(1 in I) && 1 // 2 in (1 // 4) * I
    @test basis_matrix(I) == [2 0; 1 1]
    @test ideal_from_basis(R, [1 0; 1//2 1//2]) == colon(R, I)
    @test trace_dual(R) == "1/(2x)" * R
    @test multiplicator_ring(I) == R && is_invertible(I, R)
    @test is_weakly_equivalent(I, R) && !is_isomorphic(I, R)
    @test ideal_to_matrix(I) == [-1 2; -3 1]
    @test is_isomorphic(ideal_from_matrix([-1 2; -3 1]), J)
    @test isomorphism(I, R).multiplier === nothing && isomorphism(I, R).reason isa String
    @test length(Set([R, I + J, I, Order("x^2 + 1")])) == 3
    @test_throws ArgumentError I * Order("x^2 + 1")
    @test_throws ArgumentError Ideal(R, [0.5])
    @test_throws ArgumentError Ideal(R, [])
    @test_throws ArgumentError Ideal(R, [[1, 2, 3]])
end

@testset "powers and quotients" begin
    R = Order("x^2 + 14")
    I = Ideal(R, "3, x + 1")
    @test I^3 == I * I * I && I^0 == R
    @test I^-2 * I^2 == I * inv(I) == I / I == R
    @test 6 * (I / 6) == I == "x" * I / [0, 1] && 3 / I == 3 * inv(I) && R / 2 == 1 // 2 * R
    @test_throws ArgumentError I / 0
    @test_throws ArgumentError inv(first(filter(!is_invertible, representative.(weak_classes(EXAMPLE_7_1)))))
end

@testset "norms, generators and integral representatives" begin
    R = Order(EXAMPLE_7_1)
    for I in representative.(weak_classes(R)) ./ 7
        S, J = multiplicator_ring(I), integral_representative(I, R)
        @test Ideal(R, generators(I, R)) == Ideal(S, generators(I)) == I
        @test norm(I, R) * index(R) == norm(I) * index(S)
        @test J ⊆ R && !(J / 2 ⊆ R) && is_isomorphic(I, J)
    end
    @test (norm(3R), length(generators(3R)), norm([3, 4])) == (27, 1, 5)
end

@testset "unit groups" begin
    R = Order("x^2 - 8")
    U = unit_group(R, certify=true)
    @test (rank(U), torsion_invariants(U), torsion_generators(U), index(U)) == (1, [2], [[-1, 0]], 2)
    @test Order(U) == R && !assumes_grh(U)
    as_matrix((a, b)) = [a b; 8b a]
    powers = only(fundamental_units(U, factored=true))
    @test prod(as_matrix(base)^Int(exponent) for (base, exponent) in powers) == as_matrix(only(fundamental_units(U)))
    @test repr(unit_group(order_from_fields(["x^2 + 1", "x - 1"]))) == "Unit group Z/2 x Z/4"
end

@testset "a polynomial that is not monic" begin
    R = Order([-1, 2, -3, 6], "6x")
    @test R == Order("6x^3 - 3x^2 + 2x - 1", [[0, 6, 0]])
    @test (defining_polynomial(R), fields(R)) == ([-1, 2, -3, 6], [[-1, 2], [1, 0, 3]])
    @test basis_matrix(R) == [1 0 0; 0 6 0; 0 0 36] && coordinates(R("x")) == [0, 1, 0]
    @test length(ideal_class_monoid(Order("2x^2 + x + 3", "2x"))) == 3
    @test_throws ArgumentError Order("2x^2 + 1")
end
