-- Constants and elementary functions of real numbers. Angles are in radians.
package math_real is
  -- Names the origin of this package.
  constant CopyRightNotice : string := "Delta VHDL's implementation of MATH_REAL";

  -- e.
  constant math_e : real := 2.71828182845904523536;
  -- 1 / e.
  constant math_1_over_e : real := 0.36787944117144232160;
  -- Pi.
  constant math_pi : real := 3.14159265358979323846;
  -- 2 * pi.
  constant math_2_pi : real := 6.28318530717958647693;
  -- 1 / pi.
  constant math_1_over_pi : real := 0.31830988618379067154;
  -- Pi / 2.
  constant math_pi_over_2 : real := 1.57079632679489661923;
  -- Pi / 3.
  constant math_pi_over_3 : real := 1.04719755119659774615;
  -- Pi / 4.
  constant math_pi_over_4 : real := 0.78539816339744830962;
  -- 3 * pi / 2.
  constant math_3_pi_over_2 : real := 4.71238898038468985769;
  -- The natural logarithm of 2.
  constant math_log_of_2 : real := 0.69314718055994530942;
  -- The natural logarithm of 10.
  constant math_log_of_10 : real := 2.30258509299404568402;
  -- The logarithm of e to base 2.
  constant math_log2_of_e : real := 1.44269504088896340736;
  -- The logarithm of e to base 10.
  constant math_log10_of_e : real := 0.43429448190325182765;
  -- The square root of 2.
  constant math_sqrt_2 : real := 1.41421356237309504880;
  -- 1 / sqrt(2).
  constant math_1_over_sqrt_2 : real := 0.70710678118654752440;
  -- The square root of pi.
  constant math_sqrt_pi : real := 1.77245385090551602730;
  -- Radians in a degree.
  constant math_deg_to_rad : real := 0.01745329251994329577;
  -- Degrees in a radian.
  constant math_rad_to_deg : real := 57.29577951308232087680;

  -- 1.0, 0.0 or -1.0, by the sign of `x`.
  function sign (x : in real) return real;
  -- The least whole number that is not below `x`.
  function ceil (x : in real) return real;
  -- The greatest whole number that is not above `x`.
  function floor (x : in real) return real;
  -- The nearest whole number; a half goes away from zero.
  function round (x : in real) return real;
  -- The whole part of `x`.
  function trunc (x : in real) return real;
  -- The remainder of `x` / `y`, with the sign of `y`.
  function "mod" (x, y : in real) return real;
  -- The greater number.
  function realmax (x, y : in real) return real;
  -- The smaller number.
  function realmin (x, y : in real) return real;

  -- Gives a pseudo-random number strictly between 0.0 and 1.0, and advances the seeds. `seed1` is at most 2147483562
  -- and `seed2` at most 2147483398.
  procedure uniform (variable seed1, seed2 : inout positive; variable x : out real);

  -- The square root of a number that is not negative.
  function sqrt (x : in real) return real;
  -- The cube root.
  function cbrt (x : in real) return real;
  -- e to the power `x`.
  function exp (x : in real) return real;
  -- The natural logarithm of a positive number.
  function log (x : in real) return real;
  -- The logarithm to base 2 of a positive number.
  function log2 (x : in real) return real;
  -- The logarithm to base 10 of a positive number.
  function log10 (x : in real) return real;
  -- The logarithm of a positive number to any positive base but 1.0.
  function log (x : in real; base : in real) return real;
  -- `x` to the power `y`; `x` is not negative.
  function "**" (x : in integer; y : in real) return real;
  -- `x` to the power `y`; `x` is not negative.
  function "**" (x : in real; y : in real) return real;

  -- The sine.
  function sin (x : in real) return real;
  -- The cosine.
  function cos (x : in real) return real;
  -- The tangent.
  function tan (x : in real) return real;
  -- The angle, from -pi/2 to pi/2, whose sine is `x`.
  function arcsin (x : in real) return real;
  -- The angle, from 0 to pi, whose cosine is `x`.
  function arccos (x : in real) return real;
  -- The angle, between -pi/2 and pi/2, whose tangent is `y`.
  function arctan (y : in real) return real;
  -- The angle of the point (`x`, `y`), above -pi and up to pi.
  function arctan (y : in real; x : in real) return real;

  -- The hyperbolic sine.
  function sinh (x : in real) return real;
  -- The hyperbolic cosine.
  function cosh (x : in real) return real;
  -- The hyperbolic tangent.
  function tanh (x : in real) return real;
  -- The inverse hyperbolic sine.
  function arcsinh (x : in real) return real;
  -- The inverse hyperbolic cosine of a number from 1.0 up.
  function arccosh (x : in real) return real;
  -- The inverse hyperbolic tangent of a number between -1.0 and 1.0.
  function arctanh (x : in real) return real;
end package math_real;
