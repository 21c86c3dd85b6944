/* What we ask of PARI. The Rust function of the same name documents each operation. A matrix
 * arrives as the list of its rows, which become PARI's columns. */
#include "shim.h"

#define OPERATION(name) static GEN name##_operation(struct request *request)
#define ARGUMENT(number) gel(request->arguments, number)

static GEN copy_of_stored(struct request *request) { return request->copy = gcopy(request->stored); }

static GEN polynomial(GEN coefficients) { return RgV_to_RgX(coefficients, 0); }

static GEN matrix(GEN rows)
{
    GEN columns = cgetg(lg(rows), t_MAT);
    for (long i = 1; i < lg(rows); i++) gel(columns, i) = shallowtrans(gel(rows, i));
    return columns;
}

static GEN fixed_point(GEN real, long bits)
{
    long error;
    return grndtoi(gmul2n(real, bits), &error);
}

/* Polynomials and matrices */

OPERATION(repeated_part)
{
    GEN f = polynomial(ARGUMENT(1));
    return ZX_gcd(f, ZX_deriv(f));
}

OPERATION(radical) { return ZX_radical(polynomial(ARGUMENT(1))); }

OPERATION(real_root_count) { return stoi(ZX_sturmpart(ZX_radical(polynomial(ARGUMENT(1))), ARGUMENT(2))); }

OPERATION(factor_polynomial) { return shallowtrans(ZX_factor(polynomial(ARGUMENT(1)))); }

OPERATION(characteristic_polynomial) { return ZM_charpoly(matrix(ARGUMENT(1))); }

OPERATION(rank) { return stoi(ZM_rank(matrix(ARGUMENT(1)))); }

OPERATION(hermite_form) { return ZM_hnf(matrix(ARGUMENT(1))); }

OPERATION(hermite_transform)
{
    GEN transform, form = ZM_hnflll(matrix(ARGUMENT(1)), &transform, 1);
    return mkvec2(form, transform);
}

OPERATION(elementary_divisors) { return ZM_snf(matrix(ARGUMENT(1))); }

OPERATION(smith_form)
{
    GEN projection, generators, invariants = ZM_snf_group(matrix(ARGUMENT(1)), &projection, &generators);
    return mkvec3(invariants, projection, generators);
}

static GEN saturated(GEN columns) { return lg(columns) == 1 ? columns : ZM_lll(QM_ImQ(columns), 0.99, LLL_INPLACE); }

OPERATION(kernel) { return saturated(ZM_ker(matrix(ARGUMENT(1)))); }

OPERATION(saturation) { return saturated(matrix(ARGUMENT(1))); }

OPERATION(reducing_transform) { return ZM_lll(matrix(ARGUMENT(1)), 0.99, LLL_IM); }

OPERATION(reducing_transform_of_form) { return ZM_lll(matrix(ARGUMENT(1)), 0.99, LLL_IM | LLL_GRAM); }

OPERATION(reduced_basis) { return ZM_lll(matrix(ARGUMENT(1)), 0.99, LLL_INPLACE); }

OPERATION(reduce_modulo) { return ZC_reducemodlll(shallowtrans(ARGUMENT(1)), matrix(ARGUMENT(2))); }

/* Real and complex numbers */

OPERATION(root_powers)
{
    GEN f = polynomial(ARGUMENT(1));
    long bits = itos(ARGUMENT(2)), degree = degpol(f);
    long root_bits = degree == 1 ? gexpo(f) + 1 : (long)fujiwara_bound(f) + 2;
    GEN roots = QX_complex_roots(f, nbits2prec(bits + degree * maxss(root_bits, 1) + 64));
    GEN places = vectrunc_init(degree + 1);
    for (long i = 1; i <= degree; i++) {
        GEN root = gel(roots, i);
        if (gsigne(imag_i(root)) < 0) continue;
        GEN powers = gpowers(root, degree - 1), real = fixed_point(real_i(powers), bits);
        vectrunc_append(places, gsigne(imag_i(root)) ? mkvec2(real, fixed_point(imag_i(powers), bits)) : mkvec(real));
    }
    return places;
}

OPERATION(logarithms)
{
    GEN x = ARGUMENT(1);
    long bits = itos(ARGUMENT(2));
    pari_APPLY_same(fixed_point(logr_abs(itor(gel(x, i), nbits2prec(bits + 64))), bits))
}

