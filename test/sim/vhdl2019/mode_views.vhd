library ieee;
use ieee.std_logic_1164.all;
entity bench is end;
architecture test of bench is
  type link is record
    data : std_ulogic_vector(3 downto 0);
    count : natural;
    ready : bit;
    spare : integer;
  end record;
  type links is array (natural range <>) of link;
  view source of link is
    data, count, spare : out;
    ready : in;
  end view;
  alias sink is source'converse;
  signal one : link := (x"5", 3, '0', 7);
  signal many : links(0 to 1);
  signal echo : natural;
  signal flag : bit;
  impure function raised (signal s : out bit) return boolean is
  begin
    s <= '1';
    return true;
  end;
  procedure accept (signal all_links : view (sink) of links) is
  begin
    for i in all_links'range loop
      all_links(i).ready <= '1' when all_links(i).count = i + 1 else '0';
    end loop;
  end;
  procedure acknowledge (signal l : view sink) is
  begin
    l.ready <= '1';
  end;
begin
  sender : block
    port (p : view source; q : view (source) of links);
    port map (one, many);
  begin
    p.data <= x"A" when p.ready = '1' else x"0";
    p.count <= 9;
    q(0).count <= 1;
    q(1).count <= 5;
  end block;
  accept(many);
  tied : block
    port (p : view source);
    port map (p.data => open, p.count => echo, p.spare => open, p.ready => '1');
  begin
    p.count <= bit'pos(p.ready);
  end block;
  process begin
    acknowledge(one);
    assert raised(flag);
    wait for 1 ns;
    assert echo = 1 and flag = '1';
    assert one = (x"A", 9, '1', integer'left) report "an element without a driver has the default of the port";
    assert many(0).ready = '1' and many(1).ready = '0';
    report "done";
    wait;
  end process;
end;
