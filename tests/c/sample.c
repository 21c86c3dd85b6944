#include "sample.h"

static void add_varieties(struct sample *made)
{
    const icm_options *options = made->options;
    OK(icm_isogeny_class_new("1.5.b", options, &made->isogeny_class));
    OK(icm_isogeny_class_counts(made->isogeny_class, NULL, made->integer, 1, options, &made->variety_counts));
    OK(icm_isogeny_class_cm_type(made->isogeny_class, options, &made->cm_type));
    OK(icm_isogeny_class_iterator(made->isogeny_class, options, &made->variety_iterator));
    OK(icm_iterator_next_variety(made->variety_iterator, options, &made->variety));
    OK(icm_variety_endomorphism_ring(made->variety, &made->variety_order));
    OK(icm_variety_ideal(made->variety, options, &made->variety_ideal));
    OK(icm_variety_polarizations(made->variety, made->integer, options, &made->polarization_iterator));
    OK(icm_iterator_next_polarization(made->polarization_iterator, options, &made->polarization));
    OK(icm_polarization_element(made->polarization, &made->variety_element));
    OK(icm_variety_small_polarizations(made->variety, made->integer, options, &made->polarized_ideal_iterator));
    OK(icm_iterator_next_polarized_ideal(made->polarized_ideal_iterator, options, &made->polarized_ideal));

    icm_integer *five = new_integer(5);
    OK(icm_isogeny_class_isogeny_graph(made->isogeny_class, five, options, &made->isogeny_graph));
    OK(icm_isogeny_graph_iterator(made->isogeny_graph, options, &made->isogeny_iterator));
    OK(icm_iterator_next_isogeny(made->isogeny_iterator, options, &made->isogeny));
    OK(icm_element_parse(made->variety_order, "x", options, &made->frobenius));
    icm_integer_free(five);

    icm_integer *q = new_integer(4);
    OK(icm_isogeny_classes_new(2, q, false, false, false, options, &made->isogeny_classes));
    OK(icm_isogeny_classes_at(made->isogeny_classes, made->integer, options, &made->isogeny_invariants));
    icm_integer_free(q);
}

static void add_arithmetic(struct sample *made)
{
    const icm_options *options = made->options;
    OK(icm_element_parse(made->order, "1", options, &made->one));
    OK(icm_order_complex_conjugation(made->order, options, &made->homomorphism));
    OK(icm_order_narrow_class_group(made->order, options, &made->ray_class_group));
    OK(icm_order_ideals_up_to(made->order, made->integer, options, &made->ideals));
    OK(icm_ideals_iterator(made->ideals, options, &made->order_ideal_iterator));
    OK(icm_order_idempotents(made->order, options, &made->element_iterator));

    icm_order_ideal *three = NULL;
    OK(icm_order_ideal_new(made->order, made->ideal, options, &three));
    OK(icm_order_ideal_primes_above(three, options, &made->prime_iterator));
    OK(icm_iterator_next_prime(made->prime_iterator, options, &made->prime));
    OK(icm_prime_ideal(made->prime, &made->order_ideal));
    OK(icm_order_ideal_quotient_units(made->order_ideal, options, &made->residue_group));
    icm_order_ideal_free(three);
}

struct sample new_sample(const char *polynomial)
{
    struct sample made = {.order = new_order(polynomial), .integer = new_integer(1), .options = new_options()};
    OK(icm_cancel_token_new(&made.cancel_token));
    OK(icm_options_set_cancel_token(made.options, made.cancel_token));
    const icm_options *options = made.options;

    OK(icm_ideal_parse(made.order, "3", options, &made.ideal));
    OK(icm_element_parse(made.order, "x", options, &made.element));
    OK(icm_ideal_to_matrix(made.ideal, options, &made.matrix));
    OK(icm_compute(made.order, options, &made.monoid));
    OK(icm_monoid_weak_classes(made.monoid, &made.weak_classes));
    OK(icm_monoid_picard_group(made.monoid, &made.picard_group));
    OK(icm_weak_classes_overorders(made.weak_classes, &made.overorders));
    OK(icm_unit_group_new(made.order, options, &made.unit_group));
    OK(icm_conjugacy_new(made.matrix, made.matrix, options, &made.conjugacy));
    OK(icm_order_is_principal(made.order, made.ideal, options, &made.isomorphism));
    OK(icm_matrix_classes_new(polynomial, options, &made.matrix_classes));
    OK(icm_module_classes_new(made.order, 2, options, &made.module_classes));
    OK(icm_centralizer_new(ICM_GL, made.matrix, options, &made.centralizer));
    OK(icm_monoid_labels(made.monoid, options, &made.labels));

    OK(icm_monoid_iterator(made.monoid, options, &made.ideal_iterator));
    OK(icm_overorders_iterator(made.overorders, options, &made.order_iterator));
    OK(icm_matrix_classes_iterator(made.matrix_classes, options, &made.matrix_iterator));
    OK(icm_monoid_breakdown(made.monoid, options, &made.stratum_iterator));
    OK(icm_module_classes_iterator(made.module_classes, options, &made.module_iterator));
    OK(icm_module_classes_bases(made.module_classes, options, &made.basis_iterator));
    OK(icm_unit_group_torsion_generators(made.unit_group, &made.factored_iterator));
    OK(icm_iterator_next_stratum(made.stratum_iterator, options, &made.stratum));
    OK(icm_iterator_next_factored(made.factored_iterator, options, &made.factored));
    add_arithmetic(&made);
    add_varieties(&made);
    return made;
}

void free_sample(struct sample *sample)
{
#define FREE(type, member) icm_##type##_free(sample->member);
    SAMPLE_HANDLES(FREE)
}
