library ieee;
use ieee.std_logic_1164.all;
use ieee.vital_timing.all;
use ieee.vital_primitives.all;

-- The native parts of VITAL_Primitives. It is no part of the standard, and models should not use it.
package vital_scheduling is
  -- How the arrivals from the inputs combine. A paired gate is built from two pairs, and the others as chains.
  type gate_kind is (
    and_gate, or_gate, nand_gate, nor_gate, xor_gate, xnor_gate, paired_xor_gate, paired_xnor_gate, multiplexer,
    decoder, buffer_gate, three_state_gate
  );

  -- Makes the state of one call of a primitive. A delay with six transitions counts as three, and the inputs that
  -- select come last.
  impure function new_gate (
    kind : gate_kind; delays : VitalDelayArrayType01; result_map : std_ulogic_vector; selectors : natural := 0
  ) return natural;
  -- Plans the output for the level that up to four inputs give. A buffer takes its old and its new level.
  procedure update (gate : natural; level, a, b : std_ulogic; c, d : std_ulogic := 'U');
  -- Plans the output for the level that the inputs give.
  procedure update (gate : natural; level : std_ulogic; inputs : std_logic_vector);
  -- Plans each output of a decoder, whose last input is its enable.
  procedure update_decoder (gate : natural; levels, inputs : std_logic_vector);

  -- What an output, counted from the right, settles to.
  impure function planned_value (gate, output : natural) return std_ulogic;
  -- After how long it turns 'X' on the way there. Negative if it does not.
  impure function planned_glitch (gate, output : natural) return time;
  -- After how long it settles. Negative if nothing is to be assigned, and time'high if it never does.
  impure function planned_delay (gate, output : natural) return time;

  -- The outputs of the first row that matches.
  function truth_outputs (table : VitalTruthTableType; inputs : std_logic_vector) return std_logic_vector;
end package vital_scheduling;
