/* One handle of every type, in the algebra of one quadratic polynomial. Those of abelian varieties lie in the
 * isogeny class 1.5.b. */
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
    X(centralizer, centralizer) X(labels, labels) \
    X(isogeny_class, isogeny_class) X(variety_counts, variety_counts) X(variety, variety) \
    X(polarization, polarization) X(matrix, cm_type) \
    X(polarized_ideal, polarized_ideal) X(isogeny_graph, isogeny_graph) X(isogeny, isogeny) \
    X(iterator, polarized_ideal_iterator) X(iterator, isogeny_iterator) X(element, frobenius) \
    X(isogeny_classes, isogeny_classes) X(isogeny_invariants, isogeny_invariants) \
    X(order, variety_order) X(ideal, variety_ideal) X(element, variety_element) \
    X(order_ideal, order_ideal) X(prime, prime) X(homomorphism, homomorphism) X(ideals, ideals) \
    X(residue_group, residue_group) X(ray_class_group, ray_class_group) X(element, one) \
    X(options, options) X(cancel_token, cancel_token) \
    X(iterator, ideal_iterator) X(iterator, order_iterator) X(iterator, matrix_iterator) \
    X(iterator, stratum_iterator) X(iterator, module_iterator) X(iterator, factored_iterator) \
    X(iterator, basis_iterator) X(iterator, variety_iterator) X(iterator, polarization_iterator) \
    X(iterator, element_iterator) X(iterator, order_ideal_iterator) X(iterator, prime_iterator)

struct sample {
#define DECLARE(type, member) icm_##type *member;
    SAMPLE_HANDLES(DECLARE)
#undef DECLARE
};

struct sample new_sample(const char *polynomial);
void free_sample(struct sample *sample);

#endif
