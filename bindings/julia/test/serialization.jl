using Serialization

function written(value)
    stream = IOBuffer()
    serialize(stream, value)
    return take!(stream)
end

copied(value) = deserialize(IOBuffer(written(value)))

# stored/format-1.jls holds these. Users hold such files: add new ones, and never rewrite one.
function stored_values()
    orders = [Order("x^2 + 20", "x/2"), order_from_fields(["x^2 + 5", "x - 1"]), order_from_lmfdb("2.5.a_g"),
              order_from_table([[1 0; 0 1], [0 1; -5 0]]), order_from_matrices([[0 -3; 1 0]]).order]
    R = Order("x^2 + 36")
    M = ideal_class_monoid(R, certify=true)
    groups = [M, weak_classes(M), picard_group(M)]
    C = isogeny_class("2.5.a_g")
    other = with_cm_type(C, cm_types(C)[end])
    return (
        values=Any[orders..., (conductor.(orders) ./ big(10)^30)..., ideal_from_matrix([1 0 0; 0 1 1; 0 0 -1]),
                   unit_group(R), other, other[8], first(P for A in other for P in polarizations(A, 4)),
                   isogeny_class("1.5.a")[2], factors(C[1])[2]],
        lists=Any[groups..., overorders(M), labels(M), labels(C), module_classes(R, 2), module_classes("x^3 - 1", [2, 1]),
                  matrix_classes("(x^2 - x + 3)^2", "x, 3/x", group=:sl)],
        classes=Any[group(Ideal(R, "5, x + 2")) for group in groups],
    )
end

# stored/arithmetic.jls holds these.
function arithmetic_values()
    R = Order("(x^2 - 12)(x^2 + 4)")
    six = OrderIdeal(R, 6)
    table = order_from_matrices([[0 -5; 1 0]]).order
    return (
        values=Any[R("x/3 + 10^30"), components(R("x^3"))..., table([1, 2]), six / 5, primes_above(six)...,
                   primes_above(table, 3)[2], projection(R, [2]), projection(R, [2])(six), automorphism(R, "-x"),
                   complex_conjugation(R), quotient(R, six), quotient_units(six), ray_class_group(six, [2]),
                   narrow_class_group(R, certify=true), totally_positive_units(R), totally_real_positive_units(R)],
        lists=Any[ideals_of_norm(R, 8), ideals_up_to(R, 8), ideals_between(six, 2six)],
    )
end

# stored/isogenies.jls holds these.
function isogeny_values()
    C = isogeny_class("2.5.e_n")
    pair = polarized_ideal(C, Ideal(C[1]), element(polarizations(C[1])[1]))
    return (
        values=Any[isogeny(C, Order(C), maximal_order(Order(C)), "x + 1"), least_isogeny(C[1], C[1]), pair,
                   base_extension(pair, 3), base_extension(polarization(pair), 3), twists(C[1], 2)...],
        lists=Any[isogeny_graph(C, 12), module_classes(isogeny_class("(x^2 + 11)^2"))],
    )
end

stored = stored_values()
isogenies = isogeny_values()
arithmetic = arithmetic_values()

@testset "a copy equals its original" begin
    for value in Iterators.flatten((stored..., arithmetic..., isogenies...))
        copy = copied(value)
        @test typeof(copy) == typeof(value) && copy == value && hash(copy) == hash(value) && repr(copy) == repr(value)
    end
    @test all(collect(copied(list)) == collect(list) for list in stored.lists)
end

@testset "format 1 loads" begin
    loaded = deserialize(joinpath(@__DIR__, "stored", "format-1.jls"))
    @test loaded.values == stored.values
    @test repr.(loaded.lists) == repr.(stored.lists) && assumes_grh.(loaded.lists) == assumes_grh.(stored.lists)
    @test all(parent.(loaded.classes) .=== loaded.lists[1:3])
    @test all(parent(new)(representative(old)) == new for (old, new) in zip(loaded.classes, stored.classes))
end

@testset "stored elements, primes, maps and groups load" begin
    loaded = deserialize(joinpath(@__DIR__, "stored", "arithmetic.jls"))
    @test loaded.values == arithmetic.values && typeof.(loaded.values) == typeof.(arithmetic.values)
    @test Set.(loaded.lists) == Set.(arithmetic.lists)
end

@testset "stored isogenies and polarised ideals load" begin
    loaded = deserialize(joinpath(@__DIR__, "stored", "isogenies.jls"))
    @test loaded.values == isogenies.values && repr.(loaded.values) == repr.(isogenies.values)
    @test repr.(loaded.lists) == repr.(isogenies.lists)
end

@testset "another process" begin
    M = ideal_class_monoid(EXAMPLE_7_1)
    P, I, C = picard_group(M), representative(M[20]), isogeny_class("2.5.a_g")
    code = """
        using IdealClassMonoids, Serialization
        I, classes, A = deserialize(stdin)
        serialize(stdout, (I * I, classes .^ 2, dual(A)))
        """
    answer = read(pipeline(julia(code), stdin=IOBuffer(written((I, [M[9], M[20], P[2]], C[20])))))
    @test deserialize(IOBuffer(answer)) == (I * I, [M[9]^2, M[20]^2, P[2]^2], dual(C[20]))
end

@testset "a later format is refused" begin
    stream = Serializer(IOBuffer())
    Serialization.serialize_type(stream, Ideal)
    serialize(stream, 2)
    @test_throws ArgumentError deserialize(seekstart(stream.io))
end

@testset "an algebra whose polynomial is not monic" begin
    R = Order("(2x - 1)(3x^2 + 1)", "6x")
    for value in (R, R("x"), conductor(R), projection(R, [2])(R("x")))
        @test copied(value) == value && repr(copied(value)) == repr(value)
    end
end
