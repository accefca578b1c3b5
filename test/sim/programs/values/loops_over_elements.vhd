-- Loops over the elements of vectors: those whose rounds are independent, and their neighbours whose rounds are not.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  subtype byte is std_logic_vector(7 downto 0);
  signal data    : byte := "1UX0ZH01";
  signal shifted : byte := "00000000";
  signal wide    : std_logic_vector(0 to 39);

  function turned (value : std_logic_vector) return std_logic_vector is
    variable result : std_logic_vector(value'range);
  begin
    for i in value'range loop
      result(value'high + value'low - i) := value(i);
    end loop;
    return result;
  end;

  function from_gray (code : byte) return byte is
    variable result : byte;
  begin
    result(7) := code(7);
    for i in 6 downto 0 loop
      result(i) := result(i + 1) xor code(i);
    end loop;
    return result;
  end;

  function through_alias (first : std_logic) return byte is
    variable result : byte := (0 => first, others => '0');
    alias other     : byte is result;
  begin
    for i in 1 to 7 loop
      other(i) := not result(i - 1);
    end loop;
    return result;
  end;
begin
  process
    variable v      : byte;
    variable sum    : std_logic;
    variable flags  : bit_vector(0 to 3) := "0110";
    variable beyond : natural            := 9;
  begin
    assert turned(data) = "10HZ0XU1";
    assert turned(x"123456789" & data) = "10HZ0XU1" & x"91E6A2C48";
    assert from_gray(data(0) & "1010000") = "10011111";
    assert from_gray(data(0) & "10X0000") = "100XXXXX";
    assert through_alias(data(0)) = "01010101";

    for i in 0 to 7 loop
      v(i)         := data(i) and data(0);
      wide(i + 28) <= v(i) xor '1';
    end loop;
    assert v = "1UX0X101";

    sum := '0';
    for i in 0 to 2 loop
      sum := sum xor data(i);
    end loop;
    assert sum = '0';

    -- A variable has its new value in the next round, and a signal has not.
    v := "00000001";
    for i in 1 to 7 loop
      v(i)       := v(i - 1);
      shifted(i) <= shifted(i - 1) or data(i - 1);
    end loop;
    assert v = "11111111";

    for i in 0 to 7 loop
      v(i) := not v(3);
    end loop;
    assert v = "11110000";

    -- The right operand is never evaluated.
    for i in 0 to 3 loop
      flags(i) := '0' and flags(beyond);
    end loop;
    assert flags = "0000";

    wait for 1 ns;
    assert wide(27 to 36) = "U010X1XU0U";
    assert shifted = "UX0X1010";
    report "done";
    wait;
  end process;
end;
