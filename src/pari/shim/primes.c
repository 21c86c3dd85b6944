/* PARI's table of primes that every factorisation tries first (`addprimes`). It belongs to the thread. An operation
 * that fills it must empty it again, so that nothing carries over to the next job. */
#include "shim.h"

/* Mirrors SMALL_PRIME_BITS in factoring.rs. */
enum { SMALL_PRIME_BITS = 32 };

void shim_note_primes(GEN factors)
{
    for (long i = 1; i < lg(factors); i++) {
        GEN factor = gel(factors, i);
        if (expi(factor) >= SMALL_PRIME_BITS && BPSW_psp(factor)) addprimes(factor);
    }
}

GEN shim_take_primes(void)
{
    GEN primes = gcopy(addprimes(NULL));
    removeprimes(primes);
    return primes;
}
