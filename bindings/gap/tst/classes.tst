gap> START_TEST("classes.tst");
gap> x := Indeterminate(Rationals, "x");;
gap> counts := f -> [Length(Overorders(f)), Size(WeakClassMonoid(f)), Size(IdealClassMonoid(f))];;

# Examples 7.1 and 7.2 of the paper
gap> f := x^3 + 31*x^2 + 43*x + 77;;  counts(f);
[ 15, 23, 59 ]
gap> g := x^3 - 1000*x^2 - 1000*x - 1000;;  counts(g);
[ 16, 25, 69116 ]
gap> M := IdealClassMonoid(g);;  count := 0;;
gap> for class in M do count := count + 1; od;  count;
69116
gap> rows := BreakdownByOverorders(M);;
gap> [Sum(rows, row -> row.weakClasses), Sum(rows, row -> row.classes), rows[1].picard, rows[1].index];
[ 25, 69116, [ 2, 8880 ], 1000 ]
gap> List(rows, row -> MultiplicatorRing(Representative(Enumerator(M)[row.first]))) = Overorders(M);
true
gap> List(rows, row -> row.overorder) = Overorders(M);
true

# Identification and products, in each kind of domain
gap> R := OrderByPolynomial(f);;
gap> domains := [IdealClassMonoid(R), WeakClassMonoid(R), PicardGroup(R)];
[ <ideal class monoid of size 59>, <weak class monoid of size 23>, <Picard group of size 4> ]
gap> [List(domains, IsMonoid), List(domains, IsGroup)];
[ [ true, true, true ], [ false, false, true ] ]
gap> ForAll(domains, M -> IdealClass(M, R) = One(M) and Random(M) in M and Length(AsSet(M)) = Size(M));
true
gap> ForAll(domains, M -> ForAll(M, class -> IdealClass(M, (x + 2) * Representative(class)) = class));
true
gap> ForAll(domains, M -> ForAll(Cartesian(Enumerator(M){[2 .. 4]}, AsList(M)),
>   pair -> IdealClass(M, Representative(pair[1]) * Representative(pair[2])) = pair[1] * pair[2]));
true
gap> ForAll(domains, M -> ForAll(M, class -> class^3 = class * class * class and class^0 = One(class)));
true
gap> ForAll(domains, M -> List(Enumerator(M), class -> Position(Enumerator(M), class)) = [1 .. Size(M)]);
true
gap> List(domains, M -> Number(M, class -> Inverse(class) <> fail and IsOne(class * Inverse(class))));
[ 4, 1, 4 ]
gap> List(domains, M -> Length(Idempotents(M)));
[ 15, 15, 1 ]
gap> One(domains[1]);
<class of (1, x, x^2)>
gap> One(domains[1]) in domains[2];
false
gap> One(domains[1]) * One(domains[3]);
Error, icm: bad input: expected classes of one monoid
gap> Enumerator(domains[1])[60];
Error, icm: bad input: expected a position from 1 to 59

# Sizes and positions on both sides of 2^60 and 2^64
gap> M := IdealClassMonoid((x - 1) * (x - 10^10) * (x + 10^10));
<ideal class monoid of size 500000000000000000010000000000>
gap> classes := Enumerator(M);;
gap> ForAll([2^60 - 1, 2^60, 2^60 + 1, 2^64, 2^64 + 1, Size(M)],
>   i -> Position(classes, IdealClass(M, Representative(classes[i]))) = i);
true
gap> IdealClass(M, Representative(classes[2^70])^2) = classes[2^70]^2;
true
gap> IsOne(NextIterator(Iterator(M)));
true
gap> P := PicardGroup(M);;  PicardCoordinates(Enumerator(P)[Size(P)]) = PicardInvariants(P) - 1;
true

# Picard groups are groups
gap> P := PicardGroup(g);;  AbelianInvariants(P);
[ 2, 3, 5, 16, 37 ]
gap> [Order(P.1), Size(Subgroup(P, [P.2^888])), IsCyclic(domains[3]), IsCyclic(P)];
[ 2, 10, true, false ]
gap> P := PicardGroup(x^2 + 1);;  [GeneratorsOfGroup(P), AsList(P), Inverse(One(P)) * One(P)];
[ [  ], [ <class of (1, x)> ], <class of (1, x)> ]

# Overorders and modules
gap> list := Overorders(R);;
gap> List(list, S -> PositionCanonical(list, S)) = [1 .. 15];
true
gap> ForAll([1 .. 15], i -> ForAll(PositionsOfMinimalOverorders(list, i), j -> Index(list[j], list[i]) > 1));
true
gap> [PositionsOfMinimalOverorders(list, 15), IsBound(list[16]), AssumesGRH(list)];
[ [  ], false, false ]
gap> List(ModuleClassReps(x^2 + 3, 2), Length);
[ 2, 2, 2 ]
gap> list := ModuleClassReps(x^3 - 1, [2, 1]);;
gap> [FieldsOfOrder(UnderlyingOrder(list)), ModulesHaveSummands(list), list = ModuleClassBases(list)];
[ [ x-1, x^2+x+1 ], false, true ]
gap> list := ModuleClassReps(x^2 + 3, 2);;  [ModulesHaveSummands(list), List(ModuleClassBases(list), RankMat)];
[ true, [ 4, 4, 4 ] ]
gap> IsBassOrder(OrderByPolynomial(x^3 - 16));
false
gap> Length(ModuleClassReps(x^3 - 16, 2)) = Length(ConjugacyClassRepsIntMat((x^3 - 16)^2));
true

# Rings and orders of classes
gap> M := domains[1];;
gap> ForAll(BreakdownByOverorders(M), row -> MultiplicatorRing(Enumerator(M)[row.first]) = row.overorder);
true
gap> List(domains, M -> SortedList(List(Filtered(AsList(M), IsInvertibleClass), Order)));
[ [ 1, 2, 4, 4 ], [ 1 ], [ 1, 2, 4, 4 ] ]
gap> Order(Enumerator(M)[59]);
Error, icm: bad input: expected an invertible class

# Multipliers
gap> ForAll(AsList(M), function(class)
>   local I, found;
>   I := Representative(class)^2;  found := IdentifyIdeal(M, I);
>   return found.class = class^2 and found.multiplier * I = Representative(found.class);
> end);
true

# Labels
gap> labels := IdealClassLabels(M);;
gap> List(labels, label -> Position(labels, LabelOfIdeal(labels, IdealByLabel(labels, label)))) = [1 .. 59];
true
gap> [labels[59] in labels, "7.1.1.1" in labels, 5 in labels, Position(labels, labels[2], 2), AssumesGRH(labels)];
[ true, false, false, fail, false ]
gap> ForAll(List(AsList(M), Representative), I ->
>   IdentifyIdeal(labels, I).multiplier * I = IdealByLabel(labels, IdentifyIdeal(labels, I).label));
true
gap> STOP_TEST("classes.tst");
