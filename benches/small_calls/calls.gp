\\ What GP does beside each small call. Each function takes the numbers of one line, prepares its arguments, and
\\ returns the work that is timed. For a pair that is a yardstick, and less than a decision.

matrix_at(numbers, size, start) = matrix(size, size, i, j, numbers[start + size * (i - 1) + j]);

\\ GP has no negative definite forms.
form(m) = my(s = sign(m[2, 1])); Qfb(s * m[2, 1], s * (m[2, 2] - m[1, 1]), -s * m[1, 2]);

reduce_both(numbers) =
{
  my(f = form(matrix_at(numbers, 2, 0)), g = form(matrix_at(numbers, 2, 4)));
  () -> qfbredsl2(f); qfbredsl2(g);
}

\\ The integer solutions of U A = B U.
intertwiners(numbers) =
{
  my(a = matrix_at(numbers, 3, 0), b = matrix_at(numbers, 3, 9));
  my(unit = k -> matrix(3, 3, i, j, 3 * (i - 1) + j == k));
  my(equation = Mat(vector(9, k, concat(Vec(unit(k) * a - b * unit(k))))));
  () -> matkerint(equation);
}

class_groups(numbers) =
{
  my([fundamental, conductor] = coredisc(1 - 4 * numbers[1], 1));
  my(discriminants = [fundamental * f^2 | f <- divisors(conductor)]);
  () -> foreach(discriminants, d, quadclassunit(d));
}

\\ Prints the mean CPU microseconds. The clock counts milliseconds, so a short loop is repeated.
time_each(prepare, file) =
{
  my(works = [prepare(apply(eval, strsplit(line, " "))) | line <- readstr(file)]);
  my(start = getabstime(), rounds = 0);
  until(getabstime() - start >= 200, foreach(works, work, work()); rounds++);
  printf("%.3f\n", 1000 * (getabstime() - start) / rounds / #works);
}
