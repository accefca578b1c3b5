library ieee;
use ieee.std_logic_1164.all;
use ieee.vital_timing.all;

-- What the bodies of the VITAL packages share. It is no part of the standard, and models should not use it.
package vital_support is
  -- Whether an input that went from the old to the new value fits the symbol.
  function matches (symbol : VitalTableSymbolType; old_value, new_value : X01) return boolean;
  -- The smaller time.
  function earlier (a, b : time) return time;
  -- The greater time.
  function later (a, b : time) return time;
  -- The time in nanoseconds.
  function image (value : time) return string;

  -- A constraint on the time between two events.
  type check_kind is (no_check, setup_check, hold_check, recovery_check, removal_check, pulse_check, period_check);

  -- A constraint that was not met, unless `kind` is no_check.
  type finding is record
    kind : check_kind;
    level : X01;
    expected, observed : time;
    -- The level and the limit on the other side of the reference's edge.
    opposite_level : X01;
    opposite_limit : time;
  end record;

  -- Checks the setup at an edge of the reference, or else the hold at a change of the tested signal.
  procedure observe (
    ref_edge, test_event : boolean;
    test : std_ulogic;
    ref_time, test_time : time;
    setup_high, setup_low, hold_high, hold_low : time;
    setup_armed, hold_armed : inout boolean;
    result : out finding
  );
  -- Checks the pulse and the period that a change of the tested signal ends.
  procedure observe_pulse (
    data : inout VitalPeriodDataType;
    test : std_ulogic;
    period, width_high, width_low : time;
    pulse, cycle : out finding
  );
  -- Reports a violation, in the times of the model's ports: before the delays that make negative constraints work.
  procedure announce (
    found : finding; header, test_name, ref_name : string; test_delay, ref_delay : time; level : severity_level
  );
end package vital_support;
