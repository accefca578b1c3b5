library ieee, parts;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity counter_tb is
  generic (step : natural := 1);
end;

architecture test of counter_tb is
  type phase is (idle, busy);
  type status is record
    now   : phase;
    cycle : integer;
  end record;
  signal clk   : std_logic := '0';
  signal count : unsigned(7 downto 0);
  signal state : status := (idle, -1);
begin
  clk   <= not clk after 5 ns;
  state <= (busy, 1) after 10 ns;
  dut : entity parts.counter generic map (step) port map (clk, count);
  assert count < 12 report "step " & integer'image(step) severity note;
end;
