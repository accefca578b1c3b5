entity source is
  generic (value : integer := 0; scale : integer := 1);
  port (o : out integer);
end;

architecture plain of source is
begin
  o <= value * scale;
end;

architecture negated of source is
begin
  o <= -value * scale;
end;

entity row is
  generic (last : natural);
  port (o : out integer_vector(0 to 3); scaled : out integer);
end;

architecture test of row is
  component source is
    generic (value : integer);
    port (o : out integer);
  end component;
  for single : source use entity work.source(plain);
begin
  each : for i in o'range generate
    inner : source generic map (i + 1) port map (o(i));
  end generate;
  single : source generic map (5) port map (scaled);
end;

configuration mixed of row is
  for test
    for each(0 to last)
      for inner : source use entity work.source(plain); end for;
    end for;
    for each(last + 1 to 3)
      for inner : source use entity work.source(negated); end for;
    end for;
    -- This adds to the default map of the specification.
    for single : source generic map (scale => 3); end for;
  end for;
end;

entity bench is
end;

architecture test of bench is
  signal values : integer_vector(0 to 3);
  signal scaled : integer;
begin
  top : configuration work.mixed generic map (1) port map (values, scaled);

  process
  begin
    wait for 1 ns;
    assert values = (1, 2, -3, -4) and scaled = 15;
    report "done";
    wait;
  end process;
end;
