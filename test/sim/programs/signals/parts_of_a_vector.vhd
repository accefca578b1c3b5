library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity stage is
  port (part : inout std_ulogic_vector(6 downto 0) := (others => 'Z'));
end;

architecture test of stage is
begin
  -- The port lies across two words of its actual, and each process drives one side only.
  part(1 downto 0) <= "01";
  part(6) <= '1' after 1 ns;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  signal shared_row : std_logic_vector(69 downto 0) := (others => 'Z');
  signal row : std_ulogic_vector(69 downto 0) := (others => '0');
  alias window : std_ulogic_vector(0 to 39) is row(59 downto 20);
  signal nothing : std_ulogic_vector(0 downto 1);
begin
  shared_row <= (others => 'H');
  shared_row(44 downto 6) <= (others => '0');
  window(28) <= '1';
  unit : entity work.stage port map (row(68 downto 62));
  nothing <= "";
  nothing <= "" after 1 ns;

  process
  begin
    wait for 2 ns;
    assert shared_row = (69 downto 45 => 'H') & (44 downto 6 => '0') & "HHHHHH";
    assert row(32 downto 30) = "010";
    assert row(69 downto 61) = "01ZZZZ010";
    report "done";
    wait;
  end process;
end;
