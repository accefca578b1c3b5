`if VHDL_VERSION >= "2008" then
library ieee;
use ieee.math_real.all;

package body fixed_generic_pkg is
`if VHDL_VERSION >= "2019" then
  constant integer_bits : positive := 64;
`else
  constant integer_bits : positive := 32;
`end if

  constant no_ufixed : u_ufixed(0 downto 1) := (others => '0');
  constant no_sfixed : u_sfixed(0 downto 1) := (others => '0');

  -- The index range of a result.
  type bounds is record
    high, low : integer;
  end record;

  procedure warn (message : string) is
  begin
    assert no_warning report "fixed_generic_pkg: " & message severity warning;
  end;

  procedure warn_of_metavalue (message : string) is
  begin
    metavalue : assert no_warning report "fixed_generic_pkg: " & message severity warning;
  end;

  procedure fail (message : string) is
  begin
    report "fixed_generic_pkg: " & message severity error;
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

  -- A literal has no binary point, and an ascending range would put the fraction first.
  function checked_low (low : integer; ascending : boolean) return integer is
  begin
    if low = integer'low then
      fail("a literal has no index range; use to_ufixed or to_sfixed");
      return 0;
    elsif ascending then
      fail("a fixed-point number needs a descending index range");
    end if;
    return low;
  end;

  -- To the nearest value, and a tie to the even one.
  function rounds_up (last : std_ulogic; dropped : std_ulogic_vector) return boolean is
    alias rest : std_ulogic_vector(dropped'length - 1 downto 0) is dropped;
  begin
    return rest(rest'high) = '1' and (last = '1' or (or rest(rest'high - 1 downto 0)) = '1');
  end;

  -- The binary digits of a number that is not negative, with no rounding.
  function real_bits (magnitude : real; high, low : integer) return u_ufixed is
    variable result : u_ufixed(high downto low) := (others => '0');
    variable rest : real := magnitude;
  begin
    for i in result'range loop
      if rest >= 2.0 ** i then
        result(i) := '1';
        rest := rest - 2.0 ** i;
      end if;
    end loop;
    return result;
  end;

  function digit_count (text : string) return natural is
    variable count : natural := 0;
  begin
    for i in text'range loop
      if text(i) /= '_' and text(i) /= '.' and text(i) /= ' ' and text(i) /= ht then
        count := count + 1;
      end if;
    end loop;
    return count;
  end;

  function fraction_digits (text : string) return natural is
    alias chars : string(1 to text'length) is text;
  begin
    for i in chars'range loop
      if chars(i) = '.' then
        return digit_count(chars(i to chars'high));
      end if;
    end loop;
    return 0;
  end;

  function whole_digits (text : string) return natural is
  begin
    return digit_count(text) - fraction_digits(text);
  end;

  function with_point (digits : string; whole : natural) return string is
    alias chars : string(1 to digits'length) is digits;
  begin
    return chars(1 to whole) & '.' & chars(whole + 1 to chars'high);
  end;

  -- The lowest index of the digit that holds this index.
  function digit_floor (index : integer; bits : positive) return integer is
  begin
    return index - index mod bits;
  end;

  -- Octal and hexadecimal text always has the digit of the units.
  function outward (index, with_units : integer; bits : positive) return integer is
  begin
    if bits = 1 then
      return index;
    end if;
    return with_units;
  end;

  -- Takes `value'length` / `bits` digits, with single underscores between them. A point may follow `point` digits.
  procedure scan (
    l : inout line; value : out std_ulogic_vector; bits, point : integer; good : out boolean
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
      elsif c = '.' then
        ok := previous /= c and taken = point;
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

  function low_of (arg : u_ufixed) return integer is
  begin
    return checked_low(arg'low, arg'ascending and arg'length > 0);
  end;

  -- The bits, read as a whole number.
  function number (arg : u_ufixed) return u_unsigned is
    subtype result is u_unsigned(arg'length - 1 downto 0);
  begin
    return result(arg);
  end;

  -- The bits, with the rightmost at index `low`.
  function placed (arg : u_unsigned; low : integer) return u_ufixed is
    subtype result is u_ufixed(low + arg'length - 1 downto low);
  begin
    if arg'length = 0 then
      return no_ufixed;
    end if;
    return result(arg);
  end;

  -- The number in units of 2 ** low, in a range that holds it.
  function aligned (arg : u_ufixed; high, low : integer) return u_unsigned is
  begin
    return shift_left(resize(number(arg), high - low + 1), low_of(arg) - low);
  end;

  function limit (high, low : integer) return u_ufixed is
    variable result : u_ufixed(high downto low) := (others => '1');
  begin
    return result;
  end;

  function "+" (l, r : u_ufixed) return u_ufixed is
    constant high : integer := maximum(l'high, r'high) + 1;
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return no_ufixed;
    end if;
    return placed(aligned(l, high, low) + aligned(r, high, low), low);
  end;

  function "+" (l : u_ufixed; r : real) return u_ufixed is
  begin
    return l + to_ufixed(r, l'high, l'low);
  end;

  function "+" (l : real; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) + r;
  end;

  function "+" (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return l + to_ufixed(r, l'high, 0);
  end;

  function "+" (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, 0) + r;
  end;

  function "-" (l, r : u_ufixed) return u_ufixed is
    constant high : integer := maximum(l'high, r'high) + 1;
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return no_ufixed;
    end if;
    return placed(aligned(l, high, low) - aligned(r, high, low), low);
  end;

  function "-" (l : u_ufixed; r : real) return u_ufixed is
  begin
    return l - to_ufixed(r, l'high, l'low);
  end;

  function "-" (l : real; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) - r;
  end;

  function "-" (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return l - to_ufixed(r, l'high, 0);
  end;

  function "-" (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, 0) - r;
  end;

  function "*" (l, r : u_ufixed) return u_ufixed is
  begin
    if l'length = 0 or r'length = 0 then
      return no_ufixed;
    end if;
    return placed(number(l) * number(r), low_of(l) + low_of(r));
  end;

  function "*" (l : u_ufixed; r : real) return u_ufixed is
  begin
    return l * to_ufixed(r, l'high, l'low);
  end;

  function "*" (l : real; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) * r;
  end;

  function "*" (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return l * to_ufixed(r, l'high, 0);
  end;

  function "*" (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, 0) * r;
  end;

  function "/" (l, r : u_ufixed) return u_ufixed is
  begin
    return divide(l, r);
  end;

  function "/" (l : u_ufixed; r : real) return u_ufixed is
  begin
    return l / to_ufixed(r, l'high, l'low);
  end;

  function "/" (l : real; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) / r;
  end;

  function "/" (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return l / to_ufixed(r, l'high, 0);
  end;

  function "/" (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, 0) / r;
  end;

  function "rem" (l, r : u_ufixed) return u_ufixed is
  begin
    return remainder(l, r);
  end;

  function "rem" (l : u_ufixed; r : real) return u_ufixed is
  begin
    return l rem to_ufixed(r, l'high, l'low);
  end;

  function "rem" (l : real; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) rem r;
  end;

  function "rem" (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return l rem to_ufixed(r, l'high, 0);
  end;

  function "rem" (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, 0) rem r;
  end;

  function "mod" (l, r : u_ufixed) return u_ufixed is
  begin
    return modulo(l, r);
  end;

  function "mod" (l : u_ufixed; r : real) return u_ufixed is
  begin
    return l mod to_ufixed(r, l'high, l'low);
  end;

  function "mod" (l : real; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) mod r;
  end;

  function "mod" (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return l mod to_ufixed(r, l'high, 0);
  end;

  function "mod" (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, 0) mod r;
  end;

  function divide (
    l, r : u_ufixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_ufixed is
    constant high : integer := l'high - low_of(r);
    constant low : integer := low_of(l) - r'high - 1;
    constant size : integer := high - low + 1 + guard_bits;
  begin
    if l'length = 0 or r'length = 0 then
      return no_ufixed;
    elsif number(r) = 0 then
      fail("division by zero");
      return limit(high, low);
    end if;
    return resize(
      placed(shift_left(resize(number(l), size), size - l'length) / number(r), low - guard_bits),
      high, low, fixed_wrap, round_style
    );
  end;

  function reciprocal (
    arg : u_ufixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_ufixed is
    constant one : u_ufixed(0 downto 0) := "1";
  begin
    return divide(one, arg, round_style, guard_bits);
  end;

  function remainder (
    l, r : u_ufixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_ufixed is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
    constant cut : integer := r'low - guard_bits;
    constant untouched : integer := minimum(r'low - 1, l'high);
    variable result : u_ufixed(minimum(l'high, r'high) downto low);
  begin
    if l'length = 0 or r'length = 0 then
      return no_ufixed;
    elsif number(r) = 0 then
      fail("remainder of a division by zero");
      return limit(minimum(l'high, r'high), low);
    end if;
    result := resize(
      placed(number(resize(l, high, cut, fixed_wrap, fixed_truncate)) rem aligned(r, high, cut), cut),
      result'high, low, fixed_wrap, fixed_truncate
    );
    result(untouched downto l'low) := l(untouched downto l'low);
    return result;
  end;

  function modulo (
    l, r : u_ufixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_ufixed is
  begin
    return remainder(l, r, round_style, guard_bits);
  end;

  procedure add_carry (l, r : in u_ufixed; c_in : in std_ulogic; result : out u_ufixed; c_out : out std_ulogic) is
    constant high : integer := maximum(l'high, r'high) + 1;
    constant low : integer := minimum(l'low, r'low);
    variable sum : u_unsigned(high - low downto 0);
  begin
    if l'length = 0 or r'length = 0 then
      c_out := '0';
    else
      sum := aligned(l, high, low) + aligned(r, high, low) + c_in;
      result := placed(sum(sum'high - 1 downto 0), low);
      c_out := sum(sum'high);
    end if;
  end;

  function scalb (y : u_ufixed; n : integer) return u_ufixed is
  begin
    return placed(number(y), y'low + n);
  end;

  function scalb (y : u_ufixed; n : u_signed) return u_ufixed is
  begin
    return scalb(y, to_integer(n));
  end;

  function ">" (l, r : u_ufixed) return boolean is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
      warn_of_metavalue(""">"": null argument or metavalue detected, returning FALSE");
      return false;
    end if;
    return aligned(l, high, low) > aligned(r, high, low);
  end;

  function ">" (l : u_ufixed; r : real) return boolean is
  begin
    return l > to_ufixed(r, l'high, l'low);
  end;

  function ">" (l : real; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) > r;
  end;

  function ">" (l : u_ufixed; r : natural) return boolean is
  begin
    return l > to_ufixed(r, l'high, l'low);
  end;

  function ">" (l : natural; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) > r;
  end;

  function "<" (l, r : u_ufixed) return boolean is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
      warn_of_metavalue("""<"": null argument or metavalue detected, returning FALSE");
      return false;
    end if;
    return aligned(l, high, low) < aligned(r, high, low);
  end;

  function "<" (l : u_ufixed; r : real) return boolean is
  begin
    return l < to_ufixed(r, l'high, l'low);
  end;

  function "<" (l : real; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) < r;
  end;

  function "<" (l : u_ufixed; r : natural) return boolean is
  begin
    return l < to_ufixed(r, l'high, l'low);
  end;

  function "<" (l : natural; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) < r;
  end;

  function "<=" (l, r : u_ufixed) return boolean is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
      warn_of_metavalue("""<="": null argument or metavalue detected, returning FALSE");
      return false;
    end if;
    return aligned(l, high, low) <= aligned(r, high, low);
  end;

  function "<=" (l : u_ufixed; r : real) return boolean is
  begin
    return l <= to_ufixed(r, l'high, l'low);
  end;

  function "<=" (l : real; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) <= r;
  end;

  function "<=" (l : u_ufixed; r : natural) return boolean is
  begin
    return l <= to_ufixed(r, l'high, l'low);
  end;

  function "<=" (l : natural; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) <= r;
  end;

  function ">=" (l, r : u_ufixed) return boolean is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
      warn_of_metavalue(""">="": null argument or metavalue detected, returning FALSE");
      return false;
    end if;
    return aligned(l, high, low) >= aligned(r, high, low);
  end;

  function ">=" (l : u_ufixed; r : real) return boolean is
  begin
    return l >= to_ufixed(r, l'high, l'low);
  end;

  function ">=" (l : real; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) >= r;
  end;

  function ">=" (l : u_ufixed; r : natural) return boolean is
  begin
    return l >= to_ufixed(r, l'high, l'low);
  end;

  function ">=" (l : natural; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) >= r;
  end;

  function "=" (l, r : u_ufixed) return boolean is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
      warn_of_metavalue("""="": null argument or metavalue detected, returning FALSE");
      return false;
    end if;
    return aligned(l, high, low) = aligned(r, high, low);
  end;

  function "=" (l : u_ufixed; r : real) return boolean is
  begin
    return l = to_ufixed(r, l'high, l'low);
  end;

  function "=" (l : real; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) = r;
  end;

  function "=" (l : u_ufixed; r : natural) return boolean is
  begin
    return l = to_ufixed(r, l'high, l'low);
  end;

  function "=" (l : natural; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) = r;
  end;

  function "/=" (l, r : u_ufixed) return boolean is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
      warn_of_metavalue("""/="": null argument or metavalue detected, returning TRUE");
      return true;
    end if;
    return aligned(l, high, low) /= aligned(r, high, low);
  end;

  function "/=" (l : u_ufixed; r : real) return boolean is
  begin
    return l /= to_ufixed(r, l'high, l'low);
  end;

  function "/=" (l : real; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) /= r;
  end;

  function "/=" (l : u_ufixed; r : natural) return boolean is
  begin
    return l /= to_ufixed(r, l'high, l'low);
  end;

  function "/=" (l : natural; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) /= r;
  end;

  function "?>" (l, r : u_ufixed) return std_ulogic is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?>"": null argument detected, returning X");
      return 'X';
    end if;
    return aligned(l, high, low) ?> aligned(r, high, low);
  end;

  function "?>" (l : u_ufixed; r : real) return std_ulogic is
  begin
    return l ?> to_ufixed(r, l'high, l'low);
  end;

  function "?>" (l : real; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?> r;
  end;

  function "?>" (l : u_ufixed; r : natural) return std_ulogic is
  begin
    return l ?> to_ufixed(r, l'high, l'low);
  end;

  function "?>" (l : natural; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?> r;
  end;

  function "?<" (l, r : u_ufixed) return std_ulogic is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?<"": null argument detected, returning X");
      return 'X';
    end if;
    return aligned(l, high, low) ?< aligned(r, high, low);
  end;

  function "?<" (l : u_ufixed; r : real) return std_ulogic is
  begin
    return l ?< to_ufixed(r, l'high, l'low);
  end;

  function "?<" (l : real; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?< r;
  end;

  function "?<" (l : u_ufixed; r : natural) return std_ulogic is
  begin
    return l ?< to_ufixed(r, l'high, l'low);
  end;

  function "?<" (l : natural; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?< r;
  end;

  function "?<=" (l, r : u_ufixed) return std_ulogic is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?<="": null argument detected, returning X");
      return 'X';
    end if;
    return aligned(l, high, low) ?<= aligned(r, high, low);
  end;

  function "?<=" (l : u_ufixed; r : real) return std_ulogic is
  begin
    return l ?<= to_ufixed(r, l'high, l'low);
  end;

  function "?<=" (l : real; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?<= r;
  end;

  function "?<=" (l : u_ufixed; r : natural) return std_ulogic is
  begin
    return l ?<= to_ufixed(r, l'high, l'low);
  end;

  function "?<=" (l : natural; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?<= r;
  end;

  function "?>=" (l, r : u_ufixed) return std_ulogic is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?>="": null argument detected, returning X");
      return 'X';
    end if;
    return aligned(l, high, low) ?>= aligned(r, high, low);
  end;

  function "?>=" (l : u_ufixed; r : real) return std_ulogic is
  begin
    return l ?>= to_ufixed(r, l'high, l'low);
  end;

  function "?>=" (l : real; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?>= r;
  end;

  function "?>=" (l : u_ufixed; r : natural) return std_ulogic is
  begin
    return l ?>= to_ufixed(r, l'high, l'low);
  end;

  function "?>=" (l : natural; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?>= r;
  end;

  function "?=" (l, r : u_ufixed) return std_ulogic is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?="": null argument detected, returning X");
      return 'X';
    end if;
    return aligned(l, high, low) ?= aligned(r, high, low);
  end;

  function "?=" (l : u_ufixed; r : real) return std_ulogic is
  begin
    return l ?= to_ufixed(r, l'high, l'low);
  end;

  function "?=" (l : real; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?= r;
  end;

  function "?=" (l : u_ufixed; r : natural) return std_ulogic is
  begin
    return l ?= to_ufixed(r, l'high, l'low);
  end;

  function "?=" (l : natural; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?= r;
  end;

  function "?/=" (l, r : u_ufixed) return std_ulogic is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?/="": null argument detected, returning X");
      return 'X';
    end if;
    return aligned(l, high, low) ?/= aligned(r, high, low);
  end;

  function "?/=" (l : u_ufixed; r : real) return std_ulogic is
  begin
    return l ?/= to_ufixed(r, l'high, l'low);
  end;

  function "?/=" (l : real; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?/= r;
  end;

  function "?/=" (l : u_ufixed; r : natural) return std_ulogic is
  begin
    return l ?/= to_ufixed(r, l'high, l'low);
  end;

  function "?/=" (l : natural; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?/= r;
  end;

  function minimum (l, r : u_ufixed) return u_ufixed is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return no_ufixed;
    end if;
    return placed(minimum(aligned(l, high, low), aligned(r, high, low)), low);
  end;

  function minimum (l : u_ufixed; r : real) return u_ufixed is
  begin
    return minimum(l, to_ufixed(r, l'high, l'low));
  end;

  function minimum (l : real; r : u_ufixed) return u_ufixed is
  begin
    return minimum(to_ufixed(l, r'high, r'low), r);
  end;

  function minimum (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return minimum(l, to_ufixed(r, l'high, l'low));
  end;

  function minimum (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return minimum(to_ufixed(l, r'high, r'low), r);
  end;

  function maximum (l, r : u_ufixed) return u_ufixed is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return no_ufixed;
    end if;
    return placed(maximum(aligned(l, high, low), aligned(r, high, low)), low);
  end;

  function maximum (l : u_ufixed; r : real) return u_ufixed is
  begin
    return maximum(l, to_ufixed(r, l'high, l'low));
  end;

  function maximum (l : real; r : u_ufixed) return u_ufixed is
  begin
    return maximum(to_ufixed(l, r'high, r'low), r);
  end;

  function maximum (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return maximum(l, to_ufixed(r, l'high, l'low));
  end;

  function maximum (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return maximum(to_ufixed(l, r'high, r'low), r);
  end;

  function "sll" (arg : u_ufixed; count : integer) return u_ufixed is
  begin
    return placed(number(arg) sll count, arg'low);
  end;

  function "srl" (arg : u_ufixed; count : integer) return u_ufixed is
  begin
    return placed(number(arg) srl count, arg'low);
  end;

  function "rol" (arg : u_ufixed; count : integer) return u_ufixed is
  begin
    return placed(number(arg) rol count, arg'low);
  end;

  function "ror" (arg : u_ufixed; count : integer) return u_ufixed is
  begin
    return placed(number(arg) ror count, arg'low);
  end;

  function "sla" (arg : u_ufixed; count : integer) return u_ufixed is
  begin
    return placed(number(arg) sla count, arg'low);
  end;

  function "sra" (arg : u_ufixed; count : integer) return u_ufixed is
  begin
    return placed(number(arg) sra count, arg'low);
  end;

  function shift_left (arg : u_ufixed; count : natural) return u_ufixed is
  begin
    return arg sla count;
  end;

  function shift_right (arg : u_ufixed; count : natural) return u_ufixed is
  begin
    return arg sra count;
  end;

  function "not" (l : u_ufixed) return u_ufixed is
  begin
    return placed(u_unsigned(not to_sulv(l)), l'low);
  end;

  function "and" (l, r : u_ufixed) return u_ufixed is
  begin
    if same_range("and", l'high, l'low, r'high, r'low) then
      return placed(u_unsigned(to_sulv(l) and to_sulv(r)), l'low);
    end if;
    return placed(u_unsigned(unknown(l'length)), l'low);
  end;

  function "and" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin
    return placed(u_unsigned(l and to_sulv(r)), r'low);
  end;

  function "and" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin
    return placed(u_unsigned(to_sulv(l) and r), l'low);
  end;

  function "and" (l : u_ufixed) return std_ulogic is
  begin
    return and to_sulv(l);
  end;

  function "or" (l, r : u_ufixed) return u_ufixed is
  begin
    if same_range("or", l'high, l'low, r'high, r'low) then
      return placed(u_unsigned(to_sulv(l) or to_sulv(r)), l'low);
    end if;
    return placed(u_unsigned(unknown(l'length)), l'low);
  end;

  function "or" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin
    return placed(u_unsigned(l or to_sulv(r)), r'low);
  end;

  function "or" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin
    return placed(u_unsigned(to_sulv(l) or r), l'low);
  end;

  function "or" (l : u_ufixed) return std_ulogic is
  begin
    return or to_sulv(l);
  end;

  function "nand" (l, r : u_ufixed) return u_ufixed is
  begin
    if same_range("nand", l'high, l'low, r'high, r'low) then
      return placed(u_unsigned(to_sulv(l) nand to_sulv(r)), l'low);
    end if;
    return placed(u_unsigned(unknown(l'length)), l'low);
  end;

  function "nand" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin
    return placed(u_unsigned(l nand to_sulv(r)), r'low);
  end;

  function "nand" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin
    return placed(u_unsigned(to_sulv(l) nand r), l'low);
  end;

  function "nand" (l : u_ufixed) return std_ulogic is
  begin
    return nand to_sulv(l);
  end;

  function "nor" (l, r : u_ufixed) return u_ufixed is
  begin
    if same_range("nor", l'high, l'low, r'high, r'low) then
      return placed(u_unsigned(to_sulv(l) nor to_sulv(r)), l'low);
    end if;
    return placed(u_unsigned(unknown(l'length)), l'low);
  end;

  function "nor" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin
    return placed(u_unsigned(l nor to_sulv(r)), r'low);
  end;

  function "nor" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin
    return placed(u_unsigned(to_sulv(l) nor r), l'low);
  end;

  function "nor" (l : u_ufixed) return std_ulogic is
  begin
    return nor to_sulv(l);
  end;

  function "xor" (l, r : u_ufixed) return u_ufixed is
  begin
    if same_range("xor", l'high, l'low, r'high, r'low) then
      return placed(u_unsigned(to_sulv(l) xor to_sulv(r)), l'low);
    end if;
    return placed(u_unsigned(unknown(l'length)), l'low);
  end;

  function "xor" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin
    return placed(u_unsigned(l xor to_sulv(r)), r'low);
  end;

  function "xor" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin
    return placed(u_unsigned(to_sulv(l) xor r), l'low);
  end;

  function "xor" (l : u_ufixed) return std_ulogic is
  begin
    return xor to_sulv(l);
  end;

  function "xnor" (l, r : u_ufixed) return u_ufixed is
  begin
    if same_range("xnor", l'high, l'low, r'high, r'low) then
      return placed(u_unsigned(to_sulv(l) xnor to_sulv(r)), l'low);
    end if;
    return placed(u_unsigned(unknown(l'length)), l'low);
  end;

  function "xnor" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin
    return placed(u_unsigned(l xnor to_sulv(r)), r'low);
  end;

  function "xnor" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin
    return placed(u_unsigned(to_sulv(l) xnor r), l'low);
  end;

  function "xnor" (l : u_ufixed) return std_ulogic is
  begin
    return xnor to_sulv(l);
  end;

  function find_leftmost (arg : u_ufixed; y : std_ulogic) return integer is
  begin
    for i in arg'range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return arg'low - 1;
  end;

  function find_rightmost (arg : u_ufixed; y : std_ulogic) return integer is
  begin
    for i in arg'reverse_range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return arg'high + 1;
  end;

  function std_match (l, r : u_ufixed) return boolean is
  begin
    return same_range("std_match", l'high, l'low, r'high, r'low) and std_match(to_sulv(l), to_sulv(r));
  end;

  function is_x (arg : u_ufixed) return boolean is
  begin
    return is_x(to_sulv(arg));
  end;

  function to_x01 (arg : u_ufixed) return u_ufixed is
  begin
    return placed(u_unsigned(to_x01(to_sulv(arg))), arg'low);
  end;

  function to_x01z (arg : u_ufixed) return u_ufixed is
  begin
    return placed(u_unsigned(to_x01z(to_sulv(arg))), arg'low);
  end;

  function to_ux01 (arg : u_ufixed) return u_ufixed is
  begin
    return placed(u_unsigned(to_ux01(to_sulv(arg))), arg'low);
  end;

  function to_01 (s : u_ufixed; xmap : std_ulogic := '0') return u_ufixed is
  begin
    return placed(to_01(number(s), xmap), s'low);
  end;

  function resize (
    arg : u_ufixed;
    left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_ufixed is
    constant size : integer := left_index - right_index + 1;
    -- A range that covers both, with a spare bit on the left.
    constant high : integer := maximum(arg'high, left_index) + 1;
    constant low : integer := minimum(arg'low, right_index);
    variable wide : u_unsigned(high - low downto 0);
    variable kept : u_unsigned(size - 1 downto 0);
  begin
    if arg'length = 0 or size < 1 then
      return no_ufixed;
    end if;
    wide := aligned(arg, high, low);
    kept := wide(left_index - low downto right_index - low);
    if overflow_style = fixed_saturate and left_index < arg'high then
      if (or wide(wide'high downto left_index - low + 1)) = '1' then
        return limit(left_index, right_index);
      end if;
    end if;
    if round_style = fixed_round and low < right_index and right_index <= arg'high + 1 and
      rounds_up(kept(0), std_ulogic_vector(wide(right_index - low - 1 downto 0)))
    then
      if overflow_style = fixed_saturate and to_sulv(limit(left_index,
        right_index)) = to_x01(std_ulogic_vector(kept)) then
        return limit(left_index, right_index);
      end if;
      return placed(kept + '1', right_index);
    end if;
    return placed(kept, right_index);
  end;

  function resize (
    arg : u_ufixed;
    size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_ufixed is
  begin
    return resize(arg, size_res'high, size_res'low, overflow_style, round_style);
  end;

  function to_ufixed (
    arg : natural;
    left_index : integer;
    right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_ufixed is
    constant exact : u_ufixed(integer_bits - 1 downto 0) := placed(to_unsigned(arg, integer_bits), 0);
  begin
    if left_index < right_index then
      return no_ufixed;
    elsif arg /= 0 and left_index < integer_bits - 1 and
      (left_index < 0 or shift_right(number(exact), left_index + 1) /= 0)
    then
      warn("to_ufixed: vector truncated");
      if overflow_style = fixed_saturate then
        return limit(left_index, right_index);
      end if;
    end if;
    return resize(exact, left_index, right_index, overflow_style, round_style);
  end;

  function to_ufixed (
    arg : natural;
    size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style);
  end;

  function to_ufixed (
    arg : real;
    left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits
  ) return u_ufixed is
    constant span : real := 2.0 ** (left_index + 1);
    variable rest : real := abs arg;
    variable exact : u_ufixed(left_index downto right_index - guard_bits);
  begin
    if left_index < right_index then
      return no_ufixed;
    elsif arg < 0.0 then
      fail("to_ufixed: " & real'image(arg) & " is negative");
      return real_bits(0.0, left_index, right_index);
    elsif arg >= span then
      warn("to_ufixed: vector truncated");
      if overflow_style = fixed_saturate then
        return limit(left_index, right_index);
      end if;
      rest := rest mod span;
    end if;
    exact := real_bits(rest, exact'high, exact'low);
    return resize(exact, left_index, right_index, overflow_style, round_style);
  end;

  function to_ufixed (
    arg : real;
    size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits
  ) return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style, guard_bits);
  end;

  function to_ufixed (
    arg : u_unsigned;
    left_index : integer;
    right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_ufixed is
  begin
    return resize(to_ufixed(arg), left_index, right_index, overflow_style, round_style);
  end;

  function to_ufixed (
    arg : u_unsigned;
    size_res : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style);
  end;

  function to_ufixed (arg : u_unsigned) return u_ufixed is
  begin
    return placed(arg, 0);
  end;

  function to_ufixed (arg : std_ulogic_vector; left_index, right_index : integer) return u_ufixed is
  begin
    if arg'length = 0 or left_index < right_index then
      return no_ufixed;
    elsif arg'length /= left_index - right_index + 1 then
      fail("to_ufixed: the vector has " & to_string(arg'length) & " bits, the range " &
        to_string(left_index - right_index + 1));
      return no_ufixed;
    end if;
    return placed(u_unsigned(arg), right_index);
  end;

  function to_ufixed (arg : std_ulogic_vector; size_res : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low);
  end;

  function to_ufix (arg : std_ulogic_vector; width, fraction : natural) return u_ufixed is
  begin
    return to_ufixed(arg, width - fraction - 1, -fraction);
  end;

  function to_unsigned (
    arg : u_ufixed;
    size : natural;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_unsigned is
  begin
    return number(resize(arg, size - 1, 0, overflow_style, round_style));
  end;

  function to_unsigned (
    arg : u_ufixed;
    size_res : u_unsigned;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_unsigned is
  begin
    return to_unsigned(arg, size_res'length, overflow_style, round_style);
  end;

  function to_real (arg : u_ufixed) return real is
    variable bits : u_ufixed(arg'range);
    variable result : real := 0.0;
  begin
    if arg'length = 0 then
      return 0.0;
    elsif is_x(arg) then
      warn_of_metavalue("to_real: metavalue detected, returning 0.0");
      return 0.0;
    end if;
    bits := arg;
    for i in bits'range loop
      if bits(i) then
        result := result + 2.0 ** i;
      end if;
    end loop;
    return result;
  end;

  function to_integer (
    arg : u_ufixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return natural is
  begin
    if arg'length = 0 then
      return 0;
    elsif is_x(arg) then
      warn_of_metavalue("to_integer: metavalue detected, returning 0");
      return 0;
    elsif arg'high < -1 then
      return 0;
    end if;
    return to_integer(to_unsigned(arg, maximum(arg'high, 0) + 2, overflow_style, round_style));
  end;

  function to_slv (arg : u_ufixed) return std_logic_vector is
  begin
    return to_sulv(arg);
  end;

  function to_sulv (arg : u_ufixed) return std_ulogic_vector is
    constant none : std_ulogic_vector(0 downto 1) := (others => '0');
  begin
    if arg'length = 0 then
      return none;
    end if;
    return std_ulogic_vector(number(arg));
  end;

  function saturate (left_index, right_index : integer) return u_ufixed is
  begin
    return limit(left_index, right_index);
  end;

  function saturate (size_res : u_ufixed) return u_ufixed is
  begin
    return limit(size_res'high, size_res'low);
  end;

  function ufixed_bounds (l : bounds; operation : character; r : bounds) return bounds is
  begin
    case operation is
      when '+' | '-' => return (maximum(l.high, r.high) + 1, minimum(l.low, r.low));
      when '*' => return (l.high + r.high + 1, l.low + r.low);
      when '/' => return (l.high - r.low, l.low - r.high - 1);
      when '1' => return (-l.low, -l.high - 1);
      when 'r' | 'R' => return (minimum(l.high, r.high), minimum(l.low, r.low));
      when 'm' | 'M' => return (minimum(l.high, r.high), minimum(l.low, r.low));
      when others => return l;
    end case;
  end;

  function ufixed_high (
    left_index, right_index : integer; operation : character := 'X'; left_index2, right_index2 : integer := 0
  ) return integer is
  begin
    return ufixed_bounds((left_index, right_index), operation, (left_index2, right_index2)).high;
  end;

  function ufixed_high (size_res : u_ufixed; operation : character := 'X'; size_res2 : u_ufixed) return integer is
  begin
    return ufixed_high(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end;

  function ufix_high (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer is
  begin
    return ufixed_high(width - 1 - fraction, -fraction, operation, width2 - 1 - fraction2, -fraction2);
  end;

  function ufixed_low (
    left_index, right_index : integer; operation : character := 'X'; left_index2, right_index2 : integer := 0
  ) return integer is
  begin
    return ufixed_bounds((left_index, right_index), operation, (left_index2, right_index2)).low;
  end;

  function ufixed_low (size_res : u_ufixed; operation : character := 'X'; size_res2 : u_ufixed) return integer is
  begin
    return ufixed_low(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end;

  function ufix_low (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer is
  begin
    return ufixed_low(width - 1 - fraction, -fraction, operation, width2 - 1 - fraction2, -fraction2);
  end;

  -- Digits are counted from the point, so the outer ones may hold bits that `value` has no room for.
  procedure read_digits (l : inout line; value : out u_ufixed; bits : positive; warns : boolean; good : out boolean) is
    constant high : integer := digit_floor(outward(value'high, maximum(value'high, 0), bits), bits) + bits - 1;
    constant low : integer := digit_floor(outward(value'low, minimum(value'low, 0), bits), bits);
    variable digits : std_ulogic_vector(high - low downto 0);
    variable wide : u_ufixed(high downto low);
    variable ok : boolean;
  begin
    value := (value'range => 'U');
    scan(l, digits, bits, (high + 1) / bits, ok);
    ok := ok and (bits = 1 or not is_x(digits));
    wide := placed(u_unsigned(digits), low);
    for i in high downto value'high + 1 loop
      ok := ok and wide(i) /= '1';
    end loop;
    if ok then
      value := wide(value'high downto value'low);
      if warns and (or wide(value'low - 1 downto low)) = '1' then
        warn("read: vector truncated");
      end if;
    end if;
    good := ok;
  end;

  -- The number in whole digits, with at least one on each side of the point.
  function padded (value : u_ufixed; bits : positive) return u_ufixed is
    variable result : u_ufixed(digit_floor(maximum(value'high, 0),
      bits) + bits - 1 downto digit_floor(minimum(value'low, -1), bits));
  begin
    result := resize(value, result'high, result'low);
    if value(value'high) = 'Z' then
      result(result'high downto value'high) := (others => value(value'high));
    end if;
    if is_x(value(value'low)) then
      result(value'low - 1 downto result'low) := (others => value(value'low));
    end if;
    return result;
  end;

  -- Exactly the bits, which `read` takes back; a space stands in for a point outside them.
  function written (value : u_ufixed) return string is
  begin
    if value'high < -1 or value'low >= 0 then
      return to_string(to_sulv(value)) & ' ';
    end if;
    return with_point(to_string(to_sulv(value)), value'high + 1);
  end;

  procedure read (l : inout line; value : out u_ufixed; good : out boolean) is
  begin
    read_digits(l, value, 1, false, good);
  end;

  procedure read (l : inout line; value : out u_ufixed) is
    variable good : boolean;
  begin
    read_digits(l, value, 1, true, good);
    if not good then
      fail("read found no number of this size in binary digits");
    end if;
  end;

  procedure write (l : inout line; value : in u_ufixed; justified : in side := right; field : in width := 0) is
  begin
    write(l, written(value), justified, field);
  end;

  function to_string (value : u_ufixed) return string is
  begin
    if value'length = 0 then
      return "";
    end if;
    return with_point(to_string(to_sulv(padded(value, 1))), maximum(value'high, 0) + 1);
  end;

  function from_string (bstring : string; left_index, right_index : integer) return u_ufixed is
    variable l : line := new string'(bstring);
    variable result : u_ufixed(left_index downto right_index);
    variable good : boolean;
  begin
    read(l, result, good);
    if not good then
      fail("from_string: """ & bstring & """ is no number of this size");
    end if;
    deallocate(l);
    return result;
  end;

  function from_string (bstring : string; size_res : u_ufixed) return u_ufixed is
  begin
    return from_string(bstring, size_res'high, size_res'low);
  end;

  function from_string (bstring : string) return u_ufixed is
  begin
    return from_string(bstring, whole_digits(bstring) - 1, -fraction_digits(bstring));
  end;

  procedure oread (l : inout line; value : out u_ufixed; good : out boolean) is
  begin
    read_digits(l, value, 3, false, good);
  end;

  procedure oread (l : inout line; value : out u_ufixed) is
    variable good : boolean;
  begin
    read_digits(l, value, 3, true, good);
    if not good then
      fail("oread found no number of this size in octal digits");
    end if;
  end;

  procedure owrite (l : inout line; value : in u_ufixed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  function to_ostring (value : u_ufixed) return string is
  begin
    if value'length = 0 then
      return "";
    end if;
    return with_point(to_ostring(to_sulv(padded(value, 3))), maximum(value'high, 0) / 3 + 1);
  end;

  function from_ostring (ostring : string; left_index, right_index : integer) return u_ufixed is
    variable l : line := new string'(ostring);
    variable result : u_ufixed(left_index downto right_index);
    variable good : boolean;
  begin
    oread(l, result, good);
    if not good then
      fail("from_ostring: """ & ostring & """ is no number of this size");
    end if;
    deallocate(l);
    return result;
  end;

  function from_ostring (ostring : string; size_res : u_ufixed) return u_ufixed is
  begin
    return from_ostring(ostring, size_res'high, size_res'low);
  end;

  function from_ostring (ostring : string) return u_ufixed is
  begin
    return from_ostring(ostring, whole_digits(ostring) * 3 - 1, -fraction_digits(ostring) * 3);
  end;

  procedure hread (l : inout line; value : out u_ufixed; good : out boolean) is
  begin
    read_digits(l, value, 4, false, good);
  end;

  procedure hread (l : inout line; value : out u_ufixed) is
    variable good : boolean;
  begin
    read_digits(l, value, 4, true, good);
    if not good then
      fail("hread found no number of this size in hexadecimal digits");
    end if;
  end;

  procedure hwrite (l : inout line; value : in u_ufixed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;

  function to_hstring (value : u_ufixed) return string is
  begin
    if value'length = 0 then
      return "";
    end if;
    return with_point(to_hstring(to_sulv(padded(value, 4))), maximum(value'high, 0) / 4 + 1);
  end;

  function from_hstring (hstring : string; left_index, right_index : integer) return u_ufixed is
    variable l : line := new string'(hstring);
    variable result : u_ufixed(left_index downto right_index);
    variable good : boolean;
  begin
    hread(l, result, good);
    if not good then
      fail("from_hstring: """ & hstring & """ is no number of this size");
    end if;
    deallocate(l);
    return result;
  end;

  function from_hstring (hstring : string; size_res : u_ufixed) return u_ufixed is
  begin
    return from_hstring(hstring, size_res'high, size_res'low);
  end;

  function from_hstring (hstring : string) return u_ufixed is
  begin
    return from_hstring(hstring, whole_digits(hstring) * 4 - 1, -fraction_digits(hstring) * 4);
  end;

  function low_of (arg : u_sfixed) return integer is
  begin
    return checked_low(arg'low, arg'ascending and arg'length > 0);
  end;

  -- The bits, read as a whole number.
  function number (arg : u_sfixed) return u_signed is
    subtype result is u_signed(arg'length - 1 downto 0);
  begin
    return result(arg);
  end;

  -- The bits, with the rightmost at index `low`.
  function placed (arg : u_signed; low : integer) return u_sfixed is
    subtype result is u_sfixed(low + arg'length - 1 downto low);
  begin
    if arg'length = 0 then
      return no_sfixed;
    end if;
    return result(arg);
  end;

  -- The number in units of 2 ** low, in a range that holds it.
  function aligned (arg : u_sfixed; high, low : integer) return u_signed is
  begin
    return shift_left(resize(number(arg), high - low + 1), low_of(arg) - low);
  end;

  -- The greatest or the least number.
  function limit (negative : boolean; high, low : integer) return u_sfixed is
    variable result : u_sfixed(high downto low) := (others => to_logic(not negative));
  begin
    if high >= low then
      result(high) := to_logic(negative);
    end if;
    return result;
  end;

  function "abs" (arg : u_sfixed) return u_sfixed is
  begin
    if arg'length = 0 then
      return no_sfixed;
    end if;
    return placed(abs resize(number(arg), arg'length + 1), low_of(arg));
  end;

  function "-" (arg : u_sfixed) return u_sfixed is
  begin
    if arg'length = 0 then
      return no_sfixed;
    end if;
    return placed(-resize(number(arg), arg'length + 1), low_of(arg));
  end;

  function is_negative (arg : u_sfixed) return boolean is
  begin
    return to_x01(arg(arg'left)) = '1';
  end;

  function "+" (l, r : u_sfixed) return u_sfixed is
    constant high : integer := maximum(l'high, r'high) + 1;
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return no_sfixed;
    end if;
    return placed(aligned(l, high, low) + aligned(r, high, low), low);
  end;

  function "+" (l : u_sfixed; r : real) return u_sfixed is
  begin
    return l + to_sfixed(r, l'high, l'low);
  end;

  function "+" (l : real; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) + r;
  end;

  function "+" (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return l + to_sfixed(r, l'high, 0);
  end;

  function "+" (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, 0) + r;
  end;

  function "-" (l, r : u_sfixed) return u_sfixed is
    constant high : integer := maximum(l'high, r'high) + 1;
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return no_sfixed;
    end if;
    return placed(aligned(l, high, low) - aligned(r, high, low), low);
  end;

  function "-" (l : u_sfixed; r : real) return u_sfixed is
  begin
    return l - to_sfixed(r, l'high, l'low);
  end;

  function "-" (l : real; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) - r;
  end;

  function "-" (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return l - to_sfixed(r, l'high, 0);
  end;

  function "-" (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, 0) - r;
  end;

  function "*" (l, r : u_sfixed) return u_sfixed is
  begin
    if l'length = 0 or r'length = 0 then
      return no_sfixed;
    end if;
    return placed(number(l) * number(r), low_of(l) + low_of(r));
  end;

  function "*" (l : u_sfixed; r : real) return u_sfixed is
  begin
    return l * to_sfixed(r, l'high, l'low);
  end;

  function "*" (l : real; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) * r;
  end;

  function "*" (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return l * to_sfixed(r, l'high, 0);
  end;

  function "*" (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, 0) * r;
  end;

  function "/" (l, r : u_sfixed) return u_sfixed is
  begin
    return divide(l, r);
  end;

  function "/" (l : u_sfixed; r : real) return u_sfixed is
  begin
    return l / to_sfixed(r, l'high, l'low);
  end;

  function "/" (l : real; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) / r;
  end;

  function "/" (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return l / to_sfixed(r, l'high, 0);
  end;

  function "/" (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, 0) / r;
  end;

  function "rem" (l, r : u_sfixed) return u_sfixed is
  begin
    return remainder(l, r);
  end;

  function "rem" (l : u_sfixed; r : real) return u_sfixed is
  begin
    return l rem to_sfixed(r, l'high, l'low);
  end;

  function "rem" (l : real; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) rem r;
  end;

  function "rem" (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return l rem to_sfixed(r, l'high, 0);
  end;

  function "rem" (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, 0) rem r;
  end;

  function "mod" (l, r : u_sfixed) return u_sfixed is
  begin
    return modulo(l, r);
  end;

  function "mod" (l : u_sfixed; r : real) return u_sfixed is
  begin
    return l mod to_sfixed(r, l'high, l'low);
  end;

  function "mod" (l : real; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) mod r;
  end;

  function "mod" (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return l mod to_sfixed(r, l'high, 0);
  end;

  function "mod" (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, 0) mod r;
  end;

  function divide (
    l, r : u_sfixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_sfixed is
    constant high : integer := l'high - low_of(r) + 1;
    constant low : integer := low_of(l) - r'high;
    constant size : integer := high - low + 1 + guard_bits;
  begin
    if l'length = 0 or r'length = 0 then
      return no_sfixed;
    elsif number(r) = 0 then
      fail("division by zero");
      return limit(false, high, low);
    end if;
    return resize(
      placed(shift_left(resize(number(l), size), size - l'length - 1) / number(r), low - guard_bits),
      high, low, fixed_wrap, round_style
    );
  end;

  function reciprocal (
    arg : u_sfixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_sfixed is
    constant one : u_sfixed(1 downto 0) := "01";
  begin
    if arg'length = 0 then
      return no_sfixed;
    end if;
    return resize(divide(one, arg, round_style, guard_bits), 1 - arg'low, -arg'high, fixed_wrap, fixed_truncate);
  end;

  function magnitude (arg : u_sfixed) return u_ufixed is
  begin
    return placed(u_unsigned(abs number(arg)), low_of(arg));
  end;

  function remainder (
    l, r : u_sfixed; round_style : fixed_round_style_type := fixed_round_style; guard_bits : natural := fixed_guard_bits
  ) return u_sfixed is
    constant rest : u_ufixed := remainder(magnitude(l), magnitude(r), round_style, guard_bits);
  begin
    if rest'length = 0 then
      return no_sfixed;
    elsif l(l'left) = '1' then
      return placed(-u_signed(number(rest)), rest'low);
    end if;
    return u_sfixed(rest);
  end;

  function modulo (
    l, r : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits
  ) return u_sfixed is
    constant rest : u_sfixed := to_sfixed(remainder(magnitude(l), magnitude(r), round_style, guard_bits));
    constant signs : std_ulogic_vector(1 to 2) := to_x01(l(l'left)) & to_x01(r(r'left));
    constant inexact : boolean := number(rest) /= 0;
  begin
    if rest'length = 0 then
      return no_sfixed;
    elsif signs = "11" then
      return resize(-rest, r'high, rest'low, overflow_style, round_style);
    elsif signs = "10" and inexact then
      return resize(r - rest, r'high, rest'low, overflow_style, round_style);
    elsif signs = "01" and inexact then
      return resize(r + rest, r'high, rest'low, overflow_style, round_style);
    end if;
    return resize(rest, r'high, rest'low, overflow_style, round_style);
  end;

  procedure add_carry (l, r : in u_sfixed; c_in : in std_ulogic; result : out u_sfixed; c_out : out std_ulogic) is
    constant high : integer := maximum(l'high, r'high) + 1;
    constant low : integer := minimum(l'low, r'low);
    variable sum : u_signed(high - low downto 0);
  begin
    if l'length = 0 or r'length = 0 then
      c_out := '0';
    else
      sum := aligned(l, high, low) + aligned(r, high, low) + c_in;
      result := placed(sum(sum'high - 1 downto 0), low);
      c_out := sum(sum'high);
    end if;
  end;

  function scalb (y : u_sfixed; n : integer) return u_sfixed is
  begin
    return placed(number(y), y'low + n);
  end;

  function scalb (y : u_sfixed; n : u_signed) return u_sfixed is
  begin
    return scalb(y, to_integer(n));
  end;

  function ">" (l, r : u_sfixed) return boolean is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
      warn_of_metavalue(""">"": null argument or metavalue detected, returning FALSE");
      return false;
    end if;
    return aligned(l, high, low) > aligned(r, high, low);
  end;

  function ">" (l : u_sfixed; r : real) return boolean is
  begin
    return l > to_sfixed(r, l'high, l'low);
  end;

  function ">" (l : real; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) > r;
  end;

  function ">" (l : u_sfixed; r : integer) return boolean is
  begin
    return l > to_sfixed(r, l'high, l'low);
  end;

  function ">" (l : integer; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) > r;
  end;

  function "<" (l, r : u_sfixed) return boolean is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
      warn_of_metavalue("""<"": null argument or metavalue detected, returning FALSE");
      return false;
    end if;
    return aligned(l, high, low) < aligned(r, high, low);
  end;

  function "<" (l : u_sfixed; r : real) return boolean is
  begin
    return l < to_sfixed(r, l'high, l'low);
  end;

  function "<" (l : real; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) < r;
  end;

  function "<" (l : u_sfixed; r : integer) return boolean is
  begin
    return l < to_sfixed(r, l'high, l'low);
  end;

  function "<" (l : integer; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) < r;
  end;

  function "<=" (l, r : u_sfixed) return boolean is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
      warn_of_metavalue("""<="": null argument or metavalue detected, returning FALSE");
      return false;
    end if;
    return aligned(l, high, low) <= aligned(r, high, low);
  end;

  function "<=" (l : u_sfixed; r : real) return boolean is
  begin
    return l <= to_sfixed(r, l'high, l'low);
  end;

  function "<=" (l : real; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) <= r;
  end;

  function "<=" (l : u_sfixed; r : integer) return boolean is
  begin
    return l <= to_sfixed(r, l'high, l'low);
  end;

  function "<=" (l : integer; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) <= r;
  end;

  function ">=" (l, r : u_sfixed) return boolean is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
      warn_of_metavalue(""">="": null argument or metavalue detected, returning FALSE");
      return false;
    end if;
    return aligned(l, high, low) >= aligned(r, high, low);
  end;

  function ">=" (l : u_sfixed; r : real) return boolean is
  begin
    return l >= to_sfixed(r, l'high, l'low);
  end;

  function ">=" (l : real; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) >= r;
  end;

  function ">=" (l : u_sfixed; r : integer) return boolean is
  begin
    return l >= to_sfixed(r, l'high, l'low);
  end;

  function ">=" (l : integer; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) >= r;
  end;

  function "=" (l, r : u_sfixed) return boolean is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
      warn_of_metavalue("""="": null argument or metavalue detected, returning FALSE");
      return false;
    end if;
    return aligned(l, high, low) = aligned(r, high, low);
  end;

  function "=" (l : u_sfixed; r : real) return boolean is
  begin
    return l = to_sfixed(r, l'high, l'low);
  end;

  function "=" (l : real; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) = r;
  end;

  function "=" (l : u_sfixed; r : integer) return boolean is
  begin
    return l = to_sfixed(r, l'high, l'low);
  end;

  function "=" (l : integer; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) = r;
  end;

  function "/=" (l, r : u_sfixed) return boolean is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 or is_x(l) or is_x(r) then
      warn_of_metavalue("""/="": null argument or metavalue detected, returning TRUE");
      return true;
    end if;
    return aligned(l, high, low) /= aligned(r, high, low);
  end;

  function "/=" (l : u_sfixed; r : real) return boolean is
  begin
    return l /= to_sfixed(r, l'high, l'low);
  end;

  function "/=" (l : real; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) /= r;
  end;

  function "/=" (l : u_sfixed; r : integer) return boolean is
  begin
    return l /= to_sfixed(r, l'high, l'low);
  end;

  function "/=" (l : integer; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) /= r;
  end;

  function "?>" (l, r : u_sfixed) return std_ulogic is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?>"": null argument detected, returning X");
      return 'X';
    end if;
    return aligned(l, high, low) ?> aligned(r, high, low);
  end;

  function "?>" (l : u_sfixed; r : real) return std_ulogic is
  begin
    return l ?> to_sfixed(r, l'high, l'low);
  end;

  function "?>" (l : real; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?> r;
  end;

  function "?>" (l : u_sfixed; r : integer) return std_ulogic is
  begin
    return l ?> to_sfixed(r, l'high, l'low);
  end;

  function "?>" (l : integer; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?> r;
  end;

  function "?<" (l, r : u_sfixed) return std_ulogic is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?<"": null argument detected, returning X");
      return 'X';
    end if;
    return aligned(l, high, low) ?< aligned(r, high, low);
  end;

  function "?<" (l : u_sfixed; r : real) return std_ulogic is
  begin
    return l ?< to_sfixed(r, l'high, l'low);
  end;

  function "?<" (l : real; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?< r;
  end;

  function "?<" (l : u_sfixed; r : integer) return std_ulogic is
  begin
    return l ?< to_sfixed(r, l'high, l'low);
  end;

  function "?<" (l : integer; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?< r;
  end;

  function "?<=" (l, r : u_sfixed) return std_ulogic is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?<="": null argument detected, returning X");
      return 'X';
    end if;
    return aligned(l, high, low) ?<= aligned(r, high, low);
  end;

  function "?<=" (l : u_sfixed; r : real) return std_ulogic is
  begin
    return l ?<= to_sfixed(r, l'high, l'low);
  end;

  function "?<=" (l : real; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?<= r;
  end;

  function "?<=" (l : u_sfixed; r : integer) return std_ulogic is
  begin
    return l ?<= to_sfixed(r, l'high, l'low);
  end;

  function "?<=" (l : integer; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?<= r;
  end;

  function "?>=" (l, r : u_sfixed) return std_ulogic is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?>="": null argument detected, returning X");
      return 'X';
    end if;
    return aligned(l, high, low) ?>= aligned(r, high, low);
  end;

  function "?>=" (l : u_sfixed; r : real) return std_ulogic is
  begin
    return l ?>= to_sfixed(r, l'high, l'low);
  end;

  function "?>=" (l : real; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?>= r;
  end;

  function "?>=" (l : u_sfixed; r : integer) return std_ulogic is
  begin
    return l ?>= to_sfixed(r, l'high, l'low);
  end;

  function "?>=" (l : integer; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?>= r;
  end;

  function "?=" (l, r : u_sfixed) return std_ulogic is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?="": null argument detected, returning X");
      return 'X';
    end if;
    return aligned(l, high, low) ?= aligned(r, high, low);
  end;

  function "?=" (l : u_sfixed; r : real) return std_ulogic is
  begin
    return l ?= to_sfixed(r, l'high, l'low);
  end;

  function "?=" (l : real; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?= r;
  end;

  function "?=" (l : u_sfixed; r : integer) return std_ulogic is
  begin
    return l ?= to_sfixed(r, l'high, l'low);
  end;

  function "?=" (l : integer; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?= r;
  end;

  function "?/=" (l, r : u_sfixed) return std_ulogic is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?/="": null argument detected, returning X");
      return 'X';
    end if;
    return aligned(l, high, low) ?/= aligned(r, high, low);
  end;

  function "?/=" (l : u_sfixed; r : real) return std_ulogic is
  begin
    return l ?/= to_sfixed(r, l'high, l'low);
  end;

  function "?/=" (l : real; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?/= r;
  end;

  function "?/=" (l : u_sfixed; r : integer) return std_ulogic is
  begin
    return l ?/= to_sfixed(r, l'high, l'low);
  end;

  function "?/=" (l : integer; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?/= r;
  end;

  function minimum (l, r : u_sfixed) return u_sfixed is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return no_sfixed;
    end if;
    return placed(minimum(aligned(l, high, low), aligned(r, high, low)), low);
  end;

  function minimum (l : u_sfixed; r : real) return u_sfixed is
  begin
    return minimum(l, to_sfixed(r, l'high, l'low));
  end;

  function minimum (l : real; r : u_sfixed) return u_sfixed is
  begin
    return minimum(to_sfixed(l, r'high, r'low), r);
  end;

  function minimum (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return minimum(l, to_sfixed(r, l'high, l'low));
  end;

  function minimum (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return minimum(to_sfixed(l, r'high, r'low), r);
  end;

  function maximum (l, r : u_sfixed) return u_sfixed is
    constant high : integer := maximum(l'high, r'high);
    constant low : integer := minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return no_sfixed;
    end if;
    return placed(maximum(aligned(l, high, low), aligned(r, high, low)), low);
  end;

  function maximum (l : u_sfixed; r : real) return u_sfixed is
  begin
    return maximum(l, to_sfixed(r, l'high, l'low));
  end;

  function maximum (l : real; r : u_sfixed) return u_sfixed is
  begin
    return maximum(to_sfixed(l, r'high, r'low), r);
  end;

  function maximum (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return maximum(l, to_sfixed(r, l'high, l'low));
  end;

  function maximum (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return maximum(to_sfixed(l, r'high, r'low), r);
  end;

  function "sll" (arg : u_sfixed; count : integer) return u_sfixed is
  begin
    return placed(number(arg) sll count, arg'low);
  end;

  function "srl" (arg : u_sfixed; count : integer) return u_sfixed is
  begin
    return placed(number(arg) srl count, arg'low);
  end;

  function "rol" (arg : u_sfixed; count : integer) return u_sfixed is
  begin
    return placed(number(arg) rol count, arg'low);
  end;

  function "ror" (arg : u_sfixed; count : integer) return u_sfixed is
  begin
    return placed(number(arg) ror count, arg'low);
  end;

  function "sla" (arg : u_sfixed; count : integer) return u_sfixed is
  begin
    return placed(number(arg) sla count, arg'low);
  end;

  function "sra" (arg : u_sfixed; count : integer) return u_sfixed is
  begin
    return placed(number(arg) sra count, arg'low);
  end;

  function shift_left (arg : u_sfixed; count : natural) return u_sfixed is
  begin
    return arg sla count;
  end;

  function shift_right (arg : u_sfixed; count : natural) return u_sfixed is
  begin
    return arg sra count;
  end;

  function "not" (l : u_sfixed) return u_sfixed is
  begin
    return placed(u_signed(not to_sulv(l)), l'low);
  end;

  function "and" (l, r : u_sfixed) return u_sfixed is
  begin
    if same_range("and", l'high, l'low, r'high, r'low) then
      return placed(u_signed(to_sulv(l) and to_sulv(r)), l'low);
    end if;
    return placed(u_signed(unknown(l'length)), l'low);
  end;

  function "and" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin
    return placed(u_signed(l and to_sulv(r)), r'low);
  end;

  function "and" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin
    return placed(u_signed(to_sulv(l) and r), l'low);
  end;

  function "and" (l : u_sfixed) return std_ulogic is
  begin
    return and to_sulv(l);
  end;

  function "or" (l, r : u_sfixed) return u_sfixed is
  begin
    if same_range("or", l'high, l'low, r'high, r'low) then
      return placed(u_signed(to_sulv(l) or to_sulv(r)), l'low);
    end if;
    return placed(u_signed(unknown(l'length)), l'low);
  end;

  function "or" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin
    return placed(u_signed(l or to_sulv(r)), r'low);
  end;

  function "or" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin
    return placed(u_signed(to_sulv(l) or r), l'low);
  end;

  function "or" (l : u_sfixed) return std_ulogic is
  begin
    return or to_sulv(l);
  end;

  function "nand" (l, r : u_sfixed) return u_sfixed is
  begin
    if same_range("nand", l'high, l'low, r'high, r'low) then
      return placed(u_signed(to_sulv(l) nand to_sulv(r)), l'low);
    end if;
    return placed(u_signed(unknown(l'length)), l'low);
  end;

  function "nand" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin
    return placed(u_signed(l nand to_sulv(r)), r'low);
  end;

  function "nand" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin
    return placed(u_signed(to_sulv(l) nand r), l'low);
  end;

  function "nand" (l : u_sfixed) return std_ulogic is
  begin
    return nand to_sulv(l);
  end;

  function "nor" (l, r : u_sfixed) return u_sfixed is
  begin
    if same_range("nor", l'high, l'low, r'high, r'low) then
      return placed(u_signed(to_sulv(l) nor to_sulv(r)), l'low);
    end if;
    return placed(u_signed(unknown(l'length)), l'low);
  end;

  function "nor" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin
    return placed(u_signed(l nor to_sulv(r)), r'low);
  end;

  function "nor" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin
    return placed(u_signed(to_sulv(l) nor r), l'low);
  end;

  function "nor" (l : u_sfixed) return std_ulogic is
  begin
    return nor to_sulv(l);
  end;

  function "xor" (l, r : u_sfixed) return u_sfixed is
  begin
    if same_range("xor", l'high, l'low, r'high, r'low) then
      return placed(u_signed(to_sulv(l) xor to_sulv(r)), l'low);
    end if;
    return placed(u_signed(unknown(l'length)), l'low);
  end;

  function "xor" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin
    return placed(u_signed(l xor to_sulv(r)), r'low);
  end;

  function "xor" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin
    return placed(u_signed(to_sulv(l) xor r), l'low);
  end;

  function "xor" (l : u_sfixed) return std_ulogic is
  begin
    return xor to_sulv(l);
  end;

  function "xnor" (l, r : u_sfixed) return u_sfixed is
  begin
    if same_range("xnor", l'high, l'low, r'high, r'low) then
      return placed(u_signed(to_sulv(l) xnor to_sulv(r)), l'low);
    end if;
    return placed(u_signed(unknown(l'length)), l'low);
  end;

  function "xnor" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin
    return placed(u_signed(l xnor to_sulv(r)), r'low);
  end;

  function "xnor" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin
    return placed(u_signed(to_sulv(l) xnor r), l'low);
  end;

  function "xnor" (l : u_sfixed) return std_ulogic is
  begin
    return xnor to_sulv(l);
  end;

  function find_leftmost (arg : u_sfixed; y : std_ulogic) return integer is
  begin
    for i in arg'range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return arg'low - 1;
  end;

  function find_rightmost (arg : u_sfixed; y : std_ulogic) return integer is
  begin
    for i in arg'reverse_range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return arg'high + 1;
  end;

  function std_match (l, r : u_sfixed) return boolean is
  begin
    return same_range("std_match", l'high, l'low, r'high, r'low) and std_match(to_sulv(l), to_sulv(r));
  end;

  function is_x (arg : u_sfixed) return boolean is
  begin
    return is_x(to_sulv(arg));
  end;

  function to_x01 (arg : u_sfixed) return u_sfixed is
  begin
    return placed(u_signed(to_x01(to_sulv(arg))), arg'low);
  end;

  function to_x01z (arg : u_sfixed) return u_sfixed is
  begin
    return placed(u_signed(to_x01z(to_sulv(arg))), arg'low);
  end;

  function to_ux01 (arg : u_sfixed) return u_sfixed is
  begin
    return placed(u_signed(to_ux01(to_sulv(arg))), arg'low);
  end;

  function to_01 (s : u_sfixed; xmap : std_ulogic := '0') return u_sfixed is
  begin
    return placed(to_01(number(s), xmap), s'low);
  end;

  function resize (
    arg : u_sfixed;
    left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_sfixed is
    constant size : integer := left_index - right_index + 1;
    -- A range that covers both, with a spare bit on the left.
    constant high : integer := maximum(arg'high, left_index) + 1;
    constant low : integer := minimum(arg'low, right_index);
    variable wide : u_signed(high - low downto 0);
    variable kept, rounded : u_signed(size - 1 downto 0);
    variable overflows : boolean;
  begin
    if arg'length = 0 or size < 1 then
      return no_sfixed;
    end if;
    wide := aligned(arg, high, low);
    kept := wide(left_index - low downto right_index - low);
    -- As in the standard's package, any sign but '0' saturates as a minus, even 'L'.
    if overflow_style = fixed_saturate and left_index < arg'high then
      if left_index < arg'low then
        overflows := (or number(arg)) = '1';
      elsif arg(arg'high) = '0' then
        overflows := (or wide(arg'high - 1 - low downto left_index - low)) = '1';
      else
        overflows := (and wide(arg'high - 1 - low downto left_index - low)) = '0';
      end if;
      if overflows then
        return limit(arg(arg'high) /= '0', left_index, right_index);
      end if;
    end if;
    if round_style = fixed_round and low < right_index and right_index <= arg'high + 1 and
      rounds_up(kept(0), std_ulogic_vector(wide(right_index - low - 1 downto 0)))
    then
      rounded := kept + '1';
      if overflow_style = fixed_saturate and rounded(size - 1) /= kept(size - 1) and (or rounded) /= '0' then
        return limit(kept(size - 1) /= '0', left_index, right_index);
      end if;
      return placed(rounded, right_index);
    end if;
    return placed(kept, right_index);
  end;

  function resize (
    arg : u_sfixed;
    size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_sfixed is
  begin
    return resize(arg, size_res'high, size_res'low, overflow_style, round_style);
  end;

  function to_sfixed (
    arg : integer;
    left_index : integer;
    right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_sfixed is
    constant exact : u_sfixed(integer_bits - 1 downto 0) := placed(to_signed(arg, integer_bits), 0);
  begin
    if left_index < right_index then
      return no_sfixed;
    elsif arg /= 0 and left_index < integer_bits - 1 and
      (left_index < 0 or resize(number(exact), left_index + 1) /= arg)
    then
      warn("to_sfixed: vector truncated");
      if overflow_style = fixed_saturate then
        return limit(arg < 0, left_index, right_index);
      end if;
    end if;
    return resize(exact, left_index, right_index, overflow_style, round_style);
  end;

  function to_sfixed (
    arg : integer;
    size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style);
  end;

  function to_sfixed (
    arg : real;
    left_index, right_index : integer;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits
  ) return u_sfixed is
    constant span : real := 2.0 ** (left_index + 1);
    variable rest : real := abs arg;
    variable exact : u_sfixed(left_index downto right_index - guard_bits);
  begin
    if left_index < right_index then
      return no_sfixed;
    elsif arg >= span / 2.0 or arg < -span / 2.0 then
      warn("to_sfixed: vector truncated");
      if overflow_style = fixed_saturate then
        return limit(arg < 0.0, left_index, right_index);
      end if;
      rest := rest mod span;
    end if;
    exact := u_sfixed(real_bits(rest, exact'high, exact'low));
    if arg < 0.0 then
      exact := placed(-number(exact), exact'low);
    end if;
    return resize(exact, left_index, right_index, overflow_style, round_style);
  end;

  function to_sfixed (
    arg : real;
    size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style;
    guard_bits : natural := fixed_guard_bits
  ) return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style, guard_bits);
  end;

  function to_sfixed (
    arg : u_signed;
    left_index : integer;
    right_index : integer := 0;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_sfixed is
  begin
    return resize(to_sfixed(arg), left_index, right_index, overflow_style, round_style);
  end;

  function to_sfixed (
    arg : u_signed;
    size_res : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style);
  end;

  function to_sfixed (arg : u_signed) return u_sfixed is
  begin
    return placed(arg, 0);
  end;

  function to_sfixed (arg : std_ulogic_vector; left_index, right_index : integer) return u_sfixed is
  begin
    if arg'length = 0 or left_index < right_index then
      return no_sfixed;
    elsif arg'length /= left_index - right_index + 1 then
      fail("to_sfixed: the vector has " & to_string(arg'length) & " bits, the range " &
        to_string(left_index - right_index + 1));
      return no_sfixed;
    end if;
    return placed(u_signed(arg), right_index);
  end;

  function to_sfixed (arg : std_ulogic_vector; size_res : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low);
  end;

  function to_sfixed (arg : u_ufixed) return u_sfixed is
  begin
    if arg'length = 0 then
      return no_sfixed;
    end if;
    return placed(u_signed('0' & number(arg)), arg'low);
  end;

  function to_sfix (arg : std_ulogic_vector; width, fraction : natural) return u_sfixed is
  begin
    return to_sfixed(arg, width - fraction - 1, -fraction);
  end;

  function to_signed (
    arg : u_sfixed;
    size : natural;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_signed is
  begin
    return number(resize(arg, size - 1, 0, overflow_style, round_style));
  end;

  function to_signed (
    arg : u_sfixed;
    size_res : u_signed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return u_signed is
  begin
    return to_signed(arg, size_res'length, overflow_style, round_style);
  end;

  function to_real (arg : u_sfixed) return real is
    variable bits : u_ufixed(arg'range);
    variable result : real := 0.0;
  begin
    if arg'length = 0 then
      return 0.0;
    elsif is_x(arg) then
      warn_of_metavalue("to_real: metavalue detected, returning 0.0");
      return 0.0;
    end if;
    bits := magnitude(arg);
    for i in bits'range loop
      if bits(i) then
        result := result + 2.0 ** i;
      end if;
    end loop;
    if is_negative(arg) then
      return -result;
    end if;
    return result;
  end;

  function to_integer (
    arg : u_sfixed;
    overflow_style : fixed_overflow_style_type := fixed_overflow_style;
    round_style : fixed_round_style_type := fixed_round_style
  ) return integer is
  begin
    if arg'length = 0 then
      return 0;
    elsif is_x(arg) then
      warn_of_metavalue("to_integer: metavalue detected, returning 0");
      return 0;
    elsif arg'high < -1 then
      return 0;
    end if;
    return to_integer(to_signed(arg, maximum(arg'high, 0) + 2, overflow_style, round_style));
  end;

  function to_slv (arg : u_sfixed) return std_logic_vector is
  begin
    return to_sulv(arg);
  end;

  function to_sulv (arg : u_sfixed) return std_ulogic_vector is
    constant none : std_ulogic_vector(0 downto 1) := (others => '0');
  begin
    if arg'length = 0 then
      return none;
    end if;
    return std_ulogic_vector(number(arg));
  end;

  function saturate (left_index, right_index : integer) return u_sfixed is
  begin
    return limit(false, left_index, right_index);
  end;

  function saturate (size_res : u_sfixed) return u_sfixed is
  begin
    return limit(false, size_res'high, size_res'low);
  end;

  function sfixed_bounds (l : bounds; operation : character; r : bounds) return bounds is
  begin
    case operation is
      when '+' | '-' => return (maximum(l.high, r.high) + 1, minimum(l.low, r.low));
      when '*' => return (l.high + r.high + 1, l.low + r.low);
      when '/' => return (l.high - r.low + 1, l.low - r.high);
      when '1' => return (1 - l.low, -l.high);
      when 'r' | 'R' => return (minimum(l.high, r.high), minimum(l.low, r.low));
      when 'm' | 'M' => return (r.high, minimum(l.low, r.low));
      when 'a' | 'A' | 'n' | 'N' => return (l.high + 1, l.low);
      when others => return l;
    end case;
  end;

  function sfixed_high (
    left_index, right_index : integer; operation : character := 'X'; left_index2, right_index2 : integer := 0
  ) return integer is
  begin
    return sfixed_bounds((left_index, right_index), operation, (left_index2, right_index2)).high;
  end;

  function sfixed_high (size_res : u_sfixed; operation : character := 'X'; size_res2 : u_sfixed) return integer is
  begin
    return sfixed_high(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end;

  function sfix_high (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer is
  begin
    return sfixed_high(width - fraction, -fraction, operation, width2 - fraction2, -fraction2);
  end;

  function sfixed_low (
    left_index, right_index : integer; operation : character := 'X'; left_index2, right_index2 : integer := 0
  ) return integer is
  begin
    return sfixed_bounds((left_index, right_index), operation, (left_index2, right_index2)).low;
  end;

  function sfixed_low (size_res : u_sfixed; operation : character := 'X'; size_res2 : u_sfixed) return integer is
  begin
    return sfixed_low(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end;

  function sfix_low (
    width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0
  ) return integer is
  begin
    return sfixed_low(width - fraction, -fraction, operation, width2 - fraction2, -fraction2);
  end;

  -- Digits are counted from the point, so the outer ones may hold bits that `value` has no room for.
  procedure read_digits (l : inout line; value : out u_sfixed; bits : positive; warns : boolean; good : out boolean) is
    constant high : integer := digit_floor(outward(value'high, maximum(value'high, 0), bits), bits) + bits - 1;
    constant low : integer := digit_floor(outward(value'low, minimum(value'low, 0), bits), bits);
    variable digits : std_ulogic_vector(high - low downto 0);
    variable wide : u_sfixed(high downto low);
    variable ok : boolean;
  begin
    value := (value'range => 'U');
    scan(l, digits, bits, (high + 1) / bits, ok);
    ok := ok and (bits = 1 or not is_x(digits));
    wide := placed(u_signed(digits), low);
    for i in high downto value'high + 1 loop
      ok := ok and wide(i) = wide(value'high);
    end loop;
    if ok then
      value := wide(value'high downto value'low);
      if warns and (or wide(value'low - 1 downto low)) = '1' then
        warn("read: vector truncated");
      end if;
    end if;
    good := ok;
  end;

  -- The number in whole digits, with at least one on each side of the point.
  function padded (value : u_sfixed; bits : positive) return u_sfixed is
    variable result : u_sfixed(digit_floor(maximum(value'high, 0),
      bits) + bits - 1 downto digit_floor(minimum(value'low, -1), bits));
  begin
    result := resize(value, result'high, result'low);
    if is_x(value(value'low)) then
      result(value'low - 1 downto result'low) := (others => value(value'low));
    end if;
    return result;
  end;

  -- Exactly the bits, which `read` takes back; a space stands in for a point outside them.
  function written (value : u_sfixed) return string is
  begin
    if value'high < -1 or value'low >= 0 then
      return to_string(to_sulv(value)) & ' ';
    end if;
    return with_point(to_string(to_sulv(value)), value'high + 1);
  end;

  procedure read (l : inout line; value : out u_sfixed; good : out boolean) is
  begin
    read_digits(l, value, 1, false, good);
  end;

  procedure read (l : inout line; value : out u_sfixed) is
    variable good : boolean;
  begin
    read_digits(l, value, 1, true, good);
    if not good then
      fail("read found no number of this size in binary digits");
    end if;
  end;

  procedure write (l : inout line; value : in u_sfixed; justified : in side := right; field : in width := 0) is
  begin
    write(l, written(value), justified, field);
  end;

  function to_string (value : u_sfixed) return string is
  begin
    if value'length = 0 then
      return "";
    end if;
    return with_point(to_string(to_sulv(padded(value, 1))), maximum(value'high, 0) + 1);
  end;

  function from_string (bstring : string; left_index, right_index : integer) return u_sfixed is
    variable l : line := new string'(bstring);
    variable result : u_sfixed(left_index downto right_index);
    variable good : boolean;
  begin
    read(l, result, good);
    if not good then
      fail("from_string: """ & bstring & """ is no number of this size");
    end if;
    deallocate(l);
    return result;
  end;

  function from_string (bstring : string; size_res : u_sfixed) return u_sfixed is
  begin
    return from_string(bstring, size_res'high, size_res'low);
  end;

  function from_string (bstring : string) return u_sfixed is
  begin
    return from_string(bstring, whole_digits(bstring) - 1, -fraction_digits(bstring));
  end;

  procedure oread (l : inout line; value : out u_sfixed; good : out boolean) is
  begin
    read_digits(l, value, 3, false, good);
  end;

  procedure oread (l : inout line; value : out u_sfixed) is
    variable good : boolean;
  begin
    read_digits(l, value, 3, true, good);
    if not good then
      fail("oread found no number of this size in octal digits");
    end if;
  end;

  procedure owrite (l : inout line; value : in u_sfixed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  function to_ostring (value : u_sfixed) return string is
  begin
    if value'length = 0 then
      return "";
    end if;
    return with_point(to_ostring(to_sulv(padded(value, 3))), maximum(value'high, 0) / 3 + 1);
  end;

  function from_ostring (ostring : string; left_index, right_index : integer) return u_sfixed is
    variable l : line := new string'(ostring);
    variable result : u_sfixed(left_index downto right_index);
    variable good : boolean;
  begin
    oread(l, result, good);
    if not good then
      fail("from_ostring: """ & ostring & """ is no number of this size");
    end if;
    deallocate(l);
    return result;
  end;

  function from_ostring (ostring : string; size_res : u_sfixed) return u_sfixed is
  begin
    return from_ostring(ostring, size_res'high, size_res'low);
  end;

  function from_ostring (ostring : string) return u_sfixed is
  begin
    return from_ostring(ostring, whole_digits(ostring) * 3 - 1, -fraction_digits(ostring) * 3);
  end;

  procedure hread (l : inout line; value : out u_sfixed; good : out boolean) is
  begin
    read_digits(l, value, 4, false, good);
  end;

  procedure hread (l : inout line; value : out u_sfixed) is
    variable good : boolean;
  begin
    read_digits(l, value, 4, true, good);
    if not good then
      fail("hread found no number of this size in hexadecimal digits");
    end if;
  end;

  procedure hwrite (l : inout line; value : in u_sfixed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;

  function to_hstring (value : u_sfixed) return string is
  begin
    if value'length = 0 then
      return "";
    end if;
    return with_point(to_hstring(to_sulv(padded(value, 4))), maximum(value'high, 0) / 4 + 1);
  end;

  function from_hstring (hstring : string; left_index, right_index : integer) return u_sfixed is
    variable l : line := new string'(hstring);
    variable result : u_sfixed(left_index downto right_index);
    variable good : boolean;
  begin
    hread(l, result, good);
    if not good then
      fail("from_hstring: """ & hstring & """ is no number of this size");
    end if;
    deallocate(l);
    return result;
  end;

  function from_hstring (hstring : string; size_res : u_sfixed) return u_sfixed is
  begin
    return from_hstring(hstring, size_res'high, size_res'low);
  end;

  function from_hstring (hstring : string) return u_sfixed is
  begin
    return from_hstring(hstring, whole_digits(hstring) * 4 - 1, -fraction_digits(hstring) * 4);
  end;
end package body fixed_generic_pkg;
`end if
