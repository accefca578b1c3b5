library ieee;
use ieee.std_logic_1164.all;
entity bench is end;
architecture test of bench is
  signal high : std_logic_vector(39 downto 0);
  signal low : std_logic_vector(1 to 20);
  procedure fill (signal wide : out std_logic_vector(59 downto 0)) is
  begin
    wide <= x"123456789ABCDEF";
  end;
  function first (values : integer_vector) return integer is
  begin
    return values(values'left);
  end;
  attribute codes : integer_vector;
  type letter is ('a', 'b');
  attribute codes of 'a' : literal is (7, 8);
begin
  process begin
    fill(wide(59 downto 20) => high, wide(19 downto 0) => low);
    wait for 1 ns;
    assert high = x"123456789A" and low = x"BCDEF";
    assert low(first integer range 1 to 4) = x"B" and 'a'[return letter]'codes(1) = 8;
    report "done";
    wait;
  end process;
end;
