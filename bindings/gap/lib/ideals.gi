# Fractional ideals and their arithmetic. An order is one of them too.

ICM.idealFamily := NewFamily("FractionalIdealsFamily", IsFractionalIdeal);
ICM.idealType := NewType(ICM.idealFamily, IsFractionalIdeal and IsAttributeStoringRep);

ICM.Ideal := {algebra, handle} -> Objectify(ICM.idealType, rec(algebra := algebra, ideal := handle));

# An ideal may have the `origin` that it was made from. That order serves only for warnings.
ICM.FromOrder := function(R, I)
  I!.origin := R;
  return I;
end;

# The result of an operation on I, with what I knows of its order.
ICM.Like := function(I, handle)
  if IsOrderIdeal(I) then
    return OrderIdeal(I!.ring, ICM.Ideal(I!.algebra, handle));
  elif IsBound(I!.origin) then
    return ICM.FromOrder(I!.origin, ICM.Ideal(I!.algebra, handle));
  fi;
  return ICM.Ideal(I!.algebra, handle);
end;

# The order to which a question about I refers if none is named.
ICM.DefaultRing := function(I)
  if IsOrderIdeal(I) then
    return I!.ring;
  fi;
  return MultiplicatorRing(I);
end;

ICM.WarnOfLargerRing := function(I, subject)
  if IsBound(I!.origin) and MultiplicatorRing(I) <> I!.origin then
    Info(InfoWarning, 1, "icm: ", subject, " refers to the multiplicator ring; OrderIdeal(R, I) answers for R");
  fi;
end;

ICM.IdealByElements := function(name, R, elements)
  local rows;
  rows := List(elements, element -> ICM.Coordinates(ICM.ElementHandle(R!.algebra, element)));
  return ICM.Ideal(R!.algebra, ICM.WithFraction(ICM.Compute, name, R!.order, rows));
end;

InstallMethod(FractionalIdeal, [IsOrderInEtaleAlgebra, IsList], function(R, generators)
  if IsString(generators) then
    return ICM.FromOrder(R, ICM.Ideal(R!.algebra, ICM.Compute("ideal_parse", R!.order, ICM.Text(generators))));
  fi;
  return ICM.FromOrder(R, ICM.IdealByElements("ideal_from_generators", R, generators));
end);

InstallMethod(FractionalIdealByBasis, [IsOrderInEtaleAlgebra, IsList],
  {R, basis} -> ICM.IdealByElements("ideal_from_basis", R, basis));

InstallGlobalFunction(FractionalIdealByMatrix, function(A)
  local handle;
  handle := ICM.Compute("ideal_from_matrix", ICM.Matrix(A), false);
  return ICM.Ideal(ICM.Algebra(ICM.Compute("ideal_multiplicator_ring", handle), A), handle);
end);

InstallMethod(HermiteBasis, [IsFractionalIdeal], I -> ICM.Elements(I!.algebra, ICM.Call("ideal_basis", I!.ideal)));

InstallMethod(MatrixOfIdeal, [IsFractionalIdeal], I -> ICM.Compute("ideal_to_matrix", I!.ideal));

InstallMethod(TraceDualIdeal, [IsFractionalIdeal], I -> ICM.Like(I, ICM.Compute("ideal_trace_dual", I!.ideal)));

InstallMethod(MultiplicatorRing, [IsFractionalIdeal],
  I -> ICM.Order(I!.algebra, ICM.Compute("ideal_multiplicator_ring", I!.ideal)));

ICM.idealOperations := [[\+, "sum"], [\*, "product"], [Intersection2, "intersection"], [ColonIdeal, "colon"]];

Perform(ICM.idealOperations, function(pair)
  InstallMethod(pair[1], [IsFractionalIdeal, IsFractionalIdeal], function(I, J)
    local handle;
    handle := ICM.Compute(Concatenation("ideal_", pair[2]), I!.ideal, J!.ideal);
    # A product with an overorder, say, is meant as an ideal of that.
    if IsBound(I!.origin) and (I!.origin = J or IsBound(J!.origin) and I!.origin = J!.origin) then
      return ICM.Like(I, handle);
    fi;
    return ICM.Ideal(I!.algebra, handle);
  end);
end);

InstallMethod(ScaledIdeal, [IsFractionalIdeal, IsObject],
  {I, a} -> ICM.Like(I, ICM.Compute("ideal_scaled", I!.ideal, ICM.ElementHandle(I!.algebra, a))));

