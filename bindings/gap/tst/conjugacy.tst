gap> START_TEST("conjugacy.tst");
gap> x := Indeterminate(Rationals, "x");;  A := [[0, -5], [1, 0]];;
gap> check := function(B)
>   local U;
>   U := ConjugacyIntMat(A, B).conjugator;
>   return IsConjugateIntMat(A, B) and U * A = B * U and B ^ U = A and ForAll(Flat(U), IsInt)
>     and AbsInt(DeterminantMat(U)) = 1 and not IsConjugateIntMat([[1, -3], [2, -1]], B);
> end;;

# Entries on both sides of 2^60, and of 100 digits
gap> ForAll([2^60 - 1, 2^60, -2^60, -2^60 - 1], n -> check([[n, -n^2 - 5], [1, -n]]));
true
gap> n := 10^25 + 7;;  B := A ^ [[1, n], [n, n^2 + 1]];;
gap> [Maximum(List(Flat(B), AbsInt)) > 10^99, check(B)];
[ true, true ]

# Reasons
gap> ConjugacyIntMat(A, [[0, -6], [1, 0]]);
rec( assumesGRH := false, conjugate := false, reason := "the characteristic polynomials differ" )

# An open case is an error, not a no
gap> jordan := NullMat(25, 25);;  for i in [1 .. 24] do jordan[i, i + 1] := 1; od;
gap> IsConjugateIntMat(jordan, TransposedMat(jordan));
Error, icm: undecided: the characteristic polynomial is neither square-free nor a power of the minimal polynomial of a Bass order; the Smith forms agree, and the matrices are too large to search for a conjugator

# Kinds of matrix
gap> [IsConjugateIntMat("[0, -5; 1, 0]", A), IsConjugateIntMat(NewMatrix(IsPlistMatrixRep, Integers, 2, A), A)];
[ true, true ]
gap> IsConjugateIntMat([[1 .. 2], [3 .. 4]], [[4, 3], [2, 1]]);
true
gap> IsConjugateIntMat(A / 2, A);
Error, icm: bad input: expected an integer
gap> IsConjugateIntMat(A * Z(7), A);
Error, icm: bad input: expected an integer
gap> IsConjugateIntMat([[1, 2], [3]], A);
Error, icm: bad input: expected rows of one length
gap> IsConjugateIntMat(5, A);
Error, icm: bad input: expected a matrix

# Class lists
gap> f := x^3 + 31*x^2 + 43*x + 77;;  list := ConjugacyClassRepsIntMat(f);;
gap> List(list, A -> PositionCanonical(list, A)) = [1 .. 59];
true
gap> ForAll(list, A -> IsZero(Value(f, A)));
true
gap> List([x^3 - 1000*x^2 - 1000*x - 1000, (x^2 + 5)^2], f -> Length(ConjugacyClassRepsIntMat(f)));
[ 69116, 2 ]
gap> ConjugacyClassRepsIntMat(f^2);
Error, icm: undecided: the order is not Bass at 2, and modules are classified only over Bass orders
gap> STOP_TEST("conjugacy.tst");
