entity bench is
  generic (width : natural := 0);
end;

architecture test of bench is
  signal row : bit_vector(width - 1 downto 0);
  signal never : boolean;

  function noisy (value : integer) return integer is
  begin
    report "folding must not run this" severity failure;
    return value;
  end;

  function endless (start : integer) return integer is
    variable value : integer := start;
  begin
    while value /= 1 loop
      value := value / 2;
    end loop;
    return value;
  end;
begin
  process
    variable result : integer := 0;
  begin
    if width > 0 or never then
      result := 8 / width;
    elsif never then
      result := noisy(1) + endless(0);
    end if;
    assert width = 0 or row(width - 1) = '1';
    for i in row'range loop
      result := bit'pos(row(width + 5));
    end loop;
    assert result = 0 and (or row) = '0' and (and row) = '1';
    report "done";
    wait;
  end process;
end;
