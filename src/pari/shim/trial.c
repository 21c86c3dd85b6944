/* No part of the library. build.rs runs it to learn whether the system's libpari.a fits its headers. */
#include "requirements.h"

int main(void)
{
    if (paricfg_version_code != PARI_VERSION_CODE) return 1;
    pari_init_opts(1 << 20, 0, INIT_DFTm | INIT_noIMTm | INIT_noINTGMPm);
    pari_sp top = avma;
    return !equalii(sqri(int2n(1000)), int2n(2000)) || avma >= top;
}
