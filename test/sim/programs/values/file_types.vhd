library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;

entity bench is
end;

architecture test of bench is
  type sample is record
    number : integer;
    moment : time;
    row : std_logic_vector(1 to 3);
  end record;
  type samples is file of sample;
  type strings is file of string;
begin
  process
    file binary : samples;
    file words : strings;
    file plain : text;
    variable item : sample;
    variable word : string(1 to 4);
    variable length : natural;
    variable status : file_open_status;
    variable row : line;
  begin
    file_open(binary, "samples.bin", write_mode);
    write(binary, (-1, 2 hr, "1Z0"));
    file_close(binary);
    file_open(binary, "samples.bin");
    read(binary, item);
    assert item = (-1, 2 hr, "1Z0") and endfile(binary);
    file_open(status, binary, "samples.bin");
    assert status = status_error;
    file_open(status, words, "missing.bin");
    assert status = name_error;

    file_open(words, "words.bin", write_mode);
    write(words, "xy");
    file_close(words);
    file_open(words, "words.bin");
    read(words, word, length);
    assert word(1 to length) = "xy";

    for i in 1 to 2 loop
      file_open(plain, "lines.txt", append_mode);
      write(row, i);
      writeline(plain, row);
      file_close(plain);
    end loop;
    file_open(plain, "lines.txt");
    readline(plain, row);
    readline(plain, row);
    assert row.all = "2" and endfile(plain);
    report "done";
    wait;
  end process;
end;
