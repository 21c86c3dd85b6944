\\ Random matrices with a given characteristic polynomial, for reference.gp to label.

\\ The matrix of x on a random ideal of Z[x]/(f) that contains the modulus, in a random basis.
random_matrix(f, modulus) =
{ my(n = poldegree(f), C = matcompanion(f), parts = divisors(modulus), H = parts[#parts - random(#parts \ 2 + 1)] * matid(n));
  my(g = matid(n));
  for(k = 1, 1 + random(n), g *= C - random(modulus) * matid(n));
  H = mathnf(concat(H, g));
  for(k = 1, random(4 * n),
    my(i = 1 + random(n), j = 1 + random(n));
    if(i != j, H[, i] += (random(7) - 3) * H[, j]));
  H^-1 * C * H;
}

\\ Prints one line of JSON: the matrices, and numbers that are equal exactly on conjugates.
labelled_matrices(f, count) =
{ my(modulus = 6 * primes(8)[1 + random(8)] * core(poldisc(f), 1)[2]);
  my(matrices = vector(count, k, random_matrix(f, modulus)));
  \\ A transpose has the same multiplicator ring, and unless that is Gorenstein often another weak class.
  matrices[2] = matrices[1]~;
  my(labels = conjugacy_labels(matrices), distinct = Set(labels));
  printf("{\"matrices\": %s, \"labels\": %s}\n",
    Str([[M[i, ] | i <- [1 .. #M]] | M <- matrices]), Str([setsearch(distinct, label) | label <- labels]));
}
