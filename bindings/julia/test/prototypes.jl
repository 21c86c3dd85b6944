# A call that does not fit its C prototype is a MethodError, where it could crash or change a number.

using IdealClassMonoids: Null, c_integer, c_matrix, c_options, call, query

@testset "the types of arguments" begin
    order = Order("x^2 + 5").handle
    @test query(Csize_t, :order_degree, order) == 2
    for wrong in (c_integer(1), 1, Ptr{Cvoid}(8), "x^2 + 5", Null())
        @test_throws MethodError query(Csize_t, :order_degree, wrong)
    end

    matrix = c_matrix("[7]")
    @test query(BigInt, :matrix_entry, matrix, Csize_t(0), Csize_t(0)) == 7
    @test_throws MethodError query(BigInt, :matrix_entry, matrix, -1, Csize_t(0))
    @test_throws MethodError query(Order, :order_from_table, [order], Csize_t(1), c_options())
end

@testset "the types of outputs" begin
    order = Order("x^2 + 5").handle
    @test_throws MethodError query(Bool, :order_degree, order)
    @test_throws MethodError query(Nothing, :order_degree, order)
    @test_throws MethodError query(BigInt, :order_as_ideal, order)
    @test_throws MethodError query(String, :order_polynomial, order)
end

@testset "the number of arguments" begin
    order = Order("x^2 + 5").handle
    @test_throws MethodError call(:order_degree, order)
    @test_throws MethodError query(Csize_t, :order_degree, order, c_options())
    @test_throws MethodError query(BigInt, :order_index, order)
end

@testset "no number is cut to fit" begin
    @test_throws ArgumentError module_classes("x^2 + 5", big(2)^64 + 1)
    @test_throws ArgumentError point_group(isogeny_class("2.5.a_g")[1], big(2)^64 + 1)
end
