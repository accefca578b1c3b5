-- Large arrays and records, named through slices of slices, aliases, external names and ports.
library ieee;
use ieee.std_logic_1164.all;

package part_types is
  type words is array (natural range <>) of std_logic_vector(39 downto 0);
  type grid is array (0 to 3, 7 downto 0) of integer;
  type bundle is record
    valid : std_logic;
    row   : std_logic_vector(0 to 499);
    cells : grid;
    delay : time;
  end record;
  type long is range -1099511627776 to 1099511627776;
  type longs is array (natural range <>) of long;
  signal everywhere : words(1 to 8) := (others => 40x"0");
end package;

use work.part_types.all;

entity inner is
  port (d : in words; q : inout words);
end entity;

architecture test of inner is
  alias tail is q(q'left + 1 to q'right);
begin
  tail      <= d(d'left to d'right - 1);
  q(q'left) <= d(d'right) after 1 ns;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use work.part_types.all;

entity outer is
  port (d : in words(0 to 19); q : out words(0 to 19) := (others => (others => 'Z')));
end entity;

architecture test of outer is
  constant early : std_logic_vector(39 downto 0) := d(5);
begin
  unit : entity work.inner port map (d(4 to 11), q(10 to 17));
  assert early = 40x"1";
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity reader is
  generic (width : positive);
  port (row : in std_logic_vector(width - 1 downto 0); seen : out std_logic_vector(7 downto 0));
end entity;

architecture test of reader is
  alias ends : std_logic_vector(1 to row'length) is row;
begin
  seen <= ends(1 to 4) & ends(row'length - 3 to row'length);
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use work.part_types.all;

entity bench is
end entity;

architecture test of bench is
  signal source, result : words(39 downto 0) := (others => 40x"1");
  signal whole          : bundle;
  signal seen, joined   : std_logic_vector(7 downto 0);
  signal small          : integer_vector(1 to 16) := (others => -3);
  signal large          : longs(1 to 16);
begin
  unit : entity work.outer port map (source(29 downto 10), result(24 downto 5));
  slice : entity work.reader generic map (468) port map (whole.row(3 to 470), seen);
  expression : entity work.reader generic map (500) port map (whole.row(0 to 249) & not whole.row(250 to 499), joined);

  large <= longs(small);

  process is
    variable copy : bundle;
  begin
    source(25)          <= 40x"A000000004";
    source(18)          <= 40x"B00000000B";
    whole.row           <= (3 | 470 => '1', 469 => 'H', others => '0');
    whole.cells(2, 5)   <= 7;
    whole.delay         <= 2 hr + 1 fs;
    everywhere(2 to 8)  <= everywhere(1 to 6) & 40x"5";
    << signal .bench.small : integer_vector(0 to 15) >>(14 to 15) <= (4, -5);
    wait for 2 ns;
    assert result(25) = 40x"1" and result(24) = (39 downto 0 => 'Z') and result(4) = 40x"1";
    assert result(14) = 40x"B00000000B" and result(13) = 40x"A000000004" and result(12) = 40x"1";
    assert seen = "100000H1" and joined = "00011111";
    assert large(14 to 16) = (-3, 4, -5) and everywhere(8) = 40x"5";
    copy := whole;
    assert copy.valid = 'U' and copy.cells(2, 5) = 7 and copy.cells(2, 4) = integer'left and copy.delay = 2 hr + 1 fs;
    copy.cells(3, 0) := 1;
    whole            <= copy;
    wait on whole.row, whole.cells for 1 ns;
    assert now = 2 ns and whole = copy;
    report "done";
    wait;
  end process;
end architecture;
