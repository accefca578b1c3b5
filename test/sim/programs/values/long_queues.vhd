entity bench is
end;

architecture test of bench is
  type node;
  type link is access node;
  type node is record
    number    : natural;
    successor : link;
  end record;

  function total (values : integer_vector) return integer is
    variable sum : integer := 0;
  begin
    for i in values'range loop
      sum := sum + i * values(i);
    end loop;
    return sum;
  end;
begin
  process
    type numbers is access integer_vector;
    variable head, tail, freed : link;
    variable list              : numbers;
  begin
    tail := new node'(0, null);
    head := tail;
    for i in 1 to 3000 loop
      tail.successor := new node'(i, null);
      tail           := tail.successor;
      if i > 600 then
        freed := head;
        head  := head.successor;
        deallocate(freed);
        assert head.number = i - 600;
      end if;
    end loop;

    list := new integer_vector'(1 => 5, 2 => 7);
    for i in 1 to 5000 loop
      if i = 4000 then
        list := new integer_vector(2 downto 1);
        list.all := (5, 7);
      end if;
      assert total(list.all) = 19 - 2 * boolean'pos(i >= 4000) report "a short list's bounds may change at any time";
    end loop;
    assert total((3, 4)) = 4 and total((2 => 3, 3 => 4)) = 18;
    report "done";
    wait;
  end process;
end;
