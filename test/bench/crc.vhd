-- Register-transfer logic on vectors: a pattern generator feeds a FIFO, whose words go through a CRC and a multiplier.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity fifo is
  generic (width, address_bits : positive);
  port (
    clk, push, pop : in  std_logic;
    data_in        : in  std_logic_vector(width - 1 downto 0);
    data_out       : out std_logic_vector(width - 1 downto 0);
    full, empty    : out std_logic);
end entity;

architecture rtl of fifo is
  type memory is array (0 to 2 ** address_bits - 1) of std_logic_vector(width - 1 downto 0);
  signal words      : memory := (others => (others => '0'));
  signal head, tail : unsigned(address_bits downto 0) := (others => '0');
begin
  empty    <= '1' when head = tail else '0';
  full     <= '1' when head - tail = 2 ** address_bits else '0';
  data_out <= words(to_integer(tail(address_bits - 1 downto 0)));

  move : process (clk)
  begin
    if rising_edge(clk) then
      if push = '1' and full = '0' then
        words(to_integer(head(address_bits - 1 downto 0))) <= data_in;
        head                                               <= head + 1;
      end if;
      if pop = '1' and empty = '0' then
        tail <= tail + 1;
      end if;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity crc_tb is
  generic (n : positive := 1000);
end entity;

architecture bench of crc_tb is
  signal clk         : std_logic := '0';
  signal pattern     : std_logic_vector(31 downto 0) := x"1234_5678";
  signal word        : std_logic_vector(31 downto 0);
  signal crc         : std_logic_vector(31 downto 0) := (others => '1');
  signal sum         : signed(47 downto 0) := (others => '0');
  signal full, empty : std_logic;

  function next_crc (state, data : std_logic_vector(31 downto 0)) return std_logic_vector is
    variable result : std_logic_vector(31 downto 0) := state;
  begin
    for i in data'range loop
      if (result(31) xor data(i)) = '1' then
        result := (result(30 downto 0) & '0') xor x"04C1_1DB7";
      else
        result := result(30 downto 0) & '0';
      end if;
    end loop;
    return result;
  end function;
begin
  queue : entity work.fifo
    generic map (width => 32, address_bits => 6)
    port map (clk, pattern(3), pattern(17), pattern, word, full, empty);

  datapath : process (clk)
  begin
    if rising_edge(clk) then
      pattern <= pattern(30 downto 0) & (pattern(31) xor pattern(21) xor pattern(1) xor pattern(0));
      if pattern(17) = '1' and empty = '0' then
        crc <= next_crc(crc, word);
        sum <= sum + signed(word(15 downto 0)) * signed(crc(23 downto 0));
      end if;
    end if;
  end process;

  clock : process
  begin
    for cycle in 1 to 2 * n loop
      wait for 5 ns;
      clk <= not clk;
    end loop;
    report "checksum " & to_hstring(crc) & to_hstring(sum);
    wait;
  end process;
end architecture;
