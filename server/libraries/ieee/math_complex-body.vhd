package body math_complex is
  constant polar_zero : complex_polar := (0.0, 0.0);

  function invalid (z : complex_polar; operation : string) return boolean is
  begin
    assert z.arg /= -math_pi report "math_complex: the angle of an operand of " & operation & " is -pi" severity error;
    return z.arg = -math_pi;
  end;

  function is_zero (magnitude : real; role : string) return boolean is
  begin
    assert magnitude /= 0.0 report "math_complex: " & role & " is zero" severity error;
    return magnitude = 0.0;
  end;

  function polar (mag, angle : real) return complex_polar is
  begin
    return (mag, get_principal_value(angle));
  end;

  function to_polar (x : real) return complex_polar is
  begin
    if x < 0.0 then
      return (-x, math_pi);
    end if;
    return (x, 0.0);
  end;

  function "=" (l : in complex_polar; r : in complex_polar) return boolean is
  begin
    if invalid(l, "=") or invalid(r, "=") then
      return false;
    end if;
    return l.mag = r.mag and (l.mag = 0.0 or l.arg = r.arg);
  end;

  function "/=" (l : in complex_polar; r : in complex_polar) return boolean is
  begin
    if invalid(l, "/=") or invalid(r, "/=") then
      return false;
    end if;
    return not (l = r);
  end;

  function cmplx (x : in real; y : in real := 0.0) return complex is
  begin
    return (x, y);
  end;

  function get_principal_value (x : in real) return principal_value is
    variable angle : real := x;
  begin
    if abs angle > 1.0e6 then
      angle := angle mod math_2_pi;
    end if;
    while angle <= -math_pi loop
      angle := angle + math_2_pi;
    end loop;
    while angle > math_pi loop
      angle := angle - math_2_pi;
    end loop;
    return angle;
  end;

  function complex_to_polar (z : in complex) return complex_polar is
  begin
    return (abs z, arg(z));
  end;

  function polar_to_complex (z : in complex_polar) return complex is
  begin
    if invalid(z, "polar_to_complex") then
      return math_czero;
    end if;
    return (z.mag * cos(z.arg), z.mag * sin(z.arg));
  end;

  function "abs" (z : in complex) return positive_real is
  begin
    return sqrt(z.re * z.re + z.im * z.im);
  end;

  function "abs" (z : in complex_polar) return positive_real is
  begin
    if invalid(z, "abs") then
      return 0.0;
    end if;
    return z.mag;
  end;

  function arg (z : in complex) return principal_value is
  begin
    if z = math_czero then
      return 0.0;
    end if;
    return get_principal_value(arctan(z.im, z.re));
  end;

  function arg (z : in complex_polar) return principal_value is
  begin
    if invalid(z, "arg") then
      return 0.0;
    end if;
    return z.arg;
  end;

  function "-" (z : in complex) return complex is
  begin
    return (-z.re, -z.im);
  end;

  function "-" (z : in complex_polar) return complex_polar is
  begin
    if invalid(z, "-") then
      return polar_zero;
    end if;
    return polar(z.mag, z.arg + math_pi);
  end;

  function conj (z : in complex) return complex is
  begin
    return (z.re, -z.im);
  end;

  function conj (z : in complex_polar) return complex_polar is
  begin
    if invalid(z, "conj") then
      return polar_zero;
    end if;
    return polar(z.mag, -z.arg);
  end;

  function sqrt (z : in complex) return complex is
    constant root : real := sqrt(abs z);
  begin
    if z.im = 0.0 and z.re < 0.0 then
      return (0.0, root);
    end if;
    return (root * cos(arg(z) / 2.0), root * sin(arg(z) / 2.0));
  end;

  function sqrt (z : in complex_polar) return complex_polar is
  begin
    if invalid(z, "sqrt") then
      return polar_zero;
    end if;
    if z.mag = 0.0 then
      return polar_zero;
    end if;
    return (sqrt(z.mag), z.arg / 2.0);
  end;

  function exp (z : in complex) return complex is
  begin
    if z.re = 0.0 and abs z.im = math_pi then
      return (-1.0, 0.0);
    elsif z.re = 0.0 and abs z.im = math_pi_over_2 then
      return (0.0, sign(z.im));
    end if;
    return (exp(z.re) * cos(z.im), exp(z.re) * sin(z.im));
  end;

  function exp (z : in complex_polar) return complex_polar is
  begin
    if invalid(z, "exp") then
      return polar_zero;
    end if;
    return polar(exp(z.mag * cos(z.arg)), z.mag * sin(z.arg));
  end;

  function log (z : in complex) return complex is
  begin
    if is_zero(abs z, "the argument of a logarithm") then
      return (real'low, 0.0);
    end if;
    return (log(abs z), arg(z));
  end;

  function log (z : in complex_polar) return complex_polar is
  begin
    if invalid(z, "log") then
      return polar_zero;
    end if;
    if is_zero(z.mag, "the argument of a logarithm") then
      return (real'high, math_pi);
    end if;
    return complex_to_polar((log(z.mag), z.arg));
  end;

  function log2 (z : in complex) return complex is
  begin
    if is_zero(abs z, "the argument of a logarithm") then
      return (real'low, 0.0);
    end if;
    return math_log2_of_e * log(z);
  end;

  function log2 (z : in complex_polar) return complex_polar is
  begin
    if invalid(z, "log2") then
      return polar_zero;
    end if;
    if is_zero(z.mag, "the argument of a logarithm") then
      return (real'high, math_pi);
    end if;
    return complex_to_polar(math_log2_of_e * complex'(log(z.mag), z.arg));
  end;

  function log10 (z : in complex) return complex is
  begin
    if is_zero(abs z, "the argument of a logarithm") then
      return (real'low, 0.0);
    end if;
    return math_log10_of_e * log(z);
  end;

  function log10 (z : in complex_polar) return complex_polar is
  begin
    if invalid(z, "log10") then
      return polar_zero;
    end if;
    if is_zero(z.mag, "the argument of a logarithm") then
      return (real'high, math_pi);
    end if;
    return complex_to_polar(math_log10_of_e * complex'(log(z.mag), z.arg));
  end;

  function log (z : in complex; base : in real) return complex is
  begin
    if is_zero(abs z, "the argument of a logarithm") then
      return (real'low, 0.0);
    end if;
    if base <= 0.0 or base = 1.0 then
      assert false report "math_complex: " & real'image(base) & " is not a base of logarithms" severity error;
      return (real'low, 0.0);
    end if;
    return log(z) / log(base);
  end;

  function log (z : in complex_polar; base : in real) return complex_polar is
  begin
    if invalid(z, "log") then
      return polar_zero;
    end if;
    if is_zero(z.mag, "the argument of a logarithm") then
      return (real'high, math_pi);
    end if;
    if base <= 0.0 or base = 1.0 then
      assert false report "math_complex: " & real'image(base) & " is not a base of logarithms" severity error;
      return (real'high, math_pi);
    end if;
    return complex_to_polar(complex'(log(z.mag), z.arg) / log(base));
  end;

  function sin (z : in complex) return complex is
  begin
    return (sin(z.re) * cosh(z.im), cos(z.re) * sinh(z.im));
  end;

  function sin (z : in complex_polar) return complex_polar is
  begin
    if invalid(z, "sin") then
      return polar_zero;
    end if;
    return complex_to_polar(sin(polar_to_complex(z)));
  end;

  function cos (z : in complex) return complex is
  begin
    return (cos(z.re) * cosh(z.im), -sin(z.re) * sinh(z.im));
  end;

  function cos (z : in complex_polar) return complex_polar is
  begin
    if invalid(z, "cos") then
      return polar_zero;
    end if;
    return complex_to_polar(cos(polar_to_complex(z)));
  end;

  function sinh (z : in complex) return complex is
  begin
    return (sinh(z.re) * cos(z.im), cosh(z.re) * sin(z.im));
  end;

  function sinh (z : in complex_polar) return complex_polar is
  begin
    if invalid(z, "sinh") then
      return polar_zero;
    end if;
    return complex_to_polar(sinh(polar_to_complex(z)));
  end;

  function cosh (z : in complex) return complex is
  begin
    return (cosh(z.re) * cos(z.im), sinh(z.re) * sin(z.im));
  end;

  function cosh (z : in complex_polar) return complex_polar is
  begin
    if invalid(z, "cosh") then
      return polar_zero;
    end if;
    return complex_to_polar(cosh(polar_to_complex(z)));
  end;

  function "+" (l : in complex; r : in complex) return complex is
  begin
    return (l.re + r.re, l.im + r.im);
  end;

  function "+" (l : in real; r : in complex) return complex is
  begin
    return (l + r.re, r.im);
  end;

  function "+" (l : in complex; r : in real) return complex is
  begin
    return (l.re + r, l.im);
  end;

  function "+" (l : in complex_polar; r : in complex_polar) return complex_polar is
  begin
    if invalid(l, "+") or invalid(r, "+") then
      return polar_zero;
    end if;
    return complex_to_polar(polar_to_complex(l) + polar_to_complex(r));
  end;

  function "+" (l : in real; r : in complex_polar) return complex_polar is
  begin
    if invalid(r, "+") then
      return polar_zero;
    end if;
    return complex_to_polar(l + polar_to_complex(r));
  end;

  function "+" (l : in complex_polar; r : in real) return complex_polar is
  begin
    if invalid(l, "+") then
      return polar_zero;
    end if;
    return complex_to_polar(polar_to_complex(l) + r);
  end;

  function "-" (l : in complex; r : in complex) return complex is
  begin
    return (l.re - r.re, l.im - r.im);
  end;

  function "-" (l : in real; r : in complex) return complex is
  begin
    return (l - r.re, -r.im);
  end;

  function "-" (l : in complex; r : in real) return complex is
  begin
    return (l.re - r, l.im);
  end;

  function "-" (l : in complex_polar; r : in complex_polar) return complex_polar is
  begin
    if invalid(l, "-") or invalid(r, "-") then
      return polar_zero;
    end if;
    return complex_to_polar(polar_to_complex(l) - polar_to_complex(r));
  end;

  function "-" (l : in real; r : in complex_polar) return complex_polar is
  begin
    if invalid(r, "-") then
      return polar_zero;
    end if;
    return complex_to_polar(l - polar_to_complex(r));
  end;

  function "-" (l : in complex_polar; r : in real) return complex_polar is
  begin
    if invalid(l, "-") then
      return polar_zero;
    end if;
    return complex_to_polar(polar_to_complex(l) - r);
  end;

  function "*" (l : in complex; r : in complex) return complex is
  begin
    return (l.re * r.re - l.im * r.im, l.re * r.im + l.im * r.re);
  end;

  function "*" (l : in real; r : in complex) return complex is
  begin
    return (l * r.re, l * r.im);
  end;

  function "*" (l : in complex; r : in real) return complex is
  begin
    return (l.re * r, l.im * r);
  end;

  function "*" (l : in complex_polar; r : in complex_polar) return complex_polar is
  begin
    if invalid(l, "*") or invalid(r, "*") then
      return polar_zero;
    end if;
    return polar(l.mag * r.mag, l.arg + r.arg);
  end;

  function "*" (l : in real; r : in complex_polar) return complex_polar is
  begin
    return to_polar(l) * r;
  end;

  function "*" (l : in complex_polar; r : in real) return complex_polar is
  begin
    return l * to_polar(r);
  end;

  function "/" (l : in complex; r : in complex) return complex is
    constant norm : real := r.re * r.re + r.im * r.im;
  begin
    if is_zero(norm, "a divisor") then
      return (real'high, 0.0);
    end if;
    return l * conj(r) / norm;
  end;

  function "/" (l : in real; r : in complex) return complex is
  begin
    return cmplx(l) / r;
  end;

  function "/" (l : in complex; r : in real) return complex is
  begin
    if is_zero(r, "a divisor") then
      return (real'high, 0.0);
    end if;
    return (l.re / r, l.im / r);
  end;

  function "/" (l : in complex_polar; r : in complex_polar) return complex_polar is
  begin
    if invalid(l, "/") or invalid(r, "/") then
      return polar_zero;
    end if;
    if is_zero(r.mag, "a divisor") then
      return (real'high, 0.0);
    end if;
    return polar(l.mag / r.mag, l.arg - r.arg);
  end;

  function "/" (l : in real; r : in complex_polar) return complex_polar is
  begin
    return to_polar(l) / r;
  end;

  function "/" (l : in complex_polar; r : in real) return complex_polar is
  begin
    return l / to_polar(r);
  end;
end package body math_complex;
