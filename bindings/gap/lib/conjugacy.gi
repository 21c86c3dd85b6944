# Conjugacy of integer matrices, and isomorphism of ideals.

InstallGlobalFunction(IsConjugateIntMat, {A, B} -> ICM.Compute("is_conjugate", ICM.Matrix(A), ICM.Matrix(B)));

# The record of a decision, with the reason if the answer is no.
ICM.Grounds := function(kind, decision, answer)
  local result;
  result := rec(assumesGRH := ICM.Call(Concatenation(kind, "_assumes_grh"), decision));
  if not answer then
    result.reason := ICM.Call(Concatenation(kind, "_reason"), decision);
  fi;
  return result;
end;

InstallGlobalFunction(ConjugacyIntMat, function(A, B)
  local decision, answer, result;
  decision := ICM.Compute("conjugacy_new", ICM.Matrix(A), ICM.Matrix(B));
  answer := ICM.Call("conjugacy_is_conjugate", decision);
  result := ICM.Grounds("conjugacy", decision, answer);
  result.conjugate := answer;
  if answer then
    result.conjugator := ICM.Compute("conjugacy_conjugator", decision);
  fi;
  return result;
end);

InstallGlobalFunction(ConjugacyClassRepsIntMat,
  f -> ICM.List("matrix_classes", fail, ICM.Compute("matrix_classes_new", ICM.Text(f))));

InstallMethod(IsIsomorphicIdeal, [IsFractionalIdeal, IsFractionalIdeal],
  {I, J} -> ICM.Call("isomorphism_exists", ICM.Compute("isomorphism_new", I!.ideal, J!.ideal)));

InstallMethod(IsomorphismOfIdeals, [IsFractionalIdeal, IsFractionalIdeal], function(I, J)
  local decision, answer, result;
  decision := ICM.Compute("isomorphism_new", I!.ideal, J!.ideal);
  answer := ICM.Call("isomorphism_exists", decision);
  result := ICM.Grounds("isomorphism", decision, answer);
  result.isomorphic := answer;
  if answer then
    result.multiplier := ICM.Element(I!.algebra, ICM.Coordinates(ICM.Compute("isomorphism_element", decision)));
  fi;
  return result;
end);
