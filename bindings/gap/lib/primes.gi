# The primes of an order, and the decomposition of its ideals. A prime is an `OrderIdeal` that may have the handle `prime`.

ICM.Prime := function(R, handle)
  local P;
  P := ICM.OrderIdeal(R, ICM.Call("prime_ideal", handle));
  P!.prime := handle;
  return P;
end;

InstallOtherMethod(IsPrime, [IsOrderIdeal], SUM_FLAGS, function(I)
  if not IsBound(I!.prime) then
    I!.prime := ICM.Compute("order_ideal_as_prime", I!.inOrder);
  fi;
  return I!.prime <> fail;
end);

ICM.PrimeHandle := function(P)
  ICM.Require(IsPrime(P), "a prime of the order");
  return P!.prime;
end;

InstallMethod(PrimesAbove, [IsOrderInEtaleAlgebra, IsInt],
  {R, p} -> ICM.Members("prime", R, ICM.Compute("order_primes_above", R!.order, p)));

InstallOtherMethod(PrimesAbove, [IsOrderIdeal],
  I -> ICM.Members("prime", I!.ring, ICM.Compute("order_ideal_primes_above", I!.inOrder)));

InstallMethod(PrimaryDecomposition, [IsOrderIdeal], function(I)
  local lists;
  lists := ICM.Compute("order_ideal_primary_decomposition", I!.inOrder);
  return ListN(ICM.Members("prime", I!.ring, lists[1]), ICM.Members("order_ideal", I!.ring, lists[2]), {P, Q} -> [P, Q]);
end);

InstallOtherMethod(Factorization, [IsOrderIdeal], function(I)
  local lists;
  lists := ICM.Compute("order_ideal_factorization", I!.inOrder);
  return ListN(ICM.Members("prime", I!.ring, lists[1]), lists[2][1], {P, exponent} -> [P, exponent]);
end);

InstallOtherMethod(Characteristic, [IsOrderIdeal], SUM_FLAGS, P -> ICM.Call("prime_characteristic", ICM.PrimeHandle(P)));

InstallMethod(ResidueDegree, [IsOrderIdeal], P -> ICM.Call("prime_residue_degree", ICM.PrimeHandle(P)));

InstallOtherMethod(CohenMacaulayTypeOfOrder, [IsOrderIdeal],
  P -> ICM.Compute("prime_cohen_macaulay_type", ICM.PrimeHandle(P)));

InstallOtherMethod(Valuation, [IsOrderIdeal, IsObject], SUM_FLAGS, function(P, value)
  if IsFractionalIdeal(value) then
    return ICM.Compute("prime_valuation", ICM.PrimeHandle(P), ICM.InOrderOf(P, value));
  fi;
  return ICM.Compute("prime_valuation_of_element", ICM.PrimeHandle(P), ICM.ElementHandle(P!.algebra, value));
end);

# The fields so far, by their characteristic and polynomial. Two extensions would not mix, even with equal polynomials.
ICM.residueFields := NewDictionary([], true);

# Unlike GF(p^f), an algebraic extension needs no Conway polynomial, and so exists for every p.
InstallMethod(ResidueField, [IsOrderIdeal], function(P)
  local field, coefficients, key;
  field := GF(Characteristic(P));
  if ResidueDegree(P) = 1 then
    return field;
  fi;
  coefficients := ICM.Compute("prime_residue_polynomial", ICM.PrimeHandle(P))[1];
  key := Immutable([Characteristic(P), coefficients]);
  if not KnowsDictionary(ICM.residueFields, key) then
    AddDictionary(ICM.residueFields, key,
      AlgebraicExtension(field, UnivariatePolynomial(field, coefficients * One(field)), "t"));
  fi;
  return LookupDictionary(ICM.residueFields, key);
end);

InstallMethod(Residue, [IsOrderIdeal, IsObject], function(P, a)
  local coefficients;
  coefficients := ICM.Compute("prime_residue", ICM.PrimeHandle(P), ICM.ElementHandle(P!.algebra, a))[1];
  coefficients := coefficients * One(GF(Characteristic(P)));
  if ResidueDegree(P) = 1 then
    return coefficients[1];
  fi;
  return LinearCombination(Basis(ResidueField(P)), coefficients);
end);

InstallMethod(Lift, [IsOrderIdeal, IsObject], function(P, residue)
  local coefficients;
  ICM.Require(residue in ResidueField(P), "an element of the residue field");
  coefficients := List(Coefficients(Basis(ResidueField(P)), residue), Int);
  return ICM.EtaleElement(P!.algebra, ICM.Compute("prime_lift", ICM.PrimeHandle(P), [coefficients]));
end);
