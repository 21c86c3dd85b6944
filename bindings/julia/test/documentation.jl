# Runs the examples in the help, the manual and the README.

const CHECKOUT = joinpath(@__DIR__, "..", "..", "..")

blocks(language, path) =
    [found[1] for found in eachmatch(Regex("^```$language\n(.*?)^```", "ms"), read(path, String))]

function check_session(session)
    scope = Module()
    include_string(scope, "using IdealClassMonoids, IdealClassMonoids.Arithmetic")
    for step in split(session, "julia> ", keepempty=false)
        input, output = split(step, '\n', limit=2)
        value = include_string(scope, input)
        endswith(input, ';') || @test (input, repr("text/plain", value)) == (input, strip(output))
    end
end

@testset "help and manual" begin
    paths = [readdir(dirname(pathof(IdealClassMonoids)), join=true); joinpath(CHECKOUT, "docs", "julia.md")]
    sessions = [session for path in paths for session in blocks("jldoctest", path)]
    @test !isempty(sessions)
    foreach(check_session, sessions)
    documented = [binding.var for binding in keys(Docs.meta(IdealClassMonoids))]
    @test isempty(setdiff([names(IdealClassMonoids); IdealClassMonoids.ARITHMETIC], documented))
end

# A line of the form `code  # value` must give that value.
@testset "README" begin
    scope = Module()
    lines = split(first(blocks("julia", joinpath(CHECKOUT, "README.md"))), '\n', keepempty=false)
    @test any(line -> occursin(" # ", line), lines)
    for line in lines
        value = include_string(scope, line)
        occursin(" # ", line) && @test repr(value) == last(split(line, " # "))
    end
end
