entity bench is
end;

architecture test of bench is
  type text_link is access string;
  subtype word_link is text_link(1 to 4);
  type loose is record
    name : string;
    bits : bit_vector;
    level : natural;
  end record;
  type loose_link is access loose;
  type grid is array (natural range <>, natural range <>) of integer;
  type grid_link is access grid;
  type rows is array (natural range <>) of bit_vector;
  type rows_link is access rows;

  function made (n : natural) return loose is
    variable result : loose(name(2 to n + 1), bits(n downto 0));
  begin
    result.level := n;
    return result;
  end;
  function table (n : natural) return rows is
    variable result : rows(1 to n)(n + 1 downto 2);
  begin
    return result;
  end;
  constant kept : loose := made(3);
begin
  process
    variable word : word_link := new string'("abcd");
    variable item : loose_link := new loose'(made(2));
    variable g : grid_link := new grid(1 to 2, 5 downto 3);
    variable r : rows_link := new rows'(table(3));
    -- These are elaborated from objects that an allocator has just made.
    variable copy : string(word'range) := word.all;
    constant columns : natural := g'length(2);
  begin
    assert word'length = 4 and copy = "abcd" and columns = 3;
    assert item.name'left = 2 and item.name'right = 3 and item.bits'left = 2 and item.level = 2;
    assert kept.name'right = 4 and kept.bits'length = 4;
    g(2, 3) := 7;
    assert g'left(2) = 5 and not g'ascending(2) and g(2, 3) = 7 and g(1, 5) = integer'left;
    r(2)(4) := '1';
    assert r'length = 3 and r(1)'left = 4 and r(2) = "100";
    report "done";
    wait;
  end process;
end;
