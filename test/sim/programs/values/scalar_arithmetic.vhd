library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  type long is range -2 ** 62 to 2 ** 62;
  type distance is range 0 to 1e9
    units
      um;
      mm = 1000 um;
    end units;
begin
  process
    variable lowest : integer := integer'low;
    variable five : natural := 5;
    variable big : long := 2 ** 60;
    variable late : time := 2 hr;
    variable length : distance := 1.5 mm;
    variable code : unsigned(2 downto 0) := "100";
    variable row : std_ulogic_vector(1 downto 0) := "00";

    impure function bumped return integer is
    begin
      five := five + 10;
      return five;
    end;
  begin
    assert lowest mod (-1) = 0 and lowest / 2 ** 30 = -2;
    assert five mod (-3) = -1 and (-five) mod 4 = 3 and (-five) rem 4 = -1 and (-five) / 2 = -2;
    assert integer(real(five) / 2.0) = 3 and integer(-real(five) / 2.0) = -3;
    assert (big + 1) mod 10 = 7 and long'image(big + 1) = "1152921504606846977";
    late := late + 1 fs;
    assert late > 2 hr and late mod 1 ms = 1 fs and late / 1 sec = 7200;
    wait for late;
    assert now - 2 hr = 1 fs;
    assert length / 7 = 214 um and length * 0.5 = 750 um and distance'value("2 mm") = 2000 um;
    assert natural'pred(five - 5) = -1;
    assert boolean'pos(five = 5) /= 2;
    row(0) := std_ulogic'val(to_integer(code));
    assert row = "0Z";
    assert five + bumped = 20 report "operands are evaluated from left to right";
    assert integer'value("16#fF#") = 255 and real'value("2#1.1#e1") = 3.0;
    report "done";
    wait;
  end process;
end;
