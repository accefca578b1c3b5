-- A name that goes through pointers leads to where they point now, whoever has changed them.
use std.textio.all;

entity bench is
end entity;

architecture test of bench is
  type bin is record
    name  : line;
    hits  : natural;
    span  : integer_vector(0 to 1);
  end record;
  type bins is array (natural range <>) of bin;
  type bins_link is access bins;
  type model is record
    items : bins_link;
    share : real;
  end record;
  type models is array (integer range <>) of model;
  type models_link is access models;
  type handle is record
    id : integer;
  end record;
begin
  process
    variable table, other : models_link;
    variable kept         : model;

    procedure grow (variable link : inout models_link) is
      variable larger : models_link := new models(link'high + 1 downto link'low);
    begin
      larger(link'high downto link'low) := link.all;
      link                              := larger;
    end procedure;

    procedure renew (variable item : inout model) is
    begin
      item.items := new bins(1 to 3);
    end procedure;

    procedure exercise (constant which : handle) is
      variable local : models_link := table;
    begin
      for i in 1 to 3 loop
        table(which.id).items(i).hits := table(which.id).items(i).hits + i;
        for j in 1 to 2 loop
          grow(table);
          table(which.id).share         := table(which.id).share + 0.5;
          table(which.id).items(j).hits := table(which.id).items(j).hits + table(which.id).items(i).hits;
        end loop;
      end loop;
      assert table(which.id).share = 3.0 and table(which.id).items(1).hits = 9 and table(which.id).items(2).hits = 11;
      kept := table(which.id);
      renew(table(which.id));
      assert table(which.id).items(1).hits = 0 and table(which.id) /= kept;
      table(which.id) := kept;
      assert table(which.id).items(1).hits = 9 and table(which.id) = kept;
      table(which.id).items(1) := table(which.id).items(3);
      table(which.id).items(3).span(0) := 7;
      assert table(which.id).items(1).hits = 3 and table(which.id).items(1).span(0) = integer'left;
      assert local(which.id).share = 0.0 and local(which.id).items /= null;
      local := table;
      assert local(which.id).share = 3.0;
      table := other;
      assert table(which.id).share = 9.0;
    end procedure;
  begin
    table := new models(2 downto 1);
    other := new models'(1 to 2 => (null, 9.0));
    table(2) := (new bins(1 to 3), 0.0);
    exercise((id => 2));
    assert other(1).share = 9.0;
    other(1).share := 1.0;
    assert other(2).share = 9.0;
    report "done";
    wait;
  end process;
end architecture;
