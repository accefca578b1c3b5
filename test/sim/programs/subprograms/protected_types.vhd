entity bench is
end;

architecture test of bench is
  type counter is protected
    procedure add (amount : integer);
    procedure take (variable other : inout counter);
    impure function total return integer;
  end protected;

  type counter is protected body
    variable sum : integer := 0;

    procedure add (amount : integer) is
    begin
      sum := sum + amount;
    end;

    procedure take (variable other : inout counter) is
    begin
      add(other.total);
      other.add(-other.total);
    end;

    impure function total return integer is
    begin
      return sum;
    end;
  end protected body;

  impure function triangle (size : natural) return integer is
    variable own : counter;
  begin
    own.add(size);
    if size > 0 then
      own.add(triangle(size - 1));
    end if;
    return own.total;
  end;

  shared variable first, second : counter;
begin
  second.add(4);

  process
  begin
    first.add(3);
    wait for 1 ns;
    first.take(second);
    assert first.total = 7 and second.total = 0;
    assert triangle(4) = 10 and triangle(4) = 10;
    report "done";
    wait;
  end process;
end;
