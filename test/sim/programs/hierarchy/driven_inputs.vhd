library ieee;
use ieee.std_logic_1164.all;

entity device is
  port (enable : in std_logic; data : in std_logic_vector(39 downto 0); echo : out std_logic);
end;

architecture test of device is
begin
  echo <= enable;
end;

library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture test of bench is
  signal enable, echo : std_logic := 'Z';
  signal data         : std_logic_vector(39 downto 0) := (others => 'L');
begin
  unit : entity work.device port map (enable, data, echo);

  process
    alias inner_enable is << signal unit.enable : std_logic >>;
    alias inner_data is << signal unit.data : std_logic_vector(39 downto 0) >>;
  begin
    wait for 1 ns;
    assert echo = 'Z' and data = (data'range => 'L');
    inner_enable <= '1';
    inner_data   <= x"123456789A";
    wait for 1 ns;
    assert echo = '1' and data = x"123456789A" report "the driver of an input is one of its actual";
    report "done";
    wait;
  end process;
end;
