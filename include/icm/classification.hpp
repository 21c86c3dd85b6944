// Sorting many matrices into conjugacy classes.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_CLASSIFICATION_HPP
#define ICM_CLASSIFICATION_HPP

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "conjugacy.hpp"

namespace icm {

struct Classification {
    // The class of each matrix. They are numbered from 0 by their first appearance.
    std::vector<std::int64_t> classes;
    // Empty, or for each matrix A a U with U A = B U, where B is the first matrix of its class.
    std::vector<Matrix> conjugators;
    // Whether it rests on the generalised Riemann hypothesis that the classes differ.
    bool assumes_grh = false;
};

enum class Conjugators { omit, give };

// The classes under ICM_GL or ICM_SL, for a container of Matrix or of RationalMatrix.
template <class Matrices = std::vector<RationalMatrix>>
Classification classify(icm_group group, const Matrices &matrices, Conjugators conjugators = Conjugators::omit,
                        const Options &options = {}) {
    std::vector<Matrix> numerators;
    std::vector<std::vector<Integer>> denominators(1);
    for (const auto &matrix : matrices) {
        RationalMatrix fraction(matrix);
        numerators.push_back(std::move(fraction.numerators));
        denominators[0].push_back(std::move(fraction.denominator));
    }

    Classification result;
    icm_matrix *raw_classes = nullptr;
    icm_iterator *raw_conjugators = nullptr;
    detail::call(icm_classify, group, detail::lower_all(numerators).data(), numerators.size(), Matrix(denominators),
                 options, &raw_classes, conjugators == Conjugators::give ? &raw_conjugators : nullptr,
                 &result.assumes_grh);
    const Matrix classes(adopt, raw_classes);
    const auto cursor = detail::take_optional<detail::Cursor>(raw_conjugators);

    result.classes.resize(numerators.size());
    detail::call(icm_matrix_to_int64, classes, result.classes.data(), result.classes.size());
    if (cursor) result.conjugators = detail::collect<Matrix>(*cursor);
    return result;
}

} // namespace icm

#endif // ICM_CLASSIFICATION_HPP
