-- A large RAM signal of 32-bit words with byte enables: it is filled, patched at scattered places, and read back.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity dual_port_ram is
  generic (words : positive);
  port (
    clk                         : in  std_logic;
    enables                     : in  std_logic_vector(3 downto 0);
    write_address, read_address : in  unsigned;
    write_data                  : in  std_logic_vector(31 downto 0);
    read_data                   : out std_logic_vector(31 downto 0));
end entity;

architecture rtl of dual_port_ram is
  type memory is array (0 to words - 1) of std_logic_vector(31 downto 0);
  signal cells : memory;
begin
  ports : process (clk)
  begin
    if rising_edge(clk) then
      for lane in enables'range loop
        if enables(lane) = '1' then
          cells(to_integer(write_address))(8 * lane + 7 downto 8 * lane) <= write_data(8 * lane + 7 downto 8 * lane);
        end if;
      end loop;
      read_data <= cells(to_integer(read_address));
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity ram_tb is
  -- The number of words.
  generic (n : positive := 100);
end entity;

architecture bench of ram_tb is
  signal clk                         : std_logic := '0';
  signal running                     : boolean := true;
  signal enables                     : std_logic_vector(3 downto 0) := "1111";
  signal write_address, read_address : unsigned(23 downto 0) := (others => '0');
  signal pattern                     : std_logic_vector(31 downto 0) := x"C001_D00D";
  signal read_data                   : std_logic_vector(31 downto 0);
begin
  clk <= not clk after 5 ns when running else unaffected;
  pattern <= (pattern(30 downto 0) & '0') xor (x"0040_0007" and pattern(31)) when rising_edge(clk);

  store : entity work.dual_port_ram generic map (n)
    port map (
      clk,
      enables,
      write_address,
      read_address,
      pattern,
      read_data
    );

  stimulus : process
    variable sum : unsigned(31 downto 0) := (others => '0');
  begin
    for address in 0 to n - 1 loop
      write_address <= to_unsigned(address, write_address'length);
      wait until rising_edge(clk);
    end loop;
    for address in 0 to n - 1 loop
      enables <= pattern(11 downto 8);
      write_address <= to_unsigned(to_integer(unsigned(pattern(30 downto 0))) mod n, write_address'length);
      read_address <= to_unsigned(address, read_address'length);
      wait until rising_edge(clk);
      sum := rotate_left(sum, 1) xor unsigned(read_data) when address > 0;
    end loop;
    report "checksum " & to_hstring(sum);
    running <= false;
    wait;
  end process;
end architecture;
