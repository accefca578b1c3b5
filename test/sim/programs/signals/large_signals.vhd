entity bench is
end;

architecture test of bench is
  signal memory, delayed : integer_vector(0 to 99) := (others => 0);

  function same (value : integer_vector) return integer_vector is
  begin
    return value;
  end;

  procedure hold (seen : integer_vector) is
    constant kept : integer_vector := memory;
  begin
    wait for 2 ns;
    assert seen(7) = 0 and kept(7) = 0 and memory(7) = 4 report "a value does not follow its signal";
  end;
begin
  memory(7) <= 4 after 1 ns;
  delayed <= memory after 5 ns;

  process
    variable copy : integer_vector(memory'range);
  begin
    copy := same(memory);
    hold(memory);
    assert copy(7) = 0 and memory /= delayed and memory(1 to 98) /= copy(1 to 98);
    memory(8) <= force 1;
    wait on memory;
    copy := memory;
    assert copy(7 to 8) = (4, 1);
    wait for 6 ns;
    assert memory = delayed;
    report "done";
    wait;
  end process;
end;
