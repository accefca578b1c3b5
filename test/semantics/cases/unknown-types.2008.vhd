library vendor;
     -- ^^^^^^ warning missing-library: library vendor was not found, so what it declares is not checked
use vendor.types.all;
entity unknown_types is
end;

architecture silent of unknown_types is
   component part is port (pins : in vendor_record; lanes : in vendor_array); end component;
   type cells is array (natural range <>) of vendor_cell;
   type log is file of vendor_array;
   subtype summed is vendor_sum integer;
   signal total : summed bus;
   signal held : vendor_logic register;
   signal shared_total : summed;
   signal carry : bit;
   signal rest : bit_vector(1 to 2);
   function table return vendor_array is begin return vendor_table; end;

   procedure send (target : vendor_a; late : boolean := false);
   procedure send (target : vendor_b; late : boolean := true);
   procedure send (box : vendor_c; now : boolean) is begin end;
   procedure send (target : vendor_b; late : boolean := true) is begin end;
   procedure send (target : vendor_a; late : boolean := false) is begin end;
begin
   one : part port map (pins.a => '0', pins.b => '1', lanes(0) => '0', lanes(1) => '1');
   shared_total <= 1;
   shared_total <= 2;
   (carry, rest) <= '0' & vendor_value;

   process
      file f : log;
      variable row : cells(0 to 1);
      variable size : natural;
   begin
      read(f, row, size);
      row := not row;
      assert "a" & to_string(size) = "a1" and table(1) = row(0);
      wait;
   end process;
end;

entity too_new is
   port (pins : view target);
             -- ^^^^ newer-standard: a mode view needs VHDL-2019, but this file is read as VHDL-2008
end;
