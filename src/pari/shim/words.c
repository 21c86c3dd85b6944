/* Ideals in machine words. Each function gives the same Hermite form or basis as the PARI function that is its
 * plain twin, or NULL if a number would not fit. */
#include <limits.h>

#include "shim.h"

/* A lattice that contains modulus * Z^n, in upper triangular columns with no entry above the modulus. The
 * modulus is below 2^63. PARI's Fl_mul is exact while one factor is at most the modulus. */
struct triangle {
    GEN columns;
    ulong modulus;
};

static struct triangle multiples_of(ulong modulus, long degree)
{
    return (struct triangle){scalar_Flm(modulus, degree), modulus};
}

/* 0 if it is not below 2^63. */
static ulong covolume(GEN columns)
{
    long product = 1;
    for (long i = 1; i < lg(columns); i++)
        if (__builtin_mul_overflow(product, coeff(columns, i, i), &product)) return 0;
    return product;
}

/* Takes a multiple of column i off the entries above i. */
static void take_off(struct triangle lattice, GEN vector, long i, ulong multiple)
{
    ulong modulus = lattice.modulus;
    for (long k = 1; k < i; k++)
        if (coeff(lattice.columns, k, i))
            vector[k] = Fl_sub(vector[k], Fl_mul(multiple, coeff(lattice.columns, k, i), modulus), modulus);
}

/* Adds a vector of residues to the lattice, and destroys it. */
static void insert(struct triangle lattice, GEN vector)
{
    ulong modulus = lattice.modulus;
    for (long i = lg(vector) - 1; i > 0; i--) {
        GEN column = gel(lattice.columns, i);
        long pivot = column[i], entry = vector[i], u, v;
        if (!entry) continue;
        if (entry % pivot == 0) {
            take_off(lattice, vector, i, entry / pivot);
            continue;
        }
        long divisor = column[i] = cbezout(pivot, entry, &u, &v);
        /* [a, b; c, d] has determinant 1, and takes (pivot, entry) to (divisor, 0). */
        ulong a = umodsu(u, modulus), b = umodsu(v, modulus);
        ulong c = umodsu(-entry / divisor, modulus), d = pivot / divisor;
        for (long k = 1; k < i; k++) {
            ulong first = column[k], second = vector[k];
            column[k] = Fl_add(Fl_mul(a, first, modulus), Fl_mul(b, second, modulus), modulus);
            vector[k] = Fl_add(Fl_mul(c, first, modulus), Fl_mul(d, second, modulus), modulus);
        }
    }
}

static GEN hermite_form(struct triangle lattice)
{
    for (long j = 2; j < lg(lattice.columns); j++) {
        GEN column = gel(lattice.columns, j);
        for (long i = j - 1; i > 0; i--) {
            long pivot = coeff(lattice.columns, i, i), multiple = column[i] / pivot;
            if (multiple) take_off(lattice, column, i, multiple);
            column[i] -= multiple * pivot;
        }
    }
    return Flm_to_ZM(lattice.columns);
}

/* NULL unless every entry is below 2^63 in absolute value. */
static GEN in_words(GEN matrix)
{
    for (long j = 1; j < lg(matrix); j++)
        for (long i = 1; i < lgcols(matrix); i++)
            if (is_bigint(gcoeff(matrix, i, j))) return NULL;
    return ZM_to_zm(matrix);
}

/* For entries that are at most the modulus. In a Hermite form most are 0. */
static GEN product_modulo(GEN nf, GEN a, GEN b, ulong modulus)
{
    GEN product = zero_Flv(lg(a) - 1);
    for (long i = 1; i < lg(a); i++)
        for (long j = 1; a[i] && j < lg(b); j++) {
            if (!b[j]) continue;
            GEN entry = tablemul_ei_ej(nf, i, j);
            ulong factor = Fl_mul(a[i], b[j], modulus);
            for (long k = 1; k < lg(a); k++)
                if (signe(gel(entry, k)))
                    product[k] = Fl_add(product[k], Fl_mul(factor, umodiu(gel(entry, k), modulus), modulus), modulus);
        }
    return product;
}

/* The norm is multiplicative, so it shows when enough products of generators have been added. */
GEN shim_word_product(GEN nf, GEN first, GEN second)
{
    pari_sp top = avma;
    GEN a = in_words(first), b = in_words(second);
    long norm;
    if (!a || !b || __builtin_mul_overflow(covolume(a), covolume(b), &norm) || !norm) return gc_NULL(top);
    long degree = nf_get_degree(nf);
    struct triangle product = multiples_of(coeff(a, 1, 1) * coeff(b, 1, 1), degree);
    pari_sp inside = avma;
    for (long pair = 0; pair < degree * degree && covolume(product.columns) != (ulong)norm; pair++) {
        insert(product, product_modulo(nf, gel(a, 1 + pair / degree), gel(b, 1 + pair % degree), product.modulus));
        set_avma(inside);
    }
    return gerepileupto(top, hermite_form(product));
}

/* The vectors on which every form in the lattice vanishes modulo the modulus. Forms are written backwards, so
 * that solving for one entry after another gives the Hermite form. The divisions are exact: the forms include
 * all multiples of the modulus, so a solution of the first few extends to one of all. */
