// The C++ wrapper's elements, primes, maps and groups, on values from a hand calculation.
#include <algorithm>
#include <set>
#include <unordered_set>

#include "wrapper.hpp"

static void test_elements(const Order &order) {
    const Element a(order, "x + 2");
    EXPECT(2 * a - a == a && 1 - a == -(a - 1) && (24 / a) * a == 24 && (a + a) / 2 == a && a + 1 != a && a != 2);
    EXPECT(a.power(-2) * a.power(3) == a && a / a == 1 && !a.is_zero_divisor() && !is_unit(order, a));
    EXPECT(a.norm() == Fraction(24, 1) && (a / 8).trace() == Fraction(1, 2));
    EXPECT(a.characteristic_polynomial().rows == (Matrix{{24, -4, 1}}) && (a - a).minimal_polynomial().rows.columns() == 2);
    const Coordinates images = Element(order, 3).embeddings(53);
    EXPECT(images.rows == (Matrix{{3, 0}, {3, 0}}) && images.denominator == 1 && order.real_place_count() == 0);
    EXPECT(Element(order, a.coordinates()) == a && 0 == Element(order, 0) && 1 != a);
    EXPECT((std::unordered_set<Element>{a, a * 1, -a}.size() == 2));
    EXPECT_THROWS(BadInput, a / 0);
}

static void test_ideals(const Order &order) {
    const Order maximal = order.maximal_order();
    const OrderIdeal prime(order, "2, x"), three(order, "3, x + 1"), whole(order, order.as_ideal());
    const Element two(order, "2");
    EXPECT(!prime.is_invertible() && prime.norm() == Fraction(2, 1) && prime * prime == two * prime);
    EXPECT(prime + three == whole && prime.intersection(three) == prime * three && prime.power(0) == whole);
    EXPECT(whole.colon(three) == three.inverse() && !(prime / two).is_integral() && prime.order() * maximal == maximal);
    EXPECT(prime.extension(maximal).contraction(order) == prime && prime.generators().size() == 2);
    // The four invertible classes come first.
    EXPECT(printed(prime) == "2, x" && Monoid(order).class_of(prime) == 4);
    EXPECT_THROWS(BadInput, prime.inverse());

    const auto [coprime, multiplier] = three.coprime_representative(three);
    EXPECT(coprime == multiplier * three && coprime + three == whole);
    EXPECT(chinese_remainder({two / 2, two}, {prime, three}) == 5);

    const Ideals ideals = ideals_of_norm(order, 4);
    EXPECT(ideals.size() == 3 && ideals.invertible_count() == 2 && ideals[2].norm() == Fraction(4, 1));
    EXPECT(ideals_up_to(order, 4).size() == 7 && ideals_between(whole, two * whole).size() == 3);
}

static void test_primes(const Order &order) {
    const Prime singular = primes_above(order, 2).at(0), inert = as_prime(OrderIdeal(order, "11")).value();
    EXPECT(!singular.is_invertible() && singular.cohen_macaulay_type() == 1 && printed(singular) == "2, x");
    EXPECT(primes_above(order.maximal_order(), 2).at(0).contraction(order) == singular && singular != inert);
    EXPECT(inert.characteristic() == 11 && inert.residue_degree() == 2 && inert.norm() == 121);
    EXPECT(inert.residue_polynomial() == (List{9, 0, 1}) && inert.residue(Element(order, "x/2")) == (List{0, 6}));
    EXPECT(inert.lift({3, 0}) == 3 && inert.valuation(Element(order, "121")) == 2);
    EXPECT(inert.valuation(inert.ideal().inverse()) == -1);

    const OrderIdeal six(order, "6");
    const auto components = primary_decomposition(six);
    EXPECT(components.size() == 3 && components[0].first == singular && components[0].second == OrderIdeal(order, "2"));
    EXPECT(primes_above(six).size() == 3 && !as_prime(six) && factorization(OrderIdeal(order, "5")).at(0).second == 2);
    EXPECT_THROWS(BadInput, factorization(six));
}

static void test_maps(const Order &order) {
    const Homomorphism bar = complex_conjugation(order);
    const OrderIdeal three(order, "3, x + 1");
    EXPECT(bar.matrix().rows == automorphism(order, Element(order, "-x")).matrix().rows && bar(order) == order);
    EXPECT(bar(three) * three == OrderIdeal(order, "3") && bar(three.as_ideal()) == bar(three).as_ideal());
    const Monoid monoid(order);
    EXPECT(monoid.image(monoid.class_of(three), bar) == monoid.class_of(bar(three)));

    const Order split("x^2 - 1");
    EXPECT(projection(split, {1})(idempotents(split).at(1)) == 1 && Element(split, "x").components().at(1) == -1);
}

