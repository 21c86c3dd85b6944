// Conversions between icm's integers, matrices and polynomials and FLINT's, for C and C++. GPL-3.0-or-later.
//
// All of the code is here, so it uses the program's own FLINT, of version 2 or 3: link with -lflint -lgmp. The rules of
// icm.h apply. FLINT's objects must have been initialised, and scratch memory comes from FLINT's allocator.

#ifndef ICM_FLINT_H
#define ICM_FLINT_H

#include <string.h>

#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>

#include "icm_gmp.h"

// These two copy limbs. FLINT 3 declares its own conversions only if GMP's header came first, which we cannot ensure.

static inline icm_status icm_integer_from_fmpz(const fmpz *value, icm_integer **out) {
    if (fmpz_fits_si(value)) return icm_integer_from_int64(fmpz_get_si(value), out);
    fmpz_t magnitude;
    fmpz_init(magnitude);
    fmpz_abs(magnitude, value);
    const slong limbs = (slong)fmpz_size(value);
    mpz_t copy;
    mpz_init(copy);
    fmpz_get_ui_array(mpz_limbs_write(copy, limbs), limbs, magnitude);
    mpz_limbs_finish(copy, fmpz_sgn(value) * limbs);

    icm_status status = icm_integer_from_mpz(copy, out);
    mpz_clear(copy);
    fmpz_clear(magnitude);
    return status;
}

static inline icm_status icm_integer_to_fmpz(const icm_integer *integer, fmpz *out) {
    mpz_t value;
    mpz_init(value);
    icm_status status = icm_integer_to_mpz(integer, value);
    if (status == ICM_OK) {
        if (mpz_sgn(value) == 0) fmpz_zero(out);
        else fmpz_set_ui_array(out, mpz_limbs_read(value), (slong)mpz_size(value));
        if (mpz_sgn(value) < 0) fmpz_neg(out, out);
    }
    mpz_clear(value);
    return status;
}

// As everywhere in icm, a matrix without rows is ICM_BAD_INPUT.
static inline icm_status icm_matrix_from_fmpz_mat(const fmpz_mat_struct *matrix, icm_matrix **out) {
    const size_t rows = (size_t)fmpz_mat_nrows(matrix);
    const size_t columns = (size_t)fmpz_mat_ncols(matrix);
    const size_t count = rows * columns;
    // The allocator need not accept the size 0.
    icm_integer **entries = (icm_integer **)flint_calloc(count + 1, sizeof *entries);

    icm_status status = ICM_OK;
    for (size_t i = 0; i < count && status == ICM_OK; i++)
        status = icm_integer_from_fmpz(fmpz_mat_entry(matrix, (slong)(i / columns), (slong)(i % columns)), &entries[i]);
    if (status == ICM_OK) status = icm_matrix_from_integers(rows, columns, (const icm_integer *const *)entries, out);

    for (size_t i = 0; i < count; i++) icm_integer_free(entries[i]);
    flint_free(entries);
    return status;
}

// `out` takes the shape of the matrix, so it must not be a window.
static inline icm_status icm_matrix_to_fmpz_mat(const icm_matrix *matrix, fmpz_mat_struct *out) {
    size_t rows = 0;
    size_t columns = 0;
    icm_status status = icm_matrix_shape(matrix, &rows, &columns);
    if (status != ICM_OK) return status;

    fmpz_mat_t result;
    fmpz_mat_init(result, (slong)rows, (slong)columns);
    for (size_t i = 0; i < rows * columns && status == ICM_OK; i++) {
        icm_integer *entry = NULL;
        status = icm_matrix_entry(matrix, i / columns, i % columns, &entry);
        if (status == ICM_OK)
            status = icm_integer_to_fmpz(entry, fmpz_mat_entry(result, (slong)(i / columns), (slong)(i % columns)));
        icm_integer_free(entry);
    }
    if (status == ICM_OK) fmpz_mat_swap(out, result);
    fmpz_mat_clear(result);
    return status;
}

// The text of the polynomial, for any function that takes one. Give it to `icm_string_free`.
static inline icm_status icm_polynomial_from_fmpz_poly(const fmpz_poly_struct *polynomial, char **out) {
    // The polynomial 0 gets one coefficient.
    const slong length = FLINT_MAX(fmpz_poly_length(polynomial), 1);
    fmpz_mat_t row;
    fmpz_mat_init(row, 1, length);
    for (slong i = 0; i < length; i++) fmpz_poly_get_coeff_fmpz(fmpz_mat_entry(row, 0, i), polynomial, i);

    icm_matrix *list = NULL;
    char *text = NULL;
    icm_status status = icm_matrix_from_fmpz_mat(row, &list);
    if (status == ICM_OK) status = icm_matrix_to_text(list, &text);
    if (status == ICM_OK) {
        // From "[[5, 0, 1]]" to "[5, 0, 1]".
        text[strlen(text) - 1] = '\0';
        const bool constant_first = true;
        status = icm_polynomial_from_coefficients(text + 1, constant_first, out);
    }
    icm_string_free(text);
    icm_matrix_free(list);
    fmpz_mat_clear(row);
    return status;
}

// From a list of coefficients with the constant term first, as `icm_order_polynomial` gives one. Any other matrix is
// read row after row.
static inline icm_status icm_coefficients_to_fmpz_poly(const icm_matrix *coefficients, fmpz_poly_struct *out) {
    fmpz_mat_t list;
    fmpz_mat_init(list, 0, 0);
    icm_status status = icm_matrix_to_fmpz_mat(coefficients, list);
    if (status == ICM_OK) {
        const slong columns = fmpz_mat_ncols(list);
        fmpz_poly_zero(out);
        for (slong i = 0; i < fmpz_mat_nrows(list) * columns; i++)
            fmpz_poly_set_coeff_fmpz(out, i, fmpz_mat_entry(list, i / columns, i % columns));
    }
    fmpz_mat_clear(list);
    return status;
}

#if defined(__cplusplus) && __cplusplus >= 201703L
namespace icm {

static inline Integer from_fmpz(const fmpz *value) { return detail::get<Integer>(icm_integer_from_fmpz, value); }
static inline void to_fmpz(const Integer &integer, fmpz *out) { detail::call(icm_integer_to_fmpz, integer, out); }

static inline Matrix from_fmpz_mat(const fmpz_mat_struct *matrix) {
    return detail::get<Matrix>(icm_matrix_from_fmpz_mat, matrix);
}
static inline void to_fmpz_mat(const Matrix &matrix, fmpz_mat_struct *out) {
    detail::call(icm_matrix_to_fmpz_mat, matrix, out);
}

static inline std::string from_fmpz_poly(const fmpz_poly_struct *polynomial) {
    return detail::get<std::string>(icm_polynomial_from_fmpz_poly, polynomial);
}
static inline void to_fmpz_poly(const std::vector<Integer> &coefficients, fmpz_poly_struct *out) {
    detail::call(icm_coefficients_to_fmpz_poly, Matrix(std::vector<std::vector<Integer>>{coefficients}), out);
}

} // namespace icm
#endif

#endif // ICM_FLINT_H
