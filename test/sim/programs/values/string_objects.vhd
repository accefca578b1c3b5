-- A string that is a variable of a subprogram, or a designated object, behaves the same however it is held.
use std.textio.all;

entity bench is
end entity;

architecture test of bench is
  procedure capitalise (variable word : inout string) is
  begin
    word(word'left) := character'val(character'pos(word(word'left)) - 32);
  end procedure;

  function pieced (word : string; size : positive) return string is
    variable result : string(1 to size) := (others => '.');
    variable before : string(1 to size);
    alias tail      : string(2 downto 1) is result(7 to 8);
  begin
    assert before(size) = NUL;
    result(2 to word'length + 1) := word;
    before                       := result;
    tail                         := "<>";
    result(size + 9 to 0)        := "";
    capitalise(result(2 to 3));
    result(1 to 3)               := result(2 to 4);
    assert before(2) = word(word'left) and before(8) = '.' and tail(1) = '>';
    capitalise(result(3 to 3));
    return result;
  end function;

  -- Counts the occurrences between two indexes, and adds 100 times the index of the first.
  function found (text : string; wanted : character; first, last : integer) return natural is
    alias tail     : string(11 to 15) is text(2 to 6);
    variable count : natural := 0;
  begin
    for i in first to last loop
      if tail(i) = wanted then
        count := count + 1;
      end if;
    end loop;
    for i in text'low to text'high loop
      if text(i) = wanted then
        return 100 * i + count;
      end if;
    end loop;
    return count;
  end function;
begin
  process
    variable first, second, copy : line;
    variable number              : integer;
    variable word                : string(1 to 5);
    variable letter              : character;
  begin
    assert pieced("abc", 8) = "AbCc..<>";
    assert pieced("abc", 2000)(1 to 5) = "AbCc.";

    assert found("banana", 'a', 11, 15) = 203 and found("banana", 'a', 12, 14) = 201 and found("banana", 'b', 11, 15) = 100;
    assert found("banana", 'z', 11, 15) = 0 and found("banana" & (1 to 300 => 'a'), 'n', 13, 14) = 301;

    first  := new string'("delta");
    second := first;
    copy   := new string'(first.all);
    capitalise(first.all);
    assert second.all = "Delta" and copy.all = "delta";
    second(2 to 3) := copy(4 to 5);
    second(5)      := first(1);
    assert first.all = "DtatD";
    copy.all := first.all;
    first(1) := 'x';
    assert copy.all = "DtatD" and copy.all < first.all and first.all > "x" and not (copy.all < copy.all);

    write(first, 12, right, 4);
    write(first, first.all, left, 10);
    assert first.all = "xtatD  12xtatD  12 " and first'left = 1 and first'length = 19;
    read(first, word);
    read(first, number);
    first(1) := '!';
    read(first, letter);
    assert word = "xtatD" and number = 12 and letter = '!' and first.all = "tatD  12 ";

    first := new string(7 downto 5);
    first.all := "abc";
    assert first(7) = 'a' and first(6 downto 5) = "bc" and first'right = 5 and not first'ascending;
    report "done";
    wait;
  end process;
end architecture;
