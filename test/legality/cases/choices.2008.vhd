library ieee;
use ieee.std_logic_1164.all;

entity choices is end;

architecture rtl of choices is
   type by_bit is array (bit range <>) of integer;
   subtype early is character range 'a' to 'c';
   type word is array (1 to 2) of early;
   constant two : by_bit := (1, 2);
   constant three : by_bit := (1, 2, 3);
                           -- ^^^^^^^^^ length-mismatch: the index of by_bit has 2 values, the aggregate has 3 elements
   constant inside : word := "ac";
   constant outside : word := "az";
                           -- ^^^^ out-of-range: 'z' is outside the range 'a' to 'c' of the elements of outside
begin
   process
      variable v : std_ulogic_vector(0 to 3);
      variable pair : std_ulogic_vector(0 to 1);
   begin
      v(1 to 0) := (1 to 0 => '0');
      v := (1 to 0 => '0', 0 to 3 => '1');
         -- ^^^^^^ warning aggregate-form: a null range must be the only choice of its aggregate
      v := (0 to 1 => pair, 2 to 3 => '1');
      v := (0 => pair, others => '1');
         -- ^ aggregate-form: the choice for a value of type std_ulogic_vector must be a range
      case pair is
         when "00" => null;
         when "01" to "11" => null;
           -- ^^^^^^^^^^^^ case-selector: a choice for an array cannot be a range
         when others => null;
      end case;
      case? pair is
         when "0-" => null;
         when "10" => null;
         when "-0" => null;
           -- ^^^^ warning duplicate-choice: "-0" matches a value that "0-" also matches
         when "1" => null;
           -- ^^^ length-mismatch: pair has 2 elements, the choice has 1
         when others => null;
      end case?;
      wait;
   end process;
end;
