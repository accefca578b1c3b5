library ieee;
use ieee.std_logic_1164.all;

entity context is
  port (force : in std_logic_vector(1 downto 0); release : buffer std_ulogic_vector(1 downto 0));
end;

architecture protected of context is
begin
  release <= std_ulogic_vector(force);
end;

library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

-- What VHDL-2008 reserves or predefines is still free, and the two logic vectors are two types.
architecture test of bench is
  signal default : std_logic_vector(1 downto 0) := "1Z";
  signal parameter : std_ulogic_vector(1 downto 0);
  function to_string (v : std_logic_vector) return string is
  begin
    return "resolved";
  end;
  function to_string (v : std_ulogic_vector) return string is
  begin
    return "unresolved";
  end;
  function minimum (a, b : integer) return integer is
  begin
    return -1;
  end;
begin
  sequence : entity work.context port map (default, parameter);

  process
  begin
    wait for 1 ns;
    assert parameter = "1Z" and to_string(default) = "resolved" and to_string(parameter) = "unresolved";
    assert minimum(1, 2) = -1;
    report "done";
    wait;
  end process;
end;
