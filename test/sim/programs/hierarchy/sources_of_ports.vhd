library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity source is
  port (
    first, second : out std_logic_vector(1 downto 0) := "ZZ";
    idle : out std_logic := 'H';
    own : out std_logic
  );
end;

architecture test of source is
  alias echo is own;
begin
  own <= '1';

  process
  begin
    first <= "0Z";
    second <= "1L";
    wait for 1 ns;
    assert echo = '1' report "a port of mode out reads its own driving value";
    wait;
  end process;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  signal both : std_logic_vector(1 downto 0);
  signal single, pulled, fought : std_logic;
begin
  one : entity work.source port map (both, both, pulled, fought);
  two : entity work.source port map (first(0) => single, first(1) => single);
  fought <= '0';

  process
  begin
    assert pulled = 'H' and both = "ZZ" report "a driver starts with the default value of its port";
    wait for 2 ns;
    assert both = "XL" report "one process has a driver for each port";
    assert single = '0' report "each element of a port is a source";
    assert fought = 'X';
    report "done";
    wait;
  end process;
end;
