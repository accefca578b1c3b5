library ieee;
use ieee.std_logic_1164.all;

entity source is
  port (clock : in bit; count : out natural; level : out std_logic);
end;

architecture test of source is
  signal quiet : bit;
  alias still is quiet;
begin
  count <= count + 1 when rising_edge(clock);
  level <= '1';
  quiet <= '0' when rising_edge(clock);
end;

library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  signal clock : bit;
  signal count : natural;
  signal wire  : std_logic;
begin
  unit : entity work.source port map (clock, count, wire);
  wire  <= '0';
  clock <= not clock after 1 ns when now < 10 ns;

  process
  begin
    wait for 2 ns;
    assert wire = 'X' and << signal unit.level : std_logic >> = '1' report "an output is not its bus";
    count <= force 100;
    wait for 4 ns;
    assert count = 100 and << signal unit.count : natural >> = 3 report "nor does a force reach it";
    count <= release;
    wait for 6 ns;
    assert count = 5;
    assert clock' /* the last */ last_event = 2 ns;
    assert << signal unit.still : bit >>'last_active = 3 ns report "an external name may end in an alias";
    report "done";
    wait;
  end process;
end;
