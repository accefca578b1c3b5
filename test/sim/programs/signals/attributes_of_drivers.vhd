library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  signal scalar : std_logic bus := 'Z';
  signal wide : std_logic_vector(39 downto 0) bus := (others => 'Z');
  signal numbers : integer_vector(1 to 2) := (0, 0);
begin
  process
  begin
    scalar <= '0';
    wide <= (others => 'L');
    wait;
  end process;

  process
  begin
    scalar <= '1';
    wide <= (39 | 0 => '1', others => 'Z');
    wait for 1 ns;
    assert scalar = 'X' and scalar'driving and scalar'driving_value = '1';
    assert wide(39 downto 38) = "1L" and wide'driving and wide(39 downto 38)'driving_value = "1Z";
    assert wide(0)'driving and wide(0)'driving_value = '1';

    scalar <= null;
    wide(7 downto 4) <= null;
    wait for 1 ns;
    assert scalar = '0' and not scalar'driving;
    assert not wide'driving and not wide(5)'driving and wide(3 downto 0)'driving;

    numbers(1) <= 1 after 1 ns;
    numbers(2) <= 2 after 3 ns, 2 after 4 ns;
    wait for 6 ns;
    assert numbers'last_event = 3 ns and numbers'last_active = 2 ns and numbers(1)'last_event = 5 ns;
    assert numbers'last_value = (1, 0) and numbers'driving_value = (1, 2);
    report "done";
    wait;
  end process;
end;
