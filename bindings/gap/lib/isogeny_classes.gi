# Isogeny classes of abelian varieties over finite fields, as lists of varieties, and their counts.

ICM.varietyFamily := NewFamily("AbelianVarietiesFamily", IsAbelianVariety);

# `source` gives the indeterminate.
ICM.IsogenyClass := {handle, source} -> ICM.List("isogeny_class",
  ICM.OrderInNewAlgebra(ICM.Call("isogeny_class_order", handle), source), handle,
  rec(family := ICM.varietyFamily, filter := IsIsogenyClass,
      at := {C, index} -> ICM.Variety(C, ICM.Listed("variety", C, index))));

InstallGlobalFunction(IsogenyClass, function(source, optional...)
  local signs, C;
  signs := ICM.Optional(optional, [fail])[1];
  if IsIsogenyClass(source) then
    C := source;
  elif IsAbelianVariety(source) or IsPolarization(source) or IsPolarizedIdeal(source) or IsIsogeny(source)
      or ICM.HasKind(source, "isogeny_graph") then
    C := source!.class;
  else
    C := ICM.IsogenyClass(ICM.Compute("isogeny_class_new", ICM.Text(source)), source);
  fi;
  if signs = fail then
    return C;
  fi;
  return ICM.IsogenyClass(ICM.Compute("isogeny_class_with_cm_type", C!.handle, [signs]), WeilPolynomial(C));
end);

InstallMethod(LMFDBLabel, [IsIsogenyClass], C -> ICM.Call("isogeny_class_label", C!.handle));
InstallMethod(WeilPolynomial, [IsIsogenyClass],
  C -> ICM.Polynomial(C!.ring!.algebra, ICM.Call("isogeny_class_weil_polynomial", C!.handle)[1]));
InstallMethod(FieldSizeOfIsogenyClass, [IsIsogenyClass], C -> ICM.Call("isogeny_class_q", C!.handle));
InstallOtherMethod(Dimension, [IsIsogenyClass], C -> ICM.Call("isogeny_class_dimension", C!.handle));
InstallMethod(IsOrdinaryIsogenyClass, [IsIsogenyClass], C -> ICM.Call("isogeny_class_is_ordinary", C!.handle));
InstallMethod(IsSquareFreeIsogenyClass, [IsIsogenyClass], C -> ICM.Call("isogeny_class_is_square_free", C!.handle));
InstallMethod(IsIsogenyClassOfIdeals, [IsIsogenyClass], C -> ICM.Call("isogeny_class_has_ideals", C!.handle));
InstallMethod(CMTypes, [IsIsogenyClass], C -> ICM.Compute("isogeny_class_cm_types", C!.handle));
InstallMethod(CMType, [IsIsogenyClass], C -> ICM.Compute("isogeny_class_cm_type", C!.handle)[1]);

# What tells isogeny classes apart.
ICM.ClassKey := function(C)
  if IsOrdinaryIsogenyClass(C) and IsIsogenyClassOfIdeals(C) then
    return [LMFDBLabel(C), CMType(C)];
  fi;
  return [LMFDBLabel(C)];
end;

InstallMethod(\=, [IsIsogenyClass, IsIsogenyClass], SUM_FLAGS, {C, D} -> ICM.ClassKey(C) = ICM.ClassKey(D));

ICM.InstallDescription(IsIsogenyClass and ICM.IsLazyList,
  C -> Concatenation("<isogeny class ", LMFDBLabel(C), " of size ", String(Length(C)), ">"));

# `ring` is the handle of an endomorphism ring, or `fail` for all.
ICM.Counts := function(C, ring, optional)
  local handle, read, counts;
  optional := ICM.Optional(optional, [1, 1]);
  handle := ICM.Compute("isogeny_class_counts", C!.handle, ring, optional[1], ICM.Size(optional[2], "the extension"));
  read := name -> ICM.Call(Concatenation("variety_counts_", name), handle);
  counts := rec(
    classes := read("classes"),
    endomorphismRings := fail,
    pointGroups := fail,
    aNumbers := fail,
    selfDual := read("self_dual"),
    polarizable := read("polarizable"),
    polarizations := read("polarizations"),
    automorphismOrders := read("automorphism_orders"),
    mass := fail,
    jacobians := read("jacobians"),
    products := read("products"),
    restrictions := read("restrictions"));
  if counts.polarizations <> fail then
    counts.mass := ICM.Rational(read("mass"));
  fi;
  if IsSquareFreeIsogenyClass(C) then
    counts.endomorphismRings := read("endomorphism_rings");
    counts.pointGroups := List(ICM.Members("matrix", fail, read("point_groups")),
      group -> [group[1]{[2 .. Length(group[1])]}, group[1][1]]);
    counts.aNumbers := read("a_numbers");
  fi;
  return counts;
end;

InstallGlobalFunction(EndomorphismRingsOfIsogenyClass, function(source)
  local C;
  C := IsogenyClass(source);
  return ICM.Members("order", C!.ring, ICM.Compute("isogeny_class_endomorphism_rings", C!.handle));
end);

InstallGlobalFunction(ModulesOfIsogenyClass, function(source)
  local C;
  C := IsogenyClass(source);
  return ICM.ModuleClasses(C!.ring, ICM.Call("isogeny_class_modules", C!.handle));
end);

InstallGlobalFunction(VarietyCounts, function(source, optional...)
  return ICM.Counts(IsogenyClass(source), fail, optional);
end);

InstallGlobalFunction(BreakdownByEndomorphismRings, function(source, optional...)
  local C;
  C := IsogenyClass(source);
  return List(EndomorphismRingsOfIsogenyClass(C), function(S)
    local counts;
    counts := ICM.Counts(C, S!.order, optional);
    counts.ring := S;
    return counts;
  end);
end);
