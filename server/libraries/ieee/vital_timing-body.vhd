library ieee;
use ieee.vital_support.all;

package body VITAL_Timing is
  function VitalTimingDataInit return VitalTimingDataType is
  begin
    return (false, 'X', 0 ns, false, 'X', 0 ns, false, null, null, null, null);
  end;

  function VitalExtendToFillDelay (constant Delay : in VitalDelayType) return VitalDelayType01Z is
  begin
    return (others => Delay);
  end;

  function VitalExtendToFillDelay (constant Delay : in VitalDelayType01) return VitalDelayType01Z is
  begin
    return (tr01 | tr0z | trz1 => Delay(tr01), tr10 | tr1z | trz0 => Delay(tr10));
  end;

  function VitalExtendToFillDelay (constant Delay : in VitalDelayType01Z) return VitalDelayType01Z is
  begin
    return Delay;
  end;

  function VitalCalcDelay (
    constant NewVal : in std_ulogic := 'X'; constant OldVal : in std_ulogic := 'X'; constant Delay : in VitalDelayType
  ) return time is
  begin
    return Delay;
  end;

  function VitalCalcDelay (
    constant NewVal : in std_ulogic := 'X'; constant OldVal : in std_ulogic := 'X'; constant Delay : in VitalDelayType01
  ) return time is
  begin
    case NewVal is
      when '0' | 'L' => return Delay(tr10);
      when '1' | 'H' => return Delay(tr01);
      when others => null;
    end case;
    if to_x01(OldVal) = '0' then
      return Delay(tr01);
    elsif to_x01(OldVal) = '1' then
      return Delay(tr10);
    elsif OldVal = 'Z' and NewVal /= 'Z' then
      return earlier(Delay(tr01), Delay(tr10));
    end if;
    return later(Delay(tr01), Delay(tr10));
  end;

  function VitalCalcDelay (
    constant NewVal : in std_ulogic := 'X';
    constant OldVal : in std_ulogic := 'X';
    constant Delay : in VitalDelayType01Z
  ) return time is
    constant old_level : X01Z := to_x01z(OldVal);
  begin
    case X01Z'(to_x01z(NewVal)) is
      when '0' =>
        case old_level is
          when 'Z' => return Delay(trz0);
          when 'X' => return later(Delay(tr10), Delay(trz0));
          when others => return Delay(tr10);
        end case;
      when '1' =>
        case old_level is
          when 'Z' => return Delay(trz1);
          when 'X' => return later(Delay(tr01), Delay(trz1));
          when others => return Delay(tr01);
        end case;
      when 'Z' =>
        case old_level is
          when '0' => return Delay(tr0z);
          when '1' => return Delay(tr1z);
          when others => return later(Delay(tr0z), Delay(tr1z));
        end case;
      when 'X' =>
        case old_level is
          when '0' => return earlier(Delay(tr01), Delay(tr0z));
          when '1' => return earlier(Delay(tr10), Delay(tr1z));
          when 'Z' => return earlier(Delay(trz1), Delay(trz0));
          when 'X' => return later(Delay(tr01), Delay(tr10));
        end case;
    end case;
  end;

  procedure report_glitch (
    name : string; data : VitalGlitchDataType; value : std_ulogic; due : time; level : severity_level
  ) is
  begin
    assert false
      report "VitalGlitch: GLITCH Detected on port " & name & "; Preempted Future Value := " &
        std_ulogic'image(data.SchedValue) & " @ " & image(data.GlitchTime) & "; Newly Scheduled Value := " &
        std_ulogic'image(value) & " @ " & image(due) & ";"
      severity level;
  end;

  -- Without a path, a value is due at time'high or, past the start, at a time that has wrapped around.
  impure function comes (due : time) return boolean is
  begin
    return due >= now and due /= time'high;
  end;

  -- An inertial assignment. A value that never comes still displaces another that is pending.
  procedure assign (signal output : out std_logic; data : VitalGlitchDataType; value : std_ulogic; due : time) is
  begin
    if comes(due) then
      output <= value after due - now;
    elsif value = data.SchedValue and data.SchedTime > now and comes(data.SchedTime) then
      output <= value after data.SchedTime - now;
    else
      output <= output'driving_value;
    end if;
  end;

  -- Schedules a value. GlitchTime is when the output next changes, and SchedTime when it settles.
  procedure drive (
    signal output : out std_logic;
    data : inout VitalGlitchDataType;
    name : string;
    value : std_ulogic;
    delay : time;
    mode : VitalGlitchKindType;
    x_on, msg_on : boolean;
    level : severity_level;
    preemption, reject_fast_path : boolean
  ) is
    constant pending : boolean := data.SchedTime > now;
    variable due : time;
    variable glitch, overtakes : boolean := false;
  begin
    if reject_fast_path and pending and value = data.SchedValue then
      return;
    end if;
    data.LastValue := value;
    if delay < 0 ns then
      assert value = data.SchedValue report "VitalPathDelay: negative delay on " & name severity warning;
      return;
    elsif delay /= time'high or now = 0 ns then
      due := now + delay;
    else
      due := time'low + (now - 1 fs);
    end if;
    if mode >= VitalInertial then
      null;
    elsif not pending then
      data.GlitchTime := due;
    elsif due <= data.GlitchTime and due <= data.SchedTime then
      overtakes := preemption and value /= data.SchedValue;
      glitch := overtakes;
      data.GlitchTime := due;
    elsif value = data.SchedValue and (data.GlitchTime <= now or data.GlitchTime = data.SchedTime) then
      due := earlier(due, data.SchedTime);
    else
      glitch := data.GlitchTime > now;
    end if;

    if glitch and msg_on then
      report_glitch(name, data, value, due, level);
    end if;
    if mode = VitalTransport then
      if comes(due) then
        output <= transport value after delay;
      end if;
    elsif not (glitch and x_on) then
      assign(output, data, value, due);
    else
      if mode = OnDetect then
        output <= 'X';
      else
        assign(output, data, 'X', data.GlitchTime);
      end if;
      if overtakes then
        due := data.SchedTime;
      end if;
      if comes(due) then
        output <= transport value after due - now;
      end if;
    end if;
    if overtakes then
      data.SchedValue := 'X';
    else
      data.SchedValue := value;
      data.SchedTime := due;
    end if;
  end;

  procedure VitalPathDelay (
    signal OutSignal : out std_logic;
    variable GlitchData : inout VitalGlitchDataType;
    constant OutSignalName : in string;
    constant OutTemp : in std_logic;
    constant Paths : in VitalPathArrayType;
    constant DefaultDelay : in VitalDelayType := VitalZeroDelay;
    constant Mode : in VitalGlitchKindType := OnEvent;
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant NegPreemptOn : in boolean := false;
    constant IgnoreDefaultDelay : in boolean := false
  ) is
    variable age, delay : time := time'high;
  begin
    if GlitchData.SchedTime <= now and GlitchData.SchedValue = OutTemp then
      return;
    end if;
    for i in Paths'range loop
      if Paths(i).PathCondition and Paths(i).InputChangeTime <= age then
        if Paths(i).InputChangeTime < age then
          age := Paths(i).InputChangeTime;
          delay := time'high;
        end if;
        delay := earlier(delay, VitalCalcDelay(OutTemp, GlitchData.LastValue, Paths(i).PathDelay));
      end if;
    end loop;
    if delay /= time'high and age <= delay then
      delay := delay - age;
    elsif delay /= time'high or IgnoreDefaultDelay then
      delay := VitalCalcDelay(OutTemp, GlitchData.LastValue, DefaultDelay);
    end if;
    drive(OutSignal, GlitchData, OutSignalName, OutTemp, delay, Mode, XOn, MsgOn, MsgSeverity, NegPreemptOn, false);
  end;

  procedure VitalPathDelay01 (
    signal OutSignal : out std_logic;
    variable GlitchData : inout VitalGlitchDataType;
    constant OutSignalName : in string;
    constant OutTemp : in std_logic;
    constant Paths : in VitalPathArray01Type;
    constant DefaultDelay : in VitalDelayType01 := VitalZeroDelay01;
    constant Mode : in VitalGlitchKindType := OnEvent;
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant NegPreemptOn : in boolean := false;
    constant IgnoreDefaultDelay : in boolean := false;
    constant RejectFastPath : in boolean := false
  ) is
    variable age, delay : time := time'high;
  begin
    if GlitchData.SchedTime <= now and GlitchData.SchedValue = OutTemp then
      return;
    end if;
    for i in Paths'range loop
      if Paths(i).PathCondition and Paths(i).InputChangeTime <= age then
        if Paths(i).InputChangeTime < age then
          age := Paths(i).InputChangeTime;
          delay := time'high;
        end if;
        delay := earlier(delay, VitalCalcDelay(OutTemp, GlitchData.LastValue, Paths(i).PathDelay));
      end if;
    end loop;
    if delay /= time'high and age <= delay then
      delay := delay - age;
    elsif delay /= time'high or IgnoreDefaultDelay then
      delay := VitalCalcDelay(OutTemp, GlitchData.LastValue, DefaultDelay);
    end if;
    drive(OutSignal, GlitchData, OutSignalName, OutTemp, delay, Mode, XOn, MsgOn, MsgSeverity, NegPreemptOn,
      RejectFastPath);
  end;

  procedure VitalPathDelay01Z (
    signal OutSignal : out std_logic;
    variable GlitchData : inout VitalGlitchDataType;
    constant OutSignalName : in string;
    constant OutTemp : in std_logic;
    constant Paths : in VitalPathArray01ZType;
    constant DefaultDelay : in VitalDelayType01Z := VitalZeroDelay01Z;
    constant Mode : in VitalGlitchKindType := OnEvent;
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant OutputMap : in VitalOutputMapType := VitalDefaultOutputMap;
    constant NegPreemptOn : in boolean := false;
    constant IgnoreDefaultDelay : in boolean := false;
    constant RejectFastPath : in boolean := false
  ) is
    variable age, delay : time := time'high;
  begin
    if GlitchData.SchedTime <= now and GlitchData.SchedValue = OutTemp then
      return;
    end if;
    for i in Paths'range loop
      if Paths(i).PathCondition and Paths(i).InputChangeTime <= age then
        if Paths(i).InputChangeTime < age then
          age := Paths(i).InputChangeTime;
          delay := time'high;
        end if;
        delay := earlier(delay, VitalCalcDelay(OutTemp, GlitchData.LastValue, Paths(i).PathDelay));
      end if;
    end loop;
    if delay /= time'high and age <= delay then
      delay := delay - age;
    elsif delay /= time'high or IgnoreDefaultDelay then
      delay := VitalCalcDelay(OutTemp, GlitchData.LastValue, DefaultDelay);
    end if;
    drive(OutSignal, GlitchData, OutSignalName, OutTemp, delay, Mode, XOn, MsgOn, MsgSeverity, NegPreemptOn,
      RejectFastPath);
  end;

  procedure VitalWireDelay (
    signal OutSig : out std_ulogic; signal InSig : in std_ulogic; constant twire : in VitalDelayType
  ) is
  begin
    OutSig <= transport InSig after twire;
  end;

  procedure VitalWireDelay (
    signal OutSig : out std_ulogic; signal InSig : in std_ulogic; constant twire : in VitalDelayType01
  ) is
  begin
    OutSig <= transport InSig after VitalCalcDelay(InSig, InSig'last_value, twire);
  end;

  procedure VitalWireDelay (
    signal OutSig : out std_ulogic; signal InSig : in std_ulogic; constant twire : in VitalDelayType01Z
  ) is
  begin
    OutSig <= transport InSig after VitalCalcDelay(InSig, InSig'last_value, twire);
  end;

  procedure VitalSignalDelay (signal OutSig : out std_ulogic; signal InSig : in std_ulogic; constant dly : in time) is
  begin
    OutSig <= transport InSig after dly;
  end;

  -- Notes the times of the two signals, and which checks they arm.
  procedure track (
    data : inout VitalTimingDataType;
    test, ref : std_ulogic;
    edge : VitalEdgeSymbolType;
    setup_on_test, setup_on_ref, hold_on_ref, hold_on_test : boolean;
    ref_edge, test_event : out boolean
  ) is
  begin
    if not data.NotFirstFlag then
      data.TestLast := to_x01(test);
      data.RefLast := to_x01(ref);
      data.NotFirstFlag := true;
    end if;
    ref_edge := false;
    test_event := false;
    if matches(edge, data.RefLast, to_x01(ref)) then
      ref_edge := true;
      data.RefTime := now;
      data.SetupEn := data.SetupEn and setup_on_ref;
      data.HoldEn := hold_on_ref;
    end if;
    data.RefLast := to_x01(ref);
    if data.TestLast /= to_x01z(test) then
      test_event := true;
      data.TestLast := to_x01z(test);
      data.TestTime := now;
      data.SetupEn := setup_on_test;
      data.HoldEn := data.HoldEn and hold_on_test;
    end if;
  end;

  procedure VitalSetupHoldCheck (
    variable Violation : out X01;
    variable TimingData : inout VitalTimingDataType;
    signal TestSignal : in std_ulogic;
    constant TestSignalName : in string := "";
    constant TestDelay : in time := 0 ns;
    signal RefSignal : in std_ulogic;
    constant RefSignalName : in string := "";
    constant RefDelay : in time := 0 ns;
    constant SetupHigh : in time := 0 ns;
    constant SetupLow : in time := 0 ns;
    constant HoldHigh : in time := 0 ns;
    constant HoldLow : in time := 0 ns;
    constant CheckEnabled : in boolean := true;
    constant RefTransition : in VitalEdgeSymbolType;
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant EnableSetupOnTest : in boolean := true;
    constant EnableSetupOnRef : in boolean := true;
    constant EnableHoldOnRef : in boolean := true;
    constant EnableHoldOnTest : in boolean := true
  ) is
    variable ref_edge, test_event : boolean;
    variable found : finding;
  begin
    Violation := '0';
    track(TimingData, TestSignal, RefSignal, RefTransition, EnableSetupOnTest, EnableSetupOnRef, EnableHoldOnRef,
      EnableHoldOnTest, ref_edge, test_event);
    if not (CheckEnabled and (ref_edge or test_event)) then
      return;
    end if;
    observe(ref_edge, test_event, TestSignal, TimingData.RefTime, TimingData.TestTime, SetupHigh, SetupLow, HoldHigh,
      HoldLow, TimingData.SetupEn, TimingData.HoldEn, found);
    if found.kind /= no_check then
      if MsgOn then
        announce(found, HeaderMsg, TestSignalName, RefSignalName, TestDelay, RefDelay, MsgSeverity);
      end if;
      if XOn then
        Violation := 'X';
      end if;
    end if;
  end;

  procedure VitalSetupHoldCheck (
    variable Violation : out X01;
    variable TimingData : inout VitalTimingDataType;
    signal TestSignal : in std_logic_vector;
    constant TestSignalName : in string := "";
    constant TestDelay : in time := 0 ns;
    signal RefSignal : in std_ulogic;
    constant RefSignalName : in string := "";
    constant RefDelay : in time := 0 ns;
    constant SetupHigh : in time := 0 ns;
    constant SetupLow : in time := 0 ns;
    constant HoldHigh : in time := 0 ns;
    constant HoldLow : in time := 0 ns;
    constant CheckEnabled : in boolean := true;
    constant RefTransition : in VitalEdgeSymbolType;
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant EnableSetupOnTest : in boolean := true;
    constant EnableSetupOnRef : in boolean := true;
    constant EnableHoldOnRef : in boolean := true;
    constant EnableHoldOnTest : in boolean := true
  ) is
    constant levels : std_logic_vector(TestSignal'range) := to_x01z(TestSignal);
    constant ref_last : X01 := TimingData.RefLast;
    variable together : boolean := true;
    variable hold_armed : boolean := false;
    variable found : finding;
  begin
    Violation := '0';
    TimingData.RefLast := to_x01(RefSignal);
    if not TimingData.NotFirstFlag then
      TimingData.TestLastA := new std_logic_vector(levels'range);
      TimingData.TestLastA.all := to_x01(levels);
      TimingData.TestTimeA := new VitalTimeArrayT'(levels'range => 0 ns);
      TimingData.SetupEnA := new VitalBoolArrayT(levels'range);
    end if;
    if TimingData.TestLastA.all /= levels then
      for i in levels'range loop
        if TimingData.TestLastA(i) /= levels(i) then
          TimingData.TestTimeA(i) := now;
          TimingData.SetupEnA(i) := EnableSetupOnTest;
        end if;
      end loop;
      TimingData.TestLastA.all := levels;
    end if;
    if not (TimingData.NotFirstFlag and CheckEnabled and matches(RefTransition, ref_last, TimingData.RefLast)) then
      TimingData.NotFirstFlag := true;
      return;
    end if;
    for i in levels'range loop
      together := together and TimingData.TestTimeA(i) = TimingData.TestTimeA(levels'left);
    end loop;
    -- As in the standard's package, the hold time of a vector is not checked.
    for i in levels'range loop
      observe(true, false, levels(i), now, TimingData.TestTimeA(i), SetupHigh, SetupLow, HoldHigh, HoldLow,
        TimingData.SetupEnA(i), hold_armed, found);
      next when found.kind = no_check;
      if XOn then
        Violation := 'X';
      end if;
      if MsgOn and together and i = levels'left then
        announce(found, HeaderMsg, TestSignalName & "(...)", RefSignalName, TestDelay, RefDelay, MsgSeverity);
      elsif MsgOn and not together then
        announce(found, HeaderMsg, TestSignalName & "(" & integer'image(i) & ")", RefSignalName, TestDelay, RefDelay,
          MsgSeverity);
      end if;
    end loop;
  end;

  function only_if (condition : boolean; limit : time) return time is
  begin
    if condition then
      return limit;
    end if;
    return 0 ns;
  end;

  procedure VitalRecoveryRemovalCheck (
    variable Violation : out X01;
    variable TimingData : inout VitalTimingDataType;
    signal TestSignal : in std_ulogic;
    constant TestSignalName : in string := "";
    constant TestDelay : in time := 0 ns;
    signal RefSignal : in std_ulogic;
    constant RefSignalName : in string := "";
    constant RefDelay : in time := 0 ns;
    constant Recovery : in time := 0 ns;
    constant Removal : in time := 0 ns;
    constant ActiveLow : in boolean := true;
    constant CheckEnabled : in boolean := true;
    constant RefTransition : in VitalEdgeSymbolType;
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant EnableRecOnTest : in boolean := true;
    constant EnableRecOnRef : in boolean := true;
    constant EnableRemOnRef : in boolean := true;
    constant EnableRemOnTest : in boolean := true
  ) is
    variable ref_edge, test_event : boolean;
    variable found : finding;
  begin
    Violation := '0';
    track(TimingData, TestSignal, RefSignal, RefTransition, EnableRecOnTest, EnableRecOnRef, EnableRemOnRef,
      EnableRemOnTest, ref_edge, test_event);
    if not (CheckEnabled and (ref_edge or test_event)) then
      return;
    end if;
    observe(ref_edge, test_event, TestSignal, TimingData.RefTime, TimingData.TestTime, only_if(ActiveLow, Recovery),
      only_if(not ActiveLow, Recovery), only_if(not ActiveLow, Removal), only_if(ActiveLow, Removal),
      TimingData.SetupEn, TimingData.HoldEn, found);
    if found.kind /= no_check then
      if found.kind = setup_check then
        found.kind := recovery_check;
      else
        found.kind := removal_check;
      end if;
      if MsgOn then
        announce(found, HeaderMsg, TestSignalName, RefSignalName, TestDelay, RefDelay, MsgSeverity);
      end if;
      if XOn then
        Violation := 'X';
      end if;
    end if;
  end;

  procedure VitalPeriodPulseCheck (
    variable Violation : out X01;
    variable PeriodData : inout VitalPeriodDataType;
    signal TestSignal : in std_ulogic;
    constant TestSignalName : in string := "";
    constant TestDelay : in time := 0 ns;
    constant Period : in time := 0 ns;
    constant PulseWidthHigh : in time := 0 ns;
    constant PulseWidthLow : in time := 0 ns;
    constant CheckEnabled : in boolean := true;
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning
  ) is
    variable pulse, cycle : finding;
  begin
    Violation := '0';
    observe_pulse(PeriodData, TestSignal, Period, PulseWidthHigh, PulseWidthLow, pulse, cycle);
    if not CheckEnabled then
      return;
    end if;
    if pulse.kind /= no_check then
      if MsgOn then
        announce(pulse, HeaderMsg, TestSignalName, "", TestDelay, 0 ns, MsgSeverity);
      end if;
      if XOn then
        Violation := 'X';
      end if;
    end if;
    if cycle.kind /= no_check then
      if MsgOn then
        announce(cycle, HeaderMsg, TestSignalName, "", TestDelay, 0 ns, MsgSeverity);
      end if;
      if XOn then
        Violation := 'X';
      end if;
    end if;
  end;

  -- How long each edge may be waited for.
  type skew_limits is array (VitalSkewExpectedType range s1r to s2f) of time;
  type edge_table is array (VitalSkewExpectedType range s1r to s2f) of VitalSkewExpectedType;

  function edge_of (old_value, value : std_ulogic; rise, fall : VitalSkewExpectedType) return VitalSkewExpectedType is
  begin
    if matches('R', to_x01(old_value), to_x01(value)) then
      return rise;
    elsif matches('F', to_x01(old_value), to_x01(value)) then
      return fall;
    end if;
    return none;
  end;

  constant same_edge_of_other : edge_table := (s2r, s2f, s1r, s1f);
  constant opposite_edge_of_other : edge_table := (s2f, s2r, s1f, s1r);

  -- An edge starts a timer on `trigger`, which its partner on the other signal has to stop. Times are compared as they
  -- were at the model's ports, so the delays can make a partner late already, or show that it came too early.
  procedure check_skew (
    violation : out X01;
    data : inout VitalSkewDataType;
    signal first, second : in std_ulogic;
    signal trigger : inout std_ulogic;
    partner : edge_table;
    limits : skew_limits;
    first_delay, second_delay : time;
    enabled, x_on, msg_on : boolean;
    level : severity_level;
    header, first_name, second_name : string
  ) is
    constant in_phase : boolean := partner = same_edge_of_other;
    constant aligned : boolean := (first = second) = in_phase;
    constant expected : VitalSkewExpectedType := data.ExpectedType;
    constant delays : skew_limits := (first_delay, first_delay, second_delay, second_delay);
    variable edge, awaited : VitalSkewExpectedType := none;
    variable missed : boolean := false;

    -- How long an edge may take from now. Without a limit that is for ever.
    impure function timeout (one : VitalSkewExpectedType) return time is
    begin
      if limits(one) = time'high then
        return time'high;
      end if;
      return limits(one) + delays(one) - delays(partner(one));
    end;

    procedure complain (at, limit : time) is
    begin
      assert not msg_on
        report header & " SKEW VIOLATION ON " & second_name & " WITH RESPECT TO " & first_name & ";" & lf & " At : " &
          image(at) & "; Skew Limit : " & image(limit)
        severity level;
      missed := true;
    end;

    procedure miss (one : VitalSkewExpectedType; too_late : boolean) is
    begin
      if too_late and not missed then
        complain(now - delays(partner(one)) + limits(one), limits(one));
      end if;
    end;

    -- Of one signal alone. The times are those of the last two events of the other.
    procedure take_edge (one : VitalSkewExpectedType; last, last_but_one : time) is
    begin
      if aligned then
        miss(one, timeout(one) < last_but_one - now and (in_phase or last + delays(one) /= 0 ns));
      elsif timeout(one) > 0 ns then
        awaited := one;
      elsif in_phase and one = s1r then
        complain(now - second_delay + limits(one), limits(s2r));
      else
        miss(one, true);
      end if;
    end;

    -- With an event of both signals, only the edge of the first counts.
    procedure take_both (own, other : VitalSkewExpectedType) is
      constant mirror : VitalSkewExpectedType := same_edge_of_other(other);
      constant backward : VitalSkewExpectedType := opposite_edge_of_other(same_edge_of_other(own));
    begin
      if aligned then
        miss(other, timeout(other) <= 0 ns);
        miss(own, timeout(own) <= 0 ns);
        return;
      end if;
      miss(backward, first_delay >= second_delay and limits(backward) < second_delay);
      miss(other, first_delay <= second_delay and limits(other) < first_delay);
      if missed then
        null;
      elsif first_delay > second_delay or (first_delay = second_delay and limits(mirror) < limits(other)) then
        awaited := mirror;
      else
        awaited := other;
      end if;
    end;
  begin
    violation := '0';
    if not enabled then
      return;
    end if;
    if second'event then
      data.Signal2Old2 := data.Signal2Old1;
      data.Signal2Old1 := now;
      edge := edge_of(second'last_value, second, s2r, s2f);
    end if;
    if first'event then
      data.Signal1Old2 := data.Signal1Old1;
      data.Signal1Old1 := now;
      edge := edge_of(first'last_value, first, s1r, s1f);
    end if;
    if edge = none then
      null;
    elsif not first'event then
      take_edge(partner(edge), data.Signal1Old1, data.Signal1Old2);
    elsif not second'event then
      take_edge(partner(edge), data.Signal2Old1, data.Signal2Old2);
    else
      take_both(edge, partner(edge));
    end if;

    if trigger'event and expected /= none then
      if not missed then
        complain(now - delays(expected), limits(expected));
      end if;
      data.ExpectedType := none;
    end if;
    if awaited /= none then
      data.ExpectedType := awaited;
      if timeout(awaited) <= 0 ns then
        trigger <= trigger;
      elsif timeout(awaited) /= time'high then
        trigger <= not trigger after timeout(awaited);
      end if;
    elsif (first'event or second'event) and expected /= none and first /= 'X' and second /= 'X' then
      trigger <= trigger;
      if not in_phase then
        data.ExpectedType := none;
      end if;
    end if;
    if missed and in_phase then
      data.ExpectedType := none;
    end if;
    if missed and x_on then
      violation := 'X';
    end if;
  end;

  procedure VitalInPhaseSkewCheck (
    variable Violation : out X01;
    variable SkewData : inout VitalSkewDataType;
    signal Signal1 : in std_ulogic;
    constant Signal1Name : in string := "";
    constant Signal1Delay : in time := 0 ns;
    signal Signal2 : in std_ulogic;
    constant Signal2Name : in string := "";
    constant Signal2Delay : in time := 0 ns;
    constant SkewS1S2RiseRise : in time := time'high;
    constant SkewS2S1RiseRise : in time := time'high;
    constant SkewS1S2FallFall : in time := time'high;
    constant SkewS2S1FallFall : in time := time'high;
    constant CheckEnabled : in boolean := true;
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant HeaderMsg : in string := "";
    signal Trigger : inout std_ulogic
  ) is
  begin
    check_skew(Violation, SkewData, Signal1, Signal2, Trigger, same_edge_of_other,
      (SkewS2S1RiseRise, SkewS2S1FallFall, SkewS1S2RiseRise, SkewS1S2FallFall), Signal1Delay, Signal2Delay,
      CheckEnabled, XOn, MsgOn, MsgSeverity, HeaderMsg & " IN PHASE", Signal1Name, Signal2Name);
  end;

  procedure VitalOutPhaseSkewCheck (
    variable Violation : out X01;
    variable SkewData : inout VitalSkewDataType;
    signal Signal1 : in std_ulogic;
    constant Signal1Name : in string := "";
    constant Signal1Delay : in time := 0 ns;
    signal Signal2 : in std_ulogic;
    constant Signal2Name : in string := "";
    constant Signal2Delay : in time := 0 ns;
    constant SkewS1S2RiseFall : in time := time'high;
    constant SkewS2S1RiseFall : in time := time'high;
    constant SkewS1S2FallRise : in time := time'high;
    constant SkewS2S1FallRise : in time := time'high;
    constant CheckEnabled : in boolean := true;
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant HeaderMsg : in string := "";
    signal Trigger : inout std_ulogic
  ) is
  begin
    check_skew(Violation, SkewData, Signal1, Signal2, Trigger, opposite_edge_of_other,
      (SkewS2S1FallRise, SkewS2S1RiseFall, SkewS1S2FallRise, SkewS1S2RiseFall), Signal1Delay, Signal2Delay,
      CheckEnabled, XOn, MsgOn, MsgSeverity, HeaderMsg & " OUT OF PHASE", Signal1Name, Signal2Name);
  end;
end package body VITAL_Timing;
