library ieee;
use ieee.vital_support.all;

package body vital_scheduling is
  impure function first_ahead (a, b : time) return time is
  begin
    if a >= now and (b < now or a <= b) then
      return a;
    elsif b >= now then
      return b;
    end if;
    return 0 ns;
  end;

  function "not" (a : arrival) return arrival is
  begin
    return (a.high, a.low, a.unknown, a.last_high, a.last_low);
  end;

  impure function "and" (a, b : arrival) return arrival is
  begin
    return (earlier(a.low, b.low), later(a.high, b.high), first_ahead(a.unknown, b.unknown),
      first_ahead(a.last_low, b.last_low), later(a.last_high, b.last_high));
  end;

  impure function "or" (a, b : arrival) return arrival is
  begin
    return not (not a and not b);
  end;

  impure function odd (a, a_inverted, b, b_inverted : arrival) return arrival is
    variable result : arrival := not (a_inverted and b_inverted) and (a or b);
  begin
    result.unknown := later(later(a.unknown, b.unknown), later(a_inverted.unknown, b_inverted.unknown));
    return result;
  end;

  impure function parity (data : inputs; paired : boolean) return input is
    alias part : inputs(data'length - 1 downto 0) is data;
    constant split : natural := 1 + boolean'pos(paired and data'length = 4);
    variable a, b : input;
  begin
    if data'length = 1 then
      return part(0);
    end if;
    a := parity(part(part'high downto split), paired);
    b := parity(part(split - 1 downto 0), paired);
    return ('-', odd(a.straight, a.inverted, b.straight, b.inverted),
      odd(a.inverted, a.straight, b.inverted, b.straight));
  end;

  impure function selected (data, selector : inputs) return arrival is
    alias choices : inputs(data'length - 1 downto 0) is data;
    alias bits : inputs(selector'length - 1 downto 0) is selector;
    constant half : natural := 2 ** selector'length / 2;
    variable upper : arrival := (0 ns, 0 ns, 0 ns, 0 ns, 0 ns);
    variable lower : arrival;
  begin
    if selector'length = 0 then
      return choices(0).straight;
    elsif data'length > half then
      upper := selected(choices(choices'high downto half), bits(bits'high - 1 downto 0));
      lower := selected(choices(half - 1 downto 0), bits(bits'high - 1 downto 0));
    else
      lower := selected(choices, bits(bits'high - 1 downto 0));
    end if;
    return (upper and bits(bits'high).straight) or (lower and not bits(bits'high).inverted);
  end;

  procedure move (path : inout arrival; old_level, level : std_ulogic; rise, fall : time) is
  begin
    if level = '1' then
      path := (time'high, now + rise, now + rise, path.last_low, now + rise);
    elsif level = '0' then
      path := (now + fall, time'high, now + fall, now + fall, path.last_high);
    else
      path.low := time'high;
      path.high := time'high;
      case old_level is
        when '0' => path.unknown := now + rise;
        when '1' => path.unknown := now + fall;
        when others => path.unknown := now + earlier(rise, fall);
      end case;
    end if;
  end;

  -- Whether a change from one metavalue to another counts as an edge.
  function unknown_edge (old_value, value : std_ulogic) return boolean is
  begin
    return old_value /= value and (old_value = 'U' or value = 'U' or value = 'Z' or (old_value = 'Z' and value /= 'X'));
  end;

  procedure follow (state : inout input; value : std_ulogic; rise, fall, inverted_rise, inverted_fall : time) is
    constant level : X01 := to_x01(value);
    constant old_level : X01 := to_x01(state.last);
  begin
    if level /= old_level or (level = 'X' and unknown_edge(state.last, value)) then
      move(state.straight, old_level, level, rise, fall);
      move(state.inverted, old_level, level, inverted_rise, inverted_fall);
    end if;
    state.last := value;
  end;

  procedure follow (state : inout input; value : std_ulogic; delay : VitalDelayType01) is
  begin
    follow(state, value, delay(tr01), delay(tr10), delay(tr10), delay(tr01));
  end;

  procedure follow (state : inout inputs; values : std_logic_vector; delays : VitalDelayArrayType01) is
    alias each_state : inputs(1 to state'length) is state;
    alias each_value : std_logic_vector(each_state'range) is values;
    alias each_delay : VitalDelayArrayType01(each_state'range) is delays;
  begin
    for i in each_state'range loop
      follow(each_state(i), each_value(i), each_delay(i));
    end loop;
  end;

  function immediate (delays : VitalDelayArrayType01) return boolean is
  begin
    for i in delays'range loop
      if delays(i) /= VitalZeroDelay01 then
        return false;
      end if;
    end loop;
    return true;
  end;

  impure function driven (state : output) return std_ulogic is
  begin
    if state.settles <= now then
      return state.pending;
    elsif state.changes <= now then
      return 'X';
    end if;
    return state.current;
  end;

  procedure prepare (state : inout output; value : std_ulogic; due, hazard : time; result : out plan) is
    variable delay : time := due - now;
    constant hazardous : boolean := hazard > now;
    variable glitch : boolean := false;
  begin
    result := (-1 ns, -1 ns);
    if delay < 0 ns then
      return;
    elsif state.settles <= now then
      state.current := state.pending;
      if value = state.pending and not hazardous then
        return;
      end if;
      glitch := hazardous;
      if not glitch then
        state.changes := now + delay;
      end if;
    elsif state.changes <= now then
      state.current := 'X';
      if value = state.pending then
        delay := earlier(delay, state.settles - now);
      end if;
    elsif value = state.pending and state.settles = state.changes and not hazardous then
      delay := earlier(delay, state.settles - now);
      state.changes := now + delay;
    else
      glitch := true;
    end if;
    if glitch then
      state.changes := first_ahead(state.changes, hazard);
      result.glitch := state.changes - now;
    end if;
    state.settles := now + delay;
    state.pending := value;
    result.delay := delay;
    if state.settles = time'high then
      result.delay := time'high;
    end if;
  end;

  procedure prepare (state : inout output; level, value : std_ulogic; times : arrival; result : out plan) is
    variable due : time := times.unknown;
    variable hazard : time := -1 ns;
  begin
    if to_x01(level) = '0' then
      due := times.low;
      hazard := times.last_high;
    elsif to_x01(level) = '1' then
      due := times.high;
      hazard := times.last_low;
    end if;
    if level /= driven(state) then
      hazard := -1 ns;
    end if;
    prepare(state, value, due, hazard, result);
  end;

  procedure drive (signal q : out std_ulogic; value : std_ulogic; what : plan) is
  begin
    if what.glitch >= 0 ns then
      q <= 'X' after what.glitch;
      if what.delay /= time'high then
        q <= transport value after what.delay;
      end if;
    elsif what.delay = time'high then
      q <= q'driving_value;
    elsif what.delay >= 0 ns then
      q <= value after what.delay;
    end if;
  end;

  procedure drive (
    signal q : out std_ulogic; state : inout output; level : UX01; result_map : VitalResultMapType; times : arrival
  ) is
    variable what : plan;
  begin
    prepare(state, level, result_map(level), times, what);
    drive(q, result_map(level), what);
  end;
end package body vital_scheduling;
