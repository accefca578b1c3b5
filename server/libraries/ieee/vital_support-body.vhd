use std.textio.all;

package body vital_support is
  type by_new_value is array (X01) of bit;
  type by_old_value is array (X01) of by_new_value;
  type symbol_table is array (VitalTableSymbolType) of by_old_value;
  constant symbols : symbol_table := (
    '/' => ("000", "001", "000"), '\' => ("000", "000", "010"), 'P' => ("001", "001", "000"),
    'N' => ("010", "000", "010"), 'r' => ("000", "100", "000"), 'f' => ("000", "000", "100"),
    'p' => ("000", "101", "000"), 'n' => ("000", "000", "110"), 'R' => ("001", "101", "000"),
    'F' => ("010", "000", "110"), '^' => ("001", "000", "000"), 'v' => ("010", "000", "000"),
    'E' => ("011", "000", "000"), 'A' => ("001", "100", "000"), 'D' => ("010", "000", "100"),
    '*' => ("011", "101", "110"), 'X' => ("100", "100", "100"), '0' => ("010", "010", "010"),
    '1' => ("001", "001", "001"), '-' => ("111", "111", "111"), 'B' => ("011", "011", "011"),
    'Z' => ("000", "000", "000"), 'S' => ("000", "010", "001")
  );

  function matches (symbol : VitalTableSymbolType; old_value, new_value : X01) return boolean is
  begin
    return symbols(symbol)(old_value)(new_value) = '1';
  end;

  function earlier (a, b : time) return time is
  begin
    if a < b then
      return a;
    end if;
    return b;
  end;

  function later (a, b : time) return time is
  begin
    if a > b then
      return a;
    end if;
    return b;
  end;

  function image (value : time) return string is
    variable l : line;
    variable text : string(1 to 32);
    variable length : natural;
  begin
    write(l, value);
    length := l'length;
    text(1 to length) := l.all;
    deallocate(l);
    return text(1 to length);
  end;

  function by_level (level : X01; high, low : time) return time is
  begin
    case level is
      when '0' => return low;
      when '1' => return high;
      when 'X' => return later(high, low);
    end case;
  end;

  procedure observe (
    ref_edge, test_event : boolean;
    test : std_ulogic;
    ref_time, test_time : time;
    setup_high, setup_low, hold_high, hold_low : time;
    setup_armed, hold_armed : inout boolean;
    result : out finding
  ) is
    variable found : finding := (no_check, to_x01(test), 0 ns, 0 ns, 'X', 0 ns);
  begin
    if ref_edge then
      if setup_armed then
        found := (setup_check, found.level, 0 ns, ref_time - test_time, not found.level, 0 ns);
        found.expected := by_level(found.level, setup_high, setup_low);
        found.opposite_limit := by_level(found.opposite_level, hold_high, hold_low);
        setup_armed := false;
      end if;
    elsif test_event and hold_armed then
      found := (hold_check, not found.level, 0 ns, test_time - ref_time, found.level, 0 ns);
      found.expected := by_level(found.level, hold_high, hold_low);
      found.opposite_limit := by_level(found.opposite_level, setup_high, setup_low);
    end if;
    if found.kind /= no_check then
      -- A change at the very edge is in order if the limit on the other side of the edge is zero.
      if found.observed >= found.expected or (found.observed = 0 ns and found.opposite_limit = 0 ns) then
        found.kind := no_check;
      elsif found.kind = hold_check then
        hold_armed := false;
        found.opposite_level := found.level;
        found.opposite_limit := by_level(found.level, setup_high, setup_low);
      end if;
    end if;
    result := found;
  end;

  procedure observe_pulse (
    data : inout VitalPeriodDataType;
    test : std_ulogic;
    period, width_high, width_low : time;
    pulse, cycle : out finding
  ) is
    constant value : X01 := to_x01(test);
  begin
    pulse.kind := no_check;
    cycle.kind := no_check;
    if not data.NotFirstFlag then
      data.Rise := -later(period, later(width_high, width_low));
      data := (value, data.Rise, data.Rise, true);
    end if;
    if data.Last = value then
      return;
    elsif data.Last = '0' and now - data.Fall < width_low then
      pulse := (pulse_check, '0', width_low, now - data.Fall, 'X', 0 ns);
    elsif data.Last = '1' and now - data.Rise < width_high then
      pulse := (pulse_check, '1', width_high, now - data.Rise, 'X', 0 ns);
    end if;
    if value = '1' then
      if now - data.Rise < period then
        cycle := (period_check, value, period, now - data.Rise, 'X', 0 ns);
      end if;
      data.Rise := now;
    elsif value = '0' then
      if now - data.Fall < period then
        cycle := (period_check, value, period, now - data.Fall, 'X', 0 ns);
      end if;
      data.Fall := now;
    end if;
    data.Last := value;
  end;

  function title (kind : check_kind) return string is
  begin
    case kind is
      when setup_check => return "SETUP";
      when hold_check => return "HOLD";
      when recovery_check => return "RECOVERY";
      when removal_check => return "REMOVAL";
      when pulse_check => return "PULSE WIDTH";
      when others => return "PERIOD";
    end case;
  end;

  function title (level : X01) return string is
  begin
    case level is
      when '0' => return " Low";
      when '1' => return "High";
      when 'X' => return "  X ";
    end case;
  end;

  procedure announce (
    found : finding; header, test_name, ref_name : string; test_delay, ref_delay : time; level : severity_level
  ) is
    type kind_table is array (setup_check to removal_check) of check_kind;
    constant across_edge : kind_table := (hold_check, setup_check, removal_check, recovery_check);
    constant before_edge : boolean := found.kind = setup_check or found.kind = recovery_check;
    variable shown : finding := found;
    variable bias : time := test_delay - ref_delay;
    variable detected : time := now - test_delay;
    variable l : line;
  begin
    if found.kind <= removal_check then
      if before_edge then
        detected := now - ref_delay;
      else
        bias := -bias;
      end if;
      shown.expected := found.expected + bias;
      shown.observed := found.observed + bias;
      if shown.observed < 0 ns or (before_edge and shown.observed = 0 ns) then
        shown := (across_edge(found.kind), found.opposite_level, found.opposite_limit - bias, -shown.observed, 'X',
          0 ns);
        detected := detected + shown.observed;
      end if;
    end if;
    write(l, header & " " & title(shown.kind) & " " & title(shown.level) & " VIOLATION ON " & test_name);
    if ref_name'length > 0 then
      write(l, " WITH RESPECT TO " & ref_name);
    end if;
    write(l, ";" & lf & "  Expected := " & image(shown.expected));
    write(l, "; Observed := " & image(shown.observed) & "; At : " & image(detected));
    assert false report l.all severity level;
    deallocate(l);
  end;
end package body vital_support;
