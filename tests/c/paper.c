/* Examples 7.1 and 7.2 of the paper, other known counts, and a conjugacy with 100-digit entries that the host's
 * GMP checks. */
#include <gmp.h>

#include "support.h"

struct example {
    const char *polynomial, *picard;
    int64_t index, overorders, weak_classes, classes;
};

static void test_example(struct example example)
{
    icm_order *order = new_order(example.polynomial);
    icm_monoid *monoid;
    icm_weak_classes *weak;
    icm_overorders *overorders;
    icm_picard_group *picard;
    icm_matrix *invariants;
    icm_integer *index, *overorder_count, *weak_count, *class_count;
    char *text;
    OK(icm_compute(order, NULL, &monoid));
    OK(icm_monoid_weak_classes(monoid, &weak));
    OK(icm_weak_classes_overorders(weak, &overorders));
    OK(icm_monoid_picard_group(monoid, &picard));
    OK(icm_picard_group_invariants(picard, &invariants));
    OK(icm_matrix_to_text(invariants, &text));
    OK(icm_order_index(order, NULL, &index));
    OK(icm_overorders_size(overorders, &overorder_count));
    OK(icm_weak_classes_size(weak, &weak_count));
    OK(icm_monoid_size(monoid, &class_count));

    EXPECT(take_text_equal(text, example.picard));
    EXPECT(take_integer(index) == example.index);
    EXPECT(take_integer(overorder_count) == example.overorders);
    EXPECT(take_integer(weak_count) == example.weak_classes);
    EXPECT(take_integer(class_count) == example.classes);

    icm_matrix_free(invariants);
    icm_picard_group_free(picard);
    icm_overorders_free(overorders);
    icm_weak_classes_free(weak);
    icm_monoid_free(monoid);
    icm_order_free(order);
}

/* Through sign and bytes, as a host with its own integers would. */
static void read_entries(mpz_t entries[4], const icm_matrix *matrix)
{
    for (size_t i = 0; i < 4; i++) {
        icm_integer *entry;
        uint8_t bytes[256];
        size_t length;
        bool negative;
        OK(icm_matrix_entry(matrix, i / 2, i % 2, &entry));
        OK(icm_integer_byte_length(entry, &length));
        OK(icm_integer_to_bytes(entry, &negative, bytes, sizeof bytes));
        mpz_init(entries[i]);
        mpz_import(entries[i], length, -1, 1, 0, 0, bytes);
        if (negative) mpz_neg(entries[i], entries[i]);
        icm_integer_free(entry);
    }
}

static void test_large_conjugacy(void)
{
    /* B is [0, -5; 1, 0] conjugated by [1, t; 0, 1], with t = 10^50 + 151. */
    icm_matrix *first = new_matrix("[0, -5; 1, 0]"), *other_class = new_matrix("[1, -3; 2, -1]"), *conjugator;
    icm_matrix *second = new_matrix("[10^50 + 151, -(10^50 + 151)^2 - 5; 1, -10^50 - 151]");
    bool answer;
    OK(icm_is_conjugate(first, second, NULL, &answer, &conjugator));
    EXPECT(answer);

    mpz_t a[4], b[4], u[4], sum;
    read_entries(a, first), read_entries(b, second), read_entries(u, conjugator);
    EXPECT(mpz_sizeinbase(b[1], 10) >= 100);
    mpz_init(sum);
    for (size_t i = 0; i < 4; i++) {
        size_t row = i & 2, column = i & 1;
        for (size_t k = 0; k < 2; k++) {
            mpz_addmul(sum, u[row + k], a[2 * k + column]);
            mpz_submul(sum, b[row + k], u[2 * k + column]);
        }
        EXPECT(mpz_sgn(sum) == 0);
    }
    mpz_mul(sum, u[0], u[3]), mpz_submul(sum, u[1], u[2]);
    EXPECT(mpz_cmpabs_ui(sum, 1) == 0);
    for (size_t i = 0; i < 4; i++) mpz_clears(a[i], b[i], u[i], NULL);
    mpz_clear(sum);
    icm_matrix_free(conjugator);

    OK(icm_is_conjugate(other_class, second, NULL, &answer, &conjugator));
    EXPECT(!answer && conjugator == NULL);
    icm_matrix_free(first), icm_matrix_free(second), icm_matrix_free(other_class);
}

