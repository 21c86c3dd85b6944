// The C++ wrapper: each member at least once, on values that the paper or a hand calculation gives.
#include <algorithm>
#include <set>

#include "wrapper.hpp"

using namespace std::chrono_literals;

static void test_numbers() {
    EXPECT(printed(Integer(UINT64_MAX)) == "18446744073709551615" && Integer("-007").to_int64() == -7);
    EXPECT_THROWS(LimitReached, Integer(UINT64_MAX).to_int64());
    const Matrix matrix{{1, 2, 3}, {4, 5, 6}};
    EXPECT(matrix.rows() == 2 && matrix.columns() == 3 && matrix(1, 0) == 4 && matrix(1, 0) != 5);
    EXPECT(matrix.entries() == (List{1, 2, 3, 4, 5, 6}) && printed(matrix) == "[[1, 2, 3], [4, 5, 6]]");
    EXPECT(Matrix("[1, 2; 3, 4]") == (Matrix{{1, 2}, {3, 4}}) && matrix != (Matrix{{1, 2}}));
    EXPECT_THROWS(BadInput, Matrix{{1, 2}, {3}});
}

static void test_orders() {
    const Order order("x^2 + 20"), maximal = order.maximal_order();
    EXPECT(order.degree() == 2 && order.polynomial() == (List{20, 0, 1}) && order.discriminant() == -80);
    EXPECT(order.index() == 2 && printed(maximal) == "1, x/2" && maximal == Order("x^2 + 20", "x/2"));
    EXPECT(order != maximal && order.is_bass() && order.is_gorenstein() && order.cohen_macaulay_type() == 1);
    EXPECT(order.conductor() == Ideal(order, "2, x") && order.singular_primes() == std::vector{order.conductor()});
    EXPECT(Order::from_lmfdb("1.5.a").discriminant() == -20);
    EXPECT(Order::from_fields({"x^2 + 1", "x^2 + 1"}).discriminant() == 16);
    const Matrix one{{1, 0}, {0, 1}}, x{{0, 1}, {-5, 0}};
    EXPECT(Order::from_table({one, x}).discriminant() == -20);
    const auto [ring, basis] = Order::from_matrices({x});
    EXPECT(ring.discriminant() == -20 && basis.size() == 2);
    icm_order *raw = nullptr;
    check(icm_order_maximal_order(ring.handle(), nullptr, &raw));
    EXPECT(Order(adopt, raw) == ring);
}

static void test_ideals() {
    const Order order("x^2 + 5");
    const Ideal unit = order.as_ideal(), two(order, "2, x + 1"), three(order, "3, x + 1");
    const Element x(order, "x"), half(order, Coordinates{{{1, 1}}, 2});
    EXPECT(printed(x * x) == "-5" && printed(x.inverse()) == "-x/5" && half.coordinates().denominator == 2);
    EXPECT(printed(two) == "2, x + 1" && two.basis().rows == (Matrix{{2, 0}, {1, 1}}));
    EXPECT(Ideal::from_basis(order, two.basis()) == two && Ideal(order, x.coordinates()) == x * unit);
    EXPECT(two * two == Ideal(order, "2") && two + three == unit && two.intersection(three) == two * three);
    EXPECT(unit.colon(two) * two == unit && unit.trace_dual() == Ideal(order, "1/(2x)") && two != three);
    EXPECT(unit.contains(two) && !two.contains(unit) && unit.contains(x) && !unit.contains(half));
    EXPECT(two.index(three) == std::pair(Integer(3), Integer(2)) && two.multiplicator_ring() == order);
    EXPECT(two.is_invertible(order) && two.is_weakly_equivalent(unit) && !is_isomorphic(two, unit));
    EXPECT(is_isomorphic(Ideal::from_matrix(two.to_matrix()), two));
    EXPECT(two.power(3) == two * two * two && two.power(0) == unit && two.inverse() == two / Element(order, "2"));
    EXPECT(Ideal(order, three.generators(order)) == three && unit.generators(order).rows == (Matrix{{1, 0}}));
    EXPECT(two.inverse().norm(order) == std::pair(Integer(1), Integer(2)));
    EXPECT(two.inverse().integral_representative(order) == two);

    const Isomorphism yes(two, three), no(two, unit);
    EXPECT(yes && !yes.assumes_grh() && yes.element() * two == three);
    EXPECT(!no && no.reason().kind == ICM_DIFFERENT_PICARD_CLASSES && !no.reason().prime);
}

