package words is
  function xnor (group, shared : bit) return bit;
end words;

package body words is
  function xnor (group, shared : bit) return bit is
  begin
    return not (group xor shared);
  end xnor;
end words;

entity inertial is
  port (pure, impure : in bit; literal : out bit);
end inertial;

architecture postponed of inertial is
begin
  literal <= work.words.xnor(pure, impure) after 1 ns;
end postponed;

entity bench is
end bench;

-- What VHDL-93 reserves is still free for names.
architecture test of bench is
  component inertial
    port (pure, impure : in bit; literal : out bit);
  end component;
  for all : inertial use entity work.inertial;
  signal sll, ror, unaffected : bit;
begin
  reject : inertial port map (sll, ror, unaffected);

  process
  begin
    wait for 2 ns;
    assert unaffected = '1';
    sll <= '1';
    wait for 2 ns;
    assert unaffected = '0';
    assert character'pos(character'high) = 127;
    assert false report "done" severity note;
    wait;
  end process;
end test;
