entity bench is
end;

architecture test of bench is
  signal count : integer := 0;
  signal clock : bit;
begin
  count <= 1 after 1 ns, 2 after 2 ns, 3 after 5 ns, 4 after 9 ns;
  clock <= not clock after 1 ns when now < 30 ns;

  process
    variable edges : natural := 0;

    procedure pass (cycles : natural; variable marks : inout bit_vector) is
    begin
      if cycles > 0 then
        wait until clock = '1';
        edges := edges + 1;
        pass(cycles - 1, marks(marks'left - 1 downto marks'right));
        marks(marks'left) := '1';
      end if;
    end;

    variable marks : bit_vector(39 downto 0);
  begin
    wait until count = 3 for 8 ns;
    assert now = 5 ns;
    wait on count until false for 6 ns;
    assert now = 11 ns report "an event does not restart the timeout";
    wait until true for 1 ns;
    assert now = 12 ns report "a condition without signals waits for the timeout";
    pass(3, marks);
    assert now = 17 ns and edges = 3 and marks = x"E000000000";
    report "done";
    wait;
  end process;
end;
