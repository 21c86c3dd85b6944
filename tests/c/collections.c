/* PARI's garbage collection moves its result through malloc. An interrupt must not strand that copy,
 * which the leak sanitizer would report. */
#include <pari/pari.h>

#include "endless.h"

enum { ROUNDS = 60 };

/* Here PARI's own functions hold the copies, between products in GMP. */
static void collect_between_products(void)
{
    GEN large = powuu(3, 4000), x = pol_x(0);
    for (pari_sp top = avma;; set_avma(top)) {
        mulii(large, large);
        for (int i = 0; i < 20; i++) ZX_translate(x, gen_2);
    }
}

/* Here GMP never runs, and the job must stop all the same. */
static void collect_without_products(void)
{
    GEN entries = const_vec(1000, gen_2);
    for (pari_sp top = avma;; set_avma(top)) {
        gerepilecopy(top, entries);
        for (ulong base = 2; base < 20; base++) Fl_powu(base, 1000000006, 1000000007);
    }
}

static void (*endless_work)(void);

/* This stands in for PARI's function, so that most interrupts meet a collection. */
GEN nfinit_complete(nfmaxord_t *order, long flag, long precision)
{
    (void)flag, (void)precision;
    endless_work();
    return order->T;
}

int main(void)
{
    const struct endless job = {.polynomial = EXAMPLE_7_1, .compute = compute_picard_group};
    void (*const works[])(void) = {collect_between_products, collect_without_products};
    for (size_t which = 0; which < LENGTH(works); which++) {
        endless_work = works[which];
        for (int round = 0; round < ROUNDS; round++) expect_limit(job, 0.015, AMPLE_MEMORY, "time limit");
    }
}
