library ieee;
use ieee.std_logic_1164.all;

package handshakes is
  procedure pulse (signal clock : in std_logic; signal line : out std_logic; cycles : natural := 1);
  procedure sample (signal clock : in std_logic; signal data : in std_logic_vector; value : out std_logic_vector; late : out boolean);
end;

package body handshakes is
  procedure pulse (signal clock : in std_logic; signal line : out std_logic; cycles : natural := 1) is
    variable left : natural := cycles;
  begin
    line <= '1';
    loop
      if left = 0 then
        line <= '0';
        return;
      end if;
      wait until rising_edge(clock);
      left := left - 1;
    end loop;
  end;

  procedure sample (signal clock : in std_logic; signal data : in std_logic_vector; value : out std_logic_vector; late : out boolean) is
    alias renumbered : std_logic_vector(1 to data'length) is data;
    constant start   : time := now;
    variable calls   : natural := 0;
  begin
    calls := calls + 1;
    assert calls = 1 report "each call has its own variables";
    wait until rising_edge(clock) and renumbered(1) = '1' for 25 ns;
    late  := now = start + 25 ns;
    value := data;
  end;
end;

library ieee;
use ieee.std_logic_1164.all;
use work.handshakes.all;

entity bench is
end;

architecture test of bench is
  signal clock       : std_logic := '0';
  signal shared_line : std_logic := 'L';
  signal data        : std_logic_vector(3 downto 0) := "0000";

  procedure hold (signal source : in std_logic_vector; value : std_logic_vector) is
  begin
    wait on source;
    assert value /= source report "a constant parameter keeps its value";
  end;

  procedure collect (depth : natural; result : out std_logic_vector(1 to 2)) is
    variable own, inner : std_logic_vector(1 to 2);
  begin
    for i in 1 to 2 loop
      own(i) := '0' when depth = 0 else '1';
      wait for 1 ns;
      if depth > 0 then
        collect(depth - 1, inner);
        assert inner = "00" report "a call within itself fills a vector of its own";
      end if;
    end loop;
    result := own;
  end;
begin
  clock <= not clock after 5 ns when now < 300 ns;
  data  <= "1010" after 32 ns, "0110" after 60 ns, "0001" after 200 ns;

  process
  begin
    wait for 100 ns;
    pulse(clock, shared_line, 3);
    wait;
  end process;

  process
    type samples is array (1 to 3) of std_logic_vector(3 downto 0);
    variable seen : samples;
    variable late : boolean_vector(1 to 3);
    variable half : std_logic_vector(7 downto 0) := x"00";
  begin
    for i in seen'range loop
      sample(clock, data, seen(i), late(i));
    end loop;
    assert now = 45 ns and seen = ("0000", "1010", "1010") and late = (true, false, false);
    wait for 18 ns;
    sample(clock, data(2 downto 1), half(5 downto 4), late(1));
    assert now = 65 ns and half = x"30" and not late(1);
    wait for 40 ns;
    pulse(clock, shared_line, 0);
    wait for 1 ns;
    assert shared_line = 'X' report "each caller has its own driver";
    hold(data, data);
    assert now = 200 ns;
    collect(1, half(1 downto 0));
    assert half = x"33";
    report "done";
    wait;
  end process;
end;
