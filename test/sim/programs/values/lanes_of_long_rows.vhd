-- Moving slices of rows of several words, which lie in one word or cross two, against the same work done bit by bit.
library ieee;
use ieee.std_logic_1164.all;

entity lanes is
  generic (step, start, width, low : natural);
end;

architecture checks of lanes is
  constant high : natural := low + 159;
  constant count : natural := (high - start - width + 1) / step;
  -- Where the slices of an ascending row end.
  constant last : natural := high + low - start;
  constant pattern : std_ulogic_vector(high downto low) := x"0123456789ABCDEF0F1E2D3C4B5A697887" & "X1Z0" & x"96A5B";
  signal source : std_ulogic_vector(high downto low) := pattern;
  signal falling : std_ulogic_vector(high downto low) := (others => '0');
  signal rising : std_ulogic_vector(low to high) := (others => '0');
begin
  process
    variable down, expected_down : std_ulogic_vector(high downto low) := (others => '0');
    variable up, expected_up : std_ulogic_vector(low to high) := (others => '0');
    variable lane : std_ulogic_vector(width - 1 downto 0);
  begin
    for i in 1 to count loop
      for j in lane'range loop
        lane(j) := pattern(step * i + start + j);
        expected_down(step * i + start + j) := lane(j);
        expected_up(last - step * i - j) := lane(j);
      end loop;
      assert pattern(step * i + start + width - 1 downto step * i + start) = lane;
      assert source(step * i + start + width - 1 downto step * i + start) = lane;
      down(step * i + start + width - 1 downto step * i + start) := lane;
      falling(step * i + start + width - 1 downto step * i + start) <= lane;
      up(last - step * i - width + 1 to last - step * i) := lane;
      rising(last - step * i - width + 1 to last - step * i) <= lane;
      assert down = expected_down and down(step * i + start + width - 1 downto step * i + start) = lane;
      assert up = expected_up and up(last - step * i - width + 1 to last - step * i) = lane;
      wait for 1 ps;
      assert falling = expected_down and rising = expected_up;
    end loop;
    wait;
  end process;
end;

entity bench is
end;

architecture checks of bench is
begin
  case_1 : entity work.lanes generic map (8, 0, 8, 0);
  case_2 : entity work.lanes generic map (8, 4, 4, 0);
  case_3 : entity work.lanes generic map (8, 5, 4, 0);
  case_4 : entity work.lanes generic map (8, 0, 8, 3);
  case_5 : entity work.lanes generic map (8, 3, 8, 3);
  case_6 : entity work.lanes generic map (16, 9, 7, 0);
  case_7 : entity work.lanes generic map (32, 0, 32, 0);
  case_8 : entity work.lanes generic map (32, 1, 32, 0);
  case_9 : entity work.lanes generic map (32, 5, 32, 5);
  case_10 : entity work.lanes generic map (24, 0, 8, 0);
  case_11 : entity work.lanes generic map (12, 0, 12, 0);
  case_12 : entity work.lanes generic map (64, 0, 64, 0);
  case_13 : entity work.lanes generic map (7, 2, 40, 1);
  case_14 : entity work.lanes generic map (4, 2, 2, 0);

  process
  begin
    wait for 1 ns;
    report "done";
    wait;
  end process;
end;
