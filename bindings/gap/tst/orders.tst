gap> START_TEST("orders.tst");
gap> x := Indeterminate(Rationals, "x");;  t := Indeterminate(Rationals, "t");;

# Polynomials in every form
gap> R := OrderByPolynomial(x^3 + 31*x^2 + 43*x + 77);;
gap> List([[77, 43, 31, 1], "T^3 + 31T^2 + 43T + 77", t^3 + 31*t^2 + 43*t + 77], f -> OrderByPolynomial(f) = R);
[ true, true, true ]
gap> MaximalOverorder(OrderByPolynomial(t^2 + 3));
<order with basis 1, 1/2*t+1/2>
gap> DefiningPolynomial(OrderByPolynomial(x^3 - x));
x^3-x

# Integers on both sides of 2^60, and of the other word sizes
gap> sizes := Flat(List([2^60, 2^63, 2^64, 2^128, 10^100], n -> [n - 1, n, n + 1, 1 - n, -n, -n - 1]));;
gap> ForAll(sizes, c -> DefiningPolynomial(OrderByPolynomial(x^2 + x + c)) = x^2 + x + c);
true
gap> ForAll(sizes, c -> Discriminant(OrderByPolynomial([c, 1, 1])) = 1 - 4 * c);
true
gap> Z1 := OrderByPolynomial(x);;
gap> ForAll(sizes, c -> Index(Z1, FractionalIdealByBasis(Z1, [[c]])) = AbsInt(c));
true
gap> List([2^60 - 1, 2^60], c -> IsSmallIntRep(Index(Z1, c * Z1)));
[ true, false ]

# The other constructors
gap> weil := OrderByLMFDBLabel("3.25.h_r_abx");;  f := DefiningPolynomial(weil);
x^6+7*x^5+17*x^4-49*x^3+425*x^2+4375*x+15625
gap> [OrderByPolynomial(f, [x, 25 / x]), OrderByPolynomial(f, "x, 25/x")] = [weil, weil];
true
gap> OrderByElements(weil, [x]) = OrderByPolynomial(f);
true
gap> Size(IdealClassMonoid(OrderByFields([x^2 + 5, "x^2 + 5"])));
4
gap> table := OrderByTable([[[1, 0], [0, 1]], [[0, 1], [-5, 0]]]);;
gap> HermiteBasis(ScaledIdeal(FractionalIdeal(table, [[2, 0], [1, 1]]), [1/2, 0]));
[ [ 1, 0 ], [ 1/2, 1/2 ] ]
gap> ring := OrderByMatrices([[[0, -3], [1, 0]], "[2, 0; 0, 2]"]);;
gap> [Discriminant(ring.order), List(ring.basis, DimensionsMat)];
[ -12, [ [ 2, 2 ], [ 2, 2 ] ] ]

# Invariants
gap> O := MaximalOverorder(R);;
gap> [Dimension(R), Index(O, R), Index(R, O), CohenMacaulayTypeOfOrder(R)];
[ 3, 512, 1/512, 1 ]
gap> [IsGorensteinOrder(R), IsBassOrder(R), IsBassOrder(O), Conductor(R) = ColonIdeal(R, O)];
[ true, false, true, true ]
gap> [IsInvertibleIdeal(Conductor(R), R), IsInvertibleIdeal(Conductor(R), O)];
[ false, true ]

# Ideals
gap> R := OrderByPolynomial(x^2 + 5);;
gap> I := FractionalIdeal(R, "2, x + 1");;  J := FractionalIdeal(R, [3, x + 1]);;
gap> [I + J = R, Intersection(I, J) = I * J, I * J = (x + 1) * R, TraceDualIdeal(R) = R * (1 / (2 * x))];
[ true, true, true, true ]
gap> [IsSubset(R, I), IsSubset(I, R), [1, 1] in I, 1 in I, 0 * x in I, MultiplicatorRing(I) = R];
[ true, false, true, false, true, true ]
gap> (x + 1) * (R * (1 / (x + 1))) = R;
true
gap> MatrixOfIdeal(I);
[ [ -1, 2 ], [ -3, 1 ] ]
gap> IsIsomorphicIdeal(FractionalIdealByMatrix(MatrixOfIdeal(I)), J);
true
gap> Set(RecNames(IsomorphismOfIdeals(I, R)));
[ "assumesGRH", "isomorphic", "reason" ]
gap> [Length(Set([R, I, I + J])), R = OrderByPolynomial(x^2 + 1)];
[ 2, false ]
gap> Print(I, "\n");
<ideal with basis 2, x+1>

