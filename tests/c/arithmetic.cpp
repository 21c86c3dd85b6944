// The C++ wrapper's elements, primes, maps and groups, on values from a hand calculation.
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

int main() {
    const Order order("x^2 + 20");
    test_elements(order);
    test_ideals(order);
    test_primes(order);
    test_maps(order);
    test_groups();
}
