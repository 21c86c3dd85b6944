# Abelian varieties over finite fields, and their polarisations. Each has its `handle` and its isogeny `class`.

ICM.varietyType := NewType(ICM.varietyFamily, IsAbelianVariety and IsAttributeStoringRep);
ICM.polarizationType := NewType(NewFamily("PolarizationsFamily", IsPolarization),
  IsPolarization and IsAttributeStoringRep);

ICM.Variety := {C, handle} -> Objectify(ICM.varietyType, rec(class := C, handle := handle));
ICM.Polarization := {C, handle} -> Objectify(ICM.polarizationType, rec(class := C, handle := handle));

# `key` decides equality and order.
ICM.InstallLabelled := function(filter, kind, noun, key)
  InstallMethod(LMFDBLabel, [filter], object -> ICM.Call(Concatenation(kind, "_label"), object!.handle));
  InstallMethod(\=, [filter, filter], {first, second} -> key(first) = key(second));
  InstallMethod(\<, [filter, filter], {first, second} -> key(first) < key(second));
  ICM.InstallDescription(filter, object -> Concatenation("<", noun, " ", LMFDBLabel(object), ">"));
end;

# The CM type matters only for polarisations.
ICM.InstallLabelled(IsAbelianVariety, "variety", "abelian variety",
  A -> [LMFDBLabel(A!.class), ICM.Call("variety_index", A!.handle)]);
# Labels that differ only in their last number are in order by length, and then as text.
ICM.InstallLabelled(IsPolarization, "polarization", "polarization",
  P -> [ICM.ClassKey(P!.class), ICM.Call("variety_index", AbelianVariety(P)!.handle), DegreeOfPolarization(P),
    Length(LMFDBLabel(P)), LMFDBLabel(P)]);

# Nobody chose the CM type of a proper factor, so that does not keep it out of another class with the same label.
ICM.IsMember := function(A, C)
  if IsBound(A!.isProperFactor) and A!.isProperFactor then
    return LMFDBLabel(A!.class) = LMFDBLabel(C);
  fi;
  return A!.class = C;
end;

ICM.InstallPosition(IsIsogenyClass, function(C, A)
  if IsAbelianVariety(A) and ICM.IsMember(A, C) then
    return ICM.Call("variety_index", A!.handle);
  fi;
  return fail;
end);

ICM.ClassOfLabel := function(label)
  local expected, class;
  expected := "a label that starts with that of its isogeny class, as in 2.5.a_g-1.1.1.1";
  ICM.Require(IsString(label), expected);
  class := ICM.Call("label_isogeny_class", label);
  ICM.Require(not IsEmpty(class), expected);
  return IsogenyClass(class);
end;

InstallGlobalFunction(AbelianVariety, function(source, optional...)
  local name;
  name := ICM.Optional(optional, [fail])[1];
  if IsPolarization(source) and name = fail then
    return ICM.Variety(source!.class, ICM.Call("polarization_variety", source!.handle));
  elif IsPolarizedIdeal(source) and name = fail then
    return ICM.Variety(source!.class, ICM.Call("polarized_ideal_variety", source!.handle));
  elif name = fail then
    return AbelianVariety(ICM.ClassOfLabel(source), source);
  fi;
  ICM.Require(IsIsogenyClass(source), "an isogeny class");
  if IsFractionalIdeal(name) then
    return ICM.Variety(source, ICM.Compute("isogeny_class_variety_of", source!.handle, name!.ideal));
  fi;
  return ICM.Variety(source, ICM.Compute("isogeny_class_variety", source!.handle, name));
end);

InstallMethod(IdealOfVariety, [IsAbelianVariety],
  A -> ICM.Ideal(A!.class!.ring!.algebra, ICM.Compute("variety_ideal", A!.handle)));

InstallMethod(SmallIdealOfVariety, [IsAbelianVariety],
  A -> ICM.Ideal(A!.class!.ring!.algebra, ICM.Compute("variety_small_ideal", A!.handle)));

