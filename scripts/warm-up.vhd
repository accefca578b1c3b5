-- The build runs this, and keeps the code that V8 compiled for it. It has what most small testbenches have.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity accumulator is
  generic (width : positive := 8);
  port (
    clk, reset : in  std_logic;
    data       : in  std_logic_vector(width - 1 downto 0);
    sum        : out unsigned(width - 1 downto 0);
    odd        : out std_logic
  );
end entity;

architecture rtl of accumulator is
  signal total : unsigned(sum'range);
begin
  add : process (clk)
  begin
    if rising_edge(clk) then
      if reset = '1' then
        total <= (others => '0');
      else
        total <= total + unsigned(data);
      end if;
    end if;
  end process;

  sum <= total;
  odd <= total(0) when reset = '0' else '0';
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity warm_up is
end entity;

architecture bench of warm_up is
  constant period : time := 10 ns;
  signal clk      : std_logic := '0';
  signal reset    : std_logic := '1';
  signal data     : std_logic_vector(7 downto 0) := x"00";
  signal sum      : unsigned(7 downto 0);
begin
  clk <= not clk after period / 2;

  dut : entity work.accumulator
    port map (clk => clk, reset => reset, data => data, sum => sum, odd => open);

  process
    variable expected : natural := 0;
  begin
    wait for 2 * period;
    reset <= '0';
    for i in 1 to 4 loop
      data     <= std_logic_vector(to_unsigned(i, data'length));
      expected := expected + i;
      wait until falling_edge(clk);
    end loop;
    assert sum <= expected report "the sum is too large" severity failure;
    report "the sum is " & integer'image(to_integer(sum));
    std.env.finish;
    wait;
  end process;
end architecture;
