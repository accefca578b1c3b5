library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  signal clock                                 : std_logic := '0';
  signal reset                                 : std_logic := '1';
  signal row                                   : std_logic_vector(7 downto 0);
  signal top                                   : natural := 1;
  signal length, rounds, offset, held, calls   : natural;
  signal at_once, all_sensitive, through_call  : natural;
  signal stamp                                 : time;

  function shifted (n : natural; by : natural := top) return natural is
  begin
    return n + by;
  end;

  function stamped (at : time := now) return time is
  begin
    return at;
  end;

  function zeros (count : natural) return bit_vector is
  begin
    return (1 to count => '0');
  end;
begin
  clock <= not clock after 1 ns when now < 20 ns;
  top   <= 5 after 9500 ps;

  length       <= row(top downto 0)'length when rising_edge(clock);
  offset       <= shifted(10) when rising_edge(clock);
  stamp        <= stamped when rising_edge(clock);
  at_once      <= row(top downto 0)'length;
  through_call <= zeros(top)'length;

  process (clock)
  begin
    if rising_edge(clock) then
      for i in row(top downto 0)'reverse_range loop
        rounds <= i;
      end loop;
    end if;
  end process;

  process (all)
  begin
    for i in row(top downto 0)'reverse_range loop
      all_sensitive <= i;
    end loop;
  end process;

  process (clock, reset)
  begin
    if reset = '1' then
      held <= shifted(0);
    elsif rising_edge(clock) then
      held <= 0;
    end if;
  end process;

  process (clock)
    variable count : natural;

    impure function counted return boolean is
    begin
      count := count + 1;
      return true;
    end;
  begin
    if clock'event and counted and clock = '1' then
      calls <= count;
    end if;
  end process;

  process
  begin
    wait for 10500 ps;
    assert held = 5 report "a reset branch runs on the falling edge too, with the default of that time";
    wait for 20 ns;
    assert length = 6 and rounds = 5 report "a signal in the prefix of an attribute is an input";
    assert at_once = 6 and all_sensitive = 5 and through_call = 5 report "and is in the sensitivity";
    assert offset = 15 and stamp = 19 ns report "so is what the default of a parameter reads";
    assert calls = 19 report "a term before the test of the level is evaluated on each event";
    report "done";
    wait;
  end process;
end;
