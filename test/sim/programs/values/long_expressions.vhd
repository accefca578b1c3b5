library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  function chained (s : string) return string is
  begin
    return s & s & s & s & s & s & s & s & s & s & s & s & s & s & s & s & s & s & s & "!";
  end;
  function join (a, b : std_ulogic_vector) return std_ulogic_vector is
  begin
    return a & b;
  end;
begin
  process
    variable a : signed(31 downto 0) := to_signed(-3, 32);
    variable b : signed(31 downto 0) := to_signed(integer'high, 32);
    variable wide : signed(95 downto 0) := x"8000_0001_7234_5678_9abc_def0";
    variable word : bit_vector(0 to 9) := "0110100110";
    variable i : integer := 2;
  begin
    assert chained("ab")'length = 39 and chained("") = "!";
    assert join(std_ulogic_vector(wide), "Z1") = x"8000_0001_7234_5678_9abc_def0" & "Z1";
    assert a * b = signed'(x"ffff_fffe_8000_0003") and a * a = 9;
    -- RESIZE keeps the sign, whatever it drops.
    assert resize(wide, 40) = signed'(x"f8_9abc_def0") and resize(wide, 64) = signed'(x"f234_5678_9abc_def0");
    assert resize(not wide, 40) = signed'(x"07_6543_210f");
    assert wide(75 downto 12) = signed'(x"0017_2345_6789_abcd");
    assert word(2 * i to i * 2 + 2) = "100" and word(3 * i - 1 to 3 * i) = "00";
    report "done";
    wait;
  end process;
end;
