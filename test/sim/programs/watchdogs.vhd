entity bench is
end;

architecture test of bench is
  signal tick, never : bit;
  signal fired       : natural := 0;
begin
  tick <= not tick after 1 ns when now < 50 ns;

  process
  begin
    for i in 1 to 50 loop
      wait on tick for 1 us;
      assert now = i * 1 ns;
    end loop;
    wait;
  end process;

  process
  begin
    for i in 1 to 10 loop
      wait on never for 3 ns;
      assert now = i * 3 ns and tick'event report "a timeout ends in the first delta cycle of its time";
      fired <= i;
    end loop;
    wait on tick for 500 ps;
    assert now = 30500 ps;
    wait on tick for 10 ns;
    wait on never for 20 ns;
    assert now = 51 ns report "the timeout of an earlier wait does not end this one";
    wait on never for 0 ns;
    wait on never for 100 ns;
    wait on never for 1 hr;
    assert now = 1 hr + 151 ns and fired = 10;
    report "done";
    wait on never for time'high;
  end process;
end;
