# A polarised abelian variety as any of its ideals with an element. It has its `handle` and its isogeny `class`, but no
# label.

ICM.polarizedIdealType := NewType(NewFamily("PolarizedIdealsFamily", IsPolarizedIdeal),
  IsPolarizedIdeal and IsAttributeStoringRep);

ICM.PolarizedIdeal := {C, handle} -> Objectify(ICM.polarizedIdealType, rec(class := C, handle := handle));

# The text has the label of the variety, the ideal and the element, so it tells pairs apart.
ICM.InstallDescription(IsPolarizedIdeal,
  P -> Concatenation("<polarized ideal ", ICM.Call("polarized_ideal_to_text", P!.handle), ">"));
InstallMethod(\=, [IsPolarizedIdeal, IsPolarizedIdeal], {first, second} -> String(first) = String(second));
InstallMethod(\<, [IsPolarizedIdeal, IsPolarizedIdeal], {first, second} -> String(first) < String(second));

# The degree, the element, the automorphisms and the kind.
ICM.InstallPolarized(IsPolarizedIdeal, "polarized_ideal");

InstallMethod(IdealOfPolarization, [IsPolarizedIdeal],
  P -> ICM.Ideal(P!.class!.ring!.algebra, ICM.Call("polarized_ideal_ideal", P!.handle)));
InstallOtherMethod(IdealOfPolarization, [IsPolarization], P -> IdealOfVariety(AbelianVariety(P)));

InstallMethod(PolarizedIdeal, [IsIsogenyClass, IsFractionalIdeal, IsObject],
  {C, I, a} -> ICM.PolarizedIdeal(C,
    ICM.Compute("isogeny_class_polarized_ideal", C!.handle, I!.ideal, ICM.ElementHandle(C!.ring!.algebra, a))));

InstallMethod(SmallPolarizationsOfVariety, [IsAbelianVariety, IsInt], function(A, degree)
  local handles;
  handles := ICM.Members("polarized_ideal", fail, ICM.Compute("variety_small_polarizations", A!.handle, degree));
  return List(handles, handle -> ICM.PolarizedIdeal(A!.class, handle));
end);
InstallOtherMethod(SmallPolarizationsOfVariety, [IsAbelianVariety], A -> SmallPolarizationsOfVariety(A, 1));
