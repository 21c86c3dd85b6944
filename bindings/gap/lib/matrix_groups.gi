# Methods for GAP's own operations in GL(n, Integers) and SL(n, Integers), where its library would search for ever.
#
# GAP's convention is A ^ U = U^-1 * A * U = B. That is U * B = A * U, so U is icm's conjugator of B and A.

# "gl" or "sl".
ICM.GroupName := function(G)
  if HasIsNaturalGL(G) and IsNaturalGL(G) then
    return "gl";
  fi;
  return "sl";
end;

# Whether the object is a rational matrix. It need not lie in G, but one of another size is an error.
ICM.IsActedOn := function(G, A)
  if not (IsMatrix(A) and ForAll(A, row -> ForAll(row, IsRat))) then
    return false;
  fi;
  ICM.Require(IsRectangularTable(A) and DimensionsMat(A) = [1, 1] * DimensionOfMatrixGroup(G),
    "a matrix of the same size as those in the group");
  return true;
end;

ICM.IsTuple := {G, As} -> IsDenseList(As) and not IsEmpty(As) and ForAll(As, A -> ICM.IsActedOn(G, A));
ICM.Commute := As -> ForAll(As, A -> ForAll(As, B -> A * B = B * A));

# GAP's operations have no place for this in their results.
ICM.WarnOfGRH := function(subject)
  Info(InfoWarning, 1, "icm: ", subject, " assumes GRH; the option certify proves it");
end;

# Whether a decision says yes, with a warning if that assumes GRH.
ICM.Answer := function(decision)
  if ICM.Call("conjugacy_assumes_grh", decision) then
    ICM.WarnOfGRH("this answer");
  fi;
  return ICM.Call("conjugacy_is_conjugate", decision);
end;

ICM.ConjugatorOrFail := function(decision)
  if not ICM.Answer(decision) then
    return fail;
  fi;
  return Immutable(ICM.Compute("conjugacy_conjugator", decision));
end;

# A centraliser that we made. It knows its matrix, since GAP cannot test for membership in most infinite groups.
DeclareFilter("ICM_IsCentralizer");

InstallMethod(\in, "for a centraliser from icm", IsElmsColls, [IsMatrix, IsMatrixGroup and ICM_IsCentralizer],
  SUM_FLAGS, {U, C} -> U in Parent(C) and U * C!.icmMatrix = C!.icmMatrix * U);

ICM.Centralizer := function(G, A)
  local found, C;
  found := CentralizerIntMat(A, ICM.GroupName(G));
  if not found.complete then
    ICM.Raise(ICM.undecided,
      "the generators that were found may give only a subgroup of the centraliser; CentralizerIntMat has them");
  elif found.assumesGRH then
    ICM.WarnOfGRH("that these generators give the whole centraliser");
  fi;
  C := SubgroupNC(G, found.generators);
  C!.icmMatrix := Immutable(A);
  SetFilterObj(C, ICM_IsCentralizer);
  return C;
end;

Perform([IsNaturalGLnZ, IsNaturalSLnZ], function(filter)
  # It does not build the conjugator, which may be too large to write down.
  InstallMethod(IsConjugate, "for GL(n, Z) or SL(n, Z), by icm", [filter, IsMatrix, IsMatrix], SUM_FLAGS,
  function(G, A, B)
    if not (ICM.IsActedOn(G, A) and ICM.IsActedOn(G, B)) then
      TryNextMethod();
    fi;
    return ICM.Answer(ICM.DecidePair(A, B, ICM.GroupName(G)));
  end);

  InstallOtherMethod(RepresentativeActionOp, "for GL(n, Z) or SL(n, Z), by icm",
    [filter, IsList, IsList, IsFunction], SUM_FLAGS,
  function(G, from, to, action)
    local commute;
    if action = OnPoints and ICM.IsActedOn(G, from) and ICM.IsActedOn(G, to) then
      return ICM.ConjugatorOrFail(ICM.DecidePair(to, from, ICM.GroupName(G)));
    elif action in [OnTuples, OnPairs] and ICM.IsTuple(G, from) and ICM.IsTuple(G, to) then
      commute := ICM.Commute(from);
      if Length(from) <> Length(to) or commute <> ICM.Commute(to) then
        return fail;
      elif commute then
        return ICM.ConjugatorOrFail(ICM.DecideTuples(to, from, ICM.GroupName(G)));
      fi;
    fi;
    TryNextMethod();
  end);

  InstallMethod(CentralizerOp, "for GL(n, Z) or SL(n, Z), by icm", [filter, IsMatrix], SUM_FLAGS,
  function(G, A)
    if not ICM.IsActedOn(G, A) then
      TryNextMethod();
    elif A = A[1][1] * One(G) then
      return G;
    fi;
    return ICM.Centralizer(G, A);
  end);
end);
