library ieee;
use ieee.std_logic_1164.all;

entity measuring is
  port (pins : in std_logic_vector);
end entity;

architecture model of measuring is
  impure function width return natural is
  begin
    return pins'length;
  end function;

  constant measured : natural := width;
begin
  assert measured = 2;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity bench is
end entity;

-- An input can be driven through an external name, though elaboration has asked for its length.
architecture test of bench is
  signal wires : std_logic_vector(1 to 2) := "ZZ";
begin
  unit : entity work.measuring port map (wires);

  process
  begin
    << signal unit.pins : std_logic_vector(1 to 2) >> <= "10";
    wait for 1 ns;
    assert wires = "10";
    report "done";
    wait;
  end process;
end architecture;
