# The one way into the library: handles, statuses and outputs.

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
    message = unsafe_string(ccall(entry_point(:last_error), Cstring, ()))
    status == 1 && return ArgumentError(message)
    status == 2 && return LimitError(message)
    status == 3 && return InterruptException()
    status == 4 && return UndecidedError(message)
    return ErrorException(message)
end

"Owns an `icm_<kind>`."
mutable struct Handle{kind}
    pointer::Ptr{Cvoid}

    function Handle{kind}(pointer::Ptr{Cvoid}) where {kind}
        free = entry_point("$(kind)_free")
        return finalizer(handle -> ccall(free, Cvoid, (Ptr{Cvoid},), handle), new{kind}(pointer))
    end
end

Base.unsafe_convert(::Type{Ptr{Cvoid}}, handle::Handle) = handle.pointer

# A second owner of the pointer would outlive the finalizer.
Base.deepcopy_internal(handle::Handle, ::IdDict) = handle

c_type(::Type{<:Handle}) = Ptr{Cvoid}
c_type(::Type{Vector{Handle{kind}}}) where {kind} = Ptr{Ptr{Cvoid}}
c_type(::Type{String}) = Cstring
c_type(::Type{Vector{String}}) = Ptr{Cstring}
c_type(::Type{<:Union{Base.RefValue{T},Vector{T}}}) where {T} = Ptr{T}
c_type(T::Type{<:Union{Bool,Cint,Csize_t,Cdouble,Ptr}}) = T

# `ccall` needs its types as literals. It keeps the arguments, and so their handles, alive.
@generated function status_of(pointer::Ptr{Cvoid}, arguments...)
    values = [:(arguments[$position]) for position in eachindex(arguments)]
    return :(ccall(pointer, Cint, ($(map(c_type, arguments)...),), $(values...)))
end

"Calls `icm_<name>` with outputs of these types after the arguments. `Nothing` declines an output."
function query(types::Tuple, name, arguments...)
    slots = map(slot, types)
    # An interrupt must not unwind through the library, nor come between an output and its finalizer.
    # `keep_going` takes it instead, which works only if this is not nested around a long call.
    return disable_sigint() do
        status = status_of(entry_point(name), arguments..., slots...)
        status == 0 || throw(exception(status))
        map((T, filled) -> T === Nothing ? nothing : take(T, filled[]), types, slots)
    end
end

query(T::Type, name, arguments...) = only(query((T,), name, arguments...))
call(name, arguments...) = query((), name, arguments...)

slot(T::Type) = isbitstype(T) ? Ref(zero(T)) : Ref(C_NULL)
slot(::Type{Nothing}) = C_NULL

take(::Type{T}, value::T) where {T} = value
take(T::Type{<:Handle}, pointer::Ptr{Cvoid}) = T(pointer)

"Marks an output that may be NULL, which gives `nothing`."
abstract type Optional{T} end

take(::Type{Optional{T}}, pointer::Ptr{Cvoid}) where {T} = pointer == C_NULL ? nothing : take(T, pointer)

function take(::Type{String}, pointer::Ptr{Cvoid})
    text = unsafe_string(Ptr{UInt8}(pointer))
    ccall(entry_point(:string_free), Cvoid, (Ptr{Cvoid},), pointer)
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
