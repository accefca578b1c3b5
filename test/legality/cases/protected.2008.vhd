use std.textio.all;

package guarded_things is
   type counter is protected
      impure function count return natural;
   end protected;
   type leaky is protected impure function text_of return line; end protected;
                                        -- ^^^^^^^ method-profile: method text_of cannot return a value of an access type
   type to_number is access integer;
   type to_counter is access counter;
     -- ^^^^^^^^^^ element-type: access type to_counter cannot designate protected type counter
   type to_text is access text;
     -- ^^^^^^^ element-type: access type to_text cannot designate file type text
   type grid is array (1 to 2, 1 to 2) of bit;
   type rows is file of bit_vector;
   type grids is file of grid;
     -- ^^^^^ element-type: file type grids cannot hold values of multidimensional array type grid
   function first (links : bit_vector) return bit;
   subtype wired is first bit;
   type links is array (natural range <>) of to_number;
   function any (sources : links) return to_number;
              -- ^^^^^^^ object-type: parameter sources cannot be of type links, which has an element of an access type
   subtype wired_link is any to_number;
        -- ^^^^^^^^^^ illegal-resolution: access type to_number cannot have a resolution function
end;

use work.guarded_things.all, std.textio.all;

entity users is end;

architecture rtl of users is
   shared variable one, two : counter;
   shared variable three : counter := one;
                                   -- ^^^ object-type: variable three is of a protected type, so it cannot have an initial value
   procedure step (variable c : inout counter) is begin end;
   procedure peek (variable c : in counter) is begin end;
                         -- ^ interface-class: parameter c is of a protected type, so its mode must be inout
   procedure usual (variable c : inout counter := one) is begin end;
                                               -- ^^^ interface-default: parameter c is of a protected type, so it cannot have a default
   impure function made return counter is begin return one; end;
                -- ^^^^ object-type: function made cannot return protected type counter
   function get (n : in integer) return integer is begin return n; end;
   function set (n : out integer) return integer is begin return 0; end;
              -- ^ interface-class: parameter n of a function must be of mode in, not out
   procedure wide (n : in integer bus) is begin end;
                -- ^ interface-class: parameter n is not a signal, so it cannot be a bus
   function "+" (a, b : bit) return bit is begin return a; end;
   procedure pair (a, b : bit) is begin end;
   alias "*" is "+" [bit, bit return bit];
   alias "-" is pair [bit, bit];
      -- ^^^ operator-profile: operator "-" must be a function, not a procedure
   impure function reading return bit is file f : text; begin return '0'; end;
   function pure_reading return bit is file f : text; begin return '0'; end;
                                         -- ^ impure: pure function pure_reading cannot declare file f
begin
   process
   begin
      step(one);
      one := two;
   -- ^^^ not-writable: variable one is of a protected type, so it cannot be assigned
      wait;
   end process;
end;
