# Picard groups, as GAP groups. The `key` of a class is the list of its coordinates.

ICM.IsPicardGroup := ICM.IsClassMonoid and IsGroup;
ICM.IsPicardClass := IsIdealClass and NewFilter("ICM_IsPicardClass");

ICM.PicardClass := {P, exponents} -> ICM.Class(P, ListN(exponents, P!.invariants, \mod));

ICM.PicardGroup := function(R, handle)
  local P;
  P := ICM.Monoid("picard_group", R, handle, ICM.IsPicardGroup, ICM.IsPicardClass);
  P!.invariants := Immutable(ICM.Call("picard_group_invariants", handle)[1]);
  SetGeneratorsOfGroup(P, List(IdentityMat(Length(P!.invariants)), row -> ICM.PicardClass(P, row)));
  return P;
end;

InstallGlobalFunction(PicardGroup, function(source)
  local R;
  if ICM.HasKind(source, "monoid") then
    return ICM.PicardGroup(source!.ring, ICM.Call("monoid_picard_group", source!.handle));
  fi;
  R := ICM.AsOrder(source);
  return ICM.PicardGroup(R, ICM.Compute("picard_group_new", R!.order));
end);

InstallGlobalFunction(PicardInvariants, function(P)
  ICM.Require(ICM.HasKind(P, "picard_group"), "a Picard group");
  return P!.invariants;
end);

InstallGlobalFunction(PicardCoordinates, function(class)
  ICM.Require(ICM.IsPicardClass(class), "a class of a Picard group");
  return ShallowCopy(class!.key);
end);

InstallMethod(AbelianInvariants, [ICM.IsPicardGroup], SUM_FLAGS, P -> AbelianInvariantsOfList(P!.invariants));

# The coordinates are the digits of the index, with the invariants as their bases.
InstallMethod(Enumerator, [ICM.IsPicardGroup], SUM_FLAGS, P -> ICM.Enumerator(P,
  index -> CoefficientsMultiadic(P!.invariants, index),
  key -> Sum([1 .. Length(key)], i -> key[i] * Product(P!.invariants{[i + 1 .. Length(key)]}))));

InstallOtherMethod(Representative, [ICM.IsPicardClass], class -> ICM.Ideal(class!.parent!.ring!.algebra,
  ICM.Compute("picard_group_ideal", class!.parent!.handle, [class!.key])));

InstallMethod(\*, IsIdenticalObj, [ICM.IsPicardClass, ICM.IsPicardClass],
  {first, second} -> ICM.PicardClass(first!.parent, first!.key + second!.key));

InstallMethod(\^, [ICM.IsPicardClass, IsInt], SUM_FLAGS,
  {class, exponent} -> ICM.PicardClass(class!.parent, class!.key * exponent));

InstallMethod(InverseOp, [ICM.IsPicardClass], class -> class ^ -1);

InstallMethod(Order, [ICM.IsPicardClass], SUM_FLAGS,
  class -> Lcm(Concatenation([1], ListN(class!.parent!.invariants, class!.key, {n, k} -> n / Gcd(n, k)))));
