/* Proves that the generators of a bnf generate the true class group.
 *
 * The primes of PARI's factor base are products of those generators. By induction on the norm, it suffices to express
 * the class of each other prime ideal up to Minkowski's bound by the generators, or by primes of a smaller norm.
 *
 * bnfcertify has such a step, but in PARI 2.15 to 2.17 it passes over some primes. It lists the primes above p up to a
 * bound on the norm, and leaves out the last of the list, as if the list held all the primes above p. */
#include "shim.h"

static int is_among(GEN prime, GEN primes)
{
    for (long i = 1; i < lg(primes); i++)
        if (pr_equal(prime, gel(primes, i))) return 1;
    return 0;
}

/* Whether a list of primes above p is complete, and its last member is unramified. The class of that is then the
 * inverse of a product of the others. PARI lists them by increasing norm. */
static int others_give_last(GEN nf, GEN primes)
{
    long count = lg(primes) - 1, degree = 0;
    for (long i = 1; i <= count; i++) degree += pr_get_e(gel(primes, i)) * pr_get_f(gel(primes, i));
    return degree == nf_get_degree(nf) && pr_get_e(gel(primes, count)) == 1;
}

/* Whether the norm of an integral ideal shows that each of its primes has a norm below the limit. */
static int has_smaller_primes(GEN norm, GEN limit, long degree)
{
    if (cmpii(norm, limit) < 0) return 1;
    if (is_bigint(norm)) return 0;
    GEN factors = factoru(itou(norm)), primes = gel(factors, 1), exponents = gel(factors, 2);
    for (long i = 1; i < lg(primes); i++)
        if (cmpii(powuu(primes[i], minss(exponents[i], degree)), limit) >= 0) return 0;
    return 1;
}

/* An element x of the prime P has (x) = PA, so A has the inverse class. If no short x gives an A with smaller primes,
 * PARI searches for a relation, and does not return without one. */
static void express(GEN bnf, GEN prime)
{
    GEN nf = bnf_get_nf(bnf), norm = pr_norm(prime);
    GEN basis = idealpseudored(pr_hnf(nf, prime), nf_get_roundG(nf));
    for (long i = 1; i < lg(basis); i++) {
        GEN cofactor = diviiexact(absi(ZM_det(zk_multable(nf, gel(basis, i)))), norm);
        if (has_smaller_primes(cofactor, norm, nf_get_degree(nf))) return;
    }
    /* Without these flags, PARI does no work when its class number is 1. */
    bnfisprincipal0(bnf, prime, nf_GENMAT | nf_FORCE);
}

void shim_certify_generators(GEN bnf, GEN bound)
{
    GEN nf = bnf_get_nf(bnf);
    forprime_t rational_primes;
    if (!forprime_init(&rational_primes, gen_2, bound)) return;
    pari_sp top = avma;
    for (GEN p; (p = forprime_next(&rational_primes)); set_avma(top)) {
        GEN primes = idealprimedec_limit_norm(nf, p, bound);
        long count = lg(primes) - 1 - others_give_last(nf, primes);
        for (long i = 1; i <= count; i++)
            if (!is_among(gel(primes, i), shim_factor_base(bnf))) express(bnf, gel(primes, i));
    }
}

/* By Zimmert, of each class C and the class of the different over C, one has an ideal below a smaller bound. So those
 * ideals generate a subgroup of index at most 2, and one of index 2 would lack the different. But the class of the
 * different is a square (Hecke). For the degrees n from 5 to 20, the table in PARI's zimmertbound puts that bound below
 * Minkowski's times (3/4)^(n - 4). */
void shim_certify_generators_by_zimmert(GEN bnf, GEN minkowski_bound)
{
    GEN bound = minkowski_bound;
    long degree = nf_get_degree(bnf_get_nf(bnf));
    if (degree > 4 && degree <= 20) bound = divii(mulii(addiu(bound, 1), powuu(3, degree - 4)), powuu(4, degree - 4));
    shim_certify_generators(bnf, bound);
}
