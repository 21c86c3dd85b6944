<Chapter Label="arithmetic"><Heading>Computing in an order</Heading>

<Section><Heading>Elements and maps</Heading>

<ManSection>
<Oper Name="EtaleElement" Arg="R, value"/>
<Filt Name="IsEtaleElement" Arg="object" Type="Category"/>
<Attr Name="CoordinatesOfElement" Arg="a"/>
<Attr Name="ComponentsOfElement" Arg="a"/>
<Oper Name="IsZeroDivisor" Arg="a"/>
<Description>
An element of the algebra of <A>R</A> as an object. It has the ring operations, <C>/</C>, <C>^</C> and <C>=</C>, also with
rational numbers and polynomials, and <C>Norm</C>, <C>Trace</C>, <C>MinimalPolynomial</C> and
<C>CharacteristicPolynomial</C>. <C>IsUnit(<A>R</A>, <A>a</A>)</C> tests for a unit of the order. The components are the
images in each of <C>FieldsOfOrder(<A>R</A>)</C>, and <C>Idempotents(<A>R</A>)</C> has, for each of those, the element of the
algebra that is 1 there and 0 in the others.
<Example><![CDATA[
gap> x := Indeterminate(Rationals, "x");;
gap> a := EtaleElement(OrderByPolynomial(x^2 + 5), x + 1);;
gap> [a^2 - 2 * a, 6 / a, Norm(a), MinimalPolynomial(a)];
[ -6, -x+1, 6, x^2-2*x+6 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="Embeddings" Arg="a, bits"/>
<Attr Name="RealPlaceCount" Arg="R"/>
<Description>
The images of <A>a</A> under all embeddings in the complex numbers, as Gaussian rationals whose relative error is proved to
be at most <M>2^{-bits}</M>. They are sorted by the image of <M>x</M>, by real part and then by imaginary part, but the
real ones come first. Those are the <E>real places</E>.
<Example><![CDATA[
gap> List(Embeddings(EtaleElement(OrderByPolynomial(x^2 - 2), x), 53), Float);
[ -1.41421, 1.41421 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="Automorphism" Arg="R, image"/>
<Oper Name="ComplexConjugation" Arg="R"/>
<Meth Name="Projection" Arg="R, positions" Label="for an order"/>
<Filt Name="IsEtaleHomomorphism" Arg="object" Type="Category"/>
<Description>
Maps on the algebra of <A>R</A>: the automorphism that takes <M>x</M> to <A>image</A>; complex conjugation, if each field
is CM or totally real; and the projection onto some of <C>FieldsOfOrder(<A>R</A>)</C>. <C>object ^ map</C> is the image of
an element, an ideal, an order or a class. A class stays in its monoid, so the map must take that order to itself.
<Example><![CDATA[
gap> R := OrderByPolynomial(x^2 + 14);;  bar := ComplexConjugation(R);;
gap> [(x + 1) ^ bar, ForAll(PicardGroup(R), class -> class ^ bar = class ^ -1)];
[ -x+1, true ]
]]></Example>
</Description>
</ManSection>

</Section>
<Section><Heading>Ideals of a given order</Heading>

<ManSection>
<Oper Name="OrderIdeal" Arg="R, source"/>
<Filt Name="IsOrderIdeal" Arg="object" Type="Category"/>
<Oper Name="IsIntegralIdeal" Arg="I"/>
<Meth Name="Extension" Arg="I, S" Label="for an ideal"/>
<Oper Name="Contraction" Arg="I, T"/>
<Description>
A fractional ideal of <A>R</A> as in the textbooks, from generators, from one element or from a lattice that is closed
under <A>R</A>. It has all that a
<Ref Oper="FractionalIdeal"/> has, but <C>Norm</C>, <C>IsInvertibleIdeal</C>, powers and the rest refer to <A>R</A>, which is
its <C>UnderlyingOrder</C>. <C>GeneratorsOfFractionalIdeal</C> gives at most two elements, or the least number if it
needs more. It
extends to an order <A>S</A> that contains <A>R</A>, and if it is integral it contracts to an order <A>T</A> inside <A>R</A>.
<Example><![CDATA[
gap> R := OrderByPolynomial(x^2 + 20);;  P := OrderIdeal(R, [2, x]);;
gap> [Norm(P), IsInvertibleIdeal(P), P^2 = 2 * P];
[ 2, false, true ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="CoprimeRepresentative" Arg="I, J"/>
<Oper Name="ChineseRemainder" Arg="values, ideals"/>
<Description>
For an invertible <A>I</A> and an integral <A>J</A>: a record with a small integral <C>ideal</C> that is coprime to <A>J</A>,
and is <C>multiplier * <A>I</A></C>. And an element of the order that is congruent to each value modulo the ideal in the
same position. It is an error if there is none.
<Example><![CDATA[
gap> ChineseRemainder([1, x], [P, OrderIdeal(R, 3)]);
x+3
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="PrimesAbove" Arg="R, p"/>
<Oper Name="PrimaryDecomposition" Arg="I"/>
<Meth Name="Factorization" Arg="I" Label="for an ideal"/>
<Description>
The primes of <A>R</A> that contain the prime number <A>p</A>, by increasing norm. <C>PrimesAbove(<A>I</A>)</C> gives those
that contain an integral ideal. <C>PrimaryDecomposition</C> pairs each of those with the primary component there, and the
ideal is the product of the components. <C>Factorization</C> gives pairs of a prime and its exponent, and is an error if the
ideal is no product of primes.
<Example><![CDATA[
gap> List(PrimaryDecomposition(OrderIdeal(R, 6)), pair -> List(pair, Norm));
[ [ 2, 4 ], [ 3, 3 ], [ 3, 3 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="ResidueField" Arg="P"/>
<Oper Name="ResidueDegree" Arg="P"/>
<Oper Name="Residue" Arg="P, a"/>
<Oper Name="Lift" Arg="P, residue"/>
<Meth Name="Valuation" Arg="P, value" Label="for a prime"/>
<Description>
For an ideal that passes <C>IsPrime</C>: the field <M>R/P</M>, reduction to it, and an element with a given residue. The
element <A>a</A> may have a denominator outside <A>P</A>. The valuation of an ideal or an element needs <A>P</A> to be
invertible. A prime also has its <C>Characteristic</C>, and <C>CohenMacaulayTypeOfOrder(<A>P</A>)</C> is the type at it.
<Example><![CDATA[
gap> P := OrderIdeal(R, 11);;
gap> [Size(ResidueField(P)), Lift(P, Residue(P, x / 2)), Valuation(P, 121 * x)];
[ 121, 6*x, 2 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="IdealsOfNorm" Arg="R, n"/>
<Oper Name="IdealsUpTo" Arg="R, bound"/>
<Oper Name="IdealsBetween" Arg="I, J"/>
<Func Name="InvertibleCount" Arg="list"/>
<Description>
The ideals of index <A>n</A> in <A>R</A>; those of every index up to the bound, in increasing order; and those that lie in
<A>I</A> and contain <A>J</A>. They are counted prime by prime, invertible or not, and each is built when it is asked for.
<Example><![CDATA[
gap> list := IdealsOfNorm(R, 4);
<list of 3 ideals>
gap> [InvertibleCount(list), list[1]];
[ 2, <ideal with basis 4, x> ]
]]></Example>
</Description>
</ManSection>

</Section>
<Section><Heading>Groups with logarithms</Heading>

<ManSection>
<Meth Name="Quotient" Arg="I, J" Label="for ideals"/>
<Oper Name="QuotientUnits" Arg="I"/>
<Oper Name="RayClassGroup" Arg="m[, places]"/>
<Oper Name="NarrowClassGroup" Arg="R"/>
<Func Name="CyclicInvariants" Arg="G"/>
<Description>
In turn: the additive group <M>I/J</M>; the units of <M>R/I</M>; the invertible ideals coprime to <A>m</A>, modulo the
<M>aR</M> with <M>a \equiv 1</M> modulo <A>m</A> and <M>a > 0</M> at some real <A>places</A>; and that group for
<M>m = R</M> and all real places. Places are positions in <Ref Oper="Embeddings"/>, and <A>m</A> and the ideal of
<C>QuotientUnits</C> are each an <Ref Oper="OrderIdeal"/>. Each group has <C>Size</C>, <C>AbelianInvariants</C> and
<C>GeneratorsOfGroup</C>. The generators are elements or ideals, and their orders are the <C>CyclicInvariants</C>, each
dividing the next.
<Example><![CDATA[
gap> CyclicInvariants(RayClassGroup(OrderIdeal(OrderByPolynomial(x^2 - 12), 5), [1, 2]));
[ 2, 8 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="TotallyPositiveUnits" Arg="R"/>
<Func Name="TotallyRealPositiveUnits" Arg="R"/>
<Oper Name="Regulator" Arg="units[, bits]"/>
<Description>
Records as for <Ref Func="UnitGroupOfOrder"/>: the units that are positive under every real embedding, and those that are
real and positive under every embedding, for which each field must be CM or totally real. The regulator of such a record
is a float, or a rational number with a relative precision of <A>bits</A> bits.
<Example><![CDATA[
gap> Regulator(UnitGroupOfOrder(x^2 - 8));
1.76275
]]></Example>
</Description>
</ManSection>

<ManSection>
<Oper Name="Logarithm" Arg="G, member"/>
<Oper Name="Exponential" Arg="G, coordinates"/>
<Description>
The coordinates of an element or an ideal on the generators of one of these groups, and a member with given coordinates. For
a record of units, the torsion generators come first, and then the fundamental units.
<Example><![CDATA[
gap> G := QuotientUnits(OrderIdeal(R, 4));
<units of a quotient of size 8>
gap> Logarithm(G, Exponential(G, [1, 1]) ^ 3);
[ 1, 3 ]
]]></Example>
</Description>
</ManSection>

</Section>
</Chapter>
