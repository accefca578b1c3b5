library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  function sum (sources : integer_vector) return integer is
    variable total : integer := 0;
  begin
    for i in sources'range loop
      total := total + sources(i);
    end loop;
    return total;
  end;
  type pair is record
    number : integer;
    level : std_ulogic;
  end record;
  type grid is array (1 to 2, 1 to 2) of integer;
  subtype wired_pair is (number sum, level resolved) pair;
  subtype wired_grid is (sum) grid;
  signal p : wired_pair := (0, 'Z');
  signal g : wired_grid := (others => (others => 0));
begin
  p <= (1, 'H');
  g <= ((1, 2), (3, 4));

  process
  begin
    p <= (2, '0');
    g <= ((10, 20), (30, 40));
    wait for 1 ns;
    assert p = (3, '0') and g = ((11, 22), (33, 44));
    report "done";
    wait;
  end process;
end;
