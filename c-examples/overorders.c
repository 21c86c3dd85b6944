/* Prints the overorders of Z[x]/(f) with their weak classes and Picard groups. The default f is that of
 * Example 7.1 in S. Marseglia, "Computing the ideal class monoid of an order".
 *
 *     cc overorders.c $(pkg-config --cflags --libs icm) -o overorders && ./overorders "x^2 + 99"
 */
#include "check.h"

/* Prints an integer, and frees it. */
static void print_integer(const char *format, icm_integer *integer)
{
    char *digits;
    check(icm_integer_to_text(integer, &digits));
    printf(format, digits);
    icm_string_free(digits);
    icm_integer_free(integer);
}

static void print_basis(const icm_stratum *stratum)
{
    icm_order *overorder;
    char *basis;
    check(icm_stratum_overorder(stratum, &overorder));
    check(icm_order_to_text(overorder, &basis));
    printf("%-34s", basis);
    icm_string_free(basis);
    icm_order_free(overorder);
}

static void print_picard_group(const icm_stratum *stratum)
{
    icm_matrix *invariants;
    size_t rows, count;
    check(icm_stratum_picard(stratum, &invariants));
    check(icm_matrix_shape(invariants, &rows, &count));
    if (count == 0) printf("1");
    for (size_t i = 0; i < count; i++) {
        icm_integer *invariant;
        check(icm_matrix_entry(invariants, 0, i, &invariant));
        print_integer(i == 0 ? "Z/%s" : " x Z/%s", invariant);
    }
    icm_matrix_free(invariants);
}

int main(int argc, char **argv)
{
    icm_order *order;
    icm_monoid *monoid;
    icm_iterator *strata;
    icm_integer *number;
    check(icm_order_new(argc > 1 ? argv[1] : "x^3 + 31x^2 + 43x + 77", &order));
    check(icm_compute(order, NULL, &monoid));
    check(icm_monoid_breakdown(monoid, NULL, &strata));

    printf("%-34s %6s  %12s  %s\n", "Z-basis of S", "[O:S]", "weak classes", "Pic(S)");
    for (;;) {
        icm_stratum *stratum;
        check(icm_iterator_next_stratum(strata, NULL, &stratum));
        if (!stratum) break;
        print_basis(stratum);
        check(icm_stratum_index(stratum, &number));
        print_integer(" %6s  ", number);
        check(icm_stratum_weak_classes(stratum, &number));
        print_integer("%12s  ", number);
        print_picard_group(stratum);
        printf("\n");
        icm_stratum_free(stratum);
    }
    check(icm_monoid_size(monoid, &number));
    print_integer("%s ideal classes\n", number);

    icm_iterator_free(strata);
    icm_monoid_free(monoid);
    icm_order_free(order);
}
