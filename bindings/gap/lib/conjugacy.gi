# Conjugacy of matrices, centralisers, and isomorphism of ideals.

# The kernel module takes a group as the answer to this.
ICM.IsSpecial := function(group)
  ICM.Require(group in ["gl", "sl"], "\"gl\" or \"sl\" for the group");
  return group = "sl";
end;

ICM.Decide := {nameAndFirst, A, B} ->
  CallFuncList(ICM.Compute, Concatenation(nameAndFirst, ICM.Fraction(A), ICM.Fraction(B)));

ICM.DecidePair := {A, B, group} ->
  ICM.Decide(["conjugacy_in", ICM.IsSpecial(group)], ICM.RationalMatrix(A), ICM.RationalMatrix(B));

ICM.DecideAtPrime := function(A, B, p)
  ICM.Require(IsInt(p) or p = "all", "a prime or \"all\"");
  if p = "all" then
    return ICM.Decide(["conjugacy_at_all_primes"], ICM.RationalMatrix(A), ICM.RationalMatrix(B));
  fi;
  return ICM.Decide(["conjugacy_at_prime", p], ICM.RationalMatrix(A), ICM.RationalMatrix(B));
end;

ICM.DecideTuples := function(As, Bs, group)
  ICM.Require(IsDenseList(As) and IsDenseList(Bs) and Length(As) = Length(Bs), "two lists of equally many matrices");
  return ICM.Decide(["conjugacy_of_tuples", ICM.IsSpecial(group)],
    List(As, ICM.RationalMatrix), List(Bs, ICM.RationalMatrix));
end;

# The record of a decision, with the reason if the answer is no.
ICM.Grounds := function(kind, decision, answer)
  local result;
  result := rec(assumesGRH := ICM.Call(Concatenation(kind, "_assumes_grh"), decision));
  if not answer then
    # The message is wanted, and the prime is not. The kind of obstruction comes first.
    result.reason := ICM.Call(Concatenation(kind, "_reason"), decision, true, false)[2];
  fi;
  if result.assumesGRH then
    result.grhReason := ICM.Call(Concatenation(kind, "_grh_reason"), decision);
  fi;
  return result;
end;

ICM.Conjugacy := function(decision, withConjugator, withWitness)
  local answer, result, witness;
  ICM.Require(withWitness in [true, false], "true or false for whether to give a witness");
  answer := ICM.Call("conjugacy_is_conjugate", decision);
  result := ICM.Grounds("conjugacy", decision, answer);
  result.conjugate := answer;
  if answer and withConjugator then
    result.conjugator := ICM.Compute("conjugacy_conjugator", decision);
  elif not answer and withWitness then
    witness := ICM.Compute("conjugacy_witness", decision);
    result.witness := fail;
    if witness[1] <> fail then
      result.witness := rec(prime := witness[1], subspace := witness[2]);
    fi;
  fi;
  return result;
end;

InstallGlobalFunction(IsConjugateIntMat, {A, B, optional...} ->
  ICM.Call("conjugacy_is_conjugate", ICM.DecidePair(A, B, ICM.Optional(optional, ["gl"])[1])));
InstallGlobalFunction(ConjugacyIntMat, function(A, B, optional...)
  optional := ICM.Optional(optional, ["gl", false]);
  return ICM.Conjugacy(ICM.DecidePair(A, B, optional[1]), true, optional[2]);
end);

InstallGlobalFunction(IsConjugateIntMatAtPrime,
  {A, B, p} -> ICM.Call("conjugacy_is_conjugate", ICM.DecideAtPrime(A, B, p)));
InstallGlobalFunction(ConjugacyIntMatAtPrime,
  {A, B, p, optional...} -> ICM.Conjugacy(ICM.DecideAtPrime(A, B, p), p <> "all", ICM.Optional(optional, [false])[1]));

InstallGlobalFunction(IsSimultaneouslyConjugateIntMats, {As, Bs, optional...} ->
  ICM.Call("conjugacy_is_conjugate", ICM.DecideTuples(As, Bs, ICM.Optional(optional, ["gl"])[1])));
