-- Slices whose place only the run shows: those of one length, and those that only look so.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
  generic (lane : positive := 8);
end entity;

architecture test of bench is
  signal word  : std_logic_vector(31 downto 0) := (others => '0');
  signal wide  : std_logic_vector(0 to 119)    := (others => 'Z');
  signal list  : integer_vector(0 to 9)        := (others => 0);
  signal index : natural;
  signal byte  : std_logic_vector(7 downto 0);

  function bounds (row : std_logic_vector) return integer is
  begin
    return 1000 * row'left + row'right;
  end function;

  procedure invert (variable row : inout std_logic_vector) is
  begin
    row := not row;
  end procedure;
begin
  byte <= word(lane * (index + 1) - 1 downto lane * index);

  process
    variable row   : std_logic_vector(99 downto 0) := (others => '0');
    variable text  : string(1 to 8)                := "abcdefgh";
    variable count : natural                       := 0;
    impure function counted return natural is
    begin
      count := count + 1;
      return count;
    end function;
  begin
    for i in 0 to 3 loop
      word(8 * i + 7 downto i * 8)     <= std_logic_vector(to_unsigned(250 + i, 8));
      wide(40 * (i mod 3) to 40 * (i mod 3) + 39) <= x"12345678" & std_logic_vector(to_unsigned(i, 8));
      list(2 * i + 1 to 2 * i + 2)     <= (i, -i);
      index <= i;
      wait for 1 ns;
      assert unsigned(byte) = 250 + i and to_integer(signed(word(8 * i + 7 downto 8 * i))) = i - 6;
      assert wide(40 * (i mod 3) + 4 to 40 * (i mod 3) + 35) = x"23456780" and list(2 * i + 1 to 2 * i + 2) = (i, -i);
      assert bounds(word(8 * i + 7 downto 8 * i)) = 1000 * (8 * i + 7) + 8 * i;
      assert word(i downto i + 1)'length = 0 and word(i + 50 downto i + 60) = "";
      assert word(2 * i + 1 downto i)'length = i + 2 and word(i * i + 3 downto i * i)'length = 4;
    end loop;
    assert word = x"FDFCFBFA";
    for i in 0 to 68 loop
      row := (others => '0');
      row(i + 31 downto i) := x"8000000X";
      assert row(i + 31) = '1' and row(i + 3 downto i) = "XXXX" and row(i + 30 downto i + 4) = 27x"0";
      row(i + 3 downto i) := "0101";
      invert(row(i + 31 downto i));
      assert unsigned(row) = shift_left(resize(unsigned'(x"7FFFFFFA"), 100), i);
      assert signed(row(i + 31 downto i)) = 16#7FFFFFFA# and row(i + 1 downto i) & row(i + 31 downto i + 30) = "1001";
      case row(i + 2 downto i) is
        when "010"  => null;
        when others => report "wrong choice" severity error;
      end case;
    end loop;
    for i in 0 to 0 loop
      row(31 downto 0)     := x"00000001";
      word(i + 31 downto i) <= row(i + 31 downto i);
      wait for 1 ns;
      assert word(i + 31 downto i) = x"00000001";
    end loop;
    for i in 1 to 6 loop
      text(i + 1 to i + 2) := text(i to i + 1);
    end loop;
    assert text = "aaaaaaab" and text(counted to counted + 1)'length /= 2;
    report "done";
    wait;
  end process;
end architecture;
