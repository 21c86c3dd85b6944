\\ A slow reference for the conjugacy over Z of any two integer matrices, semisimple or not, up to size 10 or so.
\\
\\   echo 'report_conjugacy([1,2;0,1], [1,-2;0,1])' | gp -q conjugacy.gp      \\ {"gl": 1, "sl": 0}
\\
\\ A matrix makes Z^n a module over Z[x]. Its Jordan blocks of one length over one number field K form a "block",
\\ on which each map of modules has a determinant in K; delta(U) is the tuple of these. A and B are conjugate exactly when
\\   1. they are conjugate over Q, and over Z_p for every p;
\\   2. the Steinitz ideals of their blocks differ by principal ideals, with generators alpha;
\\   3. for a map U that is an isomorphism at the primes of the conductor, delta(U)/alpha is a tuple of global units
\\      times delta of a local automorphism of A. That is a linear system in the unit groups modulo the conductor.
\\ The conductor is an integer f such that every unit that is 1 modulo f is such a delta.
\\ Vectors are columns here, so U with UA = BU maps the module of A to that of B.
\\ The library rests on the same theorem, but shares no code with this file. Class groups assume GRH.
default(debugmem, 0);
default(nbthreads, 1);
default(parisizemax, 2^32);

\\ Matrices as columns and back. A lattice of maps is a matrix whose columns are flattened maps.
flat(M) = concat(Vec(M));
square(v) = my(n = sqrtint(#v)); matrix(n, n, i, j, v[(j - 1) * n + i]);
squares(X) = vector(#X, i, square(X[, i]));
random_map(X, bound) = square(X * vectorv(#X, i, random(2 * bound + 1) - bound));
rank_modulo(M, p) = if(#M, matrank(Mod(M, p)), 0);

left_inverse(M) =
{ my(rows = matindexrank(M)[1], inverse = vecextract(M, rows, [1 .. #M])^-1, P = matrix(#M, #M~));
  for(i = 1, #rows, P[, rows[i]] = inverse[, i]);
  P;
}

\\ A reduced basis of the integer vectors in the kernel.
kernel(M) =
{ my(K = matker(M * denominator(M, 1), 1));
  if(!#K, return(matrix(#M, 0)));
  K = matrixqz(K, -2);
  K * qflll(K);
}

\\ The lattice of the U with U A = B U.
maps(A, B) = kernel(Mat([flat(U * A - B * U) | U <- squares(matid((#A)^2))]));

\\ The parts of a block. `projection` takes a vector to its coordinates over Q, on the `generators` times powers of x.
\\ The vectors of Z^n give a lattice in K^m, which has the pseudo-basis (`basis`, `ideals`).
b.field = b[1];
b.jordan_length = b[2];
b.multiplicity = b[3];
b.generators = b[4];
b.projection = b[5];
b.basis = b[6];
b.ideals = b[7];

FIELDS = Map();
field_of(g) =
{ if(!mapisdefined(FIELDS, g), mapput(FIELDS, g, bnfinit(subst(g, 'x, 'y), 1)));
  mapget(FIELDS, g);
}

coordinates(b, v) =
{ my(c = b.projection * v, d = poldegree(b.field.pol));
  vectorv(b.multiplicity, t, Mod(Polrev(c[(t - 1) * d + 1 .. t * d], 'y), b.field.pol));
}

\\ For a factor g, the block of length k is ker g^k modulo ker g^(k-1) and g ker g^(k+1).
blocks(A) =
{ my(factors = factor(charpoly(A)), found = List());
  for(i = 1, #factors~,
    my([g, power] = factors[i, ], d = poldegree(g), G = subst(g, 'x, A) * matid(#A));
    my(kernels = vector(power + 2, k, if(k == 1, matrix(#A, 0), kernel(G^(k - 1)))));
    for(k = 1, power,
      my(above = kernels[k + 1], below = Vec(matimage(concat(kernels[k], G * kernels[k + 2]))));
      my(m = (#above - #below) / d, generators = [], span = []);
      if(!m, next);
      foreach(Vec(above), v,
        if(matrank(Mat(concat([span, below, [v]]))) > #span + #below,
          generators = concat(generators, [v]);
          span = concat(span, vector(d, e, A^(e - 1) * v))));
      my(K = field_of(g), b = [K, k, m, Mat(generators), left_inverse(Mat(concat(span, below)))[1 .. m * d, ], 0, 0]);
      my([basis, ideals] = nfhnf(K, [Mat([coordinates(b, v) | v <- Vec(above)]), vector(#above, c, 1)]));
      b[6] = matrix(m, m, s, t, nfbasistoalg(K, basis[s, t]));
      b[7] = ideals;
      listput(found, b)));
  Vec(found);
}

\\ The matrix over K of a map U from the block a to the block b, on their pseudo-bases.
on_block(U, a, b) = b.basis^-1 * Mat([coordinates(b, U * v) | v <- Vec(a.generators)]) * a.basis;
\\ `matdet` may return a plain number, whose `norm` would be its square.
delta(U, from, to) = vector(#from, j, Mod(matdet(on_block(U, from[j], to[j])), from[j].field.pol));
\\ For a map with this delta, the sign of its determinant, up to a sign that is the same for all maps.
sign_of(values, from) = sign(prod(j = 1, #from, norm(values[j])^from[j].jordan_length));

\\ The ring End(A), on a basis that starts with 1.
endomorphisms(A) =
{ my(E = maps(A, A), one = flat(matid(#A)));
  \\ The coordinates of 1 are coprime, so a unimodular change makes it the last member of the basis, up to its sign.
  E *= (mathnf(Mat((left_inverse(E) * one)~), 1)[2]^-1)~;
  E = vecextract(E, concat([#E], [1 .. #E - 1]));
  E[, 1] = one;
  E;
}

\\ [radical, simple factors] of E/pE. A factor is [algebra, projection, lift], and the lift of 1 comes first.
structure(E, p) =
{ my(basis = squares(E), inverse = left_inverse(E));
  my(table = [inverse * Mat([flat(S * T) | T <- basis]) | S <- basis]);
  my([radical, factors] = algsimpledec(algtableinit(table % p, p), 1));
  [if(radical === 0, matrix(#E, 0), radical), factors];
}

\\ The coordinates in X of an isomorphism at p, or 0 if there is none. It must generate X over each simple factor of E.
local_isomorphism(X, E, p) =
{ my([radical, factors] = structure(E, p), basis = squares(X), inverse = left_inverse(X));
  my(action = c -> my(T = square(E * c)); inverse * Mat([flat(U * T) | U <- basis]));
  my(below = matrix(#X, 0), total = vectorv(#X));
  foreach(Vec(radical), c,
    below = lift(matimage(Mod(concat(below, action(c)), p)));
    if(!#below, below = matrix(#X, 0)));
  foreach(factors, simple,
    my(actions = [action(c) | c <- Vec(simple[3])], v);
    if(rank_modulo(concat(below, actions[1]), p) - #below != #actions, return(0));
    until(rank_modulo(concat(below, Mat([T * v | T <- actions])), p) - #below == #actions,
      v = actions[1] * vectorv(#X, i, random(p)));
    total += v);
  total %= p;
  if(matdet(square(X * total)) % p, total, 0);
}

\\ In a simple algebra over F_p, an element of a largest subfield whose norm generates the units of the centre.
singer_cycle(algebra, p) =
{ my(centre = #algcenter(algebra), degree = centre * sqrtint(algdim(algebra) / centre), units = p^degree - 1);
  my(primes = factor(p^centre - 1)[, 1]);
  while(1,
    my(t = vectorv(algdim(algebra), i, random(p)), g = minpoly(Mod(algtomatrix(algebra, t), p)));
    if(poldegree(g) == degree && polisirreducible(g) && polcoef(g, 0) != 0
        && !#[l | l <- primes, Mod('x, g)^(units / l) == 1],
      return(t)));
}

\\ A basis of the radical J that passes through each J_k, the elements that move the flag F_p^n > J F_p^n > ... down k steps.
\\ For such a basis, the 1 + b generate 1 + J.
filtered_radical(E, radical, p) =
{ my(one = matid(sqrtint(#E~)), J = squares(E * radical), flag = [one], layers = [radical], basis = matrix(#E, 0));
  while(1,
    my(image = matimage(Mod(concat([T * flag[#flag] | T <- J]), p)));
    if(!#image, break);
    flag = concat(flag, [lift(image)]));
  my(steps = #flag, forms = vector(steps + 1, i, if(i > steps, one, lift(matker(Mod(flag[i]~, p)))~)));
  for(k = 2, steps,
    my(conditions = [concat(vector(steps, i, flat(forms[min(i + k, steps + 1)] * T * flag[i])))
      | T <- squares(E * layers[#layers])]);
    my(deeper = lift(matker(Mod(Mat(conditions), p))));
    if(!#deeper, break);
    layers = concat(layers, [layers[#layers] * deeper % p]));
  foreach(Vecrev(layers), layer,
    foreach(Vec(layer), c, if(rank_modulo(concat(basis, c), p) > #basis, basis = concat(basis, c))));
  basis;
}

\\ Automorphisms at p whose values of delta generate those of all.
local_units(E, p) =
{ my([radical, factors] = structure(E, p), steps = List());
  foreach(factors, simple,
    if(p^#algcenter(simple[1]) > 2, listput(steps, E * (simple[3] * singer_cycle(simple[1], p) - simple[3][, 1]))));
  if(#radical, foreach(Vec(E * filtered_radical(E, radical, p)), v, listput(steps, v)));
  foreach(Vec(E), v, listput(steps, p * v); if(p == 2, listput(steps, 4 * v)));
  [1 + square(v) | v <- Vec(steps)];
}

\\ For each block, an integer that multiplies every endomorphism of its lattice into the image of E.
conductors(E, from) =
{ my(entries = T -> concat([concat([nfalgtobasis(b.field, e) | e <- Vec(flat(on_block(T, b, b)))]) | b <- from]));
  my(image = Mat(apply(entries, squares(E))), d = denominator(image), inverse = (mathnf(image * d) / d)^-1, at = 0);
  vector(#from, j,
    my(b = from[j], degree = poldegree(b.field.pol), f = 1);
    for(t = 1, b.multiplicity, for(s = 1, b.multiplicity,
      my(ideal = idealhnf(b.field, idealdiv(b.field, b.ideals[s], b.ideals[t])));
      f = lcm(f, denominator(inverse[, at + 1 .. at + degree] * ideal));
      at += degree));
    f);
}

\\ Tuples that generate the units of the product of the rings of integers.
global_units(from) =
{ concat(vector(#from, j,
    [vector(#from, i, Mod(if(i == j, lift(u), 1), from[i].field.pol))
      | u <- concat([from[j].field.tu[2]], from[j].field.fu)]));
}

\\ [conjugate under GL(n, Z), conjugate under SL(n, Z)]
conjugacy(A, B) =
{ if(matfrobenius(A) != matfrobenius(B), return([0, 0]));
  my(X = maps(A, B), E = endomorphisms(A), from = blocks(A), to = blocks(B));
  my(f = conductors(E, from), F = lcm(f));

  \\ Step 1. A prime that misses the determinant of some map needs no test.
  my(common = 0, rational, residues = Mod(vectorv(#X), 1));
  for(bound = 1, 30, common = gcd(common, matdet(random_map(X, bound))));
  until(matdet(rational), rational = random_map(X, 30));
  foreach(factor(common * F)[, 1], p,
    my(v = local_isomorphism(X, E, p));
    if(v === 0, return([0, 0]));
    residues = vectorv(#X, i, chinese(residues[i], Mod(v[i], p))));

  \\ Step 2.
  my(alpha = vector(#from));
  for(j = 1, #from,
    my(K = from[j].field, ratio = idealdiv(K, idealfactorback(K, to[j].ideals), idealfactorback(K, from[j].ideals)));
    my([class, generator] = bnfisprincipal(K, ratio, 3));
    if(class != 0, return([0, 0]));
    alpha[j] = Mod(nfbasistoalg(K, generator), K.pol));

  \\ Step 3. The exponents of the global units are `solution` plus any combination of `free`.
  my(units = global_units(from), solution = vectorv(#units), free = matid(#units));
  my(groups = vector(#from, j, idealstar(from[j].field, f[j], 1)), cyc = concat([G.cyc | G <- groups]));
  if(#cyc,
    my(logarithm = values -> concat(vector(#from, j, Col(ideallog(from[j].field, values[j], groups[j])))));
    my(columns = apply(logarithm, units), values = delta(square(X * centerlift(residues)), from, to));
    foreach(factor(F)[, 1], p,
      my(q = p^valuation(F, p), idempotent = lift(chinese(Mod(1, q), Mod(0, F / q))));
      columns = concat(columns, [logarithm(delta(1 + idempotent * (T - 1), from, from)) | T <- local_units(E, p)]));
    my(all = matsolvemod(Mat(columns), cyc~, logarithm(vector(#from, j, values[j] / alpha[j])), 1));
    if(all === 0, return([0, 0]));
    solution = all[1][1 .. #units];
    free = all[2][1 .. #units, ]);

  \\ The conjugators have delta = alpha times those units.
  my(flips = [sign_of(u, from) < 0 | u <- units]);
  my(orientation = sign(matdet(rational)) * sign_of(delta(rational, from, to), from) * sign_of(alpha, from));
  [1, orientation * (-1)^(flips * solution) == 1 || (flips * free) % 2 != 0];
}

report_conjugacy(A, B) = my([gl, sl] = conjugacy(A, B)); printf("{\"gl\": %d, \"sl\": %d}\n", gl, sl);
