# Orders in étale algebras over Q.

ICM.orderType := NewType(ICM.idealFamily, IsOrderInEtaleAlgebra and IsAttributeStoringRep);

ICM.Order := {algebra, handle} -> Objectify(ICM.orderType,
  rec(algebra := algebra, order := handle, ideal := ICM.Call("order_as_ideal", handle)));

ICM.OrderInNewAlgebra := {handle, source} -> ICM.Order(ICM.Algebra(handle, source), handle);

# A polynomial stands for the order that it defines.
ICM.AsOrder := function(source)
  if IsOrderInEtaleAlgebra(source) then
    return source;
  fi;
  return OrderByPolynomial(source);
end;

ICM.InstallDescription(IsOrderInEtaleAlgebra, R -> Concatenation("<order with basis ", ICM.BasisText(R), ">"));

InstallGlobalFunction(OrderByPolynomial, function(f, optional...)
  local generators;
  ICM.Require(Length(optional) <= 1 and ForAll(optional, IsList), "a polynomial and one list of generators");
  generators := Concatenation(optional, ["x"])[1];
  if not IsString(generators) then
    # If f is not monic, this is the order of a multiple of x.
    return OrderByElements(ICM.OrderInNewAlgebra(ICM.Compute("order_scaled", [ICM.Text(f)]), f), generators);
  fi;
  return ICM.OrderInNewAlgebra(ICM.Compute("order_from_generators", ICM.Text(f), ICM.Text(generators)), f);
end);

InstallGlobalFunction(OrderByElements, function(R, elements)
  local handles;
  ICM.Require(IsOrderInEtaleAlgebra(R) and IsList(elements) and not IsStringRep(elements),
    "an order and a list of elements");
  handles := List(elements, element -> ICM.ElementHandle(R!.algebra, element));
  return ICM.Order(R!.algebra, ICM.Compute("order_from_elements", R!.order, handles));
end);

InstallGlobalFunction(OrderByLMFDBLabel,
  label -> ICM.OrderInNewAlgebra(ICM.Compute("order_from_lmfdb", ICM.Text(label)), label));

InstallGlobalFunction(OrderByFields, polynomials ->
  ICM.OrderInNewAlgebra(ICM.Compute("order_from_fields", List(polynomials, ICM.Text)), polynomials));

InstallGlobalFunction(OrderByTable,
  table -> ICM.OrderInNewAlgebra(ICM.Compute("order_from_table", List(table, ICM.Matrix)), table));

InstallGlobalFunction(OrderByMatrices, function(matrices)
  local handles;
  handles := ICM.Compute("order_from_matrices", List(matrices, ICM.Matrix), true);
  return rec(order := ICM.OrderInNewAlgebra(handles[1], matrices),
             basis := ICM.Members("matrix", fail, handles[2]));
end);

InstallOtherMethod(Dimension, [IsOrderInEtaleAlgebra], R -> ICM.Call("order_degree", R!.order));

InstallOtherMethod(DefiningPolynomial, [IsOrderInEtaleAlgebra],
  R -> ICM.Element(R!.algebra, ICM.Call("order_polynomial", R!.order)[1]));

InstallOtherMethod(Discriminant, [IsOrderInEtaleAlgebra], R -> ICM.Compute("order_discriminant", R!.order));

InstallOtherMethod(Conductor, [IsOrderInEtaleAlgebra],
  R -> ICM.FromOrder(R, ICM.Ideal(R!.algebra, ICM.Compute("order_conductor", R!.order))));

InstallMethod(\*, [IsOrderInEtaleAlgebra, IsOrderInEtaleAlgebra],
  {R, S} -> ICM.Order(R!.algebra, ICM.Compute("order_product", R!.order, S!.order)));

InstallMethod(RealPlaceCount, [IsOrderInEtaleAlgebra], R -> ICM.Compute("order_real_place_count", R!.order));

InstallMethod(MaximalOverorder, [IsOrderInEtaleAlgebra],
  R -> ICM.Order(R!.algebra, ICM.Compute("order_maximal_order", R!.order)));

InstallMethod(FieldsOfOrder, [IsOrderInEtaleAlgebra],
  R -> List(ICM.Members("matrix", R, ICM.Compute("order_fields", R!.order)), f -> ICM.Polynomial(R!.algebra, f[1])));

InstallMethod(SingularPrimes, [IsOrderInEtaleAlgebra],
  R -> List(ICM.Members("ideal", R, ICM.Compute("order_singular_primes", R!.order)), P -> ICM.FromOrder(R, P)));

InstallMethod(IsGorensteinOrder, [IsOrderInEtaleAlgebra], R -> ICM.Compute("order_is_gorenstein", R!.order));

InstallMethod(IsBassOrder, [IsOrderInEtaleAlgebra], R -> ICM.Compute("order_is_bass", R!.order));

InstallMethod(CohenMacaulayTypeOfOrder, [IsOrderInEtaleAlgebra],
  R -> ICM.Compute("order_cohen_macaulay_type", R!.order));
