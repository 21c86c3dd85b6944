gap> START_TEST("varieties.tst");
gap> t := Indeterminate(Rationals, "t");;  C := IsogenyClass(t^4 + 6*t^2 + 25);;
gap> [C = IsogenyClass("2.5.a_g"), WeilPolynomial(C), FieldSizeOfIsogenyClass(C), Dimension(C)];
[ true, t^4+6*t^2+25, 5, 2 ]
gap> [IsOrdinaryIsogenyClass(C), Size(IdealClassMonoid(C)), AssumesGRH(IsogenyClass("2.5.a_g" : certify))];
[ true, 29, false ]
gap> UnderlyingOrder(C) = OrderByLMFDBLabel("2.5.a_g");
true

# The counts agree with the list
gap> agree := function(counts, varieties, degree, extension)
>   local pairs;
>   pairs := Concatenation(List(varieties, A -> PolarizationsOfVariety(A, degree)));
>   return counts.classes = Length(varieties) and counts.polarizations = Length(pairs)
>     and counts.endomorphismRings = Length(Set(List(varieties, EndomorphismRingOfVariety)))
>     and Set(counts.pointGroups) = Collected(List(varieties, A -> PointGroupOfVariety(A, extension)))
>     and counts.selfDual = Number(varieties, A -> DualVariety(A) = A)
>     and counts.polarizable = Length(Set(pairs, AbelianVariety))
>     and counts.automorphismOrders = Collected(List(pairs, P -> Product(AutomorphismGroupInvariants(P))))
>     and ForAll(pairs, P -> DegreeOfPolarization(P) = degree);
> end;;
gap> [agree(VarietyCounts(C), C, 1, 1), agree(VarietyCounts(C, 4, 2), C, 4, 2)];
[ true, true ]
gap> ForAll(BreakdownByEndomorphismRings(C, 4, 2),
>   counts -> agree(counts, Filtered(C, A -> EndomorphismRingOfVariety(A) = counts.ring), 4, 2));
true

# Labels in both directions
gap> labels := IdealClassLabels(C);;
gap> List(labels, label -> Position(C, AbelianVariety(C, label))) = [1 .. 29];
true
gap> ForAll(C, A -> A in C and A = AbelianVariety(C, (t + 2) * IdealOfVariety(A)));
true
gap> [AbelianVariety(LMFDBLabel(C[29])) = C[29], Set(Reversed(List(C, IdFunc))) = C];
[ true, true ]
gap> ForAll(C, A -> ForAll(PolarizationsOfVariety(A), P -> P = Polarization(LMFDBLabel(P))
>   and P = Polarization(C, 2 * IdealOfVariety(A), ElementOfPolarization(P) / 4)));
true

# Factors and CM types
gap> List(FactorsOfVariety(C[1]), A -> WeilPolynomial(IsogenyClass(A)));
[ t^2-2*t+5, t^2+2*t+5 ]
gap> factor := FactorsOfVariety(C[1])[1];;  plain := AbelianVariety(LMFDBLabel(factor));;
gap> [CMType(IsogenyClass(factor)), CMType(IsogenyClass(plain)), factor = plain, factor in IsogenyClass(plain)];
[ [ -1 ], [ 1 ], true, true ]
gap> PolarizationsOfVariety(factor) = PolarizationsOfVariety(plain);
false
gap> other := IsogenyClass(C, Last(CMTypes(C)));;
gap> [CMType(other) = Last(CMTypes(C)), other = C, other[1] in C, VarietyCounts(other) = VarietyCounts(C)];
[ true, false, false, true ]

# A class that is not ordinary
gap> counts := VarietyCounts("1.5.a");;  [counts.pointGroups, counts.selfDual, counts.automorphismOrders];
[ [ [ [ 6 ], 2 ] ], fail, fail ]
gap> DualVariety(IsogenyClass("1.5.a")[1]);
Error, icm: undecided: duals are known only for ordinary classes, and 1.5.a is not ordinary

# Bad input
gap> AbelianVariety("1.1.1.1");
Error, icm: bad input: expected a label that starts with that of its isogeny class, as in 2.5.a_g-1.1.1.1
gap> AbelianVariety(C, "1.5.a-1.1.1.1");
Error, icm: bad input: the label belongs to another isogeny class than 2.5.a_g
gap> PointGroupOfVariety(C[1], -1);
Error, icm: bad input: expected a small non-negative integer for the extension

# Varieties without ideals
gap> C := IsogenyClass("2.4.a_e");
<isogeny class 2.4.a_e of size 16>
gap> [IsSquareFreeIsogenyClass(C), IsIsogenyClassOfIdeals(C), VarietyCounts(C).aNumbers, VarietyCounts(C).selfDual];
[ true, false, [ [ 1, 8 ], [ 2, 8 ] ], fail ]
gap> rows := BreakdownByEndomorphismRings(C);;
gap> [Sum(rows, row -> row.classes), List(rows, row -> row.ring) = EndomorphismRingsOfIsogenyClass(C)];
[ 16, true ]
gap> IdealClassMonoid(C);
Error, icm: undecided: 2.4.a_e is neither ordinary nor over a prime field, so its varieties are not ideal classes. They can only be counted; their ideals, labels, duals and polarisations are not known
gap> square := IsogenyClass("(x^2 - x + 4)^2");;
gap> [square = IsogenyClass("2.4.ac_j"), Degree(WeilPolynomial(square)), VarietyCounts(square).aNumbers];
[ true, 4, fail ]
gap> List(ModulesOfIsogenyClass(square), Length);
[ 2, 2 ]
gap> ANumberOfVariety(AbelianVariety("1.5.a-1.1.1.1"));
1

# The isogeny classes of a dimension
gap> listed := IsogenyClasses(2, 4);;
gap> [Length(listed), listed[2].label, listed[2].pRank, listed[2].slopes, listed[2].points];
[ 91, "2.4.ah_u", 1, [ 0, 1/2, 1/2, 1 ], 2 ]
gap> IsogenyClasses(2, 4, rec(start := 80)) = listed{[80 .. 91]};
true
gap> IsogenyClasses(2, 4, rec(simple := true, squareFree := true)) = Filtered(listed, c -> c.isSimple and c.isSquareFree);
true
gap> IsogenyClassCounts(2, 4, rec(ordinary := true)).classes = Number(listed, c -> c.isOrdinary);
true
gap> iterator := IteratorOfIsogenyClasses(12, 5);; NextIterator(iterator);;
gap> copy := ShallowCopy(iterator);; NextIterator(copy) = NextIterator(iterator);
true
gap> IsogenyClassCounts(2, 4, rec(start := 2));
Error, icm: bad input: expected a record with some of ordinary, simple, squareFree
gap> STOP_TEST("varieties.tst");
