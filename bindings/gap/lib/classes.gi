# The ideal class monoid and the monoid of weak classes. A class has its `parent`, and as its `key` the
# library's index, which counts from 0.

ICM.IsClassMonoid := ICM.IsListing and IsMonoid and IsCommutative and IsFinite;

ICM.Class := {parent, key} -> Objectify(parent!.classType, rec(parent := parent, key := key));

# Each monoid has a family of its own, which keeps its classes apart from those of any other.
ICM.Monoid := function(kind, R, handle, filter, classFilter)
  local family, M;
  family := NewFamily("IdealClassesFamily", IsIdealClass, CanEasilySortElements, CanEasilySortElements);
  M := ICM.Listing(NewType(CollectionsFamily(family), filter and IsWholeFamily and IsAttributeStoringRep),
    kind, R, handle);
  M!.classType := NewType(family, classFilter and IsComponentObjectRep);
  SetSize(M, M!.size);
  return M;
end;

ICM.IndexedMonoid := {kind, R, handle} -> ICM.Monoid(kind, R, handle, ICM.IsClassMonoid, IsIdealClass);

InstallGlobalFunction(IdealClassMonoid, function(source)
  local R;
  if IsIsogenyClass(source) then
    return ICM.IndexedMonoid("monoid", source!.ring, ICM.Call("isogeny_class_monoid", source!.handle));
  fi;
  R := ICM.AsOrder(source);
  return ICM.IndexedMonoid("monoid", R, ICM.Compute("compute", R!.order));
end);

InstallGlobalFunction(WeakClassMonoid, function(source)
  local R;
  if ICM.HasKind(source, "monoid") then
    return ICM.IndexedMonoid("weak_classes", source!.ring, ICM.Call("monoid_weak_classes", source!.handle));
  fi;
  R := ICM.AsOrder(source);
  return ICM.IndexedMonoid("weak_classes", R, ICM.Compute("weak_classes_new", R!.order));
end);

InstallGlobalFunction(IdealClass, function(M, I)
  ICM.Require(ICM.IsListing(M) and IsMonoid(M) and IsFractionalIdeal(I),
    "a class monoid or Picard group, and an ideal");
  if M!.kind = "picard_group" then
    return ICM.Class(M, ICM.Compute("picard_group_logarithm", M!.handle, I!.ideal)[1]);
  elif M!.kind = "weak_classes" then
    return ICM.Class(M, ICM.Compute("weak_classes_class_of", M!.handle, I!.ideal));
  fi;
  return ICM.Class(M, ICM.Compute("monoid_identify", M!.handle, I!.ideal, false));
end);

InstallGlobalFunction(BreakdownByOverorders, function(M)
  ICM.Require(ICM.HasKind(M, "monoid"), "an ideal class monoid");
  return List(ICM.Members("stratum", M!.ring, ICM.Compute("monoid_breakdown", M!.handle)), stratum -> rec(
    overorder := ICM.Order(M!.ring!.algebra, ICM.Call("stratum_overorder", stratum)),
    index := ICM.Call("stratum_index", stratum),
    weakClasses := ICM.Call("stratum_weak_classes", stratum),
    picard := ICM.Call("stratum_picard", stratum)[1],
    first := ICM.Call("stratum_first_class", stratum) + 1,
    classes := ICM.Call("stratum_classes", stratum)));
end);

# `toKey` and `toIndex` translate between indices from 0 and keys, and keep their order.
ICM.Enumerator := function(M, toKey, toIndex)
  local enumerator;
  enumerator := EnumeratorByFunctions(M, rec(
    ElementNumber := function(list, position)
      ICM.RequirePosition(M, position);
      return ICM.Class(M, toKey(position - 1));
    end,
    NumberElement := function(list, class)
      if not class in M then
        return fail;
      fi;
      return toIndex(class!.key) + 1;
    end));
  SetIsSSortedList(enumerator, true);
  return enumerator;
end;

InstallMethod(Enumerator, [ICM.IsClassMonoid], SUM_FLAGS, M -> ICM.Enumerator(M, IdFunc, IdFunc));
InstallMethod(EnumeratorSorted, [ICM.IsClassMonoid], SUM_FLAGS, Enumerator);
InstallMethod(Iterator, [ICM.IsClassMonoid], SUM_FLAGS, M -> IteratorList(Enumerator(M)));
InstallMethod(AsSSortedList, [ICM.IsClassMonoid], SUM_FLAGS, M -> List(Enumerator(M), IdFunc));
InstallMethod(AsList, [ICM.IsClassMonoid], SUM_FLAGS, AsSSortedList);
InstallMethod(GeneratorsOfMonoid, [ICM.IsClassMonoid], AsSSortedList);
InstallOtherMethod(One, [ICM.IsClassMonoid], SUM_FLAGS, M -> Enumerator(M)[1]);
InstallMethod(Representative, [ICM.IsClassMonoid], SUM_FLAGS, One);
InstallMethodWithRandomSource(Random, "for a random source and a class monoid",
  [IsRandomSource, ICM.IsClassMonoid], SUM_FLAGS,
  {source, M} -> Enumerator(M)[Random(source, 1, Size(M))]);

ICM.nouns := rec(monoid := "ideal class monoid", weak_classes := "weak class monoid", picard_group := "Picard group");

ICM.InstallDescription(ICM.IsClassMonoid,
  M -> Concatenation("<", ICM.nouns.(M!.kind), " of size ", String(Size(M)), ">"));
ICM.InstallDescription(IsIdealClass,
  class -> Concatenation("<class of (", ICM.BasisText(Representative(class)), ")>"));

InstallOtherMethod(Representative, [IsIdealClass], class -> ICM.Listed("ideal", class!.parent, class!.key));
InstallOtherMethod(MultiplicatorRing, [IsIdealClass], class -> MultiplicatorRing(Representative(class)));
InstallMethod(IsInvertibleClass, [IsIdealClass], class -> IsInvertibleIdeal(Representative(class), class!.parent!.ring));

InstallMethod(Order, [IsIdealClass], SUM_FLAGS, function(class)
  ICM.Require(IsInvertibleClass(class), "an invertible class");
  if class!.parent!.kind = "weak_classes" then
    return 1;
  fi;
  return Order(IdealClass(PicardGroup(class!.parent), Representative(class)));
end);

InstallMethod(\=, IsIdenticalObj, [IsIdealClass, IsIdealClass], {first, second} -> first!.key = second!.key);
InstallMethod(\<, IsIdenticalObj, [IsIdealClass, IsIdealClass], {first, second} -> first!.key < second!.key);
InstallMethod(OneOp, [IsIdealClass], class -> One(class!.parent));

ICM.Combine := {operation, class, operand} -> ICM.Class(class!.parent,
  ICM.Compute(Concatenation(class!.parent!.kind, operation), class!.parent!.handle, class!.key, operand));

InstallMethod(\*, [IsIdealClass, IsIdealClass], function(first, second)
  ICM.Require(IsIdenticalObj(first!.parent, second!.parent), "classes of one monoid");
  return ICM.Combine("_product", first, second!.key);
end);

InstallMethod(\^, [IsIdealClass, IsInt], SUM_FLAGS, {class, exponent} -> ICM.Combine("_power", class, exponent));

InstallMethod(InverseOp, [IsIdealClass], function(class)
  local M;
  M := class!.parent;
  if IsOne(class) then
    return class;
  elif ICM.Try(Concatenation(M!.kind, "_power"), M!.handle, class!.key, -1, ICM.Options()) = fail then
    return fail;
  fi;
  return class ^ -1;
end);
