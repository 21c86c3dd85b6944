# Lists whose members are made on demand, and the overorders and modules as such lists.

# An object with the `handle` of an icm_<kind> that has a size and an iterator, and with the order
# `ring` that it belongs to, if any.
ICM.IsListing := NewFilter("ICM_IsListing");
ICM.IsLazyList := ICM.IsListing and IsHomogeneousList and IsDuplicateFree;

ICM.kinds := rec(
  overorders := rec(member := "order", noun := "overorder"),
  module_classes := rec(member := "module", noun := "module class representative"),
  matrix_classes := rec(member := "matrix", noun := "conjugacy class representative"),
  monoid := rec(member := "ideal", noun := "ideal class monoid"),
  weak_classes := rec(member := "ideal", noun := "weak class monoid"),
  picard_group := rec(member := "ideal", noun := "Picard group"));

ICM.Listing := {type, kind, ring, handle} -> Objectify(type,
  rec(kind := kind, ring := ring, handle := handle, size := ICM.Call(Concatenation(kind, "_size"), handle)));

ICM.memberFamilies := rec(
  order := ICM.idealFamily,
  module := CollectionsFamily(ICM.idealFamily),
  matrix := FamilyObj([[1]]));

ICM.List := function(kind, ring, handle)
  local family;
  family := CollectionsFamily(ICM.memberFamilies.(ICM.kinds.(kind).member));
  return ICM.Listing(NewType(family, ICM.IsLazyList and IsAttributeStoringRep), kind, ring, handle);
end;

ICM.HasKind := {object, kind} -> ICM.IsListing(object) and object!.kind = kind;

ICM.Next := function(member, ring, iterator)
  local next;
  next := ICM.Compute(Concatenation("iterator_next_", member), iterator);
  if member = "ideal" then
    return ICM.Ideal(ring!.algebra, next);
  elif member = "order" then
    return ICM.Order(ring!.algebra, next);
  elif member = "module" then
    return ICM.Members("ideal", ring, next);
  fi;
  return next;
end;

ICM.Members := {member, ring, iterator} ->
  List([1 .. ICM.Call("iterator_size", iterator)], i -> ICM.Next(member, ring, iterator));

# What the library's iterator has at this index, which counts from 0.
ICM.Listed := function(listing, index)
  # Made on first use, since counting needs far less work than listing.
  if not IsBound(listing!.iterator) then
    listing!.iterator := ICM.Compute(Concatenation(listing!.kind, "_iterator"), listing!.handle);
  fi;
  ICM.Call("iterator_seek", listing!.iterator, index);
  return ICM.Next(ICM.kinds.(listing!.kind).member, listing!.ring, listing!.iterator);
end;

ICM.RequirePosition := function(listing, position)
  ICM.Require(IsPosInt(position) and position <= listing!.size,
    Concatenation("a position from 1 to ", String(listing!.size)));
end;

InstallMethod(Length, [ICM.IsLazyList], list -> list!.size);

InstallMethod(IsBound\[\], [ICM.IsLazyList, IsPosInt], {list, position} -> position <= list!.size);

InstallMethod(\[\], [ICM.IsLazyList, IsPosInt], function(list, position)
  ICM.RequirePosition(list, position);
  return Immutable(ICM.Listed(list, position - 1));
end);

InstallMethod(PositionCanonical, [ICM.IsLazyList, IsObject], SUM_FLAGS, function(list, object)
  if list!.kind = "matrix_classes" then
    return ICM.Compute("matrix_classes_index_of", list!.handle, ICM.Matrix(object)) + 1;
  elif list!.kind = "overorders" and IsOrderInEtaleAlgebra(object) then
    return ICM.Compute("overorders_index_of", list!.handle, object!.order) + 1;
  fi;
  TryNextMethod();
end);

ICM.InstallDescription(ICM.IsLazyList, function(list)
  local plural;
  plural := ListWithIdenticalEntries(Minimum(list!.size - 1, 1), 's');
  return Concatenation("<list of ", String(list!.size), " ", ICM.kinds.(list!.kind).noun, plural, ">");
end);

InstallGlobalFunction(Overorders, function(source)
  local R;
  if ICM.HasKind(source, "monoid") then
    return Overorders(WeakClassMonoid(source));
  elif ICM.HasKind(source, "weak_classes") then
    return ICM.List("overorders", source!.ring, ICM.Call("weak_classes_overorders", source!.handle));
  fi;
  R := ICM.AsOrder(source);
  return ICM.List("overorders", R, ICM.Compute("overorders_new", R!.order));
end);

InstallGlobalFunction(PositionsOfMinimalOverorders, function(list, position)
  ICM.Require(ICM.HasKind(list, "overorders"), "a list from Overorders");
  ICM.RequirePosition(list, position);
  return ICM.Compute("overorders_minimal_above", list!.handle, position - 1)[1] + 1;
end);

InstallGlobalFunction(ModuleClassReps, function(source, rank)
  local R;
  R := ICM.AsOrder(source);
  return ICM.List("module_classes", R, ICM.Compute("module_classes_new", R!.order, ICM.Size(rank, "the rank")));
end);

InstallGlobalFunction(UnderlyingOrder, function(listing)
  ICM.Require(ICM.IsListing(listing) and listing!.ring <> fail, "a monoid, group or list made from an order");
  return listing!.ring;
end);

InstallGlobalFunction(AssumesGRH, function(listing)
  ICM.Require(ICM.IsListing(listing), "a monoid, group or list of this package");
  return not listing!.kind in ["overorders", "weak_classes"]
         and ICM.Call(Concatenation(listing!.kind, "_assumes_grh"), listing!.handle);
end);
