-- Loops with few iterations whose parameter picks a part, and cases that choose metavalues.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
end entity;

architecture test of bench is
  type words is array (0 to 3) of std_ulogic_vector(39 downto 0);
  signal memory : words := (others => (others => '0'));
  signal lanes  : std_ulogic_vector(4 downto 0) := "10110";
  constant expected : words := (x"FF00FFFF00", x"0000000000", x"FF00FFFF00", x"FF00000000");

  function class (nibble : std_ulogic_vector(1 to 4)) return natural is
  begin
    case nibble is
      when "0000" | "UUUU" => return 1;
      when "1111"          => return 2;
      when "ZZ01"          => return 3;
      when others          => return 4;
    end case;
  end function;
begin
  process
    variable seen : std_ulogic_vector(39 downto 0) := x"00F" & "UUUU" & "ZZ01" & "ZZ00" & x"0001";
    variable sum  : natural := 0;
  begin
    rows : for row in words'range loop
      for lane in lanes'range loop
        next when lanes(lane) = '0';
        next rows when row = 1;
        exit rows when row = 3 and lane = 2;
        memory(row)(8 * lane + 7 downto 8 * lane) <= (others => '1');
        -- Out of range in the last iteration, which does not get here.
        assert lanes(lane - 1) /= 'X';
      end loop;
    end loop;
    wait for 1 ns;
    for row in words'range loop
      wait for 1 ns;
      assert memory(row) = expected(row);
    end loop;
    for i in 7 downto 3 loop
      sum := 10 * sum + class(seen(4 * i + 3 downto 4 * i));
    end loop;
    assert sum = 21341;
    report "done";
    wait;
  end process;
end architecture;
