-- A LINE behaves the same at any length, in whatever order it is written, edited and read.
library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;

entity bench is
end entity;

architecture test of bench is
  function letter (i : natural) return character is
  begin
    return character'val(character'pos('a') + i mod 26);
  end function;

  procedure shout (variable word : inout string) is
  begin
    word(word'right) := '!';
  end procedure;

  -- The parameter must keep its length while the line grows.
  procedure double (target : inout line; before : string) is
  begin
    write(target, string'("|"));
    write(target, before);
  end procedure;
begin
  process
    variable l, copy : line;
    variable c       : character;
    variable word    : string(1 to 5);
    variable count   : natural;
    variable whole   : integer;
    variable amount  : real;
    variable moment  : time;
    variable bits    : std_logic_vector(11 downto 0);
    variable good    : boolean;
    file store       : text;
  begin
    for i in 1 to 9000 loop
      write(l, character'('?'));
      assert l'length = i and l(i) = '?';
      l(i) := letter(i);
      assert i < 3 or l(i - 2 to i) = letter(i - 2) & letter(i - 1) & letter(i);
    end loop;
    copy := new string'(l.all);
    l(2 to 3) := "XY";
    assert copy(1 to 4) = "bcde" and l(1 to 4) = "bXYe" and l.all < copy.all and l.all /= copy.all;
    l.all := copy.all;

    -- A queue, whose head is edited.
    for i in 1 to 30000 loop
      write(l, letter(9000 + i));
      assert l(l'left) = letter(i);
      l(l'left) := character'val(200);
      read(l, c);
      assert c = character'val(200) and l'length = 9000;
    end loop;

    shout(l.all);
    write(l, string'("end"));
    assert l(9000 to 9003) = "!end";
    double(l, l.all);
    assert l'length = 18007 and l(1 to 9003) = l(9005 to 18007) and l(9004) = '|';
    deallocate(l);

    for i in 1 to 3000 loop
      write(l, -i, right, 6);
      write(l, real(i) / 4.0, right, 9, 2);
      write(l, i * 1 ns, right, 9);
      write(l, string'(" A_5X word"));
    end loop;
    copy := new string'(l.all);
    file_open(store, "long_lines.txt", write_mode);
    writeline(store, copy);
    write(store, "last");
    file_close(store);
    file_open(store, "long_lines.txt");
    readline(store, copy);
    assert copy.all = l.all;
    readline(store, copy);
    assert copy.all = "last" and endfile(store);
    for i in 1 to 3000 loop
      read(l, whole);
      read(l, amount);
      read(l, moment);
      hread(l, bits);
      read(l, whole, good);
      assert not good and amount = real(i) / 4.0 and moment = i * 1 ns and bits = "10100101XXXX";
      word := "-----";
      sread(l, word, count);
      assert word = "word-" and count = 4;
    end loop;
    assert l'length = 0;

    assert integer'image(integer'low) = "-2147483648" and integer'image(1000) = "1000" and integer'image(-7) = "-7";
    assert time'image(9007199254740991 fs) = "9007199254740991 fs" and to_string(1000020003) = "1000020003";
    assert to_string(0.125, 2) = "0.12" and to_string(0.375, 2) = "0.38" and to_string(2.5, "%.0f") = "2";
    report "done";
    wait;
  end process;
end architecture;
