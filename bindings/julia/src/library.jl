# Finding the shared library.

const SONAME = "libicm.so.0"
const OLDEST_LIBRARY = v"0.1.0"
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
        error("$path has version $version, but icm $OLDEST_LIBRARY or later is needed.\n$ADVICE")
    return library
end

entry_point(name) = dlsym(LIBRARY[], string("icm_", name))::Ptr{Cvoid}
