entity gate is
  generic (delay : time := 1 ns);
  port (a : in bit; y : out bit);
end;

architecture inverting of gate is
begin
  y <= not a after delay;
end;

architecture buffering of gate is
begin
  y <= a after delay;
end;

entity row is
  port (results : out bit_vector(0 to 2));
end;

architecture test of row is
  component gate is
    port (a : in bit := '1'; y : out bit);
  end component;
begin
  lanes : for i in results'range generate
    unit : gate port map (y => results(i));
  end generate;
end;

configuration mixed of row is
  for test
    for lanes(1)
      for unit : gate use entity work.gate(inverting);
      end for;
    end for;
    for lanes(2)
      for unit : gate use entity work.gate(buffering) generic map (delay => 5 ns);
      end for;
    end for;
  end for;
end;

entity bench is
end;

architecture test of bench is
  signal results : bit_vector(0 to 2);
begin
  unit : configuration work.mixed port map (results);

  process
  begin
    wait for 2 ns;
    assert results = "100" report "the default is the architecture that was analysed last";
    wait for 4 ns;
    assert results = "101";
    report "done";
    wait;
  end process;
end;
