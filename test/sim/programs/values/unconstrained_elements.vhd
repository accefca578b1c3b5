library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package bundles is
  type rows is array (natural range <>) of std_logic_vector;
  type bundle is record
    key : unsigned;
    data : rows;
  end record;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.bundles.all;

entity scrambler is
  port (input : in bundle; output : out rows);
end;

architecture test of scrambler is
  signal held : input'subtype;
begin
  held <= input after 1 ns;

  lanes : for i in output'range generate
    output(i) <= held.data(i) xor std_logic_vector(resize(held.key, output'element'length));
  end generate;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.bundles.all;

entity bench is
end;

architecture test of bench is
  signal input : bundle(key(3 downto 0), data(0 to 1)(39 downto 0));
  signal output : rows(0 to 1)(1 to 40);
begin
  input <= (x"5", (x"00000000FF", x"F000000000"));
  unit : entity work.scrambler port map (input, output);

  process
  begin
    wait for 2 ns;
    assert output(0) = x"00000000FA" and output(1) = x"F000000005";
    report "done";
    wait;
  end process;
end;
