package bodies is
   constant limit : natural;
   constant other : natural;
   function same (x : std.standard.integer := 16#10#) return bit;
   function renamed (x : integer) return bit;
   function narrowed (x : integer) return bit;
   procedure twice;
   type pair is record
      a, a : bit;
      -- ^ duplicate-declaration: a is already an element of this record
   end record;
   function not_resolving (x : bit) return bit;
   subtype wired is not_resolving bit;
                 -- ^^^^^^^^^^^^^ resolution-function: not_resolving cannot resolve bit: it must take one array of that type, and return that type
   type mixed is range 0 to 1.0;
                    -- ^^^^^^^^ type-mismatch: the bounds must both be integers or both be reals, but are of type integer and real
end;

package body bodies is
   constant limit : natural := 1;
   constant other : integer := 1;
                 -- ^^^^^^^ conformance: the subtype of other must be written as in its deferred declaration
   function same (x : integer := 16) return bit is begin return '0'; end;
   function renamed (y : integer) return bit is begin return '0'; end;
                  -- ^ conformance: the name of parameter 1 must be written as in the declaration of renamed
   function narrowed (x : natural) return bit is begin return '0'; end;
                       -- ^^^^^^^ conformance: the subtype of x must be written as in the declaration of narrowed
   function not_resolving (x : bit) return bit is begin return x; end;
   procedure twice is begin end;
   procedure twice is begin end;
          -- ^^^^^ duplicate-declaration: procedure twice already has a body
end;
