package user is
  generic (function scaled (n : integer := 3) return integer);
  constant usual : integer := scaled;
end;

entity bench is
end;

architecture test of bench is
  function twice (n : integer) return integer is
  begin
    return 2 * n;
  end;

  function thrice (n : integer := 7) return integer is
  begin
    return 3 * n;
  end;

  package two is new work.user generic map (twice);
  package three is new work.user generic map (thrice);
begin
  process
  begin
    assert two.usual = 6 and three.usual = 9;
    report "done";
    wait;
  end process;
end;
