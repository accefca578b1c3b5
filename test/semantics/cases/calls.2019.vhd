entity calls is end;

architecture rtl of calls is
   function same generic (type t) parameter (x : t) return t is begin return x; end;
   function plain (x : bit) return bit is begin return x; end;
   constant one : bit := same generic map (bit) ('1');
   constant two : bit := plain generic map (bit) ('1');
                      -- ^^^^^ wrong-kind: expected a subprogram with generics, but plain is a function
   constant known : string := "a" when one = '1' else "b";
   constant unsure : bit_vector := bit_vector(("0" when one = '1' else "1"));
                                            -- ^^^^^^^^^^^^^^^^^^^^^^^^^^^ ambiguous: the type of a conditional expression cannot be told here; qualify it, as in type_name'(...)
begin
end;
