entity cell is
  generic (a, b : integer := 0; function combine (x, y : integer) return integer is "+");
  port (result : out integer);
end;

architecture test of cell is
begin
  result <= combine(a, b);
end;

entity board is
  port (first, second : out integer);
end;

architecture test of board is
  component cell is
    generic (a, b : integer := 1; function combine (x, y : integer) return integer is "*");
    port (result : out integer);
  end component;
  for one : cell use entity work.cell generic map (a => 2, b => 3, combine => combine);
begin
  one : cell port map (first);
  two : cell generic map (4, 5) port map (second);
end;

configuration tuned of board is
  for test
    for one : cell
      generic map (b => 7);
    end for;
  end for;
end;

entity bench is
end;

architecture test of bench is
  signal plain_first, plain_second, tuned_first, tuned_second : integer;
begin
  plain : entity work.board port map (plain_first, plain_second);
  changed : configuration work.tuned port map (tuned_first, tuned_second);

  process
  begin
    wait for 1 ns;
    assert plain_first = 6 and plain_second = 20;
    assert tuned_first = 14 and tuned_second = 20;
    report "done";
    wait;
  end process;
end;
