# Usage: calls.jl gl|sl|monoid FILE. It is calls.c in Julia.

using IdealClassMonoids

function pair(line::AbstractString)
    entries = parse.(Int, split(line))
    size = isqrt(length(entries) ÷ 2)
    both = permutedims(reshape(entries, size, 2size))
    return both[1:size, :], both[size+1:end, :]
end

call(::Symbol, polynomial::String) = length(ideal_class_monoid(polynomial))
call(group::Symbol, (A, B)::Tuple) = conjugacy(A, B; group).conjugator

cpu_microseconds() = @ccall clock()::Clong

function main(kind::Symbol, file::String)
    inputs = [kind == :monoid ? "x^2 + x + $line" : pair(line) for line in eachline(file)]
    # This compiles all that the loop needs.
    foreach(input -> call(kind, input), first(inputs, 10))
    start = cpu_microseconds()
    for input in inputs
        call(kind, input)
    end
    println((cpu_microseconds() - start) / length(inputs))
end

main(Symbol(ARGS[1]), ARGS[2])
