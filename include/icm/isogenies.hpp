// The isogenies between the abelian varieties of one class, and their graphs.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_ISOGENIES_HPP
#define ICM_ISOGENIES_HPP

#include <optional>
#include <ostream>
#include <string>

#include "varieties.hpp"

namespace icm {

// Whether the endomorphism ring of the target is larger than that of the source, the same, or smaller.
enum class Direction { ascending, horizontal, descending };

// For ideals I and J of its ends, it is an element that takes I into J.
class Isogeny : public detail::Object<icm_isogeny, icm_isogeny_free> {
public:
    using Object::Object;
    Variety source() const { return ask<Variety>(icm_isogeny_source); }
    Variety target() const { return ask<Variety>(icm_isogeny_target); }
    Integer degree() const { return ask<Integer>(icm_isogeny_degree); }
    // Empty unless it is minimal, as every edge of a graph is.
    std::optional<Direction> direction() const {
        const auto name = ask<std::string>(icm_isogeny_direction);
        if (name == "ascending") return Direction::ascending;
        if (name == "horizontal") return Direction::horizontal;
        if (name == "descending") return Direction::descending;
        return std::nullopt;
    }
    // If it is minimal, the number of subgroups to which the automorphisms of the source take its kernel.
    std::optional<Integer> kernels() const { return ask<std::optional<Integer>>(icm_isogeny_kernels); }
    // Whether it comes from Variety::least_isogeny, and no limit stopped that search.
    bool is_proved_least() const { return ask<bool>(icm_isogeny_is_proved_least); }
    // The element for Variety::ideal() of both ends, and that for Variety::small_ideal().
    Element element(const Options &options = {}) const { return ask<Element>(icm_isogeny_element, options); }
    Element small_element(const Options &options = {}) const { return ask<Element>(icm_isogeny_small_element, options); }
    std::string to_string() const { return ask<std::string>(icm_isogeny_to_text); }
};

// The varieties of a class, joined by the minimal isogenies whose degree divides a given one. The members are the
// edges: those isogenies up to the automorphisms of both ends, in the order of the labels of their sources.
class IsogenyGraph : public detail::Collection<icm_isogeny_graph, icm_isogeny_graph_free, Isogeny,
                                               icm_isogeny_graph_size, icm_isogeny_graph_iterator> {
public:
    using Collection::Collection;
    IsogenyClass isogeny_class() const { return ask<IsogenyClass>(icm_isogeny_graph_isogeny_class); }
    Integer degree() const { return ask<Integer>(icm_isogeny_graph_degree); }
    Integer vertices() const { return ask<Integer>(icm_isogeny_graph_vertices); }
    // The number of pairs of a variety and the kernel of one of these isogenies on it.
    Integer kernels() const { return ask<Integer>(icm_isogeny_graph_kernels); }
    Integer edges() const { return size(); }
    Integer components() const { return ask<Integer>(icm_isogeny_graph_components); }
    // A row for each size of a component: its number of vertices, and then the number of such components.
    Matrix component_sizes() const { return ask<Matrix>(icm_isogeny_graph_component_sizes); }
    bool assumes_grh() const { return ask<bool>(icm_isogeny_graph_assumes_grh); }
    // In Graphviz's DOT language, with one level for each endomorphism ring.
    std::string diagram(const Options &options = {}) const {
        return ask<std::string>(icm_isogeny_graph_diagram, options);
    }
};

inline Range<Isogeny> Variety::neighbors(const Integer &degree, const Options &options) const {
    return {options, icm_variety_neighbors, *this, degree};
}

inline Isogeny Variety::least_isogeny(const Variety &target, const Options &options) const {
    return ask<Isogeny>(icm_variety_least_isogeny, target, options);
}

inline IsogenyGraph IsogenyClass::isogeny_graph(const Integer &degree, const Options &options) const {
    return ask<IsogenyGraph>(icm_isogeny_class_isogeny_graph, degree, options);
}

inline Isogeny IsogenyClass::isogeny_of(const Ideal &source, const Ideal &target, const Element &element,
                                        const Options &options) const {
    return ask<Isogeny>(icm_isogeny_class_isogeny_of, source, target, element, options);
}

inline std::ostream &operator<<(std::ostream &out, const Isogeny &isogeny) { return out << isogeny.to_string(); }

} // namespace icm

#endif // ICM_ISOGENIES_HPP
