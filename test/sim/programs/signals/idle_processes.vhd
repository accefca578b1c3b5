-- Clocked processes whose inputs rest, with state in composite variables, and those that wait for their edge.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  signal clock, enable                      : std_logic := '0';
  signal data                               : integer   := 3;
  signal summed, doubled, late, gated, fell : integer   := 0;
  signal started, paused                    : integer   := 0;
  signal flipped                            : std_logic;
begin
  clock  <= not clock after 1 ns when now < 20 ns;
  enable <= '1' after 4 ns, '0' after 10 ns;

  process
    variable sums : integer_vector(0 to 1) := (0, 0);
    alias first   : integer is sums(0);
  begin
    wait until rising_edge(clock);
    if enable = '1' then
      first := first + data;
    end if;
    summed <= sums(0);
  end process;

  -- PAIR is assigned before it is read. STAGE is too, but only on some edges.
  process (clock)
    variable pair, stage : integer_vector(0 to 1) := (0, 0);
  begin
    if rising_edge(clock) then
      pair    := (data, data);
      doubled <= pair(0) + pair(1);
      if enable = '1' then
        stage := (0, 0);
      end if;
      stage := (stage(0) + 1, 0);
      late  <= stage(0);
    end if;
  end process;

  process (clock)
    variable row : std_logic_vector(39 downto 0) := (others => '0');
  begin
    if rising_edge(clock) then
      for i in row'range loop
        row(i) := not row(i);
      end loop;
      flipped <= row(35);
    end if;
  end process;

  process
  begin
    wait until rising_edge(clock) and enable = '1';
    gated <= gated + 1;
  end process;

  process
  begin
    wait until clock'event and clock = '0';
    fell <= fell + 1;
  end process;

  -- These two do more than wait for an edge at their start.
  process
  begin
    started <= started + 1;
    wait until rising_edge(clock);
  end process;

  process
  begin
    wait until rising_edge(clock);
    paused <= paused + 1;
    wait for 3 ns;
  end process;

  process
  begin
    wait for 500 ps;
    assert (summed, doubled, gated, fell, started) = integer_vector'(0, 0, 0, 0, 1);
    wait for 16 ns;
    assert flipped = '0';
    wait for 2 ns;
    assert flipped = '1';
    wait for 5 ns;
    assert (summed, doubled, late, gated, fell, started, paused) = integer_vector'(9, 6, 6, 3, 10, 11, 5);
    report "done";
    wait;
  end process;
end;
