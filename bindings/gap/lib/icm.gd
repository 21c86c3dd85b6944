# The public names. The files in doc/ describe them.

DeclareCategory("IsFractionalIdeal", IsMultiplicativeElement and IsAdditiveElement and IsListOrCollection);
DeclareCategory("IsOrderInEtaleAlgebra", IsFractionalIdeal);
DeclareCategory("IsIdealClass",
  IsMultiplicativeElementWithInverse and IsAssociativeElement and IsCommutativeElement);

DeclareGlobalFunction("OrderByPolynomial");
DeclareGlobalFunction("OrderByElements");
DeclareGlobalFunction("OrderByLMFDBLabel");
DeclareGlobalFunction("OrderByFields");
DeclareGlobalFunction("OrderByTable");
DeclareGlobalFunction("OrderByMatrices");
DeclareAttribute("MaximalOverorder", IsOrderInEtaleAlgebra);
DeclareAttribute("FieldsOfOrder", IsOrderInEtaleAlgebra);
DeclareAttribute("SingularPrimes", IsOrderInEtaleAlgebra);
DeclareAttribute("CohenMacaulayTypeOfOrder", IsOrderInEtaleAlgebra);
DeclareProperty("IsGorensteinOrder", IsOrderInEtaleAlgebra);
DeclareProperty("IsBassOrder", IsOrderInEtaleAlgebra);

DeclareOperation("FractionalIdeal", [IsOrderInEtaleAlgebra, IsList]);
DeclareOperation("FractionalIdealByBasis", [IsOrderInEtaleAlgebra, IsList]);
DeclareGlobalFunction("FractionalIdealByMatrix");
DeclareAttribute("HermiteBasis", IsFractionalIdeal);
DeclareAttribute("MatrixOfIdeal", IsFractionalIdeal);
DeclareAttribute("TraceDualIdeal", IsFractionalIdeal);
DeclareAttribute("MultiplicatorRing", IsFractionalIdeal);
DeclareOperation("ScaledIdeal", [IsFractionalIdeal, IsObject]);
DeclareOperation("ColonIdeal", [IsFractionalIdeal, IsFractionalIdeal]);
DeclareOperation("IsInvertibleIdeal", [IsFractionalIdeal, IsOrderInEtaleAlgebra]);
DeclareOperation("GeneratorsOfFractionalIdeal", [IsFractionalIdeal, IsOrderInEtaleAlgebra]);
DeclareOperation("IntegralRepresentative", [IsFractionalIdeal, IsOrderInEtaleAlgebra]);
DeclareOperation("IsWeaklyEquivalentIdeal", [IsFractionalIdeal, IsFractionalIdeal]);
DeclareOperation("IsIsomorphicIdeal", [IsFractionalIdeal, IsFractionalIdeal]);
DeclareOperation("IsomorphismOfIdeals", [IsFractionalIdeal, IsFractionalIdeal]);

DeclareCategory("IsEtaleElement",
  IsRingElementWithInverse and IsAssociativeElement and IsCommutativeElement and IsAdditivelyCommutativeElement);
DeclareOperation("EtaleElement", [IsOrderInEtaleAlgebra, IsObject]);
DeclareAttribute("CoordinatesOfElement", IsEtaleElement);
DeclareAttribute("ComponentsOfElement", IsEtaleElement);
DeclareOperation("Embeddings", [IsEtaleElement, IsInt]);
DeclareOperation("IsZeroDivisor", [IsEtaleElement]);
DeclareAttribute("RealPlaceCount", IsOrderInEtaleAlgebra);

DeclareCategory("IsEtaleHomomorphism", IsObject);
DeclareOperation("Automorphism", [IsOrderInEtaleAlgebra, IsObject]);
DeclareOperation("ComplexConjugation", [IsOrderInEtaleAlgebra]);

