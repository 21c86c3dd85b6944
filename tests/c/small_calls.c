/* Small calls start no thread if the library has a private PARI, and work on the small stacks of a host's threads
 * and coroutines. */
#include <limits.h>
#include <pthread.h>
#include <ucontext.h>

#include "support.h"

/* The modest stack just lets PARI run on the calling thread. From the small one, jobs must go to a worker. */
enum { SMALL_STACK = 64 << 10, MODEST_STACK = 320 << 10, SHORT_LIVED_THREADS = 50 };

static void expect_conjugate(const char *first, const char *second)
{
    icm_matrix *a = new_matrix(first), *b = new_matrix(second), *conjugator;
    bool answer;
    OK(icm_is_conjugate(a, b, NULL, &answer, &conjugator));
    EXPECT(answer);
    icm_matrix_free(a), icm_matrix_free(b), icm_matrix_free(conjugator);
}

static void make_small_calls(void)
{
    expect_conjugate("[0,-5; 1,0]", "[2,-9; 1,-2]");
    expect_conjugate("[0,1,0; 0,0,1; 11,0,0]", "[0,1,1; 0,0,1; 11,-11,0]");
    expect_conjugate("[1,0,0; 0,1,0; 0,0,-1]", "[1,0,0; 0,-1,0; 0,2,1]");
    icm_order *order = new_order("x^2 + 56");
    OK(count_classes(order, NULL, 12));
    icm_order_free(order);
}

static void *on_thread(void *unused)
{
    make_small_calls();
    return unused;
}

static void run_thread(size_t stack)
{
    pthread_attr_t attributes;
    pthread_t thread;
    EXPECT(pthread_attr_init(&attributes) == 0 && pthread_attr_setstacksize(&attributes, stack) == 0);
    EXPECT(pthread_create(&thread, &attributes, on_thread, NULL) == 0 && pthread_join(thread, NULL) == 0);
    pthread_attr_destroy(&attributes);
}

static void run_coroutine(void)
{
    static char stack[SMALL_STACK];
    static ucontext_t caller, coroutine;
    EXPECT(getcontext(&coroutine) == 0);
    coroutine.uc_stack = (stack_t){.ss_sp = stack, .ss_size = sizeof stack};
    coroutine.uc_link = &caller;
    makecontext(&coroutine, make_small_calls, 0);
    EXPECT(swapcontext(&caller, &coroutine) == 0);
}

int main(void)
{
    const int hosts_threads = thread_count();
    make_small_calls();
    /* A shared PARI may have the host's state on this thread, so there a worker is needed. */
    EXPECT(thread_count() == hosts_threads + (PRIVATE_PARI ? 0 : 1));

    /* A thread that ends gives back its PARI context, which takes about a megabyte. */
    run_thread(MODEST_STACK);
    long before = allocated_bytes();
    for (int i = 0; i < SHORT_LIVED_THREADS; i++) run_thread(MODEST_STACK);
    EXPECT(allocated_bytes() - before < 1 << 20);

    /* On aarch64 no thread can have less than 128 KiB. */
    run_thread(SMALL_STACK < PTHREAD_STACK_MIN ? PTHREAD_STACK_MIN : SMALL_STACK);
    run_coroutine();
}
