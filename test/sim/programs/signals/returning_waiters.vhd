-- Processes that leave a clock alone for long and come back to it, and a delayed assignment that is made again and again.
entity bench is
end entity;

architecture test of bench is
  signal clock  : bit;
  signal alarm  : bit_vector(1 to 2);
  signal rounds : integer_vector(1 to 20) := (others => 0);
begin
  clock <= not clock after 1 ns when now < 2 us;

  sleepers : for i in rounds'range generate
    process
      variable start : time;
    begin
      for round in 1 to 3 loop
        start := now;
        wait on clock;
        assert now - start <= 1 ns;
        rounds(i) <= round;
        wait for i * 25 ns;
      end loop;
      wait;
    end process;
  end generate;

  process is
  begin
    for i in 1 to 50 loop
      alarm <= "11" after 100 ns;
      wait for 1 ns;
    end loop;
    -- This rejects all that the first element awaits, and nothing of the second.
    alarm <= "01" after 100 ns;
    wait for 1 ns;
    alarm <= "11" after 100 ns;
    wait on alarm;
    assert now = 100 ns and alarm = "01";
    wait on alarm;
    assert now = 151 ns and alarm = "11";
    wait for 1 ns;
    alarm <= transport "00" after 10 ns, "11" after 20 ns;
    alarm <= reject 15 ns inertial "11" after 30 ns;
    alarm <= "11" after 40 ns;
    wait on alarm for 2 us;
    assert alarm = "11" and rounds = (rounds'range => 3);
    report "done";
    wait;
  end process;
end architecture;
