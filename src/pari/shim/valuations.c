/* Checks that a product of powers generates an ideal, without multiplying it out and without factoring.
 *
 * The exponents can be huge, so the two sides are compared by their valuations at a given list of prime ideals. A base
 * is *smooth* if no other prime divides it, which its norm shows. Any other base must have a small exponent, and the
 * ideal is divided by its power. The primes must be distinct. Which they are decides only whether the check can
 * be made. */
#include "shim.h"

/* The largest exponent of a base that is not smooth. */
enum { SMALL_EXPONENT = 64 };

/* The valuations of an integral element or ideal at each of the primes, or NULL if it is not smooth. */
static GEN valuations(GEN nf, GEN primes, GEN x)
{
    GEN found = zero_zv(lg(primes) - 1);
    pari_sp top = avma;
    GEN unexplained = idealnorm(nf, x);
    for (long i = 1; i < lg(primes) && !equali1(unexplained); i++) {
        GEN prime = gel(primes, i);
        if (!dvdii(unexplained, pr_get_p(prime))) continue;
        found[i] = idealval(nf, x, prime);
        unexplained = diviiexact(unexplained, powiu(pr_norm(prime), found[i]));
    }
    int is_smooth = equali1(unexplained);
    set_avma(top);
    return is_smooth ? found : NULL;
}

/* sum += exponent * terms, in place. */
static void add_multiple(GEN sum, GEN exponent, GEN terms)
{
    for (long i = 1; i < lg(sum); i++)
        if (terms[i]) gel(sum, i) = addii(gel(sum, i), mulis(exponent, terms[i]));
}

/* Whether a fractional ideal is the product of the primes to these powers. */
static int has_valuations(GEN nf, GEN primes, GEN ideal, GEN expected)
{
    GEN fraction = idealnumden(nf, ideal);
    GEN above = valuations(nf, primes, gel(fraction, 1));
    GEN below = valuations(nf, primes, gel(fraction, 2));
    return above && below && ZV_equal(expected, ZC_sub(zc_to_ZC(above), zc_to_ZC(below)));
}

enum generator_check shim_check_generators(GEN nf, GEN primes, GEN ideals, GEN bases, GEN exponents)
{
    GEN of_bases = cgetg(lg(bases), t_VEC);
    for (long i = 1; i < lg(bases); i++) gel(of_bases, i) = valuations(nf, primes, gel(bases, i));

    for (long j = 1; j < lg(ideals); j++) {
        GEN quotient = gel(ideals, j), of_smooth_part = zerocol(lg(primes) - 1);
        for (long i = 1; i < lg(bases); i++) {
            GEN exponent = gcoeff(exponents, i, j);
            if (!signe(exponent)) continue;
            if (gel(of_bases, i))
                add_multiple(of_smooth_part, exponent, gel(of_bases, i));
            else if (abscmpiu(exponent, SMALL_EXPONENT) <= 0)
                quotient = idealmul(nf, quotient, nfpow(nf, gel(bases, i), negi(exponent)));
            else
                return INCONCLUSIVE;
        }
        /* If the claim is true, the quotient is the product of the smooth bases, and so is smooth too. */
        if (!has_valuations(nf, primes, quotient, of_smooth_part)) return REFUTED;
    }
    return CONFIRMED;
}
