/* What the files of the shim share. PARI reports errors by long jumps, so every call into it is
 * made here, in C, with no Rust frame between the jump and its target. */
#include "requirements.h"

/* Mirrored by `Job` in job.rs. The caller frees `output`, `kept` and `message` with free(). */
struct job {
    const char *operation;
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

/* For integral ideals in Hermite form, where m is the least integer in `ideal`: the product, m / ideal, and a
 * basis of y * ideal / m for y in m / ideal. Last, the Hermite form of a square basis. Each may give NULL. */
GEN shim_word_product(GEN nf, GEN first, GEN second);
GEN shim_word_inverse(GEN nf, GEN ideal);
GEN shim_word_multiple(GEN nf, GEN ideal, GEN y);
GEN shim_word_hermite(GEN basis);

/* [B, x] for an integral ideal x B in Hermite form, where B is reduced and x is in factored form. */
GEN shim_reduce(GEN nf, GEN ideal);

/* The same for a reduced ideal, where B is still small, and none of the rational primes divides its norm. Before
 * the first random draw, if any, it calls `seed`, which must leave nothing on the stack. */
GEN shim_coprime(GEN nf, GEN ideal, GEN primes, void seed(void *), void *context);

/* [pairs, cofactors]. Each vector e in the run, with no negative entry, has a pair [B, k]: the product of the
 * generators to the powers e is B times cofactor k, with B as from shim_coprime. A cofactor [i, j, x] is the
 * product of the earlier cofactors i and j with x, in factored form. The number 0 stands for the cofactor 1. */
GEN shim_representatives(GEN nf, GEN generators, GEN run, GEN primes);

/* [numerator, denominator]. */
GEN shim_fraction(GEN value);
/* The factored form of an element: a list of [[coordinates, denominator], exponent]. */
GEN shim_factored(GEN nf, GEN element);
GEN shim_decode(const ulong **words);
size_t shim_encoded_length(GEN value);
ulong *shim_encode(GEN value, ulong *words);

/* Whether an interrupt may jump out of what this thread is doing. */
extern _Thread_local volatile int shim_interruptible;
