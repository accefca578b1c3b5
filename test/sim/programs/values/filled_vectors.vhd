-- Loops and runs of statements that assign a vector element by element.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
end entity;

architecture test of bench is
  type table is array (std_ulogic) of std_ulogic;
  constant forcing : table := "UX01ZX01-";

  function reversed (row : std_ulogic_vector) return std_ulogic_vector is
    variable result : std_ulogic_vector(row'reverse_range);
  begin
    for i in row'range loop
      result(i) := '1';
      result(i) := forcing(row(i));
    end loop;
    return result;
  end function;

  -- Goes to and fro between words, and leaves some elements alone.
  procedure ends (variable row : inout std_ulogic_vector; count : natural) is
  begin
    outer : for i in 0 to row'length loop
      for side in boolean loop
        exit outer when i = count;
        if side then
          row(row'low + i) := '1';
        else
          row(row'high - i) := '0';
        end if;
      end loop;
    end loop;
  end procedure;

  procedure up_to_one (row : std_ulogic_vector; result : out std_ulogic_vector(1 to 4)) is
  begin
    result := "ZZZZ";
    for i in 1 to 4 loop
      result(i) := row(row'left + i - 1);
      if row(row'left + i - 1) = '1' then
        return;
      end if;
    end loop;
  end procedure;

  impure function watched return std_ulogic_vector is
    variable running, aliased, visible : std_ulogic_vector(0 to 3);
    alias first : std_ulogic is aliased(0);
    impure function seen (i : natural) return std_ulogic is
    begin
      return visible(i);
    end function;
  begin
    running(0) := '1';
    for i in 1 to 3 loop
      running(i) := not running(i - 1);
    end loop;
    for i in 0 to 3 loop
      aliased(i) := '1';
      visible(i) := '0';
      assert first = '1' and seen(i) = '0';
    end loop;
    return running & aliased & visible;
  end function;

  function scattered (first : std_ulogic; at : natural) return std_ulogic_vector is
    variable row : std_ulogic_vector(0 to 39);
  begin
    row(0)  := first;
    row(39) := not row(0);
    row(1)  := '1';
    row(2)  := '0';
    row(at) := 'Z';
    row(3)  := row(0) xor row(1) xor row(2) xor row(39);
    row(38) := row(4);
    return row(0 to 4) & row(37 to 39);
  end function;
begin
  process
    variable short : std_ulogic_vector(8 downto 0) := "UX01ZWLH-";
    variable long  : std_ulogic_vector(1 to 72);
    variable four  : std_ulogic_vector(1 to 4);
  begin
    assert reversed(short) = "-10XZ10XU";
    for size in 0 to 8 loop
      assert reversed(short(size - 1 downto 0)) = reversed(short)(0 to size - 1);
    end loop;
    long := short & short & short & short & x"123456789";
    assert reversed(long)(72 downto 37) = x"91E6A2C48" and reversed(long)(9 downto 1) = "-10XZ10XU";
    for count in 2 to 3 loop
      long := (others => 'W');
      ends(long(1 to 69 + count), count);
      assert long(1 to 2) = "11" and long(count + 1) = 'W' and long(69 to 71) = "W00";
    end loop;
    ends(short, 2);
    assert short = "0001ZWL11";
    four := "0100";
    up_to_one(four(1 to 4) & '0', four);
    assert four = "01ZZ" and watched = "101011110000";
    for at in 1 to 2 loop
      assert scattered('1', 36 + at)(0 to 4) = "1100U" and scattered('H', at)(3) = 'X';
    end loop;
    assert scattered('0', 4) = "0100ZUZ1";
    report "done";
    wait;
  end process;
end architecture;
