entity bench is
end;

architecture test of bench is
  package counter is
    constant start : integer;
    impure function next_value return integer;
  end package;
  package body counter is
    constant start : integer := 10;
    function after_start (n : integer) return integer is
    begin
      return start + n;
    end;
    impure function next_value return integer is
    begin
      return after_start(1);
    end;
  end package body;

  package scaler is
    generic (factor : integer);
    function scaled (n : integer) return integer;
  end package;
  package body scaler is
    function scaled (n : integer) return integer is
    begin
      return factor * n;
    end;
  end package body;
  package triple is new scaler generic map (3);

  function offset (base : integer) return integer is
    package inner is
      constant doubled : integer := 2 * base;
      function plus (n : integer) return integer;
    end package;
    package body inner is
      function plus (n : integer) return integer is
      begin
        return doubled + n;
      end;
    end package body;
  begin
    return inner.plus(1);
  end;
begin
  process
    package tally is
      variable total : integer := 0;
      procedure add (n : integer);
    end package;
    package body tally is
      procedure add (n : integer) is
      begin
        total := total + n;
      end;
    end package body;
  begin
    assert counter.start = 10 and counter.next_value = 11 and triple.scaled(4) = 12;
    assert offset(1) = 3 and offset(5) = 11;
    tally.add(2);
    tally.add(3);
    assert tally.total = 5;
    report "done";
    wait;
  end process;
end;
