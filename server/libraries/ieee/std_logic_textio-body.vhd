`if VHDL_VERSION < "2008" then
package body std_logic_textio is
  -- A digit with a metavalue shows as 'X', or as 'Z' if all its bits are.
  function digits (value : std_ulogic_vector; bits : positive) return string is
    constant symbols : string(1 to 16) := "0123456789ABCDEF";
    constant floating : std_ulogic_vector(1 to bits) := (others => 'Z');
    variable result : string(1 to (value'length + bits - 1) / bits);
    variable padded : std_ulogic_vector(1 to result'length * bits) := (others => '0');
    variable part : std_ulogic_vector(1 to bits);
    variable number : natural;
  begin
    padded(padded'high - value'length + 1 to padded'high) := value;
    for i in result'range loop
      part := padded((i - 1) * bits + 1 to i * bits);
      number := 0;
      for j in part'range loop
        number := 2 * number + bit'pos(to_bit(part(j)));
      end loop;
      if part = floating then
        result(i) := 'Z';
      elsif is_x(part) then
        result(i) := 'X';
      else
        result(i) := symbols(number + 1);
      end if;
    end loop;
    return result;
  end;

  type symbol_table is array (std_ulogic) of character;
  constant symbol_of : symbol_table := "UX01ZWLH-";

  procedure write (l : inout line; value : in std_ulogic; justified : in side := right; field : in width := 0) is
  begin
    write(l, symbol_of(value), justified, field);
  end;

  procedure write (l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0) is
    alias elements : std_ulogic_vector(1 to value'length) is value;
    variable result : string(elements'range);
  begin
    for i in result'range loop
      result(i) := symbol_of(elements(i));
    end loop;
    write(l, result, justified, field);
  end;

  procedure owrite (
    l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, digits(value, 3), justified, field);
  end;

  procedure hwrite (
    l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0
  ) is
  begin
    write(l, digits(value, 4), justified, field);
  end;

  procedure write (l : inout line; value : in std_logic_vector; justified : in side := right; field : in width := 0) is
  begin
    write(l, std_ulogic_vector(value), justified, field);
  end;

  procedure owrite (l : inout line; value : in std_logic_vector; justified : in side := right; field : in width := 0) is
  begin
    owrite(l, std_ulogic_vector(value), justified, field);
  end;

  procedure hwrite (l : inout line; value : in std_logic_vector; justified : in side := right; field : in width := 0) is
  begin
    hwrite(l, std_ulogic_vector(value), justified, field);
  end;
end package body std_logic_textio;
`end if
