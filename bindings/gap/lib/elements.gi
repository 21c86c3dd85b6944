# Elements of an algebra, as objects.

ICM.elementType := NewType(NewFamily("EtaleElementsFamily", IsEtaleElement), IsEtaleElement and IsAttributeStoringRep);

ICM.EtaleElement := {algebra, handle} -> Objectify(ICM.elementType, rec(algebra := algebra, handle := handle));

# A value as an element of the algebra of a.
ICM.Beside := {a, value} -> ICM.EtaleElement(a!.algebra, ICM.ElementHandle(a!.algebra, value));

InstallMethod(EtaleElement, [IsOrderInEtaleAlgebra, IsObject], ICM.Beside);

InstallMethod(CoordinatesOfElement, [IsEtaleElement], a -> ICM.Coordinates(a!.handle));

ICM.InstallDescription(IsEtaleElement, a -> String(ICM.ElementOfHandle(a!.algebra, a!.handle)));

# Installs an operation on two elements, one of which may be a number or a polynomial. The high rank is needed because
# GAP's own methods would take an element for a coefficient.
ICM.InstallMixed := function(operation, method)
  InstallOtherMethod(operation, [IsEtaleElement, IsEtaleElement], SUM_FLAGS, method);
  Perform([IsRat, IsRationalFunction], function(filter)
    InstallOtherMethod(operation, [IsEtaleElement, filter], SUM_FLAGS, {a, b} -> method(a, ICM.Beside(a, b)));
    InstallOtherMethod(operation, [filter, IsEtaleElement], SUM_FLAGS, {a, b} -> method(ICM.Beside(b, a), b));
  end);
end;

Perform([[\+, "element_sum"], [\-, "element_difference"], [\*, "element_product"], [\/, "element_quotient"]],
  function(pair)
    ICM.InstallMixed(pair[1], {a, b} -> ICM.EtaleElement(a!.algebra, ICM.Compute(pair[2], a!.handle, b!.handle)));
  end);

ICM.InstallMixed(\=, {a, b} -> ICM.Try("element_equal", a!.handle, b!.handle) = true);

# This comparison serves for sets alone. For elements of different algebras, `element_equal` raises the error.
InstallMethod(\<, [IsEtaleElement, IsEtaleElement],
  {a, b} -> not ICM.Call("element_equal", a!.handle, b!.handle) and CoordinatesOfElement(a) < CoordinatesOfElement(b));

InstallMethod(ZeroOp, [IsEtaleElement], a -> ICM.Beside(a, 0));
InstallMethod(OneOp, [IsEtaleElement], a -> ICM.Beside(a, 1));
InstallMethod(AdditiveInverseOp, [IsEtaleElement], a -> 0 - a);

InstallMethod(\^, [IsEtaleElement, IsInt], SUM_FLAGS,
  {a, exponent} -> ICM.EtaleElement(a!.algebra, ICM.Compute("element_power", a!.handle, exponent)));

InstallMethod(InverseOp, [IsEtaleElement], function(a)
  if IsZeroDivisor(a) then
    return fail;
  fi;
  return 1 / a;
end);

InstallMethod(IsZeroDivisor, [IsEtaleElement], a -> ICM.Compute("element_is_zero_divisor", a!.handle));

InstallOtherMethod(IsUnit, [IsOrderInEtaleAlgebra, IsObject], SUM_FLAGS,
  {R, a} -> ICM.Compute("order_is_unit", R!.order, ICM.ElementHandle(R!.algebra, a)));

InstallOtherMethod(Norm, [IsEtaleElement], SUM_FLAGS, a -> ICM.Rational(ICM.Compute("element_norm", a!.handle)));
InstallOtherMethod(Trace, [IsEtaleElement], SUM_FLAGS, a -> ICM.Rational(ICM.Compute("element_trace", a!.handle)));

Perform([[MinimalPolynomial, "element_minimal_polynomial"],
         [CharacteristicPolynomial, "element_characteristic_polynomial"]], function(pair)
  InstallOtherMethod(pair[1], [IsEtaleElement], SUM_FLAGS,
    a -> ICM.Polynomial(a!.algebra, ICM.Quotient(ICM.Compute(pair[2], a!.handle))[1]));
end);

InstallMethod(ComponentsOfElement, [IsEtaleElement], a -> List(
  ICM.Members("element", a, ICM.Compute("element_components", a!.handle)),
  part -> ICM.EtaleElement(ICM.ImageAlgebra(a!.algebra, ICM.Call("element_standard_order", part!.handle)), part!.handle)));

InstallOtherMethod(Idempotents, [IsOrderInEtaleAlgebra],
  R -> ICM.Members("element", R, ICM.Compute("order_idempotents", R!.order)));

InstallMethod(Embeddings, [IsEtaleElement, IsInt], {a, bits} ->
  List(ICM.Quotient(ICM.Compute("element_embeddings", a!.handle, ICM.Size(bits, "bits"))), z -> z[1] + z[2] * E(4)));
