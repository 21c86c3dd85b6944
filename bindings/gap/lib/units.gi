# Unit groups of orders, as records. A record names its `order` and its `subgroup`, and its handle is made again from
# those when it is needed. That is quick, and gives the same generators, since the algebra keeps the units of its fields.

ICM.unitGroupFunctions := rec(all := "unit_group_new", totallyPositive := "order_totally_positive_units",
  totallyRealPositive := "order_totally_real_positive_units");

ICM.UnitGroupHandle := function(units)
  ICM.Require(IsBound(units.order) and IsOrderInEtaleAlgebra(units.order) and IsBound(units.subgroup),
    "the record of a unit group");
  return ICM.Compute(ICM.unitGroupFunctions.(units.subgroup), units.order!.order);
end;

# The pairs of a base and its exponent.
ICM.Powers := {R, unit} -> List([0 .. ICM.Call("factored_length", unit) - 1], function(index)
  local power;
  power := ICM.Call("factored_factor", unit, index);
  return [ICM.ElementOfHandle(R!.algebra, power[1]), power[2]];
end);

ICM.UnitGroup := function(source, subgroup)
  local R, group, units, expand, fundamental;
  R := ICM.AsOrder(source);
  group := ICM.UnitGroupHandle(rec(order := R, subgroup := subgroup));
  units := name -> ICM.Members("factored", R, ICM.Call(name, group));
  expand := unit -> ICM.ElementOfHandle(R!.algebra, ICM.Compute("factored_expand", unit));
  if ValueOption("factored") = true then
    fundamental := List(units("unit_group_fundamental_units"), unit -> ICM.Powers(R, unit));
  else
    fundamental := List(units("unit_group_fundamental_units"), expand);
  fi;
  return rec(
    order := R,
    subgroup := subgroup,
    rank := Length(fundamental),
    torsionInvariants := ICM.Call("unit_group_torsion_invariants", group)[1],
    torsionGenerators := List(units("unit_group_torsion_generators"), expand),
    fundamentalUnits := fundamental,
    index := ICM.Call("unit_group_index", group),
    assumesGRH := ICM.Call("unit_group_assumes_grh", group));
end;

InstallGlobalFunction(UnitGroupOfOrder, source -> ICM.UnitGroup(source, "all"));
InstallGlobalFunction(TotallyPositiveUnits, source -> ICM.UnitGroup(source, "totallyPositive"));
InstallGlobalFunction(TotallyRealPositiveUnits, source -> ICM.UnitGroup(source, "totallyRealPositive"));

InstallMethod(Logarithm, [IsRecord, IsObject], {units, a} ->
  ICM.Compute("unit_group_logarithm", ICM.UnitGroupHandle(units), ICM.ElementHandle(units.order!.algebra, a))[1]);

InstallMethod(Exponential, [IsRecord, IsList], function(units, coordinates)
  local unit;
  unit := ICM.Compute("unit_group_element", ICM.UnitGroupHandle(units), [coordinates]);
  if ValueOption("factored") = true then
    return ICM.Powers(units.order, unit);
  fi;
  return ICM.EtaleElement(units.order!.algebra, ICM.Compute("factored_expand", unit));
end);

InstallMethod(Regulator, [IsRecord, IsInt], {units, bits} ->
  ICM.Rational(ICM.Compute("unit_group_regulator", ICM.UnitGroupHandle(units), ICM.Size(bits, "bits"))));

InstallOtherMethod(Regulator, [IsRecord], units -> Float(Regulator(units, 64)));
