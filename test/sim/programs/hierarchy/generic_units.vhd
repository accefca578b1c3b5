package sorting is
  generic (type element; function "<" (left, right : element) return boolean is <>);
  type list is array (natural range <>) of element;
  procedure sort (items : inout list);
end;

package body sorting is
  procedure swap generic (type any) parameter (a, b : inout any) is
    constant kept : any := a;
  begin
    a := b;
    b := kept;
  end;

  procedure exchange is new swap generic map (element);

  procedure sort (items : inout list) is
  begin
    for i in items'range loop
      for j in items'range loop
        if items(i) < items(j) then
          exchange(items(i), items(j));
        end if;
      end loop;
    end loop;
  end;
end;

entity chain is
  generic (depth : natural; pattern : bit_vector);
  port (result : out bit_vector(pattern'range));
end;

architecture test of chain is
begin
  more : if depth = 0 generate
    result <= pattern;
  else generate
    signal inner : result'subtype;
  begin
    rest : entity work.chain generic map (depth - 1, not pattern) port map (inner);
    result <= inner rol 1;
  end generate;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  package numbers is new work.sorting generic map (signed(39 downto 0));
  package levels is new work.sorting generic map (element => std_ulogic, "<" => ">");
  signal result : bit_vector(1 to 4);
begin
  unit : entity work.chain generic map (3, "0111") port map (result);

  process
    variable a : numbers.list(0 to 2) := (x"0000000003", x"F000000000", x"0000000001");
    variable b : levels.list(1 to 3) := ('0', 'Z', '1');
  begin
    numbers.sort(a);
    levels.sort(b);
    assert a(0) < 0 and a(1) = 1 and a(2) = 3 and b(1) = 'Z' and b(3) = '0';
    wait for 1 ns;
    assert result = "0100";
    report "done";
    wait;
  end process;
end;
