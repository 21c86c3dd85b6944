# Objects that are known by the call that made them: homomorphisms, and some finite groups.

"An `icm_<kind>` in the algebra of `order`. The function with this `name` made it from the `arguments`."
struct Computed{kind}
    handle::Handle{kind}
    options::Options
    order::Order
    name::Symbol
    arguments::Tuple
end

"How the names of its functions in the library start."
kind(::Computed{prefix}) where {prefix} = prefix

"What decides equality."
key(object::Computed) = (object.order, object.name, object.arguments)

Base.:(==)(first::Computed, second::Computed) = key(first) == key(second)
Base.hash(object::Computed, seed::UInt) = hash(key(object), seed)
Base.broadcastable(object::Computed) = Ref(object)

ask(T, name, object::Computed{kind}, arguments...) where {kind} =
    query(T, "$(kind)_$name", object.handle, arguments..., object.options)
