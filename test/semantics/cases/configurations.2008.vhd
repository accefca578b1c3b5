entity cell is end;
architecture slow of cell is begin end;
architecture fast of cell is begin end;
entity spare is end;
architecture slow of spare is begin end;

entity board is end;

architecture rtl of board is
   component cell is end component;
   component socket is port (a : in bit := '0'); end component;
   for one : cell use entity work.cell(slow);
   for others : cell use entity work.cell(fast);
   for two : cell use entity work.cell(slow);
    -- ^^^^^^^^^^ binding: no instance of cell is left to configure
   for empty : socket use open;
   for wired : socket use open port map (a);
                   -- ^^^^^^^^^^^^^^^^^^^^^ binding: a binding with a generic map or a port map needs an entity, and socket has none
begin
   one : cell;
   two : cell;
   empty : socket;
   wired : socket;
   inner : block begin end block;
end;

configuration good of board is
   for rtl
      for inner end for;
      for one : cell for slow end for; end for;
   end for;
end;

configuration bad of board is
   for rtl
      for inner(1) end for;
       -- ^^^^^^^^ configuration: block inner takes no index
      for one : cell use entity work.spare; end for;
                      -- ^^^^^^^^^^^^^^^^^ binding: a configuration specification has already bound this instance
      for two : cell for slow end for; end for;
                      -- ^^^^ configuration: the instances are bound to architecture fast, not slow
   end for;
end;

configuration indexed of board is for rtl(1) end for; end;
                                   -- ^^^^^^ configuration: expected the name of an architecture of board

architecture near of work.board is begin end;
architecture far of std.board is begin end;
                 -- ^^^^^^^^^ wrong-library: this unit and entity board must be in the same library
architecture applied of board(rtl) is begin end;
                     -- ^^^^^^^^^^ wrong-kind: expected the name of an entity
