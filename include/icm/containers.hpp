// Ordering and std::hash for each class that has ==, so that it can be a key of std::map and std::unordered_map.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.
//
// Integers are ordered by value. For the rest, < is some total order that agrees with ==, and has no mathematical
// meaning: for ideals it is not inclusion. Like ==, it throws if the algebras differ, so the keys of one container,
// ordered or not, must lie in one algebra.

#ifndef ICM_CONTAINERS_HPP
#define ICM_CONTAINERS_HPP

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "primes.hpp"
#include "varieties.hpp"

namespace icm {

namespace detail {

// Each `compare` is negative, zero or positive, as for strings.

inline int compare(const Integer &a, const Integer &b) {
    const std::string first = a.to_string();
    const std::string second = b.to_string();
    const int sign = first[0] == '-' ? -1 : 1;
    if ((first[0] == '-') != (second[0] == '-')) return sign;
    if (first.size() != second.size()) return first.size() < second.size() ? -sign : sign;
    return first < second ? -sign : first == second ? 0 : sign;
}

// Within one algebra, equal objects have the same text and different ones do not.
template <class T> int compare_by_text(const T &a, const T &b) {
    return a == b ? 0 : a.to_string().compare(b.to_string());
}

inline int compare(const Matrix &a, const Matrix &b) { return compare_by_text(a, b); }
inline int compare(const Element &a, const Element &b) { return compare_by_text(a, b); }
// Also for an OrderIdeal, which converts.
inline int compare(const Ideal &a, const Ideal &b) { return compare_by_text(a, b); }
inline int compare(const Order &a, const Order &b) { return compare_by_text(a, b); }

inline int compare(const Prime &a, const Prime &b) {
    const int ideals = compare(a.ideal().as_ideal(), b.ideal().as_ideal());
    return ideals != 0 ? ideals : compare(a.ideal().order(), b.ideal().order());
}

// As for ==, a variety does not depend on the CM type, but the meaning of the label of a polarisation does.
inline int compare(const Variety &a, const Variety &b) { return a.label().compare(b.label()); }

inline int compare(const IsogenyClass &a, const IsogenyClass &b) {
    if (a == b) return 0;
    if (a.label() != b.label()) return a.label().compare(b.label());
    return compare(Matrix(std::vector<std::vector<Integer>>{a.cm_type()}),
                   Matrix(std::vector<std::vector<Integer>>{b.cm_type()}));
}

inline int compare(const Polarization &a, const Polarization &b) {
    const int labels = a.label().compare(b.label());
    return labels != 0 ? labels : compare(a.variety().isogeny_class(), b.variety().isogeny_class());
}

struct HashOfText {
    template <class T> std::size_t operator()(const T &object) const {
        return std::hash<std::string>()(object.to_string());
    }
};

struct HashOfLabel {
    template <class T> std::size_t operator()(const T &object) const {
        return std::hash<std::string>()(object.label());
    }
};

} // namespace detail

// They are templates so that a program's own operators take precedence.
template <class A, class B> auto operator<(const A &a, const B &b) -> decltype(detail::compare(a, b) < 0) {
    return detail::compare(a, b) < 0;
}
template <class A, class B> auto operator>(const A &a, const B &b) -> decltype(detail::compare(a, b) > 0) {
    return detail::compare(a, b) > 0;
}
template <class A, class B> auto operator<=(const A &a, const B &b) -> decltype(detail::compare(a, b) <= 0) {
    return detail::compare(a, b) <= 0;
}
template <class A, class B> auto operator>=(const A &a, const B &b) -> decltype(detail::compare(a, b) >= 0) {
    return detail::compare(a, b) >= 0;
}

} // namespace icm

template <> struct std::hash<icm::Integer> : icm::detail::HashOfText {};
template <> struct std::hash<icm::Matrix> : icm::detail::HashOfText {};
template <> struct std::hash<icm::Element> : icm::detail::HashOfText {};
template <> struct std::hash<icm::Order> : icm::detail::HashOfText {};
template <> struct std::hash<icm::Ideal> : icm::detail::HashOfText {};
template <> struct std::hash<icm::OrderIdeal> : icm::detail::HashOfText {};
template <> struct std::hash<icm::IsogenyClass> : icm::detail::HashOfLabel {};
template <> struct std::hash<icm::Variety> : icm::detail::HashOfLabel {};
template <> struct std::hash<icm::Polarization> : icm::detail::HashOfLabel {};
template <> struct std::hash<icm::Prime> {
    std::size_t operator()(const icm::Prime &prime) const { return std::hash<icm::OrderIdeal>()(prime.ideal()); }
};

#endif // ICM_CONTAINERS_HPP
