// All the isogeny classes of abelian varieties of one dimension over one finite field.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_ISOGENY_CLASSES_HPP
#define ICM_ISOGENY_CLASSES_HPP

#include <cstddef>
#include <iterator>
#include <optional>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "ranges.hpp"

namespace icm {

// What the Weil polynomial says of one class. IsogenyClass(label()) finds its varieties.
class IsogenyInvariants : public detail::Object<icm_isogeny_invariants, icm_isogeny_invariants_free> {
public:
    using Object::Object;
    std::string label() const { return ask<std::string>(icm_isogeny_invariants_label); }
    // The constant term comes first.
    std::vector<Integer> weil_polynomial() const {
        return ask<Matrix>(icm_isogeny_invariants_weil_polynomial).entries();
    }
    std::size_t p_rank() const { return ask<std::size_t>(icm_isogeny_invariants_p_rank); }
    // The 2g slopes of the Newton polygon, as one row over a common denominator.
    Coordinates slopes() const { return detail::coordinates(icm_isogeny_invariants_slopes, *this); }
    // Over F_q.
    Integer points() const { return ask<Integer>(icm_isogeny_invariants_points); }
    bool is_ordinary() const { return ask<bool>(icm_isogeny_invariants_is_ordinary); }
    bool is_simple() const { return ask<bool>(icm_isogeny_invariants_is_simple); }
    bool is_square_free() const { return ask<bool>(icm_isogeny_invariants_is_square_free); }
};

// Each flag that is set keeps only the classes with that property.
struct IsogenyConditions {
    bool ordinary = false;
    bool simple = false;
    bool square_free = false;
};

// The number of classes, and of the ordinary and the simple ones among them.
struct IsogenyClassCounts {
    Integer classes;
    Integer ordinary;
    Integer simple;
};

// Computes each class as it arrives there.
class IsogenyClassIterator {
public:
    using iterator_category = std::input_iterator_tag;
    using value_type = IsogenyInvariants;
    using difference_type = std::ptrdiff_t;
    using pointer = const IsogenyInvariants *;
    using reference = const IsogenyInvariants &;

    // The end of every list.
    IsogenyClassIterator() = default;
    IsogenyClassIterator(std::optional<IsogenyInvariants> member, Options options)
        : member_(std::move(member)), options_(std::move(options)) {}

    reference operator*() const { return *member_; }
    pointer operator->() const { return &*member_; }
    // If this throws, the iterator stays where it was, and may be advanced again.
    IsogenyClassIterator &operator++() {
        member_ = detail::get<std::optional<IsogenyInvariants>>(icm_isogeny_invariants_next, *member_, options_);
        return *this;
    }
    IsogenyClassIterator operator++(int) { return std::exchange(*this, std::next(*this)); }

    friend bool operator==(const IsogenyClassIterator &a, const IsogenyClassIterator &b) {
        return a.member_ && b.member_ ? a->label() == b->label() : !a.member_ && !b.member_;
    }
    friend bool operator!=(const IsogenyClassIterator &a, const IsogenyClassIterator &b) { return !(a == b); }

private:
    std::optional<IsogenyInvariants> member_;
    Options options_;
};

// A loop over it gives the classes in the LMFDB's order. It does not count them first, and needs constant memory.
// As everywhere, options hold for one call: for a loop under a time limit or a cancel token, start at from(0, options).
class IsogenyClasses : public detail::Object<icm_isogeny_classes, icm_isogeny_classes_free> {
public:
    using Object::Object;
    IsogenyClasses(std::size_t dimension, const Integer &q, IsogenyConditions only = {}, const Options &options = {})
        : Object(icm_isogeny_classes_new, dimension, q, only.ordinary, only.simple, only.square_free, options) {}

    IsogenyClassCounts counts(const Options &options = {}) const {
        icm_integer *all = nullptr;
        icm_integer *ordinary = nullptr;
        icm_integer *simple = nullptr;
        detail::call(icm_isogeny_classes_counts, *this, options, &all, &ordinary, &simple);
        return {{adopt, all}, {adopt, ordinary}, {adopt, simple}};
    }

    // At the class with this index, from 0. It is end() at their number, and throws BadInput beyond. The options hold
    // for every later step too.
    IsogenyClassIterator from(const Integer &index, const Options &options = {}) const {
        return {ask<std::optional<IsogenyInvariants>>(icm_isogeny_classes_at, index, options), options};
    }
    IsogenyClassIterator begin() const { return from(0); }
    IsogenyClassIterator end() const { return {}; }
};

inline std::ostream &operator<<(std::ostream &out, const IsogenyInvariants &member) { return out << member.label(); }

} // namespace icm

#endif // ICM_ISOGENY_CLASSES_HPP
