library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity device is
  port (input : in std_logic; output : out std_logic; pin : inout std_logic := 'Z');
end;

architecture test of device is
  procedure hold (signal target : inout std_logic) is
  begin
    target <= force out '1';
  end;
begin
  output <= input;

  process
  begin
    hold(pin);
    wait;
  end process;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  signal input, output, pin : std_logic := '0';
  signal row : std_logic_vector(69 downto 0) := (others => '0');
begin
  unit : entity work.device port map (input, output, pin);
  pin <= '0';
  row <= (others => '1') after 2 ns;

  process
    alias inner_input is << signal unit.input : std_logic >>;
    alias inner_output is << signal unit.output : std_logic >>;
  begin
    inner_input <= force '1';
    row(33 downto 30) <= force "ZZZZ";
    wait for 3 ns;
    assert input = '0' and output = '1' report "a forced input does not reach its actual";
    assert pin = 'X' report "a forced driving value is still resolved";
    assert row(34 downto 29) = "1ZZZZ1";
    inner_output <= force 'L';
    row(31 downto 0) <= release;
    wait for 1 ns;
    assert output = 'L' and row(34 downto 29) = "1ZZ111";
    inner_output <= release;
    inner_input <= release;
    wait for 1 ns;
    assert output = '0';
    report "done";
    wait;
  end process;
end;
