// Abelian varieties over finite fields: isogeny classes, their members and polarisations.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_VARIETIES_HPP
#define ICM_VARIETIES_HPP

#include <cstddef>
#include <optional>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "class_lists.hpp"
#include "monoid.hpp"

namespace icm {

class IsogenyClass;
class IsogenyGraph;

// What a principally polarised surface is: the Jacobian of a curve, a product of elliptic curves, or a Weil restriction.
enum class SurfaceKind { jacobian, product, restriction };

namespace detail {

inline std::optional<SurfaceKind> surface_kind(const std::string &name) {
    if (name == "jacobian") return SurfaceKind::jacobian;
    if (name == "product") return SurfaceKind::product;
    if (name == "restriction") return SurfaceKind::restriction;
    return std::nullopt;
}

} // namespace detail

class Variety : public detail::Object<icm_variety, icm_variety_free> {
public:
    using Object::Object;
    std::string label() const { return ask<std::string>(icm_variety_label); }
    IsogenyClass isogeny_class() const;
    // Its position in the list of its isogeny class, from 0.
    Integer index() const { return ask<Integer>(icm_variety_index); }
    Ideal ideal(const Options &options = {}) const { return ask<Ideal>(icm_variety_ideal, options); }
    // Another ideal in its class, which is small however large the class is.
    Ideal small_ideal(const Options &options = {}) const { return ask<Ideal>(icm_variety_small_ideal, options); }
    Order endomorphism_ring() const { return ask<Order>(icm_variety_endomorphism_ring); }
    // The invariant factors of the group of the points over the field with q^extension elements.
    std::vector<Integer> point_group(std::size_t extension = 1, const Options &options = {}) const {
        return ask<Matrix>(icm_variety_point_group, extension, options).entries();
    }
    std::size_t a_number(const Options &options = {}) const { return ask<std::size_t>(icm_variety_a_number, options); }
    Variety dual(const Options &options = {}) const { return ask<Variety>(icm_variety_dual, options); }
    std::vector<Variety> factors(const Options &options = {}) const {
        return detail::collect<Variety>(ask<detail::Cursor>(icm_variety_factors, options), options);
    }
    std::vector<Polarization> polarizations(const Integer &degree = 1, const Options &options = {}) const;
    // The same on the small ideal, without labels.
    std::vector<PolarizedIdeal> small_polarizations(const Integer &degree = 1, const Options &options = {}) const;

    // Over the field with q^extension elements, in the base extension of its class.
    Variety base_extension(std::size_t extension, const Options &options = {}) const {
        return ask<Variety>(icm_variety_base_extension, extension, options);
    }
    // Those that become isomorphic to it over that field, or for 0 over the algebraic closure. It is itself the first.
    std::vector<Variety> twists(std::size_t extension = 0, const Options &options = {}) const {
        return detail::collect<Variety>(ask<detail::Cursor>(icm_variety_twists, extension, options), options);
    }

