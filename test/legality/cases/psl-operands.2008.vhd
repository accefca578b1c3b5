entity operands is end;

architecture rtl of operands is
   signal clk, a, b : bit;
   default clock is rising_edge(clk);
begin
   assert always prev(a, 2) -> b;
   assert always prev(a, cycles => 2) -> b;
                      -- ^^^^^^^^^^^ wrong-kind: prev takes only values, and by position
   assert always rose(a, rising_edge(clk)) -> b;
   assert always rose(a, rising_edge(clk), b) -> b;
              -- ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ extra-association: rose takes at most 2 operands
   cover {a; b};
   cover {a, b};
      -- ^^^^^^ type-mismatch: a set of values cannot stand here; ';' joins a sequence
end;
