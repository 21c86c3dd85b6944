/* Multiplying an ideal by a short element of its inverse: to make it small, or prime to some integer. */
#include "shim.h"

enum { ATTEMPTS = 20000 };

/* m / ideal, where m is the least integer in the ideal. */
static GEN integral_inverse(GEN nf, GEN ideal)
{
    GEN inverse = shim_word_inverse(nf, ideal);
    return inverse ? inverse : idealHNF_inv_Z(nf, ideal);
}

/* A basis of y * ideal / m, where y lies in m / ideal. */
static GEN integral_multiple(GEN nf, GEN ideal, GEN y)
{
    GEN multiple = shim_word_multiple(nf, ideal, y);
    return multiple ? multiple : ZM_Z_divexact(ZM_mul(zk_multable(nf, y), ideal), gcoeff(ideal, 1, 1));
}

/* PARI's idealred spends a quarter of its time on a modulus for this, which in big integers is cheaper without. */
static GEN hermite_form(GEN basis)
{
    GEN form = shim_word_hermite(basis);
    return form ? form : ZM_hnf(basis);
}

GEN shim_reduce(GEN nf, GEN ideal)
{
    pari_sp top = avma;
    GEN content, primitive = Q_primitive_part(ideal, &content), factors = trivial_fact();
    GEN y = idealpseudomin(integral_inverse(nf, primitive), nf_get_roundG(nf));
    if (!ZV_isscalar(y)) {
        content = mul_content(content, gcoeff(primitive, 1, 1));
        primitive = hermite_form(integral_multiple(nf, primitive, y));
        factors = to_famat_shallow(y, gen_m1);
    }
    if (content) factors = famat_mul_shallow(factors, content);
    return gerepilecopy(top, mkvec2(primitive, shim_factored(nf, factors)));
}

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
static GEN coprime_multiple(GEN nf, GEN ideal, GEN primes, void seed(void *), void *context)
{
    long degree = nf_get_degree(nf);
    GEN basis = idealpseudored(integral_inverse(nf, ideal), nf_get_roundG(nf)), multiples = zerovec(degree);
    for (long attempt = 0; attempt < ATTEMPTS; attempt++) {
        if (attempt < degree) gel(multiples, attempt + 1) = integral_multiple(nf, ideal, gel(basis, attempt + 1));
        if (attempt == degree) seed(context);
        pari_sp top = avma;
        GEN coordinates = draw(degree, attempt), multiple = combination(multiples, coordinates);
        if (multiple && is_invertible_at(multiple, primes))
            return mkvec2(hermite_form(multiple), RgC_Rg_div(ZM_zc_mul(basis, coordinates), gcoeff(ideal, 1, 1)));
        set_avma(top);
    }
    GEN y = idealcoprime(nf, ideal, ZV_prod(primes));
    return mkvec2(idealmul(nf, ideal, y), y);
}

GEN shim_coprime(GEN nf, GEN ideal, GEN primes, void seed(void *), void *context)
{
    pari_sp top = avma;
    GEN multiple = coprime_multiple(nf, ideal, primes, seed, context);
    return gerepilecopy(top, mkvec2(gel(multiple, 1), shim_factored(nf, to_famat_shallow(gel(multiple, 2), gen_m1))));
}
