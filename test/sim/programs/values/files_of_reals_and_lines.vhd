use std.textio.all;

entity bench is
end;

architecture test of bench is
  type reals is file of real;
  type naturals is file of natural;
begin
  process
    file numbers : reals;
    file counts : naturals;
    file plain : text;
    variable x : real;
    variable n : natural;
    variable word : string(1 to 8);
    variable row : line;
  begin
    file_open(numbers, "reals.bin", write_mode);
    write(numbers, -0.1);
    write(numbers, real'high);
    file_close(numbers);
    file_open(numbers, "reals.bin");
    read(numbers, x);
    assert x = -0.1;
    read(numbers, x);
    assert x = real'high and endfile(numbers);

    file_open(counts, "counts.bin", write_mode);
    write(counts, natural'high);
    file_close(counts);
    file_open(counts, "counts.bin");
    read(counts, n);
    assert n = natural'high;

    -- A line that is longer than any piece in which text is converted.
    file_open(plain, "long.txt", write_mode);
    row := new string'(1 to 100_000 => 'a');
    row(99_999) := 'b';
    writeline(plain, row);
    write(plain, "end" & lf);
    file_close(plain);
    file_open(plain, "long.txt");
    readline(plain, row);
    assert row'length = 100_000 and row(99_998 to 100_000) = "aba";
    read(plain, word, n);
    assert word(1 to 3) = "end";
    report "done";
    wait;
  end process;
end;
