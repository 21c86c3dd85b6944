<Chapter><Heading>Abelian varieties over finite fields</Heading>

<Section><Heading>Isogeny classes</Heading>

<ManSection>
<Func Name="IsogenyClass" Arg="f[, type]"/>
<Filt Name="IsIsogenyClass" Arg="object" Type="Category"/>
<Description>
The list of the abelian varieties over <M>F_q</M> with an LMFDB label, or with the characteristic polynomial of
Frobenius <A>f</A>, in the order of their labels. A polynomial that belongs to no variety is refused. So is one
with a repeated factor, unless it is ordinary, or over a prime field without a real root.
<P/>
<A>type</A> is one of <Ref Attr="CMTypes"/>. <A>f</A> may also be a class, a variety or a polarisation.
<C>UnderlyingOrder</C> of a class is <M>Z[x, q/x]</M>. If the class has <Ref Prop="IsIsogenyClassOfIdeals"/>, then
<C>IdealClassMonoid</C> has the ideal classes of that order, which are the varieties. Otherwise the list has a length
and <Ref Func="VarietyCounts"/>, but its members give the error <C>icm: undecided</C>. CM types, duals and
polarisations also need an ordinary class.
<Example><![CDATA[
gap> C := IsogenyClass("x^4 + 6x^2 + 25");
<isogeny class 2.5.a_g of size 29>
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="LMFDBLabel" Arg="object"/>
<Attr Name="WeilPolynomial" Arg="C"/>
<Attr Name="FieldSizeOfIsogenyClass" Arg="C"/>
<Prop Name="IsOrdinaryIsogenyClass" Arg="C"/>
<Description>
The label <C>g.q.isog</C> of a class, <C>g.q.isog-N.i.w.j</C> of a variety or <C>g.q.isog-N.i.w.j-d.k</C> of a
polarisation, which is the same in every version; the characteristic polynomial of Frobenius; <M>q</M>; and
whether the varieties are ordinary. <C>Dimension</C> of a class is <M>g</M>.
</Description>
</ManSection>

<ManSection>
<Prop Name="IsSquareFreeIsogenyClass" Arg="C"/>
<Prop Name="IsIsogenyClassOfIdeals" Arg="C"/>
<Description>
Whether the characteristic polynomial of Frobenius has no repeated factor; and whether the class is also ordinary or
over a prime field, so that its varieties are ideal classes.
</Description>
</ManSection>

<ManSection>
<Func Name="EndomorphismRingsOfIsogenyClass" Arg="C"/>
<Func Name="ModulesOfIsogenyClass" Arg="C"/>
<Description>
The endomorphism rings of the varieties of a square-free class, with the maximal order last; and the varieties of a
class that is ordinary or over a prime field, as a list like that of <Ref Func="ModuleClassReps"/>. The ranks of the
modules are the multiplicities of the factors.
<Example><![CDATA[
gap> ModulesOfIsogenyClass("(x^2 + 11)^2");
<list of 5 module class representatives>
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="CMTypes" Arg="C"/>
<Attr Name="CMType" Arg="C"/>
<Description>
The valid CM types, from the greatest down, and the one on which polarisations are positive: that which was
chosen, or else the greatest. A type has a sign for each root above the real axis, from left to right: 1 takes
that root, and -1 its conjugate. With another type the counts stay, but other varieties may be polarised.
</Description>
</ManSection>

<ManSection>
<Func Name="VarietyCounts" Arg="C[, degree[, extension]]"/>
<Func Name="BreakdownByEndomorphismRings" Arg="C[, degree[, extension]]"/>
<Description>
A record of counts for the class, and a list with one for each endomorphism <C>ring</C>. No variety is listed.
<A>degree</A> and <A>extension</A> are 1 by default. The components from <C>selfDual</C> on are <K>fail</K> unless the
class is ordinary, and all but <C>classes</C> unless it is square-free.
<List>
<Mark><C>classes</C>, <C>endomorphismRings</C></Mark>
<Item>The numbers of varieties and of their rings.</Item>
<Mark><C>pointGroups</C></Mark>
<Item>For each group of points over the extension, its invariants and its number of varieties.</Item>
<Mark><C>aNumbers</C></Mark>
<Item>Each a-number, with its number of varieties.</Item>
<Mark><C>selfDual</C></Mark>
<Item>The varieties that are isomorphic to their duals.</Item>
<Mark><C>polarizable</C></Mark>
<Item>Those with a polarisation of the degree.</Item>
<Mark><C>polarizations</C></Mark>
<Item>The pairs of a variety and such a polarisation.</Item>
<Mark><C>automorphismOrders</C></Mark>
<Item>Each order of a group of automorphisms, with its number of pairs.</Item>
<Mark><C>mass</C></Mark>
<Item>The sum over the pairs of one over the order of their group.</Item>
<Mark><C>jacobians</C>, <C>products</C>, <C>restrictions</C></Mark>
<Item>For surfaces, the principal polarisations of each <Ref Attr="SurfaceKind"/>.</Item>
</List>
<Example><![CDATA[
gap> VarietyCounts(C).polarizations;
12
gap> VarietyCounts("2.4.a_e").aNumbers;
[ [ 1, 8 ], [ 2, 8 ] ]
]]></Example>
</Description>
</ManSection>

</Section>
<Section><Heading>All isogeny classes of a dimension</Heading>

<ManSection>
<Func Name="IsogenyClassCounts" Arg="g, q[, conditions]"/>
<Func Name="IsogenyClasses" Arg="g, q[, conditions]"/>
<Func Name="IteratorOfIsogenyClasses" Arg="g, q[, conditions]"/>
<Description>
The isogeny classes of the abelian varieties of dimension <A>g</A> over <M>F_q</M>: how many there are, and how many of
them are ordinary or simple; their list in the LMFDB's order; and an iterator over that list, in constant memory.
<A>conditions</A> is a record. Each of <C>ordinary</C>, <C>simple</C> and <C>squareFree</C> that is <K>true</K> there
keeps only the classes with that property. The list and the iterator begin at the position <C>start</C>, by default 1.
<P/>
A class is a record with <C>label</C>, <C>weilPolynomial</C>, <C>pRank</C>, the <M>2g</M> <C>slopes</C> of the Newton
polygon, the number of <C>points</C> over <M>F_q</M>, <C>isOrdinary</C>, <C>isSimple</C> and <C>isSquareFree</C>.
<Ref Func="IsogenyClass"/> of the label finds its varieties.
<Example><![CDATA[
gap> IsogenyClassCounts(2, 4);
rec( classes := 91, ordinary := 44, simple := 46 )
gap> List(IsogenyClasses(1, 4, rec(ordinary := true)), class -> class.label);
[ "1.4.ad", "1.4.ab", "1.4.b", "1.4.d" ]
]]></Example>
</Description>
</ManSection>

</Section>
<Section><Heading>Varieties and polarisations</Heading>

<ManSection>
<Func Name="AbelianVariety" Arg="[C, ]name"/>
<Filt Name="IsAbelianVariety" Arg="object" Type="Category"/>
<Description>
A variety up to isomorphism. <A>name</A> is its label or one of its polarisations. Within a class <A>C</A> it is
its label, which may be <C>N.i.w.j</C> for short, or an ideal of <M>Z[x, q/x]</M>.
<Example><![CDATA[
gap> A := AbelianVariety(C, "1.1.1.1");
<abelian variety 2.5.a_g-1.1.1.1>
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="IdealOfVariety" Arg="A"/>
<Attr Name="EndomorphismRingOfVariety" Arg="A"/>
<Oper Name="PointGroupOfVariety" Arg="A[, r]"/>
<Attr Name="ANumberOfVariety" Arg="A"/>
<Attr Name="DualVariety" Arg="A"/>
<Attr Name="FactorsOfVariety" Arg="A"/>
<Description>
The distinguished ideal, whose entries can have as many digits as the Picard group has elements; its
multiplicator ring; the invariants of the group of points over the extension of degree <A>r</A>, by default 1; the
a-number; the dual; and the indecomposable varieties whose product <A>A</A> is, each with its part of the CM type.
<Example><![CDATA[
gap> PointGroupOfVariety(A);
[ 2, 2, 2, 4 ]
gap> FactorsOfVariety(A);
[ <abelian variety 1.5.ac-1.1.1.1>, <abelian variety 1.5.c-1.1.1.1> ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="PolarizationsOfVariety" Arg="A[, degree]"/>
<Func Name="Polarization" Arg="[C, ]label"/>
<Filt Name="IsPolarization" Arg="object" Type="Category"/>
<Description>
The polarisations of a degree up to isomorphism, by default the principal ones, in the order of their labels; and
the one with a label. <C>Polarization(<A>C</A>, I, a)</C> is that of an ideal <C>I</C> with an element <C>a</C>
that polarises it.
<Example><![CDATA[
gap> PolarizationsOfVariety(A);
[ <polarization 2.5.a_g-1.1.1.1-1.1> ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="DegreeOfPolarization" Arg="P"/>
<Attr Name="ElementOfPolarization" Arg="P"/>
<Attr Name="AutomorphismGroupInvariants" Arg="P"/>
<Description>
The degree; the element that takes the ideal of the variety into its conjugate trace dual, checked exactly; and
the invariants of the group of automorphisms of the polarised variety.
<Example><![CDATA[
gap> AutomorphismGroupInvariants(Polarization("2.5.a_g-1.1.1.1-1.1"));
[ 4, 4 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="SurfaceKind" Arg="P"/>
<Description>
What a principally polarised surface is: <C>"jacobian"</C>, <C>"product"</C>, or <C>"restriction"</C> for a Weil
restriction. For any other polarisation it is <K>fail</K>.
</Description>
</ManSection>

</Section>
<Section><Heading>Small models</Heading>

<ManSection>
<Attr Name="SmallIdealOfVariety" Arg="A"/>
<Oper Name="SmallPolarizationsOfVariety" Arg="A[, degree]"/>
<Description>
Another ideal of the variety, which is small however large the class is, but may change with the version; and the
polarisations on it up to isomorphism, each as a <Ref Oper="PolarizedIdeal"/>.
</Description>
</ManSection>

<ManSection>
<Oper Name="PolarizedIdeal" Arg="C, I, a"/>
<Filt Name="IsPolarizedIdeal" Arg="object" Type="Category"/>
<Attr Name="IdealOfPolarization" Arg="P"/>
<Description>
The pair <A>P</A> of an ideal and an element that polarises it; and its ideal. It has <C>AbelianVariety</C> and the
attributes of a polarisation, which are found at once, but no label. <C>Polarization(<A>P</A>)</C> is its isomorphism
class, or the error <C>icm: limit reached</C> if the label of that is out of reach.
<Example><![CDATA[
gap> List(SmallPolarizationsOfVariety(A), Polarization);
[ <polarization 2.5.a_g-1.1.1.1-1.1> ]
]]></Example>
</Description>
</ManSection>

</Section>
</Chapter>
