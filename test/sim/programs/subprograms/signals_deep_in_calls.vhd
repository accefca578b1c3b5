entity device is
  port (first, second : in bit);
end;

architecture test of device is
begin
end;

entity bench is
end;

architecture test of bench is
  signal a, b : bit;
  signal v    : bit_vector(3 downto 0);

  procedure hold (signal target : inout bit) is
  begin
    target <= force in '1';
  end;

  procedure pass_on (signal pin : inout bit) is
  begin
    hold(pin);
  end;

  function age (signal part : bit) return time is
  begin
    return part'last_event;
  end;

  function age_of_lowest (signal row : bit_vector) return time is
  begin
    return age(row(0));
  end;

  function oldest (signal rows : bit_vector) return time is
  begin
    return age_of_lowest(rows);
  end;
begin
  dut : entity work.device port map (a, a);

  inner : block
    port (pin : inout bit);
    port map (b);
  begin
    process
    begin
      wait for 1 ns;
      pass_on(pin);
      wait for 1 ns;
      assert pin = '1' and b = '0';
      wait;
    end process;
  end block;

  process
    procedure inject is
    begin
      << signal dut.first : bit >> <= force '1';
    end;

    procedure check_slice is
    begin
      assert v(1 downto 0)'last_event = 2 ns and v(1 downto 0)'last_value = "01";
    end;
  begin
    v(0) <= '1' after 1 ns;
    v(1) <= '1' after 2 ns;
    v(3) <= '1' after 3 ns;
    wait for 3 ns;
    inject;
    wait for 1 ns;
    assert << signal dut.first : bit >> = '1' and << signal dut.second : bit >> = '0' and a = '0';
    assert oldest(v) = 3 ns;
    check_slice;
    report "done";
    wait;
  end process;
end;
