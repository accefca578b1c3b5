package cells is
  type cell is protected
    generic (type item; first : item);
    procedure set (value : item);
    impure function get return item;
  end protected;
  type counter is new cell generic map (integer, 5);
  type wrapper is protected
    private variable inner : counter;
    alias put is inner.set [integer];
    alias take is inner.get [return integer];
  end protected;
end;
package body cells is
  type cell is protected body
    variable kept : item := first;
    procedure set (value : item) is
    begin
      kept := value;
    end;
    impure function get return item is
    begin
      return kept;
    end;
  end protected body;
  type wrapper is protected body
  end protected body;
end;

use work.cells.all;
entity user is
  port (variable shared_counter : inout counter);
end;
architecture test of user is
begin
  shared_counter.set(8);
end;

use work.cells.all;
entity bench is end;
architecture test of bench is
  shared variable common : counter;
begin
  u : entity work.user port map (common);
  process
    type counters is array (1 to 2) of counter;
    type pointer is access wrapper;
    variable several : counters;
    variable flag : cell generic map (boolean, true);
    variable p, q : pointer;
  begin
    several(1).set(1);
    assert several(1).get = 1 and several(2).get = 5 and flag.get;
    p := new wrapper;
    q := new wrapper;
    p.put(7);
    assert p.take = 7 and q.take = 5;
    wait for 1 ns;
    assert common.get = 8;
    report "done";
    wait;
  end process;
end;
