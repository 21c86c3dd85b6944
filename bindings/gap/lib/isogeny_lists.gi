# All the isogeny classes of abelian varieties of one dimension over one finite field.

# The record of conditions among a function's `optional` arguments, completed by the `defaults`.
ICM.Conditions := function(optional, defaults)
  local given, conditions, name;
  given := ICM.Optional(optional, [rec()])[1];
  ICM.Require(IsRecord(given) and IsSubset(RecNames(defaults), RecNames(given)),
    Concatenation("a record with some of ", JoinStringsWithSeparator(Set(RecNames(defaults)), ", ")));
  conditions := ShallowCopy(defaults);
  for name in RecNames(given) do
    conditions.(name) := given.(name);
  od;
  return conditions;
end;

ICM.IsogenyClasses := function(g, q, conditions)
  local flags;
  flags := [conditions.ordinary, conditions.simple, conditions.squareFree];
  ICM.Require(ForAll(flags, flag -> flag in [true, false]), "true or false for ordinary, simple and squareFree");
  return ICM.Compute("isogeny_classes_new", ICM.Size(g, "the dimension"), q, flags[1], flags[2], flags[3]);
end;

InstallGlobalFunction(IsogenyClassCounts, function(g, q, optional...)
  local conditions, counts;
  conditions := ICM.Conditions(optional, rec(ordinary := false, simple := false, squareFree := false));
  counts := ICM.Compute("isogeny_classes_counts", ICM.IsogenyClasses(g, q, conditions));
  return rec(classes := counts[1], ordinary := counts[2], simple := counts[3]);
end);

# The library gives a list as a matrix with one row. The polynomial belongs to no algebra, so it is in x.
ICM.IsogenyInvariants := function(handle)
  local read;
  read := name -> ICM.Call(Concatenation("isogeny_invariants_", name), handle);
  return rec(
    label := read("label"),
    weilPolynomial := ICM.Polynomial(rec(), read("weil_polynomial")[1]),
    pRank := read("p_rank"),
    slopes := ICM.Quotient(read("slopes"))[1],
    points := read("points"),
    isOrdinary := read("is_ordinary"),
    isSimple := read("is_simple"),
    isSquareFree := read("is_square_free"));
end;

# `upcoming` is the handle of the class that comes next, or `fail` after the last. Except for the first, it is found
# only when it is asked for, from the handle `previous`.
ICM.UpcomingClass := function(iterator)
  if not IsBound(iterator!.upcoming) then
    iterator!.upcoming := ICM.Compute("isogeny_invariants_next", iterator!.previous);
  fi;
  return iterator!.upcoming;
end;

InstallGlobalFunction(IteratorOfIsogenyClasses, function(g, q, optional...)
  local conditions;
  conditions := ICM.Conditions(optional, rec(ordinary := false, simple := false, squareFree := false, start := 1));
  ICM.Require(IsPosInt(conditions.start), "a position for start, which counts from 1");
  return IteratorByFunctions(rec(
    upcoming := ICM.Compute("isogeny_classes_at", ICM.IsogenyClasses(g, q, conditions), conditions.start - 1),
    IsDoneIterator := iterator -> ICM.UpcomingClass(iterator) = fail,
    NextIterator := function(iterator)
      ICM.Require(ICM.UpcomingClass(iterator) <> fail, "an iterator that is not done");
      iterator!.previous := iterator!.upcoming;
      Unbind(iterator!.upcoming);
      return ICM.IsogenyInvariants(iterator!.previous);
    end,
    ShallowCopy := iterator -> rec(upcoming := ICM.UpcomingClass(iterator))));
end);

InstallGlobalFunction(IsogenyClasses, function(g, q, optional...)
  local classes, class;
  classes := [];
  for class in CallFuncList(IteratorOfIsogenyClasses, Concatenation([g, q], optional)) do
    Add(classes, class);
  od;
  return classes;
end);
