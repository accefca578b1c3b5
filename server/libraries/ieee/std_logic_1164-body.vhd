`if VHDL_VERSION >= "2008" then
package body std_logic_1164 is
  function to_01 (s : std_ulogic_vector; xmap : std_ulogic := '0') return std_ulogic_vector is
    variable result : std_ulogic_vector(s'length - 1 downto 0) := to_x01(s);
  begin
    if is_x(s) then
      result := (others => xmap);
    end if;
    return result;
  end;

  function to_01 (s : std_ulogic; xmap : std_ulogic := '0') return std_ulogic is
  begin
    if is_x(s) then
      return xmap;
    end if;
    return to_x01(s);
  end;

  function to_01 (s : bit_vector; xmap : std_ulogic := '0') return std_ulogic_vector is
  begin
    return to_stdulogicvector(s);
  end;

  function to_01 (s : bit; xmap : std_ulogic := '0') return std_ulogic is
  begin
    return to_stdulogic(s);
  end;

  procedure write (l : inout line; value : in std_ulogic; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure write (l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure owrite (
    l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure hwrite (
    l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, to_hstring(value), justified, field);
  end;
end package body std_logic_1164;
`end if
