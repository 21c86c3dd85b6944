/* PARI's nfinit, also where it fails.
 *
 * ZM_inv works modulo the primes from 2^63 on. If the first of them divides the determinant, PARI 2.15 to 2.17 take
 * the zero matrix for the inverse. nfinit inverts the integral basis and the trace form, so it fails if that prime
 * divides the discriminant of the polynomial. Then the structure is filled in here, as PARI's manual describes it. */
#include "shim.h"

static const ulong FIRST_MODULAR_PRIME = HIGHBIT + 29;

/* The parts that hold the basis, and with them the embeddings. */
static GEN with_embeddings(GEN f, GEN basis, long precision)
{
    long real = ZX_sturm(f);
    GEN nf = zerovec(9);
    gel(nf, 1) = f;
    gel(nf, 2) = mkvec2s(real, (degpol(f) - real) / 2);
    gel(nf, 5) = zerovec(8);
    gel(nf, 7) = Q_remove_denom(basis, NULL);
    return nfnewprec_shallow(nf, precision);
}

static GEN reduced_basis(GEN f, GEN basis)
{
    long bits = 2 * degpol(f) * (gexpo(f) + gexpo(Q_remove_denom(basis, NULL))) + 128;
    GEN form = nf_get_G(with_embeddings(f, basis, nbits2prec(bits)));
    GEN reduced = RgV_RgM_mul(basis, lllfp(form, 0.99, LLL_IM | LLL_KEEP_FIRST));
    gel(reduced, 1) = pol_1(0);
    return reduced;
}

static GEN assembled(GEN f, GEN basis, long precision)
{
    long degree = degpol(f);
    GEN nf = with_embeddings(f, basis, precision), parts = gel(nf, 5), denominator;
    GEN inverse = gel(nf, 8) = ZM_inv_ratlift(RgV_to_RgM(gel(nf, 7), degree), &denominator);
    GEN table = gel(nf, 9) = cgetg(degree * degree + 1, t_MAT), traces = zeromatcopy(degree, degree);
    for (long i = 1; i <= degree; i++)
        for (long j = 1; j <= degree; j++) {
            GEN product = grem(gmul(gel(basis, i), gel(basis, j)), f);
            gel(table, (i - 1) * degree + j) = RgM_RgC_mul(inverse, Rg_to_RgC(product, degree));
            gcoeff(traces, i, j) = gtrace(mkpolmod(product, f));
        }
    gel(nf, 3) = ZM_det(traces);
    gel(nf, 4) = absi(ZM_det(inverse));
    gel(parts, 3) = RM_round_maxrank(gel(parts, 2));
    gel(parts, 4) = traces;
    gel(parts, 6) = ZM_inv_ratlift(traces, &denominator);
    GEN codifferent = ZM_hnfmodid(gel(parts, 6), denominator), generators = idealtwoelt(nf, codifferent);
    gel(parts, 7) = mkvec2(gel(generators, 1), zk_scalar_or_multable(nf, gel(generators, 2)));
    gel(parts, 5) = ZM_Z_mul(idealHNF_inv_Z(nf, codifferent), diviiexact(denominator, gcoeff(codifferent, 1, 1)));
    gel(parts, 8) = shallowtrans(gel(absZ_factor(gel(nf, 3)), 1));
    return gcopy(nf);
}

GEN shim_number_field(GEN f, GEN basis, long precision)
{
    nfmaxord_t order;
    nfinit_basic(&order, basis ? mkvec2(f, basis) : f);
    if (!basis) shim_note_primes(order.dTP);
    if (degpol(f) < 3 || Flx_is_squarefree(ZX_to_Flx(f, FIRST_MODULAR_PRIME), FIRST_MODULAR_PRIME))
        return gcopy(nfinit_complete(&order, 0, precision));
    return assembled(f, reduced_basis(f, basis ? basis : nfbasis(f, NULL)), precision);
}