DeclareCategory("IsOrderIdeal", IsFractionalIdeal);
DeclareOperation("OrderIdeal", [IsOrderInEtaleAlgebra, IsObject]);
DeclareOperation("IsIntegralIdeal", [IsOrderIdeal]);
DeclareOperation("Contraction", [IsOrderIdeal, IsOrderInEtaleAlgebra]);
DeclareOperation("CoprimeRepresentative", [IsOrderIdeal, IsFractionalIdeal]);
DeclareOperation("ChineseRemainder", [IsList, IsList]);

DeclareOperation("PrimesAbove", [IsOrderInEtaleAlgebra, IsInt]);
DeclareOperation("PrimaryDecomposition", [IsOrderIdeal]);
DeclareOperation("ResidueDegree", [IsOrderIdeal]);
DeclareAttribute("ResidueField", IsOrderIdeal);
DeclareOperation("Residue", [IsOrderIdeal, IsObject]);
DeclareOperation("Lift", [IsOrderIdeal, IsObject]);

DeclareOperation("IdealsOfNorm", [IsObject, IsInt]);
DeclareOperation("IdealsUpTo", [IsObject, IsInt]);
DeclareOperation("IdealsBetween", [IsOrderIdeal, IsFractionalIdeal]);
DeclareGlobalFunction("InvertibleCount");

DeclareOperation("QuotientUnits", [IsOrderIdeal]);
DeclareOperation("RayClassGroup", [IsOrderIdeal, IsList]);
DeclareOperation("NarrowClassGroup", [IsObject]);
DeclareGlobalFunction("CyclicInvariants");
DeclareOperation("Logarithm", [IsObject, IsObject]);
DeclareOperation("Exponential", [IsObject, IsList]);
DeclareOperation("Regulator", [IsRecord, IsInt]);

# These are not attributes, since a stored result would ignore the option `certify`.
DeclareGlobalFunction("IdealClassMonoid");
DeclareGlobalFunction("WeakClassMonoid");
DeclareGlobalFunction("PicardGroup");
DeclareGlobalFunction("Overorders");
DeclareGlobalFunction("ModuleClassReps");
DeclareGlobalFunction("UnitGroupOfOrder");
DeclareGlobalFunction("TotallyPositiveUnits");
DeclareGlobalFunction("TotallyRealPositiveUnits");

DeclareGlobalFunction("IdealClass");
DeclareOperation("IsInvertibleClass", [IsIdealClass]);
DeclareGlobalFunction("UnderlyingOrder");
DeclareGlobalFunction("BreakdownByOverorders");
DeclareGlobalFunction("PositionsOfMinimalOverorders");
DeclareGlobalFunction("PicardInvariants");
DeclareGlobalFunction("PicardCoordinates");
DeclareGlobalFunction("ModulesHaveSummands");
DeclareGlobalFunction("ModuleClassBases");
DeclareGlobalFunction("AssumesGRH");

DeclareGlobalFunction("IdealClassLabels");
DeclareGlobalFunction("LabelOfIdeal");
DeclareGlobalFunction("IdentifyIdeal");
DeclareGlobalFunction("IdealByLabel");

DeclareGlobalFunction("IsConjugateIntMat");
DeclareGlobalFunction("ConjugacyIntMat");
DeclareGlobalFunction("IsConjugateIntMatAtPrime");
DeclareGlobalFunction("ConjugacyIntMatAtPrime");
DeclareGlobalFunction("ConjugacyClassRepsIntMat");
DeclareGlobalFunction("IsSemisimpleOnly");
DeclareGlobalFunction("IsSimultaneouslyConjugateIntMats");
DeclareGlobalFunction("SimultaneousConjugacyIntMats");
DeclareGlobalFunction("ClassifyIntMats");
DeclareGlobalFunction("CentralizerIntMat");

DeclareCategory("IsIsogenyClass", IsHomogeneousList);
DeclareCategory("IsAbelianVariety", IsObject);
DeclareCategory("IsPolarization", IsObject);