OPERATION(complex_logarithms)
{
    GEN numbers = ARGUMENT(1);
    long bits = itos(ARGUMENT(2)), precision = nbits2prec(bits + 64);
    GEN turn = Pi2n(1, precision);
    for (long i = 1; i < lg(numbers); i++) {
        GEN parts = gel(numbers, i);
        GEN number = mkcomplex(itor(gel(parts, 1), precision), itor(gel(parts, 2), precision));
        GEN logarithm = glog(gmul2n(number, -itos(gel(parts, 3))), precision);
        gel(numbers, i) = mkvec2(fixed_point(real_i(logarithm), bits), fixed_point(gdiv(imag_i(logarithm), turn), bits));
    }
    return numbers;
}

/* Finite fields */

OPERATION(primitive_element)
{
    GEN p = ARGUMENT(1), modulus = polynomial(ARGUMENT(2)), order;
    long degree = degpol(modulus);
    GEN factors = factor_pn_1(p, degree);
    GEN generator = degree == 1 ? pgener_Fp(p) : gener_FpXQ(modulus, p, &order);
    return mkvec2(Rg_to_RgC(generator, degree), gel(factors, 1));
}

OPERATION(irreducible_polynomial) { return init_Fq(ARGUMENT(1), itos(ARGUMENT(2)), 0); }

OPERATION(characteristic_factors)
{
    GEN p = ARGUMENT(2), factors = FpX_factor(FpM_charpoly(matrix(ARGUMENT(1)), p), p);
    return mkvec2(gel(factors, 1), zc_to_ZC(gel(factors, 2)));
}

OPERATION(discrete_logarithm)
{
    GEN p = ARGUMENT(1), modulus = polynomial(ARGUMENT(2)), order = ARGUMENT(5);
    GEN base = polynomial(ARGUMENT(3)), power = polynomial(ARGUMENT(4));
    if (degpol(base) == 0) return Fp_log(gel(power, 2), gel(base, 2), order, p);
    return FpXQ_log(power, base, order, modulus, p);
}

OPERATION(finite_field_root)
{
    GEN p = ARGUMENT(1), modulus = polynomial(ARGUMENT(2)), element = ARGUMENT(3), exponent = ARGUMENT(4);
    long degree = degpol(modulus);
    GEN root = degree == 1 ? Fp_sqrtn(gel(element, 1), exponent, p, NULL)
                           : FpXQ_sqrtn(polynomial(element), exponent, modulus, p, NULL);
    return root ? Rg_to_RgC(root, degree) : cgetg(1, t_VEC);
}

/* p-adic fields */

OPERATION(frobenius_lift)
{
    GEN modulus = polynomial(ARGUMENT(2));
    return Rg_to_RgC(ZpX_Frobenius(modulus, ARGUMENT(1), itos(ARGUMENT(3))), degpol(modulus));
}

OPERATION(constant_term_valuations)
{
    GEN f = polynomial(ARGUMENT(1)), p = ARGUMENT(2);
    GEN factors = factorpadic(f, p, Z_pval(constant_coeff(f), p) + 1), valuations = cgetg(lgcols(factors), t_VEC);
    for (long i = 1; i < lg(valuations); i++)
        gel(valuations, i) = mului(gvaluation(constant_coeff(gcoeff(factors, i, 1)), p), gcoeff(factors, i, 2));
    return valuations;
}

/* Number fields */

OPERATION(number_field)
{
    addprimes(ARGUMENT(1));
    GEN f = polynomial(ARGUMENT(2)), basis = NULL;
    long degree = degpol(f);
    if (lg(request->arguments) > 4 && degree > 1) {
        GEN primes = gel(absZ_factor(ARGUMENT(6)), 1), known = RgM_Rg_div(matrix(ARGUMENT(4)), ARGUMENT(5));
        shim_note_primes(primes);
        GEN both = shim_fraction(shallowconcat(known, RgV_to_RgM(nfbasis(mkvec2(f, primes), NULL), degree)));
        basis = RgM_to_RgXV(RgM_Rg_div(ZM_hnf(gel(both, 1)), gel(both, 2)), 0);
        gel(basis, 1) = gen_1;
    }
    request->keep = shim_number_field(f, basis, nbits2prec(itos(ARGUMENT(3))));
    GEN nf = request->keep;
    return mkvec4(nf_get_invzk(nf), nf_get_disc(nf), stoi(nf_get_r2(nf)), shim_take_primes());
}

static GEN multiplication_matrix(GEN nf, GEN element) { return zk_multable(nf, algtobasis(nf, element)); }

