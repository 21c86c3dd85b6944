// The groups I/J and (R/I)^*, and ray class groups.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_QUOTIENTS_HPP
#define ICM_QUOTIENTS_HPP

#include <vector>

#include "order_ideals.hpp"

namespace icm {

// A finite group of residue classes of elements. Coordinates refer to the generators of its cyclic factors.
class ResidueGroup : public detail::Object<icm_residue_group, icm_residue_group_free> {
public:
    using Object::Object;

    std::vector<Integer> invariants() const { return ask<Matrix>(icm_residue_group_invariants).entries(); }
    Integer size() const { return ask<Integer>(icm_residue_group_size); }
    std::vector<Element> generators(const Options &options = {}) const {
        return detail::collect<Element>(ask<detail::Cursor>(icm_residue_group_generators, options), options);
    }
    Element element(const std::vector<Integer> &coordinates, const Options &options = {}) const {
        return ask<Element>(icm_residue_group_element, detail::as_row(coordinates), options);
    }
    std::vector<Integer> logarithm(const Element &element, const Options &options = {}) const {
        return ask<Matrix>(icm_residue_group_logarithm, element, options).entries();
    }
};

// The additive group upper / lower.
inline ResidueGroup quotient(const Ideal &upper, const Ideal &lower, const Options &options = {}) {
    return detail::get<ResidueGroup>(icm_ideal_quotient, upper, lower, options);
}
// The units of R/I, for an integral ideal I of R.
inline ResidueGroup quotient_units(const OrderIdeal &ideal, const Options &options = {}) {
    return detail::get<ResidueGroup>(icm_order_ideal_quotient_units, ideal, options);
}

// The invertible ideals coprime to a modulus m, modulo the aR with a = 1 modulo m and a > 0 at some real places.
class RayClassGroup : public detail::Object<icm_ray_class_group, icm_ray_class_group_free> {
public:
    using Object::Object;

    std::vector<Integer> invariants() const { return ask<Matrix>(icm_ray_class_group_invariants).entries(); }
    Integer size() const { return ask<Integer>(icm_ray_class_group_size); }
    bool assumes_grh() const { return ask<bool>(icm_ray_class_group_assumes_grh); }
    std::vector<OrderIdeal> generators(const Options &options = {}) const {
        return detail::collect<OrderIdeal>(ask<detail::Cursor>(icm_ray_class_group_generators, options), options);
    }
    OrderIdeal ideal(const std::vector<Integer> &coordinates, const Options &options = {}) const {
        return ask<OrderIdeal>(icm_ray_class_group_ideal, detail::as_row(coordinates), options);
    }
    std::vector<Integer> logarithm(const OrderIdeal &coprime, const Options &options = {}) const {
        return ask<Matrix>(icm_ray_class_group_logarithm, coprime, options).entries();
    }
};

// The real places are positions, from 0, in Element::embeddings.
inline RayClassGroup ray_class_group(const OrderIdeal &modulus, const std::vector<Integer> &real_places = {},
                                     const Options &options = {}) {
    return detail::get<RayClassGroup>(icm_order_ideal_ray_class_group, modulus, detail::as_row(real_places), options);
}
inline RayClassGroup narrow_class_group(const Order &order, const Options &options = {}) {
    return detail::get<RayClassGroup>(icm_order_narrow_class_group, order, options);
}

} // namespace icm

#endif // ICM_QUOTIENTS_HPP
