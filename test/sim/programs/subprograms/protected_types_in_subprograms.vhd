entity bench is
end;

architecture test of bench is
  impure function total (n : natural) return integer is
    variable step : integer := 1;

    type counter is protected
      procedure tick;
      impure function count return integer;
    end protected;

    type counter is protected body
      variable value : integer := 10 * n;

      procedure tick is
      begin
        value := value + step;
      end;

      impure function count return integer is
      begin
        return value;
      end;
    end protected body;

    procedure twice (variable c : inout counter) is
    begin
      c.tick;
      c.tick;
    end;

    variable a, b : counter;
  begin
    a.tick;
    step := 2;
    twice(b);
    if n = 0 then
      return a.count + b.count;
    end if;
    return total(n - 1) + a.count + b.count;
  end;
begin
  process
  begin
    assert total(0) = 5 and total(2) = 75;
    report "done";
    wait;
  end process;
end;
