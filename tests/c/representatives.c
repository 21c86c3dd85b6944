/* The shim's small ideals for a run of classes, against a plain twin that asks PARI for one at a time. */
#include "shim.h"

#include "support.h"

enum { CLASSES = 40, RUN = 2 * CLASSES };

/* [B, x], by PARI's own powering. */
static GEN plain_product(GEN nf, GEN generators, GEN exponents)
{
    GEN product = mkvec2(matid(nf_get_degree(nf)), trivial_fact());
    for (long i = 1; i < lg(exponents); i++) {
        GEN generator = mkvec2(gel(generators, i), trivial_fact()), exponent = gel(exponents, i);
        if (signe(exponent)) product = idealmulred(nf, product, idealpowred(nf, generator, exponent));
    }
    return product;
}

/* The same draws as the shim's, each tested by multiplying out. */
static GEN plain_coprime(GEN nf, GEN product, GEN modulus, long *drawn)
{
    GEN ideal = gel(product, 1), inverse = shim_fraction(idealinv(nf, ideal)), y = gen_1;
    GEN basis = gdiv(idealpseudored(gel(inverse, 1), nf_get_roundG(nf)), gel(inverse, 2));
    long degree = nf_get_degree(nf);
    for (long attempt = 0; gequal0(y) || !equali1(gcdii(idealnorm(nf, idealmul(nf, ideal, y)), modulus)); attempt++) {
        long round = attempt / degree, bound = 1 + usqrt(round) / 4;
        y = gel(basis, 1 + attempt % degree);
        for (long terms = 0; terms < minss(round, degree); terms++) {
            GEN term = gel(basis, 1 + random_Fl(degree));
            y = gadd(y, gmulgs(term, (long)random_Fl(2 * bound + 1) - bound));
        }
        *drawn += round > 0;
    }
    return mkvec2(idealmul(nf, ideal, y), famat_div(gel(product, 2), y));
}

/* Factored elements are too large to expand, so they are compared modulo a large prime. */
static GEN residue(GEN nf, GEN factors, GEN reduction)
{
    GEN element = trivial_fact();
    for (long i = 1; i < lg(factors); i++) {
        GEN base = gmael(factors, i, 1);
        element = famat_mulpow_shallow(element, gdiv(gel(base, 1), gel(base, 2)), gmael(factors, i, 2));
    }
    return nf_to_Fp_coprime(nf, element, reduction);
}

/* The residue of each cofactor, after that of 1. */
static GEN cofactor_residues(GEN nf, GEN cofactors, GEN reduction)
{
    GEN residues = const_vec(lg(cofactors), gen_1), p = modpr_get_p(reduction);
    for (long k = 1; k < lg(cofactors); k++) {
        GEN product = residue(nf, gmael(cofactors, k, 3), reduction);
        for (long i = 1; i <= 2; i++) {
            long operand = itos(gmael(cofactors, k, i));
            EXPECT(operand < k);
            product = Fp_mul(product, gel(residues, 1 + operand), p);
        }
        gel(residues, 1 + k) = product;
    }
    return residues;
}

static GEN large_prime_reduction(GEN nf)
{
    for (GEN p = nextprime(int2n(60));; p = nextprime(addiu(p, 1))) {
        GEN primes = idealprimedec_limit_f(nf, p, 1);
        if (lg(primes) > 1) return zkmodprinit(nf, gel(primes, 1));
    }
}

static GEN digits_of(GEN class, GEN invariants)
{
    GEN digits = cgetg(lg(invariants), t_VEC);
    for (long i = lg(invariants) - 1; i > 0; i--) class = dvmdii(class, gel(invariants, i), &gel(digits, i));
    return digits;
}

/* Returns the number of random multipliers that were tried. */
static long compare(const char *polynomial, const char *avoided)
{
    GEN bnf = Buchall(gp_read_str(polynomial), nf_FORCE, DEFAULTPREC), nf = bnf_get_nf(bnf);
    GEN primes = gp_read_str(avoided), reduction = large_prime_reduction(nf), run = cgetg(RUN + 1, t_VEC);
    for (long i = 0; i < RUN; i++) {
        /* The first classes, and then neighbours from the middle. Each comes twice, the second time with no step. */
        GEN start = i < RUN / 4 ? gen_0 : shifti(bnf_get_no(bnf), -1);
        gel(run, i + 1) = digits_of(addiu(start, i / 2), bnf_get_cyc(bnf));
    }
    setrand(gen_1);
    GEN reply = shim_representatives(nf, bnf_get_gen(bnf), run, primes);
    GEN tuned = gel(reply, 1), residues = cofactor_residues(nf, gel(reply, 2), reduction);
    long drawn = 0;
    pari_sp top = avma;
    for (long i = 1; i <= RUN; i++, set_avma(top)) {
        setrand(gen_1);
        GEN plain = plain_coprime(nf, plain_product(nf, bnf_get_gen(bnf), gel(run, i)), ZV_prod(primes), &drawn);
        EXPECT(ZM_equal(gmael(tuned, i, 1), gel(plain, 1)));
        EXPECT(equalii(gel(residues, 1 + itos(gmael(tuned, i, 2))), nf_to_Fp_coprime(nf, gel(plain, 2), reduction)));
    }
    return drawn;
}

int main(void)
{
    pari_init(64 << 20, 500000);
    EXPECT(compare("x^2 + x + 250000002", "[]") == 0);
    EXPECT(compare("x^2 + x + 250000002", "[2, 3, 5, 7, 2^89 - 1]") > 0);
    EXPECT(compare("x^2 - 1000081^2 - 2", "[2, 3, 5, 7, 11, 13]") > 0);
    EXPECT(compare("x^3 - 1000*x^2 - 1000*x - 1000", "[2, 3, 5, 7, 11, 13]") > 0);
    EXPECT(compare("x^4 + 15*x^3 + 198*x^2 + 3840*x + 65536", "[2]") > 0);
    EXPECT(compare("x^6 + 3*x^5 + 20*x^4 + 100*x^3 + 980*x^2 + 7203*x + 117649", "[2, 3, 7]") > 0);
    /* Here some products fit in a word, and others do not. */
    EXPECT(compare("x^2 + x + 2^66 + 20", "[2, 3, 5, 7, 11, 13]") > 0);
    EXPECT(compare("polcyclo(23)", "[2, 47, 139]") == 0);
}
