/* PARI's header, and what the shim needs of the PARI behind it. */
#ifdef ICM_PRIVATE_PARI
/* build.rs renames the allocator in a private PARI, and its inline functions must agree. So a block from
 * pari_malloc goes to pari_free, and lasts no longer than its thread. See allocations.c. */
#include <stdlib.h>
void *shim_malloc(size_t size);
void *shim_realloc(void *pointer, size_t size);
void shim_free(void *pointer);
void shim_list_allocations(void);
void shim_free_allocations(void);
#define malloc shim_malloc
#define realloc shim_realloc
#define free shim_free
#include <pari/pari.h>
#undef malloc
#undef realloc
#undef free
#else
#include <pari/pari.h>
static inline void shim_list_allocations(void) {}
static inline void shim_free_allocations(void) {}
#endif

#if PARI_VERSION_CODE < PARI_VERSION(2, 15, 0)
#error "PARI is older than 2.15"
#endif
#ifndef ENABLE_TLS
#error "PARI was built without thread-local storage (configure it with --mt=pthread)"
#endif
#ifndef LONG_IS_64BIT
#error "PARI was built with 32-bit words"
#endif