InstallMethod(EndomorphismRingOfVariety, [IsAbelianVariety],
  A -> ICM.Order(A!.class!.ring!.algebra, ICM.Call("variety_endomorphism_ring", A!.handle)));

InstallMethod(ANumberOfVariety, [IsAbelianVariety], A -> ICM.Compute("variety_a_number", A!.handle));

InstallMethod(DualVariety, [IsAbelianVariety], A -> ICM.Variety(A!.class, ICM.Compute("variety_dual", A!.handle)));

# A variety that came from A, and may lie in another class.
ICM.RelatedVariety := {A, handle} ->
  ICM.Variety(ICM.IsogenyClass(ICM.Call("variety_isogeny_class", handle), WeilPolynomial(A!.class)), handle);

InstallMethod(FactorsOfVariety, [IsAbelianVariety], function(A)
  local factors, handle, factor;
  factors := [];
  for handle in ICM.Members("variety", fail, ICM.Compute("variety_factors", A!.handle)) do
    factor := ICM.RelatedVariety(A, handle);
    factor!.isProperFactor := LMFDBLabel(factor!.class) <> LMFDBLabel(A!.class);
    Add(factors, factor);
  od;
  return factors;
end);

InstallMethod(PointGroupOfVariety, [IsAbelianVariety, IsInt],
  {A, extension} -> ICM.Compute("variety_point_group", A!.handle, ICM.Size(extension, "the extension"))[1]);

InstallMethod(PolarizationsOfVariety, [IsAbelianVariety, IsInt],
  {A, degree} -> List(ICM.Members("polarization", fail, ICM.Compute("variety_polarizations", A!.handle, degree)),
    handle -> ICM.Polarization(A!.class, handle)));

Perform([PointGroupOfVariety, PolarizationsOfVariety], function(operation)
  InstallOtherMethod(operation, [IsAbelianVariety], A -> operation(A, 1));
end);

InstallGlobalFunction(Polarization, function(source, optional...)
  if IsPolarizedIdeal(source) and IsEmpty(optional) then
    return ICM.Polarization(source!.class, ICM.Compute("polarized_ideal_identify", source!.handle));
  elif IsEmpty(optional) then
    return Polarization(ICM.ClassOfLabel(source), source);
  fi;
  ICM.Require(IsIsogenyClass(source), "an isogeny class");
  if Length(optional) = 1 then
    return ICM.Polarization(source, ICM.Compute("isogeny_class_polarization", source!.handle, optional[1]));
  fi;
  ICM.Require(Length(optional) = 2 and IsFractionalIdeal(optional[1]), "a label, or an ideal and an element");
  return ICM.Polarization(source, ICM.Compute("isogeny_class_polarization_of", source!.handle, optional[1]!.ideal,
    ICM.ElementHandle(source!.ring!.algebra, optional[2])));
end);

# The library gives an empty text where there is no name.
ICM.NameOrFail := function(name)
  if IsEmpty(name) then
    return fail;
  fi;
  return name;
end;

# What a polarised variety has, with a label or without.
ICM.InstallPolarized := function(filter, kind)
  local entry;
  entry := name -> Concatenation(kind, "_", name);
  InstallOtherMethod(DegreeOfPolarization, [filter], P -> ICM.Call(entry("degree"), P!.handle));
  InstallOtherMethod(ElementOfPolarization, [filter],
    P -> ICM.ElementOfHandle(P!.class!.ring!.algebra, ICM.Call(entry("element"), P!.handle)));
  InstallOtherMethod(AutomorphismGroupInvariants, [filter], P -> ICM.Call(entry("automorphism_group"), P!.handle)[1]);
  InstallOtherMethod(SurfaceKind, [filter], P -> ICM.NameOrFail(ICM.Compute(entry("surface_kind"), P!.handle)));
end;

ICM.InstallPolarized(IsPolarization, "polarization");
