/* The shim's ideals in machine words against PARI's, on random ideals with norms on both sides of 2^63. */
#include "shim.h"

#include "support.h"

enum { PRODUCT, INVERSE, MULTIPLE, HERMITE, KERNELS };
enum { ROUNDS = 400 };

static long answered[KERNELS], declined[KERNELS];

static void compare(int kernel, GEN tuned, GEN plain)
{
    (tuned ? answered : declined)[kernel]++;
    EXPECT(!tuned || ZM_equal(tuned, plain));
}

/* Since the last such check. */
static void expect_both_outcomes(int kernel)
{
    EXPECT(answered[kernel] > ROUNDS && declined[kernel] > ROUNDS / 4);
    answered[kernel] = declined[kernel] = 0;
}

/* Small primes give ramified, repeated and conjugate factors. */
static GEN random_ideal(GEN nf)
{
    GEN ideal = matid(nf_get_degree(nf));
    for (long bits = random_Fl(random_Fl(2) ? 72 : 36); expi(ZM_det_triangular(ideal)) < bits;) {
        long missing = bits - expi(ZM_det_triangular(ideal));
        GEN primes = idealprimedec(nf, nextprime(randomi(int2n(random_Fl(3) ? 4 : 1 + random_Fl(missing)))));
        ideal = idealmul(nf, ideal, gel(primes, 1 + (random_Fl(4) ? 0 : random_Fl(lg(primes) - 1))));
    }
    return ideal;
}

static void compare_in(const char *polynomial)
{
    GEN nf = nfinit(gp_read_str(polynomial), DEFAULTPREC);
    pari_sp top = avma;
    for (long round = 0; round < ROUNDS; round++, set_avma(top)) {
        GEN ideal = random_ideal(nf), other = round % 3 ? random_ideal(nf) : ideal, least = gcoeff(ideal, 1, 1);
        compare(PRODUCT, shim_word_product(nf, ideal, other), idealmul(nf, ideal, other));
        GEN inverse = idealHNF_inv_Z(nf, ideal);
        compare(INVERSE, shim_word_inverse(nf, ideal), inverse);
        GEN basis = round % 4 ? idealpseudored(inverse, nf_get_roundG(nf)) : inverse;
        GEN y = ZC_Z_mul(gel(basis, 1 + random_Fl(lg(basis) - 1)), round % 5 ? gen_1 : negi(int2n(random_Fl(64))));
        GEN multiple = ZM_Z_divexact(ZM_mul(zk_multable(nf, y), ideal), least);
        compare(MULTIPLE, shim_word_multiple(nf, ideal, y), multiple);
        compare(HERMITE, shim_word_hermite(multiple), ZM_hnf(multiple));
    }
}

/* Entries at the ends of the range, whose minors mostly do not fit. */
static void compare_extreme_matrices(void)
{
    GEN entries = gp_read_str("[0, 0, 1, -1, 2, 3037000499, -3037000500, 2^62, 2^63 - 1, 1 - 2^63, -2^63, 2^63]");
    pari_sp top = avma;
    for (long round = 0; round < 50 * ROUNDS; round++, set_avma(top)) {
        long size = 1 + round % 3;
        GEN matrix = zeromatcopy(size, size);
        for (long i = 0; i < size * size; i++)
            gcoeff(matrix, 1 + i / size, 1 + i % size) = gel(entries, 1 + random_Fl(lg(entries) - 1));
        compare(HERMITE, shim_word_hermite(matrix), ZM_hnf(matrix));
    }
}

int main(void)
{
    const char *polynomials[] = {
        "x^2 + 1", "x^2 + x + 250000002", "x^2 - 2^64 - 13", "x^2 + 2^62 + 135", "x^3 - x^2 - 2*x - 8", "x^3 - 2*3^7",
        "x^3 - 10^13 - 37", "x^4 + 15*x^3 + 198*x^2 + 3840*x + 65536", "x^6 + 108", "polcyclo(24)",
    };
    pari_init(64 << 20, 500000);
    for (size_t i = 0; i < LENGTH(polynomials); i++) compare_in(polynomials[i]);
    for (int kernel = 0; kernel < KERNELS; kernel++) expect_both_outcomes(kernel);
    compare_extreme_matrices();
    expect_both_outcomes(HERMITE);
}
