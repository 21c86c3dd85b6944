# Unit groups of orders.

InstallGlobalFunction(UnitGroupOfOrder, function(source)
  local R, group, units, expand, powers, fundamental;
  R := ICM.AsOrder(source);
  group := ICM.Compute("unit_group_new", R!.order);
  units := name -> ICM.Members("factored", R, ICM.Call(name, group));
  expand := unit -> ICM.ElementOfHandle(R!.algebra, ICM.Compute("factored_expand", unit));
  powers := unit -> List([0 .. ICM.Call("factored_length", unit) - 1], function(index)
    local power;
    power := ICM.Call("factored_factor", unit, index);
    return [ICM.ElementOfHandle(R!.algebra, power[1]), power[2]];
  end);
  if ValueOption("factored") = true then
    fundamental := List(units("unit_group_fundamental_units"), powers);
  else
    fundamental := List(units("unit_group_fundamental_units"), expand);
  fi;
  return rec(
    rank := Length(fundamental),
    torsionInvariants := ICM.Call("unit_group_torsion_invariants", group)[1],
    torsionGenerators := List(units("unit_group_torsion_generators"), expand),
    fundamentalUnits := fundamental,
    index := ICM.Call("unit_group_index", group),
    assumesGRH := ICM.Call("unit_group_assumes_grh", group));
end);
