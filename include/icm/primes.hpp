// The primes of an order, and the decomposition of its ideals.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_PRIMES_HPP
#define ICM_PRIMES_HPP

#include <cstddef>
#include <optional>
#include <ostream>
#include <utility>
#include <vector>

#include "order_ideals.hpp"

namespace icm {

// A maximal ideal P of an order R.
class Prime : public detail::Object<icm_prime, icm_prime_free> {
public:
    using Object::Object;

    OrderIdeal ideal() const { return ask<OrderIdeal>(icm_prime_ideal); }
    Integer characteristic() const { return ask<Integer>(icm_prime_characteristic); }
    std::size_t residue_degree() const { return ask<std::size_t>(icm_prime_residue_degree); }
    Integer norm() const { return ask<Integer>(icm_prime_norm); }
    bool is_invertible(const Options &options = {}) const { return ask<bool>(icm_prime_is_invertible, options); }
    std::size_t cohen_macaulay_type(const Options &options = {}) const {
        return ask<std::size_t>(icm_prime_cohen_macaulay_type, options);
    }
    // The prime below, in an order inside R.
    Prime contraction(const Order &suborder, const Options &options = {}) const {
        return ask<Prime>(icm_prime_contraction, suborder, options);
    }
    // R/P is F_p[t]/(g). This is g, and a residue is a polynomial in t. Each has its constant term first.
    std::vector<Integer> residue_polynomial(const Options &options = {}) const {
        return ask<Matrix>(icm_prime_residue_polynomial, options).entries();
    }
    std::vector<Integer> residue(const Element &element, const Options &options = {}) const {
        return ask<Matrix>(icm_prime_residue, element, options).entries();
    }
    Element lift(const std::vector<Integer> &residue, const Options &options = {}) const {
        return ask<Element>(icm_prime_lift, detail::as_row(residue), options);
    }
    // P must be invertible.
    Integer valuation(const OrderIdeal &ideal, const Options &options = {}) const {
        return ask<Integer>(icm_prime_valuation, ideal, options);
    }
    Integer valuation(const Element &element, const Options &options = {}) const {
        return ask<Integer>(icm_prime_valuation_of_element, element, options);
    }

    friend bool operator==(const Prime &a, const Prime &b) {
        return a.ideal() == b.ideal() && a.ideal().order() == b.ideal().order();
    }
    friend bool operator!=(const Prime &a, const Prime &b) { return !(a == b); }
};

// Those that contain the prime number p, by increasing norm.
inline std::vector<Prime> primes_above(const Order &order, const Integer &p, const Options &options = {}) {
    return detail::collect<Prime>(detail::get<detail::Cursor>(icm_order_primes_above, order, p, options), options);
}
// Those that contain an integral ideal.
inline std::vector<Prime> primes_above(const OrderIdeal &ideal, const Options &options = {}) {
    return detail::collect<Prime>(detail::get<detail::Cursor>(icm_order_ideal_primes_above, ideal, options), options);
}
inline std::optional<Prime> as_prime(const OrderIdeal &ideal, const Options &options = {}) {
    return detail::get<std::optional<Prime>>(icm_order_ideal_as_prime, ideal, options);
}

namespace detail {

template <class T> std::vector<std::pair<Prime, T>> zip_primes(const Cursor &primes, const std::vector<T> &values) {
    std::vector<std::pair<Prime, T>> pairs;
    for (const Prime &prime : collect<Prime>(primes)) pairs.emplace_back(prime, values[pairs.size()]);
    return pairs;
}

} // namespace detail

// Each prime above an integral ideal, with the primary component there. The ideal is the product of the components.
inline std::vector<std::pair<Prime, OrderIdeal>> primary_decomposition(const OrderIdeal &ideal,
                                                                       const Options &options = {}) {
    icm_iterator *primes = nullptr, *components = nullptr;
    detail::call(icm_order_ideal_primary_decomposition, ideal, options, &primes, &components);
    const detail::Cursor cursor(adopt, primes);
    return detail::zip_primes(cursor, detail::collect<OrderIdeal>({adopt, components}));
}

// The primes and exponents of which a fractional ideal is the product. It throws BadInput if it is no such product.
inline std::vector<std::pair<Prime, Integer>> factorization(const OrderIdeal &ideal, const Options &options = {}) {
    icm_iterator *primes = nullptr;
    icm_matrix *exponents = nullptr;
    detail::call(icm_order_ideal_factorization, ideal, options, &primes, &exponents);
    const detail::Cursor cursor(adopt, primes);
    return detail::zip_primes(cursor, Matrix(adopt, exponents).entries());
}

inline std::ostream &operator<<(std::ostream &out, const Prime &prime) { return out << prime.ideal(); }

} // namespace icm

#endif // ICM_PRIMES_HPP
