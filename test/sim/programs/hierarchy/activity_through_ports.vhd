library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity relay is
  port (input : in std_logic_vector(3 downto 0); output : out std_logic_vector(3 downto 0) := "0000");
end;

architecture test of relay is
begin
  process
  begin
    wait on input(0)'transaction;
    assert not input(1)'active and not input(0)'event;
    output(3) <= '0';
    wait;
  end process;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  signal a, b, c, d : std_logic_vector(1 downto 0) := "00";
begin
  unit : entity work.relay
    port map (input(1 downto 0) => a, input(3 downto 2) => b, output(1 downto 0) => c, output(3 downto 2) => d);
  a(0) <= '0' after 1 ns;

  process
  begin
    wait on d(1)'transaction;
    assert now = 1 ns and not d(0)'active and not c'active;
    report "done";
    wait;
  end process;
end;
