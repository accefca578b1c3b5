library ieee;
use ieee.std_logic_1164.all;

entity bench is
end entity;

architecture test of bench is
  signal high : std_ulogic_vector(1 to 40) := X"123456789A";
  signal low : std_ulogic_vector(1 to 40) := X"BCDEF01234";

  -- Only a call shows how many words the formal has.
  procedure check (signal x, y : in std_ulogic_vector) is
    procedure inner (signal v : in std_ulogic_vector(0 to x'length + 39)) is
    begin
      assert v = x & y report to_hstring(v);
      wait on v;
      assert v = x & y report to_hstring(v);
    end procedure;
  begin
    inner(v(0 to 38) => x(1 to 39), v(39) => x(40), v(40 to 79) => y);
  end procedure;
begin
  low(1) <= '0' after 1 ns;

  process
  begin
    check(high, low);
    assert now = 1 ns;
    report "done";
    wait;
  end process;
end architecture;
