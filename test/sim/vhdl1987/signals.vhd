entity bench is
end bench;

architecture test of bench is
  function any (sources : bit_vector) return bit is
  begin
    for i in sources'range loop
      if sources(i) = '1' then
        return '1';
      end if;
    end loop;
    return '0';
  end any;
  signal enable : bit;
  signal kept : any bit register;
  signal released : any bit bus;
  signal pair : bit_vector(1 to 2);
  signal chosen : integer := 0;
begin
  latch : block (enable = '1')
  begin
    kept <= guarded '1';
    released <= guarded transport '1' after 1 ns;
  end block latch;

  with pair select
    chosen <= 1 when "10", 2 when "11", 0 when others;

  process
  begin
    enable <= '1', '0' after 5 ns;
    pair <= "10" after 1 ns, "11" after 2 ns;
    wait for 3 ns;
    assert kept = '1' and released = '1' and chosen = 2;
    assert pair(2)'last_value = '0' and pair'last_event = 1 ns and pair'delayed(2 ns) = "10";
    wait for 5 ns;
    assert kept = '1' and released = '0';
    assert false report "done" severity note;
    wait;
  end process;
end test;
