library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  type grid is array (natural range <>, character range <>) of std_logic;

  function shown (row : std_logic_vector) return string is
  begin
    return to_string(row'left) & ":" & to_string(row'right) & " " & to_string(row);
  end;

  signal zero : natural := 0;
begin
  process
    variable down : std_logic_vector(3 downto 0) := "1100";
    variable up : std_logic_vector(1 to 3) := "01Z";
    variable wide : std_logic_vector(129 downto 1) := (others => '1');
    variable carry : std_logic;
    constant table : grid := (5 => ('x' => '1', 'y' => 'Z'));
  begin
    assert shown(down & up) = "0:6 110001Z";
    assert shown(down(0 downto 1) & up) = "0:2 01Z";
    assert shown((3 => '1', 2 => '0')) = "2:3 01";
    assert shown((7 downto 4 => down, 3 downto 1 => up)) = "7:1 110001Z";
    assert shown(not down) = "1:4 0011";
    assert shown(down(2 + zero downto 1)) = "2:1 10";
    assert table'left(1) = 5 and table'right(2) = 'y' and table(5, 'y') = 'Z';
    assert (wide xor wide(129 + zero downto 1)) = (wide'range => '0');
    (carry, down) := std_logic_vector(unsigned'("01111") + 1);
    assert carry = '1' and down = "0000";
    down := (0 => '1', 1 to 3 => '0');
    assert down = "0001" report "named choices follow the direction of the target";
    report "done";
    wait;
  end process;
end;
