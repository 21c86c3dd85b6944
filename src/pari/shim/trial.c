/* No part of the library. build.rs runs it to learn whether the system's libpari.a fits its headers and
 * command_start.c. */
#include "requirements.h"

#include <pari/paripriv.h>

void __real_pari_init_primes(ulong limit);
void __real_init_modular_small(forprime_t *primes);

enum { COUNT = 1000, PRIME_TABLE = 65557 };

int main(void)
{
    forprime_t primes;
    ulong ours[COUNT];
    if (paricfg_version_code != PARI_VERSION_CODE) return 1;
    pari_init_opts(1 << 20, PRIME_TABLE, INIT_DFTm | INIT_noIMTm | INIT_noINTGMPm);
    pari_sp top = avma;
    if (!equalii(sqri(int2n(1000)), int2n(2000)) || avma >= top) return 1;

    init_modular_small(&primes);
    for (int i = 0; i < COUNT; i++) ours[i] = u_forprime_next(&primes);
    __real_pari_init_primes(PRIME_TABLE);
    __real_init_modular_small(&primes);
    for (int i = 0; i < COUNT; i++)
        if (ours[i] != u_forprime_next(&primes)) return 1;
    return 0;
}
