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

# Calls a function that takes a rational matrix as integer rows and a denominator.
ICM.WithFraction := function(call, name, order, rows)
  local denominator;
  ICM.Require(ForAll(rows, row -> IsDenseList(row) and ForAll(row, IsRat)), "rational coordinates");
  denominator := Lcm(Concatenation([1], List(Flat(rows), DenominatorRat)));
  return call(name, order, List(rows, row -> row * denominator), denominator);
end;

ICM.ElementHandle := function(algebra, element)
  if IsList(element) and not IsString(element) then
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
