// The Picard group and the unit group of an order.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_GROUPS_HPP
#define ICM_GROUPS_HPP

#include <cstddef>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "ideals.hpp"

namespace icm {

class PicardGroup : public detail::Collection<icm_picard_group, icm_picard_group_free, Ideal, icm_picard_group_size,
                                              icm_picard_group_iterator> {
public:
    using Collection::Collection;
    explicit PicardGroup(const Order &order, const Options &options = {})
        : Collection(icm_picard_group_new, order, options) {}

    std::vector<Integer> invariants() const { return ask<Matrix>(icm_picard_group_invariants).entries(); }
    bool assumes_grh() const { return ask<bool>(icm_picard_group_assumes_grh); }
    std::vector<Ideal> generators(const Options &options = {}) const {
        return detail::collect<Ideal>(ask<detail::Cursor>(icm_picard_group_generators, options), options);
    }
    Ideal ideal(const std::vector<Integer> &coordinates, const Options &options = {}) const {
        return ask<Ideal>(icm_picard_group_ideal, detail::as_row(coordinates), options);
    }
    std::vector<Integer> logarithm(const Ideal &invertible, const Options &options = {}) const {
        return ask<Matrix>(icm_picard_group_logarithm, invertible, options).entries();
    }
    // The map to the Picard group of an overorder: a row for the image of each generator.
    Matrix extension(const PicardGroup &target, const Options &options = {}) const {
        return ask<Matrix>(icm_picard_group_extension, target, options);
    }
};

// A product of powers, which may be far too large to expand.
class Factored : public detail::Object<icm_factored, icm_factored_free> {
public:
    using Object::Object;
    // Each base with its exponent.
    std::vector<std::pair<Element, Integer>> factors() const {
        std::vector<std::pair<Element, Integer>> all;
        for (std::size_t i = 0, length = ask<std::size_t>(icm_factored_length); i < length; ++i) {
            icm_element *base = nullptr;
            icm_integer *exponent = nullptr;
            detail::call(icm_factored_factor, *this, i, &base, &exponent);
            all.emplace_back(Element(adopt, base), Integer(adopt, exponent));
        }
        return all;
    }
    Element expand(const Options &options = {}) const { return ask<Element>(icm_factored_expand, options); }
};

class UnitGroup : public detail::Object<icm_unit_group, icm_unit_group_free> {
public:
    using Object::Object;
    explicit UnitGroup(const Order &order, const Options &options = {})
        : Object(icm_unit_group_new, order, options) {}

    std::vector<Integer> torsion_invariants() const {
        return ask<Matrix>(icm_unit_group_torsion_invariants).entries();
    }
    std::vector<Factored> torsion_generators() const {
        return detail::collect<Factored>(ask<detail::Cursor>(icm_unit_group_torsion_generators));
    }
    std::vector<Factored> fundamental_units() const {
        return detail::collect<Factored>(ask<detail::Cursor>(icm_unit_group_fundamental_units));
    }
    // The index in the units of the maximal order.
    Integer index() const { return ask<Integer>(icm_unit_group_index); }
    bool assumes_grh() const { return ask<bool>(icm_unit_group_assumes_grh); }
    // Coordinates are exponents on the torsion generators, and then on the fundamental units.
    Factored element(const std::vector<Integer> &coordinates, const Options &options = {}) const {
        return ask<Factored>(icm_unit_group_element, detail::as_row(coordinates), options);
    }
    std::vector<Integer> logarithm(const Element &unit, const Options &options = {}) const {
        return ask<Matrix>(icm_unit_group_logarithm, unit, options).entries();
    }
    // To a relative precision of this many bits.
    Fraction regulator(std::size_t bits, const Options &options = {}) const {
        return detail::fraction(icm_unit_group_regulator, *this, bits, options);
    }
};

// The units that are positive under every real embedding.
inline UnitGroup totally_positive_units(const Order &order, const Options &options = {}) {
    return detail::get<UnitGroup>(icm_order_totally_positive_units, order, options);
}
// Those that are real and positive under every embedding. Each field must be CM or totally real.
inline UnitGroup totally_real_positive_units(const Order &order, const Options &options = {}) {
    return detail::get<UnitGroup>(icm_order_totally_real_positive_units, order, options);
}

// As in "Z/2 x Z/8880", or "1".
inline std::ostream &operator<<(std::ostream &out, const PicardGroup &group) {
    std::string text;
    for (const Integer &order : group.invariants()) text += (text.empty() ? "Z/" : " x Z/") + order.to_string();
    return out << (text.empty() ? "1" : text);
}

} // namespace icm

#endif // ICM_GROUPS_HPP
