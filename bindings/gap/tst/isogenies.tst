gap> START_TEST("isogenies.tst");
gap> C := IsogenyClass("2.5.a_g");;  G := IsogenyGraph(C, 2);;

# The edges agree with the counts
gap> IsogenyGraphCounts(G);
rec( componentSizes := [ [ 29, 1 ] ], components := 1, degree := 2, edges := 98, kernels := 131, vertices := 29 )
gap> [Length(Set(G)), Sum(G, KernelCountOfIsogeny), IsogenyClass(G) = C, AssumesGRH(G)];
[ 98, 131, true, false ]
gap> Concatenation(List(C, A -> NeighborsOfVariety(A, 2))) = List(G, IdFunc);
true
gap> Set(G, DirectionOfIsogeny);
[ "ascending", "descending", "horizontal" ]
gap> StartsWith(DiagramOfIsogenyGraph(G), "digraph");
true

# An element takes one ideal into the other
gap> f := G[40];;  A := SourceOfIsogeny(f);;  B := TargetOfIsogeny(f);;
gap> [ElementOfIsogeny(f) in HomomorphismsOfVarieties(A, B),
>   SmallElementOfIsogeny(f) in SmallHomomorphismsOfVarieties(A, B)];
[ true, true ]
gap> IsogenyByElement(C, IdealOfVariety(A), IdealOfVariety(B), ElementOfIsogeny(f)) = f;
true

# The least degree, or a bound
gap> f := LeastIsogeny(C[1], C[29]);;
gap> [DegreeOfIsogeny(f), IsProvedLeastIsogeny(f), DirectionOfIsogeny(f), KernelCountOfIsogeny(f)];
[ 64, true, fail, fail ]
gap> large := IsogenyClass("x^4 + 5x^3 + 1001x^2 + 5*10007x + 10007^2");;
gap> IsProvedLeastIsogeny(LeastIsogeny(large[1], large[5555]));
false

# A base extension carries the CM type
gap> P := Polarization("2.5.e_n-1.1.1.1-1.1");;  A := AbelianVariety(P);;  above := BaseExtension(IsogenyClass(P), 3);;
gap> [IsogenyClass(BaseExtension(P, 3)) = above, above = IsogenyClass(LMFDBLabel(above)), BaseExtension(A, 3) in above];
[ true, false, true ]
gap> pair := SmallPolarizationsOfVariety(A)[1];;
gap> [Polarization(pair) = P, Polarization(BaseExtension(pair, 3)) = BaseExtension(P, 3)];
[ true, true ]
gap> List(TwistsOfVariety(A, 2), twist -> BaseExtension(twist, 2)) = ListWithIdenticalEntries(4, BaseExtension(A, 2));
true

# Refusals
gap> TwistsOfVariety(A, 0);
Error, icm: bad input: expected a positive degree for the extension
gap> IsogenyGraphCounts(C);
Error, icm: bad input: expected a list from IsogenyGraph

# A small model needs no label
gap> curves := IsogenyClass("x^2 - 123x + 10^15 + 37");;  A := curves[20000000];;
gap> pair := SmallPolarizationsOfVariety(A, 1)[1];;
gap> PolarizedIdeal(curves, SmallIdealOfVariety(A), ElementOfPolarization(pair)) = pair;
true
gap> [AbelianVariety(pair) = A, IdealOfPolarization(pair) = SmallIdealOfVariety(A),
>   DegreeOfPolarization(pair), SurfaceKind(pair)];
[ true, true, 1, fail ]

# The kinds of the surfaces add up to the counts
gap> counts := VarietyCounts(C);;  [counts.jacobians, counts.products, counts.restrictions, counts.mass];
[ 5, 4, 3, 55/16 ]
gap> Collected(List(Concatenation(List(C, PolarizationsOfVariety)), SurfaceKind));
[ [ "jacobian", 5 ], [ "product", 4 ], [ "restriction", 3 ] ]
gap> STOP_TEST("isogenies.tst");