static void test_example_7_1() {
    // The order is a temporary, which the monoid keeps alive.
    const Monoid monoid(Order(EXAMPLE_7_1));
    EXPECT(monoid.size() == 59 && !monoid.assumes_grh() && monoid.order().index() == 512);
    EXPECT(printed(monoid) == "ideal class monoid of size 59" && std::distance(monoid.begin(), monoid.end()) == 59);
    int position = 0;
    for (const Ideal &ideal : monoid) {
        EXPECT(monoid[position] == ideal && monoid.class_of(ideal) == position);
        const auto [square, multiplier] = monoid.identify(ideal * ideal);
        EXPECT(square == monoid.product(position, position) && square == monoid.power(position, 2));
        EXPECT(multiplier * (ideal * ideal) == monoid[square]);
        ++position;
    }
    EXPECT(monoid.multiplication_table()(7, 9) == monoid.product(7, 9));
    EXPECT_THROWS(BadInput, monoid[59]);
    EXPECT_THROWS(BadInput, monoid[-1]);

    const WeakClasses weak = monoid.weak_classes();
    const Overorders overorders = weak.overorders();
    EXPECT(weak.size() == 23 && overorders.size() == 15 && overorders.inclusion_count() == 20);
    EXPECT(std::count_if(overorders.begin(), overorders.end(), [](auto &ring) { return ring.is_gorenstein(); }) == 7);
    EXPECT(overorders.index_of(monoid.order().maximal_order()) == 14 && overorders.minimal_above(0) == List{1});
    EXPECT(weak.class_of(weak[5] * weak[8]) == weak.product(5, 8) && weak.power(5, 0) == 0);
    EXPECT(weak.multiplication_table()(5, 8) == weak.product(5, 8) && weak.diagram().find("->") != std::string::npos);
}

static void test_example_7_2() {
    const Order order(EXAMPLE_7_2), sixth(EXAMPLE_7_2, "x, x^2/10");
    const Monoid monoid(order);
    EXPECT(monoid.size() == 69116 && Overorders(order).size() == 16 && WeakClasses(order).size() == 25);
    EXPECT(monoid.weak_classes().with_ring(sixth).size() == 4);
    EXPECT(std::distance(monoid.members().from(69110), monoid.end()) == 6);
    const Stratum stratum = monoid.breakdown()[5];
    EXPECT(stratum.overorder() == sixth && stratum.index() == 100 && stratum.picard() == List{1776});
    EXPECT(stratum.weak_classes() == 4 && stratum.classes() == 7104);
    EXPECT(monoid[stratum.first_class()].multiplicator_ring() == sixth);

    const PicardGroup picard = monoid.picard_group();
    EXPECT(printed(picard) == "Z/2 x Z/8880" && picard.size() == 17760 && picard.assumes_grh());
    EXPECT(picard.logarithm(picard.ideal({1, 77})) == (List{1, 77}) && picard[3].is_invertible(order));
    EXPECT(picard.logarithm(picard.generators().at(1)) == (List{0, 1}));
    EXPECT(picard.extension(PicardGroup(sixth)).rows() == 2);
    const PicardGroup trivial(Order("x^2 + 1"));
    EXPECT(printed(trivial) == "1" && trivial.ideal({}) == trivial[0]);
}

static void test_units() {
    const Order order("x^2 - 8");
    const UnitGroup units(order);
    EXPECT(units.index() == 2 && units.torsion_invariants() == List{2} && !units.assumes_grh());
    EXPECT(printed(units.torsion_generators().at(0).expand()) == "-1");
    const Factored unit = units.fundamental_units().at(0);
    EXPECT((std::set<std::string>{"x + 3", "x - 3", "-x + 3", "-x - 3"}).count(printed(unit.expand())));
    Element product(order, "1");
    for (const auto &[base, exponent] : unit.factors())
        for (auto left = std::abs(exponent.to_int64()); left > 0; --left)
            product = product * (exponent.to_int64() < 0 ? base.inverse() : base);
    EXPECT(printed(product) == printed(unit.expand()));
}

