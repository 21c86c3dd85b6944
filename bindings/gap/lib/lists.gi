# Lists whose members are made on demand, and the overorders as such a list.

# An object with the `handle` of an icm_<kind> that has a size and an iterator, and with the order
# `ring` that it belongs to, if any.
ICM.IsListing := NewFilter("ICM_IsListing");
ICM.IsLazyList := ICM.IsListing and IsHomogeneousList and IsDuplicateFree;

ICM.Listing := {type, kind, ring, handle} -> Objectify(type,
  rec(kind := kind, ring := ring, handle := handle, size := ICM.Call(Concatenation(kind, "_size"), handle)));

# `description` has the `family` of the members, a `noun` for one, and `at`, which makes the one at an index from 0.
# It may have a `filter` for the list.
ICM.List := function(kind, ring, handle, description)
  local filter, list;
  filter := ICM.IsLazyList and IsAttributeStoringRep;
  if IsBound(description.filter) then
    filter := filter and description.filter;
  fi;
  list := ICM.Listing(NewType(CollectionsFamily(description.family), filter), kind, ring, handle);
  list!.description := description;
  return list;
end;

ICM.HasKind := {object, kind} -> ICM.IsListing(object) and object!.kind = kind;

ICM.Next := function(member, ring, iterator)
  local next;
  next := ICM.Compute(Concatenation("iterator_next_", member), iterator);
  if member = "ideal" then
    return ICM.Ideal(ring!.algebra, next);
  elif member = "order" then
    return ICM.Order(ring!.algebra, next);
  elif member = "element" then
    return ICM.EtaleElement(ring!.algebra, next);
  elif member = "order_ideal" then
    return ICM.OrderIdeal(ring, next);
  elif member = "prime" then
    return ICM.Prime(ring, next);
  elif member = "module" then
    return ICM.Members("ideal", ring, next);
  elif member = "basis" then
    return ICM.Quotient(next);
  fi;
  return next;
end;

ICM.Members := {member, ring, iterator} ->
  List([1 .. ICM.Call("iterator_size", iterator)], i -> ICM.Next(member, ring, iterator));

# What the library's iterator has at this index, which counts from 0.
ICM.Listed := function(member, listing, index)
  # Made on first use, since counting needs far less work than listing.
  if not IsBound(listing!.iterator) and member = "basis" then
    listing!.iterator := ICM.Compute("module_classes_bases", listing!.handle);
  elif not IsBound(listing!.iterator) then
    listing!.iterator := ICM.Compute(Concatenation(listing!.kind, "_iterator"), listing!.handle);
  fi;
  ICM.Call("iterator_seek", listing!.iterator, index);
  return ICM.Next(member, listing!.ring, listing!.iterator);
end;

ICM.RequirePosition := function(listing, position)
  ICM.Require(IsPosInt(position) and position <= listing!.size,
    Concatenation("a position from 1 to ", String(listing!.size)));
end;

InstallMethod(Length, [ICM.IsLazyList], list -> list!.size);

InstallMethod(IsBound\[\], [ICM.IsLazyList, IsPosInt], {list, position} -> position <= list!.size);

InstallMethod(\[\], [ICM.IsLazyList, IsPosInt], function(list, position)
  ICM.RequirePosition(list, position);
  return Immutable(list!.description.at(list, position - 1));
end);

InstallMethod(PositionCanonical, [ICM.IsLazyList, IsObject], SUM_FLAGS, function(list, object)
  if list!.kind = "matrix_classes" then
    return ICM.Compute("matrix_classes_index_of", list!.handle, ICM.Matrix(object)) + 1;
  elif list!.kind = "overorders" and IsOrderInEtaleAlgebra(object) then
    return ICM.Compute("overorders_index_of", list!.handle, object!.order) + 1;
  fi;
  TryNextMethod();
end);

# Spares `Position` and `in` their search. `find` gives the index of a member, from 0, or `fail`.
ICM.InstallPosition := function(filter, find)
  InstallMethod(Position, [filter, IsObject, IsInt], SUM_FLAGS, function(list, object, after)
    local index;
    index := find(list, object);
    if index = fail or index < after then
      return fail;
    fi;
    return index + 1;
  end);
  InstallMethod(\in, [IsObject, filter], SUM_FLAGS, {object, list} -> find(list, object) <> fail);
end;

ICM.InstallDescription(ICM.IsLazyList, function(list)
  local plural;
  plural := "s";
  if list!.size = 1 then
    plural := "";
  fi;
  return Concatenation("<list of ", String(list!.size), " ", list!.description.noun, plural, ">");
end);

ICM.Overorders := {R, handle} -> ICM.List("overorders", R, handle,
  rec(family := ICM.idealFamily, noun := "overorder", at := {list, index} -> ICM.Listed("order", list, index)));

InstallGlobalFunction(Overorders, function(source)
  local R;
  if ICM.HasKind(source, "monoid") then
    return Overorders(WeakClassMonoid(source));
  elif ICM.HasKind(source, "weak_classes") then
    return ICM.Overorders(source!.ring, ICM.Call("weak_classes_overorders", source!.handle));
  fi;
  R := ICM.AsOrder(source);
  return ICM.Overorders(R, ICM.Compute("overorders_new", R!.order));
end);

InstallGlobalFunction(PositionsOfMinimalOverorders, function(list, position)
  ICM.Require(ICM.HasKind(list, "overorders"), "a list from Overorders");
  ICM.RequirePosition(list, position);
  return ICM.Compute("overorders_minimal_above", list!.handle, position - 1)[1] + 1;
end);

InstallGlobalFunction(UnderlyingOrder, function(listing)
  ICM.Require(IsOrderIdeal(listing) or ICM.IsListing(listing) and listing!.ring <> fail,
    "a monoid, group or list made from an order");
  return listing!.ring;
end);

InstallGlobalFunction(AssumesGRH, function(listing)
  ICM.Require(ICM.IsListing(listing), "a monoid, group or list of this package");
  if listing!.kind = "labels" then
    return AssumesGRH(listing!.source);
  fi;
  return not listing!.kind in ["overorders", "weak_classes", "ideals", "residue_group"]
         and ICM.Call(Concatenation(listing!.kind, "_assumes_grh"), listing!.handle);
end);
