package something is
end;

context shared_names is
  library ieee;
  use work.something.all;
   -- ^^^^ work-in-context: a context cannot name work: give the name of the library
end context;

package table is
  generic (function hash (x : bit) return bit);
end;

entity leaf is
  generic (size : natural := 1);
  port (io : inout bit);
end;

use std.textio.all;

entity e is
end;

architecture a of e is
  type holder is record
    data : bit_vector;
  end record;
  signal h : holder(data(1 to 2));
  signal n, m : integer;
  constant zero : h'subtype := (data => (others => '0'));
  constant size : natural := bit_vector'length;
                          -- ^^^^^^^^^^^^^^^^^ unconstrained: bit_vector is unconstrained, so it has no bounds
  constant small : natural := natural(-1);
                                   -- ^^ out-of-range: -1 is outside the range 0 to 2147483647 of natural
  component leaf is
  end component;
  for all : leaf generic map (size => 2);
-- ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ missing-entity-aspect: a configuration specification needs: use entity, use configuration or use open
  group route is (signal <>, label);
               -- ^^^^^^^^^ group: only the last entry of a group template can have <>
  procedure skip (file f : in text) is begin end;
               -- ^^^^^^^^^^^^^^^^ interface-class: file parameter f cannot have a mode
  impure function salted (x : bit) return bit is
  begin
    return x xor h.data(1);
  end;
  function number (x : bit) return integer is
  begin
    assert <<signal .e.n : integer>> = 0;
        -- ^^^^^^^^^^^^^^^^^^^^^^^^^ impure: pure function number cannot name an external signal
    if zero.data'length > 0 then
      return 0;
    end if;
    return bit'pos(zero.data(3));
                          -- ^ warning index-out-of-range: index 3 is outside the range 1 to 2 of zero.data
  end;
  alias "*" is number [bit return integer];
     -- ^^^ operator-profile: operator "*" must have 2 parameters, not 1
  alias 'n' is number [bit return integer];
     -- ^^^ alias: alias 'n' must name an enumeration literal
  package instance is new work.table generic map (salted);
                                               -- ^^^^^^ impure: generic function hash is pure, and its actual salted is not
begin
  u1 : entity work.leaf port map (number(io) => n);
                               -- ^^^^^^^^^^^^^^^ association-conversion: port io is of mode inout, so both it and its actual need a conversion
  u2 : entity work.leaf generic map (inertial 1);
                                  -- ^^^^^^^^^^ actual-class: generic size is not a port, so its actual cannot be inertial
  with h.data select? m <= 0 when "00", 1 when "01";
    -- ^^^^^^ missing-choice: the choices do not match every value of h.data
end;
