entity leaf is
  generic (size : natural := 1; last : natural := size);
                                               -- ^^^^ warning interface-order: generic size cannot be named in its own interface list before VHDL-2008
  port (q : out bit);
end;

entity e is
  port (b : buffer bit);
end;

architecture a of e is
  type numbers is file of integer;
  file f : numbers is out "name";
-- ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning file-declaration: "is out" is VHDL-87: write "open write_mode is"
  signal s : bit;
  function peek return bit is
  begin
    return s;
        -- ^ warning impure: pure function peek cannot name signal s, which is declared outside it
  end;
begin
  u : entity work.leaf port map (q => b);
                                   -- ^ warning port-mode: port q of mode out cannot be connected to port b of mode buffer before VHDL-2002
end;
