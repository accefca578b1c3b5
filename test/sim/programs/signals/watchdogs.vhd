entity bench is
end;

architecture test of bench is
  signal tick, never : bit;

  -- After so many, the timeouts of a process are held back.
  procedure end_by_events (count : positive) is
  begin
    for i in 1 to count loop
      wait on tick for 1 us;
    end loop;
  end;
begin
  tick <= not tick after 1 ns when now < 3 us;

  process
  begin
    end_by_events(3000);
    assert now = 3 us;
    wait;
  end process;

  process
  begin
    end_by_events(200);
    wait on never for 3 ns;
    assert now = 203 ns and tick'event report "a timeout ends in the first delta cycle of its time";
    end_by_events(200);
    wait on tick for 500 ps;
    assert now = 403500 ps;
    end_by_events(200);
    wait on tick for 10 ns;
    wait on never for 20 ns;
    assert now = 624 ns report "the timeout of an earlier wait does not end this one";
    end_by_events(200);
    wait on never for 0 ns;
    assert now = 824 ns;
    wait on never for 1 hr;
    report "done";
    wait;
  end process;

  process
  begin
    end_by_events(200);
    wait on never for 5 us;
    assert now = 5200 ns report "a timeout ends although nothing else is due before it";
    wait on never for time'high;
  end process;
end;
