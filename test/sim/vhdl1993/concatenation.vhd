entity bench is
end;

architecture test of bench is
  procedure check (v : bit_vector; left, right : integer) is
  begin
    assert v'left = left and v'right = right report integer'image(v'left) & " " & integer'image(v'right);
  end;
begin
  process
    variable down : bit_vector(7 downto 4) := "1100";
    variable up : bit_vector(2 to 3) := "01";
    variable none : bit_vector(5 to 4);
  begin
    -- The result starts where the index subtype does.
    check(down & up, 0, 5);
    check(down & '1', 0, 4);
    check('1' & down, 0, 4);
    check(none & down, 0, 3);
    report "done";
    wait;
  end process;
end;
