library ieee;
use ieee.std_logic_1164.all;

package types is
   type pair is record a, b : std_ulogic_vector; end record;
   type by_boolean is array (boolean range <>) of bit;
   type by_real is array (real range <>) of bit;
                       -- ^^^^ type-mismatch: an index must be of a discrete type, which real is not
   type distance is range 0 to 1000 units mm; cm = 10 mm; end units;
   type weight is range 0.0 to 1.0 units g; end units;
                     -- ^^^^^^^^^^ type-mismatch: the bounds of a physical type must be integers
   type length is range 0 to 1000 units point; pica = 12.5 point; end units;
                                                   -- ^^^^^^^^^^ type-mismatch: a unit must be a whole number of another unit
   subtype closed is pair(a(0 to 1), b(0 to 2));
   subtype twice is pair(a(0 to 1), a(0 to 2));
                                 -- ^ constraint: element a is named twice
   subtype nameless is pair(0 to 1);
                         -- ^^^^^^ constraint: expected an element of record pair with its constraint
   subtype wired is (resolved) std_ulogic_vector;
   subtype scalar is (resolved) std_ulogic;
                  -- ^^^^^^^^^^ resolution-function: this resolves the elements of an array type, which std_ulogic is not
   subtype fields is (a resolved) std_ulogic_vector;
                  -- ^^^^^^^^^^^^ resolution-function: this resolves the elements of a record type, which std_ulogic_vector is not
   signal zero : natural := 0;
   signal one : natural zero;
                     -- ^^^^ wrong-kind: nothing can follow the type natural like this; is ':=' missing?
   type counter is protected end protected;
end;

package body types is
   type counter is protected body end protected body;
   type stranger is protected body end protected body;
     -- ^^^^^^^^ undeclared: there is no protected type stranger in this region
   procedure act (n : integer) is begin end;
   procedure take (type t) is begin end;
                -- ^^^^^^ interface: a parameter must be an object; types, subprograms and packages can only be generics
end;