static void test_conjugacy() {
    // B is A conjugated by U = [1, t; 0, 1], and only 1 and -1 commute with A in GL(2, Z).
    const std::string t = "(10^50 + 151)";
    const Matrix a{{0, -5}, {1, 0}}, b("[" + t + ", -" + t + "^2 - 5; 1, -" + t + "]");
    const Conjugacy conjugacy(a, b);
    EXPECT(b(0, 1).to_string().size() > 100 && conjugacy && !conjugacy.assumes_grh());
    const Matrix u = conjugacy.conjugator();
    EXPECT(u == Matrix("[1, " + t + "; 0, 1]") || u == Matrix("[-1, -" + t + "; 0, -1]"));
    EXPECT(!is_conjugate(b, {{1, -3}, {2, -1}}));
    const Reason reason = Conjugacy(a, {{0, -6}, {1, 0}}).reason();
    EXPECT(reason.kind == ICM_DIFFERENT_POLYNOMIALS && printed(reason).find("polynomial") != std::string::npos);

    const MatrixClasses matrices("x^2 + 5");
    EXPECT(matrices.size() == 2 && !matrices.assumes_grh() && is_conjugate(matrices[matrices.index_of(b)], a));
    const ModuleClasses modules(Order("x^2 + 5"), 3);
    EXPECT(modules.size() == 2 && !modules.assumes_grh() && modules[1].summands().size() == 3);
}

static void test_conjugacy_at_primes() {
    const RationalMatrix a{{0, 1}, {0, 0}}, b{{0, 6}, {0, 0}};
    const Conjugacy at_five = Conjugacy::at_prime(5, a, b);
    EXPECT(at_five && !at_five.witness() && at_five.conjugator()(1, 0) == 0);
    const std::optional<LocalWitness> witness = Conjugacy::at_prime(3, a, b).witness();
    EXPECT(witness && witness->prime == 3 && witness->subspace == Matrix("[[1, 0]]"));
    EXPECT(!Conjugacy::at_all_primes(a, b) && Conjugacy::at_all_primes({{0, -5}, {1, 0}}, {{1, -3}, {2, -1}}));
    EXPECT_THROWS(BadInput, Conjugacy::at_prime(6, a, b));

    const Matrix first("[0,1,0; 0,673*2^520+1,0; 0,0,1]"), second("[0,2,0; 0,673*2^520+1,0; 0,0,1]");
    EXPECT(Conjugacy(first, second).grh_reason().find("probable prime") != std::string::npos);
    EXPECT(at_five.grh_reason().empty());
}

static void test_classification() {
    const std::vector<Matrix> turns{{{0, -1}, {1, 0}}, {{0, 1}, {-1, 0}}, {{1, -2}, {1, -1}}};
    const Classification general = classify(ICM_GL, turns);
    EXPECT((general.classes == std::vector<std::int64_t>{0, 0, 0}) && general.conjugators.empty());
    const Classification special = classify(ICM_SL, turns, Conjugators::give);
    EXPECT((special.classes == std::vector<std::int64_t>{0, 1, 0}) && !special.assumes_grh);
    EXPECT(special.conjugators.size() == 3 && special.conjugators[1] == Matrix("[1, 0; 0, 1]"));

    const RationalMatrix half("[1, 1/2; 0, 1]"), other_half("[1, 0; 1/2, 1]"), third("[1, 1/3; 0, 1]");
    EXPECT((classify(ICM_GL, {half, third, other_half}).classes == std::vector<std::int64_t>{0, 1, 0}));
    EXPECT(classify(ICM_GL, {}).classes.empty());
    EXPECT_THROWS(BadInput, classify(ICM_GL, {half, RationalMatrix("[1, 2]")}));
}

