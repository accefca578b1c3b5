library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  signal clock, reset : std_logic := '0';
  signal data, loaded, counted, runs, piped : integer := 0;
begin
  clock <= not clock after 1 ns when now < 20 ns;
  reset <= '1' after 4500 ps, '0' after 7500 ps;
  data <= 5 after 4700 ps;

  -- DATA is not in the list, so it is loaded when the clock next wakes the process, on either edge.
  process (clock, reset)
  begin
    if reset = '1' then
      loaded <= data;
    elsif rising_edge(clock) then
      null;
    end if;
  end process;

  process (clock, reset)
  begin
    if reset = '1' then
      runs <= runs + 1;
    elsif rising_edge(clock) then
      null;
    end if;
  end process;

  -- No input of these two changes, yet each edge matters.
  process (clock)
    variable count : integer := 0;
  begin
    if rising_edge(clock) then
      count := count + 1;
      counted <= count / 4;
    end if;
  end process;

  process (clock)
    variable stages : integer_vector(1 to 3) := (0, 0, 0);
  begin
    if clock'event and clock = '0' then
      piped <= stages(3);
      stages := data & stages(1 to 2);
    end if;
  end process;

  process
  begin
    wait on loaded;
    assert now = 5 ns;
    wait on piped;
    assert now = 12 ns;
    wait for 20 ns;
    assert runs = 4 and counted = 2;
    report "done";
    wait;
  end process;
end;
