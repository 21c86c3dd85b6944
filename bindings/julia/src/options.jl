# Options, and Ctrl-C.

struct Options
    handle::Handle{:options}
    keywords::NamedTuple
end

Base.unsafe_convert(::Type{Ptr{Cvoid}}, options::Options) = options.handle.pointer

const DEFAULTS = Ref{Options}()

"The progress callback. It lets a waiting interrupt in at a point where it can be caught."
function keep_going(::Ptr{Cvoid}, ::Cstring, ::UInt64)
    try
        # The safepoint also lets other threads collect garbage during a long call.
        reenable_sigint(GC.safepoint)
        return true
    catch
        return false
    end
end

function new_options(; certify::Bool=false, threads::Integer=0, time_limit::Real=0,
                     memory_limit::Union{Integer,Nothing}=nothing)
    handle = query(Handle{:options}, :options_new)
    call(:options_set_certify, handle, certify)
    call(:options_set_threads, handle, c_size(threads, "threads"))
    call(:options_set_time_limit, handle, c_seconds(time_limit))
    memory_limit === nothing || call(:options_set_memory_limit, handle, c_size(memory_limit, "memory_limit"))
    call(:options_set_progress, handle, @cfunction(keep_going, Bool, (Ptr{Cvoid}, Cstring, UInt64)), Null())
    return Options(handle, (; certify, threads, time_limit, memory_limit))
end

c_options(keywords=()) = isempty(keywords) ? DEFAULTS[] : new_options(; keywords...)