static void test_groups() {
    const Order order("x^2 - 12");
    const OrderIdeal five(order, "5");
    EXPECT(quotient(order.as_ideal(), five).invariants() == (List{5, 5}));
    const ResidueGroup residues = quotient_units(five);
    EXPECT(residues.size() == 24 && residues.logarithm(residues.generators().at(0) * residues.element({4})) == List{5});

    const RayClassGroup rays = ray_class_group(five, {0, 1});
    EXPECT(rays.invariants() == (List{2, 8}) && !rays.assumes_grh() && narrow_class_group(order).size() == 2);
    EXPECT(rays.logarithm(rays.generators().at(0) * rays.ideal({0, 3})) == (List{1, 3}));

    const UnitGroup units = totally_positive_units(order);
    EXPECT(units.logarithm(units.element({-3}).expand()) == List{-3});
    EXPECT(units.regulator(53) == totally_real_positive_units(order).regulator(53));
}

// Text and coordinates speak of x, although the library computes with 6x.
static void test_polynomial_that_is_not_monic() {
    const Order order("(2x - 1)(3x^2 + 1)", "6x, 6x^2 + 3x");
    const Element x(order, "x");
    EXPECT(order.polynomial() == (List{-1, 2, -3, 6}) && order.fields() == (std::vector<List>{{-1, 2}, {1, 0, 3}}));
    EXPECT(printed(x * x) == "x^2");
    EXPECT(x.coordinates().rows == Matrix("[[0, 1, 0]]") && x.coordinates().denominator == 1);
    EXPECT(Element(order, Coordinates{Matrix("[[1, 0, 3]]"), 5}) == (3 * x * x + 1) / 5);

    const Ideal ideal(order, Coordinates{Matrix("[[0, 1, 0]]"), 1});
    EXPECT(ideal == x * order.as_ideal() && Ideal::from_basis(order, ideal.basis()) == ideal);
    EXPECT(Ideal(order, ideal.generators(order)) == ideal);
    const Order standard = Order::scaled({"6x^3 - 3x^2 + 2x - 1"});
    EXPECT(standard.as_ideal().basis().rows == Matrix("[1, 0, 0; 0, 6, 0; 0, 0, 36]"));

    const Homomorphism map = projection(order, {1});
    EXPECT(map(x) == Element(Order("3x^2 + 1", "3x"), "x"));
    EXPECT(map.matrix().rows == Matrix("[3, 0; 0, 3; -1, 0]") && map.matrix().denominator == 3);
    EXPECT(x.components().at(0) * 2 == 1 && Monoid(Order("2x^2 + x + 3", "2x")).size() == 3);

    EXPECT_THROWS(BadInput, Order("2x^2 + 1", "x"));
    EXPECT_THROWS(BadInput, ideal.to_matrix());
    // The library computes in one ring for both, but x is not the same element.
    EXPECT_THROWS(BadInput, Element(Order("2x^2 + 1", "2x"), "x") == Element(Order("x^2 + 2"), "x"));
}

// The values are distinct. Each comes twice, from separate handles.
template <class T> static void expect_keys(const std::vector<T> &values, const std::vector<T> &copies) {
    std::set<T> ordered(values.begin(), values.end());
    std::unordered_set<T> hashed(values.begin(), values.end());
    ordered.insert(copies.begin(), copies.end());
    hashed.insert(copies.begin(), copies.end());
    EXPECT(values.size() > 1 && ordered.size() == values.size() && hashed.size() == values.size());
    const T &least = *ordered.begin();
    const T &greatest = *ordered.rbegin();
    EXPECT(least < greatest && least <= greatest && greatest > least && least >= least && !(least < least));
}

template <class Make> static void expect_keys(Make make) { expect_keys(make(), make()); }

template <class Range> static auto listed(const Range &range) { return std::vector(range.begin(), range.end()); }

static void test_containers(const Order &order) {
    const List increasing{Integer("-100000000000000000000"), -10, -9, -1, 0, 2, 9, 10,
                          Integer("100000000000000000000")};
    EXPECT(std::is_sorted(increasing.begin(), increasing.end()) && 9 < increasing[7] && increasing[1] < -9);
    expect_keys(increasing, increasing);
    expect_keys([] { return listed(MatrixClasses("x^2 + 20")); });
    expect_keys([&] { return std::vector{Element(order, "x"), Element(order, "x/2"), Element(order, 1)}; });
    expect_keys([&] { return listed(Monoid(order)); });
    expect_keys([&] { return listed(Overorders(order)); });
    expect_keys([&] { return listed(ideals_up_to(order, 9)); });
    expect_keys([&] { return primes_above(order, 3); });
    const IsogenyClass varieties("2.5.a_g");
    expect_keys([&] { return listed(varieties); });
    expect_keys([&] { return std::vector{varieties, varieties.with_cm_type(varieties.cm_types().back())}; });
    expect_keys([&] { return varieties.variety("1.1.1.1").polarizations(4); });
    EXPECT_THROWS(BadInput, order < Order("x^2 + 1"));
}

int main() {
    const Order order("x^2 + 20");
    test_elements(order);
    test_ideals(order);
    test_primes(order);
    test_maps(order);
    test_groups();
    test_polynomial_that_is_not_monic();
    test_containers(order);
}
