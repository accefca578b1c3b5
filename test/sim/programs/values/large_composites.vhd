-- A signal of many nets is read from a mirror, and is copied and driven by code made for its shape.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
end entity;

architecture test of bench is
  type entry is record
    tag   : std_logic_vector(39 downto 0);
    count : integer;
  end record;
  type entries is array (natural range <>) of entry;
  type state is record
    table : entries(0 to 29);
    valid : boolean;
  end record;
  constant empty : state := (table => (others => (tag => (others => '0'), count => 0)), valid => false);
  signal r, rin : state := empty;

  function total(table : entries) return integer is
    variable sum : integer := 0;
  begin
    for i in table'range loop
      sum := sum + table(i).count;
    end loop;
    return sum;
  end function;

  procedure total_later(table : entries; sum : out integer) is
  begin
    wait for 2 ns;
    sum := total(table);
  end procedure;
begin
  r <= rin after 1 ns;

  process
    variable v, kept : state;
    variable sum     : integer;
  begin
    v := r;
    v.table(3).count := 5;
    v.table(29).tag(35) := 'Z';
    assert r = empty report "a variable shares its data with a signal";
    rin <= v;
    kept := r;
    total_later(r.table, sum);
    assert sum = 0 report "a constant parameter changed during a wait";
    assert kept = empty and r = v;
    assert total(r.table) = 5 and total(r.table(2 to 25)) = 5 and total(r.table(4 to 29)) = 0;
    rin.table(4).count <= 2;
    wait for 2 ns;
    assert total(r.table) = 7 and total(r.table(4 to 29)) = 2 and r.table(29).tag(35) = 'Z';
    report "done";
    wait;
  end process;
end architecture;
