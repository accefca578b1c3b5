-- Elements of arrays as actuals: in both directions, past one word, of slices, of ports, and of arrays of integers.
entity inverter is
  port (a : in bit; y : out bit);
end entity;

architecture plain of inverter is
begin
  y <= not a;
end architecture;

entity successor is
  port (a : in integer; y : out integer := 0);
end entity;

architecture plain of successor is
begin
  y <= a + 1;
end architecture;

entity inverters is
  port (a : in bit_vector; y : out bit_vector);
end entity;

architecture plain of inverters is
begin
  each : for i in 0 to a'length - 1 generate
    cell : entity work.inverter port map (a(a'low + i), y(y'low + i));
  end generate;
end architecture;

entity bench is
end entity;

architecture test of bench is
  type rows is array (2 downto 1) of bit_vector(3 to 42);
  type numbers is array (1 downto -2) of integer;
  signal source : bit_vector(49 downto 0);
  signal grid : rows;
  signal chain : numbers := (others => 0);
  alias middle : bit_vector(0 to 39) is source(44 downto 5);
begin
  sliced : for i in middle'range generate
    cell : entity work.inverter port map (middle(i), grid(1)(i + 3));
  end generate;

  whole : entity work.inverters port map (source(44 downto 5), grid(2));

  counted : for i in 1 downto -1 generate
    cell : entity work.successor port map (chain(i), chain(i - 1));
  end generate;

  process
  begin
    chain(1) <= 7;
    for one in source'range loop
      source <= (others => '0');
      source(one) <= '1';
      wait for 1 ns;
      assert grid(1) = not middle;
      for i in 0 to 39 loop
        assert grid(2)(3 + i) = not source(5 + i);
      end loop;
    end loop;
    assert chain = (7, 8, 9, 10);
    report "done";
    wait;
  end process;
end architecture;
