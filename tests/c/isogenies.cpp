// The C++ wrapper: isogenies, base extensions, small models and Jacobians.
#include <algorithm>

#include "wrapper.hpp"

static void test_graph() {
    const IsogenyClass curves("x^2 - 6x + 101");
    const IsogenyGraph graph = curves.isogeny_graph(2);
    EXPECT(graph.isogeny_class() == curves && graph.degree() == 2 && !graph.assumes_grh());
    EXPECT(graph.vertices() == 12 && graph.kernels() == 24 && graph.edges() == 24 && graph.components() == 1);
    EXPECT((graph.component_sizes().entries() == List{12, 1}));
    EXPECT(graph.diagram().rfind("digraph", 0) == 0);

    const auto ascends = [](const Isogeny &edge) { return edge.direction() == Direction::ascending; };
    EXPECT(std::count_if(graph.begin(), graph.end(), ascends) == 9);
    EXPECT(printed(graph[23]) == "1.101.ag-4.1.1.6 -> 1.101.ag-2.1.1.3 of degree 2, ascending");
    EXPECT(printed(curves[11].neighbors(2)[0]) == printed(graph[23]));
    EXPECT_THROWS(Undecided, IsogenyClass("2.4.a_e").isogeny_graph(2));
}

static void test_least_isogeny() {
    const IsogenyClass surfaces("2.5.a_g");
    const Isogeny least = surfaces[0].least_isogeny(surfaces[28]);
    EXPECT(least.degree() == 64 && least.is_proved_least() && !least.direction() && !least.kernels());

    const Variety source = least.source();
    const Variety target = least.target();
    EXPECT(source.homomorphisms(target).contains(least.element()));
    EXPECT(source.small_homomorphisms(target).contains(least.small_element()));
    const Isogeny given = surfaces.isogeny_of(source.ideal(), target.ideal(), least.element());
    EXPECT(given.degree() == 64 && !given.is_proved_least());
}

static void test_base_extension() {
    const IsogenyClass surfaces("2.5.e_n");
    const Polarization polarization = surfaces.polarization("1.1.1.1-1.1");
    const Variety variety = polarization.variety();
    EXPECT((surfaces.base_extension(3).cm_type() == List{-1, 1}));
    EXPECT(variety.base_extension(3).isogeny_class() == surfaces.base_extension(3));
    EXPECT(variety.small_polarizations()[0].base_extension(3).identify() == polarization.base_extension(3));
    EXPECT(variety.twists(2).at(3).base_extension(2) == variety.base_extension(2));
    EXPECT(IsogenyClass("1.13.ac")[0].twists().size() == 6);
    EXPECT_THROWS(BadInput, IsogenyClass("2.5.a_g").base_extension(2));
}

static void test_small_models() {
    const IsogenyClass curves("x^2 - 123x + 10^15 + 37");
    const Variety curve = curves[20000000];
    const PolarizedIdeal pair = curve.small_polarizations().at(0);
    EXPECT(pair.variety() == curve && pair.ideal() == curve.small_ideal() && pair.degree() == 1);
    EXPECT(pair.automorphism_group() == List{2} && !pair.surface_kind());
    EXPECT(printed(curves.polarized_ideal(pair.ideal(), pair.element())) == printed(pair));
    EXPECT_THROWS(LimitReached, pair.identify());
}

static void test_jacobians() {
    const IsogenyClass surfaces("2.5.a_g");
    const VarietyCounts counts = surfaces.counts();
    EXPECT(counts.jacobians().value() == 5 && counts.products().value() == 4 && counts.restrictions().value() == 3);
    EXPECT((counts.mass() == Fraction{55, 16}));
    EXPECT(surfaces[0].polarizations()[0].surface_kind() == SurfaceKind::product);
    EXPECT(!IsogenyClass("2.4.a_e").counts().mass() && !IsogenyClass("1.5.ac").counts().jacobians());
}

int main() {
    test_graph();
    test_least_isogeny();
    test_base_extension();
    test_small_models();
    test_jacobians();
}
