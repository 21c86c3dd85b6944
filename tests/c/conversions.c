/* The optional headers take GMP's and FLINT's objects in and out. This is compiled as C and as C++. */
/* A program may have included FLINT before GMP. */
#include <flint/fmpz.h>

#include <icm_flint.h>

#include "support.h"

static const char *const numbers[] = {
    "0", "1", "-1", "255", "-256", "4611686018427387904", "9223372036854775807", "-9223372036854775808",
    "9223372036854775808", "-18446744073709551616", "-123456789012345678901234567890123456789012345678901234567890",
};

static void expect_text(const icm_integer *integer, const char *digits)
{
    char *text;
    OK(icm_integer_to_text(integer, &text));
    EXPECT(strcmp(text, digits) == 0);
    icm_string_free(text);
}

static void test_integer(const char *digits)
{
    mpz_t gmp, gmp_copy;
    icm_integer *integer;
    mpz_init_set_str(gmp, digits, 10);
    mpz_init_set_si(gmp_copy, -7);
    OK(icm_integer_from_mpz(gmp, &integer));
    expect_text(integer, digits);
    OK(icm_integer_to_mpz(integer, gmp_copy));
    EXPECT(mpz_cmp(gmp, gmp_copy) == 0);
    EXPECT(icm_integer_to_mpz(NULL, gmp_copy) == ICM_BAD_INPUT && mpz_cmp(gmp, gmp_copy) == 0);
    icm_integer_free(integer);

    fmpz_t flint, flint_copy;
    fmpz_init(flint), fmpz_init(flint_copy);
    fmpz_set_str(flint, digits, 10);
    OK(icm_integer_from_fmpz(flint, &integer));
    expect_text(integer, digits);
    OK(icm_integer_to_fmpz(integer, flint_copy));
    EXPECT(fmpz_equal(flint, flint_copy));
#ifdef __cplusplus
    EXPECT(icm::from_mpz(gmp) == icm::Integer(digits) && icm::from_fmpz(flint) == icm::Integer(digits));
    icm::to_mpz(5, gmp), icm::to_fmpz(-5, flint);
    EXPECT(mpz_cmp_si(gmp, 5) == 0 && fmpz_equal_si(flint, -5));
#endif
    icm_integer_free(integer), fmpz_clear(flint), fmpz_clear(flint_copy), mpz_clear(gmp), mpz_clear(gmp_copy);
}

static void test_matrix(slong rows, slong columns)
{
    fmpz_mat_t original, copy;
    fmpz_mat_init(original, rows, columns);
    fmpz_mat_init(copy, 1, 1);
    for (slong i = 0; i < rows * columns; i++)
        fmpz_set_str(fmpz_mat_entry(original, i / columns, i % columns), numbers[(size_t)i % LENGTH(numbers)], 10);
    icm_matrix *matrix;
    OK(icm_matrix_from_fmpz_mat(original, &matrix));
    if (rows > 1) {
        icm_integer *entry;
        OK(icm_matrix_entry(matrix, 1, 0, &entry));
        expect_text(entry, numbers[columns]);
        icm_integer_free(entry);
    }
    OK(icm_matrix_to_fmpz_mat(matrix, copy));
    EXPECT(fmpz_mat_nrows(copy) == rows && fmpz_mat_ncols(copy) == columns && fmpz_mat_equal(original, copy));
#ifdef __cplusplus
    icm::to_fmpz_mat(icm::Matrix{{1, 2}}, copy);
    EXPECT(icm::from_fmpz_mat(copy) == icm::Matrix("[[1, 2]]"));
#endif
    icm_matrix_free(matrix), fmpz_mat_clear(original), fmpz_mat_clear(copy);
}

static void test_polynomial(void)
{
    fmpz_poly_t original, copy;
    fmpz_poly_init(original), fmpz_poly_init(copy);
    fmpz_poly_set_str(original, "4  -100000000000000000000000 0 31 1");
    fmpz_poly_set_coeff_si(copy, 9, 1);
    char *text;
    icm_order *order;
    icm_matrix *coefficients;
    OK(icm_polynomial_from_fmpz_poly(original, &text));
    EXPECT(strcmp(text, "x^3 + 31x^2 - 100000000000000000000000") == 0);
    OK(icm_order_new(text, &order));
    OK(icm_order_polynomial(order, &coefficients));
    OK(icm_coefficients_to_fmpz_poly(coefficients, copy));
    EXPECT(fmpz_poly_equal(original, copy));
#ifdef __cplusplus
    fmpz_poly_zero(copy);
    icm::to_fmpz_poly(icm::Order(icm::from_fmpz_poly(original)).polynomial(), copy);
    EXPECT(fmpz_poly_equal(original, copy));
#endif
    icm_matrix_free(coefficients), icm_order_free(order), icm_string_free(text);
    fmpz_poly_clear(original), fmpz_poly_clear(copy);
}

int main(void)
{
    for (size_t i = 0; i < LENGTH(numbers); i++) test_integer(numbers[i]);
    test_matrix(3, 4);
    test_matrix(1, 1);
    test_matrix(2, 1);
    test_polynomial();
    flint_cleanup_master();
}