/* The idempotent of O / p^k that is 1 at the prime and 0 at the others above p. */
static GEN idempotent(GEN nf, GEN prime, GEN reduction, GEN residue_modulus, GEN modulus)
{
    GEN p = pr_get_p(prime), tau = pr_get_tau(prime);
    long degree = nf_get_degree(nf), ramification = pr_get_e(prime);
    GEN e = col_ei(degree, 1);
    if (ramification * pr_get_f(prime) == degree) return e;
    /* p (tau / p)^ramification is a unit at the prime, and vanishes at the others. */
    e = ZC_Z_mul(e, p);
    for (long i = 0; i < ramification; i++) e = ZC_Z_divexact(ZM_ZC_mul(tau, e), p);
    GEN scale = Fq_to_nf(Fq_inv(nf_to_Fq(nf, e, reduction), residue_modulus, p), reduction);
    e = FpC_red(ZM_ZC_mul(multiplication_matrix(nf, scale), e), modulus);
    for (;;) { /* Newton's step e -> 3e^2 - 2e^3. */
        GEN times_e = zk_multable(nf, e), square = FpM_FpC_mul(times_e, e, modulus);
        if (ZV_equal(square, e)) return e;
        e = FpC_red(ZC_lincomb(stoi(3), gen_m2, square, ZM_ZC_mul(times_e, square)), modulus);
    }
}

OPERATION(primes_above)
{
    GEN nf = copy_of_stored(request), p = ARGUMENT(1), modulus = ARGUMENT(2), primes = idealprimedec(nf, p);
    for (long i = 1; i < lg(primes); i++) {
        GEN prime = gel(primes, i), copy = prime, residue_modulus, characteristic, tau = pr_get_tau(prime);
        GEN reduction = zk_to_Fq_init(nf, &copy, &residue_modulus, &characteristic);
        GEN root = residue_modulus ? Fq_to_nf(pol_x(varn(residue_modulus)), reduction) : gen_0;
        gel(primes, i) = mkvecn(6, stoi(pr_get_e(prime)), residue_modulus ? residue_modulus : pol_x(0),
                                idempotent(nf, prime, reduction, residue_modulus, modulus),
                                multiplication_matrix(nf, root), multiplication_matrix(nf, pr_get_gen(prime)),
                                typ(tau) == t_INT ? matid(nf_get_degree(nf)) : tau);
    }
    return primes;
}

OPERATION(primes_of_degree_one)
{
    GEN f = gcopy(nf_get_pol(request->stored)), step = ARGUMENT(1), q = ARGUMENT(2), primes = cgetg(1, t_VEC);
    long degree = degpol(f), count = itos(ARGUMENT(3));
    GEN basis = RgV_to_RgM(gcopy(nf_get_zkprimpart(request->stored)), degree), denominator = gcoeff(basis, 1, 1);
    while (lg(primes) <= count) {
        q = addii(q, step);
        if (!isprime(q) || dvdii(denominator, q)) continue;
        GEN roots = FpX_roots(f, q);
        for (long i = 1; i < lg(roots); i++) {
            GEN numerators = shallowtrans(ZV_ZM_mul(Fp_powers(gel(roots, i), degree - 1, q), basis));
            primes = vec_append(primes, mkvec2(q, FpC_Fp_mul(numerators, Fp_inv(denominator, q), q)));
        }
    }
    return primes;
}

/* The generators are integral. Often they are a basis over Z, of which the first few generate the ideal. */
static GEN generated_ideal(GEN nf, GEN rows)
{
    GEN generators = matrix(rows), ideal = NULL;
    for (long i = 1; i < lg(generators); i++) {
        GEN generator = gel(generators, i);
        if (ZV_equal0(generator) || (ideal && hnf_invimage(ideal, generator))) continue;
        ideal = ideal ? ZM_hnfmodid(shallowconcat(ideal, zk_multable(nf, generator)), gcoeff(ideal, 1, 1))
                      : idealhnf(nf, generator);
    }
    return ideal ? ideal : cgetg(1, t_MAT);
}

OPERATION(ideal) { return generated_ideal(copy_of_stored(request), ARGUMENT(1)); }

