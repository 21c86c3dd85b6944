// A polarised abelian variety as any of its ideals with an element. Unlike a label, that can be small.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_POLARIZED_IDEALS_HPP
#define ICM_POLARIZED_IDEALS_HPP

#include <cstddef>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "varieties.hpp"

namespace icm {

class PolarizedIdeal : public detail::Object<icm_polarized_ideal, icm_polarized_ideal_free> {
public:
    using Object::Object;
    Variety variety() const { return ask<Variety>(icm_polarized_ideal_variety); }
    Ideal ideal() const { return ask<Ideal>(icm_polarized_ideal_ideal); }
    // It takes the ideal into its dual.
    Element element() const { return ask<Element>(icm_polarized_ideal_element); }
    Integer degree() const { return ask<Integer>(icm_polarized_ideal_degree); }
    // The invariant factors of the group.
    std::vector<Integer> automorphism_group() const {
        return ask<Matrix>(icm_polarized_ideal_automorphism_group).entries();
    }
    // Empty unless it is a principal polarisation of a surface.
    std::optional<SurfaceKind> surface_kind(const Options &options = {}) const {
        return detail::surface_kind(ask<std::string>(icm_polarized_ideal_surface_kind, options));
    }
    // Its isomorphism class. If the label of that is out of reach, this throws LimitReached at once.
    Polarization identify(const Options &options = {}) const {
        return ask<Polarization>(icm_polarized_ideal_identify, options);
    }
    // The same pair over the field with q^extension elements, in the powers of the Frobenius there.
    PolarizedIdeal base_extension(std::size_t extension, const Options &options = {}) const {
        return ask<PolarizedIdeal>(icm_polarized_ideal_base_extension, extension, options);
    }
    std::string to_string() const { return ask<std::string>(icm_polarized_ideal_to_text); }
};

inline std::vector<PolarizedIdeal> Variety::small_polarizations(const Integer &degree, const Options &options) const {
    const auto cursor = ask<detail::Cursor>(icm_variety_small_polarizations, degree, options);
    return detail::collect<PolarizedIdeal>(cursor, options);
}

inline PolarizedIdeal IsogenyClass::polarized_ideal(const Ideal &ideal, const Element &element,
                                                    const Options &options) const {
    return ask<PolarizedIdeal>(icm_isogeny_class_polarized_ideal, ideal, element, options);
}

inline std::ostream &operator<<(std::ostream &out, const PolarizedIdeal &pair) { return out << pair.to_string(); }

} // namespace icm

#endif // ICM_POLARIZED_IDEALS_HPP
