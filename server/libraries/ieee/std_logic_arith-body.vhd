library ieee;
use ieee.numeric_std.all;

package body std_logic_arith is
  -- Operands are brought to one length, as all '0' and '1' or all 'X', and numeric_std does the arithmetic.
  subtype word is ieee.numeric_std.unsigned;
  subtype signed_word is ieee.numeric_std.signed;

`if VHDL_VERSION >= "2019" then
  constant integer_bits : positive := 64;
`else
  constant integer_bits : positive := 32;
`end if

  function max (l, r : integer) return integer is
  begin
    if l > r then
      return l;
    end if;
    return r;
  end;

  function unknown (size : integer) return word is
    constant result : word(size - 1 downto 0) := (others => 'X');
  begin
    return result;
  end;

  -- What stands for an operand with a metavalue.
  function rejected (size : integer) return word is
  begin
    metavalue : assert false
      report "There is an 'U'|'X'|'W'|'Z'|'-' in an arithmetic operand, the result will be 'X'(es)." severity warning;
    return unknown(size);
  end;

  function sized (arg : unsigned; size : integer) return word is
  begin
    if is_x(std_logic_vector(arg)) then
      return rejected(size);
    end if;
    return resize(to_01(word(arg)), size);
  end;

  function sized (arg : signed; size : integer) return word is
  begin
    if is_x(std_logic_vector(arg)) then
      return rejected(size);
    elsif size <= arg'length then
      return resize(to_01(word(arg)), size);
    end if;
    return word(resize(to_01(signed_word(arg)), size));
  end;

  function sized (arg, size : integer) return word is
  begin
    if size < integer_bits then
      return resize(word(to_signed(arg, integer_bits)), size);
    end if;
    return word(to_signed(arg, size));
  end;

  function sized (arg : std_ulogic; size : integer) return word is
    constant one_bit : unsigned(0 downto 0) := (0 => arg);
  begin
    return sized(one_bit, size);
  end;

  function "+" (l, r : unsigned) return unsigned is
    constant size : natural := max(l'length, r'length);
  begin
    return unsigned(sized(l, size) + sized(r, size));
  end;

  function "+" (l, r : unsigned) return std_logic_vector is
    constant size : natural := max(l'length, r'length);
  begin
    return std_logic_vector(sized(l, size) + sized(r, size));
  end;

  function "+" (l, r : signed) return signed is
    constant size : natural := max(l'length, r'length);
  begin
    return signed(sized(l, size) + sized(r, size));
  end;

  function "+" (l, r : signed) return std_logic_vector is
    constant size : natural := max(l'length, r'length);
  begin
    return std_logic_vector(sized(l, size) + sized(r, size));
  end;

  function "+" (l : unsigned; r : signed) return signed is
    constant size : natural := max(l'length + 1, r'length);
  begin
    return signed(sized(l, size) + sized(r, size));
  end;

  function "+" (l : unsigned; r : signed) return std_logic_vector is
    constant size : natural := max(l'length + 1, r'length);
  begin
    return std_logic_vector(sized(l, size) + sized(r, size));
  end;

  function "+" (l : signed; r : unsigned) return signed is
    constant size : natural := max(l'length, r'length + 1);
  begin
    return signed(sized(l, size) + sized(r, size));
  end;

  function "+" (l : signed; r : unsigned) return std_logic_vector is
    constant size : natural := max(l'length, r'length + 1);
  begin
    return std_logic_vector(sized(l, size) + sized(r, size));
  end;

  function "+" (l : unsigned; r : integer) return unsigned is
  begin
    return unsigned(sized(l, l'length) + sized(r, l'length));
  end;

  function "+" (l : unsigned; r : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, l'length) + sized(r, l'length));
  end;

  function "+" (l : integer; r : unsigned) return unsigned is
  begin
    return unsigned(sized(l, r'length) + sized(r, r'length));
  end;

  function "+" (l : integer; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, r'length) + sized(r, r'length));
  end;

  function "+" (l : signed; r : integer) return signed is
  begin
    return signed(sized(l, l'length) + sized(r, l'length));
  end;

  function "+" (l : signed; r : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, l'length) + sized(r, l'length));
  end;

  function "+" (l : integer; r : signed) return signed is
  begin
    return signed(sized(l, r'length) + sized(r, r'length));
  end;

  function "+" (l : integer; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, r'length) + sized(r, r'length));
  end;

  function "+" (l : unsigned; r : std_ulogic) return unsigned is
  begin
    return unsigned(sized(l, l'length) + sized(r, l'length));
  end;

  function "+" (l : unsigned; r : std_ulogic) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, l'length) + sized(r, l'length));
  end;

  function "+" (l : std_ulogic; r : unsigned) return unsigned is
  begin
    return unsigned(sized(l, r'length) + sized(r, r'length));
  end;

  function "+" (l : std_ulogic; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, r'length) + sized(r, r'length));
  end;

  function "+" (l : signed; r : std_ulogic) return signed is
  begin
    return signed(sized(l, l'length) + sized(r, l'length));
  end;

  function "+" (l : signed; r : std_ulogic) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, l'length) + sized(r, l'length));
  end;

  function "+" (l : std_ulogic; r : signed) return signed is
  begin
    return signed(sized(l, r'length) + sized(r, r'length));
  end;

  function "+" (l : std_ulogic; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, r'length) + sized(r, r'length));
  end;

  function "-" (l, r : unsigned) return unsigned is
    constant size : natural := max(l'length, r'length);
  begin
    return unsigned(sized(l, size) - sized(r, size));
  end;

  function "-" (l, r : unsigned) return std_logic_vector is
    constant size : natural := max(l'length, r'length);
  begin
    return std_logic_vector(sized(l, size) - sized(r, size));
  end;

  function "-" (l, r : signed) return signed is
    constant size : natural := max(l'length, r'length);
  begin
    return signed(sized(l, size) - sized(r, size));
  end;

  function "-" (l, r : signed) return std_logic_vector is
    constant size : natural := max(l'length, r'length);
  begin
    return std_logic_vector(sized(l, size) - sized(r, size));
  end;

  function "-" (l : unsigned; r : signed) return signed is
    constant size : natural := max(l'length + 1, r'length);
  begin
    return signed(sized(l, size) - sized(r, size));
  end;

  function "-" (l : unsigned; r : signed) return std_logic_vector is
    constant size : natural := max(l'length + 1, r'length);
  begin
    return std_logic_vector(sized(l, size) - sized(r, size));
  end;

  function "-" (l : signed; r : unsigned) return signed is
    constant size : natural := max(l'length, r'length + 1);
  begin
    return signed(sized(l, size) - sized(r, size));
  end;

  function "-" (l : signed; r : unsigned) return std_logic_vector is
    constant size : natural := max(l'length, r'length + 1);
  begin
    return std_logic_vector(sized(l, size) - sized(r, size));
  end;

  function "-" (l : unsigned; r : integer) return unsigned is
  begin
    return unsigned(sized(l, l'length) - sized(r, l'length));
  end;

  function "-" (l : unsigned; r : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, l'length) - sized(r, l'length));
  end;

  function "-" (l : integer; r : unsigned) return unsigned is
  begin
    return unsigned(sized(l, r'length) - sized(r, r'length));
  end;

  function "-" (l : integer; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, r'length) - sized(r, r'length));
  end;

  function "-" (l : signed; r : integer) return signed is
  begin
    return signed(sized(l, l'length) - sized(r, l'length));
  end;

  function "-" (l : signed; r : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, l'length) - sized(r, l'length));
  end;

  function "-" (l : integer; r : signed) return signed is
  begin
    return signed(sized(l, r'length) - sized(r, r'length));
  end;

  function "-" (l : integer; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, r'length) - sized(r, r'length));
  end;

  function "-" (l : unsigned; r : std_ulogic) return unsigned is
  begin
    return unsigned(sized(l, l'length) - sized(r, l'length));
  end;

  function "-" (l : unsigned; r : std_ulogic) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, l'length) - sized(r, l'length));
  end;

  function "-" (l : std_ulogic; r : unsigned) return unsigned is
  begin
    return unsigned(sized(l, r'length) - sized(r, r'length));
  end;

  function "-" (l : std_ulogic; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, r'length) - sized(r, r'length));
  end;

  function "-" (l : signed; r : std_ulogic) return signed is
  begin
    return signed(sized(l, l'length) - sized(r, l'length));
  end;

  function "-" (l : signed; r : std_ulogic) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, l'length) - sized(r, l'length));
  end;

  function "-" (l : std_ulogic; r : signed) return signed is
  begin
    return signed(sized(l, r'length) - sized(r, r'length));
  end;

  function "-" (l : std_ulogic; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, r'length) - sized(r, r'length));
  end;

  function "*" (l, r : unsigned) return unsigned is
  begin
    return unsigned(sized(l, l'length) * sized(r, r'length));
  end;

  function "*" (l, r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(sized(l, l'length) * sized(r, r'length));
  end;

  function "*" (l, r : signed) return signed is
  begin
    return signed(signed_word(sized(l, l'length)) * signed_word(sized(r, r'length)));
  end;

  function "*" (l, r : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed_word(sized(l, l'length)) * signed_word(sized(r, r'length)));
  end;

  function "*" (l : unsigned; r : signed) return signed is
  begin
    return signed(signed_word(sized(l, l'length + 1)) * signed_word(sized(r, r'length)));
  end;

  function "*" (l : unsigned; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed_word(sized(l, l'length + 1)) * signed_word(sized(r, r'length)));
  end;

  function "*" (l : signed; r : unsigned) return signed is
  begin
    return signed(signed_word(sized(l, l'length)) * signed_word(sized(r, r'length + 1)));
  end;

  function "*" (l : signed; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(signed_word(sized(l, l'length)) * signed_word(sized(r, r'length + 1)));
  end;

  function "+" (l : unsigned) return unsigned is
  begin
    return l;
  end;

  function "+" (l : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(l);
  end;

  function "+" (l : signed) return signed is
  begin
    return l;
  end;

  function "+" (l : signed) return std_logic_vector is
  begin
    return std_logic_vector(l);
  end;

  function "-" (l : signed) return signed is
  begin
    return signed(-signed_word(sized(l, l'length)));
  end;

  function "abs" (l : signed) return signed is
  begin
    if to_x01(l(l'left)) = '0' then
      return l;
    end if;
    return -l;
  end;

  function "-" (l : signed) return std_logic_vector is
  begin
    return std_logic_vector(-signed_word(sized(l, l'length)));
  end;

  function "abs" (l : signed) return std_logic_vector is
  begin
    if to_x01(l(l'left)) = '0' then
      return std_logic_vector(l);
    end if;
    return -l;
  end;

  -- An unknown number is only ever at least the least number, and at most the greatest.
  function below (l, r : word; or_equal : boolean) return boolean is
  begin
    if l(0) = 'X' then
      return or_equal and r(0) /= 'X' and (not r) = 0;
    elsif r(0) = 'X' then
      return or_equal and l = 0;
    elsif or_equal then
      return l <= r;
    end if;
    return l < r;
  end;

  function signed_below (l, r : word; or_equal : boolean) return boolean is
  begin
    if l(l'left) /= r(r'left) then
      return l(l'left) = '1';
    elsif l'length = 1 then
      return or_equal;
    end if;
    return below(l, r, or_equal);
  end;

  function ">" (l, r : unsigned) return boolean is
    constant size : natural := max(l'length, r'length);
  begin
    return below(sized(r, size), sized(l, size), false);
  end;

  function ">" (l, r : signed) return boolean is
    constant size : natural := max(l'length, r'length);
  begin
    return signed_below(sized(r, size), sized(l, size), false);
  end;

  function ">" (l : unsigned; r : signed) return boolean is
    constant size : natural := max(l'length + 1, r'length);
  begin
    return signed_below(sized(r, size), sized(l, size), false);
  end;

  function ">" (l : signed; r : unsigned) return boolean is
    constant size : natural := max(l'length, r'length + 1);
  begin
    return signed_below(sized(r, size), sized(l, size), false);
  end;

  function ">" (l : unsigned; r : integer) return boolean is
    constant size : natural := l'length + 1;
  begin
    return signed_below(sized(r, size), sized(l, size), false);
  end;

  function ">" (l : integer; r : unsigned) return boolean is
    constant size : natural := r'length + 1;
  begin
    return signed_below(sized(r, size), sized(l, size), false);
  end;

  function ">" (l : signed; r : integer) return boolean is
  begin
    return signed_below(sized(r, l'length), sized(l, l'length), false);
  end;

  function ">" (l : integer; r : signed) return boolean is
  begin
    return signed_below(sized(r, r'length), sized(l, r'length), false);
  end;

  function "<" (l, r : unsigned) return boolean is
    constant size : natural := max(l'length, r'length);
  begin
    return below(sized(l, size), sized(r, size), false);
  end;

  function "<" (l, r : signed) return boolean is
    constant size : natural := max(l'length, r'length);
  begin
    return signed_below(sized(l, size), sized(r, size), false);
  end;

  function "<" (l : unsigned; r : signed) return boolean is
    constant size : natural := max(l'length + 1, r'length);
  begin
    return signed_below(sized(l, size), sized(r, size), false);
  end;

  function "<" (l : signed; r : unsigned) return boolean is
    constant size : natural := max(l'length, r'length + 1);
  begin
    return signed_below(sized(l, size), sized(r, size), false);
  end;

  function "<" (l : unsigned; r : integer) return boolean is
    constant size : natural := l'length + 1;
  begin
    return signed_below(sized(l, size), sized(r, size), false);
  end;

  function "<" (l : integer; r : unsigned) return boolean is
    constant size : natural := r'length + 1;
  begin
    return signed_below(sized(l, size), sized(r, size), false);
  end;

  function "<" (l : signed; r : integer) return boolean is
  begin
    return signed_below(sized(l, l'length), sized(r, l'length), false);
  end;

  function "<" (l : integer; r : signed) return boolean is
  begin
    return signed_below(sized(l, r'length), sized(r, r'length), false);
  end;

  function "<=" (l, r : unsigned) return boolean is
    constant size : natural := max(l'length, r'length);
  begin
    return below(sized(l, size), sized(r, size), true);
  end;

  function "<=" (l, r : signed) return boolean is
    constant size : natural := max(l'length, r'length);
  begin
    return signed_below(sized(l, size), sized(r, size), true);
  end;

  function "<=" (l : unsigned; r : signed) return boolean is
    constant size : natural := max(l'length + 1, r'length);
  begin
    return signed_below(sized(l, size), sized(r, size), true);
  end;

  function "<=" (l : signed; r : unsigned) return boolean is
    constant size : natural := max(l'length, r'length + 1);
  begin
    return signed_below(sized(l, size), sized(r, size), true);
  end;

  function "<=" (l : unsigned; r : integer) return boolean is
    constant size : natural := l'length + 1;
  begin
    return signed_below(sized(l, size), sized(r, size), true);
  end;

  function "<=" (l : integer; r : unsigned) return boolean is
    constant size : natural := r'length + 1;
  begin
    return signed_below(sized(l, size), sized(r, size), true);
  end;

  function "<=" (l : signed; r : integer) return boolean is
  begin
    return signed_below(sized(l, l'length), sized(r, l'length), true);
  end;

  function "<=" (l : integer; r : signed) return boolean is
  begin
    return signed_below(sized(l, r'length), sized(r, r'length), true);
  end;

  function ">=" (l, r : unsigned) return boolean is
    constant size : natural := max(l'length, r'length);
  begin
    return below(sized(r, size), sized(l, size), true);
  end;

  function ">=" (l, r : signed) return boolean is
    constant size : natural := max(l'length, r'length);
  begin
    return signed_below(sized(r, size), sized(l, size), true);
  end;

  function ">=" (l : unsigned; r : signed) return boolean is
    constant size : natural := max(l'length + 1, r'length);
  begin
    return signed_below(sized(r, size), sized(l, size), true);
  end;

  function ">=" (l : signed; r : unsigned) return boolean is
    constant size : natural := max(l'length, r'length + 1);
  begin
    return signed_below(sized(r, size), sized(l, size), true);
  end;

  function ">=" (l : unsigned; r : integer) return boolean is
    constant size : natural := l'length + 1;
  begin
    return signed_below(sized(r, size), sized(l, size), true);
  end;

  function ">=" (l : integer; r : unsigned) return boolean is
    constant size : natural := r'length + 1;
  begin
    return signed_below(sized(r, size), sized(l, size), true);
  end;

  function ">=" (l : signed; r : integer) return boolean is
  begin
    return signed_below(sized(r, l'length), sized(l, l'length), true);
  end;

  function ">=" (l : integer; r : signed) return boolean is
  begin
    return signed_below(sized(r, r'length), sized(l, r'length), true);
  end;

  function "=" (l, r : unsigned) return boolean is
    constant size : natural := max(l'length, r'length);
  begin
    return std_logic_vector(sized(l, size)) = std_logic_vector(sized(r, size));
  end;

  function "=" (l, r : signed) return boolean is
    constant size : natural := max(l'length, r'length);
  begin
    return std_logic_vector(sized(l, size)) = std_logic_vector(sized(r, size));
  end;

  function "=" (l : unsigned; r : signed) return boolean is
    constant size : natural := max(l'length + 1, r'length);
  begin
    return std_logic_vector(sized(l, size)) = std_logic_vector(sized(r, size));
  end;

  function "=" (l : signed; r : unsigned) return boolean is
    constant size : natural := max(l'length, r'length + 1);
  begin
    return std_logic_vector(sized(l, size)) = std_logic_vector(sized(r, size));
  end;

  function "=" (l : unsigned; r : integer) return boolean is
    constant size : natural := l'length + 1;
  begin
    return std_logic_vector(sized(l, size)) = std_logic_vector(sized(r, size));
  end;

  function "=" (l : integer; r : unsigned) return boolean is
    constant size : natural := r'length + 1;
  begin
    return std_logic_vector(sized(l, size)) = std_logic_vector(sized(r, size));
  end;

  function "=" (l : signed; r : integer) return boolean is
  begin
    return std_logic_vector(sized(l, l'length)) = std_logic_vector(sized(r, l'length));
  end;

  function "=" (l : integer; r : signed) return boolean is
  begin
    return std_logic_vector(sized(l, r'length)) = std_logic_vector(sized(r, r'length));
  end;

  function "/=" (l, r : unsigned) return boolean is
    constant size : natural := max(l'length, r'length);
  begin
    return std_logic_vector(sized(l, size)) /= std_logic_vector(sized(r, size));
  end;

  function "/=" (l, r : signed) return boolean is
    constant size : natural := max(l'length, r'length);
  begin
    return std_logic_vector(sized(l, size)) /= std_logic_vector(sized(r, size));
  end;

  function "/=" (l : unsigned; r : signed) return boolean is
    constant size : natural := max(l'length + 1, r'length);
  begin
    return std_logic_vector(sized(l, size)) /= std_logic_vector(sized(r, size));
  end;

  function "/=" (l : signed; r : unsigned) return boolean is
    constant size : natural := max(l'length, r'length + 1);
  begin
    return std_logic_vector(sized(l, size)) /= std_logic_vector(sized(r, size));
  end;

  function "/=" (l : unsigned; r : integer) return boolean is
    constant size : natural := l'length + 1;
  begin
    return std_logic_vector(sized(l, size)) /= std_logic_vector(sized(r, size));
  end;

  function "/=" (l : integer; r : unsigned) return boolean is
    constant size : natural := r'length + 1;
  begin
    return std_logic_vector(sized(l, size)) /= std_logic_vector(sized(r, size));
  end;

  function "/=" (l : signed; r : integer) return boolean is
  begin
    return std_logic_vector(sized(l, l'length)) /= std_logic_vector(sized(r, l'length));
  end;

  function "/=" (l : integer; r : signed) return boolean is
  begin
    return std_logic_vector(sized(l, r'length)) /= std_logic_vector(sized(r, r'length));
  end;

  -- A shift count of any length, as an integer that does the same.
  function distance (count : word; limit : natural) return natural is
  begin
    if count > limit then
      return limit;
    end if;
    return to_integer(count);
  end;

  function shl (arg, count : unsigned) return unsigned is
    alias bits : unsigned(arg'length - 1 downto 0) is arg;
    constant places : word(count'length - 1 downto 0) := sized(count, count'length);
  begin
    if places(0) = 'X' then
      return unsigned(unknown(arg'length));
    end if;
    return unsigned(shift_left(word(bits), distance(places, arg'length)));
  end;

  function shl (arg : signed; count : unsigned) return signed is
    alias bits : signed(arg'length - 1 downto 0) is arg;
    constant places : word(count'length - 1 downto 0) := sized(count, count'length);
  begin
    if places(0) = 'X' then
      return signed(unknown(arg'length));
    end if;
    return signed(shift_left(signed_word(bits), distance(places, arg'length)));
  end;

  function shr (arg, count : unsigned) return unsigned is
    alias bits : unsigned(arg'length - 1 downto 0) is arg;
    constant places : word(count'length - 1 downto 0) := sized(count, count'length);
  begin
    if places(0) = 'X' then
      return unsigned(unknown(arg'length));
    end if;
    return unsigned(shift_right(word(bits), distance(places, arg'length)));
  end;

  function shr (arg : signed; count : unsigned) return signed is
    alias bits : signed(arg'length - 1 downto 0) is arg;
    constant places : word(count'length - 1 downto 0) := sized(count, count'length);
  begin
    if places(0) = 'X' then
      return signed(unknown(arg'length));
    end if;
    return signed(shift_right(signed_word(bits), distance(places, arg'length)));
  end;

  -- The vector with each metavalue as '0'.
  function known (arg : std_logic_vector) return std_logic_vector is
    variable result : std_logic_vector(arg'length - 1 downto 0) := arg;
  begin
    for i in result'range loop
      if is_x(result(i)) then
        metavalue : assert false
          report "CONV_INTEGER: There is an 'U'|'X'|'W'|'Z'|'-' in an arithmetic operand, and it has been converted to 0."
          severity warning;
        result(i) := '0';
      end if;
    end loop;
    return result;
  end;

  function conv_integer (arg : integer) return integer is
  begin
    return arg;
  end;

  function conv_integer (arg : unsigned) return integer is
  begin
    assert arg'length < integer_bits report "ARG is too large in CONV_INTEGER" severity failure;
    if arg'length = 0 then
      return 0;
    elsif is_x(std_logic_vector(arg)) then
      return to_integer(word(known(std_logic_vector(arg))));
    end if;
    return to_integer(word(arg));
  end;

  function conv_integer (arg : signed) return integer is
  begin
    assert arg'length <= integer_bits report "ARG is too large in CONV_INTEGER" severity failure;
    if arg'length = 0 then
      return 0;
    elsif is_x(std_logic_vector(arg)) then
      return to_integer(signed_word(known(std_logic_vector(arg))));
    end if;
    return to_integer(signed_word(arg));
  end;

  function conv_integer (arg : std_ulogic) return small_int is
    constant one_bit : unsigned(0 downto 0) := (0 => arg);
  begin
    return conv_integer(one_bit);
  end;

  function conv_unsigned (arg, size : integer) return unsigned is
  begin
    return unsigned(sized(arg, size));
  end;

  function conv_unsigned (arg : unsigned; size : integer) return unsigned is
  begin
    return unsigned(sized(arg, size));
  end;

  function conv_unsigned (arg : signed; size : integer) return unsigned is
  begin
    return unsigned(sized(arg, size));
  end;

  function conv_unsigned (arg : std_ulogic; size : integer) return unsigned is
  begin
    return unsigned(sized(arg, size));
  end;

  function conv_signed (arg, size : integer) return signed is
  begin
    return signed(sized(arg, size));
  end;

  function conv_signed (arg : unsigned; size : integer) return signed is
  begin
    return signed(sized(arg, size));
  end;

  function conv_signed (arg : signed; size : integer) return signed is
  begin
    return signed(sized(arg, size));
  end;

  function conv_signed (arg : std_ulogic; size : integer) return signed is
  begin
    return signed(sized(arg, size));
  end;

  function conv_std_logic_vector (arg, size : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(arg, size));
  end;

  function conv_std_logic_vector (arg : unsigned; size : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(arg, size));
  end;

  function conv_std_logic_vector (arg : signed; size : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(arg, size));
  end;

  function conv_std_logic_vector (arg : std_ulogic; size : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(arg, size));
  end;

  function ext (arg : std_logic_vector; size : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(unsigned(arg), size));
  end;

  function sxt (arg : std_logic_vector; size : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(signed(arg), size));
  end;
end package body std_logic_arith;
