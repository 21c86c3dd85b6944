/* Computations that would not end in any test, each in a different part of the library. */
#ifndef ENDLESS_H
#define ENDLESS_H

#include "support.h"

/* Defines a function that makes a handle of this type from an order, and frees it. */
#define COMPUTATION(type) \
    static inline icm_status compute_##type(const icm_order *order, const icm_options *options) \
    { \
        icm_##type *result = NULL; \
        icm_status status = icm_##type##_new(order, options, &result); \
        icm_##type##_free(result); \
        return status; \
    }
COMPUTATION(overorders)
COMPUTATION(weak_classes)
COMPUTATION(picard_group)
COMPUTATION(unit_group)

enum { FACTORING, CLASS_GROUP, QUADRATIC_CLASS_GROUP, OVERORDERS, WEAK_CLASSES };

static const struct endless {
    /* As the progress callback names it. */
    const char *stage;
    const char *polynomial;
    icm_status (*compute)(const icm_order *, const icm_options *);
} endless[] = {
    [FACTORING] = {"maximal order", "x^2 - (10^49 + 9)(10^50 + 151)", compute_overorders},
    [CLASS_GROUP] = {"class group", "x^2 + 10^59 + 19", compute_unit_group},
    [QUADRATIC_CLASS_GROUP] = {"class group", "x^2 + 10^59 + 19", compute_picard_group},
    [OVERORDERS] = {"overorders", "x^10 - 2^100", compute_overorders},
    [WEAK_CLASSES] = {"weak classes", "x^8 - 2^64", compute_weak_classes},
};

enum { SMALLEST_STACK = 4 << 20, AMPLE_MEMORY = 1 << 30 };

/* Runs a computation into a limit, with a message that has `cause` in it. */
static inline void expect_limit(struct endless job, double seconds, size_t bytes, const char *cause)
{
    icm_order *order = new_order(job.polynomial);
    icm_options *options = new_options();
    OK(icm_options_set_time_limit(options, seconds));
    OK(icm_options_set_memory_limit(options, bytes));
    EXPECT(job.compute(order, options) == ICM_LIMIT_REACHED && strstr(icm_last_error(), cause));
    icm_options_free(options), icm_order_free(order);
}

#endif
