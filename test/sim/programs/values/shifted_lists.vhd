-- Slices and concatenations that are assigned to the very list that they are taken from.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
end entity;

architecture test of bench is
  type item is record
    key  : real;
    bits : std_logic_vector(39 downto 0);
    name : string(1 to 2);
  end record;
  type items is array (natural range <>) of item;
  type table is access integer_vector;

  function numbered (key : natural) return item is
  begin
    return (real(key) + 0.5, (others => '0'), "ab");
  end function;

  function keys (list : items) return integer_vector is
    variable result : integer_vector(list'range);
  begin
    for i in list'range loop
      result(i) := integer(list(i).key - 0.5);
    end loop;
    return result;
  end function;

  procedure push (variable list : inout integer_vector; value : integer) is
  begin
    list := value & list(list'left to list'right - 1);
  end procedure;

  signal copied : integer_vector(0 to 39);
begin
  process
    variable one    : natural                     := 1;
    variable up     : integer_vector(0 to 5)      := (0, 1, 2, 3, 4, 5);
    variable down   : integer_vector(5 downto 0)  := (5, 4, 3, 2, 1, 0);
    variable long   : integer_vector(0 to 39)     := (others => 0);
    variable list   : items(0 to 3);
    variable other  : items(0 to 3);
    variable p, q   : table;
    variable text   : string(1 to 6)              := "abcdef";
    variable bits   : std_logic_vector(43 downto 0) := x"AZ0123456X7";
  begin
    up(one to 5) := up(0 to 5 - one);
    assert up = (0, 0, 1, 2, 3, 4);
    up(0 to 3) := up(2 to 5);
    assert up = (1, 2, 3, 4, 3, 4);
    up := up(1 to 5) & up(0);
    assert up = (2, 3, 4, 3, 4, 1);
    up := up(3 to 5) & up(0 to 2);
    assert up = (3, 4, 1, 2, 3, 4);
    up(1 to 4) := up(4) & up(one to 0) & up(0 to 1) & up(1);
    assert up = (3, 3, 3, 4, 4, 4);
    down := down(0) & down(5 downto 1);
    down(4 downto 0) := down(5 downto 1);
    assert down = (0, 0, 5, 4, 3, 2);
    down := down(0) & down(1) & down(2) & down(3) & down(5 downto 4);
    assert down = (2, 3, 4, 5, 0, 0);

    for i in 1 to 30 loop
      push(long(5 to 24), i);
    end loop;
    assert long(4 to 6) = (0, 30, 29) and long(24 to 25) = (11, 0);
    copied <= long(1 to 39) & 7;
    wait for 1 ns;
    assert copied(4) = 30 and copied(39) = 7;

    list  := (numbered(0), numbered(1), numbered(2), numbered(3));
    list  := list(3) & list(0 to 2);
    other := list(2 to 3) & list(0 to 1);
    assert keys(list) = (3, 0, 1, 2) and keys(other) = (1, 2, 3, 0);
    list(1 to 3) := list(0 to 2);
    -- No two elements share their parts.
    list(0).bits(39) := '1';
    list(0).name(1)  := 'x';
    assert keys(list) = (3, 3, 0, 1) and list(1) = numbered(3) and other(2) = numbered(3);

    p := new integer_vector'(1, 2, 3, 4);
    q := p;
    p(1 to 3) := q(0 to 2);
    assert p.all = (1, 1, 2, 3);
    text(2 to 6) := text(1 to 5);
    assert text = "aabcde" and integer'image(120 + one)(2 to 3) = "21" and std_logic'image(bits(43))(2) = '1';
    assert to_hstring(bits) = "AZ0123456X7" and to_string(bits(7 downto 0)) = "XXXX0111";
    assert to_string(-one * 1050 ps, ns) = "-1.05 ns" and to_string(one * 1 fs, us) = "0.000000001 us";
    report "done";
    wait;
  end process;
end architecture;
