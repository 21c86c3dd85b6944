# The ideals of an order with a given norm, or between two given ones, as lists whose members are made on demand.

ICM.Ideals := {R, handle} -> ICM.List("ideals", R, handle,
  rec(family := ICM.idealFamily, noun := "ideal", at := {list, index} -> ICM.Listed("order_ideal", list, index)));

Perform([[IdealsOfNorm, "order_ideals_of_norm"], [IdealsUpTo, "order_ideals_up_to"]], function(pair)
  InstallMethod(pair[1], [IsObject, IsInt], function(source, number)
    local R;
    R := ICM.AsOrder(source);
    return ICM.Ideals(R, ICM.Compute(pair[2], R!.order, number));
  end);
end);

InstallMethod(IdealsBetween, [IsOrderIdeal, IsFractionalIdeal],
  {I, J} -> ICM.Ideals(I!.ring, ICM.Compute("order_ideal_ideals_between", I!.inOrder, ICM.InOrderOf(I, J))));

InstallGlobalFunction(InvertibleCount, function(list)
  ICM.Require(ICM.HasKind(list, "ideals"), "a list from IdealsOfNorm, IdealsUpTo or IdealsBetween");
  return ICM.Call("ideals_invertible_count", list!.handle);
end);