static void test_general_conjugacy() {
    const Matrix turn{{0, -1}, {1, 0}}, back{{0, 1}, {-1, 0}};
    EXPECT(is_conjugate(ICM_GL, turn, back) && !is_conjugate(ICM_SL, turn, {{0, 1}, {-1, 0}}));
    EXPECT(Conjugacy(ICM_SL, turn, back).reason().kind == ICM_DIFFERENT_ORIENTATIONS);
    EXPECT(is_conjugate(ICM_GL, RationalMatrix("[0, -1/2; 1/2, 0]"), {back, 2}));
    EXPECT(!is_conjugate(ICM_GL, {turn, 2}, {back, 3}));
    const Matrix a("[0, -5, 0, 0; 1, 0, 0, 0; 0, 0, 0, 1; 0, 0, 0, 0]");
    const Matrix b("[1, -3, 0, 0; 2, -1, 0, 0; 0, 0, 0, 1; 0, 0, 0, 0]");
    EXPECT(Conjugacy(a, b).reason().kind == ICM_DIFFERENT_STEINITZ_CLASSES);

    EXPECT(is_simultaneously_conjugate(ICM_GL, {{turn, back}, 2}, {{back, turn}, 2}));
    EXPECT(!is_simultaneously_conjugate(ICM_GL, {{turn, back}}, {{turn, turn}}));
    EXPECT_THROWS(BadInput, Conjugacy::of_tuples(ICM_GL, {{turn, back}}, {{turn}}));
    const Matrix first("[0, 1, 0; 0, 0, 0; 0, 0, 0]"), second("[0, 0, 1; 0, 0, 0; 0, 0, 0]");
    EXPECT_THROWS(Undecided, Conjugacy::of_tuples(ICM_GL, {{first, second}}, {{second, first}}));

    const Centralizer cyclic(ICM_SL, turn);
    EXPECT(cyclic.is_complete() && cyclic.index_bound() == Integer(1));
    EXPECT(cyclic.generators() == std::vector{turn} || cyclic.generators() == std::vector{back});
    Options proving;
    proving.certify = true;
    const Centralizer large(ICM_GL, Matrix("[0, -5, 0, 0; 1, 0, 0, 0; 0, 0, 0, -5; 0, 0, 1, 0]"), proving);
    EXPECT(!large.is_complete() && !large.index_bound() && !large.assumes_grh());
}

static void test_repeated_factors() {
    const MatrixClasses scalar("(x - 1)^2");
    EXPECT(printed(scalar) == "1 conjugacy class of semisimple matrices" && scalar.is_semisimple_only());
    EXPECT(scalar.minimal_polynomial() == (List{-1, 1}));
    EXPECT(printed(MatrixClasses(ICM_SL, "x^2 + 1")) == "2 conjugacy classes of matrices");
    const std::string polynomial = "(x^2 - x + 3)^2 (x^2 + x + 3)";
    EXPECT(MatrixClasses(polynomial).size() == 4 && MatrixClasses(ICM_GL, polynomial, "x, 3/x").size() == 2);

    const Order order("x^3 - 1");
    EXPECT(order.fields() == (std::vector<List>{{-1, 1}, {1, 1, 1}}) && ModuleClasses(order, 2).has_summands());
    const auto modules = ModuleClasses::with_ranks(order, {2, 1});
    const auto bases = modules.bases();
    EXPECT(!modules.has_summands() && modules.size() == 2 && std::distance(bases.begin(), bases.end()) == 2);
    EXPECT(bases[1].rows.rows() == 4 && bases[1].rows.columns() == 6);
    EXPECT_THROWS(Undecided, modules.begin());
}

static void test_labels() {
    const Monoid monoid(Order(EXAMPLE_7_1));
    const Labels labels = monoid.labels();
    EXPECT(labels.size() == 59 && labels.label_of(monoid[0]) == "512.1.1.1" && labels.label_at(0) == "1.1.1.1");
    const auto [label, multiplier] = labels.identify(monoid[20]);
    EXPECT(multiplier * monoid[20] == labels.ideal(label) && labels[labels.index_of(label)] == labels.ideal(label));
}

