entity bench is
end;

architecture test of bench is
  function sum (values : integer_vector) return integer is
    variable total : integer := 0;
  begin
    for i in values'range loop
      total := total + values(i);
    end loop;
    return total;
  end;

  type request is record
    priority : integer;
    data : bit_vector(3 downto 0);
  end record;
  type requests is array (natural range <>) of request;

  function most_urgent (candidates : requests) return request is
    variable best : request := (-1, x"0");
  begin
    for i in candidates'range loop
      if candidates(i).priority > best.priority then
        best := candidates(i);
      end if;
    end loop;
    return best;
  end;

  function odd (values : bit_vector) return bit is
  begin
    return xor values;
  end;

  signal parity : (odd) bit_vector(39 downto 0);
  signal total : sum integer := 1;
  signal totals : (sum) integer_vector(0 to 1) := (0, 0);
  signal winner : most_urgent request := (0, x"0");
begin
  parity <= x"FF0000FFF0";
  parity(35 downto 0) <= x"F00FF00FF";
  total <= 10 after 1 ns;
  total <= 100 after 2 ns;
  totals <= (1, 2);
  totals(1) <= 40;
  winner <= (1, x"A");
  winner <= (2, x"B") after 2 ns;

  process
  begin
    assert total = 2 report "the initial value is resolved";
    wait for 1500 ps;
    assert total = 11 and totals = (1, 42) and winner.data = x"A";
    wait for 1 ns;
    assert parity = x"F000FFFF0F";
    assert total = 110 and winner = (2, x"B");
    report "done";
    wait;
  end process;
end;
