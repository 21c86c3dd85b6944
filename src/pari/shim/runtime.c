/* Starting PARI beside a host that may use it too, and running one job on a thread that has a context of ours. */
#include <pthread.h>
#include <stdint.h>
#include <sys/mman.h>

#include "shim.h"

#include <pari/paripriv.h>

enum { INITIAL_STACK = 4 << 20, PRIME_TABLE = 65557, SPARE = 32 << 20 };

static _Thread_local struct pari_thread context;

static void ignore_character(char character) { (void)character; }
static void ignore_text(const char *text) { (void)text; }
static void ignore_flush(void) {}
static PariOUT silence = {ignore_character, ignore_text, ignore_flush};

/* The priorities of the variables in a fresh PARI, which each of our threads copies. */
static long *_Atomic priorities;

/* Mirrored in job.rs. */
struct version {
    long code;
    const char *threads;
};

/* The PARI that we were compiled for, and the one that the loader gave us, which may be a host's. */
void shim_versions(struct version versions[2])
{
    versions[0] = (struct version){PARI_VERSION_CODE, PARI_MT_ENGINE};
    versions[1] = (struct version){paricfg_version_code, paricfg_mt_engine};
}

/* If the host has started PARI, its settings stay as they are. Otherwise we start it, and keep only
 * the process-wide part, so that this thread is a worker like any other. */
static void start_library(void)
{
    if (functions_hash) return;
    pari_init_opts(INITIAL_STACK, PRIME_TABLE, INIT_DFTm | INIT_noIMTm | INIT_noINTGMPm);
#if PARI_VERSION_CODE >= PARI_VERSION(2, 17, 0)
    /* Trial division takes the primes up to this limit to be in the table. */
    GP_DATA->factorlimit = PRIME_TABLE;
#endif
    pari_mt_nbthreads = 1;
    DEBUGMEM = 0;
    pariErr = &silence;
    pari_thread_close();
    priorities = varpriority - 1;
    context.st = *pari_mainstack;
    pari_thread_free(&context);
    pari_free(pari_mainstack);
}

static int have_priorities(void)
{
    if (priorities) return 1;
    long *table = malloc((MAXVARN + 2) * sizeof(long));
    if (!table) return 0;
    table[0] = 1 - LONG_MAX;
    for (long variable = 0; variable <= (long)MAXVARN; variable++) table[variable + 1] = -variable;
    priorities = table; /* Last, in case another thread forks meanwhile. */
    return 1;
}

/* The largest stack, up to `size`, that the system grants with room to spare. PARI's own search prints
 * warnings, and PARI cannot recover if an allocation fails while a thread starts. */
static size_t available_stack(size_t size)
{
    for (; size >= INITIAL_STACK; size /= 2) {
        if (size > SIZE_MAX - SPARE) continue;
        void *trial = mmap(NULL, size + SPARE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (trial == MAP_FAILED) continue;
        munmap(trial, size + SPARE);
        return size;
    }
    return 0;
}

/* Threads call this one at a time, so that no other takes the memory that it probes. */
int shim_thread_start(size_t memory_limit)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    size_t largest = available_stack(memory_limit);
    if (!largest) return OUT_OF_MEMORY;
    pthread_once(&once, start_library);

    if (!have_priorities()) return OUT_OF_MEMORY;
    /* A host that sets DEBUGMEM would see a warning whenever the stack grows. */
    pari_thread_valloc(&context, DEBUGMEM ? largest : INITIAL_STACK, largest, NULL);

    /* That call copied the state of this thread, which has none. Give it the state of a fresh PARI
     * rather than the host's: no host thread need take part, and no result depends on the host. */
    context.gs = (struct pari_global_state){
        .bitprec = 128,
        .varpriority = priorities + 1,
        .varstate = {.nvar = 10, .max_avail = MAXVARN, .min_priority = -(long)MAXVARN},
    };
    shim_list_allocations();
    pari_thread_start(&context);
    return DONE;
}

void shim_thread_close(void)
{
    pari_thread_close();
    pari_thread_free(&context);
    shim_free_allocations();
}

/* Memory for the caller, which outlives the thread. */
static void *allocate(size_t bytes)
{
    void *block = malloc(bytes);
    if (!block) pari_err(e_MEM);
    return block;
}

/* A copy that belongs to no thread. The allocation starts with the pointer to the object. */
static GEN store(GEN object)
{
    size_t bytes = gsizebyte(object) + sizeof(GEN);
    GEN block = allocate(bytes);
    pari_sp top = (pari_sp)block + bytes;
    gel(block, 0) = gcopy_avma(object, &top);
    return block;
}

static void perform(struct job *job)
{
    const ulong *input = job->input;
    setrand(utoi(*input++));
    struct request request = {shim_decode(&input), job->object ? gel(job->object, 0) : NULL, NULL, NULL};
    shim_interruptible = 1;
    GEN result = shim_operate(job->operation, &request);
    shim_interruptible = 0;
    job->output = allocate(shim_encoded_length(result) * sizeof(ulong));
    shim_encode(result, job->output);
    if (request.keep) job->kept = store(request.keep);
    if (request.keep) gunclone_deep(request.keep);
    if (request.copy) gunclone_deep(request.copy);
}

/* After any outcome but DONE the thread must be closed, which frees what the job left behind. */
int shim_run(struct job *job)
{
    volatile int outcome = DONE;
    /* Neither the generator nor the precision of cached constants may carry over between jobs. */
    pari_close_floats();
    pari_init_floats();
    pari_CATCH(CATCH_ALL) {
        shim_interruptible = 0;
        long kind = err_get_num(pari_err_last());
        outcome = kind == e_STACK || kind == e_STACKTHREAD || kind == e_MEM ? OUT_OF_MEMORY : FAILED;
        if (outcome == FAILED) job->message = strdup(numerr_name(kind));
    } pari_TRY {
        perform(job);
        set_avma(pari_mainstack->top);
        if (pari_mainstack->size > pari_mainstack->rsize) parivstack_reset();
    } pari_ENDCATCH
    return outcome;
}