static GEN annihilator(struct triangle forms)
{
    long degree = lg(forms.columns) - 1;
    ulong modulus = forms.modulus;
    GEN solutions = zero_Flm_copy(degree, degree);
    for (long j = 1; j <= degree; j++) {
        GEN solution = gel(solutions, j);
        solution[j] = modulus / coeff(forms.columns, degree + 1 - j, degree + 1 - j);
        for (long i = j - 1; i > 0; i--) {
            GEN form = gel(forms.columns, degree + 1 - i);
            ulong rest = 0;
            for (long k = i + 1; k <= j; k++)
                rest = Fl_sub(rest, Fl_mul(form[degree + 1 - k], solution[k], modulus), modulus);
            solution[i] = rest / form[degree + 1 - i];
        }
    }
    return Flm_to_ZM(solutions);
}

/* It is the set of y with y * ideal in mO. Each coordinate of a product with y is a linear form in y, and the
 * covolume of all these forms is the norm of the ideal. */
GEN shim_word_inverse(GEN nf, GEN ideal)
{
    pari_sp top = avma;
    GEN basis = in_words(ideal);
    ulong norm = basis ? covolume(basis) : 0;
    if (!norm) return gc_NULL(top);
    long degree = nf_get_degree(nf);
    struct triangle forms = multiples_of(coeff(basis, 1, 1), degree);
    GEN products = cgetg(degree + 1, t_MAT);
    pari_sp inside = avma;
    for (long j = 2; j <= degree && covolume(forms.columns) != norm; j++) {
        for (long i = 1; i <= degree; i++)
            gel(products, degree + 1 - i) = product_modulo(nf, gel(basis, j), vecsmall_ei(degree, i), forms.modulus);
        for (long k = 1; k <= degree && covolume(forms.columns) != norm; k++) insert(forms, Flm_row(products, k));
        set_avma(inside);
    }
    return gerepileupto(top, annihilator(forms));
}

/* Adds a * b to the sum, unless that overflows. */
static int add_product(__int128 *sum, long a, long b) { return !__builtin_add_overflow(*sum, (__int128)a * b, sum); }

/* Stores a number, unless it is 2^63 or more in absolute value. */
static int narrow(long *word, __int128 number)
{
    *word = number;
    return *word == number && *word != LONG_MIN;
}

/* The matrix of multiplication by y, or NULL. */
static GEN multiplication_matrix(GEN nf, GEN y)
{
    long degree = lg(y) - 1;
    GEN matrix = zero_Flm_copy(degree, degree);
    for (long j = 1; j <= degree; j++)
        for (long k = 1; k <= degree; k++) {
            __int128 sum = 0;
            for (long i = 1; i <= degree; i++) {
                GEN entry = gel(tablemul_ei_ej(nf, i, j), k);
                if (signe(entry) && (is_bigint(entry) || !add_product(&sum, y[i], itos(entry)))) return NULL;
            }
            if (!narrow(&coeff(matrix, k, j), sum)) return NULL;
        }
    return matrix;
}

GEN shim_word_multiple(GEN nf, GEN ideal, GEN y)
{
    pari_sp top = avma;
    GEN basis = in_words(ideal), multiplier = in_words(mkmat(y));
    GEN matrix = basis && multiplier ? multiplication_matrix(nf, gel(multiplier, 1)) : NULL;
    if (!matrix) return gc_NULL(top);
    long degree = nf_get_degree(nf);
    GEN multiple = zero_Flm_copy(degree, degree);
    for (long j = 1; j <= degree; j++)
        for (long k = 1; k <= degree; k++) {
            __int128 sum = 0;
            for (long i = 1; i <= j; i++)
                if (!add_product(&sum, coeff(matrix, k, i), coeff(basis, i, j))) return gc_NULL(top);
            if (!narrow(&coeff(multiple, k, j), sum / coeff(basis, 1, 1))) return gc_NULL(top);
        }
    return gerepileupto(top, zm_to_ZM(multiple));
}

/* The absolute value of the determinant by Bareiss's method, or 0 if a minor does not fit. Entries are below
 * 2^63 in absolute value, so a difference of two products is below 2^127. */
static ulong determinant(GEN matrix)
{
    long size = lg(matrix) - 1, previous = 1;
    GEN minors = zm_copy(matrix);
    for (long i = 1; i <= size; i++) {
        for (long j = i + 1; j <= size && !coeff(minors, i, i); j++) {
            GEN column = gel(minors, i);
            gel(minors, i) = gel(minors, j);
            gel(minors, j) = column;
        }
        long pivot = coeff(minors, i, i);
        if (!pivot) return 0;
        for (long j = i + 1; j <= size; j++)
            for (long k = i + 1; k <= size; k++) {
                __int128 minor = (__int128)pivot * coeff(minors, k, j);
                minor -= (__int128)coeff(minors, i, j) * coeff(minors, k, i);
                if (!narrow(&coeff(minors, k, j), minor / previous)) return 0;
            }
        previous = pivot;
    }
    return labs(previous);
}

GEN shim_word_hermite(GEN basis)
{
    pari_sp top = avma;
    GEN columns = in_words(basis);
    ulong modulus = columns ? determinant(columns) : 0;
    if (!modulus) return gc_NULL(top);
    struct triangle lattice = multiples_of(modulus, lg(basis) - 1);
    for (long j = 1; j < lg(columns); j++) insert(lattice, zv_to_Flv(gel(columns, j), modulus));
    return gerepileupto(top, hermite_form(lattice));
}
