entity bench is
end bench;

architecture test of bench is
  procedure check (v : bit_vector; left, right : integer) is
  begin
    assert v'left = left and v'right = right report "wrong bounds";
  end check;
begin
  process
    variable down : bit_vector(7 downto 4) := "1100";
    variable up : bit_vector(2 to 3) := "01";
    variable none : bit_vector(1 to 0);
    variable low : integer := 5;
  begin
    -- The result starts where its left operand does, and has its direction.
    check(down & up, 7, 2);
    check(up & down, 2, 7);
    check(down(7 downto low) & '1', 7, 4);
    check('1' & down, 0, 4);
    -- A null operand on the left gives way.
    check(none & down, 7, 4);
    check(none & up & down, 2, 7);
    check(down(4 downto low) & up & '1', 2, 4);
    check(none & '1', 0, 0);
    assert down & up = "110001";
    assert false report "done" severity note;
    wait;
  end process;
end test;
