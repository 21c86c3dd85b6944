# The one way into the library: handles, statuses and outputs. The typed calls are in prototypes.jl.

"""
    LimitError

A limit on time, memory or size stopped a computation. It never means "no".
"""
struct LimitError <: Exception
    msg::String
end

"""
    UndecidedError

The question lies outside the cases that the library can settle. It never means "no".
"""
struct UndecidedError <: Exception
    msg::String
end

Base.showerror(io::IO, failure::Union{LimitError,UndecidedError}) =
    print(io, nameof(typeof(failure)), ": ", failure.msg)

function exception(status)
    message = unsafe_string(Raw.last_error())
    status == 1 && return ArgumentError(message)
    status == 2 && return LimitError(message)
    status == 3 && return InterruptException()
    status == 4 && return UndecidedError(message)
    return ErrorException(message)
end

"Owns an `icm_<kind>`."
mutable struct Handle{kind}
    pointer::Ptr{Cvoid}

    Handle{kind}(pointer::Ptr{Cvoid}) where {kind} = finalizer(Raw.free, new{kind}(pointer))
end

Base.unsafe_convert(::Type{Ptr{Cvoid}}, handle::Handle) = handle.pointer

# A second owner of the pointer would outlive the finalizer.
Base.deepcopy_internal(handle::Handle, ::IdDict) = handle

"The place to which a call writes an `icm_<kind> *`. Text that must be freed has the kind `:string`."
mutable struct Output{kind}
    pointer::Ptr{Cvoid}
end

Base.unsafe_convert(::Type{Ptr{Ptr{Cvoid}}}, output::Output) = Ptr{Ptr{Cvoid}}(pointer_from_objref(output))
Base.getindex(output::Output) = output.pointer

"NULL, for the parameters that allow it. `C_NULL` has the type of every other address too."
struct Null end

Base.unsafe_convert(::Type{Ptr{T}}, ::Null) where {T} = Ptr{T}(0)

# An interrupt must not unwind through the library, nor come between an output and its finalizer. So `query` turns
# interrupts off, and `keep_going` takes them instead, which works only if it is not nested around a long call.

"Calls `icm_<name>` with outputs of these types after the arguments. `Nothing` declines an output."
function query(types::Tuple, name, arguments...)
    slots = map(slot, types)
    return disable_sigint() do
        checked_call(name, (arguments..., slots...))
        map((T, filled) -> T === Nothing ? nothing : take(T, filled[]), types, slots)
    end
end

"The same for one output. The compiler knows its type here, which it cannot in a tuple of types."
function query(::Type{T}, name, arguments::Vararg{Any,N}) where {T,N}
    filled = slot(T)
    return disable_sigint() do
        checked_call(name, (arguments..., filled))
        take(T, filled[])
    end
end

function checked_call(name, arguments::Tuple)
    status = getfield(Raw, Symbol(name))(arguments...)::Cint
    status == 0 || throw(exception(status))
end

call(name, arguments...) = query((), name, arguments...)

# Each type of output has a `slot`, which the call fills, and a `take`, which reads that.
slot(T::Type{<:Union{Bool,Cint,Csize_t,Int64}}) = Ref(zero(T))
slot(::Type{Handle{kind}}) where {kind} = Output{kind}(C_NULL)
slot(::Type{Nothing}) = Null()

take(::Type{T}, value::T) where {T} = value
take(T::Type{<:Handle}, pointer::Ptr{Cvoid}) = T(pointer)

"Marks an output that may be NULL, which gives `nothing`."
abstract type Optional{T} end

slot(::Type{Optional{T}}) where {T} = slot(T)
take(::Type{Optional{T}}, pointer::Ptr{Cvoid}) where {T} = pointer == C_NULL ? nothing : take(T, pointer)

slot(::Type{String}) = slot(Handle{:string})

function take(::Type{String}, pointer::Ptr{Cvoid})
    text = unsafe_string(Ptr{UInt8}(pointer))
    Raw.string_free(pointer)
    return text
end

"The result of `work()`, or `nothing` if the library refuses its input."
function unless_refused(work)
    try
        return work()
    catch failure
        failure isa ArgumentError || rethrow()
        return nothing
    end
end
