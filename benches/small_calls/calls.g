# It is calls.c in GAP. Its two arguments come through the environment, as ICM_KIND and ICM_FILE.

LoadPackage("icm", false);;

Pair := function(line)
  local entries, size, rows;
  entries := List(SplitString(line, " "), Int);
  size := RootInt(Length(entries) / 2);
  rows := List([0 .. 2 * size - 1], i -> entries{[i * size + 1 .. (i + 1) * size]});
  return [rows{[1 .. size]}, rows{[size + 1 .. 2 * size]}];
end;;

Main := function(kind, file)
  local inputs, call, start;
  inputs := SplitString(StringFile(file), "\n");
  if kind = "monoid" then
    inputs := List(inputs, line -> Concatenation("x^2 + x + ", line));
    call := polynomial -> Size(IdealClassMonoid(OrderByPolynomial(polynomial)));
  else
    inputs := List(inputs, Pair);
    call := pair -> ConjugacyIntMat(pair[1], pair[2], kind).conjugator;
  fi;
  call(inputs[1]);
  start := Runtime();
  Perform(inputs, call);
  Print(1000. * (Runtime() - start) / Length(inputs), "\n");
end;;

Main(GAPInfo.SystemEnvironment.ICM_KIND, GAPInfo.SystemEnvironment.ICM_FILE);;
QuitGap(0);
