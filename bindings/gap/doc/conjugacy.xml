<Chapter><Heading>Integer matrices</Heading>

<Section><Heading>Conjugacy over the integers</Heading>
Here <A>group</A> is <C>"gl"</C>, the default, for <M>GL(n, Z)</M>, or <C>"sl"</C> for <M>SL(n, Z)</M>.

<ManSection>
<Func Name="IsConjugateIntMat" Arg="A, B[, group]"/>
<Func Name="ConjugacyIntMat" Arg="A, B[, group[, witness]]"/>
<Description>
Whether <C>U * A = B * U</C> for a matrix <C>U</C> in the group. <A>A</A> and <A>B</A> may be rational. The second function gives
a record with that answer in <C>conjugate</C>, with <C>assumesGRH</C>, and with either the <C>conjugator</C>
<C>U</C> or the <C>reason</C> for a no. A no that assumes GRH also has <C>grhReason</C>, which says why.
<P/>
If <A>witness</A> is <K>true</K>, a no has a component of that name. It is <K>fail</K> unless the reason lies at a prime, and
then a record with the <C>prime</C> and a <C>subspace</C>. Its rows are column vectors that span a space <M>W</M> modulo the
prime. The spaces <M>U W</M>, for all integer matrices <C>U</C> with <C>U * A = B * U</C>, span a space of a smaller dimension.
<P/>
&GAP;'s <C>A ^ U</C> is <C>U^-1 * A * U</C>. So <C>B ^ U = A</C>, and the matrix that takes <A>A</A> to
<A>B</A> in &GAP;'s sense is <C>U^-1</C>.
<P/>
If <C>U</C> is too large to write down, <C>ConjugacyIntMat</C> gives <C>icm: limit reached</C> and
<C>IsConjugateIntMat</C> still answers.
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
<Func Name="IsConjugateIntMatAtPrime" Arg="A, B, p"/>
<Func Name="ConjugacyIntMatAtPrime" Arg="A, B, p[, witness]"/>
<Description>
The same over the <A>p</A>-adic integers. The conjugator is an integer matrix whose determinant is prime to <A>p</A>. With
<C>"all"</C> for <A>p</A> they decide this for every prime, which compares the genera, and a yes has no conjugator.
<Example><![CDATA[
gap> IsConjugateIntMatAtPrime(A, [[1, -3], [2, -1]], "all");
true
gap> ConjugacyIntMatAtPrime([[0, 1], [0, 0]], [[0, 6], [0, 0]], 3, true).witness;
rec( prime := 3, subspace := [ [ 1, 0 ] ] )
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="IsSimultaneouslyConjugateIntMats" Arg="As, Bs[, group]"/>
<Func Name="SimultaneousConjugacyIntMats" Arg="As, Bs[, group[, witness]]"/>
<Description>
The same for one <C>U</C> with <C>U * As[i] = Bs[i] * U</C>, where each list holds matrices that commute. If no
linear combination of <A>As</A> generates their algebra, this may give the error <C>icm: undecided</C>.
<Example><![CDATA[
gap> IsSimultaneouslyConjugateIntMats([A, -A], [B, B]);
false
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ClassifyIntMats" Arg="matrices[, group[, conjugators]]"/>
<Description>
Sorts a list of matrices into their conjugacy classes, far more quickly than comparing them in pairs would. The result
is a record. <C>classes</C> has the class of each matrix, numbered from 1 by first appearance, and <C>assumesGRH</C> says
whether it rests on GRH that the classes differ. If <A>conjugators</A> is <K>true</K>, the component of that name has for
each matrix <C>A</C> a <C>U</C> with <C>U * A = B * U</C>, where <C>B</C> is the first matrix of its class.
<Example><![CDATA[
gap> ClassifyIntMats([A, [[1, -3], [2, -1]], B]).classes;
[ 1, 2, 1 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="CentralizerIntMat" Arg="A[, group]"/>
<Description>
A record with <C>generators</C>: matrices in the group that commute with <A>A</A>. Modulo every integer they
generate the image of the centraliser, and if <C>complete</C> is <K>true</K> they are known to generate all of
it. <C>indexBound</C> is a multiple of the index of their group, or <K>fail</K> if that is not known to be finite.
The record also has <C>assumesGRH</C>.
<Example><![CDATA[
gap> found := CentralizerIntMat([[0, -1], [1, -1]]);;
gap> [found.complete, Size(Group(found.generators))];
[ true, 6 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ConjugacyClassRepsIntMat" Arg="f[, group[, generators]]"/>
<Func Name="IsSemisimpleOnly" Arg="list"/>
<Description>
A list with one matrix, made on demand, from each class of <E>semisimple</E> integer matrices with characteristic
polynomial <A>f</A>. If a factor repeats, the other matrices form infinitely many classes, which are left out, and
<C>IsSemisimpleOnly</C> is <K>true</K>. <A>generators</A>, such as <C>[3 / x]</C> or <C>"x, 3/x"</C>, keeps the
matrices that make them integral. <C>PositionCanonical</C> gives the position of the class of a matrix.
<Example><![CDATA[
gap> list := ConjugacyClassRepsIntMat(CharacteristicPolynomial(A));
<list of 2 conjugacy class representatives>
gap> IsConjugateIntMat(list[PositionCanonical(list, B)], B);
true
gap> ConjugacyClassRepsIntMat("(x^2 + 3)^2");
<list of 3 semisimple conjugacy class representatives>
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

<Section><Heading>&GAP;'s own operations</Heading>
With the package loaded, <C>IsConjugate</C>, <C>RepresentativeAction</C> and <C>Centralizer</C> work in
<C>GL(n, Integers)</C> and <C>SL(n, Integers)</C>, for any rational matrices of that size. They follow
&GAP;'s convention: <C>RepresentativeAction(G, A, B)</C> is a <C>U</C> with <C>A ^ U = B</C>, or <K>fail</K>. It also
takes lists of commuting matrices with <C>OnTuples</C>.
<P/>
If the generators that were found are not known to give the whole centraliser, <C>Centralizer</C> gives the error
<C>icm: undecided</C>, and <Ref Func="CentralizerIntMat"/> has them. A result that assumes GRH comes with a message of
<C>InfoWarning</C>.
<Example><![CDATA[
gap> A ^ RepresentativeAction(GL(2, Integers), A, B) = B;
true
gap> Size(Centralizer(SL(2, Integers), [[0, -1], [1, -1]]));
6
]]></Example>
</Section>
</Chapter>
