/* No part of the library. Where build.rs links PARI into the command, it redirects these functions, which
 * PARI calls as it starts. */
#include "requirements.h"

void __real_pari_init_primes(ulong limit);
void __real_init_modular_small(forprime_t *primes);

/* PARI sieves 2^20 numbers for the primes of its modular algorithms, which is a sixth of a short run. Most
 * runs need a few of them, so here the same primes are found as they are asked for. In these versions
 * init_modular_small is known to be the only reader of the sieve. */
enum { SKIP_SIEVE = PARI_VERSION_CODE < PARI_VERSION(2, 16, 0) };

void __wrap_pari_init_primes(ulong limit)
{
    if (SKIP_SIEVE) initprimetable(limit);
    else __real_pari_init_primes(limit);
}

void __wrap_init_modular_small(forprime_t *primes)
{
    /* PARI tests the members of a progression one by one. */
    if (SKIP_SIEVE) u_forprime_arith_init(primes, (1UL << 31) + 1, ULONG_MAX, 1, 2);
    else __real_init_modular_small(primes);
}

/* These paths lead to GP's scripts, of which we read none. Expanding their ~ asks the user database, which
 * on a cluster may be another machine. */
void __wrap_pari_init_paths(void) {}