OPERATION(pseudo_basis)
{
    GEN nf = copy_of_stored(request), generators = matrix(ARGUMENT(1));
    for (long i = 1; i < lg(generators); i++)
        for (long j = 1; j < lgcols(generators); j++) settyp(gcoeff(generators, j, i), t_COL);
    GEN form = nfhnf(nf, mkvec2(generators, const_vec(lg(generators) - 1, gen_1))), basis = gel(form, 1);
    for (long i = 1; i < lg(basis); i++) {
        GEN vector = matalgtobasis(nf, gel(basis, i));
        gel(basis, i) = mkvec2(shim_fraction(vector), shim_fraction(idealhnf(nf, gmael(form, 2, i))));
    }
    return basis;
}

OPERATION(reduced_product)
{
    GEN ideals = ARGUMENT(1);
    for (long i = 1; i < lg(ideals); i++) gel(ideals, i) = matrix(gel(ideals, i));
    return shim_reduced_product(copy_of_stored(request), ideals, ARGUMENT(2), ARGUMENT(3));
}

/* Units modulo an ideal */

OPERATION(residue_units)
{
    GEN nf = copy_of_stored(request), modulus = matrix(ARGUMENT(1)), primes = cgetg(1, t_COL);
    /* Idealstar factors the same numbers. It finds them noted, and so at once. */
    GEN places = gel(idealfactor(nf, modulus), 1);
    for (long i = 1; i < lg(places); i++) {
        GEN p = pr_get_p(gel(places, i)), factors = gel(factor_pn_1(p, pr_get_f(gel(places, i))), 1);
        primes = shallowconcat(primes, shallowconcat(factors, p));
        shim_note_primes(primes);
    }
    GEN group = Idealstar(nf, modulus, nf_INIT | nf_GEN);
    shim_take_primes();
    request->keep = mkvec2(nf, group);
    return mkvec2(bid_get_cyc(group), ZV_sort_uniq(primes));
}

static GEN factorization(GEN powers)
{
    GEN product = to_famat_shallow(gen_1, gen_1);
    for (long i = 1; i < lg(powers); i++)
        product = famat_mul_shallow(product, to_famat_shallow(shallowtrans(gmael(powers, i, 1)), gmael(powers, i, 2)));
    return product;
}

OPERATION(residue_logarithms)
{
    GEN stored = copy_of_stored(request), x = ARGUMENT(1);
    pari_APPLY_same(ideallog(gel(stored, 1), factorization(gel(x, i)), gel(stored, 2)))
}

OPERATION(residue_element)
{
    GEN stored = copy_of_stored(request), nf = gel(stored, 1), group = gel(stored, 2);
    GEN generators = bid_get_gen(group), exponent = gel(bid_get_cyc(group), 1);
    return algtobasis(nf, famat_to_nf_modideal_coprime(nf, generators, ARGUMENT(1), bid_get_ideal(group), exponent));
}

/* Class groups */

static GEN each_factored(GEN nf, GEN x) { pari_APPLY_type(t_VEC, shim_factored(nf, gel(x, i))) }

OPERATION(class_group)
{
    long precision = nbits2prec(itos(ARGUMENT(1)));
    GEN bnf = request->keep = Buchall(copy_of_stored(request), nf_FORCE, precision), nf = bnf_get_nf(bnf);
    GEN units = bnf_has_fu(bnf) ? bnf_has_fu(bnf) : bnf_compactfu(bnf);
    GEN invariants = bnf_get_cyc(bnf), relations = cgetg(lg(invariants), t_VEC);
    if (!units) units = bnf_get_fu(bnf);
    for (long i = 1; i < lg(invariants); i++) {
        GEN generator = mkvec(gel(bnf_get_gen(bnf), i)), order = mkvec(gel(invariants, i));
        gel(relations, i) = gel(isprincipalfact(bnf, NULL, generator, order, nf_GENMAT | nf_FORCE), 2);
    }
    return mkvecn(7, invariants, bnf_get_gen(bnf), each_factored(nf, relations), stoi(bnf_get_tuN(bnf)),
                  shim_factored(nf, bnf_get_tuU(bnf)), each_factored(nf, units),
                  fixed_point(bnf_get_reg(bnf), itos(ARGUMENT(2))));
}

OPERATION(certify)
{
    GEN bnf = copy_of_stored(request), nf = bnf_get_nf(bnf);
    /* In a Galois field the primes above p have one norm, so each list of bnfcertify is complete or empty. It tests
     * one prime of each, which suffices because the factor base is chosen by norms, and so is Galois stable. */
    if (lg(galoisconj(nf, NULL)) - 1 < nf_get_degree(nf)) shim_certify_generators_by_zimmert(bnf, ARGUMENT(1));
    return stoi(bnfcertify0(bnf, 0));
}

