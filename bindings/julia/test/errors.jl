# A mistake is reported against the user's own call, and names nothing that is private. And names may clash.

const PRIVATE_WORDS = r"\b(c_\w+|new_options|rational_matrix|over_denominator|order_and_options|query|Handle|convert)\b"

"The first line of the error of this call, or `nothing` if it works."
function complaint(f, arguments...; keywords...)
    try
        f(arguments...; keywords...)
        return nothing
    catch failure
        return first(split(sprint(showerror, failure), '\n'))
    end
end

@testset "wrong calls" begin
    R = Order("x^2 + 20")
    values = Any[R, OrderIdeal(R, "2, x"), ideal_class_monoid(R), [0 -5; 1 0], "x^2 + 5", 2, [[0, 1], [1, 0]], nothing]
    calls = [[(a,) for a in values]; [(a, b) for a in values for b in values[[1, 4, 6, 8]]]]
    functions = [getfield(IdealClassMonoids, name) for name in [names(IdealClassMonoids); IdealClassMonoids.ARITHMETIC]]
    filter!(f -> f isa Function || f in (Order, Ideal, OrderIdeal, Prime, Element), functions)

    checked = 0
    for f in functions, arguments in calls
        applicable(f, arguments...) && parentmodule(which(f, typeof.(arguments))) === IdealClassMonoids || continue
        checked += 1
        message = complaint(f, arguments...; timeout=1)
        @test startswith(message, "MethodError: no method matching $(nameof(f))(")
        message = something(complaint(f, arguments...), "ArgumentError")
        @test occursin(r"^(ArgumentError|UndecidedError|LimitError)", message) && !occursin(PRIVATE_WORDS, message)
    end
    @test checked > 100

    @test complaint(Order, 5) == "MethodError: no method matching Order(::Int64)"
    @test complaint(is_conjugate, [[0, 1], [1, 0]], [0 1; 1 0]) ==
          "ArgumentError: expected a matrix, such as [0 -5; 1 0], or its text, got a Vector{Vector{Int64}}"
    @test occursin("keyword argument certify", complaint(picard_group, R; certify=1))
    @test complaint(getindex, ideal_class_monoid(R), 100) ==
          "BoundsError: attempt to access Ideal class monoid with 6 classes at index [100]"
end

# The manual's two ways to use this package beside another that exports some of the same names.
@testset "beside another package" begin
    other = "module Other\nexport degree, is_prime\ndegree(_) = 7\nis_prime(_) = 8\nend\nusing .Other\n"
    qualified = """
        import IdealClassMonoids
        const ICM = IdealClassMonoids
        using IdealClassMonoids: overorders
        degree(1), is_prime(1), ICM.degree(ICM.Order("x^2 + 3")), length(overorders("x^2 + 3"))"""
    @test include_string(Module(), other * qualified) == (7, 8, 2, 2)
    settled = """
        using IdealClassMonoids
        using .Other: degree
        degree(1), is_prime(1), IdealClassMonoids.degree(Order("x^2 + 3")), length(overorders("x^2 + 3"))"""
    @test include_string(Module(), other * settled) == (7, 8, 2, 2)
end
