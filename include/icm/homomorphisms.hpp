// Automorphisms and projections of an algebra.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_HOMOMORPHISMS_HPP
#define ICM_HOMOMORPHISMS_HPP

#include <vector>

#include "order_ideals.hpp"

namespace icm {

// A map from one algebra onto another. Monoid::image applies one to a class.
class Homomorphism : public detail::Object<icm_homomorphism, icm_homomorphism_free> {
public:
    using Object::Object;

    Element operator()(const Element &element, const Options &options = {}) const {
        return ask<Element>(icm_homomorphism_element, element, options);
    }
    Ideal operator()(const Ideal &ideal, const Options &options = {}) const {
        return ask<Ideal>(icm_homomorphism_ideal, ideal, options);
    }
    Order operator()(const Order &order, const Options &options = {}) const {
        return ask<Order>(icm_homomorphism_order, order, options);
    }
    OrderIdeal operator()(const OrderIdeal &ideal, const Options &options = {}) const {
        return ask<OrderIdeal>(icm_homomorphism_order_ideal, ideal, options);
    }
    // A row for the image of each member of the basis of the algebra.
    Coordinates matrix() const { return detail::coordinates(icm_homomorphism_matrix, *this); }
};

// The automorphism of the algebra of an order that takes x to `image`.
inline Homomorphism automorphism(const Order &order, const Element &image, const Options &options = {}) {
    return detail::get<Homomorphism>(icm_order_automorphism, order, image, options);
}
// Each field must be CM or totally real.
inline Homomorphism complex_conjugation(const Order &order, const Options &options = {}) {
    return detail::get<Homomorphism>(icm_order_complex_conjugation, order, options);
}
// Onto the fields with these positions, from 0, in Order::fields.
inline Homomorphism projection(const Order &order, const std::vector<Integer> &fields, const Options &options = {}) {
    return detail::get<Homomorphism>(icm_order_projection, order, detail::as_row(fields), options);
}

} // namespace icm

#endif // ICM_HOMOMORPHISMS_HPP
