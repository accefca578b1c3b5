entity gate is
   generic (delay : time := 1 ns);
   port (a : in bit_vector(1 downto 0); y : out bit);
end;

architecture rtl of gate is begin end;

entity bindings is end;

architecture rtl of bindings is
   component cell is
      port (inputs : in bit_vector(1 downto 0); result : out bit);
   end component;
   function to_number (x : bit) return integer is begin return bit'pos(x); end;
   function to_bit (x : integer) return bit is begin return bit'val(x); end;
   signal n, m : integer;
   signal s, t : bit;
   for one : cell use entity work.gate(rtl) port map (a => inputs, y => result);
   for one : cell use open;
    -- ^^^ binding: instance one is already configured
   for tow : cell use open;
    -- ^^^ undeclared: rtl has no statement tow; did you mean two?
   for direct : cell use open;
    -- ^^^^^^ binding: direct is not an instance of component cell
begin
   one : cell port map (inputs(1) => to_bit(m), inputs(0) => s, to_number(result) => n);
   two : cell port map ("00", reslt => open);
                           -- ^^^^^ unknown-formal: component cell has no port reslt; did you mean result?
   direct : entity work.gate port map ("00", (t));
                                          -- ^^^ actual-class: the actual of port y must be a name, and parentheses make it an expression
   wrong : entity work.gate port map ("00", to_bit(y) => s);
                                         -- ^^^^^^ type-mismatch: to_bit does not convert bit to bit
   loose : s <= guarded '1';
        -- ^ guard: a guarded assignment needs a guarded block around it, or a boolean signal named guard

   lanes : for i in 0 to 3 generate
      lane : cell port map ("00", open);
   end generate;

   choice : if fast : true generate
   else slow : generate
   end generate;
end;

configuration bound of bindings is
   for rtl
      for one : cell
         generic map (delay => 2 ns);
      end for;
      for lanes(0 to 1)
         for all : cell use entity work.gate port map (inputs, result);
            for rtl end for;
         end for;
      end for;
      for lanes(2)
         for lane : cell use entity work.gate port map (inputs, result);
            for gates end for;
             -- ^^^^^ unknown-unit: entity gate has no architecture gates
         end for;
      end for;
      for choice(slow) end for;
      for choice(medium) end for;
       -- ^^^^^^^^^^^^^^ configuration: choice has no alternative medium
      for two end for;
       -- ^^^ configuration: two is not a block or a generate statement
   end for;
end;
