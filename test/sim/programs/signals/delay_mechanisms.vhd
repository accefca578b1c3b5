library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
end;

architecture test of bench is
  signal input, slow, exact, filtered : bit;
  signal word : std_logic_vector(1 downto 0) := "00";
begin
  -- Pulses of 1 ns, 3 ns and 6 ns.
  input <= '1' after 10 ns, '0' after 11 ns, '1' after 20 ns, '0' after 23 ns, '1' after 30 ns, '0' after 36 ns;
  slow <= input after 5 ns;
  exact <= transport input after 5 ns;
  filtered <= reject 2 ns inertial input after 5 ns;

  process
  begin
    wait until exact = '1';
    assert now = 15 ns;
    wait until filtered = '1';
    assert now = 25 ns;
    wait until slow = '1';
    assert now = 35 ns;

    -- Each element has a waveform of its own, and a transaction for the next delta cycle can be rejected too.
    word <= "11";
    word <= "10" after 1 ns;
    wait for 0 ns;
    assert word = "10";
    word <= "01" after 5 ns;
    word(0) <= '0';
    wait for 6 ns;
    assert word = "00";
    word <= "11" after 2 ns;
    word <= word;
    wait for 3 ns;
    assert word = "00" report "an assignment that changes nothing still cancels the future";
    report "done";
    wait;
  end process;
end;
