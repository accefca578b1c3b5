-- Many small instances with delays: a chain of ripple-carry adders, each full adder an entity.
library ieee;
use ieee.std_logic_1164.all;

entity full_adder is
  port (a, b, carry_in : in std_logic; sum, carry_out : out std_logic);
end entity;

architecture gates of full_adder is
  signal half : std_logic;
begin
  half      <= a xor b after 30 ps;
  sum       <= half xor carry_in after 30 ps;
  carry_out <= (a and b) or (half and carry_in) after 50 ps;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity adders_tb is
  generic (n : positive := 10; stages : positive := 16);
end entity;

architecture bench of adders_tb is
  subtype word is std_logic_vector(31 downto 0);
  type words is array (natural range <>) of word;
  signal values : words(0 to stages);
  signal addend : word;
begin
  chain : for stage in 1 to stages generate
    signal carry : std_logic_vector(32 downto 0);
  begin
    carry(0) <= '0';
    bits : for i in word'range generate
      adder : entity work.full_adder
        port map (values(stage - 1)(i), addend((i + stage) mod 32), carry(i), values(stage)(i), carry(i + 1));
    end generate;
  end generate;

  stimulus : process
    variable state : unsigned(word'range) := x"0BAD_CAFE";
  begin
    for round in 1 to n loop
      values(0) <= word(state);
      addend    <= word(rotate_left(state, 13) + round);
      wait for stages * 2 ns;
      state := state xor unsigned(values(stages));
    end loop;
    report "checksum " & to_hstring(state);
    wait;
  end process;
end architecture;
