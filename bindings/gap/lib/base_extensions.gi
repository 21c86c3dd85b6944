# Base extensions and twists of abelian varieties. The new classes have the CM type carried along.

ICM.Extended := {kind, object, extension} ->
  ICM.Compute(Concatenation(kind, "_base_extension"), object!.handle, ICM.Size(extension, "the extension"));

# The old Weil polynomial gives the new class only its indeterminate.
InstallMethod(BaseExtension, [IsIsogenyClass, IsInt],
  {C, extension} -> ICM.IsogenyClass(ICM.Extended("isogeny_class", C, extension), WeilPolynomial(C)));

InstallMethod(BaseExtension, [IsAbelianVariety, IsInt],
  {A, extension} -> ICM.RelatedVariety(A, ICM.Extended("variety", A, extension)));

InstallMethod(BaseExtension, [IsPolarization, IsInt],
  {P, extension} -> ICM.Polarization(BaseExtension(P!.class, extension), ICM.Extended("polarization", P, extension)));

InstallMethod(BaseExtension, [IsPolarizedIdeal, IsInt],
  {P, extension} -> ICM.PolarizedIdeal(BaseExtension(P!.class, extension),
    ICM.Extended("polarized_ideal", P, extension)));

# For the library, the extension 0 is the algebraic closure.
ICM.Twists := {A, extension} -> List(ICM.Members("variety", fail, ICM.Compute("variety_twists", A!.handle, extension)),
  handle -> ICM.RelatedVariety(A, handle));

InstallMethod(TwistsOfVariety, [IsAbelianVariety, IsInt], function(A, extension)
  ICM.Require(extension > 0, "a positive degree for the extension");
  return ICM.Twists(A, ICM.Size(extension, "the extension"));
end);
InstallOtherMethod(TwistsOfVariety, [IsAbelianVariety], A -> ICM.Twists(A, 0));
