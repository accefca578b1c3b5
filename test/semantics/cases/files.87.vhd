use std.textio.all;
entity files is end;

architecture rtl of files is
   type numbers is file of integer;
   file source : numbers is in "numbers.bin";
   procedure next_number (variable f : in numbers; value : out integer) is
   begin
      read(f, value);
   end;
begin
   process
      variable i : integer;
      variable l : line;
   begin
      next_number(source, i);
      write(l, i);
      writeline(output, l);
      assert endfile(source) report integer'image(i);
                                         -- ^^^^^ newer-standard: the attribute 'image needs VHDL-93
      wait;
   end process;
end;
