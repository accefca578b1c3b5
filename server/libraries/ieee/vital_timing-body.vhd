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

  -- Schedules a value. GlitchTime is when the output next changes, and SchedTime when it settles.
  procedure drive (
    signal output : out std_logic;
    data : inout VitalGlitchDataType;
    name : string;
    value : std_ulogic;
    path_delay : time;
    mode : VitalGlitchKindType;
    x_on, msg_on : boolean;
    level : severity_level;
    preemption, reject_fast_path : boolean
  ) is
    variable delay : time := path_delay;
    variable glitch, overtakes : boolean := false;
  begin
    if reject_fast_path and value = data.SchedValue and data.SchedTime > now then
      return;
    elsif delay = time'high then
      -- A value that never comes still displaces one that is pending.
      if mode /= VitalTransport and value /= data.SchedValue then
        output <= output'driving_value;
      end if;
      data.SchedValue := value;
      data.SchedTime := now;
      return;
    elsif delay < 0 ns then
      assert value = data.SchedValue report "VitalPathDelay: negative delay on " & name severity warning;
      return;
    elsif mode = VitalTransport then
      output <= transport value after delay;
      data.SchedValue := value;
      data.SchedTime := now + delay;
      return;
    elsif mode = VitalInertial then
      null;
    elsif data.SchedTime <= now then
      if value = data.SchedValue then
        return;
      end if;
      data.GlitchTime := now + delay;
    elsif now + delay <= earlier(data.GlitchTime, data.SchedTime) then
      overtakes := preemption and value /= data.SchedValue;
      glitch := overtakes;
      data.GlitchTime := now + delay;
    elsif value = data.SchedValue and (data.GlitchTime <= now or data.GlitchTime = data.SchedTime) then
      delay := earlier(delay, data.SchedTime - now);
    else
      glitch := data.GlitchTime > now;
    end if;

    assert not (glitch and msg_on)
      report "VitalGlitch: GLITCH Detected on port " & name & "; Preempted Future Value := " &
        std_ulogic'image(data.SchedValue) & " @ " & image(data.GlitchTime) & "; Newly Scheduled Value := " &
        std_ulogic'image(value) & " @ " & image(now + delay) & ";"
      severity level;
    if glitch and x_on then
      if mode = OnDetect then
        output <= 'X';
      else
        output <= 'X' after data.GlitchTime - now;
      end if;
      if overtakes then
        output <= transport value after data.SchedTime - now;
      else
        output <= transport value after delay;
      end if;
    else
      output <= value after delay;
    end if;
    if overtakes then
      data.SchedValue := 'X';
    else
      data.SchedValue := value;
      data.SchedTime := now + delay;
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
    elsif delay /= time'high or not IgnoreDefaultDelay then
      delay := VitalCalcDelay(OutTemp, GlitchData.LastValue, DefaultDelay);
    end if;
    GlitchData.LastValue := OutTemp;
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
    elsif delay /= time'high or not IgnoreDefaultDelay then
      delay := VitalCalcDelay(OutTemp, GlitchData.LastValue, DefaultDelay);
    end if;
    GlitchData.LastValue := OutTemp;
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
    if GlitchData.SchedTime <= now and GlitchData.SchedValue = OutputMap(OutTemp) then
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
    elsif delay /= time'high or not IgnoreDefaultDelay then
      delay := VitalCalcDelay(OutTemp, GlitchData.LastValue, DefaultDelay);
    end if;
    GlitchData.LastValue := OutTemp;
    drive(OutSignal, GlitchData, OutSignalName, OutputMap(OutTemp), delay, Mode, XOn, MsgOn, MsgSeverity, NegPreemptOn,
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
    variable ref_edge, test_event : boolean;
    variable found : finding;
  begin
    Violation := '0';
    if not TimingData.NotFirstFlag then
      TimingData.TestLastA := new std_logic_vector(TestSignal'range);
      TimingData.TestLastA.all := to_x01(TestSignal);
      TimingData.TestTimeA := new VitalTimeArrayT'(TestSignal'range => 0 ns);
      TimingData.HoldEnA := new VitalBoolArrayT(TestSignal'range);
      TimingData.SetupEnA := new VitalBoolArrayT(TestSignal'range);
      TimingData.RefLast := to_x01(RefSignal);
      TimingData.NotFirstFlag := true;
    end if;
    ref_edge := matches(RefTransition, TimingData.RefLast, to_x01(RefSignal));
    TimingData.RefLast := to_x01(RefSignal);
    if ref_edge then
      TimingData.RefTime := now;
    elsif TimingData.TestLastA.all = to_x01z(TestSignal) then
      return;
    end if;
    for i in TestSignal'range loop
      if ref_edge then
        TimingData.SetupEnA(i) := TimingData.SetupEnA(i) and EnableSetupOnRef;
        TimingData.HoldEnA(i) := EnableHoldOnRef;
      end if;
      test_event := TimingData.TestLastA(i) /= to_x01z(TestSignal(i));
      if test_event then
        TimingData.TestLastA(i) := to_x01z(TestSignal(i));
        TimingData.TestTimeA(i) := now;
        TimingData.SetupEnA(i) := EnableSetupOnTest;
        TimingData.HoldEnA(i) := TimingData.HoldEnA(i) and EnableHoldOnTest;
      end if;
      if CheckEnabled then
        observe(ref_edge, test_event, TestSignal(i), TimingData.RefTime, TimingData.TestTimeA(i), SetupHigh, SetupLow,
          HoldHigh, HoldLow, TimingData.SetupEnA(i), TimingData.HoldEnA(i), found);
        if found.kind /= no_check then
          if MsgOn then
            announce(found, HeaderMsg, TestSignalName & "(" & integer'image(i) & ")", RefSignalName, TestDelay,
              RefDelay, MsgSeverity);
          end if;
          if XOn then
            Violation := 'X';
          end if;
        end if;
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

  -- An edge starts a timer on `trigger`, which its partner on the other signal has to stop.
  procedure check_skew (
    violation : out X01;
    data : inout VitalSkewDataType;
    signal first, second : in std_ulogic;
    signal trigger : inout std_ulogic;
    partner : edge_table;
    limits : skew_limits;
    lag : time;
    enabled, x_on, msg_on : boolean;
    level : severity_level;
    header, first_name, second_name : string
  ) is
    variable edge : VitalSkewExpectedType := none;
    variable timeout : time := -lag;
  begin
    violation := '0';
    if not enabled then
      return;
    elsif trigger'event and data.ExpectedType /= none then
      assert not msg_on
        report header & " SKEW VIOLATION ON " & second_name & " WITH RESPECT TO " & first_name & ";" & lf & " At : " &
          image(now) & "; Skew Limit : " & image(limits(data.ExpectedType))
        severity level;
      if x_on then
        violation := 'X';
      end if;
      data.ExpectedType := none;
    elsif first'event then
      edge := edge_of(first'last_value, first, s1r, s1f);
      timeout := lag;
    elsif second'event then
      edge := edge_of(second'last_value, second, s2r, s2f);
    end if;
    if edge = none then
      return;
    elsif (first = second) = (partner(s1r) = s2r) then
      data.ExpectedType := none;
      trigger <= trigger;
    elsif limits(partner(edge)) /= time'high then
      data.ExpectedType := partner(edge);
      timeout := later(limits(partner(edge)) + timeout, 0 ns);
      if trigger = '1' then
        trigger <= '0' after timeout;
      else
        trigger <= '1' after timeout;
      end if;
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
    check_skew(Violation, SkewData, Signal1, Signal2, Trigger, (s2r, s2f, s1r, s1f),
      (SkewS2S1RiseRise, SkewS2S1FallFall, SkewS1S2RiseRise, SkewS1S2FallFall), Signal2Delay - Signal1Delay,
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
    check_skew(Violation, SkewData, Signal1, Signal2, Trigger, (s2f, s2r, s1f, s1r),
      (SkewS2S1FallRise, SkewS2S1RiseFall, SkewS1S2FallRise, SkewS1S2RiseFall), Signal2Delay - Signal1Delay,
      CheckEnabled, XOn, MsgOn, MsgSeverity, HeaderMsg & " OUT OF PHASE", Signal1Name, Signal2Name);
  end;
end package body VITAL_Timing;
