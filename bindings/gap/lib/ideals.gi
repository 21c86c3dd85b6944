# Fractional ideals and their arithmetic. An order is one of them too.

ICM.idealFamily := NewFamily("FractionalIdealsFamily", IsFractionalIdeal);
ICM.idealType := NewType(ICM.idealFamily, IsFractionalIdeal and IsAttributeStoringRep);

ICM.Ideal := {algebra, handle} -> Objectify(ICM.idealType, rec(algebra := algebra, ideal := handle));

ICM.IdealByElements := function(name, R, elements)
  local rows;
  rows := List(elements, element -> ICM.Coordinates(ICM.ElementHandle(R!.algebra, element)));
  return ICM.Ideal(R!.algebra, ICM.WithFraction(ICM.Compute, name, R!.order, rows));
end;

InstallMethod(FractionalIdeal, [IsOrderInEtaleAlgebra, IsList], function(R, generators)
  if IsString(generators) then
    return ICM.Ideal(R!.algebra, ICM.Compute("ideal_parse", R!.order, ICM.Text(generators)));
  fi;
  return ICM.IdealByElements("ideal_from_generators", R, generators);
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

InstallMethod(TraceDualIdeal, [IsFractionalIdeal],
  I -> ICM.Ideal(I!.algebra, ICM.Compute("ideal_trace_dual", I!.ideal)));

InstallMethod(MultiplicatorRing, [IsFractionalIdeal],
  I -> ICM.Order(I!.algebra, ICM.Compute("ideal_multiplicator_ring", I!.ideal)));

Perform([[\+, "ideal_sum"], [\*, "ideal_product"], [Intersection2, "ideal_intersection"],
         [ColonIdeal, "ideal_colon"]], function(pair)
  InstallMethod(pair[1], [IsFractionalIdeal, IsFractionalIdeal],
    {I, J} -> ICM.Ideal(I!.algebra, ICM.Compute(pair[2], I!.ideal, J!.ideal)));
end);

InstallMethod(ScaledIdeal, [IsFractionalIdeal, IsObject],
  {I, a} -> ICM.Ideal(I!.algebra, ICM.Compute("ideal_scaled", I!.ideal, ICM.ElementHandle(I!.algebra, a))));

# GAP's own methods would take an ideal for a coefficient, or n * I for a repeated sum.
Perform([IsRat, IsRationalFunction], function(filter)
  InstallMethod(\*, [IsFractionalIdeal, filter], SUM_FLAGS, ScaledIdeal);
  InstallMethod(\*, [filter, IsFractionalIdeal], SUM_FLAGS, {a, I} -> ScaledIdeal(I, a));
  InstallOtherMethod(\/, [IsFractionalIdeal, filter], SUM_FLAGS,
    {I, a} -> ScaledIdeal(I, ICM.Coordinates(ICM.Compute("element_inverse", ICM.ElementHandle(I!.algebra, a)))));
  InstallOtherMethod(\/, [filter, IsFractionalIdeal], SUM_FLAGS, {a, I} -> a * I ^ -1);
end);

InstallOtherMethod(\/, [IsFractionalIdeal, IsFractionalIdeal], SUM_FLAGS, {I, J} -> I * J ^ -1);

InstallOtherMethod(\^, [IsFractionalIdeal, IsInt], SUM_FLAGS,
  {I, exponent} -> ICM.Ideal(I!.algebra, ICM.Compute("ideal_power", I!.ideal, exponent)));

InstallOtherMethod(InverseOp, [IsFractionalIdeal], function(I)
  if IsInvertibleIdeal(I) then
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
  {I, J} -> CallFuncList(\/, ICM.Compute("ideal_index", I!.ideal, J!.ideal)));

InstallMethod(IsInvertibleIdeal, [IsFractionalIdeal, IsOrderInEtaleAlgebra],
  {I, R} -> ICM.Compute("ideal_is_invertible", I!.ideal, R!.order));

InstallMethod(GeneratorsOfFractionalIdeal, [IsFractionalIdeal, IsOrderInEtaleAlgebra],
  {I, R} -> ICM.Elements(I!.algebra, ICM.Compute("ideal_generators", I!.ideal, R!.order)));

InstallMethod(IntegralRepresentative, [IsFractionalIdeal, IsOrderInEtaleAlgebra],
  {I, R} -> ICM.Ideal(I!.algebra, ICM.Compute("ideal_integral", I!.ideal, R!.order)));

InstallOtherMethod(Norm, [IsFractionalIdeal, IsOrderInEtaleAlgebra], {I, R} -> Index(R, I));

Perform([IsInvertibleIdeal, GeneratorsOfFractionalIdeal, IntegralRepresentative, Norm], function(operation)
  InstallOtherMethod(operation, [IsFractionalIdeal], I -> operation(I, MultiplicatorRing(I)));
end);

InstallMethod(IsWeaklyEquivalentIdeal, [IsFractionalIdeal, IsFractionalIdeal],
  {I, J} -> ICM.Compute("ideal_is_weakly_equivalent", I!.ideal, J!.ideal));

# Makes View, Print and String all give `describe(object)`.
ICM.InstallDescription := function(filter, describe)
  InstallMethod(ViewString, [filter], SUM_FLAGS, describe);
  InstallMethod(String, [filter], SUM_FLAGS, describe);
  Perform([ViewObj, PrintObj], function(operation)
    InstallMethod(operation, [filter], SUM_FLAGS, function(object) Print(describe(object)); end);
  end);
end;

ICM.BasisText := I -> JoinStringsWithSeparator(List(HermiteBasis(I), String), ", ");

ICM.InstallDescription(IsFractionalIdeal, I -> Concatenation("<ideal with basis ", ICM.BasisText(I), ">"));
