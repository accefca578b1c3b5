-- A two-bit counter. Each TimingModel is a part number in the timing files.
-- The gates glitch between clock edges, which does no harm and is not reported.
library ieee;
use ieee.std_logic_1164.all;

entity board is
  port (
    clk     : in  std_ulogic;
    clear_n : in  std_ulogic;
    count   : out std_ulogic_vector(1 downto 0)
  );
end entity board;

architecture netlist of board is
  signal q, d : std_ulogic_vector(1 downto 0);
begin
  u1 : entity work.xorgate
    generic map (TimingModel => "EX86", MsgOn => false)
    port map (A => q(0), B => '1', Y => d(0));

  u2 : entity work.flipflop
    generic map (TimingModel => "EX74", InstancePath => "u2")
    port map (D => d(0), CLK => clk, CLRNeg => clear_n, Q => q(0));

  u3 : entity work.xorgate
    generic map (TimingModel => "EX86", MsgOn => false)
    port map (A => q(0), B => q(1), Y => d(1));

  u4 : entity work.flipflop
    generic map (TimingModel => "EX74", InstancePath => "u4")
    port map (D => d(1), CLK => clk, CLRNeg => clear_n, Q => q(1));

  count <= q;
end architecture netlist;
