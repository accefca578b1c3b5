entity bench is
end;

architecture test of bench is
  function joined (a, b : integer_vector; n : integer) return integer_vector is
  begin
    return (a, n, b);
  end;
  function placed (low : natural; v : integer_vector) return integer_vector is
  begin
    return (low to low + v'length - 1 => v);
  end;
  function padded (v : bit_vector; size : natural) return bit_vector is
    variable result : bit_vector(1 to size);
  begin
    result := (v, others => '1');
    return result;
  end;
  procedure check_placed (v : integer_vector) is
  begin
    assert v'left = 5 and v'right = 6 and v = (1, 2);
  end;
begin
  process
    variable two : integer_vector(0 to 1) := (1, 2);
    variable none : integer_vector(1 to 0);
    variable five : integer_vector(1 to 5);
  begin
    assert joined(two, two, 9) = (1, 2, 9, 1, 2) and joined(none, two, 9) = (9, 1, 2);
    check_placed(placed(5, two));
    assert padded("00", 5) = "00111" and padded("00", 2) = "00";
    five := (4 to 5 => two, 1 => 7, others => 0);
    assert five = (7, 0, 0, 1, 2);
    five := (five(4 to 5), five(1 to 3));
    assert five = (1, 2, 7, 0, 0);
    report "done";
    wait;
  end process;
end;
