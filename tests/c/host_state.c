/* Computing, failing and interrupting PARI leave the host's signals and GMP allocator as they were. */
#include <gmp.h>
#include <signal.h>

#include "endless.h"

enum { LAST_SIGNAL = 64 };

struct signals {
    struct sigaction action[LAST_SIGNAL + 1];
    sigset_t blocked;
    stack_t stack;
};

static void on_signal(int number) { FAIL("the host's handler got signal %d", number); }

static void *allocate(size_t size) { return malloc(size); }
static void *reallocate(void *block, size_t old_size, size_t size) { return (void)old_size, realloc(block, size); }
static void release(void *block, size_t size) { (void)size, free(block); }

static struct signals read_signals(void)
{
    struct signals now = {0};
    /* The C library refuses the two that it keeps for itself. */
    for (int number = 1; number <= LAST_SIGNAL; number++) sigaction(number, NULL, &now.action[number]);
    EXPECT(pthread_sigmask(SIG_SETMASK, NULL, &now.blocked) == 0 && sigaltstack(NULL, &now.stack) == 0);
    return now;
}

static void expect_unchanged(const struct signals *before)
{
    struct signals now = read_signals();
    for (int number = 1; number <= LAST_SIGNAL; number++) {
        const struct sigaction *old = &before->action[number], *present = &now.action[number];
        bool has_handler = old->sa_handler != SIG_DFL;
        if (present->sa_handler != old->sa_handler || (has_handler && present->sa_flags != old->sa_flags))
            FAIL("the action of signal %d has changed", number);
        EXPECT(sigismember(&now.blocked, number) == sigismember(&before->blocked, number));
    }
    EXPECT(now.stack.ss_sp == before->stack.ss_sp);

    void *(*allocator)(size_t), *(*reallocator)(void *, size_t, size_t), (*releaser)(void *, size_t);
    mp_get_memory_functions(&allocator, &reallocator, &releaser);
    EXPECT(allocator == allocate && reallocator == reallocate && releaser == release);
}

int main(void)
{
    mp_set_memory_functions(allocate, reallocate, release);
    /* The library has to find one of the few real-time signals that are left. */
    for (int number = 1; number < SIGRTMAX - 4; number++) signal(number, on_signal);
    struct signals before = read_signals();

    expect_library_works();
    expect_unchanged(&before);

    for (size_t i = 0; i < LENGTH(endless); i++) {
        expect_limit(endless[i], 0.2, AMPLE_MEMORY, "time limit");
        expect_unchanged(&before);
    }
}
