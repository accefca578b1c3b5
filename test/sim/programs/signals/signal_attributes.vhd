entity bench is
end;

architecture test of bench is
  signal level : integer := 1;
  signal row : bit_vector(3 downto 0);

  procedure check_past (signal seen : in bit_vector) is
  begin
    assert seen(0)'last_event = now - 1 ns and seen(0)'last_value = '0';
  end;
begin
  level <= 2 after 1 ns, 3 after 2 ns, 3 after 3 ns;
  row <= "0001" after 1 ns, "1001" after 2 ns;

  process
  begin
    assert level'last_event = time'high and level'last_value = 1 and level'delayed(5 ns) = 1;
    wait on level;
    assert level'event and level'active and not level'stable and level'delayed = 1;
    wait until level'stable(3 ns);
    assert now = 5 ns and level'last_value = 2 and level'last_active = 2 ns and not level'quiet(3 ns);
    wait until level'delayed(5 ns) = 2;
    assert now = 6 ns and level'quiet(3 ns);
    assert row'last_value = "0001" and row(1)'last_event = time'high;
    check_past(row);
    report "done";
    wait;
  end process;
end;
