entity aliases is
   port (input : in bit);
end;

architecture rtl of aliases is
   type state is (idle, busy);
   signal word : bit_vector(3 downto 0);
   function twice (n : integer) return integer is begin return 2 * n; end;
   function twice (x : real) return real is begin return 2.0 * x; end;
   alias nibble : bit_vector(0 to 3) is word;
   alias phase is state;
   alias typed : state is state;
              -- ^^^^^ alias: only an alias of an object can have a subtype
   alias doubled is twice [integer return integer];
   alias unsigned_twice is twice;
                        -- ^^^^^ alias: an alias of a subprogram or an enumeration literal needs a signature
   alias signed_word is word [return bit];
                     -- ^^^^ wrong-kind: expected a subprogram or an enumeration literal before a signature, but word is a signal
   alias top is word(3);
   alias sum is twice(2);
             -- ^^^^^^^^ alias: twice(2) is a value, not an object
   alias "and" is word;
      -- ^^^^^ alias: an alias of an object must be named by an identifier
   alias "abs" is twice [integer return integer];

   attribute cost : natural;
   attribute cost of twice [integer return integer] : function is 1;
   attribute cost of nibble : signal is 2;
   attribute cost of top : signal is 3;
                  -- ^^^ attribute-specification: alias top denotes only a part of an object
   attribute cost of input : signal is 4;
                  -- ^^^^^ warning attribute-specification: an attribute of port input must be specified in its own declarative part
   constant of_one : natural := twice [integer return integer]'cost;
   constant of_either : natural := twice'cost;
                                -- ^^^^^ ambiguous: twice is overloaded, so it needs a signature before the attribute
   constant of_whole : natural := word'cost;
   constant of_part : natural := word(1)'cost;
                              -- ^^^^^^^ wrong-kind: expected the name of a whole declaration before this attribute, but word(1) is a value
begin
   main : process
      alias self is main;
                 -- ^^^^ alias: a label cannot have an alias
   begin
      wait;
   end process;
end;
