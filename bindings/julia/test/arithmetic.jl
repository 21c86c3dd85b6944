R = Order("x^2 + 20")

@testset "elements mix with numbers, text and coefficients" begin
    a = R("x + 2")
    @test 2a - a == a == [2, 1] && 1 - a == -(a - 1) == "-x - 1"
    @test (24 / a) * a == 24 && a * (1 // 2) == a / 2 && "x^2" * a == a * [-20, 0]
    @test a^-2 * a^3 == a && inv(a) * a == one(a) && iszero(a - a)
    @test (norm(a), trace(a), coordinates(a)) == (24, 4, [2, 1])
    @test minimal_polynomial(a) == characteristic_polynomial(a) == [24, -4, 1]
    @test length(Set([R("x^2"), -20, R(1 // 2), 1 // 2, R("x"), R("x^3") / -20])) == 3
    @test a in R && a * R == Ideal(R, [a]) == OrderIdeal(R, a) && Order(R, [a / 2]) == maximal_order(R)
    @test !is_unit(R, a) && !is_zero_divisor(a) && is_unit(R, -1)
    @test precision(real(embeddings(a, 300)[2])) == 300
    @test setprecision(() -> abs(imag(embeddings(a, 300)[2])^2 - 20) < big(2.0)^-290, 400)

    foreign = Order("x^2 + 5")("x")
    @test a != foreign
    @test_throws ArgumentError a + foreign
    @test_throws ArgumentError Ideal(R, [foreign])
    @test_throws ArgumentError a / 0
end

@testset "a plain ideal warns exactly where its multiplicator ring changes the answer" begin
    P = Ideal(R, "2, x")
    for question in [is_invertible, norm, generators, I -> I^0, I -> inv(3I), I -> R / (I * I),
                     I -> integral_representative(I / 2)]
        @test_logs (:warn, r"OrderIdeal") question(P)
        @test_logs question(Ideal(R, "3, x + 1"))
    end
    @test_logs P^2, is_invertible(P, R), is_invertible(P * maximal_order(R))
end

@testset "an ideal of an order answers for that order" begin
    P = OrderIdeal(R, "2, x")
    @test !is_invertible(P) && norm(P) == 2 && is_prime(P) && P == Ideal(R, "2, x") == OrderIdeal(R, generators(P))
    results = [P * P, Ideal(R, "3") * P, P + R, 2P, P / 2, trace_dual(P), colon(R, P), Prime(P) ∩ P]
    @test all(I -> I isa OrderIdeal && Order(I) == R, results)
    @test_throws "not invertible" inv(P)
    @test_throws "not invertible" R / P
    @test_throws "different orders" P * extension(P, maximal_order(R))
    @test contraction(extension(P, maximal_order(R)), R) == P
end

@testset "a product of orders serves as an order" begin
    S = Order("x^2 + 1", "4x") * Order("x^2 + 1", "6x")
    @test S isa Ideal && length(overorders(S)) == 2 && length(primes_above(S, 5)) == 2
    @test !is_invertible(conductor(S), S) && norm(OrderIdeal(S, 2)) == 4
    @test_throws "not a ring" discriminant(2S)
end

@testset "primes decompose ideals" begin
    I = OrderIdeal(R, 42)
    @test prod(last, primary_decomposition(I)) == I && first.(primary_decomposition(I)) == primes_above(I)
    @test prod(P^exponent for (P, exponent) in factorization(I / 50)) == I / 50
    above = only(primes_above(maximal_order(R), 2))
    below = contraction(above, R)
    @test below isa Prime && characteristic(below) == 2 && residue_degree(below) == 1
    @test valuation(above, above^3) == valuation(above, "x + 2") == 3
    @test lift(below, residue(below, "x + 3")) == 1 && residue_field(below).polynomial == [0, 1]
    coprime = coprime_representative(OrderIdeal(R, "3, x + 1"), 6R)
    @test coprime.ideal == coprime.multiplier * Ideal(R, "3, x + 1") && coprime.ideal + 6R == R

    @test_throws "not a prime number" primes_above(R, 6)
    @test_throws "not a prime of" Prime(I)
    @test_throws "not integral" quotient_units(I / 5)
    @test_throws "contradicts" chinese_remainder([0, 1], [I, I])
end

@testset "each logarithm inverts its exponential" begin
    S = Order("x^2 - 40")
    m = OrderIdeal(S, 12)
    for (G, exponential) in [quotient(S, m) => element, quotient_units(m) => element, ray_class_group(m, 1:2) => representative]
        @test logarithm(G, exponential(G, invariants(G) .- 1)) == invariants(G) .- 1
        @test length(G) == prod(invariants(G)) && all(g -> sum(logarithm(G, g)) == 1, generators(G))
    end
    U = totally_positive_units(S)
    @test logarithm(U, element(U, [-3])) == [-3] && regulator(U) ≈ log(19 + 3√40) && U != unit_group(S)
    @test length(narrow_class_group(S)) == 2length(picard_group(S))
end

@testset "maps act on everything" begin
    S = order_from_lmfdb("2.5.a_g")
    bar = complex_conjugation(S)
    P = first(primes_above(S, 5))
    @test bar == automorphism(S, "5/x") != automorphism(S, "x")
    @test bar(S) == S && bar(P) != P && bar(bar(P)) == P && bar(P) isa Prime
    @test_throws "count from 1" projection(S, [0])
    @test all(bar(group(P)) == group(bar(P)) for group in (ideal_class_monoid(S), picard_group(S)))
    @test_throws "to itself" bar(one(ideal_class_monoid(Order(S, ["x"]))))
    @test projection(S, [2]).(idempotents(S)) == [0, 1] && components(S("x"))[2] == projection(S, [2])("x")
end

@testset "sets of ideals are counted and indexed" begin
    list = ideals_up_to(R, 30)
    @test collect(list) == [I for n in 1:30 for I in ideals_of_norm(R, n)]
    @test invertible_count(list) == count(is_invertible, list) && norm(list[end]) == 30
    @test length(ideals_between(OrderIdeal(R, 1), 4R)) == 7
end
