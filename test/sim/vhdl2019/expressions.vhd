library ieee;
use ieee.std_logic_1164.all, ieee.numeric_std.all;
entity bench is end;
architecture test of bench is
  type pair is record
    name : bit_vector;
    size : integer;
  end record;
  type swapped is record
    size : real;
    name : bit_vector(1 to 2);
  end record;
  type pairs is array (integer range <>) of pair;
  type numbers is array (integer range <>) of integer;
  signal inferred : bit_vector := "101";
  function ones return target of bit_vector is
    variable result : target := (others => '1');
  begin
    return result;
  end;
  function highest return target of integer is
  begin
    return target'high;
  end;
  function word (long : boolean) return string is
    constant text : string := "three" when long else "no";
  begin
    return text when text'length > 0;
    return "";
  end;
  impure function halve (n : integer; rest : out integer) return integer is
  begin
    rest := n mod 2;
    return n / 2;
  end;
  function masked (data : bit_vector; mask : data'subtype := (others => '1')) return data'subtype is
  begin
    return data and mask;
  end;
  function zeros return target of bit_vector is
  begin
    return (others => '0');
  end;
  function last (list : numbers) return integer is
  begin
    return list(list'right);
  end;
begin
  process
    variable p : pair := ("10", 4);
    variable five : bit_vector(1 to 5);
    variable digit : integer range 0 to 9;
    variable long : boolean := true;
    variable span : integer'range'record := five'reverse_range'value;
    variable big : integer := 2 ** 62 + 1;
  begin
    assert inferred'length = 3 and word(long) = "three" and word(not long) = "no";
    five := ones;
    digit := highest;
    assert five = "11111" and digit = 9;
    assert halve(7, digit) = 3 and digit = 1;
    assert p'image = "(""10"",4)" and to_string(integer_vector'(1, -2)) = "(1,-2)";
    assert pair'value(" ( ""011"" , 5 ) ") = ("011", 5);
    assert pairs'value("((""1"",1),(""0"",2))") = (("1", 1), ("0", 2));
    assert swapped(p) = (4.0, "10");
    assert span = (5, 1, descending);
    for i in span loop
      block
        variable fresh : integer := i;
      begin
        fresh := fresh + 1;
        digit := fresh;
      end block;
    end loop;
    assert digit = 2;
    span := (2, 3, ascending);
    five(span) := "00";
    assert five = "10011";
    assert masked(five) = five and masked("11", "01") = "01";
    five := zeros;
    assert five = "00000";
    block
      constant place : natural := 1;
    begin
      inferred(place) <= '1';
      wait for 1 ns;
      assert inferred = "111";
    end block;
    assert last((1, 2, 3) & digit) = 2;
    assert to_unsigned(big, 64) = x"4000000000000001" and to_integer(signed'(x"C000000000000001")) = 2 - big;
    assert to_integer(unsigned'(x"FFFFFFFF")) = 4294967295 and to_signed(-big, 64) + big = 0;
    assert to_unsigned(big, 64) > big - 1 and big / 2 = 2 ** 61 and integer'image(big) = "4611686018427387905";
    report "done";
    wait;
  end process;
end;
