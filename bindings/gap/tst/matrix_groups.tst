gap> START_TEST("matrix_groups.tst");
gap> general := GL(2, Integers);;  special := SL(2, Integers);;

# The convention is GAP's. This conjugator is not its own inverse, even up to the centraliser.
gap> A := [[0, -5], [1, 0]];;  B := [[1, -6], [1, -1]];;  other := [[1, -3], [2, -1]];;
gap> U := RepresentativeAction(general, A, B);;
gap> [A ^ U = B, B ^ U = A, U in general, IsConjugate(general, A, B)];
[ true, false, true, true ]
gap> [IsConjugate(general, A, other), RepresentativeAction(general, A, other, OnPoints)];
[ false, fail ]

# A rotation and its inverse are conjugate only by a reflection.
gap> R := [[0, -1], [1, 0]];;
gap> [IsConjugate(general, R, R^-1), IsConjugate(special, R, R^-1), RepresentativeAction(special, R, R^-1)];
[ true, false, fail ]

# Seeded conjugates of any kind of matrix: invertible or not, semisimple or not, integral or not.
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> member := G -> Product([1 .. 12], i -> Random(source, GeneratorsOfGroup(G)));;
gap> holds := function(G, A)
>      local B, U;
>      B := A ^ member(G);
>      U := RepresentativeAction(G, A, B);
>      return IsConjugate(G, A, B) and U in G and A ^ U = B;
>    end;;
gap> samples := G -> [member(G), member(G) - One(G), member(G) / 6, NullMat(Length(One(G)), Length(One(G)))];;
gap> ForAll([2 .. 5], n -> ForAll([GL(n, Integers), SL(n, Integers)], G -> ForAll(samples(G), A -> holds(G, A))));
true
gap> [IsConjugate(GL(1, Integers), [[2]], [[2]]), IsConjugate(SL(1, Integers), [[2]], [[-2]])];
[ true, false ]

# Commuting tuples
gap> U := RepresentativeAction(special, [A, A^2], [B, B^2], OnTuples);;
gap> [OnTuples([A, A^2], U) = [B, B^2], RepresentativeAction(general, [A, A], [B, -B], OnPairs)];
[ true, fail ]
gap> [RepresentativeAction(general, [R, R^2], [R, A], OnTuples), RepresentativeAction(general, [R], [R, R], OnTuples)];
[ fail, fail ]
gap> IsConjugate(GL(3, Integers), R, R^-1);
Error, icm: bad input: expected a matrix of the same size as those in the group

# Other actions, other entries and other groups are still GAP's.
gap> [1, 0] * RepresentativeAction(general, [1, 0], [2, 1], OnRight);
[ 2, 1 ]
gap> R * RepresentativeAction(general, R, R^2, OnRight) = R^2;
true
gap> IsConjugate(general, E(4) * R, E(4) * R^-1);
true
gap> IsConjugate(Group(R), R, R^-1);
false

# Centralisers
gap> [Size(Centralizer(general, R)), Size(Centralizer(general, [[1, 0], [0, 2]])), Size(Centralizer(special, A))];
[ 4, 4, 2 ]
gap> F := [[1, 1], [1, 0]];;  C := Centralizer(special, F);;
gap> [IsFinite(C), Parent(C) = special, F^100 in C, F in C, R in C, F in Centralizer(general, F)];
[ false, true, true, false, false, true ]
gap> ForAll(GeneratorsOfGroup(C), U -> U in special and F ^ U = F);
true
gap> [IsIdenticalObj(Centralizer(general, 3 * One(general)), general), Size(Centralizer(SL(1, Integers), [[5]]))];
[ true, 1 ]

# One that is not known to be complete is never given as the centraliser.
gap> twice := DirectSumMat(A, A);;
gap> CentralizerIntMat(twice).complete;
false
gap> Centralizer(GL(4, Integers), twice);
Error, icm: undecided: the generators that were found may give only a subgroup of the centraliser; CentralizerIntMat has them

# An assumption is announced, and the options apply.
gap> level := InfoLevel(InfoWarning);;  SetInfoLevel(InfoWarning, 1);
gap> cubic := [[0, 1, 0], [0, 0, 1], [100003, 0, 0]];;
gap> C := Centralizer(GL(3, Integers), cubic);;
#I  icm: that these generators give the whole centraliser assumes GRH; the option certify proves it
gap> C := Centralizer(GL(3, Integers), cubic : certify);;
gap> SetInfoLevel(InfoWarning, level);
gap> STOP_TEST("matrix_groups.tst");
