# Conjugacy of matrices, centralisers, and isomorphism of ideals.

# The kernel module takes a group as the answer to this.
ICM.IsSpecial := function(group)
  ICM.Require(group in ["gl", "sl"], "\"gl\" or \"sl\" for the group");
  return group = "sl";
end;

ICM.Decide := {name, A, B, optional} -> CallFuncList(ICM.Compute,
  Concatenation([name, ICM.IsSpecial(ICM.Optional(optional, ["gl"])[1])], ICM.Fraction(A), ICM.Fraction(B)));

ICM.DecidePair := {A, B, optional} ->
  ICM.Decide("conjugacy_in", ICM.RationalMatrix(A), ICM.RationalMatrix(B), optional);

ICM.DecideTuples := function(As, Bs, optional)
  ICM.Require(IsDenseList(As) and IsDenseList(Bs) and Length(As) = Length(Bs), "two lists of equally many matrices");
  return ICM.Decide("conjugacy_of_tuples", List(As, ICM.RationalMatrix), List(Bs, ICM.RationalMatrix), optional);
end;

# The record of a decision, with the reason if the answer is no.
ICM.Grounds := function(kind, decision, answer)
  local result;
  result := rec(assumesGRH := ICM.Call(Concatenation(kind, "_assumes_grh"), decision));
  if not answer then
    # The message is wanted, and the prime is not. The kind of obstruction comes first.
    result.reason := ICM.Call(Concatenation(kind, "_reason"), decision, true, false)[2];
  fi;
  return result;
end;

ICM.Conjugacy := function(decision)
  local answer, result;
  answer := ICM.Call("conjugacy_is_conjugate", decision);
  result := ICM.Grounds("conjugacy", decision, answer);
  result.conjugate := answer;
  if answer then
    result.conjugator := ICM.Compute("conjugacy_conjugator", decision);
  fi;
  return result;
end;

InstallGlobalFunction(IsConjugateIntMat,
  {A, B, optional...} -> ICM.Call("conjugacy_is_conjugate", ICM.DecidePair(A, B, optional)));
InstallGlobalFunction(ConjugacyIntMat, {A, B, optional...} -> ICM.Conjugacy(ICM.DecidePair(A, B, optional)));

InstallGlobalFunction(IsSimultaneouslyConjugateIntMats,
  {As, Bs, optional...} -> ICM.Call("conjugacy_is_conjugate", ICM.DecideTuples(As, Bs, optional)));
InstallGlobalFunction(SimultaneousConjugacyIntMats,
  {As, Bs, optional...} -> ICM.Conjugacy(ICM.DecideTuples(As, Bs, optional)));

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
