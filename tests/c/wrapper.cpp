// The C++ wrapper: each member at least once, on values that the paper or a hand calculation gives.
#include <algorithm>
#include <set>
#include <sstream>

#include <icm.hpp>

#include "support.h"

#define EXPECT_THROWS(Exception, ...) \
    try { \
        (void)(__VA_ARGS__); \
        FAIL("expected %s from %s", #Exception, #__VA_ARGS__); \
    } catch (const Exception &) { \
    }

using namespace icm;
using namespace std::chrono_literals;
using List = std::vector<Integer>;

template <class T> static std::string printed(const T &value) {
    std::ostringstream out;
    out << value;
    return out.str();
}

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

    const Isomorphism yes(two, three), no(two, unit);
    EXPECT(yes && !yes.assumes_grh() && yes.element() * two == three);
    EXPECT(!no && no.reason().kind == ICM_DIFFERENT_PICARD_CLASSES && !no.reason().prime);
}

static void test_example_7_1() {
    // The order is a temporary, which the monoid keeps alive.
    const Monoid monoid(Order(EXAMPLE_7_1));
    EXPECT(monoid.size() == 59 && monoid.assumes_grh() && monoid.order().index() == 512);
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
    EXPECT(units.index() == 2 && units.torsion_invariants() == List{2} && units.assumes_grh());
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
    EXPECT(matrices.size() == 2 && matrices.assumes_grh() && is_conjugate(matrices[matrices.index_of(b)], a));
    const ModuleClasses modules(Order("x^2 + 5"), 3);
    EXPECT(modules.size() == 2 && modules.assumes_grh() && modules[1].summands().size() == 3);
}

static void test_errors() {
    try {
        Order("2x^2 + 1");
        FAIL("a polynomial that is not monic was accepted");
    } catch (const Error &error) {
        EXPECT(error.status() == ICM_BAD_INPUT && strstr(error.what(), "monic"));
    }
    EXPECT_THROWS(BadInput, Order(std::string("x^2 + 1\0 0", 10)));
    EXPECT_THROWS(Undecided, ModuleClasses(Order(EXAMPLE_7_1), 2));
    EXPECT_THROWS(InternalError, check(ICM_INTERNAL_ERROR));
    EXPECT(version() == ICM_VERSION);
    require_version("0.0.10");
    EXPECT_THROWS(VersionError, require_version("1000.0.0"));
}

static void test_options() {
    const Order small("x^2 + 5"), endless("x^2 - (10^49 + 9)(10^50 + 151)");
    Options proving, brief, negative, cramped, cancellable, watched;
    proving.certify = true;
    proving.threads = 1;
    EXPECT(!Monoid(small, proving).assumes_grh());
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
    test_errors();
    test_options();
}
