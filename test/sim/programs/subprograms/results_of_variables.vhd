-- A result is never changed by what later happens to the variable that it came from, nor the other way round.
entity bench is
end entity;

architecture test of bench is
  type point is record
    x, y : real;
  end record;
  type points is array (natural range <>) of point;
  type path is access points;
  type tagged is record
    name  : string(1 to 6);
    bits  : bit_vector(39 downto 0);
    place : point;
  end record;

  function diagonal (count : natural) return points is
    variable result : points(1 to count);
  begin
    for i in result'range loop
      assert result(i) = (real'left, real'left);
      result(i).x := real(i);
      result(i).y := 0.5;
    end loop;
    return result;
  end function;

  function last_of (count : natural) return point is
    variable all_points : points(1 to count) := diagonal(count);
  begin
    return all_points(count);
  end function;

  function sevens (count : natural) return integer_vector is
    variable result : integer_vector(1 to count) := (others => 7);
  begin
    assert result(1) = 7 and result(count) = 7;
    result(1) := count;
    return result;
  end function;

  -- The inner functions return what outlives them.
  impure function nested (start : real) return real is
    variable outer : point := (start, start);
    variable heap  : path  := new points'(diagonal(2));
    impure function current return point is
    begin
      return outer;
    end function;
    impure function designated return point is
      variable same : path := heap;
    begin
      return same(1);
    end function;
    variable first  : point := current;
    variable second : point := designated;
  begin
    first.x  := 100.0;
    second.x := 100.0;
    return outer.x + heap(1).x;
  end function;
begin
  process
    variable one  : natural := 1;
    variable a, b : tagged  := ("abcdef", (others => '0'), (0.0, 1.5));
    variable p, q : path;
  begin
    for count in 127 to 130 loop
      assert sevens(count)(1 to 2) = (count, 7) and last_of(count) = (real(count), 0.5);
    end loop;
    assert nested(real(one)) = 2.0;
    p := new points'(diagonal(3 * one));
    q := new points'(diagonal(3 * one));
    assert p.all = q.all and p(1 to 2) /= q(2 to 3) and p(1 to one) /= q.all and p(one to 0) = q(3 to one);
    q(3).y := 0.25;
    assert p.all /= q.all and p(3).y = 0.5;

    assert a = b;
    b.bits(35) := '1';
    assert a /= b;
    b := a;
    b.name(2 to 6) := b.name(1 to 4) & "!";
    assert a /= b and b.name = "aabcd!" and a.name(one to 4) = b.name(2 to 5) and a.name(2 to 5) /= b.name(2 to 5);
    assert (-7 * one) mod 3 = 2 and (-6 * one) mod 3 = 0 and (integer'low + one) mod integer'high = 0;
    report "done";
    wait;
  end process;
end architecture;
