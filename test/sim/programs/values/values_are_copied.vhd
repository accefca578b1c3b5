library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  type item is record
    row : std_logic_vector(39 downto 0);
    list : integer_vector(0 to 2);
  end record;
  type pointer is access item;

  constant original : item := ((others => '1'), (1, 2, 3));
  signal sent : item := original;

  function same (value : item) return item is
  begin
    return value;
  end;

  function changed return item is
    variable result : item := original;
  begin
    result.list(0) := result.list(0) + 1;
    return result;
  end;

  procedure spoil (variable target : inout item) is
  begin
    target.row(35) := 'X';
    target.list(0) := 99;
  end;
begin
  process
    variable a, b : item := original;
    variable p : pointer;
    alias tail : integer_vector(5 downto 4) is a.list(1 to 2);
  begin
    b := same(a);
    p := new item'(a);
    sent <= a;
    spoil(a);
    wait for 1 ns;
    assert b = original and p.all = original and sent = original and original.list(0) = 1;
    for i in 1 to 2 loop
      a := changed;
      assert a.list = (2, 2, 3) and a.row(35) = '1';
      spoil(a);
    end loop;
    a.list := (a.list(2), a.list(0), a.list(1));
    assert tail = (99, 2) report "an alias follows an assignment to the whole";
    a.list(1 to 2) := a.list(0 to 1);
    assert a.list = (3, 3, 99);
    report "done";
    wait;
  end process;
end;
