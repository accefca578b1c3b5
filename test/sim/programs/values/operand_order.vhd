entity bench is
end;

architecture test of bench is
  type pair is record
    first, second : integer;
  end record;
  type link is access integer;
  type links is array (1 to 2) of link;

  function joined (a, b : integer) return integer is
  begin
    return 10 * a + b;
  end;

  function fresh return link is
  begin
    return new integer'(0);
  end;

  signal late : integer;
begin
  process
    variable n    : integer := 0;
    variable list : integer_vector(0 to 1) := (0, 0);
    variable long : integer_vector(1 to 12) := (others => 1);
    variable row  : bit_vector(3 downto 0) := "0001";
    variable word : string(1 to 2) := "aa";
    variable two  : links := (others => fresh);

    impure function step return integer is
    begin
      n       := n + 1;
      row     := row rol 1;
      word(1) := character'succ(word(1));
      return n;
    end;

    function defaulted (a : integer; b : integer := step) return integer is
    begin
      return joined(a, b);
    end;

    procedure spread (target : inout integer_vector; source : integer_vector) is
    begin
      for i in target'range loop
        target(i) := source(source'left) + 1;
      end loop;
    end;
  begin
    assert pair'(n, step) = (0, 1);
    list := (n, step);
    assert list = (1, 2);
    list := (0 => n, others => step);
    assert list = (2, 3);
    list := n & step;
    assert list = (3, 4);
    assert joined(n, step) = 45;
    assert defaulted(n) = 56;
    row := "0001";
    assert (row sll step - 6) = "0010";
    word := "aa";
    assert word & "-" & to_string(step) = "aa-8";
    late <= n after step * 1 ns;
    wait for 10 ns;
    assert late = 8;
    assert two(1) /= two(2) report "a pure function that allocates is called for each element";
    spread(long(1 to 10), long(1 to 10));
    assert long(10) = 2 report "a long slice is passed as a short one is";
    report "done";
    wait;
  end process;
end;
