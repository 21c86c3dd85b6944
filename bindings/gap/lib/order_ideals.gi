# Ideals that know their order. One has that as its `ring`, and beside the lattice `ideal` the handle `inOrder`.

ICM.orderIdealType := NewType(ICM.idealFamily, IsOrderIdeal and IsAttributeStoringRep);

ICM.OrderIdeal := {R, handle} -> Objectify(ICM.orderIdealType,
  rec(algebra := R!.algebra, ring := R, inOrder := handle, ideal := ICM.Call("order_ideal_as_ideal", handle)));

InstallMethod(OrderIdeal, [IsOrderInEtaleAlgebra, IsObject], function(R, source)
  if IsList(source) then
    source := FractionalIdeal(R, source);
  elif not IsFractionalIdeal(source) then
    source := FractionalIdeal(R, [source]);
  fi;
  return ICM.OrderIdeal(R, ICM.Compute("order_ideal_new", R!.order, source!.ideal));
end);

# The handle of J for use beside I. An ideal that knows its own order keeps that, and the library compares the two.
ICM.InOrderOf := function(I, J)
  if IsOrderIdeal(J) then
    return J!.inOrder;
  fi;
  return OrderIdeal(I!.ring, J)!.inOrder;
end;

Perform(ICM.idealOperations, function(pair)
  local name;
  name := Concatenation("order_ideal_", pair[2]);
  InstallMethod(pair[1], [IsOrderIdeal, IsFractionalIdeal],
    {I, J} -> ICM.OrderIdeal(I!.ring, ICM.Compute(name, I!.inOrder, ICM.InOrderOf(I, J))));
  InstallMethod(pair[1], [IsFractionalIdeal, IsOrderIdeal],
    {I, J} -> ICM.OrderIdeal(J!.ring, ICM.Compute(name, ICM.InOrderOf(J, I), J!.inOrder)));
end);

InstallOtherMethod(\^, [IsOrderIdeal, IsInt], SUM_FLAGS,
  {I, exponent} -> ICM.OrderIdeal(I!.ring, ICM.Compute("order_ideal_power", I!.inOrder, exponent)));

InstallOtherMethod(GeneratorsOfFractionalIdeal, [IsOrderIdeal],
  I -> ICM.Members("element", I, ICM.Compute("order_ideal_generators", I!.inOrder)));

InstallMethod(IsIntegralIdeal, [IsOrderIdeal], I -> ICM.Compute("order_ideal_is_integral", I!.inOrder));

InstallOtherMethod(Extension, [IsOrderIdeal, IsOrderInEtaleAlgebra],
  {I, S} -> ICM.OrderIdeal(S, ICM.Compute("order_ideal_extension", I!.inOrder, S!.order)));

InstallMethod(Contraction, [IsOrderIdeal, IsOrderInEtaleAlgebra],
  {I, T} -> ICM.OrderIdeal(T, ICM.Compute("order_ideal_contraction", I!.inOrder, T!.order)));

InstallMethod(CoprimeRepresentative, [IsOrderIdeal, IsFractionalIdeal], function(I, J)
  local handles;
  handles := ICM.Compute("order_ideal_coprime_representative", I!.inOrder, ICM.InOrderOf(I, J));
  return rec(ideal := ICM.OrderIdeal(I!.ring, handles[1]), multiplier := ICM.EtaleElement(I!.algebra, handles[2]));
end);

InstallMethod(ChineseRemainder, [IsList, IsList], function(values, ideals)
  local algebra;
  ICM.Require(Length(ideals) > 0 and Length(values) = Length(ideals) and ForAll(ideals, IsOrderIdeal),
    "one value for each OrderIdeal, and at least one of those");
  algebra := ideals[1]!.algebra;
  return ICM.EtaleElement(algebra, ICM.Compute("chinese_remainder",
    List(values, value -> ICM.ElementHandle(algebra, value)), List(ideals, I -> I!.inOrder)));
end);
