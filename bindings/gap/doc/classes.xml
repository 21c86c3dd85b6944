<Chapter><Heading>Ideal classes</Heading>

<Section><Heading>Monoids and groups of classes</Heading>
Here <A>R</A> is an order, or a polynomial <M>f</M> that stands for <M>Z[x]/(f)</M>. Each call makes a new
domain, whose classes multiply only with each other.

<ManSection>
<Func Name="IdealClassMonoid" Arg="R"/>
<Func Name="UnderlyingOrder" Arg="M"/>
<Description>
The commutative monoid of the isomorphism classes of fractional ideals of <A>R</A>, and the order of such a
monoid. <C>Size</C>, <C>for</C>, <C>Enumerator</C>, <C>Random</C> and <C>One</C> never list the classes, so
they work at any size.
<Example><![CDATA[
gap> x := Indeterminate(Rationals, "x");;
gap> M := IdealClassMonoid(x^3 + 31*x^2 + 43*x + 77);
<ideal class monoid of size 59>
gap> Number(M, class -> class * class = class);
15
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="IdealClass" Arg="M, I"/>
<Filt Name="IsIdealClass" Arg="object" Type="Category"/>
<Oper Name="IsInvertibleClass" Arg="class"/>
<Description>
The class of the ideal <A>I</A> in an ideal class monoid, a weak class monoid or a Picard group. Classes have
<C>*</C>, <C>^</C> and <C>Inverse</C>, which is <K>fail</K> if there is none. <C>Representative</C> gives an
ideal in a class, and <C>MultiplicatorRing</C> the ring of all of them. An invertible class has an <C>Order</C>.
<Example><![CDATA[
gap> I := FractionalIdeal(UnderlyingOrder(M), [2, x + 1]);;
gap> class := IdealClass(M, I);;
gap> IsIsomorphicIdeal(Representative(class ^ 2), I * I);
true
gap> Inverse(class);
fail
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="BreakdownByOverorders" Arg="M"/>
<Description>
A record for each <C>overorder</C> <M>S</M> of an ideal class monoid, with its <C>index</C> in the maximal
order, the invariants <C>picard</C> of its Picard group, the numbers of <C>weakClasses</C> and <C>classes</C>
with multiplicator ring <M>S</M>, and the position in <C>Enumerator(<A>M</A>)</C> of the <C>first</C> of these.
<Example><![CDATA[
gap> List(BreakdownByOverorders(M), row -> row.classes);
[ 4, 8, 8, 2, 8, 2, 4, 8, 4, 4, 2, 1, 1, 2, 1 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="IdealClassLabels" Arg="M"/>
<Func Name="LabelOfIdeal" Arg="labels, I"/>
<Func Name="IdealByLabel" Arg="labels, label"/>
<Func Name="IdentifyIdeal" Arg="labels, I"/>
<Description>
The list of the labels <C>N.i.w.j</C> of an ideal class monoid, on the basis <M>1, x, x^2, \ldots</M> of
<M>Q[x]/(f)</M>; or of an isogeny class, on the basis <M>V^{g-1}, \ldots, V, 1, F, \ldots, F^g</M>. Unlike
positions and representatives, labels and their distinguished ideals are the same in every version.
<P/>
The others give the label of the class of an ideal; the distinguished ideal with a label; and a record with the
<C>label</C> of <A>I</A> and the <C>multiplier</C> that takes <A>I</A> to the distinguished ideal.
With an ideal class monoid in place of <A>labels</A>, that record has the <C>class</C> of <A>I</A> and the
<C>multiplier</C> that takes <A>I</A> to its representative.
<Example><![CDATA[
gap> labels := IdealClassLabels(M);
<list of 59 ideal class labels>
gap> LabelOfIdeal(labels, UnderlyingOrder(M));
"512.1.1.1"
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="WeakClassMonoid" Arg="R"/>
<Description>
The monoid of the ideals of <A>R</A> up to isomorphism at every prime. It needs no class group. <A>R</A> may
also be an ideal class monoid.
<Example><![CDATA[
gap> WeakClassMonoid(M);
<weak class monoid of size 23>
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="PicardGroup" Arg="R"/>
<Func Name="PicardInvariants" Arg="P"/>
<Func Name="PicardCoordinates" Arg="class"/>
<Description>
The group of the invertible ideals of <A>R</A> modulo the principal ones. <A>R</A> may also be an ideal class
monoid. <C>PicardInvariants</C> are the orders of <C>GeneratorsOfGroup</C>, each dividing the next, whereas
<C>AbelianInvariants</C> are prime powers. <C>PicardCoordinates</C> are the exponents of these generators.
<Example><![CDATA[
gap> P := PicardGroup(x^3 - 1000*x^2 - 1000*x - 1000);
<Picard group of size 17760>
gap> PicardInvariants(P);
[ 2, 8880 ]
gap> PicardCoordinates(IdealClass(P, Representative(P.1 / P.2)));
[ 1, 8879 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ModuleClassReps" Arg="R, rank"/>
<Func Name="ModulesHaveSummands" Arg="list"/>
<Func Name="ModuleClassBases" Arg="list"/>
<Description>
A list of the torsion-free modules up to isomorphism. <A>rank</A> holds for every field, or is a list with a rank
for each of <Ref Attr="FieldsOfOrder"/>.
<P/>
The modules have summands if the ranks are all 1, or equal over a Bass order. Then each is the list of the ideals
whose direct sum it is. Otherwise each is a basis, as in <C>ModuleClassBases</C>: a rational matrix that spans a
lattice in <M>K^N</M>, for the algebra <M>K</M> and the largest rank <M>N</M>. A row has the coordinates of
<M>N</M> elements of <M>K</M> in turn.
<Example><![CDATA[
gap> ModuleClassReps(x^2 + 3, 2);
<list of 3 module class representatives>
gap> List(ModuleClassReps(x^3 - 1, [2, 1]), DimensionsMat);
[ [ 4, 6 ], [ 4, 6 ] ]
]]></Example>
</Description>
</ManSection>

</Section>
</Chapter>
