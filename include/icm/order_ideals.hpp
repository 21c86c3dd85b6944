// Ideals that know their order.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_ORDER_IDEALS_HPP
#define ICM_ORDER_IDEALS_HPP

#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "ideals.hpp"

namespace icm {

// A fractional ideal of a given order R, as in the textbooks: its norm, inverse and powers are taken in R. It converts
// to an Ideal, which has the basis. So an operation with a plain Ideal gives a plain one.
class OrderIdeal : public detail::Object<icm_order_ideal, icm_order_ideal_free> {
public:
    using Object::Object;
    // The lattice must be closed under multiplication by the order.
    OrderIdeal(const Order &order, const Ideal &lattice, const Options &options = {})
        : Object(icm_order_ideal_new, order, lattice, options) {}
    // From generators such as "2, x + 1".
    OrderIdeal(const Order &order, const std::string &generators, const Options &options = {})
        : OrderIdeal(order, Ideal(order, generators, options), options) {}

    Order order() const { return ask<Order>(icm_order_ideal_order); }
    Ideal as_ideal() const { return ask<Ideal>(icm_order_ideal_as_ideal); }
    operator Ideal() const { return as_ideal(); }

    OrderIdeal sum(const OrderIdeal &other, const Options &options = {}) const {
        return ask<OrderIdeal>(icm_order_ideal_sum, other, options);
    }
    OrderIdeal product(const OrderIdeal &other, const Options &options = {}) const {
        return ask<OrderIdeal>(icm_order_ideal_product, other, options);
    }
    OrderIdeal intersection(const OrderIdeal &other, const Options &options = {}) const {
        return ask<OrderIdeal>(icm_order_ideal_intersection, other, options);
    }
    OrderIdeal colon(const OrderIdeal &other, const Options &options = {}) const {
        return ask<OrderIdeal>(icm_order_ideal_colon, other, options);
    }
    OrderIdeal scaled(const Element &element, const Options &options = {}) const {
        return ask<OrderIdeal>(icm_order_ideal_scaled, element, options);
    }
    OrderIdeal power(const Integer &exponent, const Options &options = {}) const {
        return ask<OrderIdeal>(icm_order_ideal_power, exponent, options);
    }
    OrderIdeal inverse(const Options &options = {}) const { return power(-1, options); }
    Fraction norm(const Options &options = {}) const { return detail::fraction(icm_order_ideal_norm, *this, options); }
    bool is_integral(const Options &options = {}) const { return ask<bool>(icm_order_ideal_is_integral, options); }
    bool is_invertible(const Options &options = {}) const { return ask<bool>(icm_order_ideal_is_invertible, options); }
    OrderIdeal extension(const Order &overorder, const Options &options = {}) const {
        return ask<OrderIdeal>(icm_order_ideal_extension, overorder, options);
    }
    OrderIdeal contraction(const Order &suborder, const Options &options = {}) const {
        return ask<OrderIdeal>(icm_order_ideal_contraction, suborder, options);
    }
    // At most two, or the least number if it needs more. A principal ideal may get two.
    std::vector<Element> generators(const Options &options = {}) const {
        return detail::collect<Element>(ask<detail::Cursor>(icm_order_ideal_generators, options), options);
    }
    // For an invertible I: a small integral ideal aI that is coprime to the other, and a.
    std::pair<OrderIdeal, Element> coprime_representative(const OrderIdeal &other, const Options &options = {}) const {
        icm_order_ideal *coprime = nullptr;
        icm_element *multiplier = nullptr;
        detail::call(icm_order_ideal_coprime_representative, *this, other, options, &coprime, &multiplier);
        return {OrderIdeal(adopt, coprime), Element(adopt, multiplier)};
    }
    std::string to_string() const { return as_ideal().to_string(); }

    friend OrderIdeal operator+(const OrderIdeal &a, const OrderIdeal &b) { return a.sum(b); }
    friend OrderIdeal operator*(const OrderIdeal &a, const OrderIdeal &b) { return a.product(b); }
    friend OrderIdeal operator*(const Element &a, const OrderIdeal &b) { return b.scaled(a); }
    friend OrderIdeal operator/(const OrderIdeal &a, const Element &b) { return a.scaled(b.inverse()); }
    // Whether they are the same set.
    friend bool operator==(const OrderIdeal &a, const OrderIdeal &b) { return a.as_ideal() == b.as_ideal(); }
    friend bool operator!=(const OrderIdeal &a, const OrderIdeal &b) { return !(a == b); }
};

// An element of the order that is congruent to each element modulo the integral ideal in the same position.
inline Element chinese_remainder(const std::vector<Element> &elements, const std::vector<OrderIdeal> &ideals,
                                 const Options &options = {}) {
    if (elements.size() != ideals.size()) throw BadInput("there must be one element for each ideal");
    return detail::get<Element>(icm_chinese_remainder, detail::lower_all(elements).data(),
                                detail::lower_all(ideals).data(), ideals.size(), options);
}

// Ideals of an order, invertible or not. They are counted prime by prime, and each is built when it is asked for.
class Ideals
    : public detail::Collection<icm_ideals, icm_ideals_free, OrderIdeal, icm_ideals_size, icm_ideals_iterator> {
public:
    using Collection::Collection;
    Integer invertible_count() const { return ask<Integer>(icm_ideals_invertible_count); }
};

inline Ideals ideals_of_norm(const Order &order, const Integer &norm, const Options &options = {}) {
    return detail::get<Ideals>(icm_order_ideals_of_norm, order, norm, options);
}
// By increasing norm.
inline Ideals ideals_up_to(const Order &order, const Integer &bound, const Options &options = {}) {
    return detail::get<Ideals>(icm_order_ideals_up_to, order, bound, options);
}
inline Ideals ideals_between(const OrderIdeal &upper, const OrderIdeal &lower, const Options &options = {}) {
    return detail::get<Ideals>(icm_order_ideal_ideals_between, upper, lower, options);
}

inline std::ostream &operator<<(std::ostream &out, const OrderIdeal &ideal) { return out << ideal.to_string(); }

} // namespace icm

#endif // ICM_ORDER_IDEALS_HPP
