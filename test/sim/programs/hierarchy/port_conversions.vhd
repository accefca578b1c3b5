library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity counter is
  port (step : in integer; total : out integer := 3; offset : in integer := 4; tag : in string := "none");
end;

architecture test of counter is
begin
  total <= step + offset after 1 ns;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  subtype nibble is unsigned(3 downto 0);

  function to_nibble (value : integer) return nibble is
  begin
    return to_unsigned(value, 4);
  end;

  signal step : nibble := "0110";
  signal total : nibble;
  signal base : integer := 1;
  signal other : integer;
begin
  converted : entity work.counter port map (step => to_integer(step), to_nibble(total) => total);
  computed : entity work.counter port map (step => base * 2, total => other, offset => 10, tag => "x");

  scaled : block
    generic (factor : integer);
    generic map (3);
    port (input : in integer);
    port map (base * factor);
  begin
    assert now = 0 ns or input = 15;
  end block;

  process
  begin
    assert total = 3;
    wait for 2 ns;
    assert total = 10 and other = 12;
    base <= 5;
    wait on other;
    assert other = 20 and now = 3 ns;
    report "done";
    wait;
  end process;
end;
