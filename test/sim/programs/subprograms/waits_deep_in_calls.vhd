-- Procedures that wait on the way down a recursion, at its bottom, on the way up, or not at all.
entity bench is
end entity;

architecture test of bench is
  procedure descend (depth : natural; down, up : boolean; total : inout natural) is
    variable own : natural := depth;
  begin
    if down then
      wait for 1 ns;
    end if;
    if depth > 0 then
      descend(depth - 1, down, up, total);
    end if;
    if up then
      wait for 1 ns;
    end if;
    total := total + own;
  end procedure;

  procedure tour (depth : natural) is
    variable total : natural := 0;
    constant start : time    := now;
  begin
    descend(depth, true, false, total);
    descend(depth, false, true, total);
    descend(depth, false, false, total);
    descend(depth, true, true, total);
    assert total = 2 * depth * (depth + 1) and now - start = 4 * (depth + 1) * 1 ns;
  end procedure;
begin
  process
  begin
    tour(300);
    wait;
  end process;

  process
  begin
    tour(0);
    tour(500);
    report "done";
    wait;
  end process;
end architecture;
