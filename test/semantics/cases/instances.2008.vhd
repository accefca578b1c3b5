package holder is
   generic (type item; function show (x : item) return string);
end;

package plain is end;

package held is new work.holder generic map (integer, to_string);

package body held is end;
          -- ^^^^ wrong-kind: package held is an instance, and has no body of its own

entity instances is end;

architecture rtl of instances is
   package first is new work.holder generic map (item => bit, show => to_string);
   package twice is new work.holder generic map (item => bit, item => bit, show => to_string);
                                                           -- ^^^^^^^^^^^ duplicate-association: generic item is already associated
   package part is new work.holder generic map (item => bit, show(1) => to_string);
                                                          -- ^^^^^^^ unknown-formal: generic function show can only be associated as a whole
   package valued is new work.holder generic map (item => bit, show => 1);
                                                                    -- ^ wrong-kind: the actual of show must be a function
   package again is new work.held generic map (bit);
                     -- ^^^^^^^^^ wrong-kind: package held has no generics left to map
   package simple is new work.plain;
                      -- ^^^^^^^^^^ wrong-kind: package plain has no generics left to map
   package nested is
      generic (n : natural);
      package inner is new nested generic map (1);
                        -- ^^^^^^ wrong-kind: package nested cannot be instantiated inside itself
   end package;
   package local is end package;
   package body local is end package body;
   package body absent is end package body;
             -- ^^^^^^ undeclared: there is no package absent in this region

   procedure ordinary is begin end;
   procedure swap generic (type t) parameter (a : t) is begin end;
   procedure swap generic (type t) parameter (a : t; n : integer) is begin end;
   procedure single generic (type t) is begin end;
   procedure good is new single generic map (bit);
   procedure chosen is new swap [t, integer] generic map (bit);
   procedure either is new swap generic map (bit);
                        -- ^^^^ ambiguous: swap is overloaded, so it needs a signature
   procedure bad is new ordinary;
                     -- ^^^^^^^^ wrong-kind: expected a procedure with generics, but ordinary is a procedure
   use work.plain.all;
   use plain;
    -- ^^^^^ use-clause: a use clause needs a selected name, such as work.pkg.all
   use ordinary.all;
    -- ^^^^^^^^ wrong-kind: expected a library or a package, but ordinary is a procedure
begin
end;
