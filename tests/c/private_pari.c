/* Two things that a host may do to its PARI, each of which would crash a library that shared it. */
#include <malloc.h>
#include <pari/pari.h>

#include "endless.h"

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

/* The callback runs while the job does, and each new table frees the one before. */
static bool replace_prime_table(void *rounds, const char *stage, uint64_t done)
{
    (void)stage, (void)done;
    initprimetable(500000 + 1000 * ++*(int *)rounds);
    return *(int *)rounds < 20;
}

static void test_prime_table(void)
{
    int rounds = 0;
    /* This class group starts with a long walk through the table. */
    icm_order *order = new_order("x^2 + 10^200 + 357");
    icm_options *options = new_options();
    mallopt(M_PERTURB, 0xff);
    OK(icm_options_set_progress(options, replace_prime_table, &rounds));
    EXPECT(compute_picard_group(order, options) == ICM_CANCELLED);
    mallopt(M_PERTURB, 0);
    icm_options_free(options), icm_order_free(order);
}

int main(void)
{
    pari_init(16 << 20, 500000);
    test_prime_table();
    test_output_hook();
}
