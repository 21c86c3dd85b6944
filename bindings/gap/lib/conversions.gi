# GAP's polynomials and matrices, and elements of algebras, to the library and back.
#
# An algebra is a record with `order`, the handle of one of its orders, and if it is Q[x]/(f) also `x`,
# the indeterminate in which its elements come out.

ICM.SumText := function(coefficients, valuation)
  ICM.Require(IsDenseList(coefficients) and ForAll(coefficients, IsRat), "rational coefficients");
  if ForAll(coefficients, IsZero) then
    return "0";
  fi;
  return JoinStringsWithSeparator(List(PositionsProperty(coefficients, c -> c <> 0),
    i -> StringFormatted("({})*x^{}", coefficients[i], valuation + i - 1)), " + ");
end;

# The text in x of a polynomial or rational function, whatever its indeterminate is called.
ICM.Text := function(f)
  local parts;
  if IsString(f) then
    return CopyToStringRep(f);
  elif IsRat(f) then
    return String(f);
  elif IsList(f) then
    return ICM.SumText(f, 0);
  fi;
  ICM.Require(IsRationalFunction(f) and IsUnivariateRationalFunction(f), "a univariate polynomial");
  parts := CoefficientsOfUnivariateRationalFunction(f);
  if parts[2] = [1] then
    return ICM.SumText(parts[1], parts[3]);
  fi;
  return Concatenation("(", ICM.SumText(parts[1], parts[3]), ")/(", ICM.SumText(parts[2], 0), ")");
end;

# `source` is what the user made the algebra from.
ICM.Algebra := function(order, source)
  if ICM.Try("order_polynomial", order) = fail then
    return rec(order := order);
  elif IsRationalFunction(source) then
    return rec(order := order, x := IndeterminateOfUnivariateRationalFunction(source));
  fi;
  return rec(order := order, x := Indeterminate(Rationals, "x" : old));
end;

ICM.Matrix := function(matrix)
  if IsString(matrix) then
    return ICM.Call("matrix_parse", CopyToStringRep(matrix));
  elif IsMatrixObj(matrix) then
    return Unpack(matrix);
  fi;
  return matrix;
end;

ICM.Quotient := fraction -> List(fraction[1], row -> List(row, entry -> entry / fraction[2]));

ICM.RationalMatrix := function(matrix)
  if IsString(matrix) then
    return ICM.Quotient(ICM.Call("matrix_parse_rational", CopyToStringRep(matrix)));
  fi;
  matrix := ICM.Matrix(matrix);
  ICM.Require(IsDenseList(matrix) and ForAll(matrix, IsDenseList), "a matrix");
  ICM.Require(ForAll(matrix, row -> ForAll(row, IsRat)), "an integer or a rational number");
  return matrix;
end;

# Nested lists of rational numbers, as integers and one denominator.
ICM.Fraction := function(numbers)
  local denominator, scale;
  denominator := Lcm(Concatenation([1], List(Flat(numbers), DenominatorRat)));
  scale := function(part)
    if IsList(part) then
      return List(part, scale);
    fi;
    return part * denominator;
  end;
  return [scale(numbers), denominator];
end;

# Calls a function that takes a rational matrix as integer rows and a denominator.
ICM.WithFraction := function(call, name, order, rows)
  ICM.Require(ForAll(rows, row -> IsDenseList(row) and ForAll(row, IsRat)), "rational coordinates");
  return CallFuncList(call, Concatenation([name, order], ICM.Fraction(rows)));
end;

ICM.ElementHandle := function(algebra, element)
  if IsEtaleElement(element) then
    # The library refuses to compare elements of different algebras.
    ICM.Call("element_equal", ICM.ElementHandle(algebra, 0), element!.handle);
    return element!.handle;
  elif IsList(element) and not IsString(element) then
    return ICM.WithFraction(ICM.Call, "element_new", algebra.order, [element]);
  fi;
  return ICM.Compute("element_parse", algebra.order, ICM.Text(element));
end;

ICM.Coordinates := function(handle)
  local fraction;
  fraction := ICM.Call("element_coordinates", handle);
  return fraction[1][1] / fraction[2];
end;

ICM.Element := function(algebra, coordinates)
  if IsBound(algebra.x) then
    return UnivariatePolynomial(Rationals, coordinates, IndeterminateNumberOfLaurentPolynomial(algebra.x));
  fi;
  return coordinates;
end;

# A polynomial in the indeterminate of the algebra, or in x if it has none.
ICM.Polynomial := function(algebra, coefficients)
  if not IsBound(algebra.x) then
    algebra := rec(x := Indeterminate(Rationals, "x" : old));
  fi;
  return ICM.Element(algebra, coefficients);
end;

ICM.Elements := {algebra, fraction} -> List(ICM.Quotient(fraction), row -> ICM.Element(algebra, row));

ICM.ElementOfHandle := {algebra, handle} -> ICM.Element(algebra, ICM.Coordinates(handle));

# The algebra of an order that a homomorphism gave, with the indeterminate of the one that it came from.
ICM.ImageAlgebra := function(algebra, order)
  if IsBound(algebra.x) then
    return ICM.Algebra(order, algebra.x);
  fi;
  return ICM.Algebra(order, fail);
end;

# A list of positions, which the library counts from 0, as a matrix with one row.
ICM.Positions := function(positions)
  ICM.Require(IsDenseList(positions) and ForAll(positions, IsPosInt), "a list of positions, which count from 1");
  return [List(positions, position -> position - 1)];
end;

ICM.Rational := fraction -> fraction[1] / fraction[2];
