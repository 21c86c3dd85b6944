// Orders in products of number fields, their elements and their fractional ideals.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_ORDERS_HPP
#define ICM_ORDERS_HPP

#include <cstddef>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "ranges.hpp"

namespace icm {

class Order : public detail::Object<icm_order, icm_order_free> {
public:
    using Object::Object;
    // Z[x]/(f).
    explicit Order(const std::string &polynomial) : Object(icm_order_new, polynomial) {}
    // The order in Q[x]/(f) that elements such as "x, 3/x" generate.
    Order(const std::string &polynomial, const std::string &generators, const Options &options = {})
        : Object(icm_order_from_generators, polynomial, generators, options) {}

    static Order from_lmfdb(const std::string &label, const Options &options = {}) {
        return detail::get<Order>(icm_order_from_lmfdb, label, options);
    }
    static Order from_fields(const std::vector<std::string> &polynomials, const Options &options = {}) {
        const auto texts = detail::lower_all(polynomials);
        return detail::get<Order>(icm_order_from_fields, texts.data(), texts.size(), options);
    }
    // The ring in which row j of `table[i]` is the product of basis elements i and j.
    static Order from_table(const std::vector<Matrix> &table, const Options &options = {}) {
        return detail::get<Order>(icm_order_from_table, detail::lower_all(table).data(), table.size(), options);
    }
    // The ring that commuting matrices generate, and the matrices that its coordinates refer to.
    static std::pair<Order, std::vector<Matrix>> from_matrices(const std::vector<Matrix> &matrices,
                                                               const Options &options = {}) {
        icm_order *order = nullptr;
        icm_iterator *basis = nullptr;
        const auto handles = detail::lower_all(matrices);
        detail::call(icm_order_from_matrices, handles.data(), handles.size(), options, &order, &basis);
        return {Order(adopt, order), detail::collect<Matrix>({adopt, basis})};
    }

    std::size_t degree() const { return ask<std::size_t>(icm_order_degree); }
    // The coefficients of f, the constant term first.
    std::vector<Integer> polynomial() const { return ask<Matrix>(icm_order_polynomial).entries(); }
    Integer discriminant(const Options &options = {}) const { return ask<Integer>(icm_order_discriminant, options); }
    Order maximal_order(const Options &options = {}) const { return ask<Order>(icm_order_maximal_order, options); }
    // The index in the maximal order.
    Integer index(const Options &options = {}) const { return ask<Integer>(icm_order_index, options); }
    bool is_gorenstein(const Options &options = {}) const { return ask<bool>(icm_order_is_gorenstein, options); }
    bool is_bass(const Options &options = {}) const { return ask<bool>(icm_order_is_bass, options); }
    std::size_t cohen_macaulay_type(const Options &options = {}) const {
        return ask<std::size_t>(icm_order_cohen_macaulay_type, options);
    }
    // The coefficients of an irreducible polynomial for each number field, in the order of the ranks of modules.
    std::vector<std::vector<Integer>> fields(const Options &options = {}) const {
        return detail::collect_lists(ask<detail::Cursor>(icm_order_fields, options));
    }
    Ideal as_ideal() const;
    Ideal conductor(const Options &options = {}) const;
    std::vector<Ideal> singular_primes(const Options &options = {}) const;
    std::string to_string() const { return ask<std::string>(icm_order_to_text); }
};

class Element : public detail::Object<icm_element, icm_element_free> {
public:
    using Object::Object;
    Element(const Order &order, const std::string &text, const Options &options = {})
        : Object(icm_element_parse, order, text, options) {}
    Element(const Order &order, const Coordinates &coordinates)
        : Object(icm_element_new, order, coordinates.rows, coordinates.denominator) {}

    Coordinates coordinates() const { return detail::coordinates(icm_element_coordinates, *this); }
    Element product(const Element &other, const Options &options = {}) const {
        return ask<Element>(icm_element_product, other, options);
    }
    Element inverse(const Options &options = {}) const { return ask<Element>(icm_element_inverse, options); }
    std::string to_string() const { return ask<std::string>(icm_element_to_text); }

    friend Element operator*(const Element &a, const Element &b) { return a.product(b); }
};

// A fractional ideal. Its operators are short for the members that take options.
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
    // The numerator and the denominator of [order : *this].
    std::pair<Integer, Integer> norm(const Order &order, const Options &options = {}) const {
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
    // The numerator and the denominator of [*this : other].
    std::pair<Integer, Integer> index(const Ideal &other, const Options &options = {}) const {
        icm_integer *numerator = nullptr, *denominator = nullptr;
        detail::call(icm_ideal_index, *this, other, options, &numerator, &denominator);
        return {{adopt, numerator}, {adopt, denominator}};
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

inline std::ostream &operator<<(std::ostream &out, const Element &element) { return out << element.to_string(); }
inline std::ostream &operator<<(std::ostream &out, const Order &order) { return out << order.to_string(); }
inline std::ostream &operator<<(std::ostream &out, const Ideal &ideal) { return out << ideal.to_string(); }

} // namespace icm

#endif // ICM_ORDERS_HPP
