entity leaf is
  generic (size : natural);
  port (a : in bit_vector(1 downto 0); b : in bit := '0'; q : out bit);
end;

entity e is
  port (i : in bit; o : out bit);
end;

architecture a of e is
  signal two : bit_vector(1 downto 0);
  signal three : bit_vector(2 downto 0);
  signal n : natural;
  signal s, t : bit;
      -- ^ multiple-drivers: s has several sources, and bit is not resolved
         -- ^ warning multiple-drivers: t has several sources, and bit is not resolved
  function flip (x : bit) return bit is
  begin
    return not x;
  end;
begin
  u1 : entity work.leaf generic map (1) port map (a => two, b => i and o);
  u2 : entity work.leaf port map (a => two);
-- ^^ missing-association: generic size needs an actual
  u3 : entity work.leaf generic map (1) port map (b => i);
-- ^^ missing-association: port a needs an actual
  u4 : entity work.leaf generic map (1) port map (a => open);
                                               -- ^^^^^^^^^ missing-association: port a has no default, so it cannot be open
  u5 : entity work.leaf generic map (1) port map (a => three);
                                                    -- ^^^^^ length-mismatch: port a has 2 elements, the value has 3
  u6 : entity work.leaf generic map (1) port map (a => two, q => i);
                                                              -- ^ port-mode: port q of mode out cannot be connected to port i of mode in
  u7 : entity work.leaf generic map (1) port map (a => two, q => '1');
                                                              -- ^^^ actual-class: the actual of port q of mode out must be a signal, and '1' is not
  u8 : entity work.leaf generic map (1) port map (two, a => two);
                                                    -- ^^^^^^^^ duplicate-association: port a is already associated
  u9 : entity work.leaf generic map (1) port map (a(0) => i);
                                               -- ^^^^^^^^^ partial-association: port a is associated in parts, and a(1) is left out
  v1 : entity work.leaf generic map (1) port map (a(0) => i, b => i, a(1) => i);
                                                                  -- ^^^^^^^^^ partial-association: the parts of port a must be associated one after another
  v2 : entity work.leaf generic map (1) port map (a(0) => i, a(1) => '1');
  v3 : entity work.leaf generic map (n) port map (a => two);
                                  -- ^ warning not-static: the actual of generic size must be static, and n is a signal
  v4 : entity work.leaf generic map (1) port map (a => two, flip(b) => i);
                                                         -- ^^^^^^^^^^^^ association-conversion: port b is of mode in, so only its actual can have a conversion
  v5 : entity work.leaf generic map (1) port map (a => two, q => three(n));
                                                              -- ^^^^^^^^ not-static: the actual of port q of mode out must be a static signal name, and three(n) is not
  g1 : for k in 0 to n generate
             -- ^^^^^^ not-static: the range of a generate statement must be static, and 0 to n is not
  end generate;
  g2 : if s = '1' generate
       -- ^^^^^^^ not-static: the condition of a generate statement must be static, and s = '1' is not
  end generate;
  s <= '0';
  s <= '1';
  two(0) <= '0';
  two(1) <= '1';
  t <= '0';
  w : entity work.leaf generic map (1) port map (a => two, q => t);
end;