OPERATION(certify_generators)
{
    shim_certify_generators(copy_of_stored(request), ARGUMENT(1));
    return gen_1;
}

OPERATION(check_generators)
{
    GEN nf = request->copy = gcopy(bnf_get_nf(request->stored)), primes = gcopy(shim_factor_base(request->stored));
    GEN ideals = ARGUMENT(1);
    for (long i = 1; i < lg(ideals); i++) gel(ideals, i) = generated_ideal(nf, gel(ideals, i));
    return stoi(shim_check_generators(nf, primes, ideals, matrix(ARGUMENT(2)), matrix(ARGUMENT(3))));
}

OPERATION(ideal_logarithm)
{
    GEN bnf = copy_of_stored(request), nf = bnf_get_nf(bnf);
    GEN ideal = generated_ideal(nf, ARGUMENT(1));
    /* On a reduced ideal PARI's test needs little precision, however large the input was. */
    GEN reduced = idealred(nf, mkvec2(ideal, trivial_fact()));
    GEN logarithm = bnfisprincipal0(bnf, gel(reduced, 1), nf_GENMAT | nf_FORCE);
    GEN generator = shallowconcat(shim_factored(nf, gel(logarithm, 2)), shim_factored(nf, gel(reduced, 2)));
    return mkvec2(gel(logarithm, 1), generator);
}

OPERATION(unit_logarithm) { return bnfisunit(copy_of_stored(request), shallowtrans(ARGUMENT(1))); }

OPERATION(small_class_number) { return qfbclassno0(ARGUMENT(1), 0); }

OPERATION(quadratic_class_group) { return gel(Buchquad(ARGUMENT(1), 0, 0, DEFAULTPREC), 2); }

/* Integers */

OPERATION(prime_divisors)
{
    addprimes(ARGUMENT(1));
    GEN primes = gel(absZ_factor(ARGUMENT(2)), 1);
    shim_take_primes();
    return primes;
}

/* What is left of a positive integer without its small primes, or its least root. It is 1 if that is a prime. */
OPERATION(unfactored_part)
{
    GEN factors = gel(Z_factor_limit(ARGUMENT(1), 1UL << 18), 1), part = gen_1;
    for (long i = 1; i < lg(factors); i++) {
        GEN root = gel(factors, i);
        Z_isanypower(root, &root);
        if (!BPSW_psp(root)) part = mulii(part, root);
    }
    return part;
}

OPERATION(ramified_primes) { return gcopy(nf_get_ramified_primes(request->stored)); }

OPERATION(is_prime) { return stoi(isprime(ARGUMENT(1))); }

GEN shim_operate(const char *operation, struct request *request)
{
#define OFFER(name) if (!strcmp(operation, #name)) return name##_operation(request)
    OFFER(repeated_part);
    OFFER(radical);
    OFFER(real_root_count);
    OFFER(factor_polynomial);
    OFFER(characteristic_polynomial);
    OFFER(rank);
    OFFER(hermite_form);
    OFFER(hermite_transform);
    OFFER(elementary_divisors);
    OFFER(smith_form);
    OFFER(kernel);
    OFFER(saturation);
    OFFER(reducing_transform);
    OFFER(reducing_transform_of_form);
    OFFER(reduced_basis);
    OFFER(reduce_modulo);
    OFFER(root_powers);
    OFFER(logarithms);
    OFFER(complex_logarithms);
    OFFER(primitive_element);
    OFFER(irreducible_polynomial);
    OFFER(characteristic_factors);
    OFFER(discrete_logarithm);
    OFFER(finite_field_root);
    OFFER(frobenius_lift);
    OFFER(constant_term_valuations);
    OFFER(number_field);
    OFFER(primes_above);
    OFFER(primes_of_degree_one);
    OFFER(ideal);
    OFFER(pseudo_basis);
    OFFER(residue_units);
    OFFER(residue_logarithms);
    OFFER(residue_element);
    OFFER(class_group);
    OFFER(certify);
    OFFER(certify_generators);
    OFFER(check_generators);
    OFFER(ideal_logarithm);
    OFFER(unit_logarithm);
    OFFER(small_class_number);
    OFFER(quadratic_class_group);
    OFFER(reduced_product);
    OFFER(prime_divisors);
    OFFER(unfactored_part);
    OFFER(ramified_primes);
    OFFER(is_prime);
    pari_err_IMPL(operation);
    return NULL;
}
