library ieee;
use ieee.std_logic_1164.all;
use ieee.vital_timing.all;

-- Gates, multiplexers, decoders, truth tables and state tables. The functions have no delay. The procedures with
-- signals are for concurrent calls, and never return.
package VITAL_Primitives is
  -- The symbols of a truth table.
  subtype VitalTruthSymbolType is VitalTableSymbolType range 'X' to 'Z';
  -- The symbols of a state table.
  subtype VitalStateSymbolType is VitalTableSymbolType range '/' to 'S';

  -- Rows of inputs and then outputs. The first row that matches counts.
  type VitalTruthTableType is array (natural range <>, natural range <>) of VitalTruthSymbolType;
  -- Rows of inputs, present states and then outputs. The first row that matches counts.
  type VitalStateTableType is array (natural range <>, natural range <>) of VitalStateSymbolType;

  -- The delay of a gate that is given none.
  constant VitalDefDelay01 : VitalDelayType01;
  -- The delay of a three-state gate that is given none.
  constant VitalDefDelay01Z : VitalDelayType01Z;

  -- Logical and of the inputs.
  function VitalAND (
    constant Data : in std_logic_vector; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical and of the inputs, with a delay from each.
  procedure VitalAND (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical and of the inputs.
  function VitalAND2 (
    constant a, b : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical and of the inputs, with a delay from each.
  procedure VitalAND2 (
    signal q : out std_ulogic;
    signal a, b : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical and of the inputs.
  function VitalAND3 (
    constant a, b, c : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical and of the inputs, with a delay from each.
  procedure VitalAND3 (
    signal q : out std_ulogic;
    signal a, b, c : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical and of the inputs.
  function VitalAND4 (
    constant a, b, c, d : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical and of the inputs, with a delay from each.
  procedure VitalAND4 (
    signal q : out std_ulogic;
    signal a, b, c, d : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );

  -- Logical or of the inputs.
  function VitalOR (
    constant Data : in std_logic_vector; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical or of the inputs, with a delay from each.
  procedure VitalOR (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical or of the inputs.
  function VitalOR2 (
    constant a, b : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical or of the inputs, with a delay from each.
  procedure VitalOR2 (
    signal q : out std_ulogic;
    signal a, b : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical or of the inputs.
  function VitalOR3 (
    constant a, b, c : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical or of the inputs, with a delay from each.
  procedure VitalOR3 (
    signal q : out std_ulogic;
    signal a, b, c : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical or of the inputs.
  function VitalOR4 (
    constant a, b, c, d : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical or of the inputs, with a delay from each.
  procedure VitalOR4 (
    signal q : out std_ulogic;
    signal a, b, c, d : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );

  -- Logical xor of the inputs.
  function VitalXOR (
    constant Data : in std_logic_vector; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical xor of the inputs, with a delay from each.
  procedure VitalXOR (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical xor of the inputs.
  function VitalXOR2 (
    constant a, b : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical xor of the inputs, with a delay from each.
  procedure VitalXOR2 (
    signal q : out std_ulogic;
    signal a, b : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical xor of the inputs.
  function VitalXOR3 (
    constant a, b, c : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical xor of the inputs, with a delay from each.
  procedure VitalXOR3 (
    signal q : out std_ulogic;
    signal a, b, c : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical xor of the inputs.
  function VitalXOR4 (
    constant a, b, c, d : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical xor of the inputs, with a delay from each.
  procedure VitalXOR4 (
    signal q : out std_ulogic;
    signal a, b, c, d : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );

  -- Logical nand of the inputs.
  function VitalNAND (
    constant Data : in std_logic_vector; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical nand of the inputs, with a delay from each.
  procedure VitalNAND (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical nand of the inputs.
  function VitalNAND2 (
    constant a, b : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical nand of the inputs, with a delay from each.
  procedure VitalNAND2 (
    signal q : out std_ulogic;
    signal a, b : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical nand of the inputs.
  function VitalNAND3 (
    constant a, b, c : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical nand of the inputs, with a delay from each.
  procedure VitalNAND3 (
    signal q : out std_ulogic;
    signal a, b, c : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical nand of the inputs.
  function VitalNAND4 (
    constant a, b, c, d : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical nand of the inputs, with a delay from each.
  procedure VitalNAND4 (
    signal q : out std_ulogic;
    signal a, b, c, d : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );

  -- Logical nor of the inputs.
  function VitalNOR (
    constant Data : in std_logic_vector; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical nor of the inputs, with a delay from each.
  procedure VitalNOR (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical nor of the inputs.
  function VitalNOR2 (
    constant a, b : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical nor of the inputs, with a delay from each.
  procedure VitalNOR2 (
    signal q : out std_ulogic;
    signal a, b : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical nor of the inputs.
  function VitalNOR3 (
    constant a, b, c : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical nor of the inputs, with a delay from each.
  procedure VitalNOR3 (
    signal q : out std_ulogic;
    signal a, b, c : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical nor of the inputs.
  function VitalNOR4 (
    constant a, b, c, d : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical nor of the inputs, with a delay from each.
  procedure VitalNOR4 (
    signal q : out std_ulogic;
    signal a, b, c, d : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );

  -- Logical xnor of the inputs.
  function VitalXNOR (
    constant Data : in std_logic_vector; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical xnor of the inputs, with a delay from each.
  procedure VitalXNOR (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical xnor of the inputs.
  function VitalXNOR2 (
    constant a, b : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical xnor of the inputs, with a delay from each.
  procedure VitalXNOR2 (
    signal q : out std_ulogic;
    signal a, b : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical xnor of the inputs.
  function VitalXNOR3 (
    constant a, b, c : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical xnor of the inputs, with a delay from each.
  procedure VitalXNOR3 (
    signal q : out std_ulogic;
    signal a, b, c : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- Logical xnor of the inputs.
  function VitalXNOR4 (
    constant a, b, c, d : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- Logical xnor of the inputs, with a delay from each.
  procedure VitalXNOR4 (
    signal q : out std_ulogic;
    signal a, b, c, d : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );

  -- A buffer.
  function VitalBUF (
    constant Data : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- A buffer with a delay.
  procedure VitalBUF (
    signal q : out std_ulogic;
    signal a : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- A three-state buffer that drives while `Enable` is '0'.
  function VitalBUFIF0 (
    constant Data, Enable : in std_ulogic; constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) return std_ulogic;
  -- A three-state buffer that drives while `Enable` is '0', with delays.
  procedure VitalBUFIF0 (
    signal q : out std_ulogic;
    signal Data : in std_ulogic;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_enable_q : in VitalDelayType01Z := VitalDefDelay01Z;
    constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  );
  -- A three-state buffer that drives while `Enable` is '1'.
  function VitalBUFIF1 (
    constant Data, Enable : in std_ulogic; constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) return std_ulogic;
  -- A three-state buffer that drives while `Enable` is '1', with delays.
  procedure VitalBUFIF1 (
    signal q : out std_ulogic;
    signal Data : in std_ulogic;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_enable_q : in VitalDelayType01Z := VitalDefDelay01Z;
    constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  );
  -- An inverter.
  function VitalINV (
    constant Data : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- An inverter with a delay.
  procedure VitalINV (
    signal q : out std_ulogic;
    signal a : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- A three-state inverter that drives while `Enable` is '0'.
  function VitalINVIF0 (
    constant Data, Enable : in std_ulogic; constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) return std_ulogic;
  -- A three-state inverter that drives while `Enable` is '0', with delays.
  procedure VitalINVIF0 (
    signal q : out std_ulogic;
    signal Data : in std_ulogic;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_enable_q : in VitalDelayType01Z := VitalDefDelay01Z;
    constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  );
  -- A three-state inverter that drives while `Enable` is '1'.
  function VitalINVIF1 (
    constant Data, Enable : in std_ulogic; constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) return std_ulogic;
  -- A three-state inverter that drives while `Enable` is '1', with delays.
  procedure VitalINVIF1 (
    signal q : out std_ulogic;
    signal Data : in std_ulogic;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_enable_q : in VitalDelayType01Z := VitalDefDelay01Z;
    constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  );
  -- A buffer that passes 'Z' on.
  function VitalIDENT (
    constant Data : in std_ulogic; constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) return std_ulogic;
  -- A buffer that passes 'Z' on, with a delay.
  procedure VitalIDENT (
    signal q : out std_ulogic;
    signal a : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01Z := VitalDefDelay01Z;
    constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  );

  -- `Data1` if `dSelect` is '1', and `Data0` if it is '0'.
  function VitalMUX2 (
    constant Data1, Data0 : in std_ulogic;
    constant dSelect : in std_ulogic;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- `d1` if `dSel` is '1', and `d0` if it is '0', with delays.
  procedure VitalMUX2 (
    signal q : out std_ulogic;
    signal d1, d0 : in std_ulogic;
    signal dSel : in std_ulogic;
    constant tpd_d1_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d0_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_dsel_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- The input that the selector counts to, from the right.
  function VitalMUX (
    constant Data : in std_logic_vector;
    constant dSelect : in std_logic_vector;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- The input that the selector counts to, from the right, with delays.
  procedure VitalMUX (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    signal dSel : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant tpd_dsel_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- The input that the selector counts to, from the right.
  function VitalMUX4 (
    constant Data : in std_logic_vector4;
    constant dSelect : in std_logic_vector2;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- The input that the selector counts to, from the right, with delays.
  procedure VitalMUX4 (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector4;
    signal dSel : in std_logic_vector2;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant tpd_dsel_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- The input that the selector counts to, from the right.
  function VitalMUX8 (
    constant Data : in std_logic_vector8;
    constant dSelect : in std_logic_vector3;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic;
  -- The input that the selector counts to, from the right, with delays.
  procedure VitalMUX8 (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector8;
    signal dSel : in std_logic_vector3;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant tpd_dsel_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );

  -- `Enable` on the output that `Data` counts to, from the right, and '0' on the others.
  function VitalDECODER (
    constant Data : in std_logic_vector;
    constant Enable : in std_ulogic;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_logic_vector;
  -- `Enable` on the output that `Data` counts to, from the right, and '0' on the others, with delays.
  procedure VitalDECODER (
    signal q : out std_logic_vector;
    signal Data : in std_logic_vector;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant tpd_enable_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- `Enable` on the output that `Data` counts to, from the right, and '0' on the others.
  function VitalDECODER2 (
    constant Data : in std_ulogic;
    constant Enable : in std_ulogic;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_logic_vector2;
  -- `Enable` on the output that `Data` counts to, from the right, and '0' on the others, with delays.
  procedure VitalDECODER2 (
    signal q : out std_logic_vector2;
    signal Data : in std_ulogic;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_enable_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- `Enable` on the output that `Data` counts to, from the right, and '0' on the others.
  function VitalDECODER4 (
    constant Data : in std_logic_vector2;
    constant Enable : in std_ulogic;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_logic_vector4;
  -- `Enable` on the output that `Data` counts to, from the right, and '0' on the others, with delays.
  procedure VitalDECODER4 (
    signal q : out std_logic_vector4;
    signal Data : in std_logic_vector2;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant tpd_enable_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );
  -- `Enable` on the output that `Data` counts to, from the right, and '0' on the others.
  function VitalDECODER8 (
    constant Data : in std_logic_vector3;
    constant Enable : in std_ulogic;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_logic_vector8;
  -- `Enable` on the output that `Data` counts to, from the right, and '0' on the others, with delays.
  procedure VitalDECODER8 (
    signal q : out std_logic_vector8;
    signal Data : in std_logic_vector3;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant tpd_enable_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  );

  -- The outputs of the first row that matches `DataIn`, or 'X'.
  function VitalTruthTable (
    constant TruthTable : in VitalTruthTableType; constant DataIn : in std_logic_vector
  ) return std_logic_vector;
  -- The outputs of the first row that matches `DataIn`, or 'X'.
  function VitalTruthTable (
    constant TruthTable : in VitalTruthTableType; constant DataIn : in std_logic_vector
  ) return std_logic;
  -- Drives the outputs of the first row that matches `DataIn`, or 'X'.
  procedure VitalTruthTable (
    signal Result : out std_logic_vector;
    constant TruthTable : in VitalTruthTableType;
    signal DataIn : in std_logic_vector
  );
  -- Drives the outputs of the first row that matches `DataIn`, or 'X'.
  procedure VitalTruthTable (
    signal Result : out std_logic; constant TruthTable : in VitalTruthTableType; signal DataIn : in std_logic_vector
  );
  -- Gives the outputs of the first row that matches the inputs and the present state, or 'X'. The states are the
  -- leftmost outputs.
  procedure VitalStateTable (
    variable Result : inout std_logic_vector;
    variable PreviousDataIn : inout std_logic_vector;
    constant StateTable : in VitalStateTableType;
    constant DataIn : in std_logic_vector;
    constant NumStates : in natural
  );
  -- Gives the outputs of the first row that matches the inputs and the present state, or 'X'.
  procedure VitalStateTable (
    variable Result : inout std_logic;
    variable PreviousDataIn : inout std_logic_vector;
    constant StateTable : in VitalStateTableType;
    constant DataIn : in std_logic_vector
  );
  -- Drives the outputs of the first row that matches the inputs and the present state, or 'X'.
  procedure VitalStateTable (
    signal Result : inout std_logic_vector;
    constant StateTable : in VitalStateTableType;
    signal DataIn : in std_logic_vector;
    constant NumStates : in natural
  );
  -- Drives the outputs of the first row that matches the inputs and the present state, or 'X'.
  procedure VitalStateTable (
    signal Result : inout std_logic; constant StateTable : in VitalStateTableType; signal DataIn : in std_logic_vector
  );

  -- Drives the value of a wire that has all these drivers.
  procedure VitalResolve (signal q : out std_ulogic; signal Data : in std_logic_vector);
end package VITAL_Primitives;
