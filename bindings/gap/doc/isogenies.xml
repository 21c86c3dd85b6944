<Chapter><Heading>Isogenies</Heading>

This chapter needs a class with <Ref Prop="IsIsogenyClassOfIdeals"/>. For ideals <M>I</M> and <M>J</M> of two varieties,
an isogeny is an element that takes <M>I</M> into <M>J</M>, and is not a zero divisor. It is <E>minimal</E> if its
degree is above 1, and it is no composite of two such isogenies.

<Section><Heading>Isogeny graphs</Heading>

<ManSection>
<Oper Name="IsogenyGraph" Arg="C, degree"/>
<Func Name="IsogenyGraphCounts" Arg="G"/>
<Func Name="DiagramOfIsogenyGraph" Arg="G"/>
<Description>
The graph <A>G</A> of the minimal isogenies whose degree divides <A>degree</A>, as the list of its edges. An edge is
such an isogeny up to the automorphisms of both ends. They come in the order of the labels of their sources, and are
made when they are asked for.
<P/>
The counts are a record with the <C>degree</C> and the numbers of <C>vertices</C>, <C>kernels</C>, <C>edges</C> and
<C>components</C>. The kernels are the pairs of a variety and the kernel of one of the isogenies on it.
<C>componentSizes</C> has a pair <C>[vertices, components]</C> for each size.
<P/>
The diagram is text in Graphviz's DOT language, with one level for each endomorphism ring. With more than 200 vertices
or 1000 edges, the graph is drawn by its weak classes.
<Example><![CDATA[
gap> C := IsogenyClass("x^2 - 6x + 101");;  G := IsogenyGraph(C, 2);
<list of 24 isogeny graph edges>
gap> IsogenyGraphCounts(G).componentSizes;
[ [ 12, 1 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="NeighborsOfVariety" Arg="A, degree"/>
<Description>
The edges of that graph which leave <A>A</A>. The rest of it is not computed.
<Example><![CDATA[
gap> NeighborsOfVariety(C[12], 2);
[ <isogeny 1.101.ag-4.1.1.6 -> 1.101.ag-2.1.1.3 of degree 2, ascending> ]
]]></Example>
</Description>
</ManSection>

</Section>
<Section><Heading>Single isogenies</Heading>

<ManSection>
<Oper Name="HomomorphismsOfVarieties" Arg="A, B"/>
<Oper Name="SmallHomomorphismsOfVarieties" Arg="A, B"/>
<Description>
The lattice <M>(J : I)</M> of all homomorphisms, for the <Ref Attr="IdealOfVariety"/> of each, or for the
<Ref Attr="SmallIdealOfVariety"/>.
</Description>
</ManSection>

<ManSection>
<Oper Name="LeastIsogeny" Arg="A, B"/>
<Oper Name="IsProvedLeastIsogeny" Arg="f"/>
<Description>
An isogeny of least degree, checked exactly. <E>If a limit stops the search, it is the best one found, and its degree is
only a bound.</E> Then <Ref Oper="IsProvedLeastIsogeny"/> is <K>false</K>. Without the option <C>timeLimit</C>, the
search ends at the degree 100000 at the latest.
<Example><![CDATA[
gap> LeastIsogeny(C[1], C[4]);
<isogeny 1.101.ag-1.1.1.1 -> 1.101.ag-2.1.1.1 of degree 2, descending, the least>
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="IsogenyByElement" Arg="C, I, J, a"/>
<Filt Name="IsIsogeny" Arg="object" Type="Category"/>
<Attr Name="SourceOfIsogeny" Arg="f"/>
<Attr Name="TargetOfIsogeny" Arg="f"/>
<Attr Name="DegreeOfIsogeny" Arg="f"/>
<Attr Name="ElementOfIsogeny" Arg="f"/>
<Attr Name="SmallElementOfIsogeny" Arg="f"/>
<Description>
The isogeny <A>f</A> that is given by an element <A>a</A> which takes <A>I</A> into <A>J</A>. The attributes are its two
ends, its degree, and its element for the <Ref Attr="IdealOfVariety"/> of each end, or for the
<Ref Attr="SmallIdealOfVariety"/>, checked exactly. Two isogenies are equal if their ends and their elements are.
</Description>
</ManSection>

<ManSection>
<Attr Name="DirectionOfIsogeny" Arg="f"/>
<Attr Name="KernelCountOfIsogeny" Arg="f"/>
<Description>
Whether a minimal isogeny leads to a larger endomorphism ring, the same or a smaller one: <C>"ascending"</C>,
<C>"horizontal"</C> or <C>"descending"</C>; and the number of subgroups to which the automorphisms of the source take
its kernel. For any other isogeny both are <K>fail</K>.
</Description>
</ManSection>

</Section>
<Section><Heading>Base extension and twists</Heading>

Here the class must be ordinary, and stay square-free over the larger field. Each new class has the CM type for which
the polarisations remain such. That need not be its default type.

<ManSection>
<Oper Name="BaseExtension" Arg="object, r"/>
<Description>
An isogeny class, a variety, a polarisation or a polarised ideal over the extension of degree <A>r</A>.
<Example><![CDATA[
gap> CMType(BaseExtension(IsogenyClass("2.5.e_n"), 3));
[ -1, 1 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="TwistsOfVariety" Arg="A[, r]"/>
<Description>
The varieties that become isomorphic to <A>A</A> over the extension of degree <A>r</A>, or by default over the algebraic
closure. The first is <A>A</A>.
<Example><![CDATA[
gap> List(TwistsOfVariety(AbelianVariety("1.13.ac-1.1.1.1"), 3), LMFDBLabel);
[ "1.13.ac-1.1.1.1", "1.13.af-1.1.1.1", "1.13.h-1.1.1.1" ]
]]></Example>
</Description>
</ManSection>

</Section>
</Chapter>
