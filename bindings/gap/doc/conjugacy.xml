<Chapter><Heading>Integer matrices</Heading>

<Section><Heading>Conjugacy over the integers</Heading>

<ManSection>
<Func Name="IsConjugateIntMat" Arg="A, B"/>
<Func Name="ConjugacyIntMat" Arg="A, B"/>
<Description>
Whether <C>U * A = B * U</C> for an integer matrix <C>U</C> of determinant 1 or -1. The second function gives
a record with that answer in <C>conjugate</C>, with <C>assumesGRH</C>, and with either the <C>conjugator</C>
<C>U</C> or the <C>reason</C> for a no.
<P/>
&GAP;'s <C>A ^ U</C> is <C>U^-1 * A * U</C>. So <C>B ^ U = A</C>, and the matrix that takes <A>A</A> to
<A>B</A> in &GAP;'s sense is <C>U^-1</C>.
<P/>
A pair that the library cannot settle gives the error <C>icm: undecided</C>. If <C>U</C> is too large to write
down, <C>ConjugacyIntMat</C> gives <C>icm: limit reached</C> and <C>IsConjugateIntMat</C> still answers.
<Example><![CDATA[
gap> A := [[0, -5], [1, 0]];;  B := [[1, -6], [1, -1]];;
gap> U := ConjugacyIntMat(A, B).conjugator;;
gap> [U * A = B * U, B ^ U = A, A ^ (U^-1) = B];
[ true, true, true ]
gap> IsConjugateIntMat(A, [[1, -3], [2, -1]]);
false
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ConjugacyClassRepsIntMat" Arg="f"/>
<Description>
A list with one matrix, made on demand, from each class of semisimple integer matrices with characteristic
polynomial <A>f</A>. This must be square-free, or <M>g^n</M> with <M>Z[x]/(g)</M> Bass; any other gives the
error <C>icm: undecided</C>. <C>PositionCanonical</C> gives the position of the class of a matrix.
<Example><![CDATA[
gap> list := ConjugacyClassRepsIntMat(CharacteristicPolynomial(A));
<list of 2 conjugacy class representatives>
gap> IsConjugateIntMat(list[PositionCanonical(list, B)], B);
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="FractionalIdealByMatrix" Arg="A"/>
<Attr Name="MatrixOfIdeal" Arg="I"/>
<Description>
A lattice with a basis <M>w</M> for which <M>x w = A w</M>, if the minimal polynomial of <A>A</A> is
square-free; and the matrix <M>A</M> for the Hermite basis <M>w</M> of <A>I</A>.
<Example><![CDATA[
gap> IsConjugateIntMat(MatrixOfIdeal(FractionalIdealByMatrix(B)), B);
true
]]></Example>
</Description>
</ManSection>

</Section>
</Chapter>
