using IdealClassMonoids
using IdealClassMonoids.Arithmetic
using Serialization
using Test

const EXAMPLE_7_1 = "x^3 + 31x^2 + 43x + 77"
const EXAMPLE_7_2 = "x^3 - 1000x^2 - 1000x - 1000"
# The discriminant is a huge prime, so PARI soon starts on the class group and never finishes.
const ENDLESS = "x^10 + 1000003x + 10000007"
const FILES = ["orders.jl", "arithmetic.jl", "classes.jl", "conjugacy.jl", "varieties.jl", "isogenies.jl",
               "serialization.jl", "host.jl", "errors.jl", "prototypes.jl", "documentation.jl"]

julia(code; flags=``) = `$(Base.julia_cmd()) --startup-file=no --project=$(Base.active_project()) $flags -e $code`

@testset "IdealClassMonoids" begin
    @testset "$file" for file in (isempty(ARGS) ? FILES : ARGS)
        include(file)
    end
end
