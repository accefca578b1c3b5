-- Loops whose rounds name one element in each row of a matrix.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  subtype long is std_logic_vector(39 downto 0);
  type tall is array (39 downto 0) of std_logic_vector(0 to 2);
  type wide is array (0 to 2) of long;
  type grid is array (1 to 4, 1 to 2) of bit;
  type rows is array (natural range <>) of std_logic_vector;

  constant pairs : grid := ("01", "11", "00", "10");
  signal data    : wide := (x"123456789A", "UX01ZWLH" & x"F0F0F0F" & "-101", x"8000000001");

  function transposed (value : wide) return tall is
    variable result : tall;
  begin
    for row in value'range loop
      for i in long'range loop
        result(i)(row) := value(row)(i);
      end loop;
    end loop;
    return result;
  end;

  function last_column (value : rows(0 to 2)) return std_logic_vector is
    variable result : std_logic_vector(0 to 2);
  begin
    for i in 0 to 2 loop
      result(i) := value(i)(value'element'right);
    end loop;
    return result;
  end;
begin
  process
    variable t    : tall;
    variable w    : wide;
    variable g    : grid;
    variable v    : long;
    variable bits : bit_vector(1 to 4);
    variable sum  : std_logic := '0';
  begin
    t := transposed(data);
    assert t(39) = "0U1" and t(35) = "0Z0" and t(3) = "1-0" and t(0) = "011";
    for row in 0 to 2 loop
      for i in 0 to 39 loop
        v(i) := t(i)(row);
      end loop;
      assert v = data(row);
    end loop;
    for i in 0 to 39 loop
      sum := sum xor t(39 - i)(0);
    end loop;
    assert sum = '1';
    assert last_column((data(0), data(1), data(2))) = "011" and last_column((t(39), t(3), t(0))) = "101";

    -- Into rows of several words, with and without metavalues.
    w := data;
    for i in 0 to 2 loop
      w(2 - i)(33) := t(35)(i);
      w(2 - i)(33) := w(2 - i)(33) or '0';
    end loop;
    assert w(0)(34 downto 32) = "000" and w(1)(34 downto 32) = "WXH" and w(2) = data(2);
    for i in 0 to 2 loop
      w(i)(31) := '1';
    end loop;
    assert w(0) = x"10B456789A" and w(2) = x"8080000001";

    for k in 1 to 2 loop
      for i in 1 to 4 loop
        g(5 - i, k) := not pairs(i, k);
        bits(i)     := pairs(i, k);
      end loop;
    end loop;
    assert g = ("01", "11", "00", "10") and bits = "1100";

    -- Each round reads what the one before has assigned.
    for i in 2 to 4 loop
      g(i, 1) := g(i - 1, 1);
    end loop;
    assert g = ("01", "01", "00", "00");
    -- The column crosses the row that is read.
    w := (x"0000000000", x"0000000005", x"0000000000");
    for i in 0 to 2 loop
      w(i)(2) := w(1)(i);
    end loop;
    assert w = (x"0000000004", x"0000000001", x"0000000000");
    report "done";
    wait;
  end process;
end;
