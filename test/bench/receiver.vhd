-- Filters with wide arithmetic: a radio's mixer, 72-bit CIC decimators, and FIR filters of one multiplier each.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity cic_decimator is
  generic (order, growth : positive);
  port (clk, strobe : in std_logic; sample : in signed; decimated : out signed);
end entity;

architecture rtl of cic_decimator is
  subtype sum is signed(sample'length + growth - 1 downto 0);
  type sums is array (0 to order) of sum;
  signal integrals, combs, earlier : sums := (others => (others => '0'));
begin
  filter : process (clk)
  begin
    if rising_edge(clk) then
      integrals(0) <= resize(sample, sum'length);
      for stage in 1 to order loop
        integrals(stage) <= integrals(stage) + integrals(stage - 1);
      end loop;
      if strobe = '1' then
        earlier <= combs;
        combs(0) <= integrals(order);
        for stage in 1 to order loop
          combs(stage) <= combs(stage - 1) - earlier(stage - 1);
        end loop;
      end if;
    end if;
  end process;

  decimated <= combs(order)(sum'high downto sum'length - decimated'length);
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.math_real.all;

entity serial_fir is
  port (clk, strobe : in std_logic; sample : in signed(39 downto 0); filtered : out signed(31 downto 0));
end entity;

architecture rtl of serial_fir is
  type vectors is array (0 to 63) of signed;

  function low_pass return vectors is
    variable result : vectors(open)(24 downto 0);
    variable x      : real;
  begin
    for i in result'range loop
      x := math_pi * (real(i) - 31.5) / 4.0;
      result(i) := to_signed(integer(2.0 ** 22 * sin(x) / x * cos(x / 16.0)), 25);
    end loop;
    return result;
  end function;

  constant weights   : vectors(open)(24 downto 0) := low_pass;
  signal history     : vectors(open)(sample'range) := (others => (others => '0'));
  signal newest, tap : unsigned(5 downto 0) := (others => '0');
  signal product     : signed(64 downto 0) := (others => '0');
  signal total       : signed(70 downto 0) := (others => '0');
begin
  accumulate : process (clk)
    variable rounded : signed(total'range);
  begin
    if rising_edge(clk) then
      product <= history(to_integer(newest - tap)) * weights(to_integer(tap));
      total <= total + product;
      tap <= tap + 1;
      if strobe = '1' then
        history(to_integer(newest + 1)) <= sample;
        newest <= newest + 1;
        total <= resize(product, total'length);
        rounded := shift_right(total + 2 ** 29, 30);
        if resize(rounded, filtered'length) = rounded then
          filtered <= resize(rounded, filtered'length);
        else
          filtered <= (filtered'high => rounded(rounded'high), others => not rounded(rounded'high));
        end if;
      end if;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.math_real.all;

entity receiver_tb is
  generic (n : positive := 1000);
end entity;

architecture bench of receiver_tb is
  type vectors is array (natural range <>) of signed;

  function sine_table return vectors is
    variable result : vectors(0 to 1023)(17 downto 0);
  begin
    for i in result'range loop
      result(i) := to_signed(integer(131_071.0 * sin(math_2_pi * real(i) / 1024.0)), 18);
    end loop;
    return result;
  end function;

  constant sine      : vectors := sine_table;
  signal clk, strobe : std_logic := '0';
  signal count       : unsigned(5 downto 0) := (others => '0');
  signal noise       : signed(23 downto 0) := x"5EED01";
  signal phase       : unsigned(47 downto 0) := (others => '0');
  signal baseband    : vectors(0 to 1)(31 downto 0);
  signal sum         : signed(31 downto 0) := (others => '0');
begin
  -- In phase, and a quarter turn ahead.
  branches : for branch in baseband'range generate
    signal mixed     : signed(41 downto 0) := (others => '0');
    signal decimated : signed(39 downto 0);
  begin
    mixed <= noise * sine(to_integer(phase(47 downto 38) + 256 * branch)) when rising_edge(clk);
    coarse : entity work.cic_decimator generic map (order => 5, growth => 30) port map (clk, strobe, mixed, decimated);
    fine : entity work.serial_fir port map (clk, strobe, decimated, baseband(branch));
  end generate;

  sources : process (clk)
  begin
    if rising_edge(clk) then
      noise <= noise(22 downto 0) & (noise(23) xor noise(22) xor noise(21) xor noise(16));
      phase <= phase + x"1F9A_DD37_46F6";
      count <= count + 1;
      strobe <= and count;
      if strobe = '1' and not is_x(baseband(0)) then
        sum <= rotate_left(sum, 1) + baseband(0) - baseband(1);
      end if;
    end if;
  end process;

  clock : process
  begin
    for edge in 1 to 2 * n loop
      wait for 4 ns;
      clk <= not clk;
    end loop;
    report "checksum " & to_hstring(sum);
    wait;
  end process;
end architecture;
