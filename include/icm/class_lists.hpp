// Lists of all conjugacy classes of matrices with one polynomial, and of all modules with one rank.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_CLASS_LISTS_HPP
#define ICM_CLASS_LISTS_HPP

#include <cstddef>
#include <ostream>
#include <string>
#include <vector>

#include "ideals.hpp"

namespace icm {

// The classes of the semisimple matrices with one characteristic polynomial. If a factor of it repeats, there are
// infinitely many classes of other matrices, which are left out.
class MatrixClasses : public detail::Collection<icm_matrix_classes, icm_matrix_classes_free, Matrix,
                                                icm_matrix_classes_size, icm_matrix_classes_iterator> {
public:
    using Collection::Collection;
    explicit MatrixClasses(const std::string &characteristic_polynomial, const Options &options = {})
        : Collection(icm_matrix_classes_new, characteristic_polynomial, options) {}
    // Under GL or SL, and only of the matrices at which each of the generators, such as "x, 3/x", is an integer matrix.
    MatrixClasses(icm_group group, const std::string &characteristic_polynomial, const std::string &generators = "x",
                  const Options &options = {})
        : Collection(icm_matrix_classes_over, group, characteristic_polynomial, generators, options) {}

    bool is_semisimple_only() const { return ask<bool>(icm_matrix_classes_is_semisimple_only); }
    std::vector<Integer> minimal_polynomial() const {
        return ask<Matrix>(icm_matrix_classes_minimal_polynomial).entries();
    }
    bool assumes_grh() const { return ask<bool>(icm_matrix_classes_assumes_grh); }
    Integer index_of(const Matrix &matrix, const Options &options = {}) const {
        return ask<Integer>(icm_matrix_classes_index_of, matrix, options);
    }
};

// A direct sum of ideals.
class Module {
public:
    using handle_type = icm_iterator;
    Module(Adopt, icm_iterator *raw) : summands_(detail::collect<Ideal>({adopt, raw})) {}
    const std::vector<Ideal> &summands() const noexcept { return summands_; }

private:
    std::vector<Ideal> summands_;
};

// A loop over it gives sums of ideals, and throws Undecided unless it `has_summands`. `bases` works in either case.
class ModuleClasses : public detail::Collection<icm_module_classes, icm_module_classes_free, Module,
                                                icm_module_classes_size, icm_module_classes_iterator> {
public:
    using Collection::Collection;
    ModuleClasses(const Order &order, std::size_t rank, const Options &options = {})
        : Collection(icm_module_classes_new, order, rank, options) {}

    // With a rank for each of the order's `fields`.
    static ModuleClasses with_ranks(const Order &order, const std::vector<Integer> &ranks,
                                    const Options &options = {}) {
        return detail::get<ModuleClasses>(icm_module_classes_with_ranks, order, detail::as_row(ranks), options);
    }

    bool assumes_grh() const { return ask<bool>(icm_module_classes_assumes_grh); }
    bool has_summands() const { return ask<bool>(icm_module_classes_has_summands); }
    Range<Coordinates> bases(const Options &options = {}) const { return {options, icm_module_classes_bases, *this}; }
};

inline std::ostream &operator<<(std::ostream &out, const MatrixClasses &matrices) {
    const Integer size = matrices.size();
    return out << size.to_string() + (size == 1 ? " conjugacy class of " : " conjugacy classes of ") +
                      (matrices.is_semisimple_only() ? "semisimple matrices" : "matrices");
}

} // namespace icm

#endif // ICM_CLASS_LISTS_HPP
