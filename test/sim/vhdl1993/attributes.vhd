package tools is
  function place (n : integer) return string;
end;

package body tools is
  function place (n : integer) return string is
  begin
    return n'path_name;
  end;
end;

entity bench is
end;

architecture test of bench is
  type state is (idle, busy);
  type distance is range 0 to 1_000_000 units
    mm;
    m = 1000 mm;
  end units;
  signal s : bit_vector(3 downto 0);
  attribute cost : natural;
  attribute cost of idle [return state] : literal is 3;
  group pair is (signal, signal);
begin
  main : process
  begin
    -- A path has no signature yet.
    assert work.tools.place(0) = ":work:tools:place:n" report work.tools.place(0);
    assert s'path_name = ":bench:s" and s'instance_name = ":bench(test):s" and s'simple_name = "s";
    assert state'image(busy) = "busy" and state'value("IDLE") = idle and idle'cost = 3;
    assert distance'image(2 m) = "2000 mm" and distance'value("3 m") = 3000 mm;
    assert not s'ascending and state'ascending and character'pos(character'high) = 255;
    s <= "1001";
    wait for 1 ns;
    assert s'driving and s'driving_value = "1001";
    assert (s sll 1) = "0010" and (s sra 2) = "1110" and (s rol 1) = "0011" and (s xnor "1100") = "1010";
    report "done";
    wait;
  end process;
end;
