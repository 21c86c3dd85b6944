# The groups I/J and (R/I)^×, and ray class groups. They are no GAP groups: their members are named by coordinates.

# As a listing, a group has its `kind`, `handle`, `size` and `ring`, and `AssumesGRH` applies to it.
ICM.IsFiniteGroup := ICM.IsListing and NewFilter("ICM_IsFiniteGroup");
ICM.IsResidueGroup := ICM.IsFiniteGroup and NewFilter("ICM_IsResidueGroup");
ICM.IsRayClassGroup := ICM.IsFiniteGroup and NewFilter("ICM_IsRayClassGroup");

ICM.finiteGroupFamily := NewFamily("ICM_FiniteGroupsFamily");

ICM.FiniteGroup := function(filter, kind, noun, R, handle)
  local G;
  G := ICM.Listing(NewType(ICM.finiteGroupFamily, filter and IsAttributeStoringRep), kind, R, handle);
  G!.noun := noun;
  return G;
end;

InstallOtherMethod(Quotient, [IsFractionalIdeal, IsFractionalIdeal], SUM_FLAGS, {I, J} -> ICM.FiniteGroup(
  ICM.IsResidueGroup, "residue_group", "quotient", ICM.DefaultRing(I), ICM.Compute("ideal_quotient", I!.ideal, J!.ideal)));

InstallMethod(QuotientUnits, [IsOrderIdeal], I -> ICM.FiniteGroup(ICM.IsResidueGroup, "residue_group",
  "units of a quotient", I!.ring, ICM.Compute("order_ideal_quotient_units", I!.inOrder)));

InstallMethod(RayClassGroup, [IsOrderIdeal, IsList], {m, places} -> ICM.FiniteGroup(ICM.IsRayClassGroup, "ray_class_group",
  "ray class group", m!.ring, ICM.Compute("order_ideal_ray_class_group", m!.inOrder, ICM.Positions(places))));

InstallOtherMethod(RayClassGroup, [IsOrderIdeal], m -> RayClassGroup(m, []));

InstallMethod(NarrowClassGroup, [IsObject], function(source)
  local R;
  R := ICM.AsOrder(source);
  return RayClassGroup(OrderIdeal(R, R), [1 .. RealPlaceCount(R)]);
end);

InstallGlobalFunction(CyclicInvariants, function(G)
  ICM.Require(ICM.IsFiniteGroup(G), "a quotient, its units or a ray class group");
  return ICM.Call(Concatenation(G!.kind, "_invariants"), G!.handle)[1];
end);

InstallOtherMethod(Size, [ICM.IsFiniteGroup], G -> G!.size);
InstallOtherMethod(AbelianInvariants, [ICM.IsFiniteGroup], G -> AbelianInvariantsOfList(CyclicInvariants(G)));

ICM.InstallDescription(ICM.IsFiniteGroup, G -> Concatenation("<", G!.noun, " of size ", String(G!.size), ">"));

InstallOtherMethod(GeneratorsOfGroup, [ICM.IsResidueGroup],
  G -> ICM.Members("element", G!.ring, ICM.Compute("residue_group_generators", G!.handle)));

InstallMethod(Logarithm, [ICM.IsResidueGroup, IsObject],
  {G, a} -> ICM.Compute("residue_group_logarithm", G!.handle, ICM.ElementHandle(G!.ring!.algebra, a))[1]);

InstallMethod(Exponential, [ICM.IsResidueGroup, IsList],
  {G, coordinates} -> ICM.EtaleElement(G!.ring!.algebra, ICM.Compute("residue_group_element", G!.handle, [coordinates])));

InstallOtherMethod(GeneratorsOfGroup, [ICM.IsRayClassGroup],
  G -> ICM.Members("order_ideal", G!.ring, ICM.Compute("ray_class_group_generators", G!.handle)));

InstallMethod(Logarithm, [ICM.IsRayClassGroup, IsFractionalIdeal],
  {G, I} -> ICM.Compute("ray_class_group_logarithm", G!.handle, ICM.InOrderOf(G, I))[1]);

InstallMethod(Exponential, [ICM.IsRayClassGroup, IsList],
  {G, coordinates} -> ICM.OrderIdeal(G!.ring, ICM.Compute("ray_class_group_ideal", G!.handle, [coordinates])));