InstallGlobalFunction(SimultaneousConjugacyIntMats, function(As, Bs, optional...)
  optional := ICM.Optional(optional, ["gl", false]);
  return ICM.Conjugacy(ICM.DecideTuples(As, Bs, optional[1]), true, optional[2]);
end);

InstallGlobalFunction(ClassifyIntMats, function(matrices, optional...)
  local fractions, found, result;
  optional := ICM.Optional(optional, ["gl", false]);
  ICM.Require(IsDenseList(matrices), "a list of matrices");
  ICM.Require(optional[2] in [true, false], "true or false for whether to give conjugators");
  fractions := List(matrices, matrix -> ICM.Fraction(ICM.RationalMatrix(matrix)));
  found := ICM.Compute("classify", ICM.IsSpecial(optional[1]), List(fractions, fraction -> fraction[1]),
    [List(fractions, fraction -> fraction[2])], optional[2]);
  result := rec(classes := List(found[1][1], class -> class + 1), assumesGRH := Last(found));
  if optional[2] then
    result.conjugators := ICM.Members("matrix", fail, found[2]);
  fi;
  return result;
end);

InstallGlobalFunction(CentralizerIntMat, function(A, optional...)
  local found;
  found := ICM.Compute("centralizer_new", ICM.IsSpecial(ICM.Optional(optional, ["gl"])[1]),
    ICM.Fraction(ICM.RationalMatrix(A))[1]);
  return rec(
    generators := ICM.Members("matrix", fail, ICM.Call("centralizer_generators", found)),
    complete := ICM.Call("centralizer_is_complete", found),
    indexBound := ICM.Call("centralizer_index_bound", found),
    assumesGRH := ICM.Call("centralizer_assumes_grh", found));
end);

InstallGlobalFunction(ConjugacyClassRepsIntMat, function(f, optional...)
  local generators, handle, noun;
  optional := ICM.Optional(optional, ["gl", []]);
  generators := optional[2];
  ICM.Require(IsList(generators), "a list of generators");
  if IsEmpty(generators) or not IsString(generators) then
    generators := JoinStringsWithSeparator(Concatenation(["x"], List(generators, ICM.Text)), ", ");
  fi;
  handle := ICM.Compute("matrix_classes_over", ICM.IsSpecial(optional[1]), ICM.Text(f), ICM.Text(generators));
  noun := "conjugacy class representative";
  if ICM.IsSpecial(optional[1]) then
    noun := Concatenation("SL(n, Z) ", noun);
  fi;
  if ICM.Call("matrix_classes_is_semisimple_only", handle) then
    noun := Concatenation("semisimple ", noun);
  fi;
  return ICM.List("matrix_classes", fail, handle,
    rec(family := FamilyObj([[1]]), noun := noun, at := {list, index} -> ICM.Listed("matrix", list, index)));
end);

InstallGlobalFunction(IsSemisimpleOnly, function(list)
  ICM.Require(ICM.HasKind(list, "matrix_classes"), "a list from ConjugacyClassRepsIntMat");
  return ICM.Call("matrix_classes_is_semisimple_only", list!.handle);
end);

InstallMethod(IsIsomorphicIdeal, [IsFractionalIdeal, IsFractionalIdeal],
  {I, J} -> ICM.Call("isomorphism_exists", ICM.Compute("isomorphism_new", I!.ideal, J!.ideal)));

InstallMethod(IsomorphismOfIdeals, [IsFractionalIdeal, IsFractionalIdeal], function(I, J)
  local decision, answer, result;
  decision := ICM.Compute("isomorphism_new", I!.ideal, J!.ideal);
  answer := ICM.Call("isomorphism_exists", decision);
  result := ICM.Grounds("isomorphism", decision, answer);
  result.isomorphic := answer;
  if answer then
    result.multiplier := ICM.ElementOfHandle(I!.algebra, ICM.Compute("isomorphism_element", decision));
  fi;
  return result;
end);
