library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  type pair is record
    number : integer;
    bits : bit_vector(1 to 2);
  end record;
  type loose is record
    name : string;
    level : natural;
  end record;
  type grid is array (natural range <>, natural range <>) of integer;
  type rows is array (natural range <>) of bit_vector;

  function sum (v : integer_vector) return integer is
  begin
    return 100 * v'left + 10 * v(v'left) + v(v'right);
  end;
  function corner (g : grid) return integer is
  begin
    return 100 * g'length(1) + 10 * g'length(2) + g(g'right(1), g'right(2));
  end;
  function last (r : rows) return bit_vector is
  begin
    return r(r'right);
  end;
  function show (l : loose) return string is
  begin
    return l.name & to_string(l.level);
  end;
  function whole (v : std_ulogic_vector(3 downto 0)) return std_ulogic_vector is
  begin
    return v;
  end;
  procedure step (p : inout pair) is
  begin
    p := (p.number + 1, not p.bits);
  end;
  procedure fill (v : out std_ulogic_vector(3 downto 0)) is
  begin
    v := "10ZX";
  end;
  procedure set (signal p : out pair; signal v : out integer_vector(1 to 3)) is
  begin
    p <= (7, "01");
    v <= (4, 5, 6);
  end;

  signal number, first : integer;
  signal bits : bit_vector(1 to 2);
  signal others_of : integer_vector(0 to 1);
begin
  process
    variable n : integer := 1;
    variable b : bit_vector(5 downto 4) := "10";
    variable top : std_ulogic;
    variable rest : std_ulogic_vector(1 to 3);
  begin
    assert sum(v(3) => n, v(4) => 2) = 312;
    assert sum(v(1 to 2) => (5, 6), v(3) => 7) = 157;
    assert corner(g(0, 0) => 1, g(0, 1) => 2, g(0, 2) => 3, g(1, 0) => 4, g(1, 1) => 5, g(1, 2) => 6) = 236;
    assert last(r(0) => b, r(1) => not b) = "01";
    assert show(l.name => "ab", l.level => n) = "ab1";
    assert whole(v(0) => '1', v(3 downto 1) => "0ZX") = "0ZX1";

    step(p.bits => b, p.number => n);
    assert n = 2 and b = "01";
    fill(v(3) => top, v(2 downto 0) => rest);
    assert top = '1' and rest = "0ZX";

    set(p.number => number, p.bits => bits, v(1) => first, v(2 to 3) => others_of);
    wait for 1 ns;
    assert number = 7 and bits = "01" and first = 4 and others_of = (5, 6);
    report "done";
    wait;
  end process;
end;
