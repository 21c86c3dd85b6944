/* Proves that the generators of a bnf generate the true class group.
 *
 * The primes of PARI's factor base are products of those generators. So it suffices to express by them, or by primes of
 * a smaller norm, each other prime ideal up to Minkowski's bound.
 *
 * bnfcertify has such a step, but in PARI 2.15 to 2.17 it passes over some primes. Of those above p that lie below its
 * bound it leaves out the last, as a product of the others. That is right only if none lies beyond the bound. */
#include "shim.h"

static int is_among(GEN prime, GEN primes)
{
    for (long i = 1; i < lg(primes); i++)
        if (pr_equal(prime, gel(primes, i))) return 1;
    return 0;
}

/* Whether the primes, which lie above one p, are all that do, and the last is unramified. Its class is then the
 * inverse of a product of the others, whose norms are no larger. */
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

/* It returns only if it succeeds. Unless an element is asked for, PARI does no work when its class number is 1. */
static void express_by_generators(GEN bnf, GEN ideal) { bnfisprincipal0(bnf, ideal, nf_GENMAT | nf_FORCE); }

/* A short element of the prime generates it times an ideal of the inverse class. */
static void express(GEN bnf, GEN prime)
{
    GEN nf = bnf_get_nf(bnf), norm = pr_norm(prime);
    GEN basis = idealpseudored(pr_hnf(nf, prime), nf_get_roundG(nf));
    for (long i = 1; i < lg(basis); i++) {
        GEN cofactor = diviiexact(absi(ZM_det(zk_multable(nf, gel(basis, i)))), norm);
        if (has_smaller_primes(cofactor, norm, nf_get_degree(nf))) return;
    }
    express_by_generators(bnf, prime);
}

void shim_certify_generators(GEN bnf, GEN bound)
{
    GEN nf = bnf_get_nf(bnf);
    forprime_t rational_primes;
    forprime_init(&rational_primes, gen_2, bound);
    pari_sp top = avma;
    for (GEN p; (p = forprime_next(&rational_primes)); set_avma(top)) {
        GEN primes = idealprimedec_limit_norm(nf, p, bound);
        long count = lg(primes) - 1 - others_give_last(nf, primes);
        for (long i = 1; i <= count; i++)
            if (!is_among(gel(primes, i), shim_factor_base(bnf))) express(bnf, gel(primes, i));
    }
}

/* By R. Zimmert (Invent. Math. 62, 1981), each class or its complement to the different has an ideal below a smaller
 * bound. For the degrees n from 5 to 20, the table in PARI's zimmertbound puts that below Minkowski's times
 * (3/4)^(n - 4). */
void shim_certify_generators_by_zimmert(GEN bnf, GEN minkowski_bound)
{
    GEN nf = bnf_get_nf(bnf), bound = minkowski_bound;
    long degree = nf_get_degree(nf);
    if (degree > 4 && degree <= 20) {
        bound = divii(mulii(addiu(bound, 1), powuu(3, degree - 4)), powuu(4, degree - 4));
        express_by_generators(bnf, nf_get_diff(nf));
    }
    shim_certify_generators(bnf, bound);
}
