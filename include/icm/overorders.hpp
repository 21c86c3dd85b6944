// The overorders of an order, and its ideals up to weak equivalence, which is isomorphism at every prime.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_OVERORDERS_HPP
#define ICM_OVERORDERS_HPP

#include <string>
#include <vector>

#include "ideals.hpp"

namespace icm {

class Overorders : public detail::Collection<icm_overorders, icm_overorders_free, Order, icm_overorders_size,
                                             icm_overorders_iterator> {
public:
    using Collection::Collection;
    explicit Overorders(const Order &order, const Options &options = {})
        : Collection(icm_overorders_new, order, options) {}

    Integer index_of(const Order &order, const Options &options = {}) const {
        return ask<Integer>(icm_overorders_index_of, order, options);
    }
    // The number of edges of the Hasse diagram.
    Integer inclusion_count(const Options &options = {}) const {
        return ask<Integer>(icm_overorders_inclusion_count, options);
    }
    // The indices of the minimal overorders of the one with this index.
    std::vector<Integer> minimal_above(const Integer &index, const Options &options = {}) const {
        return ask<Matrix>(icm_overorders_minimal_above, index, options).entries();
    }
};

class WeakClasses : public detail::Collection<icm_weak_classes, icm_weak_classes_free, Ideal, icm_weak_classes_size,
                                              icm_weak_classes_iterator> {
public:
    using Collection::Collection;
    explicit WeakClasses(const Order &order, const Options &options = {})
        : Collection(icm_weak_classes_new, order, options) {}

    Overorders overorders() const { return ask<Overorders>(icm_weak_classes_overorders); }
    Range<Ideal> with_ring(const Order &overorder, const Options &options = {}) const {
        return {options, icm_weak_classes_with_ring, *this, overorder};
    }
    Integer class_of(const Ideal &ideal, const Options &options = {}) const {
        return ask<Integer>(icm_weak_classes_class_of, ideal, options);
    }
    Integer product(const Integer &first, const Integer &second, const Options &options = {}) const {
        return ask<Integer>(icm_weak_classes_product, first, second, options);
    }
    Integer power(const Integer &index, const Integer &exponent, const Options &options = {}) const {
        return ask<Integer>(icm_weak_classes_power, index, exponent, options);
    }
    Matrix multiplication_table(const Options &options = {}) const {
        return ask<Matrix>(icm_weak_classes_multiplication_table, options);
    }
    // The Hasse diagram of the overorders in Graphviz's DOT language, with their numbers of weak classes.
    std::string diagram(const Options &options = {}) const {
        return ask<std::string>(icm_weak_classes_diagram, options);
    }
};

} // namespace icm

#endif // ICM_OVERORDERS_HPP
