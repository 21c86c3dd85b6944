gap> START_TEST("arithmetic.tst");
gap> x := Indeterminate(Rationals, "x");;  R := OrderByPolynomial(x^2 + 20);;  O := MaximalOverorder(R);;

# Elements mix with numbers and polynomials
gap> a := EtaleElement(R, x + 2);;
gap> [2 * a - a = a, 1 - a = -x - 1, (24 / a) * a = 24, x^2 * a = a * -20, a^-2 * a^3 = a, IsOne(a * Inverse(a))];
[ true, true, true, true, true, true ]
gap> [Norm(a), Trace(a), CoordinatesOfElement(a), CharacteristicPolynomial(a), Inverse(Zero(a)), IsUnit(R, -1)];
[ 24, 4, [ 2, 1 ], x^2-4*x+24, fail, true ]
gap> [a in R, a * R = OrderIdeal(R, a), OrderByElements(R, [a / 2]) = O, Length(Set([a, a + 0, -a]))];
[ true, true, true, 2 ]
gap> foreign := EtaleElement(OrderByPolynomial(x^2 + 5), x);;  a = foreign;
false
gap> FractionalIdeal(R, [foreign]);
Error, icm: bad input: the arguments lie in different algebras, Q[x]/(x^2 + 20) and Q[x]/(x^2 + 5)
gap> a / 0;
Error, icm: bad input: the divisor is a zero divisor

# A plain ideal warns exactly where its multiplicator ring changes the answer
gap> P := FractionalIdeal(R, [2, x]);;  Q := FractionalIdeal(R, [3, x + 1]);;
gap> IsInvertibleIdeal(P);
#I  icm: being invertible refers to the multiplicator ring; OrderIdeal(R, I) answers for R
true
gap> Norm(P * P);
#I  icm: the norm refers to the multiplicator ring; OrderIdeal(R, I) answers for R
16
gap> Inverse(3 * P);;
#I  icm: this power refers to the multiplicator ring; OrderIdeal(R, I) answers for R
gap> [IsInvertibleIdeal(Q), Norm(Q ^ -1), IsInvertibleIdeal(P, R), IsInvertibleIdeal(P * O)];
[ true, 1/3, false, true ]

# An ideal of an order answers for that order
gap> P := OrderIdeal(R, P);;
gap> [IsInvertibleIdeal(P), Norm(P), Inverse(P), IsPrime(P), P ^ 0 = R, OrderIdeal(R, GeneratorsOfFractionalIdeal(P)) = P];
[ false, 2, fail, true, true, true ]
gap> ForAll([P * P, Q * P, P + R, R * P, 2 * P, P / a, TraceDualIdeal(P), ColonIdeal(R, P)], IsOrderIdeal);
true
gap> R / P;
Error, icm: bad input: the ideal is not invertible in its order
gap> P * Extension(P, O);
Error, icm: bad input: the ideals belong to different orders; take an extension or a contraction of one
gap> Length(Overorders(OrderByPolynomial(x^2 + 1, "4x") * OrderByPolynomial(x^2 + 1, "6x")));
2

# Primes, also beyond the finite fields that GAP has tables for
gap> I := OrderIdeal(R, 42);;
gap> [Product(PrimaryDecomposition(I), pair -> pair[2]) = I, Product(Factorization(I / 50), pair -> pair[1] ^ pair[2]) = I / 50];
[ true, true ]
gap> above := PrimesAbove(O, 2)[1];;  below := Contraction(above, R);;
gap> [below = P, Characteristic(below), CohenMacaulayTypeOfOrder(below), Valuation(above, above ^ 3), Valuation(above, a)];
[ true, 2, 1, 3, 3 ]
gap> ForAll(Concatenation(List([2, 11, 2^61 - 1, 2^89 - 1], p -> PrimesAbove(R, p))),
>      P -> Residue(P, a) ^ 2 = Residue(P, a ^ 2) and Lift(P, Residue(P, a)) - a in P);
true
gap> Lift(OrderIdeal(R, 11), Residue(OrderIdeal(R, 11), x));
x
gap> found := CoprimeRepresentative(OrderIdeal(R, Q), 6 * R);;  [found.ideal = found.multiplier * Q, found.ideal + 6 * R = R];
[ true, true ]
gap> PrimesAbove(R, 6);
Error, icm: bad input: 6 is not a prime number
gap> ResidueDegree(I);
Error, icm: bad input: expected a prime of the order
gap> QuotientUnits(I / 5);
Error, icm: bad input: the ideal is not integral: it does not lie in its order

# Each logarithm inverts its exponential
gap> S := OrderByPolynomial(x^2 - 40);;  m := OrderIdeal(S, 12);;
gap> ForAll([Quotient(S, m), QuotientUnits(m), RayClassGroup(m, [1, 2]), NarrowClassGroup(S)],
>      G -> Logarithm(G, Exponential(G, CyclicInvariants(G) - 1)) = CyclicInvariants(G) - 1
>           and List(GeneratorsOfGroup(G), g -> Logarithm(G, g)) = IdentityMat(Length(CyclicInvariants(G))));
true
gap> units := TotallyPositiveUnits(S);;  [Logarithm(units, Exponential(units, [-3])), units.torsionInvariants];
[ [ -3 ], [  ] ]
gap> TotallyRealPositiveUnits(x^4 + 1).rank;
1

# Maps
gap> S := OrderByLMFDBLabel("2.5.a_g");;  bar := ComplexConjugation(S);;  P := PrimesAbove(S, 5)[1];;
gap> [bar = Automorphism(S, 5 / x), bar = Automorphism(S, x), S ^ bar = S, P ^ bar = P, (P ^ bar) ^ bar = P];
[ true, false, true, false, true ]
gap> M := IdealClassMonoid(S);;  IdealClass(M, P) ^ bar = IdealClass(M, P ^ bar);
true
gap> second := Projection(S, [2]);;
gap> [List(Idempotents(S), e -> e ^ second), ComponentsOfElement(EtaleElement(S, x))[2] = x ^ second, Dimension(S ^ second)];
[ [ 0, 1 ], true, 2 ]

# Sets of ideals
gap> list := IdealsUpTo(R, 30);;
gap> [List(list, IdFunc) = Concatenation(List([1 .. 30], n -> List(IdealsOfNorm(R, n), IdFunc))),
>     InvertibleCount(list) = Number(list, IsInvertibleIdeal)];
[ true, true ]
gap> [IdealsOfNorm(R, 11), IdealsBetween(OrderIdeal(R, 1), 4 * R)];
[ <list of 0 ideals>, <list of 7 ideals> ]
gap> STOP_TEST("arithmetic.tst");
