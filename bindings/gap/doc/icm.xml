<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd">
<Book Name="icm">
<TitlePage>
  <Title>icm</Title>
  <Subtitle>Ideal class monoids of orders, and conjugacy of integer matrices</Subtitle>
  <Author>The icm developers</Author>
  <Copyright>GPL-3.0-or-later</Copyright>
</TitlePage>
<TableOfContents/>
<Body>
<Chapter><Heading>Conventions</Heading>

<Section><Heading>Values</Heading>
A <E>polynomial</E> is a univariate polynomial over the rationals, a string such as <C>"x^2 + 5"</C>, or a
list of coefficients with the constant term first, as for <C>UnivariatePolynomial</C>.
<P/>
An <E>element</E> of <M>Q[x]/(f)</M> is a rational number, a univariate polynomial or rational function (in
any indeterminate), a string in <C>x</C>, the list of the coefficients of <M>1, x, x^2, \ldots</M>, or an
<Ref Oper="EtaleElement"/>. Outside Chapter <Ref Chap="arithmetic"/>,
elements come out as polynomials in the indeterminate of <M>f</M>. In an algebra that was not made from one
polynomial they are lists of coordinates.
<P/>
A <E>matrix</E> is a list of rows of integers, a matrix object, or a string such as <C>"[0, -5; 1, 0]"</C>.
For conjugacy and centralisers the entries may be rational.
</Section>

<Section><Heading>Options for icm</Heading>
Every function that computes reads these from the options stack.
<List>
<Mark><C>certify</C></Mark>
<Item>Prove class groups and units, so that no result rests on the generalised Riemann hypothesis.</Item>
<Mark><C>threads</C></Mark>
<Item>The most threads to use. The default, 0, is one for each core.</Item>
<Mark><C>timeLimit</C></Mark>
<Item>The seconds for each call into the library. The default, 0, is no limit.</Item>
<Mark><C>memoryLimit</C></Mark>
<Item>The bytes for the tables of one call, and for PARI's stack. The default is <C>4 * 2^30</C>.</Item>
</List>
<ManSection>
<Func Name="AssumesGRH" Arg="M"/>
<Description>
Whether a monoid, a Picard group or a list of classes or varieties rests on the generalised Riemann hypothesis.
In small fields it does not.
<Example><![CDATA[
gap> AssumesGRH(PicardGroup("x^3 - 1001"));
true
gap> AssumesGRH(PicardGroup("x^3 - 1001" : certify));
false
]]></Example>
</Description>
</ManSection>
</Section>

<Section><Heading>Errors and interrupts</Heading>
The message of an error starts with <C>icm: bad input</C>, <C>icm: limit reached</C>, <C>icm: undecided</C>
or <C>icm: internal error</C>. A question that the library cannot settle is an error, never <K>false</K>.
<P/>
Ctrl-C stops a computation and opens a break loop. There <C>quit;</C> abandons it and <C>return;</C> starts
it again. All objects still work afterwards. They do not survive <C>SaveWorkspace</C>.
</Section>

</Chapter>
<#Include SYSTEM "orders.xml">
<#Include SYSTEM "arithmetic.xml">
<#Include SYSTEM "classes.xml">
<#Include SYSTEM "conjugacy.xml">
<#Include SYSTEM "varieties.xml">
<#Include SYSTEM "isogenies.xml">
</Body>
<TheIndex/>
</Book>
