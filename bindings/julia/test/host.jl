# Living in a Julia process: options, memory, threads, Ctrl-C and loading.

@testset "options" begin
    @test assumes_grh(ideal_class_monoid("x^3 - 1001")) && !assumes_grh(ideal_class_monoid(EXAMPLE_7_1))
    @test !assumes_grh(ideal_class_monoid("x^3 - 1001", certify=true, threads=1))
    @test_throws LimitError picard_group(ENDLESS, time_limit=0.2)
    @test_throws LimitError picard_group(ENDLESS, memory_limit=1000)
    @test_throws ArgumentError picard_group("x^2 + 5", time_limit=-1)
    @test_throws ArgumentError picard_group("x^2 + 5", time_limit=1 // big(10)^400)
    @test_throws ArgumentError picard_group("x^2 + 5", threads=-1)
    @test_throws ArgumentError picard_group("x^2 + 5", memory_limit=big(2)^64 + 1)
    @test_throws MethodError picard_group("x^2 + 5", timeout=1)
end

@testset "the collector" begin
    handle(f) = WeakRef(ideal_class_monoid(f).handle)
    dropped = [handle("x^2 + $n") for n in 1:20]
    class = deepcopy(ideal_class_monoid(EXAMPLE_7_1)[2])
    ideal = deepcopy(representative(class))
    foreach(_ -> GC.gc(), 1:3)
    @test all(reference.value === nothing for reference in dropped)
    @test parent(class)(ideal) == class
end

# Julia points GMP's allocator at its collector, and PARI calls GMP from a thread that Julia does not know.
@testset "GMP is shared with PARI" begin
    root = big(10)^40000
    @test index(Order([-root^2, 0, 1])) == 2root
end

@testset "threads share a list" begin
    code = """
        using IdealClassMonoids
        M = ideal_class_monoid("$EXAMPLE_7_1")
        found = zeros(Int, 590)
        Threads.@threads for i in 1:590
            found[i] = index(M(representative(M[mod1(i, 59)])))
        end
        print(Threads.nthreads(), " ", found == repeat(1:59, 10))
        """
    @test read(julia(code, flags=`--threads=2`), String) == "$(min(2, Sys.CPU_THREADS)) true"
end

@testset "Ctrl-C" begin
    child = open(julia("""
        using IdealClassMonoids
        Base.exit_on_sigint(false)
        M = ideal_class_monoid("$EXAMPLE_7_1")
        for _ in 1:2
            try
                println("started")
                ideal_class_monoid("$ENDLESS", time_limit=120)
            catch failure
                println(typeof(failure), " ", index(M(representative(M[7]))), " ", length(picard_group("x^2 + 5")))
            end
        end
        """))
    for _ in 1:2
        @test readline(child) == "started"
        sleep(3)
        kill(child, Base.SIGINT)
        @test readline(child) == "InterruptException 7 2"
    end
    @test success(child)
end

@testset "finding the library" begin
    open_library(place) = withenv(IdealClassMonoids.open_library, "ICM_LIBRARY" => place)
    complaint(place) = sprint(showerror, (@test_throws ErrorException open_library(place)).value)
    library = IdealClassMonoids.LIBRARY[]
    path = IdealClassMonoids.dlpath(library)
    @test open_library(path) == open_library(dirname(path)) == library
    search_path = join(filter(!isempty, [dirname(path), get(ENV, "LD_LIBRARY_PATH", "")]), ':')
    withenv("ICM_LIBRARY" => nothing, "LD_LIBRARY_PATH" => search_path) do
        @test read(julia("using IdealClassMonoids; print(degree(Order(\"x^2 + 5\")))"), String) == "2"
    end
    mktempdir() do folder
        @test occursin("set the environment variable ICM_LIBRARY", complaint(folder))
        # A library that has no function but `icm_version`.
        function stub(version)
            source = IOBuffer("const char *icm_version(void) { return \"$version\"; }")
            run(pipeline(`cc -shared -fPIC -x c -o $folder/$version.so -`, stdin=source))
            return "$folder/$version.so"
        end
        needed = IdealClassMonoids.OLDEST_LIBRARY
        for version in ("0.0.9", "0.1.0")
            old = stub(version)
            @test startswith(complaint(old), "$old has version $version, but icm $needed or later is needed")
        end
        for version in ("0.100.0", "1000.0.0")
            newer = stub(version)
            @test IdealClassMonoids.dlpath(open_library(newer)) == newer
        end
    end
end
