package classes is
   generic (type row is array (natural range <>) of bit; type span is units <>; type store is file of integer);
end;

entity type_classes is end;

architecture rtl of type_classes is
   type grid is array (natural range <>, natural range <>) of bit;
   type numbers is file of integer;
   package fitting is new work.classes generic map (bit_vector, time, numbers);
   package flat is new work.classes generic map (grid, time, numbers);
                                              -- ^^^^ type-mismatch: grid does not fit the generic type: grid does not have 1 dimension
   package other is new work.classes generic map (integer_vector, time, numbers);
                                               -- ^^^^^^^^^^^^^^ type-mismatch: integer_vector does not fit the generic type: integer_vector is made of integer, not of bit
   package timeless is new work.classes generic map (bit_vector, real, numbers);
                                                              -- ^^^^ type-mismatch: real does not fit the generic type: real is not a physical type

   type plain is protected end protected;
   type plain is protected body end protected body;
   type sized is protected generic (n : natural); end protected;
   type sized is protected body end protected body;
   type small is new sized generic map (1);
   type copied is new plain generic map (1);
                   -- ^^^^^ wrong-kind: plain is not a protected type with generics left to map

   type pair is record a, b : bit; end record;
   view good of pair is a : in; b : buffer; end view;
   view linked of pair is a : in; b : linkage; end view;
                               -- ^ mode-view: an element of a mode view cannot be of mode linkage
begin
end;
