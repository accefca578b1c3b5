library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  type state is (idle, busy, \Far Out\);
  subtype early is state range idle to busy;
  subtype falling is integer range 9 downto 1;
begin
  process
    variable x : real := 1234.5;
    variable zero : std_ulogic := '0';
    variable one : std_ulogic := 'H';
    variable unknown : std_ulogic := 'Z';
    variable unset : std_ulogic;
    variable n : integer := 5;
    variable none : integer_vector(1 to 0);
    variable yes : boolean := true;
  begin
    assert to_string(x, "%g") = "1234.5" and to_string(x, "%.2g") = "1.2e+03" and to_string(x, "%#.6g") = "1234.50";
    assert to_string(x, "%10.1f") = "    1234.5" and to_string(x, "%.1e") = "1.2e+03" and to_string(x, 2) = "1234.50";
    assert integer'value(" -12 ") = -12 and real'value("-1.5e1") = -15.0 and time'value("-2 ns") = -2 ns;
    assert state'value("BUSY") = busy and state'image(\Far Out\) = "\Far Out\";

    assert (zero ?< one) = '1' and (one ?< zero) = '0' and (one ?<= '1') = '1' and (one ?> '1') = '0';
    assert (one ?>= zero) = '1' and (unknown ?> zero) = 'X' and (unknown ?< unset) = 'U';

    assert falling'leftof(n) = 6 and falling'rightof(n) = 4 and falling'succ(n) = 6 and falling'pred(n) = 4;
    assert early'base'right = \Far Out\ and falling'base'left = integer'left;
    assert maximum(none) = integer'low and minimum(none) = integer'high;
    assert ((n > 1) = true) and ((n > 9) = false) and (yes /= false);
    assert 2 ns * (x - 1233.0) = 3 ns and 3 ns / (x - 1233.0) = 2 ns;
    report "done";
    wait;
  end process;
end;
