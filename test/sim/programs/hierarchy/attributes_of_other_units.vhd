entity part is
  constant base : natural := 40;
  attribute weight : natural;
  attribute weight of part : entity is base + 2;
end;

architecture rtl of part is
begin
end;

entity bench is
end;

architecture test of bench is
begin
  process
  begin
    assert work.part'weight = 42;
    report "done";
    wait;
  end process;
end;
