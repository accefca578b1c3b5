entity rare is
   port (a : in bit := '0');
end;

architecture test of rare is
   subtype pair is bit_vector(0 to 1);
   function of_pair (sources : pair) return bit is begin return '0'; end;
   function of_signal (signal sources : bit_vector) return bit is begin return '0'; end;
   function inverse (value : bit) return bit is begin return not value; end;
   subtype first is of_pair bit;
        -- ^^^^^ illegal-resolution: the parameter of resolution function of_pair must be unconstrained
   subtype second is of_signal bit;
        -- ^^^^^^ illegal-resolution: the parameter of resolution function of_signal must be a constant
   procedure watch (signal wire : bit bus) is begin end;
                        -- ^^^^ interface-class: parameter wire takes its kind from its actual, so it cannot be a bus
   type bits is file of bit;
   package holder is generic (type item); end package;
   package held is new holder generic map (bits);
                                        -- ^^^^ type-mismatch: bits does not fit the generic type: bits is a file type
   component rare is port (a : in bit := '0'); end component;
begin
   inner : component rare port map (a => inverse(value => a));
end;

configuration unbound of rare is
   for test
      for inner : rare use open;
         for test end for;
          -- ^^^^ configuration: component rare is bound to no entity, so it has no architecture
      end for;
   end for;
end;
