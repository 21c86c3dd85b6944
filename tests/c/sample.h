/* One handle of every type, all in the algebra of one quadratic polynomial. */
#ifndef SAMPLE_H
#define SAMPLE_H

#include "support.h"

/* X(type, member) */
#define SAMPLE_HANDLES(X) \
    X(order, order) X(ideal, ideal) X(element, element) X(integer, integer) X(matrix, matrix) \
    X(monoid, monoid) X(stratum, stratum) X(overorders, overorders) X(weak_classes, weak_classes) \
    X(picard_group, picard_group) X(unit_group, unit_group) X(factored, factored) \
    X(conjugacy, conjugacy) X(isomorphism, isomorphism) \
    X(matrix_classes, matrix_classes) X(module_classes, module_classes) \
    X(options, options) X(cancel_token, cancel_token) \
    X(iterator, ideal_iterator) X(iterator, order_iterator) X(iterator, matrix_iterator) \
    X(iterator, stratum_iterator) X(iterator, module_iterator) X(iterator, factored_iterator)

struct sample {
#define DECLARE(type, member) icm_##type *member;
    SAMPLE_HANDLES(DECLARE)
#undef DECLARE
};

struct sample new_sample(const char *polynomial);
void free_sample(struct sample *sample);

#endif
