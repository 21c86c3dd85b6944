/* Two things that a host may do to its PARI, each of which would crash a library that shared it. */
#include <malloc.h>
#include <pari/pari.h>
#include <pthread.h>
#include <stdatomic.h>

#include "support.h"

static void on_character(char character) { FAIL("the host's output hook got '%c'", character); }
static void on_text(const char *text) { FAIL("the host's output hook got \"%s\"", text); }
static void on_flush(void) {}

/* Sage's hooks call Python, which crashes on a thread of ours. */
static void test_output_hook(void)
{
    static PariOUT hook = {on_character, on_text, on_flush};
    pariOut = pariErr = &hook;
    setalldebug(1);
    expect_library_works();
    setalldebug(0);
}

static atomic_bool is_done;

static void *compute_class_groups(void *unused)
{
    for (int round = 0; round < 10; round++) {
        icm_order *order = new_order("x^2 + x + 10^14 + 1");
        OK(count_classes(order, NULL, 3234848));
        icm_order_free(order);
    }
    is_done = true;
    return unused;
}

/* Each new table of primes frees the one before, and the threshold makes that unmap it. */
static void test_prime_table(void)
{
    pthread_t caller;
    mallopt(M_MMAP_THRESHOLD, 4096);
    EXPECT(pthread_create(&caller, NULL, compute_class_groups, NULL) == 0);
    while (!is_done) initprimetable(500000);
    EXPECT(pthread_join(caller, NULL) == 0);
}

int main(void)
{
    pari_init(16 << 20, 500000);
    test_prime_table();
    test_output_hook();
}
