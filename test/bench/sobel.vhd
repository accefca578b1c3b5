-- Line buffers: an edge detector for colour video, which keeps two lines of pixels in shift registers.
library ieee;
use ieee.std_logic_1164.all;

entity line_buffer is
  generic (length : positive);
  port (clk, enable : in std_logic; pixel : in std_logic_vector; delayed : out std_logic_vector);
end entity;

architecture rtl of line_buffer is
  type pixels is array (1 to length) of std_logic_vector(pixel'range);
  signal held : pixels := (others => (others => '0'));
begin
  shift : process (clk)
  begin
    if rising_edge(clk) then
      if enable = '1' then
        held <= pixel & held(1 to length - 1);
      end if;
    end if;
  end process;

  delayed <= held(length);
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity edge_detector is
  port (
    clk, enable : in std_logic;
    above, level, below : in std_logic_vector(7 downto 0);
    edge : out unsigned(7 downto 0));
end entity;

architecture rtl of edge_detector is
  type windows is array (-1 to 1, -1 to 1) of signed(11 downto 0);
  signal window       : windows := (others => (others => (others => '0')));
  signal across, down : signed(11 downto 0) := (others => '0');
begin
  convolve : process (clk)
  begin
    if rising_edge(clk) then
      if enable = '1' then
        for y in window'range(1) loop
          window(y, -1) <= window(y, 0);
          window(y, 0) <= window(y, 1);
        end loop;
        window(-1, 1) <= signed(x"0" & above);
        window(0, 1) <= signed(x"0" & level);
        window(1, 1) <= signed(x"0" & below);
        across <= window(-1, 1) - window(-1, -1) + window(1, 1) - window(1, -1)
          + shift_left(window(0, 1) - window(0, -1), 1);
        down <= window(1, -1) - window(-1, -1) + window(1, 1) - window(-1, 1)
          + shift_left(window(1, 0) - window(-1, 0), 1);
      end if;
    end if;
  end process;

  edge <= resize(minimum(unsigned(abs across + abs down), 255), 8);
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity sobel_tb is
  -- The height and the width of the picture.
  generic (n : positive := 4; width : positive := 640);
end entity;

architecture bench of sobel_tb is
  constant blanking          : positive := 16;
  signal clk, active         : std_logic := '0';
  signal running             : boolean := true;
  signal above, level, below : std_logic_vector(23 downto 0) := (others => '0');
  signal edges               : unsigned(23 downto 0);
begin
  clk <= not clk after 20 ns when running else unaffected;

  last_line : entity work.line_buffer generic map (width) port map (clk, active, below, level);
  line_before : entity work.line_buffer generic map (width) port map (clk, active, level, above);

  colours : for colour in 0 to 2 generate
    subtype bits is natural range 8 * colour + 7 downto 8 * colour;
  begin
    detector : entity work.edge_detector port map (clk, active, above(bits), level(bits), below(bits), edges(bits));
  end generate;

  camera : process
    variable sum : unsigned(31 downto 0) := (others => '0');
  begin
    for y in 1 to n loop
      for x in 1 to width + blanking loop
        active <= '1' when x <= width else '0';
        below <= std_logic_vector(to_unsigned((x * x + y * y) / 64 mod 256, 8) & to_unsigned(x * y mod 65_521, 16));
        wait until rising_edge(clk);
        sum := rotate_left(sum, 5) + edges;
      end loop;
    end loop;
    report "checksum " & to_hstring(sum);
    running <= false;
    wait;
  end process;
end architecture;
