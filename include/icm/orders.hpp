// Orders in products of number fields.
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
    // The order in Q[x]/(f) that elements such as "x, 3/x" generate. Here f need not be monic.
    Order(const std::string &polynomial, const std::string &generators, const Options &options = {})
        : Object(icm_order_from_generators, polynomial, generators, options) {}

    static Order from_lmfdb(const std::string &label, const Options &options = {}) {
        return detail::get<Order>(icm_order_from_lmfdb, label, options);
    }
    static Order from_fields(const std::vector<std::string> &polynomials, const Options &options = {}) {
        const auto texts = detail::lower_all(polynomials);
        return detail::get<Order>(icm_order_from_fields, texts.data(), texts.size(), options);
    }
    // The same for polynomials that need not be monic, with an integral multiple of x in place of x.
    static Order scaled(const std::vector<std::string> &polynomials, const Options &options = {}) {
        const auto texts = detail::lower_all(polynomials);
        return detail::get<Order>(icm_order_scaled, texts.data(), texts.size(), options);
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
    std::size_t real_place_count(const Options &options = {}) const {
        return ask<std::size_t>(icm_order_real_place_count, options);
    }
    // The least order that contains both.
    Order product(const Order &other, const Options &options = {}) const {
        return ask<Order>(icm_order_product, other, options);
    }
    // These are defined with the class Ideal.
    Ideal as_ideal() const;
    Ideal conductor(const Options &options = {}) const;
    std::vector<Ideal> singular_primes(const Options &options = {}) const;
    std::string to_string() const { return ask<std::string>(icm_order_to_text); }

    friend Order operator*(const Order &a, const Order &b) { return a.product(b); }
};

inline std::ostream &operator<<(std::ostream &out, const Order &order) { return out << order.to_string(); }

} // namespace icm

#endif // ICM_ORDERS_HPP
