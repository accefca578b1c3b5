library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  signal clock, seen, kind : std_logic := '0';
  signal \gate\            : std_logic := '0';
  signal \GATE\            : std_logic := '1';
  signal changes           : natural;
begin
  process (clock)
  begin
    if rising_edge(clock) then
      seen <= clock;
    end if;
  end process;

  process (clock)
  begin
    if clock'event and clock = '1' then
      kind <= 'W';
    end if;
    if rising_edge(clock) then
      kind <= '1';
    end if;
  end process;

  process (\gate\)
  begin
    if \gate\'event and \GATE\ = '1' then
      changes <= changes + 1;
    end if;
  end process;

  process
    procedure drive (levels : std_logic_vector) is
    begin
      for i in levels'range loop
        clock <= levels(i);
        wait for 1 ns;
      end loop;
    end;
  begin
    drive("10100H");
    assert seen = 'H' report "an idle process still runs on a weak edge";
    drive("01");
    assert seen = '1' and kind = '1' report "and on the clean one after it";
    drive("01X1");
    assert kind = 'W' report "from 'X' only one of the two tests holds";
    \gate\ <= '1', '0' after 1 ns, '1' after 2 ns;
    wait for 3 ns;
    assert changes = 3 report "extended identifiers differ by their case";
    report "done";
    wait;
  end process;
end;
