\\ Prints tests/data/maximal-orders.jsonl: what PARI says about the maximal orders of some number fields.
\\ The class groups assume GRH.
\\ Usage: gp -q tests/reference/maximal_orders.gp

setrand(1);
BOUND = 60;

\\ The invariants of a group, each dividing the next.
invariants(orders) = Vecrev(select(order -> order > 1, orders));

small_element(degree) = Pol(vector(degree, i, random(13) - 6));

\\ A modulus as two generators, with its units and its ray class groups without real places, with the first, with all.
modulus_case(bnf) =
{
  my(integer = [4, 6, 8, 9, 12, 15, 16, 25, 27, 35, 72][1 + random(11)]);
  \\ A factor in common with the integer keeps the ideal from being 1 too often.
  my(element = if(random(2), 0, small_element(poldegree(bnf.pol)) * gcd(integer, 1 + random(6))));
  my(ideal = idealadd(bnf, integer, element));
  my(groups = vector(3, i,
    my(count = min([0, 1, bnf.r1][i], bnf.r1));
    invariants(bnrinit(bnf, [ideal, vector(bnf.r1, place, place <= count)]).cyc)));
  Str("{\"generators\":\"", integer, ", ", element, "\",\"idealstar\":", invariants(idealstar(bnf, ideal).cyc),
      ",\"bnrinit\":", groups, "}");
}

field_case(f) =
{
  my(bnf = bnfinit(f, 1));
  my(decompositions = [vecsort([[prime.f, prime.e] | prime <- idealprimedec(bnf, p)]) | p <- primes(8)]);
  print("{\"polynomial\":\"", f, "\",\"idealprimedec\":", decompositions,
        ",\"ideallist\":", [#ideals | ideals <- ideallist(bnf, BOUND)],
        ",\"bnfnarrow\":", invariants(bnfnarrow(bnf)[2]),
        ",\"regulator\":\"", round(bnf.reg * 10^20), "\"",
        ",\"moduli\":[", strjoin(vector(4, i, modulus_case(bnf)), ","), "]}");
}

\\ These have class groups, units of norm 1 alone, many roots of unity, or a common index divisor.
{
  foreach([x - 1, x^2 + 1, x^2 - 3, x^2 - 34, x^2 - 79, x^2 + 230, x^2 - 1155, x^2 - 4729494, x^3 - x^2 - 2*x - 8,
           x^3 - 91, x^3 - 21*x - 28, x^4 - 10*x^2 + 1, x^4 + 13*x^2 + 41, polcyclo(12), polcyclo(9),
           x^6 - 3*x^5 - 2*x^4 + 9*x^3 - 5*x + 1], f, field_case(f));
  for(i = 1, 24,
    my(degree = 2 + i % 4, f);
    until(polisirreducible(f), f = x^degree + 2^random(3) * small_element(degree));
    field_case(f));
}
quit
