# Labels of ideal classes, as a list of strings.

ICM.IsLabels := ICM.IsLazyList and NewFilter("ICM_IsLabels");

InstallGlobalFunction(IdealClassLabels, function(source)
  local labels;
  ICM.Require(ICM.HasKind(source, "monoid") or IsIsogenyClass(source), "an ideal class monoid or an isogeny class");
  labels := ICM.List("labels", source!.ring, ICM.Compute(Concatenation(source!.kind, "_labels"), source!.handle),
    rec(family := FamilyObj("1"), filter := ICM.IsLabels, noun := "ideal class label",
        at := {list, index} -> ICM.Call("labels_label_at", list!.handle, index)));
  labels!.source := source;
  return labels;
end);

ICM.InstallPosition(ICM.IsLabels, function(labels, label)
  if IsString(label) then
    return ICM.Try("labels_index_of", labels!.handle, CopyToStringRep(label));
  fi;
  return fail;
end);

ICM.Identify := function(labels, I, withMultiplier)
  ICM.Require(ICM.IsLabels(labels) and IsFractionalIdeal(I), "a list from IdealClassLabels, and an ideal");
  return ICM.Compute("labels_identify", labels!.handle, I!.ideal, withMultiplier);
end;

InstallGlobalFunction(LabelOfIdeal, {labels, I} -> ICM.Identify(labels, I, false));

InstallGlobalFunction(IdentifyIdeal, function(source, I)
  local found;
  if ICM.HasKind(source, "monoid") and IsFractionalIdeal(I) then
    found := ICM.Compute("monoid_identify", source!.handle, I!.ideal, true);
    return rec(class := ICM.Class(source, found[1]), multiplier := ICM.ElementOfHandle(I!.algebra, found[2]));
  fi;
  found := ICM.Identify(source, I, true);
  return rec(label := found[1], multiplier := ICM.ElementOfHandle(I!.algebra, found[2]));
end);

InstallGlobalFunction(IdealByLabel, function(labels, label)
  ICM.Require(ICM.IsLabels(labels), "a list from IdealClassLabels");
  return ICM.Ideal(labels!.ring!.algebra, ICM.Compute("labels_ideal", labels!.handle, label));
end);
