/* A host that takes its signals with sigwait gets every one, whatever our threads are doing. And PARI can still be
 * stopped in such a host, although no real-time signal is spare there. */
#include <pthread.h>
#include <signal.h>
#include <unistd.h>

#include "endless.h"

static sigset_t awaited;

/* A thread of ours that did not block one of them would take it in the pause. It would be lost, or kill the
 * process. An emulator cannot send the last two signals. */
static void expect_signals_arrive(void)
{
    for (int number = 1; number < SIGRTMAX - 1; number++) {
        if (!sigismember(&awaited, number)) continue;
        sigset_t one;
        sigemptyset(&one);
        sigaddset(&one, number);
        EXPECT(kill(getpid(), number) == 0);
        usleep(200);
        EXPECT(sigtimedwait(&one, NULL, &(struct timespec){.tv_sec = 10}) == number);
    }
}

static bool signal_then_cancel(void *wanted, const char *stage, uint64_t done)
{
    (void)done;
    if (strcmp(stage, wanted) != 0) return true;
    expect_signals_arrive();
    return false;
}

static void test_during(struct endless job)
{
    icm_order *order = new_order(job.polynomial);
    icm_options *options = new_options();
    OK(icm_options_set_threads(options, 3));
    OK(icm_options_set_progress(options, signal_then_cancel, (void *)job.stage));
    EXPECT(job.compute(order, options) == ICM_CANCELLED);
    expect_signals_arrive();
    expect_threads_rest();
    icm_options_free(options), icm_order_free(order);
}

static void await_also(int number)
{
    sigaddset(&awaited, number);
    EXPECT(pthread_sigmask(SIG_BLOCK, &awaited, NULL) == 0);
}

static void test_idle_and_busy(void)
{
    expect_library_works();
    expect_signals_arrive();
    for (size_t i = 0; i < LENGTH(endless); i++) test_during(endless[i]);
}

int main(void)
{
    /* This leaves an idle thread, which cannot have inherited the mask that is set afterwards. */
    expect_library_works();
    sigemptyset(&awaited);
    const int ordinary[] = {SIGHUP, SIGINT, SIGTERM, SIGUSR1, SIGALRM, SIGURG, SIGCHLD};
    for (size_t i = 0; i < LENGTH(ordinary); i++) await_also(ordinary[i]);
    /* First those that the library would borrow first, and then all. */
    for (int number = SIGRTMIN; number < SIGRTMIN + 8; number++) await_also(number);
    test_idle_and_busy();

    for (int number = SIGRTMIN; number <= SIGRTMAX; number++) await_also(number);
    test_idle_and_busy();
}