# GAP's own methods would take an ideal for a coefficient, or n * I for a repeated sum.
Perform([IsRat, IsRationalFunction, IsEtaleElement], function(filter)
  InstallMethod(\*, [IsFractionalIdeal, filter], SUM_FLAGS, ScaledIdeal);
  InstallMethod(\*, [filter, IsFractionalIdeal], SUM_FLAGS, {a, I} -> ScaledIdeal(I, a));
  InstallOtherMethod(\/, [IsFractionalIdeal, filter], SUM_FLAGS,
    {I, a} -> ScaledIdeal(I, ICM.Coordinates(ICM.Compute("element_inverse", ICM.ElementHandle(I!.algebra, a)))));
  InstallOtherMethod(\/, [filter, IsFractionalIdeal], SUM_FLAGS, {a, I} -> a * I ^ -1);
end);

InstallOtherMethod(\/, [IsFractionalIdeal, IsFractionalIdeal], SUM_FLAGS, {I, J} -> I * J ^ -1);

InstallOtherMethod(\^, [IsFractionalIdeal, IsInt], SUM_FLAGS, function(I, exponent)
  local power;
  power := ICM.Like(I, ICM.Compute("ideal_power", I!.ideal, exponent));
  if exponent <= 0 then
    ICM.WarnOfLargerRing(I, "this power");
  fi;
  return power;
end);

InstallOtherMethod(InverseOp, [IsFractionalIdeal], function(I)
  if IsInvertibleIdeal(I, ICM.DefaultRing(I)) then
    return I ^ -1;
  fi;
  return fail;
end);

InstallMethod(\in, [IsObject, IsFractionalIdeal], SUM_FLAGS,
  {a, I} -> ICM.Compute("ideal_contains_element", I!.ideal, ICM.ElementHandle(I!.algebra, a)));

InstallMethod(IsSubset, [IsFractionalIdeal, IsFractionalIdeal],
  {I, J} -> ICM.Compute("ideal_contains", I!.ideal, J!.ideal));

InstallMethod(\=, [IsFractionalIdeal, IsFractionalIdeal],
  {I, J} -> ICM.Try("ideal_equal", I!.ideal, J!.ideal) = true);

# Ideals of different algebras have no order between them, and the first call says so.
InstallMethod(\<, [IsFractionalIdeal, IsFractionalIdeal],
  {I, J} -> not ICM.Call("ideal_equal", I!.ideal, J!.ideal)
            and ICM.Call("ideal_basis", I!.ideal) < ICM.Call("ideal_basis", J!.ideal));

InstallOtherMethod(Index, [IsFractionalIdeal, IsFractionalIdeal],
  {I, J} -> ICM.Rational(ICM.Compute("ideal_index", I!.ideal, J!.ideal)));

InstallMethod(IsInvertibleIdeal, [IsFractionalIdeal, IsOrderInEtaleAlgebra],
  {I, R} -> ICM.Compute("ideal_is_invertible", I!.ideal, R!.order));

InstallMethod(GeneratorsOfFractionalIdeal, [IsFractionalIdeal, IsOrderInEtaleAlgebra],
  {I, R} -> ICM.Elements(I!.algebra, ICM.Compute("ideal_generators", I!.ideal, R!.order)));

InstallMethod(IntegralRepresentative, [IsFractionalIdeal, IsOrderInEtaleAlgebra],
  {I, R} -> ICM.Like(I, ICM.Compute("ideal_integral", I!.ideal, R!.order)));

InstallOtherMethod(Norm, [IsFractionalIdeal, IsOrderInEtaleAlgebra], {I, R} -> Index(R, I));

# The form of an operation without an order. `differs` says whether a smaller order would give another answer.
ICM.InstallDefault := function(operation, subject, differs)
  InstallOtherMethod(operation, [IsFractionalIdeal], function(I)
    local answer;
    answer := operation(I, ICM.DefaultRing(I));
    if IsBound(I!.origin) and differs(answer, I!.origin) then
      ICM.WarnOfLargerRing(I, subject);
    fi;
    return answer;
  end);
end;

ICM.InstallDefault(IsInvertibleIdeal, "being invertible", {answer, R} -> answer);
ICM.InstallDefault(GeneratorsOfFractionalIdeal, "the list of generators", ReturnTrue);
ICM.InstallDefault(IntegralRepresentative, "being integral", {answer, R} -> not IsSubset(R, answer));
ICM.InstallDefault(Norm, "the norm", ReturnTrue);

InstallMethod(IsWeaklyEquivalentIdeal, [IsFractionalIdeal, IsFractionalIdeal],
  {I, J} -> ICM.Compute("ideal_is_weakly_equivalent", I!.ideal, J!.ideal));

ICM.BasisText := I -> JoinStringsWithSeparator(List(HermiteBasis(I), String), ", ");

ICM.InstallDescription(IsFractionalIdeal, I -> Concatenation("<ideal with basis ", ICM.BasisText(I), ">"));
