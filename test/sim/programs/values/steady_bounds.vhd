-- Calls that meet the same bounds for a long time, and then others.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
end entity;

architecture test of bench is
  type link is access std_ulogic_vector;

  function marked (scale : natural; row : std_ulogic_vector; mark : std_ulogic) return std_ulogic_vector is
    variable result : std_ulogic_vector(row'range) := row;
  begin
    result(row'left) := mark;
    return result & to_stdulogicvector(bit_vector'(1 to scale => '0'));
  end function;

  procedure flip (row : inout std_ulogic_vector; low : out integer) is
  begin
    row(row'low) := not row(row'low);
    low          := row'low;
    wait for 1 ns;
  end procedure;
begin
  process
    variable row : link;
    variable low : integer;
  begin
    for round in 0 to 3 loop
      case round is
        when 0 | 3  => row := new std_ulogic_vector(7 downto 0);
        when 1      => row := new std_ulogic_vector(47 downto 8);
        when others => row := new std_ulogic_vector(8 downto 1);
      end case;
      row.all := (row'range => '0');
      for i in 1 to 2501 loop
        flip(row.all, low);
        assert low = row'low and (row(low) = '1') = (i mod 2 = 1);
        assert marked(i mod 2, row.all, 'Z') = 'Z' & row(row'left - 1 downto low) & (1 to i mod 2 => '0');
      end loop;
    end loop;
    report "done";
    wait;
  end process;
end architecture;
