-- The formulas for fixed-point and floating-point numbers take their settings from the instance of the package, and leave
-- metavalues and special floats to its VHDL.
library ieee;
use ieee.fixed_float_types.all;

package coarse is new ieee.fixed_generic_pkg
  generic map (fixed_round_style => fixed_truncate, fixed_overflow_style => fixed_wrap, no_warning => true);

library ieee;
use ieee.fixed_float_types.all;

package half is new ieee.float_generic_pkg
  generic map (
    float_exponent_width => 5, float_fraction_width => 10, float_round_style => round_zero, fixed_pkg => work.coarse
  );

library ieee;

package filters is
  generic (package numbers is new ieee.fixed_generic_pkg generic map (<>));
  use numbers.all;
  function squared (x : sfixed) return sfixed;
end package;

package body filters is
  function squared (x : sfixed) return sfixed is
  begin
    return resize(x * x, x);
  end;
end package body;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;

entity bench is
end;

architecture checks of bench is
  package rough is new work.filters generic map (work.coarse);
  package fine is new work.filters generic map (ieee.fixed_pkg);

  function halved (bits : std_ulogic_vector(3 downto 0); style : fixed_round_style_type) return std_ulogic_vector is
    package local is new ieee.fixed_generic_pkg generic map (fixed_round_style => style);
    use local.all;
  begin
    return to_slv(resize(to_ufixed(bits, 2, -1), 3, 0));
  end;
begin
  process
    variable a : work.coarse.sfixed(2 downto -2);
    variable b : ieee.fixed_pkg.sfixed(2 downto -2);
  begin
    a := "00111";
    b := "00111";
    assert work.coarse.to_slv(rough.squared(a)) = "01100";
    a := "00101";
    b := "00011";
    assert work.coarse.to_slv(rough.squared(a)) = "00110";
    assert ieee.fixed_pkg.to_slv(fine.squared(b)) = "00010";
    a := "01010";
    b := "01010";
    assert work.coarse.to_slv(rough.squared(a)) = "11001" report "6.25 wraps";
    assert ieee.fixed_pkg.to_slv(fine.squared(b)) = "01111" report "6.25 saturates";
    b := "0H0L0";
    assert ieee.fixed_pkg.to_slv(fine.squared(b)) = "01111";
    b := "0X000";
    assert ieee.fixed_pkg.to_slv(fine.squared(b)) = "XXXXX";
    assert halved("0111", fixed_round) = "0100" and halved("0111", fixed_truncate) = "0011";
    wait;
  end process;

  process
    use work.half.all;
    variable x, y : float(5 downto -10);
  begin
    x := to_float(2.0);
    y := to_float(3.0);
    assert to_slv(x / y) = x"3955" and to_slv(to_float(5.0) / y) = x"3EAA";
    assert to_slv(divide(to_float(5.0), y, round_nearest)) = x"3EAB";
    x := to_float(60000.0);
    assert to_slv(x * y) = x"7C00" report "it overflows";
    x := to_float(2.0 ** (-14));
    assert to_slv(x / to_float(4.0)) = x"0100" report "it is denormal";
    assert to_slv(y - y) = x"0000" and to_slv(-(y - y)) = x"8000";
    wait;
  end process;

  process
    use ieee.fixed_pkg.all;
    variable narrow : ufixed(3 downto -4) := (others => 'X');
    variable wide : ufixed(39 downto -24) := (others => '0');

    -- The sum with a metavalue runs a function that gives bounds of its own.
    impure function doubled (wanted : boolean) return std_ulogic_vector is
    begin
      if wanted then
        return to_slv(narrow + narrow);
      end if;
      return "0";
    end;

    procedure clear_and_check (bits : std_ulogic_vector) is
    begin
      wide(-24) := '0';
      assert bits(0) = '1' report "a result is no alias of its operand";
    end;
  begin
    assert doubled(true)'left = 8 and doubled(false)'length = 1;
    wide(-24) := '1';
    clear_and_check(to_slv(wide));
    wait for 1 ns;
    report "done";
    wait;
  end process;
end;
