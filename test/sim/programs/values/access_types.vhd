use std.textio.all;

entity bench is
end;

architecture test of bench is
  type node;
  type link is access node;
  type node is record
    name : line;
    rest : link;
  end record;
  type links is array (natural range <>) of link;
  type table is access links;
begin
  process
    variable head, twin : link;
    variable small, large : table;
  begin
    for i in 1 to 3 loop
      head := new node'(new string'(integer'image(11 * i)), head);
    end loop;
    twin := new node'(head.all);
    twin.name(1) := 'z';
    assert head.name.all = "z3" and twin /= head and twin.all = head.all;
    small := new links(4 to 5);
    small(4) := head;
    large := new links'(small.all & twin);
    deallocate(small);
    assert small = null and large'length = 3 and large(1) = null and large(0).rest.rest.name.all = "11";
    report "done";
    wait;
  end process;
end;
