entity bench is
end;

architecture test of bench is
  type pair is record
    number : integer;
    bits : bit_vector(1 to 2);
  end record;
  signal number : integer;
  signal bits, high, low : bit_vector(1 downto 0);
  signal carry : bit;
begin
  process
    variable p : pair := (3, "10");
    variable n, a, b, c : integer;
    variable two : bit_vector(0 to 1);
    variable list : integer_vector(1 to 3) := (4, 5, 6);
    variable rest : integer_vector(0 to 1);
    variable word : bit_vector(4 downto 0) := "10110";
  begin
    (n, two) := p;
    assert n = 3 and two = "10";
    (bits => two, number => n) := pair'(4, "01");
    assert n = 4 and two = "01";
    (2 => a, 3 => b, 1 => c) := list;
    assert a = 5 and b = 6 and c = 4;
    (a, rest) := list;
    assert a = 4 and rest = (5, 6);
    (1 to 2 => rest, 3 => a) := list;
    assert a = 6 and rest = (4, 5);
    -- The whole value is found before any part is assigned.
    (a, b) := integer_vector'(b + 1, a);
    assert a = 7 and b = 6;

    (number, bits) <= p;
    (carry, high, low) <= word;
    wait for 1 ns;
    assert number = 3 and bits = "10" and carry = '1' and high = "01" and low = "10";
    report "done";
    wait;
  end process;
end;
