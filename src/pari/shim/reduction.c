/* A small ideal in a given class that is prime to some integer. */
#include "shim.h"

enum { ATTEMPTS = 20000 };

/* NULL if all coefficients are 0. A matrix with the coefficient 0 is not read. */
static GEN combination(GEN matrices, GEN coefficients)
{
    GEN sum = NULL;
    for (long i = 1; i < lg(matrices); i++) {
        if (!coefficients[i]) continue;
        GEN term = coefficients[i] == 1 ? gel(matrices, i) : ZM_Z_mul(gel(matrices, i), stoi(coefficients[i]));
        sum = sum ? ZM_add(sum, term) : term;
    }
    return sum;
}

static int is_invertible_at(GEN matrix, GEN primes)
{
    for (long i = 1; i < lg(primes); i++) {
        GEN prime = gel(primes, i);
        ulong word = itou_or_0(prime);
        if (word && !Flm_det_sp(ZM_to_Flm(matrix, word), word)) return 0;
        if (!word && !signe(FpM_det(FpM_red(matrix, prime), prime))) return 0;
    }
    return 1;
}

/* The coordinates of a short vector: first the basis, and then random sums of more and more terms. */
static GEN draw(long degree, long attempt)
{
    GEN coordinates = vecsmall_ei(degree, 1 + attempt % degree);
    long bound = 1 + usqrt(attempt / degree) / 4;
    for (long terms = 0; terms < minss(attempt / degree, degree); terms++) {
        /* Each draw has its own statement, because C leaves their order within one to the compiler. */
        long term = 1 + random_Fl(degree);
        coordinates[term] += (long)random_Fl(2 * bound + 1) - bound;
    }
    return coordinates;
}

/* [y * ideal, y] for a short y that makes it integral and prime to `primes`. A basis of y * ideal is linear
 * in y, so only the first attempts multiply in the field. */
static GEN coprime_multiple(GEN nf, GEN ideal, GEN primes)
{
    long degree = nf_get_degree(nf);
    GEN least = gcoeff(ideal, 1, 1), multiples = zerovec(degree);
    GEN basis = idealpseudored(idealHNF_inv_Z(nf, ideal), nf_get_roundG(nf));
    for (long attempt = 0; attempt < ATTEMPTS; attempt++) {
        if (attempt < degree)
            gel(multiples, attempt + 1) = ZM_Z_divexact(ZM_mul(zk_multable(nf, gel(basis, attempt + 1)), ideal), least);
        pari_sp top = avma;
        GEN coordinates = draw(degree, attempt), multiple = combination(multiples, coordinates);
        if (multiple && is_invertible_at(multiple, primes))
            return mkvec2(ZM_hnf(multiple), RgC_Rg_div(ZM_zc_mul(basis, coordinates), least));
        set_avma(top);
    }
    GEN y = idealcoprime(nf, ideal, ZV_prod(primes));
    return mkvec2(idealmul(nf, ideal, y), y);
}

GEN shim_reduced_product(GEN nf, GEN ideals, GEN exponents, GEN primes)
{
    GEN product = NULL;
    for (long i = 1; i < lg(ideals); i++) {
        GEN power = mkvec2(gel(ideals, i), trivial_fact());
        if (lg(ideals) == 2 || !equali1(gel(exponents, i))) power = idealpowred(nf, power, gel(exponents, i));
        product = product ? idealmulred(nf, product, power) : power;
    }
    GEN ideal = gel(product, 1), cofactor = gel(product, 2);
    if (!equali1(gcdii(gcoeff(ideal, 1, 1), ZV_prod(primes)))) {
        GEN multiple = coprime_multiple(nf, ideal, primes);
        ideal = gel(multiple, 1);
        cofactor = famat_mulpow_shallow(cofactor, gel(multiple, 2), gen_m1);
    }
    return mkvec2(ideal, shim_factored(nf, cofactor));
}
