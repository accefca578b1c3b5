-- Products and quotients on both sides of the length at which their method changes, with the greatest carries.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture checks of bench is
  procedure check (size : positive) is
    constant ones : unsigned(size - 1 downto 0) := (others => '1');
    constant one : unsigned(2 * size - 1 downto 0) := to_unsigned(1, 2 * size);
    constant square : unsigned := one - shift_left(one, size + 1);
    constant least : signed(size - 1 downto 0) := signed(not shift_right(ones, 1));
  begin
    assert ones * ones = square;
    assert square / ones = ones and (square + 5) rem ones = 5;
    assert least * least = signed(shift_left(one, 2 * size - 2));
    assert least * signed(ones) = signed(shift_left(one, size - 1));
    assert (least * 3 + 1) / least = 2 and (least * 3 + 1) mod (not least) = (not least) - 2;
  end;
begin
  process
  begin
    for size in 8190 to 8194 loop
      check(size);
    end loop;
    for size in 24 to 100 loop
      check(size);
    end loop;
    report "done";
    wait;
  end process;
end;
