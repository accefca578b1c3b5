package tools is
  constant size : natural := 1;
  function twice (n : integer) return string;
end;

package body tools is
  function twice (n : integer) return string is
  begin
    return n'path_name;
  end;
end;

entity leaf is
  generic (path, instance : string);
  port (i : in bit := '0');
end;

architecture rtl of leaf is
begin
  assert i'path_name = path & "i" report i'path_name;
  assert i'instance_name = instance & "i" report i'instance_name;
  assert leaf'path_name = path report leaf'path_name;
end;

entity bench is
end;

architecture test of bench is
  signal Mixed_Case, \Odd Name\ : bit;
  type state is (idle, 'x');
begin
  one : entity work.leaf generic map (":bench:one:", ":bench(test):one@leaf(rtl):");

  each : for i in 1 to 2 generate
    constant step : string := "each(" & integer'image(i) & "):";
  begin
    inner : block
      signal s : bit;
    begin
      assert s'path_name = ":bench:" & step & "inner:s" report s'path_name;
      assert s'instance_name = ":bench(test):" & step & "inner:s" report s'instance_name;
    end block;
  end generate;

  main : process
    variable v : integer;
    procedure local is
      variable w : integer;
    begin
      assert w'path_name = ":bench:main:local[]:w" report w'path_name;
    end;
  begin
    assert Mixed_Case'simple_name = "mixed_case" and \Odd Name\'simple_name = "\Odd Name\";
    assert state'simple_name = "state" and main'simple_name = "main";
    assert Mixed_Case'path_name = ":bench:mixed_case" and v'instance_name = ":bench(test):main:v";
    assert main'path_name = ":bench:main:" report main'path_name;
    assert work.tools.size'path_name = ":work:tools:size" and work.tools'instance_name = ":work:tools:";
    assert work.tools.twice(1) = ":work:tools:twice[integer return string]:n" report work.tools.twice(1);
    local;
    wait for 1 ns;
    report "done";
    wait;
  end process;
end;