    // The edges that leave it in the isogeny graph for this degree.
    Range<Isogeny> neighbors(const Integer &degree, const Options &options = {}) const;
    // The lattice (J : I), for the distinguished ideals or for the small ones.
    Ideal homomorphisms(const Variety &target, const Options &options = {}) const {
        return ask<Ideal>(icm_variety_homomorphisms, target, options);
    }
    Ideal small_homomorphisms(const Variety &target, const Options &options = {}) const {
        return ask<Ideal>(icm_variety_small_homomorphisms, target, options);
    }
    // If a limit stops the search, its degree is only a bound: ask is_proved_least().
    Isogeny least_isogeny(const Variety &target, const Options &options = {}) const;
};

class Polarization : public detail::Object<icm_polarization, icm_polarization_free> {
public:
    using Object::Object;
    std::string label() const { return ask<std::string>(icm_polarization_label); }
    Variety variety() const { return ask<Variety>(icm_polarization_variety); }
    Integer degree() const { return ask<Integer>(icm_polarization_degree); }
    Element element() const { return ask<Element>(icm_polarization_element); }
    std::vector<Integer> automorphism_group() const {
        return ask<Matrix>(icm_polarization_automorphism_group).entries();
    }
    // Empty unless it is a principal polarisation of a surface.
    std::optional<SurfaceKind> surface_kind(const Options &options = {}) const {
        return detail::surface_kind(ask<std::string>(icm_polarization_surface_kind, options));
    }
    // Its new label holds for the CM type of the base extension of its class.
    Polarization base_extension(std::size_t extension, const Options &options = {}) const {
        return ask<Polarization>(icm_polarization_base_extension, extension, options);
    }
};

// What is optional here is empty unless the isogeny class is ordinary and square-free. With a repeated factor, the
// rings, points and a-numbers throw Undecided.
class VarietyCounts : public detail::Object<icm_variety_counts, icm_variety_counts_free> {
public:
    using Object::Object;
    Integer classes() const { return ask<Integer>(icm_variety_counts_classes); }
    Integer endomorphism_rings() const { return ask<Integer>(icm_variety_counts_endomorphism_rings); }
    // The invariants of each group, with its number of varieties.
    std::vector<std::pair<std::vector<Integer>, Integer>> point_groups() const {
        std::vector<std::pair<std::vector<Integer>, Integer>> groups;
        // In each list of the C function, the number comes first.
        for (const auto &list : detail::collect_lists(ask<detail::Cursor>(icm_variety_counts_point_groups)))
            groups.emplace_back(std::vector<Integer>(list.begin() + 1, list.end()), list.front());
        return groups;
    }
    // A row for each a-number, with its number of varieties.
    Matrix a_numbers() const { return ask<Matrix>(icm_variety_counts_a_numbers); }
    std::optional<Integer> self_dual() const { return ask<std::optional<Integer>>(icm_variety_counts_self_dual); }
    std::optional<Integer> polarizable() const { return ask<std::optional<Integer>>(icm_variety_counts_polarizable); }
    std::optional<Integer> polarizations() const {
        return ask<std::optional<Integer>>(icm_variety_counts_polarizations);
    }
    // A row for each order of a group of automorphisms, with its number of polarisations.
    std::optional<Matrix> automorphism_orders() const {
        return ask<std::optional<Matrix>>(icm_variety_counts_automorphism_orders);
    }
    // The sum over the polarisations of 1 / (the number of their automorphisms).
    std::optional<Fraction> mass() const {
        return polarizations() ? std::optional(detail::fraction(icm_variety_counts_mass, *this)) : std::nullopt;
    }
    // The principal polarisations of each SurfaceKind, whatever the degree. They are empty unless the dimension is 2.
    std::optional<Integer> jacobians() const { return ask<std::optional<Integer>>(icm_variety_counts_jacobians); }
    std::optional<Integer> products() const { return ask<std::optional<Integer>>(icm_variety_counts_products); }
    std::optional<Integer> restrictions() const { return ask<std::optional<Integer>>(icm_variety_counts_restrictions); }
};

// The members are the varieties, in the order of their labels. Unless it `has_ideals`, they can be counted but a loop
// over them throws Undecided.
class IsogenyClass : public detail::Collection<icm_isogeny_class, icm_isogeny_class_free, Variety,
                                               icm_isogeny_class_size, icm_isogeny_class_iterator> {
public:
    using Collection::Collection;
    // From a characteristic polynomial of Frobenius, or from an LMFDB label such as "2.5.a_g".
    explicit IsogenyClass(const std::string &weil, const Options &options = {})
        : Collection(icm_isogeny_class_new, weil, options) {}

    std::string label() const { return ask<std::string>(icm_isogeny_class_label); }
    std::vector<Integer> weil_polynomial() const { return ask<Matrix>(icm_isogeny_class_weil_polynomial).entries(); }
    Integer q() const { return ask<Integer>(icm_isogeny_class_q); }
    std::size_t dimension() const { return ask<std::size_t>(icm_isogeny_class_dimension); }
    bool is_ordinary() const { return ask<bool>(icm_isogeny_class_is_ordinary); }
    bool is_square_free() const { return ask<bool>(icm_isogeny_class_is_square_free); }
    // Whether the varieties are the ideal classes of the order: it is square-free, and ordinary or over a prime field.
    bool has_ideals() const { return ask<bool>(icm_isogeny_class_has_ideals); }
    bool assumes_grh() const { return ask<bool>(icm_isogeny_class_assumes_grh); }
    Order order() const { return ask<Order>(icm_isogeny_class_order); }
    Monoid monoid() const { return ask<Monoid>(icm_isogeny_class_monoid); }
    // The varieties as modules over the order, if the class is ordinary or over a prime field.
    ModuleClasses modules() const { return ask<ModuleClasses>(icm_isogeny_class_modules); }
    // For a square-free class. The maximal order is the last.
    Range<Order> endomorphism_rings(const Options &options = {}) const {
        return {options, icm_isogeny_class_endomorphism_rings, *this};
    }
    // Labels depend on a basis. Here it is V^(g-1), ..., V, 1, F, ..., F^g, with F = x, V = q/x and g the dimension.
    Labels labels(const Options &options = {}) const { return ask<Labels>(icm_isogeny_class_labels, options); }

    // A CM type has a sign for each root above the real axis, from left to right: 1 takes it, and -1 its conjugate.
    std::vector<std::vector<Integer>> cm_types(const Options &options = {}) const {
        return detail::rows_of(ask<Matrix>(icm_isogeny_class_cm_types, options));
    }
    std::vector<Integer> cm_type(const Options &options = {}) const {
        return ask<Matrix>(icm_isogeny_class_cm_type, options).entries();
    }
    IsogenyClass with_cm_type(const std::vector<Integer> &signs, const Options &options = {}) const {
        return ask<IsogenyClass>(icm_isogeny_class_with_cm_type, detail::as_row(signs), options);
    }
    // Over the field with q^extension elements. It has the CM type for which the polarisations remain such.
    IsogenyClass base_extension(std::size_t extension, const Options &options = {}) const {
        return ask<IsogenyClass>(icm_isogeny_class_base_extension, extension, options);
    }

    // With the polarisations of this degree, and the points over the field with q^extension elements.
    VarietyCounts counts(const Integer &degree = 1, std::size_t extension = 1, const Options &options = {}) const {
        return ask<VarietyCounts>(icm_isogeny_class_counts, nullptr, degree, extension, options);
    }
    VarietyCounts counts_with_ring(const Order &ring, const Integer &degree = 1, std::size_t extension = 1,
                                   const Options &options = {}) const {
        return ask<VarietyCounts>(icm_isogeny_class_counts, ring, degree, extension, options);
    }
    // The counts for each of the endomorphism rings.
    std::vector<std::pair<Order, VarietyCounts>> breakdown(const Integer &degree = 1, std::size_t extension = 1,
                                                           const Options &options = {}) const {
        std::vector<std::pair<Order, VarietyCounts>> rows;
        for (const Order &ring : endomorphism_rings(options))
            rows.emplace_back(ring, counts_with_ring(ring, degree, extension, options));
        return rows;
    }

    Variety variety(const std::string &label, const Options &options = {}) const {
        return ask<Variety>(icm_isogeny_class_variety, label, options);
    }
    Variety variety_of(const Ideal &ideal, const Options &options = {}) const {
        return ask<Variety>(icm_isogeny_class_variety_of, ideal, options);
    }
    Polarization polarization(const std::string &label, const Options &options = {}) const {
        return ask<Polarization>(icm_isogeny_class_polarization, label, options);
    }
    Polarization polarization_of(const Ideal &ideal, const Element &element, const Options &options = {}) const {
        return ask<Polarization>(icm_isogeny_class_polarization_of, ideal, element, options);
    }
    // The same pair without its label, which may be out of reach.
    PolarizedIdeal polarized_ideal(const Ideal &ideal, const Element &element, const Options &options = {}) const;

    // The graph of the minimal isogenies whose degree divides this one.
    IsogenyGraph isogeny_graph(const Integer &degree, const Options &options = {}) const;
    // The element must take the first ideal into the second.
    Isogeny isogeny_of(const Ideal &source, const Ideal &target, const Element &element,
                       const Options &options = {}) const;
};

inline IsogenyClass Variety::isogeny_class() const { return ask<IsogenyClass>(icm_variety_isogeny_class); }
inline std::vector<Polarization> Variety::polarizations(const Integer &degree, const Options &options) const {
    return detail::collect<Polarization>(ask<detail::Cursor>(icm_variety_polarizations, degree, options), options);
}

// Equal means the same label and the same CM type.
inline bool operator==(const IsogenyClass &a, const IsogenyClass &b) {
    return a.label() == b.label() && (!a.is_ordinary() || !a.has_ideals() || a.cm_type() == b.cm_type());
}
// A variety does not depend on the CM type, but the meaning of the label of a polarisation does.
inline bool operator==(const Variety &a, const Variety &b) { return a.label() == b.label(); }
inline bool operator==(const Polarization &a, const Polarization &b) {
    return a.label() == b.label() && a.variety().isogeny_class() == b.variety().isogeny_class();
}
inline bool operator!=(const IsogenyClass &a, const IsogenyClass &b) { return !(a == b); }
inline bool operator!=(const Variety &a, const Variety &b) { return !(a == b); }
inline bool operator!=(const Polarization &a, const Polarization &b) { return !(a == b); }

inline std::ostream &operator<<(std::ostream &out, const IsogenyClass &varieties) { return out << varieties.label(); }
inline std::ostream &operator<<(std::ostream &out, const Variety &variety) { return out << variety.label(); }
inline std::ostream &operator<<(std::ostream &out, const Polarization &pair) { return out << pair.label(); }

} // namespace icm

#endif // ICM_VARIETIES_HPP