static void test_varieties() {
    const IsogenyClass surfaces("x^4 + 6x^2 + 25");
    EXPECT(printed(surfaces) == "2.5.a_g" && surfaces.weil_polynomial() == (List{25, 0, 6, 0, 1}));
    EXPECT(surfaces.q() == 5 && surfaces.dimension() == 2 && surfaces.is_ordinary() && surfaces.size() == 29);
    EXPECT(surfaces.order() == Order::from_lmfdb("2.5.a_g"));
    EXPECT(surfaces.assumes_grh() == surfaces.monoid().assumes_grh());
    const IsogenyClass other = surfaces.with_cm_type(surfaces.cm_types().back());
    EXPECT(other != surfaces && other[0] == surfaces[0] && surfaces.cm_type() == surfaces.cm_types().front());

    int self_dual = 0, polarizable = 0, pairs = 0;
    for (const Variety &variety : surfaces) {
        EXPECT(variety == surfaces.variety(variety.label()) && variety == surfaces.variety_of(variety.ideal()));
        EXPECT(variety.ideal() == surfaces.labels()[variety.index()]);
        self_dual += variety.dual() == variety;
        polarizable += !variety.polarizations().empty();
        for (const Polarization &pair : variety.polarizations()) {
            EXPECT(pair == surfaces.polarization_of(variety.ideal(), pair.element()) && pair.variety() == variety);
            ++pairs;
        }
    }
    const VarietyCounts counts = surfaces.counts();
    EXPECT(pairs == 12 && counts.polarizations() == Integer(12) && counts.classes() == 29);
    EXPECT(counts.self_dual() == Integer(self_dual) && counts.polarizable() == Integer(polarizable));

    const Polarization product = surfaces.polarization("1.1.1.1-1.1");
    EXPECT(printed(product) == "2.5.a_g-1.1.1.1-1.1" && product.automorphism_group() == (List{4, 4}));
    EXPECT(product.degree() == 1 && product != product.variety().polarizations(4).at(0));
    EXPECT(printed(product.variety().factors().at(1)) == "1.5.c-1.1.1.1");
    const auto rows = surfaces.breakdown();
    const auto &[maximal, top] = rows.back();
    EXPECT(counts.endomorphism_rings() == rows.size() && maximal == product.variety().endomorphism_ring());
    EXPECT(top.point_groups().at(0) == std::pair(product.variety().point_group(), Integer(1)));
    EXPECT(top.automorphism_orders() == (Matrix{{16, 1}}));

    // A factor has its part of the CM type, which matters only for its polarisations.
    const Variety factor = IsogenyClass("2.5.a_g")[0].factors().at(0);
    const Variety plain = IsogenyClass("1.5.ac").variety(factor.label());
    EXPECT(factor.isogeny_class() != plain.isogeny_class() && factor == plain);
    EXPECT(factor.polarizations() != plain.polarizations());

    const VarietyCounts supersingular = IsogenyClass("1.5.a").counts();
    EXPECT(supersingular.classes() == 2 && !supersingular.polarizations() && !supersingular.automorphism_orders());
}

static void test_varieties_without_ideals() {
    const IsogenyClass surfaces("2.4.a_e");
    EXPECT(surfaces.size() == 16 && surfaces.is_square_free() && !surfaces.has_ideals());
    EXPECT(surfaces.counts().a_numbers() == (Matrix{{1, 8}, {2, 8}}) && !surfaces.counts().self_dual());
    EXPECT(surfaces.breakdown().size() == 5 && surfaces.breakdown().back().second.classes() == 4);
    EXPECT(surfaces.counts_with_ring(surfaces.order()).classes() == 0);
    EXPECT_THROWS(Undecided, surfaces.begin());
    EXPECT_THROWS(Undecided, surfaces.monoid());
    EXPECT_THROWS(Undecided, surfaces.modules());
    EXPECT_THROWS(BadInput, IsogenyClass("2.4.a_c"));

    const IsogenyClass square("(x^2 - x + 4)^2");
    EXPECT(square.modules().size() == 2 && square.counts().classes() == 2 && square == IsogenyClass(square.label()));
    EXPECT_THROWS(Undecided, square.counts().point_groups());
    EXPECT(IsogenyClass("1.5.a")[0].a_number() == 1);
}

static void test_isogeny_classes() {
    const IsogenyClasses surfaces(2, 4);
    const IsogenyClassCounts counts = surfaces.counts();
    EXPECT(counts.classes == 91 && counts.ordinary == 44 && counts.simple == 46);
    EXPECT(std::distance(surfaces.begin(), surfaces.end()) == 91 && surfaces.from(91) == surfaces.end());
    EXPECT_THROWS(BadInput, surfaces.from(92));

    auto position = surfaces.begin();
    EXPECT(printed(*position++) == "2.4.ai_y" && position == surfaces.from(1));
    EXPECT(position->p_rank() == 1 && position->points() == 2 && position->weil_polynomial().at(3) == -7);
    EXPECT(position->slopes().rows == (Matrix{{0, 1, 1, 2}}) && position->slopes().denominator == 2);
    EXPECT(!position->is_ordinary() && !position->is_simple() && !position->is_square_free());

    IsogenyConditions only;
    only.simple = true;
    EXPECT(IsogenyClasses(2, 4, only).counts().classes == 46);
}

