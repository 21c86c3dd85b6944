/* Handles are freed in random orders, as a garbage collector would, and those that are left keep working. */
#include "sample.h"

enum { ROUNDS = 12 };

/* If the handle is left, `call` gives an integer `out` with this value. */
#define EXPECT_INTEGER(handle, call, value) \
    if (handle) { \
        icm_integer *out; \
        OK(call); \
        EXPECT(take_integer(out) == (value)); \
    }

/* If the handle is left, `call` makes a handle `out` of this type. */
#define EXPECT_MADE(handle, call, type) \
    if (handle) { \
        icm_##type *out; \
        OK(call); \
        EXPECT(out != NULL); \
        icm_##type##_free(out); \
    }

#define EXPECT_FIRST(member, type) \
    if (left->member##_iterator) OK(icm_iterator_seek(left->member##_iterator, zero)); \
    EXPECT_MADE(left->member##_iterator, icm_iterator_next_##member(left->member##_iterator, options, &out), type)

static void use(const struct sample *left, const icm_integer *zero)
{
    const icm_options *options = left->options;
    EXPECT_INTEGER(left->order, icm_order_index(left->order, options, &out), 2);
    EXPECT_INTEGER(left->monoid, icm_monoid_product(left->monoid, zero, zero, options, &out), 0);
    EXPECT_INTEGER(left->stratum, icm_stratum_classes(left->stratum, &out), 4);
    EXPECT_INTEGER(left->overorders, icm_overorders_inclusion_count(left->overorders, options, &out), 1);
    EXPECT_INTEGER(left->weak_classes, icm_weak_classes_size(left->weak_classes, &out), 2);
    EXPECT_INTEGER(left->picard_group, icm_picard_group_size(left->picard_group, &out), 4);
    EXPECT_INTEGER(left->unit_group, icm_unit_group_index(left->unit_group, &out), 1);
    EXPECT_INTEGER(left->matrix_classes, icm_matrix_classes_size(left->matrix_classes, &out), 6);
    EXPECT_INTEGER(left->module_classes, icm_module_classes_size(left->module_classes, &out), 8);
    EXPECT_MADE(left->ideal, icm_ideal_trace_dual(left->ideal, options, &out), ideal);
    EXPECT_MADE(left->element, icm_element_inverse(left->element, options, &out), element);
    EXPECT_MADE(left->factored, icm_factored_expand(left->factored, options, &out), element);
    EXPECT_MADE(left->isomorphism, icm_isomorphism_element(left->isomorphism, options, &out), element);
    EXPECT_MADE(left->conjugacy, icm_conjugacy_conjugator(left->conjugacy, options, &out), matrix);
    EXPECT_FIRST(ideal, ideal);
    EXPECT_FIRST(order, order);
    EXPECT_FIRST(matrix, matrix);
    EXPECT_FIRST(stratum, stratum);
    EXPECT_FIRST(module, iterator);
    EXPECT_FIRST(factored, factored);
}

/* Frees each handle with a chance of one in eight, and tells whether any is left. */
static bool free_some(struct sample *sample)
{
    bool any = false;
#define MAYBE_FREE(type, member) \
    if (rand() % 8 == 0) icm_##type##_free(sample->member), sample->member = NULL; \
    any |= sample->member != NULL;
    SAMPLE_HANDLES(MAYBE_FREE)
    return any;
}

int main(void)
{
    icm_integer *zero = new_integer(0);
    for (int round = 0; round < ROUNDS; round++) {
        struct sample sample = new_sample("x^2 + 20");
        while (free_some(&sample)) use(&sample, zero);
    }
    icm_integer_free(zero);
}