static int64_t count_matrices(icm_group group, const char *polynomial, bool repeats)
{
    icm_matrix_classes *matrices;
    icm_integer *size;
    bool is_semisimple_only;
    OK(icm_matrix_classes_over(group, polynomial, "x", NULL, &matrices));
    OK(icm_matrix_classes_is_semisimple_only(matrices, &is_semisimple_only));
    OK(icm_matrix_classes_size(matrices, &size));
    EXPECT(is_semisimple_only == repeats);
    icm_matrix_classes_free(matrices);
    return take_integer(size);
}

/* Only the powers of a quarter turn commute with it, and no rotation takes it to its inverse. */
static void test_quarter_turn(void)
{
    icm_matrix *turn, *back = new_matrix("[0, 1; -1, 0]");
    icm_integer *three, *bound;
    icm_conjugacy *conjugacy;
    icm_centralizer *centralizer;
    icm_obstruction kind;
    OK(icm_matrix_parse_rational("[0, -1/3; 1/3, 0]", &turn, &three));
    OK(icm_conjugacy_in(ICM_SL, turn, three, back, three, NULL, &conjugacy));
    OK(icm_conjugacy_reason(conjugacy, &kind, NULL, NULL));
    OK(icm_centralizer_new(ICM_GL, turn, NULL, &centralizer));
    OK(icm_centralizer_index_bound(centralizer, &bound));
    EXPECT(kind == ICM_DIFFERENT_ORIENTATIONS && take_integer(three) == 3 && take_integer(bound) == 1);
    icm_centralizer_free(centralizer), icm_conjugacy_free(conjugacy), icm_matrix_free(turn), icm_matrix_free(back);
}

static void test_abelian_surfaces(void)
{
    icm_isogeny_class *surfaces;
    icm_variety_counts *counts;
    icm_polarization *polarization;
    icm_variety *variety, *dual;
    icm_integer *one = new_integer(1), *varieties, *pairs;
    char *label;
    OK(icm_isogeny_class_new("x^4 + 6x^2 + 25", NULL, &surfaces));
    OK(icm_isogeny_class_counts(surfaces, NULL, one, 1, NULL, &counts));
    OK(icm_variety_counts_classes(counts, &varieties));
    OK(icm_variety_counts_polarizations(counts, &pairs));
    EXPECT(take_integer(varieties) == 29 && take_integer(pairs) == 12);

    OK(icm_isogeny_class_polarization(surfaces, "1.1.1.1-1.1", NULL, &polarization));
    /* Each handle keeps its class alive. */
    icm_isogeny_class_free(surfaces);
    OK(icm_polarization_variety(polarization, &variety));
    OK(icm_variety_dual(variety, NULL, &dual));
    OK(icm_variety_label(dual, &label));
    EXPECT(take_text_equal(label, "2.5.a_g-1.1.1.1"));
    icm_variety_free(variety), icm_variety_free(dual), icm_polarization_free(polarization);
    icm_variety_counts_free(counts), icm_integer_free(one);
}

int main(void)
{
    EXPECT(strcmp(icm_version(), ICM_VERSION) == 0);
    test_example((struct example){EXAMPLE_7_1, "[[4]]", 512, 15, 23, 59});
    test_example((struct example){EXAMPLE_7_2, "[[2, 8880]]", 1000, 16, 25, 69116});
    test_large_conjugacy();
    /* Example 6.2 of arXiv:2208.05409. */
    EXPECT(count_matrices(ICM_GL, "(x^2 - x + 3)^2 (x^2 + x + 3)", true) == 4);
    EXPECT(count_matrices(ICM_SL, "x^2 + 1", false) == 2);
    test_quarter_turn();
    test_abelian_surfaces();
}
