-- The value of an attribute is that of the moment of its specification.
package numbered is
  attribute serial : natural;
  impure function next_serial return natural;
end;

package body numbered is
  type counter is protected
    impure function take return natural;
  end protected;

  type counter is protected body
    variable count : natural := 0;

    impure function take return natural is
    begin
      count := count + 1;
      return count;
    end;
  end protected body;

  shared variable serials : counter;

  impure function next_serial return natural is
  begin
    return serials.take;
  end;
end;

use work.numbered.all;

entity bench is
end;

architecture test of bench is
  signal a, b : bit;
  attribute serial of a : signal is next_serial;
  attribute serial of b : signal is next_serial;
begin
  process
    variable n : natural := 5;
    attribute serial of n : variable is n;

    function doubled (start : natural) return natural is
      variable v : natural := start;
      attribute serial of v : variable is v;
    begin
      v := 0;
      return 2 * v'serial;
    end;
  begin
    n := 6;
    assert b'serial = 2 and a'serial = 1 and a'serial = 1 and next_serial = 3;
    assert n'serial = 5;
    assert doubled(n) = 12 and doubled(4) = 8;
    report "done";
    wait;
  end process;
end;
