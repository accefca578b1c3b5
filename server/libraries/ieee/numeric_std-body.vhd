`if VHDL_VERSION >= "2008" then
package body numeric_std is
  function to_logic (condition : boolean) return std_ulogic is
  begin
    if condition then
      return '1';
    end if;
    return '0';
  end;

  -- Warns if an operand of a matching operator has no elements.
  function either_null (operator : string; l, r : natural) return boolean is
  begin
    assert l > 0 and r > 0 report "NUMERIC_STD.""" & operator & """: null detected, returning X" severity warning;
    return l = 0 or r = 0;
  end;

  -- Whether the result of an ordering is 'X'.
  function unordered (operator : string; l, r : std_ulogic_vector) return boolean is
    constant both : std_ulogic_vector(1 to l'length + r'length) := l & r;
  begin
    if either_null(operator, l'length, r'length) then
      return true;
    elsif not is_x(both) then
      return false;
    end if;
    for i in both'range loop
      if both(i) = '-' then
        report "NUMERIC_STD.""" & operator & """: '-' found in compare string" severity error;
        exit;
      end if;
    end loop;
    return true;
  end;

  -- Unlike the predefined "?=", this lets an unknown pair outweigh a pair that differs.
  function matches (l, r : std_ulogic_vector) return std_ulogic is
    variable result : std_ulogic := '1';
  begin
    if not is_x(l) and not is_x(r) then
      return l ?= r;
    end if;
    for i in l'range loop
      case l(i) ?= r(i) is
        when 'U' => return 'U';
        when 'X' => result := 'X';
        when '0' => result := '0' when result = '1' else result;
        when others => null;
      end case;
    end loop;
    return result;
  end;

  function find_leftmost (arg : unsigned; y : std_ulogic) return integer is
  begin
    for i in arg'range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return -1;
  end;

  function find_rightmost (arg : unsigned; y : std_ulogic) return integer is
  begin
    for i in arg'reverse_range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return -1;
  end;

  function minimum (l, r : unsigned) return unsigned is
    constant size : natural := maximum(l'length, r'length);
    constant unknown : unsigned(size - 1 downto 0) := (others => 'X');
  begin
    if l'length = 0 or r'length = 0 then
      return resize(l, 0);
    elsif is_x(l) or is_x(r) then
      return unknown;
    elsif l < r then
      return resize(to_01(l), size);
    end if;
    return resize(to_01(r), size);
  end;

  function minimum (l : natural; r : unsigned) return unsigned is
  begin
    return minimum(to_unsigned(l, r'length), r);
  end;

  function minimum (l : unsigned; r : natural) return unsigned is
  begin
    return minimum(l, to_unsigned(r, l'length));
  end;

  function maximum (l, r : unsigned) return unsigned is
    constant size : natural := maximum(l'length, r'length);
    constant unknown : unsigned(size - 1 downto 0) := (others => 'X');
  begin
    if l'length = 0 or r'length = 0 then
      return resize(l, 0);
    elsif is_x(l) or is_x(r) then
      return unknown;
    elsif l > r then
      return resize(to_01(l), size);
    end if;
    return resize(to_01(r), size);
  end;

  function maximum (l : natural; r : unsigned) return unsigned is
  begin
    return maximum(to_unsigned(l, r'length), r);
  end;

  function maximum (l : unsigned; r : natural) return unsigned is
  begin
    return maximum(l, to_unsigned(r, l'length));
  end;

  function "?>" (l, r : unsigned) return std_ulogic is
  begin
    if unordered("?>", std_ulogic_vector(l), std_ulogic_vector(r)) then
      return 'X';
    end if;
    return to_logic(l > r);
  end;

  function "?>" (l : natural; r : unsigned) return std_ulogic is
  begin
    return to_unsigned(l, r'length) ?> r;
  end;

  function "?>" (l : unsigned; r : natural) return std_ulogic is
  begin
    return l ?> to_unsigned(r, l'length);
  end;

  function "?<" (l, r : unsigned) return std_ulogic is
  begin
    if unordered("?<", std_ulogic_vector(l), std_ulogic_vector(r)) then
      return 'X';
    end if;
    return to_logic(l < r);
  end;

  function "?<" (l : natural; r : unsigned) return std_ulogic is
  begin
    return to_unsigned(l, r'length) ?< r;
  end;

  function "?<" (l : unsigned; r : natural) return std_ulogic is
  begin
    return l ?< to_unsigned(r, l'length);
  end;

  function "?<=" (l, r : unsigned) return std_ulogic is
  begin
    if unordered("?<=", std_ulogic_vector(l), std_ulogic_vector(r)) then
      return 'X';
    end if;
    return to_logic(l <= r);
  end;

  function "?<=" (l : natural; r : unsigned) return std_ulogic is
  begin
    return to_unsigned(l, r'length) ?<= r;
  end;

  function "?<=" (l : unsigned; r : natural) return std_ulogic is
  begin
    return l ?<= to_unsigned(r, l'length);
  end;

  function "?>=" (l, r : unsigned) return std_ulogic is
  begin
    if unordered("?>=", std_ulogic_vector(l), std_ulogic_vector(r)) then
      return 'X';
    end if;
    return to_logic(l >= r);
  end;

  function "?>=" (l : natural; r : unsigned) return std_ulogic is
  begin
    return to_unsigned(l, r'length) ?>= r;
  end;

  function "?>=" (l : unsigned; r : natural) return std_ulogic is
  begin
    return l ?>= to_unsigned(r, l'length);
  end;

  function "?=" (l, r : unsigned) return std_ulogic is
    constant size : natural := maximum(l'length, r'length);
  begin
    if either_null("?=", l'length, r'length) then
      return 'X';
    end if;
    return matches(std_ulogic_vector(resize(l, size)), std_ulogic_vector(resize(r, size)));
  end;

  function "?=" (l : natural; r : unsigned) return std_ulogic is
  begin
    return to_unsigned(l, r'length) ?= r;
  end;

  function "?=" (l : unsigned; r : natural) return std_ulogic is
  begin
    return l ?= to_unsigned(r, l'length);
  end;

  function "?/=" (l, r : unsigned) return std_ulogic is
    constant size : natural := maximum(l'length, r'length);
  begin
    if either_null("?/=", l'length, r'length) then
      return 'X';
    end if;
    return not matches(std_ulogic_vector(resize(l, size)), std_ulogic_vector(resize(r, size)));
  end;

  function "?/=" (l : natural; r : unsigned) return std_ulogic is
  begin
    return to_unsigned(l, r'length) ?/= r;
  end;

  function "?/=" (l : unsigned; r : natural) return std_ulogic is
  begin
    return l ?/= to_unsigned(r, l'length);
  end;

  procedure write (l : inout line; value : in unsigned; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure owrite (l : inout line; value : in unsigned; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure hwrite (l : inout line; value : in unsigned; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;

  function find_leftmost (arg : signed; y : std_ulogic) return integer is
  begin
    for i in arg'range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return -1;
  end;

  function find_rightmost (arg : signed; y : std_ulogic) return integer is
  begin
    for i in arg'reverse_range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return -1;
  end;

  function minimum (l, r : signed) return signed is
    constant size : natural := maximum(l'length, r'length);
    constant unknown : signed(size - 1 downto 0) := (others => 'X');
  begin
    if l'length = 0 or r'length = 0 then
      return resize(l, 0);
    elsif is_x(l) or is_x(r) then
      return unknown;
    elsif l < r then
      return resize(to_01(l), size);
    end if;
    return resize(to_01(r), size);
  end;

  function minimum (l : integer; r : signed) return signed is
  begin
    return minimum(to_signed(l, r'length), r);
  end;

  function minimum (l : signed; r : integer) return signed is
  begin
    return minimum(l, to_signed(r, l'length));
  end;

  function maximum (l, r : signed) return signed is
    constant size : natural := maximum(l'length, r'length);
    constant unknown : signed(size - 1 downto 0) := (others => 'X');
  begin
    if l'length = 0 or r'length = 0 then
      return resize(l, 0);
    elsif is_x(l) or is_x(r) then
      return unknown;
    elsif l > r then
      return resize(to_01(l), size);
    end if;
    return resize(to_01(r), size);
  end;

  function maximum (l : integer; r : signed) return signed is
  begin
    return maximum(to_signed(l, r'length), r);
  end;

  function maximum (l : signed; r : integer) return signed is
  begin
    return maximum(l, to_signed(r, l'length));
  end;

  function "?>" (l, r : signed) return std_ulogic is
  begin
    if unordered("?>", std_ulogic_vector(l), std_ulogic_vector(r)) then
      return 'X';
    end if;
    return to_logic(l > r);
  end;

  function "?>" (l : integer; r : signed) return std_ulogic is
  begin
    return to_signed(l, r'length) ?> r;
  end;

  function "?>" (l : signed; r : integer) return std_ulogic is
  begin
    return l ?> to_signed(r, l'length);
  end;

  function "?<" (l, r : signed) return std_ulogic is
  begin
    if unordered("?<", std_ulogic_vector(l), std_ulogic_vector(r)) then
      return 'X';
    end if;
    return to_logic(l < r);
  end;

  function "?<" (l : integer; r : signed) return std_ulogic is
  begin
    return to_signed(l, r'length) ?< r;
  end;

  function "?<" (l : signed; r : integer) return std_ulogic is
  begin
    return l ?< to_signed(r, l'length);
  end;

  function "?<=" (l, r : signed) return std_ulogic is
  begin
    if unordered("?<=", std_ulogic_vector(l), std_ulogic_vector(r)) then
      return 'X';
    end if;
    return to_logic(l <= r);
  end;

  function "?<=" (l : integer; r : signed) return std_ulogic is
  begin
    return to_signed(l, r'length) ?<= r;
  end;

  function "?<=" (l : signed; r : integer) return std_ulogic is
  begin
    return l ?<= to_signed(r, l'length);
  end;

  function "?>=" (l, r : signed) return std_ulogic is
  begin
    if unordered("?>=", std_ulogic_vector(l), std_ulogic_vector(r)) then
      return 'X';
    end if;
    return to_logic(l >= r);
  end;

  function "?>=" (l : integer; r : signed) return std_ulogic is
  begin
    return to_signed(l, r'length) ?>= r;
  end;

  function "?>=" (l : signed; r : integer) return std_ulogic is
  begin
    return l ?>= to_signed(r, l'length);
  end;

  function "?=" (l, r : signed) return std_ulogic is
    constant size : natural := maximum(l'length, r'length);
  begin
    if either_null("?=", l'length, r'length) then
      return 'X';
    end if;
    return matches(std_ulogic_vector(resize(l, size)), std_ulogic_vector(resize(r, size)));
  end;

  function "?=" (l : integer; r : signed) return std_ulogic is
  begin
    return to_signed(l, r'length) ?= r;
  end;

  function "?=" (l : signed; r : integer) return std_ulogic is
  begin
    return l ?= to_signed(r, l'length);
  end;

  function "?/=" (l, r : signed) return std_ulogic is
    constant size : natural := maximum(l'length, r'length);
  begin
    if either_null("?/=", l'length, r'length) then
      return 'X';
    end if;
    return not matches(std_ulogic_vector(resize(l, size)), std_ulogic_vector(resize(r, size)));
  end;

  function "?/=" (l : integer; r : signed) return std_ulogic is
  begin
    return to_signed(l, r'length) ?/= r;
  end;

  function "?/=" (l : signed; r : integer) return std_ulogic is
  begin
    return l ?/= to_signed(r, l'length);
  end;

  procedure write (l : inout line; value : in signed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure owrite (l : inout line; value : in signed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure hwrite (l : inout line; value : in signed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;
end package body numeric_std;
`end if
