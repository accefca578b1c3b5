package globals is
  signal level : integer := 4;
end;

entity device is
  generic (depth : integer := 7);
end;

architecture test of device is
  signal memory : bit_vector(7 downto 0) := x"12";
  constant name : string := "abc";
begin
  lanes : for i in 0 to 1 generate
    signal number : integer := i + << constant ^.^.base : integer >>;
  begin
  end generate;
end;

entity bench is
end;

architecture test of bench is
  constant base : integer := 5;
begin
  unit : entity work.device;

  process
    alias memory is << signal .bench.unit.memory : bit_vector(0 to 7) >>;
  begin
    memory(0) <= '1';
    wait on memory;
    assert memory = x"92";
    assert << signal unit.lanes(1).number : integer >> = 6;
    assert << constant unit.name : string >> = "abc" and << constant unit.depth : integer >> = 7;
    assert << signal @work.globals.level : integer >> = 4;
    report "done";
    wait;
  end process;
end;
