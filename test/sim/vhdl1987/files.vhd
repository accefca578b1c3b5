use std.textio.all;

entity bench is
end bench;

architecture test of bench is
  type numbers is file of integer;

  -- A file is open for as long as its declaration lives.
  procedure save (name : string; first : integer) is
    file f : numbers is out name;
  begin
    write(f, first);
    write(f, first + 1);
  end save;

  -- There are no file parameters yet: a file is passed as a variable.
  procedure add (variable f : in numbers; total : inout integer) is
    variable n : integer;
  begin
    while not endfile(f) loop
      read(f, n);
      total := total + n;
    end loop;
  end add;

  procedure check_sum (name : string; expected : integer) is
    file f : numbers is in name;
    variable total : integer := 0;
  begin
    add(f, total);
    assert total = expected;
  end check_sum;

  procedure save_line is
    file f : text is out "line.txt";
    variable l : line;
  begin
    write(l, 12);
    write(l, string'(" ns"));
    writeline(f, l);
  end save_line;

  procedure load_line (t : out time) is
    file f : text is "line.txt";
    variable l : line;
  begin
    readline(f, l);
    read(l, t);
    assert l'length = 0 and endfile(f);
  end load_line;
begin
  process
    variable t : time;
  begin
    save("a.bin", 1);
    check_sum("a.bin", 3);
    save("a.bin", 10);
    check_sum("a.bin", 21);
    save_line;
    load_line(t);
    assert t = 12 ns;
    assert false report "done" severity note;
    wait;
  end process;
end test;
