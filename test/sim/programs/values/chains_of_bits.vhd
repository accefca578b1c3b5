-- Chains of one logical operator over the elements of vectors, and a case statement whose choices lie far apart.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  signal wide : std_logic_vector(0 to 39)    := x"F00000005A";
  signal weak : std_logic_vector(7 downto 0) := "UXZ-HL10";
  signal bits : bit_vector(3 downto 0)       := "0111";

  function decoded (address : integer) return integer is
  begin
    case address is
      when -70000 | 5   => return 1;
      when 900 to 903   => return 2;
      when integer'high => return 3;
      when others       => return 0;
    end case;
  end;
begin
  process
    variable v : std_logic_vector(3 downto 0) := "0001";

    impure function cleared return std_logic is
    begin
      v := "0000";
      return '0';
    end;
  begin
    assert (wide(0) xor wide(1) xor wide(33) xor wide(39) xor wide(38) xor wide(2)) = '1';
    assert (wide(0) and wide(1) and weak(3) and wide(33) and wide(38)) = '1';
    assert (wide(4) or wide(5) or wide(32) or wide(39)) = '0';
    assert (bits(0) xor bits(1) xor (bits(2) xor bits(3))) = '1';

    -- Only the metavalues that are named count, and one that is named twice does not cancel.
    assert (weak(0) xor weak(1) xor weak(2) xor weak(3)) = '0';
    assert (weak(0) xor weak(1) xor weak(5) xor weak(5)) = 'X';
    assert (weak(1) xor weak(1) xor weak(2) xor weak(3)) = '1';
    assert (weak(7) and weak(6) and weak(3) and weak(1)) = 'U';
    assert (weak(7) and weak(6) and weak(2) and weak(1)) = '0';
    assert (weak(4) or weak(5) or weak(2) or weak(0)) = 'X';

    -- The elements are read before the call.
    assert (v(0) xor v(1) xor v(2) xor v(3) xor cleared) = '1';

    for address in -1 to 5 loop
      assert decoded(address) = boolean'pos(address = 5);
      assert decoded(900 + address) = 2 * boolean'pos(address >= 0 and address <= 3);
      assert decoded(-70000 + address) = boolean'pos(address = 0);
      assert decoded(integer'high - abs address) = 3 * boolean'pos(address = 0);
    end loop;
    report "done";
    wait;
  end process;
end;
