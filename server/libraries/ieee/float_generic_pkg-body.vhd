`if VHDL_VERSION >= "2008" then
library ieee;
use ieee.math_real.all;

package body float_generic_pkg is
  constant fphdlsynth_or_real : boolean := true;
  constant no_float : u_float(0 downto 1) := (others => '0');

`if VHDL_VERSION >= "2019" then
  constant integer_bits : positive := 64;
`else
  constant integer_bits : positive := 32;
`end if

  -- A class without its sign.
  type category is (unknown_bits, not_a_number, infinite, zero, nonzero);
  type category_table is array (valid_fpstate) of category;
  constant categories : category_table := (
    nan | quiet_nan => not_a_number, neg_inf | pos_inf => infinite, neg_zero | pos_zero => zero, isx => unknown_bits,
    others => nonzero
  );

  -- The size of a result and how to round to it.
  type format is record
    exponent_width, fraction_width : natural;
    round_style : round_type;
    denormalize : boolean;
  end record;

  procedure warn (message : string) is
  begin
    assert no_warning report "float_generic_pkg: " & message severity warning;
  end;

  procedure fail (message : string) is
  begin
    report "float_generic_pkg: " & message severity error;
  end;

  function unknown (size : natural) return std_ulogic_vector is
    constant result : std_ulogic_vector(size - 1 downto 0) := (others => 'X');
  begin
    return result;
  end;

  function to_logic (condition : boolean) return std_ulogic is
  begin
    if condition then
      return '1';
    end if;
    return '0';
  end;

  function same_range (operator : string; l_high, l_low, r_high, r_low : integer) return boolean is
  begin
    if l_high = r_high and l_low = r_low then
      return true;
    end if;
    warn("the operands of " & operator & " have different ranges");
    return false;
  end;

  -- The bits, with the rightmost at index `low`.
  function placed (bits : std_ulogic_vector; low : integer) return u_float is
    subtype result is u_float(low + bits'length - 1 downto low);
  begin
    if bits'length = 0 then
      return no_float;
    end if;
    return result(bits);
  end;

  function field (arg : u_float; high, low : integer) return u_unsigned is
    subtype result is u_unsigned(high - low downto 0);
  begin
    return to_01(result(arg(high downto low)));
  end;

  function sign_of (arg : u_float) return std_ulogic is
  begin
    return to_x01(arg(arg'high));
  end;

  function bias (exponent_width : natural) return integer is
  begin
    return 2 ** (exponent_width - 1) - 1;
  end;

  function category_of (arg : u_float; check_error : boolean := true) return category is
  begin
    return categories(classfp(arg, check_error));
  end;

  -- With `scale`, the magnitude: significand * 2 ** scale.
  function significand (arg : u_float; denormalize : boolean) return u_unsigned is
    constant fraction : u_unsigned(-arg'low - 1 downto 0) := field(arg, -1, arg'low);
  begin
    return to_logic(field(arg, arg'high - 1, 0) /= 0 or (not denormalize and fraction /= 0)) & fraction;
  end;

  function scale (arg : u_float; denormalize : boolean) return integer is
    variable biased : natural := to_integer(field(arg, arg'high - 1, 0));
  begin
    if biased = 0 and (denormalize or field(arg, -1, arg'low) = 0) then
      biased := 1;
    end if;
    return biased - bias(arg'high) + arg'low;
  end;

  function widened (magnitude : u_unsigned; places : natural) return u_unsigned is
  begin
    return shift_left(resize(magnitude, magnitude'length + places), places);
  end;

  -- magnitude / 2 ** dropped, with a spare bit on the left. `sticky` is '1' if the true value is a little greater.
  function rounded (
    magnitude : u_unsigned; dropped : integer; sign, sticky : std_ulogic; style : round_type
  ) return u_unsigned is
    constant size : natural := magnitude'length;
    constant bits : u_unsigned(size downto 0) := '0' & magnitude;
    variable kept : u_unsigned(size downto 0);
    variable half : std_ulogic := '0';
    variable rest : std_ulogic := sticky;
    variable up : std_ulogic;
  begin
    if dropped < 0 then
      return rounded(widened(magnitude, -dropped), 0, sign, sticky, style);
    end if;
    kept := shift_right(bits, dropped);
    if dropped > 0 then
      half := bits(minimum(dropped - 1, size));
      rest := rest or (or bits(minimum(dropped - 2, size) downto 0));
    end if;
    case style is
      when round_nearest => up := half and (rest or kept(0));
      when round_inf => up := (half or rest) and not sign;
      when round_neginf => up := (half or rest) and sign;
      when round_zero => up := '0';
    end case;
    return kept + up;
  end;

  -- A value other than a nonzero number.
  function special (kind : category; sign : std_ulogic; form : format) return u_float is
    variable result : u_float(form.exponent_width downto -form.fraction_width) := (others => '0');
  begin
    if kind = unknown_bits then
      result := (others => 'X');
    elsif kind = not_a_number then
      result(result'high - 1 downto 0) := (others => '1');
      result(result'low) := '1';
    else
      result(result'high - 1 downto 0) := (others => to_logic(kind = infinite));
      result(result'high) := sign;
    end if;
    return result;
  end;

  -- The one place where results are rounded: magnitude * 2 ** power in the given format.
  function packed (
    sign : std_ulogic; magnitude : u_unsigned; power : integer; form : format; sticky : std_ulogic := '0'
  ) return u_float is
    constant fraction_width : natural := form.fraction_width;
    constant bits : u_unsigned(magnitude'length - 1 downto 0) := magnitude;
    constant leading : integer := find_leftmost(bits, '1');
    variable biased : integer := leading + power + bias(form.exponent_width);
    variable dropped : integer := leading - fraction_width;
    variable kept : u_unsigned(fraction_width + 1 downto 0);
  begin
    if leading < 0 or (biased < 0 and not form.denormalize) then
      return special(zero, sign, form);
    elsif biased < 1 and form.denormalize then
      dropped := dropped + 1 - biased;
      biased := 0;
    end if;
    kept := resize(rounded(bits, dropped, sign, sticky, form.round_style), kept'length);
    if kept(fraction_width + 1) = '1' or (biased = 0 and form.denormalize and kept(fraction_width) = '1') then
      biased := biased + 1;
    end if;
    if biased > 2 * bias(form.exponent_width) then
      return special(infinite, sign, form);
    end if;
    return placed(
      std_ulogic_vector(sign & to_unsigned(biased, form.exponent_width) & kept(fraction_width - 1 downto 0)),
      -fraction_width
    );
  end;

  -- The format of the result of an operation.
  function format_of (
    l, r : u_float; round_style : round_type := round_zero; guard : natural := 0; denormalize : boolean := true
  ) return format is
    variable form : format := (maximum(l'high, r'high), -minimum(l'low, r'low), round_style, denormalize);
  begin
    if guard = 0 then
      form.round_style := round_zero;
    end if;
    return form;
  end;

  function sum (
    l_sign : std_ulogic;
    l : u_unsigned;
    l_power : integer;
    r_sign : std_ulogic;
    r : u_unsigned;
    r_power : integer;
    form : format
  ) return u_float is
    -- An operand far below the other only decides the rounding, and does the same from nearer by.
    constant reach : natural := l'length + r'length + form.fraction_width + 3;
    constant top : integer := maximum(l_power, r_power);
    constant low : integer := maximum(minimum(l_power, r_power), top - reach);
    constant size : natural := maximum(l'length, r'length) + top - low + 1;
    constant a : u_unsigned(size - 1 downto 0) := shift_left(resize(l, size), maximum(l_power - low, 0));
    constant b : u_unsigned(size - 1 downto 0) := shift_left(resize(r, size), maximum(r_power - low, 0));
  begin
    if r = 0 then
      return packed(l_sign, l, l_power, form);
    elsif l = 0 then
      return packed(r_sign, r, r_power, form);
    elsif l_sign = r_sign then
      return packed(l_sign, a + b, low, form);
    elsif a = b then
      return special(zero, '0', form);
    elsif a > b then
      return packed(l_sign, a - b, low, form);
    end if;
    return packed(r_sign, b - a, low, form);
  end;

  function classfp (x : u_float; check_error : boolean := float_check_error) return valid_fpstate is
    type by_sign is array (std_ulogic range '0' to '1') of valid_fpstate;
    variable class : by_sign := (pos_normal, neg_normal);
  begin
    if x'ascending or x'high < 3 or x'low > -3 then
      fail("a floating-point number needs a descending range with at least 3 exponent and 3 fraction bits");
      return isx;
    elsif is_x(x) then
      return isx;
    elsif check_error and (and field(x, x'high - 1, 0)) = '1' then
      if field(x, -1, x'low) = 0 then
        class := (pos_inf, neg_inf);
      elsif x(-1) then
        return nan;
      else
        return quiet_nan;
      end if;
    elsif field(x, x'high - 1, x'low) = 0 then
      class := (pos_zero, neg_zero);
    elsif field(x, x'high - 1, 0) = 0 then
      class := (pos_denormal, neg_denormal);
    end if;
    return class(sign_of(x));
  end;

  function "abs" (arg : u_float) return u_float is
    variable result : u_float(arg'range);
  begin
    if arg'length = 0 then
      return no_float;
    end if;
    result := to_01(arg, 'X');
    result(result'high) := '0';
    return result;
  end;

  function "-" (arg : u_float) return u_float is
    variable result : u_float(arg'range);
  begin
    if arg'length = 0 then
      return no_float;
    end if;
    result := to_01(arg, 'X');
    result(result'high) := not result(result'high);
    return result;
  end;

  function quotient (
    l, r : u_float; divisor : u_unsigned; round_style : round_type; guard : natural; check_error, denormalize : boolean
  ) return u_float is
    constant form : format := format_of(l, r, round_style, guard, denormalize);
    constant a : category := category_of(l, check_error);
    constant b : category := category_of(r, check_error);
    constant sign : std_ulogic := sign_of(l) xor sign_of(r);
    constant extra : natural := divisor'length + form.fraction_width + 3;
    variable dividend : u_unsigned(extra - l'low downto 0);
  begin
    if a = unknown_bits or b = unknown_bits then
      return special(unknown_bits, 'X', form);
    elsif a = not_a_number or b = not_a_number or (a = b and a /= nonzero) then
      return special(not_a_number, '0', form);
    elsif b = zero then
      fail("division by zero");
      return special(infinite, sign, form);
    elsif a = infinite then
      return special(infinite, sign, form);
    elsif a = zero or b = infinite then
      return special(zero, sign, form);
    end if;
    dividend := widened(significand(l, denormalize), extra);
    return packed(
      sign, dividend / divisor, scale(l, denormalize) - extra - scale(r, denormalize), form,
      to_logic(dividend rem divisor /= 0)
    );
  end;

  function add (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float is
    constant form : format := format_of(l, r, round_style, guard, denormalize);
    constant a : category := category_of(l, check_error);
    constant b : category := category_of(r, check_error);
  begin
    if a = unknown_bits or b = unknown_bits then
      return special(unknown_bits, 'X', form);
    elsif a = not_a_number or b = not_a_number or (a = infinite and b = a and sign_of(l) /= sign_of(r)) then
      return special(not_a_number, '0', form);
    elsif a = infinite then
      return special(infinite, sign_of(l), form);
    elsif b = infinite then
      return special(infinite, sign_of(r), form);
    elsif a = zero and b = zero then
      return special(zero, sign_of(l) and sign_of(r), form);
    end if;
    return sum(
      sign_of(l), significand(l, denormalize), scale(l, denormalize),
      sign_of(r), significand(r, denormalize), scale(r, denormalize), form
    );
  end;

  function "+" (l, r : u_float) return u_float is
  begin
    return add(l, r);
  end;

  function "+" (l : u_float; r : real) return u_float is
  begin
    return add(l, to_float(r, l));
  end;

  function "+" (l : real; r : u_float) return u_float is
  begin
    return add(to_float(l, r), r);
  end;

  function "+" (l : u_float; r : integer) return u_float is
  begin
    return add(l, to_float(r, l));
  end;

  function "+" (l : integer; r : u_float) return u_float is
  begin
    return add(to_float(l, r), r);
  end;

  function subtract (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float is
  begin
    return add(l, -r, round_style, guard, check_error, denormalize);
  end;

  function "-" (l, r : u_float) return u_float is
  begin
    return subtract(l, r);
  end;

  function "-" (l : u_float; r : real) return u_float is
  begin
    return subtract(l, to_float(r, l));
  end;

  function "-" (l : real; r : u_float) return u_float is
  begin
    return subtract(to_float(l, r), r);
  end;

  function "-" (l : u_float; r : integer) return u_float is
  begin
    return subtract(l, to_float(r, l));
  end;

  function "-" (l : integer; r : u_float) return u_float is
  begin
    return subtract(to_float(l, r), r);
  end;

  function multiply (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float is
    constant form : format := format_of(l, r, round_style, guard, denormalize);
    constant a : category := category_of(l, check_error);
    constant b : category := category_of(r, check_error);
    constant sign : std_ulogic := sign_of(l) xor sign_of(r);
  begin
    if a = unknown_bits or b = unknown_bits then
      return special(unknown_bits, 'X', form);
    elsif a = not_a_number or b = not_a_number or (a = infinite and b = zero) or (a = zero and b = infinite) then
      return special(not_a_number, '0', form);
    elsif a = infinite or b = infinite then
      return special(infinite, sign, form);
    end if;
    return packed(
      sign, significand(l, denormalize) * significand(r, denormalize), scale(l, denormalize) + scale(r, denormalize),
        form
    );
  end;

  function "*" (l, r : u_float) return u_float is
  begin
    return multiply(l, r);
  end;

  function "*" (l : u_float; r : real) return u_float is
  begin
    return multiply(l, to_float(r, l));
  end;

  function "*" (l : real; r : u_float) return u_float is
  begin
    return multiply(to_float(l, r), r);
  end;

  function "*" (l : u_float; r : integer) return u_float is
  begin
    return multiply(l, to_float(r, l));
  end;

  function "*" (l : integer; r : u_float) return u_float is
  begin
    return multiply(to_float(l, r), r);
  end;

  function divide (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float is
  begin
    return quotient(l, r, significand(r, denormalize), round_style, guard, check_error, denormalize);
  end;

  function "/" (l, r : u_float) return u_float is
  begin
    return divide(l, r);
  end;

  function "/" (l : u_float; r : real) return u_float is
  begin
    return divide(l, to_float(r, l));
  end;

  function "/" (l : real; r : u_float) return u_float is
  begin
    return divide(to_float(l, r), r);
  end;

  function "/" (l : u_float; r : integer) return u_float is
  begin
    return divide(l, to_float(r, l));
  end;

  function "/" (l : integer; r : u_float) return u_float is
  begin
    return divide(to_float(l, r), r);
  end;

  function remainder (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float is
    constant form : format := format_of(l, r, round_style, guard, denormalize);
    constant a : category := category_of(l, check_error);
    constant b : category := category_of(r, check_error);
    variable low : integer;
  begin
    if a = unknown_bits or b = unknown_bits then
      return special(unknown_bits, 'X', form);
    elsif a = not_a_number or b = not_a_number or a = infinite or b = zero then
      return special(not_a_number, '0', form);
    elsif b = infinite then
      return special(zero, '0', form);
    elsif abs l < abs r then
      return resize(l, form.exponent_width, form.fraction_width);
    end if;
    low := minimum(scale(l, denormalize), scale(r, denormalize));
    return packed(
      sign_of(l),
      widened(significand(l, denormalize), scale(l, denormalize) - low) rem
        widened(significand(r, denormalize), scale(r, denormalize) - low),
      low, form
    );
  end;

  function "rem" (l, r : u_float) return u_float is
  begin
    return remainder(l, r);
  end;

  function "rem" (l : u_float; r : real) return u_float is
  begin
    return remainder(l, to_float(r, l));
  end;

  function "rem" (l : real; r : u_float) return u_float is
  begin
    return remainder(to_float(l, r), r);
  end;

  function "rem" (l : u_float; r : integer) return u_float is
  begin
    return remainder(l, to_float(r, l));
  end;

  function "rem" (l : integer; r : u_float) return u_float is
  begin
    return remainder(to_float(l, r), r);
  end;

  function modulo (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float is
    constant rest : u_float := remainder(abs l, abs r, round_style, guard, check_error, denormalize);
  begin
    if category_of(rest, check_error) /= nonzero and (category_of(rest) /= zero or category_of(r) = infinite) then
      return rest;
    elsif sign_of(l) = sign_of(r) or category_of(rest) = zero then
      return copysign(rest, l);
    end if;
    return add(copysign(rest, l), r, round_style, guard, check_error, denormalize);
  end;

  function "mod" (l, r : u_float) return u_float is
  begin
    return modulo(l, r);
  end;

  function "mod" (l : u_float; r : real) return u_float is
  begin
    return modulo(l, to_float(r, l));
  end;

  function "mod" (l : real; r : u_float) return u_float is
  begin
    return modulo(to_float(l, r), r);
  end;

  function "mod" (l : u_float; r : integer) return u_float is
  begin
    return modulo(l, to_float(r, l));
  end;

  function "mod" (l : integer; r : u_float) return u_float is
  begin
    return modulo(to_float(l, r), r);
  end;

  function reciprocal (
    arg : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float is
  begin
    if category_of(arg, check_error) = infinite then
      return zerofp(arg);
    elsif category_of(arg, check_error) = zero then
      fail("division by zero");
      return pos_inffp(arg);
    end if;
    return divide(to_float(1, arg), arg, round_style, guard, check_error, denormalize);
  end;

  function dividebyp2 (
    l, r : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float is
    constant divisor : u_unsigned(-r'low downto 0) := significand(r, denormalize);
  begin
    if category_of(r, check_error) = nonzero and find_leftmost(divisor, '1') /= find_rightmost(divisor, '1') then
      fail("dividebyp2: the divisor is not a power of two");
    end if;
    return quotient(
      l, r, shift_left(to_unsigned(1, divisor'length), maximum(find_leftmost(divisor, '1'), 0)),
      round_style, guard, check_error, denormalize
    );
  end;

  function mac (
    l, r, c : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float is
    constant form : format := format_of(zerofp(maximum(l'high, r'high), -minimum(l'low, r'low)), c, round_style, guard,
      denormalize);
    constant a : category := category_of(l, check_error);
    constant b : category := category_of(r, check_error);
    constant sign : std_ulogic := sign_of(l) xor sign_of(r);
    constant addend : category := category_of(c, check_error);
  begin
    if a = unknown_bits or b = unknown_bits or addend = unknown_bits then
      return special(unknown_bits, 'X', form);
    elsif a = not_a_number or b = not_a_number or addend = not_a_number or
      (a = infinite and b = zero) or (a = zero and b = infinite)
    then
      return special(not_a_number, '0', form);
    elsif a = infinite or b = infinite or addend = infinite then
      return special(infinite, sign, form);
    end if;
    return sum(
      sign, significand(l, denormalize) * significand(r, denormalize), scale(l, denormalize) + scale(r, denormalize),
      sign_of(c), significand(c, denormalize), scale(c, denormalize), form
    );
  end;

  function sqrt (
    arg : u_float;
    round_style : round_type := float_round_style;
    guard : natural := float_guard_bits;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float is
    constant form : format := format_of(arg, arg, round_style, guard, denormalize);
    constant kind : category := category_of(arg, check_error);
    constant root_bits : natural := 2 * form.fraction_width + 4;
    variable extra : natural := 3 * form.fraction_width + 6;
    variable rest, root, place : u_unsigned(2 * root_bits downto 0) := (others => '0');
  begin
    if kind = unknown_bits or kind = zero then
      return special(kind, sign_of(arg), form);
    elsif kind = not_a_number or is_negative(arg) then
      return special(not_a_number, '0', form);
    elsif kind = infinite then
      return special(infinite, '0', form);
    end if;
    extra := extra + (scale(arg, denormalize) - extra) mod 2;
    rest := shift_left(resize(significand(arg, denormalize), rest'length), extra);
    place(2 * root_bits - 2) := '1';
    for i in 1 to root_bits loop
      if rest >= root + place then
        rest := rest - (root + place);
        root := shift_right(root, 1) + place;
      else
        root := shift_right(root, 1);
      end if;
      place := shift_right(place, 2);
    end loop;
    return packed('0', root, (scale(arg, denormalize) - extra) / 2, form, or rest);
  end;

  function is_negative (arg : u_float) return boolean is
  begin
    return sign_of(arg) = '1';
  end;

  -- The compiler's formula for `order` gives these by position.
  type ordering is (less, same, greater, no_order);

  function order (l, r : u_float; check_error, denormalize : boolean) return ordering is
    constant a : category := category_of(l, check_error);
    constant b : category := category_of(r, check_error);
    -- Wide enough for both with no rounding.
    constant exponent_width : natural := maximum(l'high, r'high) + 1;
    constant fraction_width : natural := -minimum(l'low, r'low);
    variable x, y : u_unsigned(exponent_width + fraction_width - 1 downto 0);

    function magnitude (arg : u_float) return u_unsigned is
    begin
      if l'high = r'high and l'low = r'low then
        return resize(field(arg, arg'high - 1, arg'low), exponent_width + fraction_width);
      end if;
      return field(
        resize(arg, exponent_width, fraction_width, round_zero, check_error, denormalize),
        exponent_width - 1, -fraction_width
      );
    end;
  begin
    if a <= not_a_number or b <= not_a_number then
      return no_order;
    end if;
    x := magnitude(l);
    y := magnitude(r);
    if x = y and (a = zero or sign_of(l) = sign_of(r)) then
      return same;
    elsif (x > y and is_negative(l)) or (x <= y and not is_negative(r)) then
      return less;
    end if;
    return greater;
  end;

  function eq (
    l, r : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return boolean is
  begin
    return order(l, r, check_error, denormalize) = same;
  end;

  function "=" (l, r : u_float) return boolean is
  begin
    return eq(l, r);
  end;

  function "=" (l : u_float; r : real) return boolean is
  begin
    return eq(l, to_float(r, l));
  end;

  function "=" (l : real; r : u_float) return boolean is
  begin
    return eq(to_float(l, r), r);
  end;

  function "=" (l : u_float; r : integer) return boolean is
  begin
    return eq(l, to_float(r, l));
  end;

  function "=" (l : integer; r : u_float) return boolean is
  begin
    return eq(to_float(l, r), r);
  end;

  function ne (
    l, r : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return boolean is
  begin
    return order(l, r, check_error, denormalize) /= same;
  end;

  function "/=" (l, r : u_float) return boolean is
  begin
    return ne(l, r);
  end;

  function "/=" (l : u_float; r : real) return boolean is
  begin
    return ne(l, to_float(r, l));
  end;

  function "/=" (l : real; r : u_float) return boolean is
  begin
    return ne(to_float(l, r), r);
  end;

  function "/=" (l : u_float; r : integer) return boolean is
  begin
    return ne(l, to_float(r, l));
  end;

  function "/=" (l : integer; r : u_float) return boolean is
  begin
    return ne(to_float(l, r), r);
  end;

  function lt (
    l, r : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return boolean is
  begin
    return order(l, r, check_error, denormalize) = less;
  end;

  function "<" (l, r : u_float) return boolean is
  begin
    return lt(l, r);
  end;

  function "<" (l : u_float; r : real) return boolean is
  begin
    return lt(l, to_float(r, l));
  end;

  function "<" (l : real; r : u_float) return boolean is
  begin
    return lt(to_float(l, r), r);
  end;

  function "<" (l : u_float; r : integer) return boolean is
  begin
    return lt(l, to_float(r, l));
  end;

  function "<" (l : integer; r : u_float) return boolean is
  begin
    return lt(to_float(l, r), r);
  end;

  function gt (
    l, r : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return boolean is
  begin
    return order(l, r, check_error, denormalize) = greater;
  end;

  function ">" (l, r : u_float) return boolean is
  begin
    return gt(l, r);
  end;

  function ">" (l : u_float; r : real) return boolean is
  begin
    return gt(l, to_float(r, l));
  end;

  function ">" (l : real; r : u_float) return boolean is
  begin
    return gt(to_float(l, r), r);
  end;

  function ">" (l : u_float; r : integer) return boolean is
  begin
    return gt(l, to_float(r, l));
  end;

  function ">" (l : integer; r : u_float) return boolean is
  begin
    return gt(to_float(l, r), r);
  end;

  function le (
    l, r : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return boolean is
  begin
    return order(l, r, check_error, denormalize) <= same;
  end;

  function "<=" (l, r : u_float) return boolean is
  begin
    return le(l, r);
  end;

  function "<=" (l : u_float; r : real) return boolean is
  begin
    return le(l, to_float(r, l));
  end;

  function "<=" (l : real; r : u_float) return boolean is
  begin
    return le(to_float(l, r), r);
  end;

  function "<=" (l : u_float; r : integer) return boolean is
  begin
    return le(l, to_float(r, l));
  end;

  function "<=" (l : integer; r : u_float) return boolean is
  begin
    return le(to_float(l, r), r);
  end;

  function ge (
    l, r : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return boolean is
  begin
    return le(r, l, check_error, denormalize);
  end;

  function ">=" (l, r : u_float) return boolean is
  begin
    return ge(l, r);
  end;

  function ">=" (l : u_float; r : real) return boolean is
  begin
    return ge(l, to_float(r, l));
  end;

  function ">=" (l : real; r : u_float) return boolean is
  begin
    return ge(to_float(l, r), r);
  end;

  function ">=" (l : u_float; r : integer) return boolean is
  begin
    return ge(l, to_float(r, l));
  end;

  function ">=" (l : integer; r : u_float) return boolean is
  begin
    return ge(to_float(l, r), r);
  end;

  function has_dont_care (arg : u_float) return boolean is
  begin
    for i in arg'range loop
      if arg(i) = '-' then
        return true;
      end if;
    end loop;
    return false;
  end;

  function "?>" (l, r : u_float) return std_ulogic is
  begin
    if has_dont_care(l) or has_dont_care(r) then
      fail("""?>"": '-' found in compare string");
      return 'X';
    elsif is_x(l) or is_x(r) then
      return 'X';
    end if;
    return to_logic(l > r);
  end;

  function "?>" (l : u_float; r : real) return std_ulogic is
  begin
    return l ?> to_float(r, l);
  end;

  function "?>" (l : real; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?> r;
  end;

  function "?>" (l : u_float; r : integer) return std_ulogic is
  begin
    return l ?> to_float(r, l);
  end;

  function "?>" (l : integer; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?> r;
  end;

  function "?<" (l, r : u_float) return std_ulogic is
  begin
    if has_dont_care(l) or has_dont_care(r) then
      fail("""?<"": '-' found in compare string");
      return 'X';
    elsif is_x(l) or is_x(r) then
      return 'X';
    end if;
    return to_logic(l < r);
  end;

  function "?<" (l : u_float; r : real) return std_ulogic is
  begin
    return l ?< to_float(r, l);
  end;

  function "?<" (l : real; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?< r;
  end;

  function "?<" (l : u_float; r : integer) return std_ulogic is
  begin
    return l ?< to_float(r, l);
  end;

  function "?<" (l : integer; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?< r;
  end;

  function "?<=" (l, r : u_float) return std_ulogic is
  begin
    if has_dont_care(l) or has_dont_care(r) then
      fail("""?<="": '-' found in compare string");
      return 'X';
    elsif is_x(l) or is_x(r) then
      return 'X';
    end if;
    return to_logic(l <= r);
  end;

  function "?<=" (l : u_float; r : real) return std_ulogic is
  begin
    return l ?<= to_float(r, l);
  end;

  function "?<=" (l : real; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?<= r;
  end;

  function "?<=" (l : u_float; r : integer) return std_ulogic is
  begin
    return l ?<= to_float(r, l);
  end;

  function "?<=" (l : integer; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?<= r;
  end;

  function "?>=" (l, r : u_float) return std_ulogic is
  begin
    if has_dont_care(l) or has_dont_care(r) then
      fail("""?>="": '-' found in compare string");
      return 'X';
    elsif is_x(l) or is_x(r) then
      return 'X';
    end if;
    return to_logic(l >= r);
  end;

  function "?>=" (l : u_float; r : real) return std_ulogic is
  begin
    return l ?>= to_float(r, l);
  end;

  function "?>=" (l : real; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?>= r;
  end;

  function "?>=" (l : u_float; r : integer) return std_ulogic is
  begin
    return l ?>= to_float(r, l);
  end;

  function "?>=" (l : integer; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?>= r;
  end;

  function "?=" (l, r : u_float) return std_ulogic is
  begin
    if not is_x(l) and not is_x(r) then
      return to_logic(l = r);
    elsif l'high /= r'high or l'low /= r'low then
      return 'X';
    end if;
    return to_sulv(l) ?= to_sulv(r);
  end;

  function "?=" (l : u_float; r : real) return std_ulogic is
  begin
    return l ?= to_float(r, l);
  end;

  function "?=" (l : real; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?= r;
  end;

  function "?=" (l : u_float; r : integer) return std_ulogic is
  begin
    return l ?= to_float(r, l);
  end;

  function "?=" (l : integer; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?= r;
  end;

  function "?/=" (l, r : u_float) return std_ulogic is
  begin
    return not (l ?= r);
  end;

  function "?/=" (l : u_float; r : real) return std_ulogic is
  begin
    return l ?/= to_float(r, l);
  end;

  function "?/=" (l : real; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?/= r;
  end;

  function "?/=" (l : u_float; r : integer) return std_ulogic is
  begin
    return l ?/= to_float(r, l);
  end;

  function "?/=" (l : integer; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?/= r;
  end;

  function minimum (l, r : u_float) return u_float is
    constant form : format := format_of(l, r);
  begin
    if l > r then
      return resize(r, form.exponent_width, form.fraction_width);
    end if;
    return resize(l, form.exponent_width, form.fraction_width);
  end;

  function minimum (l : u_float; r : real) return u_float is
  begin
    return minimum(l, to_float(r, l));
  end;

  function minimum (l : real; r : u_float) return u_float is
  begin
    return minimum(to_float(l, r), r);
  end;

  function minimum (l : u_float; r : integer) return u_float is
  begin
    return minimum(l, to_float(r, l));
  end;

  function minimum (l : integer; r : u_float) return u_float is
  begin
    return minimum(to_float(l, r), r);
  end;

  function maximum (l, r : u_float) return u_float is
    constant form : format := format_of(l, r);
  begin
    if l > r then
      return resize(l, form.exponent_width, form.fraction_width);
    end if;
    return resize(r, form.exponent_width, form.fraction_width);
  end;

  function maximum (l : u_float; r : real) return u_float is
  begin
    return maximum(l, to_float(r, l));
  end;

  function maximum (l : real; r : u_float) return u_float is
  begin
    return maximum(to_float(l, r), r);
  end;

  function maximum (l : u_float; r : integer) return u_float is
  begin
    return maximum(l, to_float(r, l));
  end;

  function maximum (l : integer; r : u_float) return u_float is
  begin
    return maximum(to_float(l, r), r);
  end;

  function "not" (l : u_float) return u_float is
  begin
    return placed(not to_sulv(l), l'low);
  end;

  function "and" (l, r : u_float) return u_float is
  begin
    if same_range("and", l'high, l'low, r'high, r'low) then
      return placed(to_sulv(l) and to_sulv(r), l'low);
    end if;
    return placed(unknown(l'length), l'low);
  end;

  function "and" (l : std_ulogic; r : u_float) return u_float is
  begin
    return placed(l and to_sulv(r), r'low);
  end;

  function "and" (l : u_float; r : std_ulogic) return u_float is
  begin
    return placed(to_sulv(l) and r, l'low);
  end;

  function "and" (l : u_float) return std_ulogic is
  begin
    return and to_sulv(l);
  end;

  function "or" (l, r : u_float) return u_float is
  begin
    if same_range("or", l'high, l'low, r'high, r'low) then
      return placed(to_sulv(l) or to_sulv(r), l'low);
    end if;
    return placed(unknown(l'length), l'low);
  end;

  function "or" (l : std_ulogic; r : u_float) return u_float is
  begin
    return placed(l or to_sulv(r), r'low);
  end;

  function "or" (l : u_float; r : std_ulogic) return u_float is
  begin
    return placed(to_sulv(l) or r, l'low);
  end;

  function "or" (l : u_float) return std_ulogic is
  begin
    return or to_sulv(l);
  end;

  function "nand" (l, r : u_float) return u_float is
  begin
    if same_range("nand", l'high, l'low, r'high, r'low) then
      return placed(to_sulv(l) nand to_sulv(r), l'low);
    end if;
    return placed(unknown(l'length), l'low);
  end;

  function "nand" (l : std_ulogic; r : u_float) return u_float is
  begin
    return placed(l nand to_sulv(r), r'low);
  end;

  function "nand" (l : u_float; r : std_ulogic) return u_float is
  begin
    return placed(to_sulv(l) nand r, l'low);
  end;

  function "nand" (l : u_float) return std_ulogic is
  begin
    return nand to_sulv(l);
  end;

  function "nor" (l, r : u_float) return u_float is
  begin
    if same_range("nor", l'high, l'low, r'high, r'low) then
      return placed(to_sulv(l) nor to_sulv(r), l'low);
    end if;
    return placed(unknown(l'length), l'low);
  end;

  function "nor" (l : std_ulogic; r : u_float) return u_float is
  begin
    return placed(l nor to_sulv(r), r'low);
  end;

  function "nor" (l : u_float; r : std_ulogic) return u_float is
  begin
    return placed(to_sulv(l) nor r, l'low);
  end;

  function "nor" (l : u_float) return std_ulogic is
  begin
    return nor to_sulv(l);
  end;

  function "xor" (l, r : u_float) return u_float is
  begin
    if same_range("xor", l'high, l'low, r'high, r'low) then
      return placed(to_sulv(l) xor to_sulv(r), l'low);
    end if;
    return placed(unknown(l'length), l'low);
  end;

  function "xor" (l : std_ulogic; r : u_float) return u_float is
  begin
    return placed(l xor to_sulv(r), r'low);
  end;

  function "xor" (l : u_float; r : std_ulogic) return u_float is
  begin
    return placed(to_sulv(l) xor r, l'low);
  end;

  function "xor" (l : u_float) return std_ulogic is
  begin
    return xor to_sulv(l);
  end;

  function "xnor" (l, r : u_float) return u_float is
  begin
    if same_range("xnor", l'high, l'low, r'high, r'low) then
      return placed(to_sulv(l) xnor to_sulv(r), l'low);
    end if;
    return placed(unknown(l'length), l'low);
  end;

  function "xnor" (l : std_ulogic; r : u_float) return u_float is
  begin
    return placed(l xnor to_sulv(r), r'low);
  end;

  function "xnor" (l : u_float; r : std_ulogic) return u_float is
  begin
    return placed(to_sulv(l) xnor r, l'low);
  end;

  function "xnor" (l : u_float) return std_ulogic is
  begin
    return xnor to_sulv(l);
  end;

  function find_leftmost (arg : u_float; y : std_ulogic) return integer is
  begin
    for i in arg'range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return arg'low - 1;
  end;

  function find_rightmost (arg : u_float; y : std_ulogic) return integer is
  begin
    for i in arg'reverse_range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return arg'high + 1;
  end;

  function std_match (l, r : u_float) return boolean is
  begin
    return same_range("std_match", l'high, l'low, r'high, r'low) and std_match(to_sulv(l), to_sulv(r));
  end;

  function is_x (arg : u_float) return boolean is
  begin
    return is_x(to_sulv(arg));
  end;

  function to_x01 (arg : u_float) return u_float is
  begin
    return placed(to_x01(to_sulv(arg)), arg'low);
  end;

  function to_x01z (arg : u_float) return u_float is
  begin
    return placed(to_x01z(to_sulv(arg)), arg'low);
  end;

  function to_ux01 (arg : u_float) return u_float is
  begin
    return placed(to_ux01(to_sulv(arg)), arg'low);
  end;

  function to_01 (arg : u_float; xmap : std_logic := '0') return u_float is
  begin
    return placed(to_01(to_sulv(arg), xmap), arg'low);
  end;

  function resize (
    arg : u_float;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize
  ) return u_float is
    constant form : format := (exponent_width, fraction_width, round_style, denormalize);
    constant kind : category := category_of(arg, check_error);
    variable result : u_float(exponent_width downto -fraction_width);
  begin
    if exponent_width = arg'high and fraction_width = -arg'low then
      return arg;
    elsif kind = not_a_number and exponent_width >= arg'high and fraction_width >= -arg'low then
      result := special(infinite, sign_of(arg), form);
      result(-1 downto arg'low) := arg(-1 downto arg'low);
      return result;
    elsif kind = zero then
      return special(zero, sign_of(arg), form);
    elsif kind /= nonzero then
      return special(kind, sign_of(arg), form);
    end if;
    return packed(sign_of(arg), significand(arg, denormalize_in), scale(arg, denormalize_in), form);
  end;

  function resize (
    arg : u_float;
    size_res : u_float;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize
  ) return u_float is
  begin
    return resize(arg, size_res'high, -size_res'low, round_style, check_error, denormalize_in, denormalize);
  end;

  function to_float32 (
    arg : u_float;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize
  ) return u_float32 is
  begin
    return resize(arg, 8, 23, round_style, check_error, denormalize_in, denormalize);
  end;

  function to_float64 (
    arg : u_float;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize
  ) return u_float64 is
  begin
    return resize(arg, 11, 52, round_style, check_error, denormalize_in, denormalize);
  end;

  function to_float128 (
    arg : u_float;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize_in : boolean := float_denormalize;
    denormalize : boolean := float_denormalize
  ) return u_float128 is
  begin
    return resize(arg, 15, 112, round_style, check_error, denormalize_in, denormalize);
  end;

  function to_slv (arg : u_float) return std_logic_vector is
  begin
    return to_sulv(arg);
  end;

  function to_sulv (arg : u_float) return std_ulogic_vector is
    subtype result is std_ulogic_vector(arg'length - 1 downto 0);
    constant none : std_ulogic_vector(0 downto 1) := (others => '0');
  begin
    if arg'length = 0 then
      return none;
    end if;
    return result(arg);
  end;

  function to_float (
    arg : std_ulogic_vector;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width
  ) return u_float is
    subtype result is u_float(exponent_width downto -fraction_width);
  begin
    if arg'length = 0 then
      return no_float;
    end if;
    return result(arg);
  end;

  function to_float (arg : std_ulogic_vector; size_res : u_float) return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low);
  end;

  function to_float (
    arg : integer;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style
  ) return u_float is
  begin
    return to_float(to_signed(arg, integer_bits), exponent_width, fraction_width, round_style);
  end;

  function to_float (arg : integer; size_res : u_float; round_style : round_type := float_round_style) return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style);
  end;

  function to_float (
    arg : real;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return u_float is
    constant form : format := (exponent_width, fraction_width, round_style, denormalize);
    variable power : integer;
    variable rest : real;
    variable high : natural;
  begin
    if arg = 0.0 then
      return special(zero, '0', form);
    end if;
    -- Scaling by powers of two is exact. It takes two steps, because 2.0 ** power may be out of range.
    power := integer(floor(log2(abs arg))) - 27;
    rest := abs arg * 2.0 ** (-power / 2) * 2.0 ** (power / 2 - power);
    high := integer(floor(rest));
    return packed(
      to_logic(arg < 0.0), to_unsigned(high, 30) & to_unsigned(integer((rest - real(high)) * 2.0 ** 28), 28),
      power - 28, form
    );
  end;

  function to_float (
    arg : real;
    size_res : u_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style, denormalize);
  end;

  function to_float (
    arg : u_unsigned;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style
  ) return u_float is
  begin
    return to_float(to_ufixed(arg), exponent_width, fraction_width, round_style);
  end;

  function to_float (
    arg : u_unsigned; size_res : u_float; round_style : round_type := float_round_style
  ) return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style);
  end;

  function to_float (
    arg : u_signed;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style
  ) return u_float is
  begin
    return to_float(to_sfixed(arg), exponent_width, fraction_width, round_style);
  end;

  function to_float (
    arg : u_signed; size_res : u_float; round_style : round_type := float_round_style
  ) return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style);
  end;

  function to_float (
    arg : u_ufixed;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return u_float is
    constant form : format := (exponent_width, fraction_width, round_style, denormalize);
  begin
    if arg'length = 0 then
      return no_float;
    elsif is_x(arg) then
      return special(unknown_bits, 'X', form);
    end if;
    return packed('0', to_01(u_unsigned(to_sulv(arg))), arg'low, form);
  end;

  function to_float (
    arg : u_ufixed;
    size_res : u_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style, denormalize);
  end;

  function to_float (
    arg : u_sfixed;
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return u_float is
    constant form : format := (exponent_width, fraction_width, round_style, denormalize);
  begin
    if arg'length = 0 then
      return no_float;
    elsif is_x(arg) then
      return special(unknown_bits, 'X', form);
    end if;
    return packed(to_x01(arg(arg'high)), u_unsigned(abs u_signed(to_sulv(arg))), arg'low, form);
  end;

  function to_float (
    arg : u_sfixed;
    size_res : u_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize
  ) return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style, denormalize);
  end;

  -- The magnitude in units of 2 ** low. The extra bit on the left is set if it needs more than `size` bits.
  function whole (
    arg : u_float;
    size : natural;
    low : integer;
    style : round_type;
    check_error, denormalize : boolean;
    precision : positive
  ) return u_unsigned is
    constant dropped : integer := maximum(low - scale(arg, denormalize), -size - 1);
    -- The standard looks at `precision` of the dropped bits to round to the nearest, and otherwise at one.
    constant seen : positive := 1 + (precision - 1) * boolean'pos(style = round_nearest);
    constant cut : u_unsigned := rounded(significand(arg, denormalize), dropped - seen, '0', '0', round_zero);
    constant exact : u_unsigned := rounded(cut, seen, sign_of(arg), '0', style);
  begin
    return to_logic(category_of(arg, check_error) = infinite or shift_right(exact, size) /= 0) & resize(exact, size);
  end;

  -- The number in units of 2 ** low.
  function fitted_unsigned (
    arg : u_float;
    size : natural;
    low : integer;
    style : round_type;
    check_error, denormalize : boolean;
    precision : positive := 3
  ) return u_unsigned is
    variable magnitude : u_unsigned(size downto 0);
    variable result : u_unsigned(size - 1 downto 0) := (others => 'X');
  begin
    if category_of(arg, check_error) <= not_a_number then
      return result;
    end if;
    magnitude := whole(arg, size, low, style, check_error, denormalize, precision);
    if is_negative(arg) then
      result := (others => '0');
    elsif magnitude(size) = '1' then
      result := (others => '1');
    else
      result := magnitude(result'range);
    end if;
    return result;
  end;

  function to_unsigned (
    arg : u_float;
    size : natural;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_unsigned is
  begin
    return fitted_unsigned(arg, size, 0, round_style, check_error, false);
  end;

  function to_unsigned (
    arg : u_float;
    size_res : u_unsigned;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_unsigned is
    constant result : u_unsigned(size_res'range) := to_unsigned(arg, size_res'length, round_style, check_error);
  begin
    return result;
  end;

  function to_ufixed (
    arg : u_float;
    left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_ufixed is
    constant low : integer := right_index - 3;
    constant bits : u_unsigned := fitted_unsigned(arg, left_index - low + 1, low, round_zero, check_error, denormalize);
  begin
    return resize(scalb(to_ufixed(bits), low), left_index, right_index, overflow_style, round_style);
  end;

  function to_ufixed (
    arg : u_float;
    size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style, check_error, denormalize);
  end;

  -- The number in units of 2 ** low.
  function fitted_signed (
    arg : u_float;
    size : natural;
    low : integer;
    style : round_type;
    check_error, denormalize : boolean;
    precision : positive := 3
  ) return u_signed is
    variable magnitude : u_unsigned(size downto 0);
    variable result : u_signed(size - 1 downto 0) := (others => 'X');
  begin
    if category_of(arg, check_error) <= not_a_number then
      return result;
    end if;
    magnitude := whole(arg, size, low, style, check_error, denormalize, precision);
    if (magnitude(size) or magnitude(size - 1)) = '1' then
      result := (others => not sign_of(arg));
      result(size - 1) := sign_of(arg);
    elsif is_negative(arg) then
      result := -u_signed(magnitude(result'range));
    else
      result := u_signed(magnitude(result'range));
    end if;
    return result;
  end;

  function to_signed (
    arg : u_float;
    size : natural;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_signed is
  begin
    return fitted_signed(arg, size, 0, round_style, check_error, false);
  end;

  function to_signed (
    arg : u_float;
    size_res : u_signed;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error
  ) return u_signed is
    constant result : u_signed(size_res'range) := to_signed(arg, size_res'length, round_style, check_error);
  begin
    return result;
  end;

  function to_sfixed (
    arg : u_float;
    left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_sfixed is
    constant low : integer := right_index - 3;
    constant bits : u_signed := fitted_signed(arg, left_index - low + 1, low, round_zero, check_error, denormalize);
  begin
    return resize(scalb(to_sfixed(bits), low), left_index, right_index, overflow_style, round_style);
  end;

  function to_sfixed (
    arg : u_float;
    size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style, check_error, denormalize);
  end;

  function to_real (
    arg : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return real is
    constant kind : category := category_of(arg, check_error);
    variable magnitude : real := real'high;
    variable power : integer;
  begin
    if kind /= nonzero and kind /= infinite then
      return 0.0;
    end if;
    power := scale(arg, denormalize) - arg'low;
    if kind = nonzero and power < 1024 then
      magnitude := to_real(scalb(to_ufixed(significand(arg, denormalize)), arg'low));
      power := maximum(power, -2000);
      magnitude := magnitude * 2.0 ** (power / 2) * 2.0 ** (power - power / 2);
    end if;
    if is_negative(arg) then
      return -magnitude;
    end if;
    return magnitude;
  end;

  function to_integer (
    arg : u_float; round_style : round_type := float_round_style; check_error : boolean := float_check_error
  ) return integer is
  begin
    if category_of(arg, check_error) <= not_a_number then
      return 0;
    end if;
    return to_integer(fitted_signed(arg, integer_bits, 0, round_style, check_error, false, precision => 1 - arg'low));
  end;

  function realtobits (arg : real) return std_ulogic_vector is
  begin
    return to_sulv(to_float(arg, 11, 52));
  end;

  function bitstoreal (arg : std_ulogic_vector) return real is
  begin
    return to_real(to_float(arg, 11, 52));
  end;

  procedure break_number (
    arg : in u_float;
    denormalize : in boolean := float_denormalize;
    check_error : in boolean := float_check_error;
    fract : out u_unsigned;
    expon : out u_signed;
    sign : out std_ulogic
  ) is
  begin
    fract := significand(arg, denormalize);
    expon := to_signed(scale(arg, denormalize) - arg'low - 1, expon'length);
    sign := sign_of(arg);
  end;

  procedure break_number (
    arg : in u_float;
    denormalize : in boolean := float_denormalize;
    check_error : in boolean := float_check_error;
    fract : out u_ufixed;
    expon : out u_signed;
    sign : out std_ulogic
  ) is
    variable bits : u_unsigned(-arg'low downto 0);
  begin
    break_number(arg, denormalize, check_error, bits, expon, sign);
    fract := to_ufixed(bits);
  end;

  function normalize (
    fract : u_unsigned;
    expon : u_signed;
    sign : std_ulogic;
    sticky : std_ulogic := '0';
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize;
    nguard : natural := float_guard_bits
  ) return u_float is
    variable form : format := (exponent_width, fraction_width, round_style, denormalize);
  begin
    if nguard = 0 then
      form.round_style := round_zero;
    end if;
    return packed(sign, to_01(fract), to_integer(expon) + 1 - fraction_width - nguard, form, sticky);
  end;

  function normalize (
    fract : u_unsigned;
    expon : u_signed;
    sign : std_ulogic;
    sticky : std_ulogic := '0';
    size_res : u_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize;
    nguard : natural := float_guard_bits
  ) return u_float is
  begin
    return normalize(fract, expon, sign, sticky, size_res'high, -size_res'low, round_style, denormalize, nguard);
  end;

  function normalize (
    fract : u_ufixed;
    expon : u_signed;
    sign : std_ulogic;
    sticky : std_ulogic := '0';
    exponent_width : natural := float_exponent_width;
    fraction_width : natural := float_fraction_width;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize;
    nguard : natural := float_guard_bits
  ) return u_float is
    constant bits : u_ufixed := resize(fract, maximum(fract'high, 0), -fraction_width - nguard, fixed_wrap,
      fixed_truncate);
  begin
    return normalize(u_unsigned(to_sulv(bits)), expon, sign, sticky, exponent_width, fraction_width, round_style,
      denormalize, nguard);
  end;

  function normalize (
    fract : u_ufixed;
    expon : u_signed;
    sign : std_ulogic;
    sticky : std_ulogic := '0';
    size_res : u_float;
    round_style : round_type := float_round_style;
    denormalize : boolean := float_denormalize;
    nguard : natural := float_guard_bits
  ) return u_float is
  begin
    return normalize(fract, expon, sign, sticky, size_res'high, -size_res'low, round_style, denormalize, nguard);
  end;

  function copysign (x, y : u_float) return u_float is
    variable result : u_float(x'range) := x;
  begin
    result(x'high) := y(y'high);
    return result;
  end;

  function scalb (
    y : u_float;
    n : integer;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float is
    constant form : format := (y'high, -y'low, round_zero, denormalize);
    constant kind : category := category_of(y, check_error);
    constant reach : natural := 2 ** y'high - y'low;
  begin
    if kind <= infinite then
      return special(kind, sign_of(y), form);
    end if;
    return packed(sign_of(y), significand(y, denormalize), scale(y, denormalize) + maximum(-reach, minimum(n, reach)),
      form);
  end;

  function scalb (
    y : u_float;
    n : u_signed;
    round_style : round_type := float_round_style;
    check_error : boolean := float_check_error;
    denormalize : boolean := float_denormalize
  ) return u_float is
  begin
    return scalb(y, to_integer(n), round_style, check_error, denormalize);
  end;

  function logb (x : u_float) return integer is
    constant bits : u_unsigned(-x'low downto 0) := significand(x, true);
  begin
    if category_of(x) <= not_a_number then
      return 0;
    elsif category_of(x) = infinite then
      -- The standard package lets this exponent wrap round.
      return -bias(x'high) - 1;
    elsif bits = 0 then
      return -bias(x'high);
    end if;
    return scale(x, true) + find_leftmost(bits, '1');
  end;

  function logb (x : u_float) return u_signed is
  begin
    return u_signed(resize(u_unsigned(to_signed(logb(x), integer_bits)), x'high));
  end;

  function nextafter (
    x, y : u_float; check_error : boolean := float_check_error; denormalize : boolean := float_denormalize
  ) return u_float is
    constant form : format := format_of(x, x);
    constant direction : ordering := order(x, y, check_error, denormalize);
    variable magnitude : u_unsigned(x'length - 2 downto 0);
    variable sign : std_ulogic := sign_of(x);
  begin
    if is_x(x) or is_x(y) then
      return special(unknown_bits, 'X', form);
    elsif classfp(x, check_error) = nan or classfp(y, check_error) = nan then
      return nanfp(x);
    elsif direction = no_order then
      return qnanfp(x);
    elsif direction = same then
      return x;
    end if;
    magnitude := field(x, x'high - 1, x'low);
    if magnitude = 0 then
      sign := to_logic(direction = greater);
    end if;
    if (direction = greater) = (sign = '1') then
      return placed(std_ulogic_vector(sign & (magnitude + 1)), x'low);
    end if;
    return placed(std_ulogic_vector(sign & (magnitude - 1)), x'low);
  end;

  function unordered (x, y : u_float) return boolean is
  begin
    return category_of(x) <= not_a_number or category_of(y) <= not_a_number;
  end;

  function finite (x : u_float) return boolean is
  begin
    return category_of(x) = infinite;
  end;

  function isnan (x : u_float) return boolean is
  begin
    return category_of(x) = not_a_number;
  end;

  function zerofp (
    exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float is
  begin
    return special(zero, '0', (exponent_width, fraction_width, round_zero, true));
  end;

  function zerofp (size_res : u_float) return u_float is
  begin
    return zerofp(size_res'high, -size_res'low);
  end;

  function neg_zerofp (
    exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float is
  begin
    return special(zero, '1', (exponent_width, fraction_width, round_zero, true));
  end;

  function neg_zerofp (size_res : u_float) return u_float is
  begin
    return neg_zerofp(size_res'high, -size_res'low);
  end;

  function pos_inffp (
    exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float is
  begin
    return special(infinite, '0', (exponent_width, fraction_width, round_zero, true));
  end;

  function pos_inffp (size_res : u_float) return u_float is
  begin
    return pos_inffp(size_res'high, -size_res'low);
  end;

  function neg_inffp (
    exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float is
  begin
    return special(infinite, '1', (exponent_width, fraction_width, round_zero, true));
  end;

  function neg_inffp (size_res : u_float) return u_float is
  begin
    return neg_inffp(size_res'high, -size_res'low);
  end;

  function qnanfp (
    exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float is
  begin
    return special(not_a_number, '0', (exponent_width, fraction_width, round_zero, true));
  end;

  function qnanfp (size_res : u_float) return u_float is
  begin
    return qnanfp(size_res'high, -size_res'low);
  end;

  function nanfp (
    exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float is
    variable result : u_float(exponent_width downto -fraction_width) := pos_inffp(exponent_width, fraction_width);
  begin
    result(-1) := '1';
    return result;
  end;

  function nanfp (size_res : u_float) return u_float is
  begin
    return nanfp(size_res'high, -size_res'low);
  end;

  -- Takes `value'length` / `bits` digits, with single underscores between them. A mark may stand before the digits that
  -- `first_mark` or `second_mark` count up to.
  procedure scan (
    l : inout line; value : out std_ulogic_vector; bits, first_mark, second_mark : integer; good : out boolean
  ) is
    alias result : std_ulogic_vector(1 to value'length) is value;
    constant count : natural := value'length / bits;
    variable digits : line := new string(1 to count);
    variable taken : natural := 0;
    variable c, previous : character := '_';
    variable ok : boolean := l /= null;
  begin
    while ok and l'length > 0 and (l(l'left) = ' ' or l(l'left) = character'val(160) or l(l'left) = ht) loop
      read(l, c);
    end loop;
    while ok and taken < count loop
      read(l, c, ok);
      exit when not ok;
      if c = '_' then
        ok := previous /= '_';
      elsif c = '.' or c = ':' then
        ok := previous /= c and (taken = first_mark or taken = second_mark);
      else
        taken := taken + 1;
        digits(taken) := c;
        ok := c /= ' ';
      end if;
      previous := c;
    end loop;
    if ok then
      case bits is
        when 1 => read(digits, result, ok);
        when 3 => oread(digits, result, ok);
        when others => hread(digits, result, ok);
      end case;
    end if;
    deallocate(digits);
    good := ok or count = 0;
  end;

  -- In binary, ':' or '.' may follow the sign and the exponent.
  procedure read_digits (l : inout line; value : out u_float; bits : positive; good : out boolean) is
    variable digits : std_ulogic_vector((value'length + bits - 1) / bits * bits - 1 downto 0);
    variable ok : boolean;
  begin
    value := (value'range => 'U');
    if bits = 1 then
      scan(l, digits, bits, 1, value'high + 1, ok);
    else
      scan(l, digits, bits, -1, -1, ok);
    end if;
    ok := ok and (or digits(digits'high downto value'length)) /= '1';
    if ok then
      value := placed(digits(value'length - 1 downto 0), value'low);
    end if;
    good := ok;
  end;

  procedure read (l : inout line; value : out u_float; good : out boolean) is
  begin
    read_digits(l, value, 1, good);
  end;

  procedure read (l : inout line; value : out u_float) is
    variable good : boolean;
  begin
    read_digits(l, value, 1, good);
    if not good then
      fail("read found no number of this size in binary digits");
    end if;
  end;

  procedure write (l : inout line; value : in u_float; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  function to_string (value : u_float) return string is
    constant digits : string(1 to value'length) := to_string(to_sulv(value));
  begin
    return digits(1) & ':' & digits(2 to value'high + 1) & ':' & digits(value'high + 2 to digits'high);
  end;

  function from_string (
    bstring : string; exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float is
    variable l : line := new string'(bstring);
    variable result : u_float(exponent_width downto -fraction_width);
    variable good : boolean;
  begin
    read(l, result, good);
    if not good then
      fail("from_string: """ & bstring & """ is no number of this size");
    end if;
    deallocate(l);
    return result;
  end;

  function from_string (bstring : string; size_res : u_float) return u_float is
  begin
    return from_string(bstring, size_res'high, -size_res'low);
  end;

  procedure oread (l : inout line; value : out u_float; good : out boolean) is
  begin
    read_digits(l, value, 3, good);
  end;

  procedure oread (l : inout line; value : out u_float) is
    variable good : boolean;
  begin
    read_digits(l, value, 3, good);
    if not good then
      fail("oread found no number of this size in octal digits");
    end if;
  end;

  procedure owrite (l : inout line; value : in u_float; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  function to_ostring (value : u_float) return string is
  begin
    return to_ostring(to_sulv(value));
  end;

  function from_ostring (
    ostring : string; exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float is
    variable l : line := new string'(ostring);
    variable result : u_float(exponent_width downto -fraction_width);
    variable good : boolean;
  begin
    oread(l, result, good);
    if not good then
      fail("from_ostring: """ & ostring & """ is no number of this size");
    end if;
    deallocate(l);
    return result;
  end;

  function from_ostring (ostring : string; size_res : u_float) return u_float is
  begin
    return from_ostring(ostring, size_res'high, -size_res'low);
  end;

  procedure hread (l : inout line; value : out u_float; good : out boolean) is
  begin
    read_digits(l, value, 4, good);
  end;

  procedure hread (l : inout line; value : out u_float) is
    variable good : boolean;
  begin
    read_digits(l, value, 4, good);
    if not good then
      fail("hread found no number of this size in hexadecimal digits");
    end if;
  end;

  procedure hwrite (l : inout line; value : in u_float; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;

  function to_hstring (value : u_float) return string is
  begin
    return to_hstring(to_sulv(value));
  end;

  function from_hstring (
    hstring : string; exponent_width : natural := float_exponent_width; fraction_width : natural := float_fraction_width
  ) return u_float is
    variable l : line := new string'(hstring);
    variable result : u_float(exponent_width downto -fraction_width);
    variable good : boolean;
  begin
    hread(l, result, good);
    if not good then
      fail("from_hstring: """ & hstring & """ is no number of this size");
    end if;
    deallocate(l);
    return result;
  end;

  function from_hstring (hstring : string; size_res : u_float) return u_float is
  begin
    return from_hstring(hstring, size_res'high, -size_res'low);
  end;
end package body float_generic_pkg;
`end if
