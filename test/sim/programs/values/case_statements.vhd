library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  function kind (code : std_logic_vector(2 downto 0)) return character is
  begin
    case? code is
      when "0--" => return 'a';
      when "1-1" => return 'b';
      when "1-0" => return 'c';
      when others => return '?';
    end case?;
  end;
begin
  process
    variable code : std_logic_vector(2 downto 0) := "H0L";
    variable wide : std_logic_vector(39 downto 0) := x"F00000000H";
    variable word : string(3 to 4) := "ab";
    variable found : natural := 0;
  begin
    assert kind(code) = 'c' and kind("1X1") = 'b' and kind("X00") = '?';
    case wide is
      when x"F00000000F" => null;
      when x"F00000000H" => found := found + 1;
      when others => null;
    end case;
    case word is
      when "ab" => found := found + 1;
      when others => null;
    end case;
    for i in -100 to 100 loop
      case i is
        when -100 to -2 | 50 => next;
        when 60 => exit;
        when others => found := found + 1;
      end case;
    end loop;
    assert found = 62;
    report "done";
    wait;
  end process;
end;
