-- Fixed and floating point: Mandelbrot's iteration in `fixed_pkg`, with each pixel's place and shade in `float_pkg`.
library ieee;
use ieee.std_logic_1164.all;
use ieee.fixed_float_types.all;
use ieee.fixed_pkg.all;

entity escape_counter is
  generic (limit : positive);
  port (
    clk, start : in  std_logic;
    c_re, c_im : in  sfixed(3 downto -24);
    steps      : out natural range 0 to limit;
    norm       : out ufixed(7 downto -12);
    done       : out std_logic);
end entity;

architecture rtl of escape_counter is
  signal re, im : sfixed(c_re'range) := (others => '0');
  signal busy   : boolean := false;
begin
  iterate : process (clk)
    variable re_squared, im_squared : sfixed(7 downto -28);
  begin
    if rising_edge(clk) then
      done <= '0';
      if start = '1' then
        re <= c_re;
        im <= c_im;
        steps <= 0;
        busy <= true;
      elsif busy then
        re_squared := resize(re * re, re_squared, fixed_wrap, fixed_truncate);
        im_squared := resize(im * im, im_squared, fixed_wrap, fixed_truncate);
        if re_squared + im_squared > 4 or steps = limit then
          norm <= resize(ufixed(re_squared) + ufixed(im_squared), norm);
          busy <= false;
          done <= '1';
        else
          re <= resize(re_squared - im_squared + c_re, re);
          im <= resize(scalb(re * im, 1) + c_im, im);
          steps <= steps + 1;
        end if;
      end if;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.fixed_pkg.all;
use ieee.float_pkg.all;

entity fractal_tb is
  -- The side of the picture.
  generic (n : positive := 4);
end entity;

architecture bench of fractal_tb is
  constant limit          : positive := 32;
  signal clk, start, done : std_logic := '0';
  signal running          : boolean := true;
  signal c_re, c_im       : sfixed(3 downto -24);
  signal steps            : natural range 0 to limit;
  signal norm             : ufixed(7 downto -12);
begin
  clk <= not clk after 5 ns when running else unaffected;

  counter : entity work.escape_counter generic map (limit) port map (clk, start, c_re, c_im, steps, norm, done);

  scan : process
    constant pitch : float32 := to_float(2.5) / n;
    variable light : float32 := to_float(0.0);
  begin
    for y in 0 to n - 1 loop
      c_im <= to_sfixed(pitch * y - 1.25, c_im);
      for x in 0 to n - 1 loop
        c_re <= to_sfixed(pitch * x - 2.0, c_re);
        start <= '1';
        wait until rising_edge(clk);
        start <= '0';
        wait until rising_edge(clk) and done = '1';
        light := light + to_float(steps) / (to_float(norm) + 1.0);
      end loop;
    end loop;
    report "checksum " & to_hstring(to_slv(light));
    running <= false;
    wait;
  end process;
end architecture;
