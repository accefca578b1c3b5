library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  subtype nibble is bit_vector(3 downto 0);
  function count (v : nibble) return natural is
    variable n : natural := 0;
  begin
    for i in v'range loop
      n := 2 * n + bit'pos(v(i));
    end loop;
    return n;
  end;
  procedure halve (x : inout real) is
  begin
    x := x / 2.0;
  end;
  procedure fill (v : out nibble) is
  begin
    v := "1001";
  end;
begin
  process
    variable n : integer := 10;
    variable logic : std_ulogic_vector(1 to 4);
  begin
    halve(integer(x) => real(n));
    assert n = 5;
    fill(count(v) => n);
    assert n = 9;
    fill(to_stdulogicvector(v) => logic);
    assert logic = "1001";
    report "done";
    wait;
  end process;
end;
