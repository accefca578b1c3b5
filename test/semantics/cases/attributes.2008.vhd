entity attributes is end;

architecture rtl of attributes is
   type grid is array (1 to 2, 1 to 3) of bit;
   type pair is record a, b : bit; end record;
   subtype digit is integer range 0 to 9;
begin
   process
      variable n : integer;
      variable g : grid;
      variable p : pair;
      variable b : bit;
   begin
      n := digit'base'left;
      n := n'base'left;
        -- ^ wrong-kind: expected a type or a subtype before 'base, but n is a variable
      n := digit'base;
        -- ^^^^^^^^^^ attribute: digit'base is not defined: 'base needs another attribute after it
      n := digit'succ(n);
      n := digit'succ(n, 1);
        -- ^^^^^^^^^^^^^^^^ attribute: 'succ takes one value as its parameter, with no formal
      n := digit'succ(x => n);
        -- ^^^^^^^^^^^^^^^^^^ attribute: 'succ takes one value as its parameter, with no formal
      n := n'succ(1);
          -- ^^^^ newer-standard: 'succ of an object needs VHDL-2019
      n := real'pos(1.0);
        -- ^^^^^^^^ attribute: real'pos is not defined: 'pos needs a discrete or physical type
      report real'image(1.0);
      report pair'image(p);
          -- ^^^^^^^^^^ attribute: pair'image is not defined: 'image needs a scalar type
      n := g'length(1 + 1);
      n := g'length(n);
                 -- ^ attribute: the dimension must be a locally static integer
      n := digit'left;
      n := pair'left;
        -- ^^^^^^^^^ attribute: pair'left is not defined: 'left needs an array or a scalar type
      n := p'length;
        -- ^^^^^^^^ attribute: p'length is not defined: 'length needs an array
      n := n'left;
          -- ^^^^ newer-standard: 'left of a scalar object needs VHDL-2019
      n := digit'length;
              -- ^^^^^^ newer-standard: 'length of a scalar type needs VHDL-2019
      for i in digit loop end loop;
      for i in digit'range loop end loop;
                  -- ^^^^^ warning newer-standard: 'range of a scalar type needs VHDL-2019
      wait;
   end process;
end;
