entity bench is
end;

architecture test of bench is
  signal first, second, runs : integer := 0;
begin
  first <= 1 after 1 ns;
  second <= first;
  postponed assert first = second;

  postponed process
  begin
    wait on first;
    assert second = 1 and not first'event;
    runs <= 1 after 1 ns;
    wait;
  end process;

  process
  begin
    wait on runs;
    assert now = 2 ns;
    report "done";
    wait;
  end process;
end;
