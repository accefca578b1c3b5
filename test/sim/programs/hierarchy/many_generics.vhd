-- Instances whose code differs only in its numbers.
entity stage is
  generic (k : integer);
  port (a : in integer; y : out integer; r : out real);
end entity;

architecture test of stage is
begin
  process (a)
  begin
    case a mod 3 is
      when 0      => y <= a - k;
      when others => y <= a + k * k - (-k);
    end case;
    r <= real(a) * (real(k) / 4.0) + 1.0e-3 * real(k) ** 9;
  end process;
end architecture;

entity bench is
end entity;

architecture test of bench is
  signal a : integer := 0;
  signal y : integer_vector(0 to 99);
  signal r : real_vector(y'range);
begin
  stages : for i in y'range generate
    one : entity work.stage generic map (i - 50) port map (a, y(i), r(i));
  end generate;

  process
    variable k : integer;
  begin
    for value in 3 to 4 loop
      a <= value;
      wait for 1 ns;
      for i in y'range loop
        k := i - 50;
        assert (value = 3 and y(i) = 3 - k) or (value = 4 and y(i) = 4 + k * k + k);
        assert r(i) = real(value) * (real(k) / 4.0) + 1.0e-3 * real(k) ** 9;
      end loop;
    end loop;
    report "done";
    wait;
  end process;
end architecture;
