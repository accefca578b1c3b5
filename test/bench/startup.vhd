-- So small that its time is the tool's start-up.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity startup_tb is
  generic (n : positive := 10);
end entity;

architecture bench of startup_tb is
  signal clk   : std_logic := '0';
  signal count : unsigned(7 downto 0) := (others => '0');
begin
  count <= count + 1 when rising_edge(clk);

  clock : process
  begin
    for edge in 1 to 2 * n loop
      clk <= not clk;
      wait for 5 ns;
    end loop;
    report "checksum " & integer'image(to_integer(count));
    wait;
  end process;
end architecture;
