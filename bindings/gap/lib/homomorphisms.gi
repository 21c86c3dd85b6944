# Automorphisms and projections of an algebra. As usual in GAP, `a ^ map` is the image of a.

ICM.homomorphismType := NewType(NewFamily("EtaleHomomorphismsFamily"), IsEtaleHomomorphism and IsComponentObjectRep);

ICM.Homomorphism := {R, noun, handle} -> Objectify(ICM.homomorphismType, rec(algebra := R!.algebra, noun := noun,
  handle := handle, target := ICM.ImageAlgebra(R!.algebra, ICM.Compute("homomorphism_order", handle, R!.order))));

InstallMethod(Automorphism, [IsOrderInEtaleAlgebra, IsObject], {R, image} ->
  ICM.Homomorphism(R, "automorphism", ICM.Compute("order_automorphism", R!.order, ICM.ElementHandle(R!.algebra, image))));

InstallMethod(ComplexConjugation, [IsOrderInEtaleAlgebra],
  R -> ICM.Homomorphism(R, "complex conjugation", ICM.Compute("order_complex_conjugation", R!.order)));

InstallOtherMethod(Projection, [IsOrderInEtaleAlgebra, IsList], SUM_FLAGS,
  {R, fields} -> ICM.Homomorphism(R, "projection", ICM.Compute("order_projection", R!.order, ICM.Positions(fields))));

ICM.InstallDescription(IsEtaleHomomorphism, map -> Concatenation("<", map!.noun, ">"));

# Elements of different algebras are never equal, so the first test compares the algebras.
InstallMethod(\=, [IsEtaleHomomorphism, IsEtaleHomomorphism], {first, second} ->
  ICM.Beside(first, 1) = ICM.Beside(second, 1)
  and ICM.Call("homomorphism_matrix", first!.handle) = ICM.Call("homomorphism_matrix", second!.handle));

# The rank puts this above GAP's conjugation of polynomials and its powers of lists.
InstallOtherMethod(\^, [IsObject, IsEtaleHomomorphism], 2 * SUM_FLAGS, function(value, map)
  local image;
  image := {kind, handle} -> ICM.Compute(Concatenation("homomorphism_", kind), map!.handle, handle);
  if IsIdealClass(value) then
    ICM.Require(value!.parent!.ring ^ map = value!.parent!.ring, "a map that takes the order of the class to itself");
    return IdealClass(value!.parent, Representative(value) ^ map);
  elif IsOrderInEtaleAlgebra(value) then
    return ICM.Order(map!.target, image("order", value!.order));
  elif IsOrderIdeal(value) then
    return ICM.OrderIdeal(value!.ring ^ map, image("order_ideal", value!.inOrder));
  elif IsFractionalIdeal(value) then
    return ICM.Ideal(map!.target, image("ideal", value!.ideal));
  fi;
  return ICM.EtaleElement(map!.target, image("element", ICM.ElementHandle(map!.algebra, value)));
end);
