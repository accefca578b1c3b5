library ieee;
use ieee.vital_support.all;
use ieee.vital_scheduling.all;

package body VITAL_Primitives is
  constant VitalDefDelay01 : VitalDelayType01 := VitalZeroDelay01;
  constant VitalDefDelay01Z : VitalDelayType01Z := VitalZeroDelay01Z;

  type gate_kind is (and_gate, or_gate, xor_gate, nand_gate, nor_gate, xnor_gate);

  function gate_value (kind : gate_kind; data : std_logic_vector) return UX01 is
    variable result : UX01 := '0';
  begin
    if kind = and_gate or kind = nand_gate then
      result := '1';
    end if;
    for i in data'range loop
      case kind is
        when and_gate | nand_gate => result := result and data(i);
        when or_gate | nor_gate => result := result or data(i);
        when xor_gate | xnor_gate => result := result xor data(i);
      end case;
    end loop;
    if kind >= nand_gate then
      return not result;
    end if;
    return result;
  end;

  procedure update_gate (
    signal q : out std_ulogic;
    result : inout output;
    state : inout inputs;
    kind : gate_kind;
    data : std_logic_vector;
    delays : VitalDelayArrayType01;
    result_map : VitalResultMapType;
    paired : boolean := false
  ) is
    variable times : arrival;
  begin
    if immediate(delays) then
      q <= result_map(gate_value(kind, data));
      return;
    end if;
    follow(state, data, delays);
    case kind is
      when xor_gate => times := parity(state, paired).straight;
      when xnor_gate => times := not parity(state, paired).inverted;
      when and_gate | or_gate => times := state(1).straight;
      when nand_gate | nor_gate => times := not state(1).inverted;
    end case;
    for i in 2 to state'high loop
      case kind is
        when and_gate => times := times and state(i).straight;
        when or_gate => times := times or state(i).straight;
        when nand_gate => times := times or not state(i).inverted;
        when nor_gate => times := times and not state(i).inverted;
        when xor_gate | xnor_gate => exit;
      end case;
    end loop;
    drive(q, result, gate_value(kind, data), result_map, times);
  end;

  function VitalAND (
    constant Data : in std_logic_vector; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(gate_value(and_gate, Data));
  end;

  procedure VitalAND (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to Data'length) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, and_gate, Data, tpd_data_q, ResultMap);
      wait on Data;
    end loop;
  end;

  function VitalAND2 (
    constant a, b : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(a and b);
  end;

  procedure VitalAND2 (
    signal q : out std_ulogic;
    signal a, b : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 2) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, and_gate, (a, b), (tpd_a_q, tpd_b_q), ResultMap);
      wait on a, b;
    end loop;
  end;

  function VitalAND3 (
    constant a, b, c : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(a and b and c);
  end;

  procedure VitalAND3 (
    signal q : out std_ulogic;
    signal a, b, c : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 3) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, and_gate, (a, b, c), (tpd_a_q, tpd_b_q, tpd_c_q), ResultMap);
      wait on a, b, c;
    end loop;
  end;

  function VitalAND4 (
    constant a, b, c, d : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(a and b and c and d);
  end;

  procedure VitalAND4 (
    signal q : out std_ulogic;
    signal a, b, c, d : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 4) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, and_gate, (a, b, c, d), (tpd_a_q, tpd_b_q, tpd_c_q, tpd_d_q), ResultMap);
      wait on a, b, c, d;
    end loop;
  end;

  function VitalOR (
    constant Data : in std_logic_vector; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(gate_value(or_gate, Data));
  end;

  procedure VitalOR (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to Data'length) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, or_gate, Data, tpd_data_q, ResultMap);
      wait on Data;
    end loop;
  end;

  function VitalOR2 (
    constant a, b : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(a or b);
  end;

  procedure VitalOR2 (
    signal q : out std_ulogic;
    signal a, b : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 2) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, or_gate, (a, b), (tpd_a_q, tpd_b_q), ResultMap);
      wait on a, b;
    end loop;
  end;

  function VitalOR3 (
    constant a, b, c : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(a or b or c);
  end;

  procedure VitalOR3 (
    signal q : out std_ulogic;
    signal a, b, c : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 3) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, or_gate, (a, b, c), (tpd_a_q, tpd_b_q, tpd_c_q), ResultMap);
      wait on a, b, c;
    end loop;
  end;

  function VitalOR4 (
    constant a, b, c, d : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(a or b or c or d);
  end;

  procedure VitalOR4 (
    signal q : out std_ulogic;
    signal a, b, c, d : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 4) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, or_gate, (a, b, c, d), (tpd_a_q, tpd_b_q, tpd_c_q, tpd_d_q), ResultMap);
      wait on a, b, c, d;
    end loop;
  end;

  function VitalXOR (
    constant Data : in std_logic_vector; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(gate_value(xor_gate, Data));
  end;

  procedure VitalXOR (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to Data'length) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, xor_gate, Data, tpd_data_q, ResultMap);
      wait on Data;
    end loop;
  end;

  function VitalXOR2 (
    constant a, b : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(a xor b);
  end;

  procedure VitalXOR2 (
    signal q : out std_ulogic;
    signal a, b : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 2) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, xor_gate, (a, b), (tpd_a_q, tpd_b_q), ResultMap);
      wait on a, b;
    end loop;
  end;

  function VitalXOR3 (
    constant a, b, c : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(a xor b xor c);
  end;

  procedure VitalXOR3 (
    signal q : out std_ulogic;
    signal a, b, c : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 3) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, xor_gate, (a, b, c), (tpd_a_q, tpd_b_q, tpd_c_q), ResultMap);
      wait on a, b, c;
    end loop;
  end;

  function VitalXOR4 (
    constant a, b, c, d : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(a xor b xor c xor d);
  end;

  procedure VitalXOR4 (
    signal q : out std_ulogic;
    signal a, b, c, d : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 4) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, xor_gate, (a, b, c, d), (tpd_a_q, tpd_b_q, tpd_c_q, tpd_d_q), ResultMap,
        paired => true);
      wait on a, b, c, d;
    end loop;
  end;

  function VitalNAND (
    constant Data : in std_logic_vector; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(gate_value(nand_gate, Data));
  end;

  procedure VitalNAND (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to Data'length) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, nand_gate, Data, tpd_data_q, ResultMap);
      wait on Data;
    end loop;
  end;

  function VitalNAND2 (
    constant a, b : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(not (a and b));
  end;

  procedure VitalNAND2 (
    signal q : out std_ulogic;
    signal a, b : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 2) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, nand_gate, (a, b), (tpd_a_q, tpd_b_q), ResultMap);
      wait on a, b;
    end loop;
  end;

  function VitalNAND3 (
    constant a, b, c : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(not (a and b and c));
  end;

  procedure VitalNAND3 (
    signal q : out std_ulogic;
    signal a, b, c : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 3) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, nand_gate, (a, b, c), (tpd_a_q, tpd_b_q, tpd_c_q), ResultMap);
      wait on a, b, c;
    end loop;
  end;

  function VitalNAND4 (
    constant a, b, c, d : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(not (a and b and c and d));
  end;

  procedure VitalNAND4 (
    signal q : out std_ulogic;
    signal a, b, c, d : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 4) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, nand_gate, (a, b, c, d), (tpd_a_q, tpd_b_q, tpd_c_q, tpd_d_q), ResultMap);
      wait on a, b, c, d;
    end loop;
  end;

  function VitalNOR (
    constant Data : in std_logic_vector; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(gate_value(nor_gate, Data));
  end;

  procedure VitalNOR (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to Data'length) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, nor_gate, Data, tpd_data_q, ResultMap);
      wait on Data;
    end loop;
  end;

  function VitalNOR2 (
    constant a, b : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(not (a or b));
  end;

  procedure VitalNOR2 (
    signal q : out std_ulogic;
    signal a, b : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 2) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, nor_gate, (a, b), (tpd_a_q, tpd_b_q), ResultMap);
      wait on a, b;
    end loop;
  end;

  function VitalNOR3 (
    constant a, b, c : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(not (a or b or c));
  end;

  procedure VitalNOR3 (
    signal q : out std_ulogic;
    signal a, b, c : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 3) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, nor_gate, (a, b, c), (tpd_a_q, tpd_b_q, tpd_c_q), ResultMap);
      wait on a, b, c;
    end loop;
  end;

  function VitalNOR4 (
    constant a, b, c, d : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(not (a or b or c or d));
  end;

  procedure VitalNOR4 (
    signal q : out std_ulogic;
    signal a, b, c, d : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 4) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, nor_gate, (a, b, c, d), (tpd_a_q, tpd_b_q, tpd_c_q, tpd_d_q), ResultMap);
      wait on a, b, c, d;
    end loop;
  end;

  function VitalXNOR (
    constant Data : in std_logic_vector; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(gate_value(xnor_gate, Data));
  end;

  procedure VitalXNOR (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to Data'length) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, xnor_gate, Data, tpd_data_q, ResultMap);
      wait on Data;
    end loop;
  end;

  function VitalXNOR2 (
    constant a, b : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(not (a xor b));
  end;

  procedure VitalXNOR2 (
    signal q : out std_ulogic;
    signal a, b : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 2) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, xnor_gate, (a, b), (tpd_a_q, tpd_b_q), ResultMap);
      wait on a, b;
    end loop;
  end;

  function VitalXNOR3 (
    constant a, b, c : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(not (a xor b xor c));
  end;

  procedure VitalXNOR3 (
    signal q : out std_ulogic;
    signal a, b, c : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 3) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, xnor_gate, (a, b, c), (tpd_a_q, tpd_b_q, tpd_c_q), ResultMap);
      wait on a, b, c;
    end loop;
  end;

  function VitalXNOR4 (
    constant a, b, c, d : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(not (a xor b xor c xor d));
  end;

  procedure VitalXNOR4 (
    signal q : out std_ulogic;
    signal a, b, c, d : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_b_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_c_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable state : inputs(1 to 4) := (others => new_input);
  begin
    loop
      update_gate(q, result, state, xnor_gate, (a, b, c, d), (tpd_a_q, tpd_b_q, tpd_c_q, tpd_d_q), ResultMap,
        paired => true);
      wait on a, b, c, d;
    end loop;
  end;

  function gated (data, enable : UX01) return UX01Z is
  begin
    if enable = '0' then
      return 'Z';
    elsif enable = '1' then
      return data;
    end if;
    return enable;
  end;

  -- The enable's straight path is to and from '1', and the other to and from '0'.
  procedure update_three_state (
    signal q : out std_ulogic;
    result : inout output;
    data_state, enable_state : inout input;
    data, enable : UX01;
    data_delay : VitalDelayType01;
    enable_delay : VitalDelayType01Z;
    result_map : VitalResultZMapType
  ) is
    constant level : UX01Z := gated(data, enable);
    alias d : arrival is data_state.straight;
    alias one : arrival is enable_state.straight;
    alias zero : arrival is enable_state.inverted;
    constant present : X01Z := to_x01z(driven(result));
    variable due : time;
    variable hazard : time := -1 ns;
    variable what : plan;
  begin
    if data_delay = VitalZeroDelay01 and enable_delay = VitalZeroDelay01Z then
      q <= result_map(level);
      return;
    end if;
    follow(data_state, data, data_delay);
    if enable < '0' and is_x(enable_state.last) then
      follow(enable_state, enable, enable_delay(tr01), enable_delay(tr10), enable_delay(tr01), enable_delay(tr10));
    else
      follow(enable_state, enable, enable_delay(trz1), enable_delay(tr1z), enable_delay(trz0), enable_delay(tr0z));
    end if;
    case to_x01z(level) is
      when '0' =>
        due := later(d.low, zero.high);
        if present = '1' then
          hazard := zero.last_low;
        elsif present = 'Z' and d.last_low > now then
          hazard := later(d.last_high, one.last_high);
        end if;
      when '1' =>
        due := later(d.high, one.high);
        if present = '0' then
          hazard := one.last_low;
        elsif present = 'Z' and d.last_high > now then
          hazard := later(d.last_low, zero.last_high);
        end if;
      when 'Z' =>
        due := later(one.low, zero.low);
        if present = '0' then
          due := zero.low;
          hazard := d.last_high;
        elsif present = '1' then
          due := one.low;
          hazard := d.last_low;
        end if;
      when 'X' =>
        due := later(d.unknown, one.unknown);
        if present = '1' then
          due := later(d.unknown, zero.unknown);
        end if;
    end case;
    prepare(result, result_map(level), due, hazard, what);
    drive(q, result_map(level), what);
  end;

  procedure update_buffer (
    signal q : out std_ulogic;
    result : inout output;
    old_level, level : UX01;
    delay : VitalDelayType01;
    result_map : VitalResultMapType
  ) is
    variable lag : time := earlier(delay(tr01), delay(tr10));
    variable what : plan;
  begin
    if delay = VitalZeroDelay01 then
      q <= result_map(level);
      return;
    elsif level >= '0' or old_level >= '0' then
      lag := VitalCalcDelay(level, old_level, delay);
    end if;
    prepare(result, result_map(level), now + lag, -1 ns, what);
    drive(q, result_map(level), what);
  end;

  function VitalBUF (
    constant Data : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(to_ux01(Data));
  end;

  procedure VitalBUF (
    signal q : out std_ulogic;
    signal a : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
  begin
    loop
      update_buffer(q, result, to_ux01(a'last_value), to_ux01(a), tpd_a_q, ResultMap);
      wait on a;
    end loop;
  end;

  function VitalBUFIF0 (
    constant Data, Enable : in std_ulogic; constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) return std_ulogic is
  begin
    return ResultMap(gated(to_ux01(Data), not Enable));
  end;

  procedure VitalBUFIF0 (
    signal q : out std_ulogic;
    signal Data : in std_ulogic;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_enable_q : in VitalDelayType01Z := VitalDefDelay01Z;
    constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) is
    variable result : output := new_output;
    variable data_state, enable_state : input := new_input;
  begin
    loop
      update_three_state(q, result, data_state, enable_state, to_ux01(Data), not Enable, tpd_data_q, tpd_enable_q,
        ResultMap);
      wait on Data, Enable;
    end loop;
  end;

  function VitalBUFIF1 (
    constant Data, Enable : in std_ulogic; constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) return std_ulogic is
  begin
    return ResultMap(gated(to_ux01(Data), to_ux01(Enable)));
  end;

  procedure VitalBUFIF1 (
    signal q : out std_ulogic;
    signal Data : in std_ulogic;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_enable_q : in VitalDelayType01Z := VitalDefDelay01Z;
    constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) is
    variable result : output := new_output;
    variable data_state, enable_state : input := new_input;
  begin
    loop
      update_three_state(q, result, data_state, enable_state, to_ux01(Data), to_ux01(Enable), tpd_data_q, tpd_enable_q,
        ResultMap);
      wait on Data, Enable;
    end loop;
  end;

  function VitalINV (
    constant Data : in std_ulogic; constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(not Data);
  end;

  procedure VitalINV (
    signal q : out std_ulogic;
    signal a : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
  begin
    loop
      update_buffer(q, result, not a'last_value, not a, tpd_a_q, ResultMap);
      wait on a;
    end loop;
  end;

  function VitalINVIF0 (
    constant Data, Enable : in std_ulogic; constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) return std_ulogic is
  begin
    return ResultMap(gated(not Data, not Enable));
  end;

  procedure VitalINVIF0 (
    signal q : out std_ulogic;
    signal Data : in std_ulogic;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_enable_q : in VitalDelayType01Z := VitalDefDelay01Z;
    constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) is
    variable result : output := new_output;
    variable data_state, enable_state : input := new_input;
  begin
    loop
      update_three_state(q, result, data_state, enable_state, not Data, not Enable, tpd_data_q, tpd_enable_q,
        ResultMap);
      wait on Data, Enable;
    end loop;
  end;

  function VitalINVIF1 (
    constant Data, Enable : in std_ulogic; constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) return std_ulogic is
  begin
    return ResultMap(gated(not Data, to_ux01(Enable)));
  end;

  procedure VitalINVIF1 (
    signal q : out std_ulogic;
    signal Data : in std_ulogic;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_enable_q : in VitalDelayType01Z := VitalDefDelay01Z;
    constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) is
    variable result : output := new_output;
    variable data_state, enable_state : input := new_input;
  begin
    loop
      update_three_state(q, result, data_state, enable_state, not Data, to_ux01(Enable), tpd_data_q, tpd_enable_q,
        ResultMap);
      wait on Data, Enable;
    end loop;
  end;

  function to_ux01z (value : std_ulogic) return UX01Z is
  begin
    if value = 'Z' then
      return 'Z';
    end if;
    return to_ux01(value);
  end;

  function passing_delay (old_level, level : X01Z; delay : VitalDelayType01Z) return time is
  begin
    if old_level = 'Z' and level = 'Z' then
      return 0 ns;
    elsif old_level = 'X' and level = 'Z' then
      return earlier(delay(tr0z), delay(tr1z));
    elsif old_level = 'Z' or level = 'Z' then
      return VitalCalcDelay(level, old_level, delay);
    elsif old_level = 'X' and level = 'X' then
      return earlier(delay(tr01), delay(tr10));
    end if;
    return VitalCalcDelay(level, old_level, VitalDelayType01'(delay(tr01), delay(tr10)));
  end;

  function VitalIDENT (
    constant Data : in std_ulogic; constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) return std_ulogic is
  begin
    return ResultMap(to_ux01z(Data));
  end;

  procedure VitalIDENT (
    signal q : out std_ulogic;
    signal a : in std_ulogic;
    constant tpd_a_q : in VitalDelayType01Z := VitalDefDelay01Z;
    constant ResultMap : in VitalResultZMapType := VitalDefaultResultZMap
  ) is
    variable result : output := new_output;
    variable what : plan;
  begin
    loop
      if tpd_a_q = VitalZeroDelay01Z then
        q <= VitalIDENT(a, ResultMap);
      else
        prepare(result, VitalIDENT(a, ResultMap), now + passing_delay(to_x01z(a'last_value), to_x01z(a), tpd_a_q),
          -1 ns, what);
        drive(q, VitalIDENT(a, ResultMap), what);
      end if;
      wait on a;
    end loop;
  end;

  -- An unknown selector bit does not matter if both halves agree. Missing inputs are 'X'.
  function chosen (data, selector : std_logic_vector) return UX01 is
    alias choices : std_logic_vector(data'length - 1 downto 0) is data;
    alias bits : std_logic_vector(selector'length - 1 downto 0) is selector;
    constant half : natural := 2 ** selector'length / 2;
    variable upper : UX01 := 'X';
    variable lower : UX01;
  begin
    if selector'length = 0 then
      return to_ux01(choices(0));
    elsif data'length > half then
      upper := chosen(choices(choices'high downto half), bits(bits'high - 1 downto 0));
      lower := chosen(choices(half - 1 downto 0), bits(bits'high - 1 downto 0));
    else
      lower := chosen(choices, bits(bits'high - 1 downto 0));
    end if;
    return VitalMUX2(upper, lower, bits(bits'high));
  end;

  procedure update_mux (
    signal q : out std_ulogic;
    result : inout output;
    data_state, selector_state : inout inputs;
    data, selector : std_logic_vector;
    data_delays, selector_delays : VitalDelayArrayType01;
    result_map : VitalResultMapType
  ) is
  begin
    if immediate(data_delays) and immediate(selector_delays) then
      q <= result_map(chosen(data, selector));
    else
      follow(data_state, data, data_delays);
      follow(selector_state, selector, selector_delays);
      drive(q, result, chosen(data, selector), result_map, selected(data_state, selector_state));
    end if;
  end;

  function VitalMUX2 (
    constant Data1, Data0 : in std_ulogic;
    constant dSelect : in std_ulogic;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    if to_x01(dSelect) = '1' then
      return ResultMap(to_ux01(Data1));
    elsif to_x01(dSelect) = '0' or to_ux01(Data1) = to_ux01(Data0) then
      return ResultMap(to_ux01(Data0));
    end if;
    return ResultMap('X');
  end;

  procedure VitalMUX2 (
    signal q : out std_ulogic;
    signal d1, d0 : in std_ulogic;
    signal dSel : in std_ulogic;
    constant tpd_d1_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_d0_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_dsel_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable data_state : inputs(1 to 2) := (others => new_input);
    variable selector_state : inputs(1 to 1) := (others => new_input);
  begin
    loop
      update_mux(q, result, data_state, selector_state, (d1, d0), (1 => dSel), (tpd_d1_q, tpd_d0_q), (1 => tpd_dsel_q),
        ResultMap);
      wait on d1, d0, dSel;
    end loop;
  end;

  function VitalMUX (
    constant Data : in std_logic_vector;
    constant dSelect : in std_logic_vector;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(chosen(Data, dSelect));
  end;

  procedure VitalMUX (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector;
    signal dSel : in std_logic_vector;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant tpd_dsel_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable result : output := new_output;
    variable data_state : inputs(1 to Data'length) := (others => new_input);
    variable selector_state : inputs(1 to dSel'length) := (others => new_input);
  begin
    loop
      update_mux(q, result, data_state, selector_state, Data, dSel, tpd_data_q, tpd_dsel_q, ResultMap);
      wait on Data, dSel;
    end loop;
  end;

  function VitalMUX4 (
    constant Data : in std_logic_vector4;
    constant dSelect : in std_logic_vector2;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(chosen(Data, dSelect));
  end;

  procedure VitalMUX4 (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector4;
    signal dSel : in std_logic_vector2;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant tpd_dsel_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
  begin
    VitalMUX(q, Data, dSel, tpd_data_q, tpd_dsel_q, ResultMap);
  end;

  function VitalMUX8 (
    constant Data : in std_logic_vector8;
    constant dSelect : in std_logic_vector3;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_ulogic is
  begin
    return ResultMap(chosen(Data, dSelect));
  end;

  procedure VitalMUX8 (
    signal q : out std_ulogic;
    signal Data : in std_logic_vector8;
    signal dSel : in std_logic_vector3;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant tpd_dsel_q : in VitalDelayArrayType01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
  begin
    VitalMUX(q, Data, dSel, tpd_data_q, tpd_dsel_q, ResultMap);
  end;

  procedure update_decoder (
    signal q : out std_logic_vector;
    results : inout outputs;
    data_state : inout inputs;
    enable_state : inout input;
    data : std_logic_vector;
    enable : std_ulogic;
    data_delays : VitalDelayArrayType01;
    enable_delay : VitalDelayType01;
    result_map : VitalResultMapType
  ) is
    constant levels : std_logic_vector(results'range) := VitalDECODER(data, enable);
    variable times : arrival;
    variable what : plan;
    variable position : natural := results'high;
    variable value : std_ulogic;
  begin
    if immediate(data_delays) and enable_delay = VitalZeroDelay01 then
      q <= VitalDECODER(data, enable, result_map);
      return;
    end if;
    follow(data_state, data, data_delays);
    follow(enable_state, enable, enable_delay);
    for i in q'range loop
      times := enable_state.straight;
      for j in data_state'range loop
        if position / 2 ** j mod 2 = 1 then
          times := times and data_state(j).straight;
        else
          times := times and not data_state(j).inverted;
        end if;
      end loop;
      value := result_map(levels(position));
      prepare(results(position), value, value, times, what);
      if what.glitch >= 0 ns then
        q(i) <= 'X' after what.glitch;
      end if;
      if what.glitch >= 0 ns and what.delay /= time'high then
        q(i) <= transport value after what.delay;
      elsif what.delay >= 0 ns and what.delay /= time'high then
        q(i) <= value after what.delay;
      end if;
      exit when position = 0;
      position := position - 1;
    end loop;
  end;

  function VitalDECODER (
    constant Data : in std_logic_vector;
    constant Enable : in std_ulogic;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_logic_vector is
    alias bits : std_logic_vector(Data'length - 1 downto 0) is Data;
    variable result : std_logic_vector(2 ** Data'length - 1 downto 0);
    variable level : UX01;
  begin
    for i in result'range loop
      level := to_ux01(Enable);
      for j in bits'range loop
        if i / 2 ** j mod 2 = 1 then
          level := level and bits(j);
        else
          level := level and not bits(j);
        end if;
      end loop;
      result(i) := ResultMap(level);
    end loop;
    return result;
  end;

  procedure VitalDECODER (
    signal q : out std_logic_vector;
    signal Data : in std_logic_vector;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant tpd_enable_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable results : outputs(q'length - 1 downto 0) := (others => new_output);
    variable data_state : inputs(Data'length - 1 downto 0) := (others => new_input);
    variable enable_state : input := new_input;
  begin
    loop
      update_decoder(q, results, data_state, enable_state, Data, Enable, tpd_data_q, tpd_enable_q, ResultMap);
      wait on Data, Enable;
    end loop;
  end;

  function VitalDECODER2 (
    constant Data : in std_ulogic;
    constant Enable : in std_ulogic;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_logic_vector2 is
  begin
    return VitalDECODER((1 => Data), Enable, ResultMap);
  end;

  procedure VitalDECODER2 (
    signal q : out std_logic_vector2;
    signal Data : in std_ulogic;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayType01 := VitalDefDelay01;
    constant tpd_enable_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
    variable results : outputs(q'length - 1 downto 0) := (others => new_output);
    variable data_state : inputs(0 downto 0) := (others => new_input);
    variable enable_state : input := new_input;
  begin
    loop
      update_decoder(q, results, data_state, enable_state, (1 => Data), Enable, (1 => tpd_data_q), tpd_enable_q,
        ResultMap);
      wait on Data, Enable;
    end loop;
  end;

  function VitalDECODER4 (
    constant Data : in std_logic_vector2;
    constant Enable : in std_ulogic;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_logic_vector4 is
  begin
    return VitalDECODER(Data, Enable, ResultMap);
  end;

  procedure VitalDECODER4 (
    signal q : out std_logic_vector4;
    signal Data : in std_logic_vector2;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant tpd_enable_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
  begin
    VitalDECODER(q, Data, Enable, tpd_data_q, tpd_enable_q, ResultMap);
  end;

  function VitalDECODER8 (
    constant Data : in std_logic_vector3;
    constant Enable : in std_ulogic;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_logic_vector8 is
  begin
    return VitalDECODER(Data, Enable, ResultMap);
  end;

  procedure VitalDECODER8 (
    signal q : out std_logic_vector8;
    signal Data : in std_logic_vector3;
    signal Enable : in std_ulogic;
    constant tpd_data_q : in VitalDelayArrayType01;
    constant tpd_enable_q : in VitalDelayType01 := VitalDefDelay01;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) is
  begin
    VitalDECODER(q, Data, Enable, tpd_data_q, tpd_enable_q, ResultMap);
  end;

  procedure bad_table (problem : string) is
  begin
    assert false report "VITAL table: " & problem severity error;
  end;

  function output_of (symbol : VitalTableSymbolType; present : std_ulogic) return std_ulogic is
  begin
    case symbol is
      when '0' => return '0';
      when '1' => return '1';
      when 'Z' => return 'Z';
      when 'S' => return to_x01(present);
      when 'X' | '-' => return 'X';
      when others =>
        bad_table(VitalTableSymbolType'image(symbol) & " cannot be an output");
        return 'X';
    end case;
  end;

  function column (left : natural; ascending : boolean; offset : natural) return natural is
  begin
    if ascending then
      return left + offset;
    end if;
    return left - offset;
  end;

  function VitalTruthTable (
    constant TruthTable : in VitalTruthTableType; constant DataIn : in std_logic_vector
  ) return std_logic_vector is
    constant levels : std_logic_vector(0 to DataIn'length - 1) := to_x01(DataIn);
    variable result : std_logic_vector(TruthTable'length(2) - DataIn'length - 1 downto 0) := (others => 'X');
    variable symbol : VitalTruthSymbolType;
  begin
    if result'length = 0 then
      bad_table("it has no column for an output");
      return result;
    end if;
    rows : for row in TruthTable'range(1) loop
      for i in levels'range loop
        symbol := TruthTable(row, column(TruthTable'left(2), TruthTable'ascending(2), i));
        if symbol = 'Z' then
          bad_table("'Z' cannot be an input");
          return result;
        end if;
        next rows when not matches(symbol, levels(i), levels(i));
      end loop;
      for i in result'range loop
        result(i) := output_of(TruthTable(row, column(TruthTable'left(2), TruthTable'ascending(2),
          TruthTable'length(2) - 1 - i)), 'X');
      end loop;
      exit;
    end loop;
    return result;
  end;

  function VitalTruthTable (
    constant TruthTable : in VitalTruthTableType; constant DataIn : in std_logic_vector
  ) return std_logic is
    constant result : std_logic_vector := VitalTruthTable(TruthTable, DataIn);
  begin
    if result'length = 0 then
      return 'X';
    end if;
    return result(0);
  end;

  procedure VitalTruthTable (
    signal Result : out std_logic_vector;
    constant TruthTable : in VitalTruthTableType;
    signal DataIn : in std_logic_vector
  ) is
  begin
    Result <= VitalTruthTable(TruthTable, DataIn);
  end;

  procedure VitalTruthTable (
    signal Result : out std_logic; constant TruthTable : in VitalTruthTableType; signal DataIn : in std_logic_vector
  ) is
  begin
    Result <= VitalTruthTable(TruthTable, DataIn);
  end;

  procedure VitalStateTable (
    variable Result : inout std_logic_vector;
    variable PreviousDataIn : inout std_logic_vector;
    constant StateTable : in VitalStateTableType;
    constant DataIn : in std_logic_vector;
    constant NumStates : in natural
  ) is
    constant width : natural := DataIn'length;
    constant first_output : natural := width + NumStates;
    constant levels : std_logic_vector(0 to width - 1) := to_x01(DataIn);
    alias previous : std_logic_vector(0 to PreviousDataIn'length - 1) is PreviousDataIn;
    alias present : std_logic_vector(0 to Result'length - 1) is Result;
    variable symbol : VitalStateSymbolType;
  begin
    if previous'length < width or StateTable'length(2) - first_output /= present'length then
      bad_table("its width does not fit the inputs, the previous inputs, the states and the outputs");
      present := (others => 'X');
      return;
    end if;
    rows : for row in StateTable'range(1) loop
      for i in 0 to first_output - 1 loop
        symbol := StateTable(row, column(StateTable'left(2), StateTable'ascending(2), i));
        if symbol = 'Z' or (i >= width and (symbol < 'X' or symbol = 'S')) then
          bad_table(VitalTableSymbolType'image(symbol) & " cannot be in column " & integer'image(i + 1));
          exit rows;
        elsif i < width then
          next rows when not matches(symbol, to_x01(previous(i)), levels(i));
        else
          next rows when not matches(symbol, 'X', to_x01(present(i - width)));
        end if;
      end loop;
      for i in present'range loop
        present(i) := output_of(StateTable(row, column(StateTable'left(2), StateTable'ascending(2), first_output + i)),
          present(i));
      end loop;
      previous(levels'range) := levels;
      return;
    end loop;
    present := (others => 'X');
    previous(levels'range) := levels;
  end;

  procedure VitalStateTable (
    variable Result : inout std_logic;
    variable PreviousDataIn : inout std_logic_vector;
    constant StateTable : in VitalStateTableType;
    constant DataIn : in std_logic_vector
  ) is
    variable state : std_logic_vector(0 to 0) := (0 => Result);
  begin
    VitalStateTable(state, PreviousDataIn, StateTable, DataIn, 1);
    Result := state(0);
  end;

  procedure VitalStateTable (
    signal Result : inout std_logic_vector;
    constant StateTable : in VitalStateTableType;
    signal DataIn : in std_logic_vector;
    constant NumStates : in natural
  ) is
    variable previous : std_logic_vector(DataIn'range) := (others => 'X');
    variable state : std_logic_vector(Result'range);
  begin
    loop
      state := Result;
      VitalStateTable(state, previous, StateTable, DataIn, NumStates);
      Result <= state;
      wait on DataIn;
    end loop;
  end;

  procedure VitalStateTable (
    signal Result : inout std_logic; constant StateTable : in VitalStateTableType; signal DataIn : in std_logic_vector
  ) is
    variable previous : std_logic_vector(DataIn'range) := (others => 'X');
    variable state : std_logic;
  begin
    loop
      state := Result;
      VitalStateTable(state, previous, StateTable, DataIn);
      Result <= state;
      wait on DataIn;
    end loop;
  end;

  procedure VitalResolve (signal q : out std_ulogic; signal Data : in std_logic_vector) is
  begin
    q <= resolved(std_ulogic_vector(Data));
  end;
end package body VITAL_Primitives;
