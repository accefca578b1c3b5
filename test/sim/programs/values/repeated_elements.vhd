-- The elements that OTHERS gives are equal, but each is an object of its own wherever it can be assigned.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  type pair is record
    count : integer;
    bits  : std_logic_vector(39 downto 0);
  end record;
  type pairs is array (natural range <>) of pair;
  type pairs_pointer is access pairs;
  constant blank : pair          := (0, (others => '0'));
  constant table : pairs(0 to 2) := (others => blank);
  signal held    : pairs(0 to 2) := (others => blank);
  signal one     : natural       := 1;

  function marked (index : natural) return pairs is
    variable result : pairs(0 to 2) := (others => blank);
  begin
    result(index).count    := 7;
    result(index).bits(35) := '1';
    return result;
  end;

  function is_marked (list : pairs) return boolean is
  begin
    return list(0) = blank and list(1) = (7, x"0800000000") and list(2) = blank;
  end;
begin
  process
    variable own     : pairs(0 to 2) := table;
    variable pointer : pairs_pointer;
    variable first   : pair          := blank;
    variable joined  : pairs(0 to 3);
  begin
    assert is_marked(marked(1)) and is_marked(marked(one));

    own(1).count    := 7;
    own(1).bits(35) := '1';
    assert is_marked(own);

    joined          := own & first;
    own(1).bits(35) := '0';
    assert is_marked(joined(0 to 2)) and joined(3) = blank;

    pointer             := new pairs'(0 to 2 => first);
    pointer(1).count    := 7;
    pointer(1).bits(35) := '1';
    assert is_marked(pointer.all) and first = blank;

    pointer             := new pairs'(table);
    pointer(1).count    := 7;
    pointer(1).bits(35) := '1';
    assert is_marked(pointer.all);

    held(1).count    <= 7;
    held(1).bits(35) <= '1';
    wait for 1 ns;
    assert is_marked(held) and table = (blank, blank, blank);

    assert std_match(held(1).bits(35 downto 32), "1-L-") and not std_match(held(1).bits(35 downto 32), "0---");
    assert std_match(held(1).bits(35 downto 33) & 'X', "H00-") and not std_match(held(1).bits(35 downto 32), "100X");
    report "done";
    wait;
  end process;
end;
