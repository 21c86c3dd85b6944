# Finding the shared library, and checking its version before any other function is looked up.

const SONAME = "libicm.so.0"
# `make header` copies this from Cargo.toml.
const OLDEST_LIBRARY = v"0.2.0"
const LIBRARY = Ref(C_NULL)
const ADVICE = "Install it with `make install` and run `ldconfig`, or set the environment variable " *
               "ICM_LIBRARY to the path of $SONAME or of its folder."

function open_library()
    place = get(ENV, "ICM_LIBRARY", "")
    bundled = joinpath(dirname(@__DIR__), SONAME)
    path = isempty(place) ? (isfile(bundled) ? bundled : SONAME) : isdir(place) ? joinpath(place, SONAME) : abspath(place)
    library, version = try
        opened = dlopen(path)
        opened, unsafe_string(ccall(dlsym(opened, :icm_version)::Ptr{Cvoid}, Cstring, ()))
    catch failure
        failure isa ErrorException || rethrow()
        error("cannot load the icm library: $(failure.msg)\n$ADVICE")
    end
    VersionNumber(version) >= OLDEST_LIBRARY ||
        error("$(dlpath(library)) has version $version, but icm $OLDEST_LIBRARY or later is needed.\n$ADVICE")
    return library
end

entry_point(symbol::Symbol) = dlsym(LIBRARY[], symbol)::Ptr{Cvoid}
