// Conversions between icm's integers and GMP's, for C and C++. GPL-3.0-or-later.
//
// All of the code is here, so it uses the program's own GMP: link with -lgmp. The rules of icm.h apply. An mpz_t must
// have been initialised, and scratch memory comes from GMP's allocator.

#ifndef ICM_GMP_H
#define ICM_GMP_H

#include <gmp.h>

#include "icm.h"

static inline icm_status icm_integer_from_mpz(mpz_srcptr value, icm_integer **out) {
    size_t length = 0;
    // Single bytes, the least significant first. For 0 it allocates nothing.
    uint8_t *bytes = (uint8_t *)mpz_export(NULL, &length, -1, 1, 0, 0, value);
    icm_status status = icm_integer_from_bytes(mpz_sgn(value) < 0, bytes, length, out);

    void (*release)(void *, size_t);
    mp_get_memory_functions(NULL, NULL, &release);
    if (bytes) release(bytes, length);
    return status;
}

static inline icm_status icm_integer_to_mpz(const icm_integer *integer, mpz_ptr out) {
    size_t length = 0;
    icm_status status = icm_integer_byte_length(integer, &length);
    if (status != ICM_OK) return status;

    void *(*allocate)(size_t);
    void (*release)(void *, size_t);
    mp_get_memory_functions(&allocate, NULL, &release);
    // The allocator need not accept the size 0.
    uint8_t *bytes = (uint8_t *)allocate(length + 1);
    bool negative = false;
    status = icm_integer_to_bytes(integer, &negative, bytes, length);
    if (status == ICM_OK) {
        mpz_import(out, length, -1, 1, 0, 0, bytes);
        if (negative) mpz_neg(out, out);
    }
    release(bytes, length + 1);
    return status;
}

#if defined(__cplusplus) && __cplusplus >= 201703L
#include "icm.hpp"

namespace icm {

// For an mpz_class, pass its get_mpz_t().
static inline Integer from_mpz(mpz_srcptr value) { return detail::get<Integer>(icm_integer_from_mpz, value); }
static inline void to_mpz(const Integer &integer, mpz_ptr out) { detail::call(icm_integer_to_mpz, integer, out); }

} // namespace icm
#endif

#endif // ICM_GMP_H
