/* What the files of the shim share. PARI reports errors by long jumps, so every call into it is
 * made here, in C, with no Rust frame between the jump and its target. */
#include "requirements.h"

/* Mirrored by `Job` in job.rs. The caller frees `output`, `kept` and `message` with free(). */
struct job {
    const char *operation;
    /* The seed, and then the encoded arguments. */
    const ulong *input;
    GEN object;
    ulong *output;
    GEN kept;
    char *message;
};

/* Mirrored in job.rs. */
enum outcome { DONE, OUT_OF_MEMORY, FAILED };

/* An operation reads `arguments` and perhaps a `stored` object, and may leave one in `keep`. Threads share
 * what is stored, and PARI writes into its arguments, so PARI only ever gets a copy. One that may come
 * to hold caches is noted in `copy`, for those to be freed. */
struct request {
    GEN arguments;
    GEN stored;
    GEN copy;
    GEN keep;
};

GEN shim_operate(const char *operation, struct request *request);

/* [B, x] for the product x B of one or more ideals to positive powers, where B is small, integral and prime to
 * some rational primes, and x is in factored form. */
GEN shim_reduced_product(GEN nf, GEN ideals, GEN exponents, GEN primes);

/* Adds the large primes among some factors to those that PARI tries first. */
void shim_note_primes(GEN factors);
/* Empties that table, and returns what it held. */
GEN shim_take_primes(void);

/* As nfinit, for a monic polynomial and NULL or a basis of its maximal order that starts with 1.
 * It notes the primes that it finds. */
GEN shim_number_field(GEN polynomial, GEN basis, long precision);

/* [numerator, denominator]. */
GEN shim_fraction(GEN value);
/* The factored form of an element: a list of [[coordinates, denominator], exponent]. */
GEN shim_factored(GEN nf, GEN element);
GEN shim_decode(const ulong **words);
size_t shim_encoded_length(GEN value);
ulong *shim_encode(GEN value, ulong *words);

/* Whether an interrupt may jump out of what this thread is doing. */
extern _Thread_local volatile int shim_interruptible;
