/* The last index of each list is accepted and the next is not, and no number is cut to fit a C type. */
#include "sample.h"

/* `call` uses `index`, and makes a handle `out` of this type. */
#define EXPECT_SIZE(size, type, call) \
    for (int64_t position = (size) - 1; position <= (size); position++) { \
        icm_integer *index = new_integer(position); \
        icm_##type *out = NULL; \
        EXPECT((call) == (position < (size) ? ICM_OK : ICM_BAD_INPUT)); \
        icm_##type##_free(out); \
        icm_integer_free(index); \
    }

static void test_indices(struct sample *sample)
{
    const icm_integer *one = sample->integer;
    EXPECT_SIZE(6, ideal, icm_monoid_representative(sample->monoid, index, NULL, &out));
    EXPECT_SIZE(6, integer, icm_monoid_product(sample->monoid, one, index, NULL, &out));
    EXPECT_SIZE(6, integer, icm_monoid_power(sample->monoid, index, one, NULL, &out));
    EXPECT_SIZE(2, integer, icm_weak_classes_product(sample->weak_classes, index, one, NULL, &out));
    EXPECT_SIZE(2, integer, icm_weak_classes_power(sample->weak_classes, index, one, NULL, &out));
    EXPECT_SIZE(2, matrix, icm_overorders_minimal_above(sample->overorders, index, NULL, &out));
    EXPECT_SIZE(2, integer, icm_matrix_entry(sample->matrix, position, 0, &out));
    EXPECT_SIZE(2, integer, icm_matrix_entry(sample->matrix, 0, position, &out));
    /* An iterator may stand just past its last member. */
    EXPECT_SIZE(7, ideal, icm_iterator_seek(sample->ideal_iterator, index));
    icm_ideal *after_last = sample->ideal;
    OK(icm_iterator_next_ideal(sample->ideal_iterator, NULL, &after_last));
    EXPECT(after_last == NULL);
    EXPECT(icm_iterator_next_ideal(sample->matrix_iterator, NULL, &after_last) == ICM_BAD_INPUT);
}

static void test_overflow(void)
{
    int64_t entries[] = {7, 7};
    icm_matrix *matrix = new_matrix("[1, 2^63]");
    icm_integer *entry;
    OK(icm_matrix_entry(matrix, 0, 1, &entry));
    EXPECT(icm_matrix_to_int64(matrix, entries, 2) == ICM_LIMIT_REACHED);
    EXPECT(icm_integer_to_int64(entry, entries) == ICM_LIMIT_REACHED);
    EXPECT(entries[0] == 7 && entries[1] == 7);
    EXPECT(take_integer(new_integer(INT64_MIN)) == INT64_MIN);
    /* The product of the sizes wraps round to 0. */
    EXPECT(icm_matrix_from_int64(SIZE_MAX / 2 + 1, 2, entries, &matrix) == ICM_LIMIT_REACHED);
    /* So would the number of digits, which is estimated from 12 times the length. */
    EXPECT(icm_integer_from_bytes(false, (uint8_t[]){1}, SIZE_MAX / 4 + 1, &entry) == ICM_LIMIT_REACHED);
    icm_integer_free(entry);
    icm_matrix_free(matrix);
}

int main(void)
{
    struct sample sample = new_sample("x^2 + 20");
    test_indices(&sample);
    test_overflow();
    free_sample(&sample);
}