# Powers, quotients, norms and generators
gap> R := OrderByPolynomial(x^2 + 14);;  I := FractionalIdeal(R, [3, x + 1]);;
gap> [I^3 = I * I * I, I^0 = R, I^-2 * I^2 = R, I * Inverse(I) = R, I / I = R];
[ true, true, true, true, true ]
gap> [6 * (I / 6) = I, (x * I) / x = I, 3 / I = 3 * I^-1, R / 2 = 1/2 * R];
[ true, true, true, true ]
gap> R := OrderByPolynomial(x^3 + 31*x^2 + 43*x + 77);;
gap> ideals := List(AsList(WeakClassMonoid(R)), class -> Representative(class) / 7);;
gap> Number(ideals, I -> Inverse(I) <> fail);
15
gap> First(ideals, I -> not IsInvertibleIdeal(I)) ^ -1;
Error, icm: bad input: the ideal is not invertible in its multiplicator ring
gap> ForAll(ideals, I -> FractionalIdeal(R, GeneratorsOfFractionalIdeal(I, R)) = I
>   and Norm(I, R) = Norm(I) / Index(MultiplicatorRing(I), R)
>   and IsSubset(R, IntegralRepresentative(I, R)) and not IsSubset(R, IntegralRepresentative(I, R) / 2));
true

# Units
gap> units := UnitGroupOfOrder(x^2 - 8 : certify);;
gap> [units.torsionGenerators, units.assumesGRH, units.fundamentalUnits[1] in [x + 3, x - 3, 3 - x, -3 - x]];
[ [ -1 ], false, true ]
gap> A := [[0, 1], [8, 0]];;  powers := UnitGroupOfOrder(x^2 - 8 : factored).fundamentalUnits[1];;
gap> Product(powers, power -> Value(power[1], A) ^ power[2]) = Value(units.fundamentalUnits[1], A);
true
gap> units := UnitGroupOfOrder(OrderByFields([x^2 + 1, x - 1]));;  [units.torsionInvariants, units.rank];
[ [ 2, 4 ], 0 ]

# Bad input
gap> R := OrderByPolynomial(x^2 + 5);;  I := FractionalIdeal(R, "2, x + 1");;
gap> OrderByPolynomial(x^2);
Error, icm: bad input: the polynomial is not square-free: it has the repeated factor x
gap> OrderByPolynomial(x * t + 1);
Error, icm: bad input: expected a univariate polynomial
gap> OrderByPolynomial(Indeterminate(GF(5))^2 + 2);
Error, icm: bad input: expected rational coefficients
gap> OrderByPolynomial("x^2 + 1\000 + x");
Error, icm: bad input: expected a string without NUL
gap> I * OrderByPolynomial(x^2 + 1);
Error, icm: bad input: the arguments lie in different algebras, Q[x]/(x^2 + 5) and Q[x]/(x^2 + 1)
gap> FractionalIdeal(R, []);
Error, icm: bad input: the text holds no generators

# A polynomial that is not monic, with generators
gap> x := Indeterminate(Rationals, "x" : old);;  R := OrderByPolynomial(2*x^2 + x + 3, [2*x]);;
gap> [R = OrderByPolynomial([3, 1, 2], "2x"), HermiteBasis(R), DefiningPolynomial(R), Size(IdealClassMonoid(R))];
[ true, [ 1, 2*x ], 2*x^2+x+3, 3 ]
gap> [x in R, CoordinatesOfElement(EtaleElement(R, x)), Norm(EtaleElement(R, x))];
[ false, [ 0, 1 ], 3/2 ]
gap> OrderByPolynomial(2*x^2 + x + 3);
Error, icm: bad input: the polynomial is not monic, so x is not integral; give generators that are, such as 2x
gap> STOP_TEST("orders.tst");
