library ieee;
use ieee.vital_scheduling.all;

package body VITAL_Primitives is
  constant VitalDefDelay01 : VitalDelayType01 := VitalZeroDelay01;
  constant VitalDefDelay01Z : VitalDelayType01Z := VitalZeroDelay01Z;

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
        when others => result := result xor data(i);
      end case;
    end loop;
    if kind = nand_gate or kind = nor_gate or kind = xnor_gate then
      return not result;
    end if;
    return result;
  end;

  function listed (result_map : VitalResultMapType) return std_ulogic_vector is
  begin
    return (result_map('U'), result_map('X'), result_map('0'), result_map('1'));
  end;

  function listed (result_map : VitalResultZMapType) return std_ulogic_vector is
  begin
    return (result_map('U'), result_map('X'), result_map('0'), result_map('1'), result_map('Z'));
  end;

  function in_pairs (delay : VitalDelayType01Z) return VitalDelayArrayType01 is
  begin
    return ((delay(tr01), delay(tr10)), (delay(tr0z), delay(trz1)), (delay(tr1z), delay(trz0)));
  end;

  function for_each (count : natural; delays : VitalDelayArrayType01) return VitalDelayArrayType01 is
  begin
    assert delays'length = count
      report "a VITAL primitive has " & integer'image(delays'length) & " delays for " & integer'image(count) & " inputs"
      severity failure;
    return delays;
  end;

  impure function reachable (delay : time) return time is
  begin
    if delay = time'high then
      return time'high - now;
    end if;
    return delay;
  end;

  -- Carries out what has been planned. A value that never comes still displaces one that is pending.
  procedure drive (signal q : out std_ulogic; gate : natural) is
    constant delay : time := planned_delay(gate, 0);
    constant glitch : time := planned_glitch(gate, 0);
  begin
    if delay < 0 ns then
      null;
    elsif delay /= time'high and glitch < 0 ns then
      q <= planned_value(gate, 0) after delay;
    elsif delay /= time'high then
      q <= 'X' after reachable(glitch);
      q <= transport planned_value(gate, 0) after delay;
    elsif glitch >= 0 ns and glitch /= time'high then
      q <= 'X' after glitch;
    else
      q <= q'driving_value;
    end if;
  end;

  -- A gate whose inputs are a vector.
  procedure run_gate (
    signal q : out std_ulogic;
    signal data : in std_logic_vector;
    kind : gate_kind;
    delays : VitalDelayArrayType01;
    result_map : VitalResultMapType
  ) is
    constant gate : natural := new_gate(kind, for_each(data'length, delays), listed(result_map));
  begin
    loop
      update(gate, gate_value(kind, data), data);
      drive(q, gate);
      wait on data;
    end loop;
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
  begin
    run_gate(q, Data, and_gate, tpd_data_q, ResultMap);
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
    constant gate : natural := new_gate(and_gate, (tpd_a_q, tpd_b_q), listed(ResultMap));
  begin
    loop
      update(gate, a and b, a, b);
      drive(q, gate);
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
    constant gate : natural := new_gate(and_gate, (tpd_a_q, tpd_b_q, tpd_c_q), listed(ResultMap));
  begin
    loop
      update(gate, a and b and c, a, b, c);
      drive(q, gate);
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
    constant gate : natural := new_gate(and_gate, (tpd_a_q, tpd_b_q, tpd_c_q, tpd_d_q), listed(ResultMap));
  begin
    loop
      update(gate, a and b and c and d, a, b, c, d);
      drive(q, gate);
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
  begin
    run_gate(q, Data, or_gate, tpd_data_q, ResultMap);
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
    constant gate : natural := new_gate(or_gate, (tpd_a_q, tpd_b_q), listed(ResultMap));
  begin
    loop
      update(gate, a or b, a, b);
      drive(q, gate);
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
    constant gate : natural := new_gate(or_gate, (tpd_a_q, tpd_b_q, tpd_c_q), listed(ResultMap));
  begin
    loop
      update(gate, a or b or c, a, b, c);
      drive(q, gate);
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
    constant gate : natural := new_gate(or_gate, (tpd_a_q, tpd_b_q, tpd_c_q, tpd_d_q), listed(ResultMap));
  begin
    loop
      update(gate, a or b or c or d, a, b, c, d);
      drive(q, gate);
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
  begin
    run_gate(q, Data, xor_gate, tpd_data_q, ResultMap);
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
    constant gate : natural := new_gate(xor_gate, (tpd_a_q, tpd_b_q), listed(ResultMap));
  begin
    loop
      update(gate, a xor b, a, b);
      drive(q, gate);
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
    constant gate : natural := new_gate(xor_gate, (tpd_a_q, tpd_b_q, tpd_c_q), listed(ResultMap));
  begin
    loop
      update(gate, a xor b xor c, a, b, c);
      drive(q, gate);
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
    constant gate : natural := new_gate(paired_xor_gate, (tpd_a_q, tpd_b_q, tpd_c_q, tpd_d_q), listed(ResultMap));
  begin
    loop
      update(gate, a xor b xor c xor d, a, b, c, d);
      drive(q, gate);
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
  begin
    run_gate(q, Data, nand_gate, tpd_data_q, ResultMap);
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
    constant gate : natural := new_gate(nand_gate, (tpd_a_q, tpd_b_q), listed(ResultMap));
  begin
    loop
      update(gate, not (a and b), a, b);
      drive(q, gate);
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
    constant gate : natural := new_gate(nand_gate, (tpd_a_q, tpd_b_q, tpd_c_q), listed(ResultMap));
  begin
    loop
      update(gate, not (a and b and c), a, b, c);
      drive(q, gate);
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
    constant gate : natural := new_gate(nand_gate, (tpd_a_q, tpd_b_q, tpd_c_q, tpd_d_q), listed(ResultMap));
  begin
    loop
      update(gate, not (a and b and c and d), a, b, c, d);
      drive(q, gate);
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
  begin
    run_gate(q, Data, nor_gate, tpd_data_q, ResultMap);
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
    constant gate : natural := new_gate(nor_gate, (tpd_a_q, tpd_b_q), listed(ResultMap));
  begin
    loop
      update(gate, not (a or b), a, b);
      drive(q, gate);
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
    constant gate : natural := new_gate(nor_gate, (tpd_a_q, tpd_b_q, tpd_c_q), listed(ResultMap));
  begin
    loop
      update(gate, not (a or b or c), a, b, c);
      drive(q, gate);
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
    constant gate : natural := new_gate(nor_gate, (tpd_a_q, tpd_b_q, tpd_c_q, tpd_d_q), listed(ResultMap));
  begin
    loop
      update(gate, not (a or b or c or d), a, b, c, d);
      drive(q, gate);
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
  begin
    run_gate(q, Data, xnor_gate, tpd_data_q, ResultMap);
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
    constant gate : natural := new_gate(xnor_gate, (tpd_a_q, tpd_b_q), listed(ResultMap));
  begin
    loop
      update(gate, not (a xor b), a, b);
      drive(q, gate);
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
    constant gate : natural := new_gate(xnor_gate, (tpd_a_q, tpd_b_q, tpd_c_q), listed(ResultMap));
  begin
    loop
      update(gate, not (a xor b xor c), a, b, c);
      drive(q, gate);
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
    constant gate : natural := new_gate(paired_xnor_gate, (tpd_a_q, tpd_b_q, tpd_c_q, tpd_d_q), listed(ResultMap));
  begin
    loop
      update(gate, not (a xor b xor c xor d), a, b, c, d);
      drive(q, gate);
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

  -- The inverse of '0' or '1'. A metavalue stays as it is, as its changes count as edges.
  function flipped (value : std_ulogic; invert : boolean) return std_ulogic is
  begin
    if invert and not is_x(value) then
      return not value;
    end if;
    return value;
  end;

  procedure run_three_state (
    signal q : out std_ulogic;
    signal data, enable : in std_ulogic;
    inverts, active_low : boolean;
    data_delay : VitalDelayType01;
    enable_delay : VitalDelayType01Z;
    result_map : VitalResultZMapType
  ) is
    constant gate : natural := new_gate(three_state_gate, data_delay & in_pairs(enable_delay), listed(result_map));
    variable value, enabled : std_ulogic;
  begin
    loop
      value := flipped(data, inverts);
      enabled := flipped(enable, active_low);
      update(gate, gated(to_ux01(value), to_ux01(enabled)), value, enabled);
      drive(q, gate);
      wait on data, enable;
    end loop;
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
    constant gate : natural := new_gate(buffer_gate, (0 => tpd_a_q), listed(ResultMap));
  begin
    loop
      update(gate, to_ux01(a), to_ux01(a'last_value), to_ux01(a));
      drive(q, gate);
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
  begin
    run_three_state(q, Data, Enable, false, true, tpd_data_q, tpd_enable_q, ResultMap);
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
  begin
    run_three_state(q, Data, Enable, false, false, tpd_data_q, tpd_enable_q, ResultMap);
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
    constant gate : natural := new_gate(buffer_gate, (0 => tpd_a_q), listed(ResultMap));
  begin
    loop
      update(gate, not a, not a'last_value, not a);
      drive(q, gate);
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
  begin
    run_three_state(q, Data, Enable, true, true, tpd_data_q, tpd_enable_q, ResultMap);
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
  begin
    run_three_state(q, Data, Enable, true, false, tpd_data_q, tpd_enable_q, ResultMap);
  end;

  function to_ux01z (value : std_ulogic) return UX01Z is
  begin
    if value = 'Z' then
      return 'Z';
    end if;
    return to_ux01(value);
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
    constant gate : natural := new_gate(buffer_gate, in_pairs(tpd_a_q), listed(ResultMap));
  begin
    loop
      update(gate, to_ux01z(a), a'last_value, a);
      drive(q, gate);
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
    constant gate : natural := new_gate(multiplexer, (tpd_d1_q, tpd_d0_q, tpd_dsel_q), listed(ResultMap));
  begin
    loop
      update(gate, VitalMUX2(d1, d0, dSel), d1, d0, dSel);
      drive(q, gate);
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
    constant gate : natural := new_gate(
      multiplexer, for_each(Data'length, tpd_data_q) & for_each(dSel'length, tpd_dsel_q), listed(ResultMap), dSel'length
    );
  begin
    loop
      update(gate, chosen(Data, dSel), Data & dSel);
      drive(q, gate);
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

  procedure drive (signal q : out std_logic_vector; gate : natural; data : std_logic_vector; enable : std_ulogic) is
    variable output : natural := q'length;
    variable delay, glitch : time;
  begin
    assert q'length = 2 ** data'length
      report "VitalDECODER has " & integer'image(q'length) & " outputs for " & integer'image(data'length) & " inputs"
      severity failure;
    update_decoder(gate, VitalDECODER(data, enable), data & enable);
    for i in q'range loop
      output := output - 1;
      delay := planned_delay(gate, output);
      glitch := planned_glitch(gate, output);
      next when delay < 0 ns;
      if delay /= time'high and glitch < 0 ns then
        q(i) <= planned_value(gate, output) after delay;
      elsif delay /= time'high then
        q(i) <= 'X' after reachable(glitch);
        q(i) <= transport planned_value(gate, output) after delay;
      elsif glitch >= 0 ns and glitch /= time'high then
        q(i) <= 'X' after glitch;
      end if;
    end loop;
  end;

  function VitalDECODER (
    constant Data : in std_logic_vector;
    constant Enable : in std_ulogic;
    constant ResultMap : in VitalResultMapType := VitalDefaultResultMap
  ) return std_logic_vector is
    alias bits : std_logic_vector(Data'length - 1 downto 0) is Data;
    variable result : std_logic_vector(2 ** Data'length - 1 downto 0);
    alias ascending : std_logic_vector(0 to result'high) is result;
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
    -- As in the standard's package, the result for more than three inputs ascends.
    if Data'length > 3 then
      return ascending;
    end if;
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
    constant gate : natural := new_gate(decoder, for_each(Data'length, tpd_data_q) & tpd_enable_q, listed(ResultMap));
  begin
    loop
      drive(q, gate, Data, Enable);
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
    constant gate : natural := new_gate(decoder, (tpd_data_q, tpd_enable_q), listed(ResultMap));
  begin
    loop
      drive(q, gate, (1 => Data), Enable);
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

  function VitalTruthTable (
    constant TruthTable : in VitalTruthTableType; constant DataIn : in std_logic_vector
  ) return std_logic_vector is
    constant result : std_logic_vector(TruthTable'length(2) - DataIn'length - 1 downto 0) :=
      truth_outputs(TruthTable, DataIn);
  begin
    return result;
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
