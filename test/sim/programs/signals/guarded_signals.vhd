library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  signal floating : std_logic_vector(39 downto 0) bus;
  signal held : std_logic register;
  signal late : std_logic bus;
  disconnect late : std_logic after 2 ns;
  signal enable, data : std_logic := '0';
begin
  enable <= '1' after 2 ns, '0' after 5 ns;
  data <= '1' after 3 ns, '0' after 6 ns;

  gate : block (enable = '1')
  begin
    floating <= guarded (others => data);
    held <= guarded data;
    late <= guarded data;
  end block;

  process
  begin
    wait for 4 ns;
    assert floating = x"FFFFFFFFFF" and held = '1' and late = '1';
    wait for 1500 ps;
    assert floating = x"ZZZZZZZZZZ" and held = '1' and late = '1';
    wait on late;
    assert late = 'Z' and now = 7 ns and held = '1';
    report "done";
    wait;
  end process;
end;
