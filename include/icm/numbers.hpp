// Integers of any size, and matrices of them.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_NUMBERS_HPP
#define ICM_NUMBERS_HPP

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <ostream>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "calls.hpp"

namespace icm {

// An integer of any size. It carries values in and out, and does no arithmetic.
class Integer : public detail::Object<icm_integer, icm_integer_free> {
public:
    using Object::Object;
    template <class T, std::enable_if_t<std::is_integral_v<T> && sizeof(T) <= sizeof(std::int64_t), int> = 0>
    Integer(T value) : Integer(from_word(value)) {}
    explicit Integer(const std::string &digits) : Object(icm_integer_from_text, digits) {}

    std::int64_t to_int64() const { return ask<std::int64_t>(icm_integer_to_int64); }
    std::string to_string() const { return ask<std::string>(icm_integer_to_text); }

    friend bool operator==(const Integer &a, const Integer &b) { return a.to_string() == b.to_string(); }
    friend bool operator!=(const Integer &a, const Integer &b) { return !(a == b); }

private:
    template <class T> static Integer from_word(T value) {
        // Such a type has values beyond int64_t.
        if constexpr (std::is_unsigned_v<T> && sizeof(T) == sizeof(std::int64_t)) return Integer(std::to_string(value));
        else return detail::get<Integer>(icm_integer_from_int64, std::int64_t{value});
    }
};

class Matrix : public detail::Object<icm_matrix, icm_matrix_free> {
public:
    using Object::Object;
    explicit Matrix(const std::string &text) : Object(icm_matrix_parse, text) {}
    explicit Matrix(const std::vector<std::vector<Integer>> &rows) : Matrix(from_rows(rows)) {}
    Matrix(std::initializer_list<std::initializer_list<Integer>> rows) : Matrix(from_rows(rows)) {}

    std::size_t rows() const { return shape().first; }
    std::size_t columns() const { return shape().second; }
    Integer operator()(std::size_t row, std::size_t column) const {
        return ask<Integer>(icm_matrix_entry, row, column);
    }
    // Row after row.
    std::vector<Integer> entries() const {
        const auto [height, width] = shape();
        std::vector<Integer> all;
        for (std::size_t i = 0; i < height * width; ++i) all.push_back((*this)(i / width, i % width));
        return all;
    }
    std::string to_string() const { return ask<std::string>(icm_matrix_to_text); }

    friend bool operator==(const Matrix &a, const Matrix &b) { return a.to_string() == b.to_string(); }
    friend bool operator!=(const Matrix &a, const Matrix &b) { return !(a == b); }

private:
    std::pair<std::size_t, std::size_t> shape() const {
        std::pair<std::size_t, std::size_t> sizes;
        detail::call(icm_matrix_shape, *this, &sizes.first, &sizes.second);
        return sizes;
    }

    template <class Rows> static Matrix from_rows(const Rows &rows) {
        const std::size_t width = std::empty(rows) ? 0 : rows.begin()->size();
        std::vector<const icm_integer *> handles;
        for (const auto &row : rows) {
            if (row.size() != width) throw BadInput("the rows of the matrix have different lengths");
            for (const Integer &entry : row) handles.push_back(entry.handle());
        }
        return detail::get<Matrix>(icm_matrix_from_integers, rows.size(), width, handles.data());
    }
};

// A numerator and a positive denominator, in lowest terms.
using Fraction = std::pair<Integer, Integer>;

// Elements of an algebra: the coordinates of each are a row over the denominator.
struct Coordinates {
    Matrix rows;
    Integer denominator;
};

inline std::ostream &operator<<(std::ostream &out, const Integer &integer) { return out << integer.to_string(); }
inline std::ostream &operator<<(std::ostream &out, const Matrix &matrix) { return out << matrix.to_string(); }

} // namespace icm

#endif // ICM_NUMBERS_HPP
