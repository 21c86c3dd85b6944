@testset "entries of 100 digits" begin
    n = big(10)^25 + 7
    A, V, inverse = [0 -5; 1 0], [1 n; n n^2+1], [n^2+1 -n; -n 1]
    B = V * A * inverse
    @test maximum(ndigits, B) >= 100
    result = conjugacy(A, B)
    U = result.conjugator
    @test is_conjugate(A, B) && result.conjugate && result.reason === nothing && !result.assumes_grh
    @test U isa Matrix{BigInt} && U * A == B * U && abs(U[1, 1] * U[2, 2] - U[1, 2] * U[2, 1]) == 1
    @test !is_conjugate([1 -3; 2 -1], B)
end

@testset "reasons" begin
    result = conjugacy([0 -5; 1 0], [0 -6; 1 0])
    @test !result.conjugate && result.conjugator === nothing
    @test occursin("characteristic polynomials", result.reason)
end

@testset "an open case is an error, not a no" begin
    jordan = [j == i + 1 for i in 1:25, j in 1:25]
    @test_throws UndecidedError is_conjugate(jordan, jordan')
end

@testset "kinds of matrix" begin
    @test is_conjugate("[0, -5; 1, 0]", transpose(Int8[0 1; -5 0]))
    @test is_conjugate([false true; true false], view([1 1 9; 0 -1 9], :, 1:2))
    @test_throws ArgumentError is_conjugate([1 2 3; 4 5 6], [1 2 3; 4 5 6])
    @test_throws ArgumentError is_conjugate([0.5 0; 0 1], [1 0; 0 1])
end

@testset "class lists" begin
    list = matrix_classes([1, 31, 43, 77], constant_first=false)
    @test [index(list, A) for A in list] == 1:59
    @test all(iszero(A^3 + 31A^2 + 43A + 77A^0) for A in list)
    @test length(matrix_classes(EXAMPLE_7_2)) == 69116
    @test length(matrix_classes("(x^2 + 5)^2")) == 2
    @test_throws UndecidedError matrix_classes("($EXAMPLE_7_1)^2")
end
