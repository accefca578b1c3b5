package values is
  generic (type item; first : item);
  constant start : item := first;
end;

package outer is
  generic (width : positive);

  package inner is
    generic (more : natural);
    subtype word is bit_vector(1 to width + more);
  end package;

  component source is
    generic (package kind is new work.values generic map (<>));
    port (output : out kind.item);
  end component;
end;

package four is new work.outer generic map (4);
package six is new work.four.inner generic map (2);

entity source is
  generic (package kind is new work.values generic map (<>));
  port (output : out kind.item);
end;

architecture test of source is
begin
  output <= kind.start;
end;

entity bench is
end;

architecture test of bench is
  package reals is new work.values generic map (real, 1.5);
  signal word  : work.six.word;
  signal level : real;
begin
  unit : component work.four.source generic map (reals) port map (level);

  process
  begin
    wait for 1 ns;
    assert word'length = 6 and level = 1.5;
    report "done";
    wait;
  end process;
end;
