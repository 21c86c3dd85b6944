// Elements of an algebra.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_ELEMENTS_HPP
#define ICM_ELEMENTS_HPP

#include <cstddef>
#include <ostream>
#include <string>
#include <type_traits>
#include <vector>

#include "orders.hpp"

namespace icm {

// Its operators are short for the members that take options, and also take an integer. As for ideals, even `==`
// throws if the algebras differ.
class Element : public detail::Object<icm_element, icm_element_free> {
public:
    using Object::Object;
    Element(const Order &order, const std::string &text, const Options &options = {})
        : Object(icm_element_parse, order, text, options) {}
    template <class T, std::enable_if_t<std::is_integral_v<T>, int> = 0>
    Element(const Order &order, T integer) : Element(order, std::to_string(integer)) {}
    Element(const Order &order, const Coordinates &coordinates)
        : Object(icm_element_new, order, coordinates.rows, coordinates.denominator) {}

    Coordinates coordinates() const { return detail::coordinates(icm_element_coordinates, *this); }
    Element sum(const Element &other, const Options &options = {}) const {
        return ask<Element>(icm_element_sum, other, options);
    }
    Element difference(const Element &other, const Options &options = {}) const {
        return ask<Element>(icm_element_difference, other, options);
    }
    Element product(const Element &other, const Options &options = {}) const {
        return ask<Element>(icm_element_product, other, options);
    }
    Element quotient(const Element &other, const Options &options = {}) const {
        return ask<Element>(icm_element_quotient, other, options);
    }
    Element power(const Integer &exponent, const Options &options = {}) const {
        return ask<Element>(icm_element_power, exponent, options);
    }
    Element inverse(const Options &options = {}) const { return ask<Element>(icm_element_inverse, options); }
    Fraction norm(const Options &options = {}) const { return detail::fraction(icm_element_norm, *this, options); }
    Fraction trace(const Options &options = {}) const { return detail::fraction(icm_element_trace, *this, options); }
    // One row of coefficients, the constant term first.
    Coordinates characteristic_polynomial(const Options &options = {}) const {
        return detail::coordinates(icm_element_characteristic_polynomial, *this, options);
    }
    Coordinates minimal_polynomial(const Options &options = {}) const {
        return detail::coordinates(icm_element_minimal_polynomial, *this, options);
    }
    bool is_zero_divisor(const Options &options = {}) const { return ask<bool>(icm_element_is_zero_divisor, options); }
    // The image in each of Order::fields.
    std::vector<Element> components(const Options &options = {}) const {
        return detail::collect<Element>(ask<detail::Cursor>(icm_element_components, options), options);
    }
    // A row with the real and the imaginary part for each embedding in C, to a relative error of 2^-bits. They are
    // sorted by the image of x, but the real ones come first.
    Coordinates embeddings(std::size_t bits, const Options &options = {}) const {
        return detail::coordinates(icm_element_embeddings, *this, bits, options);
    }
    std::string to_string() const { return ask<std::string>(icm_element_to_text); }

    friend Element operator+(const Element &a, const Element &b) { return a.sum(b); }
    friend Element operator+(const Element &a, const Integer &b) { return a + a.beside(b); }
    friend Element operator+(const Integer &a, const Element &b) { return b.beside(a) + b; }
    friend Element operator-(const Element &a, const Element &b) { return a.difference(b); }
    friend Element operator-(const Element &a, const Integer &b) { return a - a.beside(b); }
    friend Element operator-(const Integer &a, const Element &b) { return b.beside(a) - b; }
    friend Element operator*(const Element &a, const Element &b) { return a.product(b); }
    friend Element operator*(const Element &a, const Integer &b) { return a * a.beside(b); }
    friend Element operator*(const Integer &a, const Element &b) { return b.beside(a) * b; }
    friend Element operator/(const Element &a, const Element &b) { return a.quotient(b); }
    friend Element operator/(const Element &a, const Integer &b) { return a / a.beside(b); }
    friend Element operator/(const Integer &a, const Element &b) { return b.beside(a) / b; }
    friend Element operator-(const Element &a) { return 0 - a; }
    friend bool operator==(const Element &a, const Element &b) { return a.ask<bool>(icm_element_equal, b); }
    friend bool operator==(const Element &a, const Integer &b) { return a == a.beside(b); }
    friend bool operator==(const Integer &a, const Element &b) { return b == a; }
    friend bool operator!=(const Integer &a, const Element &b) { return !(b == a); }
    friend bool operator!=(const Element &a, const Element &b) { return !(a == b); }
    friend bool operator!=(const Element &a, const Integer &b) { return !(a == b); }

private:
    // An integer in the same algebra.
    Element beside(const Integer &value) const { return {ask<Order>(icm_element_standard_order), value.to_string()}; }
};

// Whether the element and its inverse both lie in the order.
inline bool is_unit(const Order &order, const Element &element, const Options &options = {}) {
    return detail::get<bool>(icm_order_is_unit, order, element, options);
}

// For each of Order::fields, the element that is 1 there and 0 in the others.
inline std::vector<Element> idempotents(const Order &order, const Options &options = {}) {
    return detail::collect<Element>(detail::get<detail::Cursor>(icm_order_idempotents, order, options), options);
}

inline std::ostream &operator<<(std::ostream &out, const Element &element) { return out << element.to_string(); }

} // namespace icm

#endif // ICM_ELEMENTS_HPP
