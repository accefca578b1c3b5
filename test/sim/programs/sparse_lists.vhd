-- Long allocated lists of records and of lists, used by element and as a whole.
entity bench is
end;

architecture test of bench is
  type slot is record
    id    : integer range 3 to 99;
    marks : integer_vector(0 to 1);
  end record;
  type slots is array (integer range <>) of slot;
  type slots_pointer is access slots;
  type text_pointer is access string;
  type node is record
    name : text_pointer;
    size : natural;
  end record;
  type nodes is array (natural range <>) of node;
  type nodes_pointer is access nodes;
  type grid is array (natural range <>, natural range <>) of natural;
  type grid_pointer is access grid;
  type rows is array (natural range <>) of integer_vector(1 to 3);
  type rows_pointer is access rows;
  type words is array (natural range <>) of string(1 to 2);
  type words_pointer is access words;
  constant fresh : slot := (3, (others => integer'left));

  procedure bump (item : inout slot) is
  begin
    item.id := item.id + 1;
  end;

  function total (list : slots) return natural is
    variable sum : natural := 0;
  begin
    for i in list'range loop
      sum := sum + list(i).id;
    end loop;
    return sum;
  end;
begin
  process
    variable a, b, c : slots_pointer;
    variable chain   : nodes_pointer;
    variable plane   : grid_pointer;
    variable table   : rows_pointer;
    variable names   : words_pointer;
  begin
    for length in 0 to 2 loop
      a := new slots(1 to 1000 * length);
      assert a'length = 1000 * length and total(a.all) = 3000 * length;
    end loop;

    a := new slots(1999 downto -1000);
    assert a'left = 1999 and a'right = -1000 and not a'ascending and a(0) = fresh;
    a(1).marks(0) := 5;
    bump(a(2));
    a(3) := a(2);
    bump(a(3));
    assert a(0) = fresh and a(1).marks = (5, integer'left) and a(2).id = 4 and a(3).id = 5;
    b := new slots'(a(4 downto 0));
    bump(b(4));
    assert total(b.all) = 19 and total(a.all) = 9003 and a(4) = fresh;

    a := new slots(0 to 1999);
    a(7).id := 51;
    b := new slots(0 to 1999);
    c := b;
    assert a.all /= b.all;
    b := new slots(0 to 1999);
    b(9).id := 9;
    b.all := a.all;
    assert b(9) = fresh and b(7).id = 51 and c(7) = fresh;
    c := new slots(0 to 1999);
    c(10 to 11) := (others => (8, (1, 2)));
    assert total(c.all) = 6010;
    deallocate(c);

    chain := new nodes(0 to 4999);
    chain(4999).name := new string'("last");
    assert chain(4998).name = null and chain(4999).name.all = "last" and chain(0).size = 0;

    plane := new grid(0 to 1499, 0 to 1);
    plane(1499, 1) := 4;
    assert plane(1499, 1) = 4 and plane(1498, 1) = 0 and plane'length(2) = 2;

    table := new rows(0 to 1499);
    table(5)(2 to 3) := (7, 8);
    assert table(5) = (integer'left, 7, 8) and table(6)(2) = integer'left;

    names := new words(0 to 1499);
    names(3) := "ab";
    names(4)(2) := 'c';
    assert names(3) & names(4) & names(5) = "ab" & nul & 'c' & nul & nul;

    report "done";
    wait;
  end process;
end;
