# Spelling out the keywords of the public functions.
#
# Each is written as `f(R; options...)`, and hands its options on. Julia would then report a wrong keyword against the
# helper that finally reads them. So the source files are included through `with_explicit_keywords`, which makes that
#
#     function f(R; certify = nothing, threads = nothing, ...)
#         options = given((; certify, threads, ...))
#
# Julia then names the user's own call in the error, lists the right keywords, and completes them at the prompt.

const OPTION_TYPES = (certify=Bool, threads=Integer, time_limit=Real, memory_limit=Integer)

"Those of the keywords that the caller gave."
given(keywords::NamedTuple) =
    all(isnothing, keywords) ? (;) : (; (name => value for (name, value) in pairs(keywords) if value !== nothing)...)

with_explicit_keywords(other) = other

function with_explicit_keywords(code::Expr)
    call = code.head in (:function, :(=)) ? defined_call(code.args[1]) : nothing
    if call === nothing
        # A definition may stand under a docstring, in a loop or in `@eval`.
        map!(with_explicit_keywords, code.args, code.args)
    elseif is_public(call.args[1]) && gathers_keywords(call)
        spell_out!(call, code.args[2])
    end
    return code
end

"The `f(arguments; keywords)` of the left side of a definition, or `nothing` if this is an assignment."
defined_call(left) =
    Meta.isexpr(left, :call) ? left : Meta.isexpr(left, :where) ? defined_call(left.args[1]) : nothing

"""
Whether the package or its submodule `Arithmetic` exports the name. One that is not a plain symbol counts too: it is
interpolated by `@eval`, or belongs to `Base`, or is an object that is called.
"""
is_public(name) = !(name isa Symbol) || name in names(@__MODULE__) || name in ARITHMETIC

gathers_keywords(call) =
    length(call.args) > 1 && Meta.isexpr(call.args[2], :parameters) && Meta.isexpr(last(call.args[2].args), :...)

"Where a polynomial may stand for an order, the order of its coefficients is a keyword too."
takes_polynomial(call) =
    any(argument -> Meta.isexpr(argument, :(::)) && last(argument.args) == :(Union{Order,Polynomial}), call.args)

function spell_out!(call, body)
    parameters = call.args[2].args
    gathered = only(pop!(parameters).args)
    types = takes_polynomial(call) ? (; OPTION_TYPES..., constant_first=Bool) : OPTION_TYPES
    for (name, type) in pairs(types)
        push!(parameters, Expr(:kw, :($name::Union{$type,Nothing}), :nothing))
    end
    # The first item of the body is its line number, which stack traces show for the method.
    insert!(body.args, 2, :($gathered = given((; $(keys(types)...)))))
end
