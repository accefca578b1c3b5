library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity counter is
  generic (step : natural := 1);
  port (clk : in std_logic; count : out unsigned(7 downto 0) := x"0a"); -- dvhdl: ignore cenelec/hex-case as specified
end;

architecture rtl of counter is
  -- dvhdl: off unused kept for a later version
  signal spare : std_logic;
  -- dvhdl: on unused
begin
  -- dvhdl: ignore cenelec/process-label, cenelec/keyword-case generated
  PROCESS (clk) is
  begin
    if rising_edge(clk) then
      count <= count + step;
    end if;
  end process;
end;
