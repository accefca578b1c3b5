library ieee;
use ieee.std_logic_1164.all;
use ieee.vital_timing.all;

-- When the output of a VITAL primitive changes. It is no part of the standard, and models should not use it.
package vital_scheduling is
  -- When an output would take each level because of an input, and when it last headed for '0' and for '1'. A level that
  -- the input does not have is at time'high. The operators combine these as a gate combines the values.
  type arrival is record
    low, high, unknown, last_low, last_high : time;
  end record;
  type arrivals is array (natural range <>) of arrival;
  constant no_arrival : arrival := (time'high, time'high, 0 ns, 0 ns, 0 ns);

  -- An input, with its effect through a path that does not invert and through one that does.
  type input is record
    last : std_ulogic;
    straight, inverted : arrival;
  end record;
  type inputs is array (natural range <>) of input;
  constant new_input : input := ('-', no_arrival, no_arrival);

  -- An output: its value now, its value once it has settled, and when it next changes and settles.
  type output is record
    current, pending : std_ulogic;
    changes, settles : time;
  end record;
  type outputs is array (natural range <>) of output;
  constant new_output : output := ('U', 'U', time'low, time'low);

  -- The earlier of the times that are not past, or 0 ns.
  impure function first_ahead (a, b : time) return time;
  -- Through an inverter.
  function "not" (a : arrival) return arrival;
  -- Through an and gate.
  impure function "and" (a, b : arrival) return arrival;
  -- Through an or gate.
  impure function "or" (a, b : arrival) return arrival;
  -- Through an xor gate, built from pairs or as a chain.
  impure function parity (data : inputs; paired : boolean) return input;
  -- Through a multiplexer.
  impure function selected (data, selector : inputs) return arrival;
  -- Notes the value of an input. The delays are those after it rises and falls, through each of its two paths.
  procedure follow (state : inout input; value : std_ulogic; rise, fall, inverted_rise, inverted_fall : time);
  -- Notes the value of an input with the delays to a rising and a falling output.
  procedure follow (state : inout input; value : std_ulogic; delay : VitalDelayType01);
  -- Notes the values of a bus.
  procedure follow (state : inout inputs; values : std_logic_vector; delays : VitalDelayArrayType01);
  -- Whether every delay is zero.
  function immediate (delays : VitalDelayArrayType01) return boolean;
  -- What to assign to an output: 'X' after `glitch` unless that is negative, and then its value after `delay` unless
  -- that is negative. A value that is due at time'high never comes, but displaces what is pending.
  type plan is record
    glitch, delay : time;
  end record;

  -- The value that an output has now.
  impure function driven (state : output) return std_ulogic;
  -- Plans a value that is due at a time. A `hazard` that lies ahead is when the output would leave its present value.
  procedure prepare (state : inout output; value : std_ulogic; due, hazard : time; result : out plan);
  -- Plans the `value` that stands for a logic `level`.
  procedure prepare (state : inout output; level, value : std_ulogic; times : arrival; result : out plan);
  -- Carries out a plan.
  procedure drive (signal q : out std_ulogic; value : std_ulogic; what : plan);
  -- Plans a logic level and drives it.
  procedure drive (
    signal q : out std_ulogic; state : inout output; level : UX01; result_map : VitalResultMapType; times : arrival
  );
end package vital_scheduling;
