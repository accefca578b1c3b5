package store is
  type list is array (1 to 3) of integer;
  shared variable history : list := (others => 0);
  shared variable count : natural := 0;
  procedure note (n : integer);
end package;

package body store is
  procedure note (n : integer) is
  begin
    count := count + 1;
    history(count) := n;
  end procedure;
end package body;

use work.store.all;

entity bench is
end;

architecture test of bench is
  type link is access string;
  shared variable message : link;
  shared variable level : integer := 1;
  signal tick : bit;
  signal seen : integer := 0;

  impure function current return integer is
  begin
    return level;
  end function;
begin
  process
  begin
    note(1);
    wait for 2 ns;
    note(3);
    message := new string'("hello");
    wait;
  end process;

  -- No signal that it reads changes between its edges, and yet its result does.
  process (tick)
  begin
    if tick'event and tick = '1' then
      seen <= current;
    end if;
  end process;

  process
  begin
    wait for 1 ns;
    note(2);
    wait for 2 ns;
    assert history = (1, 2, 3) and message.all = "hello";
    for i in 1 to 4 loop
      level := 10 * i;
      tick <= '1', '0' after 1 ns;
      wait for 2 ns;
      assert seen = 10 * i;
    end loop;
    report "done";
    wait;
  end process;
end;
