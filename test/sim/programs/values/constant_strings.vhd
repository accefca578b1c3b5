-- A string that no variable holds may travel as text, and must behave as the array that it is.
use std.textio.all;

entity bench is
end entity;

architecture test of bench is
  function reversed(text : string) return string is
    variable result : string(text'reverse_range);
  begin
    for i in text'range loop
      result(i) := text(i);
    end loop;
    return result;
  end function;

  function tail(text : string) return string is
  begin
    return text(text'left + 1 to text'right);
  end function;

  procedure rewrite(l : inout line; old : string) is
    constant before : string := old;
  begin
    l(1) := '*';
    write(l, before & before(2));
  end procedure;

  type labelled is record
    name : string(1 to 3);
  end record;
begin
  process
    variable word : string(3 to 5) := "abc";
    variable item : labelled;
    variable l    : line := new string'("xy");
  begin
    assert reversed(word & integer'image(12)) = "21cba";
    assert tail(word)'left = 4 and tail(word & 'd')'left = 2 and tail(word)(5) = 'c';
    item.name := tail(word & character'val(255));
    word(4) := '?';
    assert item = (name => ('b', 'c', character'val(255)));
    assert tail(word) < tail(word & "z") and tail(word) /= "?";
    rewrite(l, l.all);
    assert l.all = "*yxyy" report l.all;
    report "done";
    wait;
  end process;
end architecture;