static void test_errors() {
    try {
        Order("2x^2 + 1");
        FAIL("a polynomial that is not monic was accepted");
    } catch (const Error &error) {
        EXPECT(error.status() == ICM_BAD_INPUT && strstr(error.what(), "monic"));
    }
    EXPECT_THROWS(BadInput, Order(std::string("x^2 + 1\0 0", 10)));
    EXPECT_THROWS(Undecided, IsogenyClass("1.5.a")[0].dual());
    EXPECT_THROWS(InternalError, check(ICM_INTERNAL_ERROR));
    EXPECT(version() == ICM_VERSION);
    require_version("0.0.10");
    EXPECT_THROWS(VersionError, require_version("1000.0.0"));
}

// No number wraps round to a small one that would be accepted.
static void test_large_numbers() {
    EXPECT_THROWS(VersionError, require_version("4294967296.0.0"));
    EXPECT_THROWS(VersionError, require_version("18446744073709551616.0.0"));
    const IsogenyClass curves("1.5.b");
    EXPECT(curves.with_cm_type(curves.cm_type()) == curves);
    EXPECT_THROWS(BadInput, curves.with_cm_type({curves.cm_type()[0].to_int64() + 256}));
    const Order order("x^2 + 5");
    EXPECT_THROWS(BadInput, ModuleClasses::with_ranks(order, {Integer("18446744073709551617")}));

    // C++ turns a negative argument into a huge size_t before the wrapper sees it.
    const auto minus_one = static_cast<std::size_t>(-1);
    EXPECT_THROWS(Error, ModuleClasses(order, minus_one));
    EXPECT_THROWS(Error, curves[0].point_group(minus_one));
    EXPECT_THROWS(Error, curves.counts(1, minus_one));
    EXPECT_THROWS(BadInput, Matrix{{1}}(minus_one, 0));
}

static void test_options() {
    const Order small("x^2 + 5"), endless("x^2 - (10^49 + 9)(10^50 + 151)");
    Options proving, brief, negative, cramped, cancellable, watched;
    proving.certify = true;
    proving.threads = 1;
    EXPECT(Monoid(Order("x^3 - 1001")).assumes_grh() && !Monoid(Order("x^3 - 1001"), proving).assumes_grh());
    brief.time_limit = 20ms;
    EXPECT_THROWS(LimitReached, Monoid(endless, brief));
    negative.time_limit = -1s;
    EXPECT_THROWS(BadInput, Monoid(small, negative));
    cramped.memory_limit = 1;
    EXPECT_THROWS(LimitReached, Monoid(endless, cramped));

    const CancelToken token;
    cancellable.cancel_token = token;
    const Monoid monoid(small);
    auto position = monoid.members(cancellable).begin();
    token.cancel();
    EXPECT_THROWS(Cancelled, ++position);
    token.reset();
    EXPECT(*position++ == monoid[0] && *position == monoid[1] && ++position == monoid.end());

    watched.progress = [](std::string_view stage, std::uint64_t) { return stage != "maximal order"; };
    EXPECT_THROWS(Cancelled, Monoid(endless, watched));
    struct Impatience {};
    watched.progress = [](auto, auto) -> bool { throw Impatience(); };
    EXPECT_THROWS(Impatience, Monoid(endless, watched));
    EXPECT(Monoid(small).size() == 2);
}

int main() {
    test_numbers();
    test_orders();
    test_ideals();
    test_example_7_1();
    test_example_7_2();
    test_units();
    test_conjugacy();
    test_conjugacy_at_primes();
    test_classification();
    test_general_conjugacy();
    test_repeated_factors();
    test_labels();
    test_varieties();
    test_varieties_without_ideals();
    test_isogeny_classes();
    test_errors();
    test_large_numbers();
    test_options();
}
