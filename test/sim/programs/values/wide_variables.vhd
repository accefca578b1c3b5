-- A variable of several words is assigned in place only where nothing can tell.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture checks of bench is
  subtype long is unsigned(63 downto 0);
  type longs is array (0 to 1) of long;
  constant first : long := x"0123456789ABCDEF";
  constant swapped : long := x"89ABCDEF01234567";
  signal held : long;

  function turned (x : long; count : natural) return long is
    variable result : long := x;
  begin
    for i in 1 to count loop
      result := result(31 downto 0) & result(63 downto 32);
    end loop;
    return result;
  end;

  procedure invert (x : long; y : out long) is
  begin
    y := not x;
    assert y /= x;
  end;
begin
  process
    variable a, b : long := first;
    variable pair : longs := (others => first);

    procedure clear_and_check (x : long) is
    begin
      a := (others => '0');
      assert x = swapped;
    end;
  begin
    a := a(31 downto 0) & a(63 downto 32);
    assert a = swapped and b = first;
    b := a;
    held <= a;
    pair(1) := a;
    a := a + 1;
    assert b = swapped and pair = (first, swapped);
    wait for 1 ns;
    assert held = swapped;
    (a, b) := longs'(b, a);
    assert a = swapped and b = swapped + 1;
    assert turned(a, 1) = first and turned(a, 2) = swapped and a = swapped;
    clear_and_check(a);
    invert(b, b);
    a := (40 => 'X', others => '1');
    assert is_x(a) and a(39) = '1';
    report "done";
    wait;
  end process;
end;
