-- Waits that few events can end, and a case over strings.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
end entity;

architecture test of bench is
  subtype command is string(1 to 3);
  signal wire   : std_ulogic := '1';
  signal memory : integer_vector(0 to 99) := (others => 0);

  function code (word : command) return natural is
  begin
    case word is
      when "get" | "put" => return 1;
      when "end"         => return 2;
      when others        => return 0;
    end case;
  end function;
begin
  wire   <= '1', 'X' after 1 ns, 'H' after 2 ns, '1' after 3 ns, 'U' after 4 ns, '0' after 5 ns;
  memory <= (others => 0), (7 => 1, others => 0) after 6 ns, (7 | 99 => 1, others => 0) after 7 ns, (others => 2) after 9 ns;

  process
    variable word : command := "pet";
  begin
    wait until wire = '1';
    assert now = 3 ns;
    wait until wire = '0' for 1 ns;
    assert now = 4 ns;
    wait until wire = '0';
    wait on memory;
    assert now = 6 ns;
    wait on wire for 2 ns;
    assert now = 8 ns;
    wait on memory;
    assert now = 9 ns and code(word) = 0;
    word(2) := 'u';
    assert code(word) = 1 and code("en" & character'succ(character'val(90 + now / 1 ns))) = 2;
    report "done";
    wait;
  end process;
end architecture;
