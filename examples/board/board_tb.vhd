-- At 50 MHz the board counts with typical delays. With the maximum ones, clock to Q (8 ns)
-- and a gate (11 ns) leave the flip-flops 1 ns of the 3 ns of setup time that they need.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity board_tb is
  generic (period : time := 20 ns);
end entity board_tb;

architecture test of board_tb is
  signal clk, clear_n : std_ulogic := '0';
  signal count        : std_ulogic_vector(1 downto 0);
begin
  uut : entity work.board
    port map (clk => clk, clear_n => clear_n, count => count);

  stimulus : process is
  begin
    wait for 2 * period;
    clear_n <= '1';
    wait for period;
    for cycle in 1 to 8 loop
      clk <= '1', '0' after period / 2;
      wait for period;
      assert count = std_ulogic_vector(to_unsigned(cycle mod 4, 2))
        report "the count is " & to_string(count) & " after " & to_string(cycle) & " cycles";
    end loop;
    wait;
  end process stimulus;
end architecture test;
