/* No part of the library. build.rs runs it to learn whether the system's libpari.a fits its headers. */
#include "requirements.h"

int main(void)
{
    pari_init_opts(1 << 20, 0, INIT_DFTm | INIT_noIMTm | INIT_noINTGMPm);
    pari_sp top = avma;
    int works = equalii(sqri(int2n(1000)), int2n(2000)) && avma < top;
    return !works || paricfg_version_code != PARI_VERSION_CODE;
}
