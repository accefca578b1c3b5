entity half_typed is end;

architecture rtl of half_typed is
   type pair is record
      low, high : bit;
   end record;
   signal p : pair;
   signal v : bit_vector(7 0);
                      -- ^ syntax: expected ',', 'to' or 'downto' after '7'
   signal i : integer;
begin
   process
   begin
      p low <= '0';
     -- ^^^ syntax: unexpected 'low'; expected ';', ':=' or ':'
      i <= i + ;
      p.high <= p.low;
      i <= totl;
        -- ^^^^ undeclared: totl is not declared
      i <= p;
        -- ^ type-mismatch: expected type integer, but p is of type pair
      wait;
   end process;
end;
