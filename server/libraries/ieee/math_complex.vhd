library ieee;
use ieee.math_real.all;

-- Complex numbers in Cartesian and polar form, and their elementary functions.
package math_complex is
  -- Names the origin of this package.
  constant CopyRightNotice : string := "Delta VHDL's implementation of MATH_COMPLEX";

  -- A number by its real and imaginary parts.
  type complex is record
    re : real;
    im : real;
  end record;

  -- The reals from 0.0 up.
  subtype positive_real is real range 0.0 to real'high;
  -- An angle. -pi is in the range, but is not a valid argument.
  subtype principal_value is real range -math_pi to math_pi;

  -- A number by its magnitude and angle.
  type complex_polar is record
    mag : positive_real;
    arg : principal_value;
  end record;

  -- 1.
  constant math_cbase_1 : complex := complex'(1.0, 0.0);
  -- The imaginary unit.
  constant math_cbase_j : complex := complex'(0.0, 1.0);
  -- 0.
  constant math_czero : complex := complex'(0.0, 0.0);

  -- Whether the numbers are equal; all zeros are.
  function "=" (l : in complex_polar; r : in complex_polar) return boolean;
  -- Whether the numbers differ.
  function "/=" (l : in complex_polar; r : in complex_polar) return boolean;
  -- `x` + j * `y`.
  function cmplx (x : in real; y : in real := 0.0) return complex;
  -- The same angle, above -pi and up to pi.
  function get_principal_value (x : in real) return principal_value;
  -- The number in polar form.
  function complex_to_polar (z : in complex) return complex_polar;
  -- The number in Cartesian form.
  function polar_to_complex (z : in complex_polar) return complex;

  -- The magnitude.
  function "abs" (z : in complex) return positive_real;
  -- The magnitude.
  function "abs" (z : in complex_polar) return positive_real;
  -- The angle.
  function arg (z : in complex) return principal_value;
  -- The angle.
  function arg (z : in complex_polar) return principal_value;
  -- The negation.
  function "-" (z : in complex) return complex;
  -- The negation.
  function "-" (z : in complex_polar) return complex_polar;
  -- The conjugate.
  function conj (z : in complex) return complex;
  -- The conjugate.
  function conj (z : in complex_polar) return complex_polar;
  -- The square root whose real part is not negative.
  function sqrt (z : in complex) return complex;
  -- The square root whose real part is not negative.
  function sqrt (z : in complex_polar) return complex_polar;
  -- e to the power `z`.
  function exp (z : in complex) return complex;
  -- e to the power `z`.
  function exp (z : in complex_polar) return complex_polar;
  -- The natural logarithm.
  function log (z : in complex) return complex;
  -- The natural logarithm.
  function log (z : in complex_polar) return complex_polar;
  -- The logarithm to base 2.
  function log2 (z : in complex) return complex;
  -- The logarithm to base 2.
  function log2 (z : in complex_polar) return complex_polar;
  -- The logarithm to base 10.
  function log10 (z : in complex) return complex;
  -- The logarithm to base 10.
  function log10 (z : in complex_polar) return complex_polar;
  -- The logarithm to any positive base but 1.0.
  function log (z : in complex; base : in real) return complex;
  -- The logarithm to any positive base but 1.0.
  function log (z : in complex_polar; base : in real) return complex_polar;
  -- The sine.
  function sin (z : in complex) return complex;
  -- The sine.
  function sin (z : in complex_polar) return complex_polar;
  -- The cosine.
  function cos (z : in complex) return complex;
  -- The cosine.
  function cos (z : in complex_polar) return complex_polar;
  -- The hyperbolic sine.
  function sinh (z : in complex) return complex;
  -- The hyperbolic sine.
  function sinh (z : in complex_polar) return complex_polar;
  -- The hyperbolic cosine.
  function cosh (z : in complex) return complex;
  -- The hyperbolic cosine.
  function cosh (z : in complex_polar) return complex_polar;

  -- The sum.
  function "+" (l : in complex; r : in complex) return complex;
  -- The sum.
  function "+" (l : in real; r : in complex) return complex;
  -- The sum.
  function "+" (l : in complex; r : in real) return complex;
  -- The sum.
  function "+" (l : in complex_polar; r : in complex_polar) return complex_polar;
  -- The sum.
  function "+" (l : in real; r : in complex_polar) return complex_polar;
  -- The sum.
  function "+" (l : in complex_polar; r : in real) return complex_polar;

  -- The difference.
  function "-" (l : in complex; r : in complex) return complex;
  -- The difference.
  function "-" (l : in real; r : in complex) return complex;
  -- The difference.
  function "-" (l : in complex; r : in real) return complex;
  -- The difference.
  function "-" (l : in complex_polar; r : in complex_polar) return complex_polar;
  -- The difference.
  function "-" (l : in real; r : in complex_polar) return complex_polar;
  -- The difference.
  function "-" (l : in complex_polar; r : in real) return complex_polar;

  -- The product.
  function "*" (l : in complex; r : in complex) return complex;
  -- The product.
  function "*" (l : in real; r : in complex) return complex;
  -- The product.
  function "*" (l : in complex; r : in real) return complex;
  -- The product.
  function "*" (l : in complex_polar; r : in complex_polar) return complex_polar;
  -- The product.
  function "*" (l : in real; r : in complex_polar) return complex_polar;
  -- The product.
  function "*" (l : in complex_polar; r : in real) return complex_polar;

  -- The quotient.
  function "/" (l : in complex; r : in complex) return complex;
  -- The quotient.
  function "/" (l : in real; r : in complex) return complex;
  -- The quotient.
  function "/" (l : in complex; r : in real) return complex;
  -- The quotient.
  function "/" (l : in complex_polar; r : in complex_polar) return complex_polar;
  -- The quotient.
  function "/" (l : in real; r : in complex_polar) return complex_polar;
  -- The quotient.
  function "/" (l : in complex_polar; r : in real) return complex_polar;
end package math_complex;
