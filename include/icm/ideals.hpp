// Fractional ideals, as lattices.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_IDEALS_HPP
#define ICM_IDEALS_HPP

#include <ostream>
#include <string>
#include <vector>

#include "elements.hpp"

namespace icm {

// A fractional ideal, as a lattice that names no order. Its operators are short for the members that take options.
class Ideal : public detail::Object<icm_ideal, icm_ideal_free> {
public:
    using Object::Object;
    // From generators such as "2, x + 1".
    Ideal(const Order &order, const std::string &generators, const Options &options = {})
        : Object(icm_ideal_parse, order, generators, options) {}
    Ideal(const Order &order, const Coordinates &generators, const Options &options = {})
        : Object(icm_ideal_from_generators, order, generators.rows, generators.denominator, options) {}

    static Ideal from_basis(const Order &order, const Coordinates &basis, const Options &options = {}) {
        return detail::get<Ideal>(icm_ideal_from_basis, order, basis.rows, basis.denominator, options);
    }
    // The lattice with a basis w, as a column, for which x w = A w.
    static Ideal from_matrix(const Matrix &matrix, const Options &options = {}) {
        icm_ideal *ideal = nullptr;
        detail::call(icm_ideal_from_matrix, matrix, options, &ideal, nullptr);
        return {adopt, ideal};
    }

    Coordinates basis() const { return detail::coordinates(icm_ideal_basis, *this); }
    bool contains(const Ideal &other, const Options &options = {}) const {
        return ask<bool>(icm_ideal_contains, other, options);
    }
    bool contains(const Element &element, const Options &options = {}) const {
        return ask<bool>(icm_ideal_contains_element, element, options);
    }
    Ideal sum(const Ideal &other, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_sum, other, options);
    }
    Ideal product(const Ideal &other, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_product, other, options);
    }
    Ideal intersection(const Ideal &other, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_intersection, other, options);
    }
    Ideal colon(const Ideal &other, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_colon, other, options);
    }
    Ideal scaled(const Element &element, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_scaled, element, options);
    }
    // The power 0 is the multiplicator ring, and a negative one needs the ideal to be invertible there.
    Ideal power(const Integer &exponent, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_power, exponent, options);
    }
    Ideal inverse(const Options &options = {}) const { return power(-1, options); }
    Coordinates generators(const Order &order, const Options &options = {}) const {
        return detail::coordinates(icm_ideal_generators, *this, order, options);
    }
    // [order : *this].
    Fraction norm(const Order &order, const Options &options = {}) const {
        return order.as_ideal().index(*this, options);
    }
    // dI, for the least positive integer d that takes I into the order.
    Ideal integral_representative(const Order &order, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_integral, order, options);
    }
    Ideal trace_dual(const Options &options = {}) const { return ask<Ideal>(icm_ideal_trace_dual, options); }
    Order multiplicator_ring(const Options &options = {}) const {
        return ask<Order>(icm_ideal_multiplicator_ring, options);
    }
    // [*this : other].
    Fraction index(const Ideal &other, const Options &options = {}) const {
        return detail::fraction(icm_ideal_index, *this, other, options);
    }
    bool is_invertible(const Order &order, const Options &options = {}) const {
        return ask<bool>(icm_ideal_is_invertible, order, options);
    }
    bool is_weakly_equivalent(const Ideal &other, const Options &options = {}) const {
        return ask<bool>(icm_ideal_is_weakly_equivalent, other, options);
    }
    // The A with x w = A w, for the Hermite basis w as a column.
    Matrix to_matrix(const Options &options = {}) const { return ask<Matrix>(icm_ideal_to_matrix, options); }
    std::string to_string() const { return ask<std::string>(icm_ideal_to_text); }

    friend Ideal operator+(const Ideal &a, const Ideal &b) { return a.sum(b); }
    friend Ideal operator*(const Ideal &a, const Ideal &b) { return a.product(b); }
    friend Ideal operator*(const Element &a, const Ideal &b) { return b.scaled(a); }
    friend Ideal operator/(const Ideal &a, const Element &b) { return a.scaled(b.inverse()); }
    friend bool operator==(const Ideal &a, const Ideal &b) { return a.ask<bool>(icm_ideal_equal, b); }
    friend bool operator!=(const Ideal &a, const Ideal &b) { return !(a == b); }
};

inline Ideal Order::as_ideal() const { return ask<Ideal>(icm_order_as_ideal); }
inline Ideal Order::conductor(const Options &options) const { return ask<Ideal>(icm_order_conductor, options); }
inline std::vector<Ideal> Order::singular_primes(const Options &options) const {
    return detail::collect<Ideal>(ask<detail::Cursor>(icm_order_singular_primes, options), options);
}
inline bool operator==(const Order &a, const Order &b) { return a.as_ideal() == b.as_ideal(); }
inline bool operator!=(const Order &a, const Order &b) { return !(a == b); }

inline std::ostream &operator<<(std::ostream &out, const Ideal &ideal) { return out << ideal.to_string(); }

} // namespace icm

#endif // ICM_IDEALS_HPP
