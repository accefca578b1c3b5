package narrower is
   attribute cost : natural;
   type grid is array (1 to 2, 1 to 2) of bit;
   constant table : grid := ("00", "11");
   constant word : bit_vector(0 to 3) := "0110";
   alias row : bit_vector(1 to 4) is word;
   alias matrix : grid is table;
      -- ^^^^^^ alias-subtype: before VHDL-2008 alias matrix cannot be of a multidimensional array type
   procedure pick (v : bit);
end;

package body narrower is
   constant hidden : bit := '0';
   attribute cost of hidden : constant is 1;
-- ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ misplaced-declaration: attributes in a package body need VHDL-2008, and this is VHDL-93
   procedure pick (v : bit) is
      attribute cost of v : constant is 1;
   begin
      case v is
         when hidden => null;
         when word(1) => null;
           -- ^^^^^^^ not-static: before VHDL-2008 choice word(1) is not locally static
         when others => null;
      end case;
   end;
end;
