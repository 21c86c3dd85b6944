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
DeclareOperation("IsWeaklyEquivalentIdeal", [IsFractionalIdeal, IsFractionalIdeal]);
DeclareOperation("IsIsomorphicIdeal", [IsFractionalIdeal, IsFractionalIdeal]);
DeclareOperation("IsomorphismOfIdeals", [IsFractionalIdeal, IsFractionalIdeal]);

# These are not attributes, since a stored result would ignore the option `certify`.
DeclareGlobalFunction("IdealClassMonoid");
DeclareGlobalFunction("WeakClassMonoid");
DeclareGlobalFunction("PicardGroup");
DeclareGlobalFunction("Overorders");
DeclareGlobalFunction("ModuleClassReps");

DeclareGlobalFunction("IdealClass");
DeclareGlobalFunction("UnderlyingOrder");
DeclareGlobalFunction("BreakdownByOverorders");
DeclareGlobalFunction("PositionsOfMinimalOverorders");
DeclareGlobalFunction("PicardInvariants");
DeclareGlobalFunction("PicardCoordinates");
DeclareGlobalFunction("AssumesGRH");

DeclareGlobalFunction("IsConjugateIntMat");
DeclareGlobalFunction("ConjugacyIntMat");
DeclareGlobalFunction("ConjugacyClassRepsIntMat");
