-- A netlist of a vendor's kind of primitives: Conway's Life, with four look-up tables and a flip-flop for each cell.
library ieee;
use ieee.std_logic_1164.all;

entity lut6 is
  generic (init : bit_vector(63 downto 0));
  port (i0, i1, i2, i3, i4, i5 : in std_ulogic; o : out std_ulogic);
end entity;

architecture model of lut6 is
begin
  look_up : process (i0, i1, i2, i3, i4, i5)
    variable inputs : std_ulogic_vector(5 downto 0);
    variable index  : natural range init'range;
  begin
    inputs := to_x01(i5 & i4 & i3 & i2 & i1 & i0);
    index := 0;
    for i in inputs'range loop
      index := 2 * index + boolean'pos(inputs(i) = '1');
    end loop;
    o <= 'X' when is_x(inputs) else to_stdulogic(init(index));
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity flip_flop is
  generic (init : bit);
  port (c, ce, d : in std_ulogic; q : out std_ulogic := to_stdulogic(init));
end entity;

architecture model of flip_flop is
begin
  hold : process (c)
  begin
    if rising_edge(c) then
      if ce = '1' then
        q <= d after 100 ps;
      end if;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity life_tb is
  -- A row is 500 instances.
  generic (n : positive := 10; rows : positive := 20);
end entity;

architecture bench of life_tb is
  constant columns : positive := 100;
  subtype row is std_ulogic_vector(0 to columns - 1);
  type grid is array (0 to rows + 1) of row;

  function is_seeded (x, y : natural) return bit is
  begin
    return bit'val(((x * 7_919 + y * 104_729) mod 1_009) ** 2 mod 2_003 mod 2);
  end function;

  signal clk   : std_ulogic := '0';
  signal alive : grid;
  signal noise : row := (0 | 7 | 42 => '1', others => '0');
begin
  -- Noise at two borders keeps the grid from settling.
  alive(0) <= noise;
  alive(rows + 1) <= not noise;

  each_row : for y in 1 to rows generate
    alias above is alive(y - 1);
    alias below is alive(y + 1);
  begin
    each_column : for x in row'range generate
      constant west                      : natural := (x - 1) mod columns;
      constant east                      : natural := (x + 1) mod columns;
      signal ones, twos, fours, survives : std_ulogic;
    begin
      -- The three bits of the number of neighbours above and below.
      count_ones : entity work.lut6 generic map (x"6996_9669_9669_6996")
        port map (above(west), above(x), above(east), below(west), below(x), below(east), ones);
      count_twos : entity work.lut6 generic map (x"8117_177E_177E_7EE8")
        port map (above(west), above(x), above(east), below(west), below(x), below(east), twos);
      count_fours : entity work.lut6 generic map (x"FEE8_E880_E880_8000")
        port map (above(west), above(x), above(east), below(west), below(x), below(east), fours);
      rule : entity work.lut6 generic map (x"0306_060C_0204_0408")
        port map (ones, twos, fours, alive(y)(west), alive(y)(east), alive(y)(x), survives);
      state : entity work.flip_flop generic map (is_seeded(x, y)) port map (clk, '1', survives, alive(y)(x));
    end generate;
  end generate;

  clock : process
    variable sum : unsigned(row'range) := (others => '0');
  begin
    for generation in 1 to n loop
      clk <= '1' after 5 ns, '0' after 10 ns;
      wait for 10 ns;
      noise <= (noise ror 1) xor (noise or (noise rol 1));
    end loop;
    for y in 1 to rows loop
      sum := rotate_left(sum, 1) + unsigned(alive(y));
    end loop;
    report "checksum " & to_hstring(sum);
    wait;
  end process;
end architecture;
