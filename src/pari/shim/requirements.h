/* PARI's header, and what the shim needs of the PARI behind it. */
#include <pari/pari.h>

#if PARI_VERSION_CODE < PARI_VERSION(2, 15, 0)
#error "PARI is older than 2.15"
#endif
#ifndef ENABLE_TLS
#error "PARI was built without thread-local storage (configure it with --mt=pthread)"
#endif
#ifndef LONG_IS_64BIT
#error "PARI was built with 32-bit words"
#endif
