gap> START_TEST("host.tst");

# Options. The discriminant is a huge prime, so PARI soon starts on the class group and never finishes.
gap> endless := "x^10 + 1000003x + 10000007";;
gap> PicardGroup(endless : timeLimit := 1/5);
Error, icm: limit reached: the time limit was reached
gap> PicardGroup(endless : timeLimit := 0.2);
Error, icm: limit reached: the time limit was reached
gap> PicardGroup(endless : memoryLimit := 1000);
Error, icm: limit reached: PARI's stack would pass the memory limit of 1000 bytes
gap> PicardGroup(endless : threads := -1);
Error, icm: bad input: expected a small non-negative integer for threads
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;
gap> PicardGroup([5, 0, 1] : timeLimit := 1 / 10^400);
Error, icm: bad input: expected a timeLimit that is not too small for a float
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;
gap> AssumesGRH(IdealClassMonoid([-1001, 0, 0, 1] : certify, threads := 1));
false

# The collector frees what is dropped, and a class keeps what it needs
gap> class := Enumerator(IdealClassMonoid([77, 43, 31, 1]))[2];;
gap> CollectGarbage(true);  before := ICM_LIVE_HANDLES();;
gap> classes := [];;  for n in [1 .. 200] do Add(classes, Random(IdealClassMonoid([n, 0, 1]))); od;
gap> CollectGarbage(true);  ICM_LIVE_HANDLES() - before >= 200;
true
gap> while not IsEmpty(classes) do Remove(classes); od;
gap> CollectGarbage(true);  ICM_LIVE_HANDLES() - before < 20;
true
gap> IsOne(StructuralCopy(class) ^ 4);
true

# Every public name is in the help
gap> names := Filtered(SplitString(StringFile(Filename(DirectoriesPackageLibrary("icm"), "icm.gd")), "\n"),
>   line -> StartsWith(line, "Declare"));;
gap> names := List(names, line -> SplitString(line, "\"")[2]);;
gap> topics := List(HELP_BOOK_INFO("icm").entries, entry -> StripEscapeSequences(entry[1]));;
gap> ["IdealClassMonoid" in names, Difference(names, topics)];
[ true, [  ] ]
gap> STOP_TEST("host.tst");
