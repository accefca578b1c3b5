entity bench is
end;

architecture test of bench is
  function powers (count : natural) return integer_vector is
    variable result : integer_vector(1 to count);

    procedure fill (index : natural; value : integer) is
    begin
      if index <= count then
        result(index) := value;
        fill(index + 1, 2 * value);
      end if;
    end;
  begin
    fill(1, count);
    if count > 2 then
      return powers(count - 1) & result;
    end if;
    return result;
  end;
begin
  process
    variable size : natural := 3;
    subtype fixed is bit_vector(1 to size);
    variable index : natural := 0;
    variable list : integer_vector(0 to 1) := (0, 0);

    procedure store (target : out integer) is
    begin
      index := index + 1;
      target := 5;
    end;
  begin
    assert powers(size) = (2, 4, 3, 6, 12);
    size := 7;
    assert fixed'length = 3 report "a subtype is elaborated once";
    store(list(index));
    assert list = (5, 0) report "the name of an actual is evaluated before the call";
    report "done";
    wait;
  end process;
end;
