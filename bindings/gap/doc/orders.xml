<Chapter><Heading>Orders and ideals</Heading>

<Section><Heading>Orders in étale algebras</Heading>

<ManSection>
<Func Name="OrderByPolynomial" Arg="f[, generators]"/>
<Func Name="OrderByElements" Arg="R, elements"/>
<Filt Name="IsOrderInEtaleAlgebra" Arg="object" Type="Category"/>
<Description>
The order <M>Z[x]/(f)</M> for a monic square-free <A>f</A>, or the order in <M>Q[x]/(f)</M> with other ring
<A>generators</A>: a list of elements, or a string such as <C>"x, 3/x"</C>. With those, <A>f</A> need not be monic.
As a string, <A>f</A> may also name a ring such as <C>"Z[2i]"</C>. <C>OrderByElements</C> gives the
order that <A>elements</A> generate in the algebra of <A>R</A>. An order is also a fractional ideal.
<Example><![CDATA[
gap> x := Indeterminate(Rationals, "x");;
gap> R := OrderByPolynomial(x^2 + 3);
<order with basis 1, x>
gap> OrderByPolynomial(x^2 + 3, [(x + 1) / 2]);
<order with basis 1, 1/2*x+1/2>
gap> Discriminant(OrderByPolynomial("Z[sqrt(2), sqrt(3)]"));
9216
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="OrderByLMFDBLabel" Arg="label"/>
<Func Name="OrderByFields" Arg="polynomials"/>
<Func Name="OrderByTable" Arg="table"/>
<Func Name="OrderByMatrices" Arg="matrices"/>
<Description>
In turn: the order <M>Z[x, q/x]</M> of an isogeny class of abelian varieties; the product of the
<M>Z[x]/(f)</M>, where polynomials may repeat; the ring in which <C><A>table</A>[i][j]</C> is the product of
basis elements <C>i</C> and <C>j</C>; and a record with the <C>order</C> that commuting semisimple matrices
generate and the <C>basis</C> of matrices that its coordinates refer to.
<Example><![CDATA[
gap> DefiningPolynomial(OrderByLMFDBLabel("2.5.a_g"));
x^4+6*x^2+25
gap> OrderByTable([[[1, 0], [0, 1]], [[0, 1], [-5, 0]]]);
<order with basis [ 1, 0 ], [ 0, 1 ]>
gap> Discriminant(OrderByMatrices([[[0, -5], [1, 0]]]).order);
-20
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="MaximalOverorder" Arg="R"/>
<Attr Name="FieldsOfOrder" Arg="R"/>
<Attr Name="SingularPrimes" Arg="R"/>
<Prop Name="IsGorensteinOrder" Arg="R"/>
<Prop Name="IsBassOrder" Arg="R"/>
<Attr Name="CohenMacaulayTypeOfOrder" Arg="R"/>
<Description>
The maximal order; an irreducible polynomial for each number field of the algebra;
the maximal ideals that contain the conductor; whether the trace dual is invertible;
whether that holds for every overorder; and the most generators that the trace dual needs at a prime.
<C>Dimension</C>, <C>DefiningPolynomial</C>, <C>Discriminant</C> and <C>Conductor</C> apply to orders too.
<Example><![CDATA[
gap> Index(MaximalOverorder(R), R);
2
gap> SingularPrimes(R);
[ <ideal with basis 2, x+1> ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="Overorders" Arg="R"/>
<Func Name="PositionsOfMinimalOverorders" Arg="list, i"/>
<Description>
The list of the orders that contain <A>R</A>, from <A>R</A> to the maximal order, each made on demand.
<A>R</A> may also be a polynomial or a class monoid. <C>PositionCanonical</C> finds an overorder without a
search. The second function gives the positions of the minimal orders above <C><A>list</A>[<A>i</A>]</C>.
<Example><![CDATA[
gap> list := Overorders(x^3 + 31*x^2 + 43*x + 77);
<list of 15 overorders>
gap> list[2];
<order with basis 1, x, 1/2*x^2+1/2>
gap> PositionsOfMinimalOverorders(list, 1);
[ 2 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="UnitGroupOfOrder" Arg="R"/>
<Description>
A record for the units of an order, or of <M>Z[x]/(f)</M>: the <C>torsionInvariants</C> of its roots of unity and
their <C>torsionGenerators</C>, the <C>rank</C> and the <C>fundamentalUnits</C>, the <C>index</C> in the units of
the maximal order, <C>assumesGRH</C>, and the <C>order</C> and the <C>subgroup</C> that it stands for.
A unit that is too large to write down gives <C>icm: limit reached</C>.
With the option <C>factored</C>, each fundamental unit is a product of powers instead: a list of pairs of a base
and its exponent.
<Example><![CDATA[
gap> units := UnitGroupOfOrder(x^2 - 8);;
gap> [units.torsionInvariants, units.rank, units.index];
[ [ 2 ], 1, 2 ]
]]></Example>
</Description>
</ManSection>

</Section>
<Section><Heading>Fractional ideals</Heading>

<ManSection>
<Oper Name="FractionalIdeal" Arg="R, generators"/>
<Oper Name="FractionalIdealByBasis" Arg="R, elements"/>
<Filt Name="IsFractionalIdeal" Arg="object" Type="Category"/>
<Attr Name="HermiteBasis" Arg="I"/>
<Description>
The ideal of the order <A>R</A> with these <A>generators</A> (a list of elements, or a string such as
<C>"(2, x + 1)^2"</C>), and the
lattice that <A>elements</A> span over the integers. <C>HermiteBasis</C> is a canonical list of such elements.
Ideals have <C>+</C>, <C>*</C>, <C>=</C>, <C>in</C>, <C>Intersection2</C>, <C>IsSubset</C> and <C>Index</C>,
and also <C>/</C>, <C>^</C> and <C>Inverse</C>. The power 0 is the multiplicator ring, and only an ideal that is
invertible there has an inverse. Where that ring is larger than <A>R</A>, such answers come with a warning;
<Ref Oper="OrderIdeal"/> gives those of the textbooks. A product of two orders is an order.
<Example><![CDATA[
gap> R := OrderByPolynomial(x^2 + 5);;
gap> I := FractionalIdeal(R, [2, x + 1]);
<ideal with basis 2, x+1>
gap> [I^2 = 2 * R, x - 1 in I, Index(R, I)];
[ true, true, 2 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="ScaledIdeal" Arg="I, a"/>
<Oper Name="ColonIdeal" Arg="I, J"/>
<Attr Name="TraceDualIdeal" Arg="I"/>
<Attr Name="MultiplicatorRing" Arg="I"/>
<Description>
The ideal <M>aI</M>, which for a number or rational function is also <C>a * I</C>; the ideal <M>(I : J)</M> of
the <M>a</M> with <M>aJ</M> inside <M>I</M>; the ideal of the <M>a</M> for which <M>aI</M> has integer traces;
and the order <M>(I : I)</M>.
<Example><![CDATA[
gap> ColonIdeal(R, I);
<ideal with basis 1, 1/2*x+1/2>
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="IsInvertibleIdeal" Arg="I[, R]"/>
<Oper Name="GeneratorsOfFractionalIdeal" Arg="I[, R]"/>
<Oper Name="IntegralRepresentative" Arg="I[, R]"/>
<Description>
Whether <M>I (R : I) = R</M>; a few elements that generate <A>I</A> over <A>R</A>; and <M>dI</M>, for the least
positive integer <M>d</M> that takes <A>I</A> into <A>R</A>. <C>Norm(<A>I</A>, <A>R</A>)</C> is the index
<M>[R : I]</M>. In all four the order <A>R</A> is by default the multiplicator ring.
<Example><![CDATA[
gap> [Norm(I ^ -1), IntegralRepresentative(I ^ -1) = I, GeneratorsOfFractionalIdeal(3 * R)];
[ 1/2, true, [ 3 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="IsIsomorphicIdeal" Arg="I, J"/>
<Oper Name="IsomorphismOfIdeals" Arg="I, J"/>
<Oper Name="IsWeaklyEquivalentIdeal" Arg="I, J"/>
<Description>
Whether <M>aI = J</M> for some <M>a</M>; a record with that answer in <C>isomorphic</C>, with
<C>assumesGRH</C>, and with either the <C>multiplier</C> <M>a</M> or the <C>reason</C> for a no; and whether
the ideals are isomorphic at every prime. An ideal of <M>R</M> is principal if it is isomorphic to <M>R</M>.
<Example><![CDATA[
gap> [IsIsomorphicIdeal(R, I), IsWeaklyEquivalentIdeal(R, I)];
[ false, true ]
gap> J := FractionalIdeal(R, [3, x + 1]);;
gap> IsomorphismOfIdeals(I, J).multiplier * I = J;
true
]]></Example>
</Description>
</ManSection>

</Section>
</Chapter>