DeclareGlobalFunction("IsogenyClass");
DeclareAttribute("LMFDBLabel", IsObject);
DeclareAttribute("WeilPolynomial", IsIsogenyClass);
DeclareAttribute("FieldSizeOfIsogenyClass", IsIsogenyClass);
DeclareProperty("IsOrdinaryIsogenyClass", IsIsogenyClass);
DeclareProperty("IsSquareFreeIsogenyClass", IsIsogenyClass);
DeclareProperty("IsIsogenyClassOfIdeals", IsIsogenyClass);
DeclareAttribute("CMTypes", IsIsogenyClass);
DeclareAttribute("CMType", IsIsogenyClass);
DeclareGlobalFunction("VarietyCounts");
DeclareGlobalFunction("BreakdownByEndomorphismRings");
DeclareGlobalFunction("EndomorphismRingsOfIsogenyClass");
DeclareGlobalFunction("ModulesOfIsogenyClass");

DeclareGlobalFunction("IsogenyClassCounts");
DeclareGlobalFunction("IsogenyClasses");
DeclareGlobalFunction("IteratorOfIsogenyClasses");

DeclareGlobalFunction("AbelianVariety");
DeclareAttribute("IdealOfVariety", IsAbelianVariety);
DeclareAttribute("EndomorphismRingOfVariety", IsAbelianVariety);
DeclareAttribute("ANumberOfVariety", IsAbelianVariety);
DeclareAttribute("DualVariety", IsAbelianVariety);
DeclareAttribute("FactorsOfVariety", IsAbelianVariety);
DeclareOperation("PointGroupOfVariety", [IsAbelianVariety, IsInt]);
DeclareOperation("PolarizationsOfVariety", [IsAbelianVariety, IsInt]);

DeclareGlobalFunction("Polarization");
DeclareAttribute("DegreeOfPolarization", IsPolarization);
DeclareAttribute("ElementOfPolarization", IsPolarization);
DeclareAttribute("AutomorphismGroupInvariants", IsPolarization);
DeclareAttribute("SurfaceKind", IsPolarization);

DeclareCategory("IsPolarizedIdeal", IsObject);
DeclareAttribute("SmallIdealOfVariety", IsAbelianVariety);
DeclareOperation("SmallPolarizationsOfVariety", [IsAbelianVariety, IsInt]);
DeclareOperation("PolarizedIdeal", [IsIsogenyClass, IsFractionalIdeal, IsObject]);
DeclareAttribute("IdealOfPolarization", IsPolarizedIdeal);

DeclareOperation("BaseExtension", [IsObject, IsInt]);
DeclareOperation("TwistsOfVariety", [IsAbelianVariety, IsInt]);

DeclareCategory("IsIsogeny", IsObject);
DeclareOperation("IsogenyGraph", [IsObject, IsInt]);
DeclareGlobalFunction("IsogenyGraphCounts");
DeclareGlobalFunction("DiagramOfIsogenyGraph");
DeclareOperation("NeighborsOfVariety", [IsAbelianVariety, IsInt]);
DeclareOperation("HomomorphismsOfVarieties", [IsAbelianVariety, IsAbelianVariety]);
DeclareOperation("SmallHomomorphismsOfVarieties", [IsAbelianVariety, IsAbelianVariety]);
DeclareOperation("LeastIsogeny", [IsAbelianVariety, IsAbelianVariety]);
DeclareOperation("IsogenyByElement", [IsIsogenyClass, IsFractionalIdeal, IsFractionalIdeal, IsObject]);
DeclareAttribute("SourceOfIsogeny", IsIsogeny);
DeclareAttribute("TargetOfIsogeny", IsIsogeny);
DeclareAttribute("DegreeOfIsogeny", IsIsogeny);
DeclareAttribute("DirectionOfIsogeny", IsIsogeny);
DeclareAttribute("KernelCountOfIsogeny", IsIsogeny);
DeclareAttribute("ElementOfIsogeny", IsIsogeny);
DeclareAttribute("SmallElementOfIsogeny", IsIsogeny);
DeclareOperation("IsProvedLeastIsogeny", [IsIsogeny]);
