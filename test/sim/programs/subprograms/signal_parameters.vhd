library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  signal single, other : std_logic := '0';
  signal row : std_logic_vector(39 downto 0) := (others => '0');

  procedure pulse (signal target : inout std_logic_vector; value : std_logic_vector) is
    constant before : std_logic_vector := target;
  begin
    target <= value, before after 2 ns;
    wait on target;
    assert target = value and target'last_value = before and target(target'left) = value(value'left);
    target(target'left) <= 'H' after 3 ns;
  end;
begin
  process
  begin
    pulse(row(33 downto 30), "1Z01");
    assert row(34 downto 29) = "01Z010";
    wait for 5 ns;
    assert row(34 downto 29) = "0H0000";

    pulse(target(0) => single, target(1 to 2) => row(32 downto 31), target(3) => row(0), value => "Z1X1");
    assert single = 'Z' and row(33 downto 30) = "H1X0" and row(0) = '1';
    wait for 5 ns;
    assert single = 'H' and row(33 downto 30) = "H000" and row(0) = '0';

    pulse(target(0) => single, target(1 to 2) => row(1 downto 0), target(3) => other, value => "0111");
    assert single = '0' and row(1 downto 0) = "11" and other = '1' and row(32) = '0';
    report "done";
    wait;
  end process;
end;
