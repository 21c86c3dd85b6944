/* Computations that would run for hours, each in a different part of the library. */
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

enum { FACTORING, CLASS_GROUP, OVERORDERS, WEAK_CLASSES };

static const struct endless {
    /* As the progress callback names it. */
    const char *stage;
    const char *polynomial;
    icm_status (*compute)(const icm_order *, const icm_options *);
} endless[] = {
    [FACTORING] = {"maximal order", "x^2 - (10^49 + 9)(10^50 + 151)", compute_overorders},
    [CLASS_GROUP] = {"class group", "x^2 + 10^59 + 19", compute_picard_group},
    [OVERORDERS] = {"overorders", "x^10 - 2^100", compute_overorders},
    [WEAK_CLASSES] = {"weak classes", "x^8 - 2^64", compute_weak_classes},
};

#endif
