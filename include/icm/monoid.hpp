// The ideal class monoid of an order, its parts by multiplicator ring, and the labels of its classes.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_MONOID_HPP
#define ICM_MONOID_HPP

#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "groups.hpp"
#include "homomorphisms.hpp"
#include "overorders.hpp"

namespace icm {

// The classes that have one multiplicator ring.
class Stratum : public detail::Object<icm_stratum, icm_stratum_free> {
public:
    using Object::Object;
    Order overorder() const { return ask<Order>(icm_stratum_overorder); }
    // [O : S], for that ring S and the maximal order O.
    Integer index() const { return ask<Integer>(icm_stratum_index); }
    // The number of weak classes.
    Integer weak_classes() const { return ask<Integer>(icm_stratum_weak_classes); }
    // The invariant factors of Pic(S).
    std::vector<Integer> picard() const { return ask<Matrix>(icm_stratum_picard).entries(); }
    // The index in the monoid of the first of the classes, and their number.
    Integer first_class() const { return ask<Integer>(icm_stratum_first_class); }
    Integer classes() const { return ask<Integer>(icm_stratum_classes); }
};

// The labels N.i.w.j of the ideal classes: N.i names the multiplicator ring, w the weak class and j the Picard class.
// Rules that involve no choice give each label one "distinguished" ideal. Those are the members, in the labels' order.
class Labels : public detail::Collection<icm_labels, icm_labels_free, Ideal, icm_labels_size, icm_labels_iterator> {
public:
    using Collection::Collection;
    std::string label_at(const Integer &index) const { return ask<std::string>(icm_labels_label_at, index); }
    Integer index_of(const std::string &label) const { return ask<Integer>(icm_labels_index_of, label); }
    Ideal ideal(const std::string &label, const Options &options = {}) const {
        return ask<Ideal>(icm_labels_ideal, label, options);
    }
    std::string label_of(const Ideal &ideal, const Options &options = {}) const {
        char *label = nullptr;
        detail::call(icm_labels_identify, *this, ideal, options, &label, nullptr);
        return detail::take_text(label);
    }
    // The label of I, and the a for which aI is the distinguished ideal.
    std::pair<std::string, Element> identify(const Ideal &ideal, const Options &options = {}) const {
        char *label = nullptr;
        icm_element *multiplier = nullptr;
        detail::call(icm_labels_identify, *this, ideal, options, &label, &multiplier);
        return {detail::take_text(label), {adopt, multiplier}};
    }
};

// The ideal class monoid. A class is named by its index, and `monoid[index]` is its representative.
class Monoid : public detail::Collection<icm_monoid, icm_monoid_free, Ideal, icm_monoid_size, icm_monoid_iterator> {
public:
    using Collection::Collection;
    explicit Monoid(const Order &order, const Options &options = {}) : Collection(icm_compute, order, options) {}

    bool assumes_grh() const { return ask<bool>(icm_monoid_assumes_grh); }
    Order order() const { return ask<Order>(icm_monoid_order); }
    WeakClasses weak_classes() const { return ask<WeakClasses>(icm_monoid_weak_classes); }
    PicardGroup picard_group() const { return ask<PicardGroup>(icm_monoid_picard_group); }
    // Labels depend on a basis of the algebra. Here it is 1, x, x^2, ...
    Labels labels(const Options &options = {}) const { return ask<Labels>(icm_monoid_labels, options); }
    Range<Stratum> breakdown(const Options &options = {}) const { return {options, icm_monoid_breakdown, *this}; }
    Integer class_of(const Ideal &ideal, const Options &options = {}) const {
        icm_integer *index = nullptr;
        detail::call(icm_monoid_identify, *this, ideal, options, &index, nullptr);
        return {adopt, index};
    }
    // The class of I, and the a for which aI is its representative.
    std::pair<Integer, Element> identify(const Ideal &ideal, const Options &options = {}) const {
        icm_integer *index = nullptr;
        icm_element *multiplier = nullptr;
        detail::call(icm_monoid_identify, *this, ideal, options, &index, &multiplier);
        return {{adopt, index}, {adopt, multiplier}};
    }
    Integer product(const Integer &first, const Integer &second, const Options &options = {}) const {
        return ask<Integer>(icm_monoid_product, first, second, options);
    }
    Integer power(const Integer &index, const Integer &exponent, const Options &options = {}) const {
        return ask<Integer>(icm_monoid_power, index, exponent, options);
    }
    // Under an automorphism that takes the order to itself.
    Integer image(const Integer &index, const Homomorphism &map, const Options &options = {}) const {
        return ask<Integer>(icm_monoid_image, index, map, options);
    }
    Matrix multiplication_table(const Options &options = {}) const {
        return ask<Matrix>(icm_monoid_multiplication_table, options);
    }
};

inline std::ostream &operator<<(std::ostream &out, const Monoid &monoid) {
    return out << "ideal class monoid of size " + monoid.size().to_string();
}

} // namespace icm

#endif // ICM_MONOID_HPP
