# Torsion-free modules of higher rank.

ICM.Modules := {R, handle, member, family} -> ICM.List("module_classes", R, handle,
  rec(family := family, noun := "module class representative", at := {list, index} -> ICM.Listed(member, list, index)));

# The list whose members are sums of ideals if they can be, and otherwise bases.
ICM.ModuleClasses := function(R, handle)
  if ICM.Call("module_classes_has_summands", handle) then
    return ICM.Modules(R, handle, "module", CollectionsFamily(ICM.idealFamily));
  fi;
  return ICM.Modules(R, handle, "basis", FamilyObj([[1]]));
end;

InstallGlobalFunction(ModuleClassReps, function(source, rank)
  local R, handle;
  R := ICM.AsOrder(source);
  if IsList(rank) then
    handle := ICM.Compute("module_classes_with_ranks", R!.order, [rank]);
  else
    handle := ICM.Compute("module_classes_new", R!.order, ICM.Size(rank, "the rank"));
  fi;
  return ICM.ModuleClasses(R, handle);
end);

InstallGlobalFunction(ModulesHaveSummands, function(list)
  ICM.Require(ICM.HasKind(list, "module_classes"), "a list from ModuleClassReps");
  return ICM.Call("module_classes_has_summands", list!.handle);
end);

InstallGlobalFunction(ModuleClassBases, function(list)
  ICM.Require(ICM.HasKind(list, "module_classes"), "a list from ModuleClassReps");
  return ICM.Modules(list!.ring, list!.handle, "basis", FamilyObj([[1]]));
end);
