// Ranges: lists that the library computes as they are read, with their iterators.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_RANGES_HPP
#define ICM_RANGES_HPP

#include <cstddef>
#include <functional>
#include <iterator>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "numbers.hpp"

namespace icm {

class Element;
class Factored;
class Ideal;
class Isogeny;
class Module;
class Order;
class OrderIdeal;
class Polarization;
class PolarizedIdeal;
class Prime;
class Stratum;
class Variety;

namespace detail {

using Cursor = Object<icm_iterator, icm_iterator_free>;

template <class Member> inline constexpr auto next = nullptr;
template <> inline constexpr auto next<Element> = icm_iterator_next_element;
template <> inline constexpr auto next<Factored> = icm_iterator_next_factored;
template <> inline constexpr auto next<Ideal> = icm_iterator_next_ideal;
template <> inline constexpr auto next<Isogeny> = icm_iterator_next_isogeny;
template <> inline constexpr auto next<Matrix> = icm_iterator_next_matrix;
template <> inline constexpr auto next<Module> = icm_iterator_next_module;
template <> inline constexpr auto next<Order> = icm_iterator_next_order;
template <> inline constexpr auto next<OrderIdeal> = icm_iterator_next_order_ideal;
template <> inline constexpr auto next<Polarization> = icm_iterator_next_polarization;
template <> inline constexpr auto next<PolarizedIdeal> = icm_iterator_next_polarized_ideal;
template <> inline constexpr auto next<Prime> = icm_iterator_next_prime;
template <> inline constexpr auto next<Stratum> = icm_iterator_next_stratum;
template <> inline constexpr auto next<Variety> = icm_iterator_next_variety;

inline Matrix as_row(const std::vector<Integer> &list) { return Matrix(std::vector<std::vector<Integer>>(1, list)); }

template <class Function, class... Arguments> Coordinates coordinates(Function function, const Arguments &...arguments) {
    icm_matrix *rows = nullptr;
    icm_integer *denominator = nullptr;
    call(function, arguments..., &rows, &denominator);
    return {{adopt, rows}, {adopt, denominator}};
}

template <class Function, class... Arguments> Fraction fraction(Function function, const Arguments &...arguments) {
    icm_integer *numerator = nullptr, *denominator = nullptr;
    call(function, arguments..., &numerator, &denominator);
    return {Integer(adopt, numerator), Integer(adopt, denominator)};
}

// Empty after the last.
template <class Member> std::optional<Member> next_member(const Cursor &cursor, const Options &options) {
    if constexpr (std::is_same_v<Member, Coordinates>) {
        Coordinates basis = coordinates(icm_iterator_next_basis, cursor, options);
        return basis.rows.handle() ? std::optional(std::move(basis)) : std::nullopt;
    } else {
        return get<std::optional<Member>>(next<Member>, cursor, options);
    }
}

inline std::vector<std::vector<Integer>> rows_of(const Matrix &matrix) {
    std::vector<std::vector<Integer>> rows(matrix.rows());
    for (std::size_t i = 0; i < rows.size(); ++i)
        for (std::size_t j = 0; j < matrix.columns(); ++j) rows[i].push_back(matrix(i, j));
    return rows;
}

} // namespace detail

// An input iterator, which computes each member as it arrives there.
template <class Member> class Iterator {
public:
    using iterator_category = std::input_iterator_tag;
    using value_type = Member;
    using difference_type = std::ptrdiff_t;
    using pointer = const Member *;
    using reference = const Member &;

    // The end of every range.
    Iterator() = default;
    explicit Iterator(detail::Cursor cursor, Options options = {})
        : cursor_(std::move(cursor)), options_(std::move(options)) {
        ++*this;
    }

    reference operator*() const { return *member_; }
    pointer operator->() const { return &*member_; }
    // If this throws, the iterator stays where it was, and may be advanced again.
    Iterator &operator++() {
        member_ = detail::next_member<Member>(*cursor_, options_);
        return *this;
    }
    Iterator operator++(int) {
        Iterator before = *this;
        ++*this;
        return before;
    }

    friend bool operator==(const Iterator &a, const Iterator &b) { return a.position() == b.position(); }
    friend bool operator!=(const Iterator &a, const Iterator &b) { return !(a == b); }

private:
    const void *position() const { return member_ ? cursor_->handle() : nullptr; }

    std::optional<detail::Cursor> cursor_;
    Options options_;
    std::optional<Member> member_;
};

// A list that is computed as it is read. Each loop over it starts afresh.
template <class Member> class Range {
public:
    // `open` is a function of icm.h that makes an iterator from `arguments` and options.
    template <class Function, class... Arguments>
    Range(const Options &options, Function open, const Arguments &...arguments)
        : open_([=](const Options &limits) { return detail::get<detail::Cursor>(open, arguments..., limits); }),
          options_(options) {}

    Integer size() const { return detail::get<Integer>(icm_iterator_size, open_(options_)); }
    Iterator<Member> begin() const { return Iterator<Member>(open_(options_), options_); }
    Iterator<Member> end() const { return {}; }
    // As begin(), but at this index, without computing the members before it.
    Iterator<Member> from(const Integer &index) const {
        const detail::Cursor cursor = open_(options_);
        detail::call(icm_iterator_seek, cursor, index);
        return Iterator<Member>(cursor, options_);
    }
    Member operator[](const Integer &index) const {
        const auto found = from(index);
        if (found == end()) throw BadInput("the index " + index.to_string() + " is past the last member");
        return *found;
    }

private:
    std::function<detail::Cursor(const Options &)> open_;
    Options options_;
};

namespace detail {

template <class Member> std::vector<Member> collect(const Cursor &cursor, const Options &options = {}) {
    return {Iterator<Member>(cursor, options), Iterator<Member>()};
}

inline std::vector<std::vector<Integer>> collect_lists(const Cursor &cursor) {
    std::vector<std::vector<Integer>> lists;
    for (const Matrix &list : collect<Matrix>(cursor)) lists.push_back(list.entries());
    return lists;
}

// An object that can be counted, indexed and looped over.
template <class Raw, void (*Free)(Raw *), class Member, auto Size, auto Open>
class Collection : public Object<Raw, Free> {
public:
    using Object<Raw, Free>::Object;
    Integer size() const { return get<Integer>(Size, *this); }
    // For a loop under a time limit or a cancel token.
    Range<Member> members(const Options &options = {}) const { return {options, Open, *this}; }
    Iterator<Member> begin() const { return members().begin(); }
    Iterator<Member> end() const { return {}; }
    Member operator[](const Integer &index) const { return members()[index]; }
};

} // namespace detail

} // namespace icm

#endif // ICM_RANGES_HPP
