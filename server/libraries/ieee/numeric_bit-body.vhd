package body numeric_bit is
`if VHDL_VERSION >= "2008" then
  function to_logic (condition : boolean) return bit is
  begin
    if condition then
      return '1';
    end if;
    return '0';
  end;

  -- Warns if an operand of a matching operator has no elements.
  function either_null (operator : string; l, r : natural) return boolean is
  begin
    assert l > 0 and r > 0 report "NUMERIC_BIT.""" & operator & """: null detected" severity warning;
    return l = 0 or r = 0;
  end;

  function find_leftmost (arg : unsigned; y : bit) return integer is
  begin
    for i in arg'range loop
      if arg(i) = y then
        return i;
      end if;
    end loop;
    return -1;
  end;

  function find_rightmost (arg : unsigned; y : bit) return integer is
  begin
    for i in arg'reverse_range loop
      if arg(i) = y then
        return i;
      end if;
    end loop;
    return -1;
  end;

  function minimum (l, r : unsigned) return unsigned is
    constant size : natural := maximum(l'length, r'length);
  begin
    if l'length = 0 or r'length = 0 then
      return resize(l, 0);
    elsif l < r then
      return resize(l, size);
    end if;
    return resize(r, size);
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
  begin
    if l'length = 0 or r'length = 0 then
      return resize(l, 0);
    elsif l > r then
      return resize(l, size);
    end if;
    return resize(r, size);
  end;

  function maximum (l : natural; r : unsigned) return unsigned is
  begin
    return maximum(to_unsigned(l, r'length), r);
  end;

  function maximum (l : unsigned; r : natural) return unsigned is
  begin
    return maximum(l, to_unsigned(r, l'length));
  end;

  function "?>" (l, r : unsigned) return bit is
  begin
    if either_null("?>", l'length, r'length) then
      return '0';
    end if;
    return to_logic(l > r);
  end;

  function "?>" (l : natural; r : unsigned) return bit is
  begin
    return to_logic(l > r);
  end;

  function "?>" (l : unsigned; r : natural) return bit is
  begin
    return to_logic(l > r);
  end;

  function "?<" (l, r : unsigned) return bit is
  begin
    if either_null("?<", l'length, r'length) then
      return '0';
    end if;
    return to_logic(l < r);
  end;

  function "?<" (l : natural; r : unsigned) return bit is
  begin
    return to_logic(l < r);
  end;

  function "?<" (l : unsigned; r : natural) return bit is
  begin
    return to_logic(l < r);
  end;

  function "?<=" (l, r : unsigned) return bit is
  begin
    if either_null("?<=", l'length, r'length) then
      return '0';
    end if;
    return to_logic(l <= r);
  end;

  function "?<=" (l : natural; r : unsigned) return bit is
  begin
    return to_logic(l <= r);
  end;

  function "?<=" (l : unsigned; r : natural) return bit is
  begin
    return to_logic(l <= r);
  end;

  function "?>=" (l, r : unsigned) return bit is
  begin
    if either_null("?>=", l'length, r'length) then
      return '0';
    end if;
    return to_logic(l >= r);
  end;

  function "?>=" (l : natural; r : unsigned) return bit is
  begin
    return to_logic(l >= r);
  end;

  function "?>=" (l : unsigned; r : natural) return bit is
  begin
    return to_logic(l >= r);
  end;

  function "?=" (l, r : unsigned) return bit is
  begin
    if either_null("?=", l'length, r'length) then
      return '0';
    end if;
    return to_logic(l = r);
  end;

  function "?=" (l : natural; r : unsigned) return bit is
  begin
    return to_logic(l = r);
  end;

  function "?=" (l : unsigned; r : natural) return bit is
  begin
    return to_logic(l = r);
  end;

  function "?/=" (l, r : unsigned) return bit is
  begin
    if either_null("?/=", l'length, r'length) then
      return '1';
    end if;
    return to_logic(l /= r);
  end;

  function "?/=" (l : natural; r : unsigned) return bit is
  begin
    return to_logic(l /= r);
  end;

  function "?/=" (l : unsigned; r : natural) return bit is
  begin
    return to_logic(l /= r);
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

  function find_leftmost (arg : signed; y : bit) return integer is
  begin
    for i in arg'range loop
      if arg(i) = y then
        return i;
      end if;
    end loop;
    return -1;
  end;

  function find_rightmost (arg : signed; y : bit) return integer is
  begin
    for i in arg'reverse_range loop
      if arg(i) = y then
        return i;
      end if;
    end loop;
    return -1;
  end;

  function minimum (l, r : signed) return signed is
    constant size : natural := maximum(l'length, r'length);
  begin
    if l'length = 0 or r'length = 0 then
      return resize(l, 0);
    elsif l < r then
      return resize(l, size);
    end if;
    return resize(r, size);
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
  begin
    if l'length = 0 or r'length = 0 then
      return resize(l, 0);
    elsif l > r then
      return resize(l, size);
    end if;
    return resize(r, size);
  end;

  function maximum (l : integer; r : signed) return signed is
  begin
    return maximum(to_signed(l, r'length), r);
  end;

  function maximum (l : signed; r : integer) return signed is
  begin
    return maximum(l, to_signed(r, l'length));
  end;

  function "?>" (l, r : signed) return bit is
  begin
    if either_null("?>", l'length, r'length) then
      return '0';
    end if;
    return to_logic(l > r);
  end;

  function "?>" (l : integer; r : signed) return bit is
  begin
    return to_logic(l > r);
  end;

  function "?>" (l : signed; r : integer) return bit is
  begin
    return to_logic(l > r);
  end;

  function "?<" (l, r : signed) return bit is
  begin
    if either_null("?<", l'length, r'length) then
      return '0';
    end if;
    return to_logic(l < r);
  end;

  function "?<" (l : integer; r : signed) return bit is
  begin
    return to_logic(l < r);
  end;

  function "?<" (l : signed; r : integer) return bit is
  begin
    return to_logic(l < r);
  end;

  function "?<=" (l, r : signed) return bit is
  begin
    if either_null("?<=", l'length, r'length) then
      return '0';
    end if;
    return to_logic(l <= r);
  end;

  function "?<=" (l : integer; r : signed) return bit is
  begin
    return to_logic(l <= r);
  end;

  function "?<=" (l : signed; r : integer) return bit is
  begin
    return to_logic(l <= r);
  end;

  function "?>=" (l, r : signed) return bit is
  begin
    if either_null("?>=", l'length, r'length) then
      return '0';
    end if;
    return to_logic(l >= r);
  end;

  function "?>=" (l : integer; r : signed) return bit is
  begin
    return to_logic(l >= r);
  end;

  function "?>=" (l : signed; r : integer) return bit is
  begin
    return to_logic(l >= r);
  end;

  function "?=" (l, r : signed) return bit is
  begin
    if either_null("?=", l'length, r'length) then
      return '0';
    end if;
    return to_logic(l = r);
  end;

  function "?=" (l : integer; r : signed) return bit is
  begin
    return to_logic(l = r);
  end;

  function "?=" (l : signed; r : integer) return bit is
  begin
    return to_logic(l = r);
  end;

  function "?/=" (l, r : signed) return bit is
  begin
    if either_null("?/=", l'length, r'length) then
      return '1';
    end if;
    return to_logic(l /= r);
  end;

  function "?/=" (l : integer; r : signed) return bit is
  begin
    return to_logic(l /= r);
  end;

  function "?/=" (l : signed; r : integer) return bit is
  begin
    return to_logic(l /= r);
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
`else
  function rising_edge (signal s : bit) return boolean is
  begin
    return s'event and s = '1';
  end;

  function falling_edge (signal s : bit) return boolean is
  begin
    return s'event and s = '0';
  end;
`end if
end package body numeric_bit;
