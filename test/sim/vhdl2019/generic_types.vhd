entity holder is
  port (input : in type is private; output : out input'subtype);
end;
architecture test of holder is
begin
  output <= input;
end;

package sums is
  generic (type number is range <>; type list is array (type is (<>)) of number);
  function total (items : list) return number;
end;
package body sums is
  function total (items : list) return number is
    variable sum : number := 0;
  begin
    for i in items'range loop
      sum := sum + items(i);
    end loop;
    return maximum(sum, number'low);
  end;
end;

entity bench is end;
architecture test of bench is
  type colour is (red, green, blue);
  type small is range 0 to 99;
  type by_colour is array (colour range <>) of small;
  package small_sums is new work.sums generic map (small, by_colour);
  function following generic (type t is (<>)) parameter (value : t) return t is
  begin
    return t'left when value = t'right else t'succ(value);
  end;
  function scaled generic (type t is range <>; factor : t) generic map (small, 3) parameter (n : t) return t is
  begin
    return n * factor;
  end;
  signal a, b : bit_vector(1 to 2) := "01";
begin
  u : entity work.holder port map (a, b);
  process begin
    assert small_sums.total((1, 2, 3)) = 6;
    assert following generic map (colour) (blue) = red and following generic map (small) (4) = 5;
    assert scaled(2) = 6;
    a <= "10";
    wait for 1 ns;
    assert b = "10";
    report "done";
    wait;
  end process;
end;
