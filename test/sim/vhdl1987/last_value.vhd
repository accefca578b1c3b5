entity bench is
end bench;

architecture test of bench is
  type pair is array (1 to 2) of integer;
  signal bits : bit_vector(1 to 2);
  signal wide : bit_vector(1 to 40);
  signal numbers : pair := (0, 0);
begin
  process
  begin
    bits <= "10" after 1 ns, "11" after 2 ns;
    wide(1) <= '1' after 1 ns, '0' after 2 ns;
    wide(2) <= '1' after 3 ns;
    numbers <= (5, 0) after 1 ns, (5, 6) after 2 ns;
    wait for 4 ns;
    -- Each scalar has the value before its own last event.
    assert bits'last_value = "00";
    assert wide'last_value = B"10" & B"00" & X"000000000";
    assert numbers'last_value = (0, 0);
    assert false report "done" severity note;
    wait;
  end process;
end test;
