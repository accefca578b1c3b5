-- A long slice is passed by reference, and must behave as an array of its own.
use std.textio.all;

entity bench is
end entity;

architecture test of bench is
  type pair is record
    key  : integer;
    bits : bit_vector(1 to 40);
  end record;
  type pairs is array (integer range <>) of pair;
  subtype ten is integer_vector(19 downto 10);

  function sum (list : integer_vector) return integer is
    alias items : integer_vector(1 to list'length) is list;
  begin
    if list'length = 0 then
      return 0;
    end if;
    return items(1) + sum(items(2 to items'right));
  end function;

  function same (list : integer_vector) return integer_vector is
  begin
    return list;
  end function;

  function last (text : string) return string is
  begin
    return text(text'right) & text(text'left to text'left + 1);
  end function;

  procedure turn (list : inout ten) is
  begin
    list     := list(18 downto 10) & list(19);
    list(19) := -list(19);
  end procedure;

  procedure mark (list : inout pairs; first : out pair) is
  begin
    first                := list(list'left);
    list(list'left).bits := (others => '1');
    wait for 1 ns;
    list(list'right) := list(list'left);
  end procedure;

  procedure fill (text : out string) is
    variable source : line := new string'("abcdefghijklmnop");
  begin
    read(source, text);
  end procedure;
begin
  process
    variable numbers : integer_vector(0 to 29);
    variable kept    : integer_vector(1 to 12);
    variable records : pairs(-5 to 20);
    variable first   : pair;
    variable text    : string(1 to 20) := (others => '.');
  begin
    for i in numbers'range loop
      numbers(i) := i;
    end loop;
    assert sum(numbers(5 to 24)) = 290 and sum(numbers(numbers(9) to 3)) = 0;
    kept       := same(numbers(3 to 14));
    numbers(3) := 0;
    assert kept(1) = 3 and kept(12) = 14;
    turn(numbers(10 to 19));
    assert numbers(9 to 11) = (9, -11, 12) and numbers(18 to 20) = (19, 10, 20);
    records(0).key := 7;
    mark(records(0 to 15), first);
    assert first = (7, x"0000000000") and records(15) = (7, x"FFFFFFFFFF") and records(16).bits(1) = '0';
    fill(text(3 to 14));
    assert text = "..abcdefghijkl......" and last(text(4 to 14)) = "lbc";
    report "done";
    wait;
  end process;
end architecture;
