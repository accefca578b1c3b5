use std.textio.all;
library ieee;
use ieee.vital_support.all;

package body VITAL_Memory is
  procedure VitalMemoryInitPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType; variable OutputData : in std_ulogic
  ) is
  begin
    if ScheduleData.ScheduleValue /= OutputData and ScheduleData.ScheduleTime <= now then
      ScheduleData.LastOutputValue := ScheduleData.ScheduleValue;
    end if;
    ScheduleData.OutputData := OutputData;
    ScheduleData.NumBitsPerSubWord := DefaultNumBitsPerSubword;
    ScheduleData.PropDelay := time'high;
    ScheduleData.OutputRetainDelay := time'high;
    ScheduleData.InputAge := time'high;
  end;

  procedure VitalMemoryInitPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    variable OutputDataArray : in std_logic_vector;
    constant NumBitsPerSubWord : in integer := DefaultNumBitsPerSubword
  ) is
    alias bits : VitalMemoryScheduleDataVectorType(ScheduleDataArray'length - 1 downto 0) is ScheduleDataArray;
    alias values : std_logic_vector(bits'range) is OutputDataArray;
  begin
    for i in bits'range loop
      VitalMemoryInitPathDelay(bits(i), values(i));
      bits(i).NumBitsPerSubWord := NumBitsPerSubWord;
    end loop;
  end;

  -- Every form of delay is brought to twelve values.
  function widened (delay : VitalDelayType) return VitalDelayType01ZX is
  begin
    return (others => delay);
  end;

  -- With output retention, the delays to 'Z' are the times for which a '0' and a '1' are kept.
  function widened (delay : VitalDelayType01Z) return VitalDelayType01ZX is
    variable result : VitalDelayType01ZX := (tr0x => delay(tr0z), tr1x => delay(tr1z), others => 0 ns);
  begin
    for transition in delay'range loop
      result(transition) := delay(transition);
    end loop;
    return result;
  end;

  function widened (delay : VitalDelayType01) return VitalDelayType01ZX is
  begin
    return widened(VitalExtendToFillDelay(delay));
  end;

  function widened (delays : VitalDelayArrayType) return VitalDelayArrayType01ZX is
    variable result : VitalDelayArrayType01ZX(delays'range);
  begin
    for i in delays'range loop
      result(i) := widened(delays(i));
    end loop;
    return result;
  end;

  function widened (delays : VitalDelayArrayType01) return VitalDelayArrayType01ZX is
    variable result : VitalDelayArrayType01ZX(delays'range);
  begin
    for i in delays'range loop
      result(i) := widened(delays(i));
    end loop;
    return result;
  end;

  function widened (delays : VitalDelayArrayType01Z) return VitalDelayArrayType01ZX is
    variable result : VitalDelayArrayType01ZX(delays'range);
  begin
    for i in delays'range loop
      result(i) := widened(delays(i));
    end loop;
    return result;
  end;

  function transition_delay (old_value, new_value : std_ulogic; delay : VitalDelayType01ZX) return time is
  begin
    return VitalCalcDelay(new_value, old_value,
      VitalDelayType01Z'(delay(tr01), delay(tr10), delay(tr0z), delay(trz1), delay(tr1z), delay(trz0)));
  end;

  function retention (old_value : std_ulogic; delay : VitalDelayType01ZX) return time is
  begin
    case to_x01(old_value) is
      when '0' => return delay(tr0x);
      when '1' => return delay(tr1x);
      when 'X' => return earlier(delay(tr0x), delay(tr1x));
    end case;
  end;

  impure function settled (data : VitalMemoryScheduleDataType) return boolean is
  begin
    return data.ScheduleValue = data.OutputData and data.ScheduleTime <= now;
  end;

  -- Keeps the path whose input changed last, or the fastest of those.
  procedure consider (
    data : inout VitalMemoryScheduleDataType; changed : time; delay : VitalDelayType01ZX; retain : boolean
  ) is
    variable age : time;
  begin
    if changed < 0 ns or now - changed > data.InputAge then
      return;
    end if;
    age := now - changed;
    if age < data.InputAge then
      data.InputAge := age;
      data.PropDelay := time'high;
      data.OutputRetainDelay := time'high;
    end if;
    data.PropDelay := earlier(data.PropDelay, transition_delay(data.LastOutputValue, data.OutputData, delay));
    if retain then
      data.OutputRetainDelay := earlier(data.OutputRetainDelay, retention(data.LastOutputValue, delay));
    end if;
  end;

  -- Where the figures for a pair of bits are, counting from the right, or -1 if no arc joins them.
  function arc_index (arc : VitalMemoryArcType; one, many, many_count : natural; subword : integer) return integer is
  begin
    if arc = CrossArc or (arc = SubwordArc and subword > 0 and many / subword = one) then
      return one * many_count + many;
    elsif arc = ParallelArc and one = many then
      return many;
    end if;
    return -1;
  end;

  -- There is one condition for all, one for each subword, or one for each bit.
  function enabled (conditions : VitalBoolArrayT; index : natural; subword : integer) return boolean is
    alias each : VitalBoolArrayT(conditions'length - 1 downto 0) is conditions;
  begin
    if each'length = 1 then
      return each(0);
    elsif subword > 0 then
      return each(index / subword);
    end if;
    return each(index);
  end;

  procedure add_paths (
    data : inout VitalMemoryScheduleDataVectorType;
    changes : VitalTimeArrayT;
    delays : VitalDelayArrayType01ZX;
    arc : VitalMemoryArcType;
    conditions : VitalBoolArrayT;
    retain : boolean;
    behavior : OutputRetainBehaviorType
  ) is
    alias bits : VitalMemoryScheduleDataVectorType(data'length - 1 downto 0) is data;
    alias changed : VitalTimeArrayT(changes'length - 1 downto 0) is changes;
    alias each_delay : VitalDelayArrayType01ZX(delays'length - 1 downto 0) is delays;
    constant subword : integer := bits(0).NumBitsPerSubWord;
    variable index : integer;
  begin
    for i in bits'range loop
      if enabled(conditions, i, subword) and (not settled(bits(i)) or (retain and behavior = WordCorrupt)) then
        for j in changed'range loop
          index := arc_index(arc, j, i, bits'length, subword);
          if index >= 0 then
            consider(bits(i), changed(j), each_delay(index), retain);
          end if;
        end loop;
      end if;
    end loop;
  end;

  procedure note_changes (signal input : in std_logic_vector; changes : inout VitalTimeArrayT) is
    alias changed : VitalTimeArrayT(input'length - 1 downto 0) is changes;
    constant present : std_logic_vector(changed'range) := input;
    constant previous : std_logic_vector(changed'range) := input'last_value;
  begin
    for i in changed'range loop
      if present(i) /= previous(i) then
        changed(i) := now - input'last_event;
      end if;
    end loop;
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelay : in VitalDelayType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  ) is
    variable data : VitalMemoryScheduleDataVectorType(0 to 0) := (0 => ScheduleData);
  begin
    InputChangeTime := now - InputSignal'last_event;
    add_paths(data, (0 => InputChangeTime), (0 => widened(PathDelay)), ArcType, (0 => PathCondition), false,
      WordCorrupt);
    ScheduleData := data(0);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  ) is
  begin
    InputChangeTime := now - InputSignal'last_event;
    add_paths(ScheduleDataArray, (0 => InputChangeTime), widened(PathDelayArray), ArcType, (0 => PathCondition), false,
      WordCorrupt);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT
  ) is
  begin
    InputChangeTime := now - InputSignal'last_event;
    add_paths(ScheduleDataArray, (0 => InputChangeTime), widened(PathDelayArray), ArcType, PathConditionArray, false,
      WordCorrupt);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  ) is
    variable data : VitalMemoryScheduleDataVectorType(0 to 0) := (0 => ScheduleData);
  begin
    note_changes(InputSignal, InputChangeTimeArray);
    add_paths(data, InputChangeTimeArray, widened(PathDelayArray), ArcType, (0 => PathCondition), false, WordCorrupt);
    ScheduleData := data(0);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  ) is
  begin
    note_changes(InputSignal, InputChangeTimeArray);
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, (0 => PathCondition), false,
      WordCorrupt);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT
  ) is
  begin
    note_changes(InputSignal, InputChangeTimeArray);
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, PathConditionArray, false,
      WordCorrupt);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelay : in VitalDelayType01;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  ) is
    variable data : VitalMemoryScheduleDataVectorType(0 to 0) := (0 => ScheduleData);
  begin
    InputChangeTime := now - InputSignal'last_event;
    add_paths(data, (0 => InputChangeTime), (0 => widened(PathDelay)), ArcType, (0 => PathCondition), false,
      WordCorrupt);
    ScheduleData := data(0);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType01;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  ) is
  begin
    InputChangeTime := now - InputSignal'last_event;
    add_paths(ScheduleDataArray, (0 => InputChangeTime), widened(PathDelayArray), ArcType, (0 => PathCondition), false,
      WordCorrupt);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType01;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT
  ) is
  begin
    InputChangeTime := now - InputSignal'last_event;
    add_paths(ScheduleDataArray, (0 => InputChangeTime), widened(PathDelayArray), ArcType, PathConditionArray, false,
      WordCorrupt);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType01;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  ) is
    variable data : VitalMemoryScheduleDataVectorType(0 to 0) := (0 => ScheduleData);
  begin
    note_changes(InputSignal, InputChangeTimeArray);
    add_paths(data, InputChangeTimeArray, widened(PathDelayArray), ArcType, (0 => PathCondition), false, WordCorrupt);
    ScheduleData := data(0);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType01;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  ) is
  begin
    note_changes(InputSignal, InputChangeTimeArray);
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, (0 => PathCondition), false,
      WordCorrupt);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType01;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT
  ) is
  begin
    note_changes(InputSignal, InputChangeTimeArray);
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, PathConditionArray, false,
      WordCorrupt);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelay : in VitalDelayType01Z;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true;
    constant OutputRetainFlag : in boolean := false
  ) is
    variable data : VitalMemoryScheduleDataVectorType(0 to 0) := (0 => ScheduleData);
  begin
    InputChangeTime := now - InputSignal'last_event;
    add_paths(data, (0 => InputChangeTime), (0 => widened(PathDelay)), ArcType, (0 => PathCondition), OutputRetainFlag,
      WordCorrupt);
    ScheduleData := data(0);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType01Z;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true;
    constant OutputRetainFlag : in boolean := false
  ) is
  begin
    InputChangeTime := now - InputSignal'last_event;
    add_paths(ScheduleDataArray, (0 => InputChangeTime), widened(PathDelayArray), ArcType, (0 => PathCondition),
      OutputRetainFlag, WordCorrupt);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType01Z;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT;
    constant OutputRetainFlag : in boolean := false
  ) is
  begin
    InputChangeTime := now - InputSignal'last_event;
    add_paths(ScheduleDataArray, (0 => InputChangeTime), widened(PathDelayArray), ArcType, PathConditionArray,
      OutputRetainFlag, WordCorrupt);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType01Z;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true;
    constant OutputRetainFlag : in boolean := false;
    constant OutputRetainBehavior : in OutputRetainBehaviorType := BitCorrupt
  ) is
    variable data : VitalMemoryScheduleDataVectorType(0 to 0) := (0 => ScheduleData);
  begin
    note_changes(InputSignal, InputChangeTimeArray);
    add_paths(data, InputChangeTimeArray, widened(PathDelayArray), ArcType, (0 => PathCondition), OutputRetainFlag,
      OutputRetainBehavior);
    ScheduleData := data(0);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType01Z;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true;
    constant OutputRetainFlag : in boolean := false;
    constant OutputRetainBehavior : in OutputRetainBehaviorType := BitCorrupt
  ) is
  begin
    note_changes(InputSignal, InputChangeTimeArray);
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, (0 => PathCondition),
      OutputRetainFlag, OutputRetainBehavior);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType01Z;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT;
    constant OutputRetainFlag : in boolean := false;
    constant OutputRetainBehavior : in OutputRetainBehaviorType := BitCorrupt
  ) is
  begin
    note_changes(InputSignal, InputChangeTimeArray);
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, PathConditionArray,
      OutputRetainFlag, OutputRetainBehavior);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelay : in VitalDelayType01ZX;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true;
    constant OutputRetainFlag : in boolean := false
  ) is
    variable data : VitalMemoryScheduleDataVectorType(0 to 0) := (0 => ScheduleData);
  begin
    InputChangeTime := now - InputSignal'last_event;
    add_paths(data, (0 => InputChangeTime), (0 => PathDelay), ArcType, (0 => PathCondition), OutputRetainFlag,
      WordCorrupt);
    ScheduleData := data(0);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType01ZX;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true;
    constant OutputRetainFlag : in boolean := false
  ) is
  begin
    InputChangeTime := now - InputSignal'last_event;
    add_paths(ScheduleDataArray, (0 => InputChangeTime), PathDelayArray, ArcType, (0 => PathCondition),
      OutputRetainFlag, WordCorrupt);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType01ZX;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT;
    constant OutputRetainFlag : in boolean := false
  ) is
  begin
    InputChangeTime := now - InputSignal'last_event;
    add_paths(ScheduleDataArray, (0 => InputChangeTime), PathDelayArray, ArcType, PathConditionArray, OutputRetainFlag,
      WordCorrupt);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType01ZX;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true;
    constant OutputRetainFlag : in boolean := false;
    constant OutputRetainBehavior : in OutputRetainBehaviorType := BitCorrupt
  ) is
    variable data : VitalMemoryScheduleDataVectorType(0 to 0) := (0 => ScheduleData);
  begin
    note_changes(InputSignal, InputChangeTimeArray);
    add_paths(data, InputChangeTimeArray, PathDelayArray, ArcType, (0 => PathCondition), OutputRetainFlag,
      OutputRetainBehavior);
    ScheduleData := data(0);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType01ZX;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true;
    constant OutputRetainFlag : in boolean := false;
    constant OutputRetainBehavior : in OutputRetainBehaviorType := BitCorrupt
  ) is
  begin
    note_changes(InputSignal, InputChangeTimeArray);
    add_paths(ScheduleDataArray, InputChangeTimeArray, PathDelayArray, ArcType, (0 => PathCondition), OutputRetainFlag,
      OutputRetainBehavior);
  end;

  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType01ZX;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT;
    constant OutputRetainFlag : in boolean := false;
    constant OutputRetainBehavior : in OutputRetainBehaviorType := BitCorrupt
  ) is
  begin
    note_changes(InputSignal, InputChangeTimeArray);
    add_paths(ScheduleDataArray, InputChangeTimeArray, PathDelayArray, ArcType, PathConditionArray, OutputRetainFlag,
      OutputRetainBehavior);
  end;

  -- A negative time stands for nothing to assign.
  procedure plan_output (
    data : inout VitalMemoryScheduleDataType; flag : VitalPortFlagType; corrupt_after, drive_after : out time
  ) is
  begin
    corrupt_after := -1 ns;
    drive_after := -1 ns;
    if flag.OutputDisable or data.PropDelay = time'high then
      return;
    elsif data.InputAge < data.OutputRetainDelay and data.OutputRetainDelay < data.PropDelay then
      corrupt_after := data.OutputRetainDelay - data.InputAge;
    end if;
    if data.InputAge <= data.PropDelay then
      drive_after := data.PropDelay - data.InputAge;
      data.ScheduleValue := data.OutputData;
      data.ScheduleTime := now + data.PropDelay - data.InputAge;
    end if;
  end;

  procedure VitalMemorySchedulePathDelay (
    signal OutSignal : out std_logic_vector;
    constant OutputSignalName : in string := "";
    constant PortFlag : in VitalPortFlagVectorType;
    constant OutputMap : in VitalOutputMapType := VitalDefaultOutputMap;
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType
  ) is
    alias bits : VitalMemoryScheduleDataVectorType(ScheduleDataArray'length - 1 downto 0) is ScheduleDataArray;
    alias flags : VitalPortFlagVectorType(PortFlag'length - 1 downto 0) is PortFlag;
    variable corrupt_after, drive_after : time;
    variable position : natural := bits'length;
    variable subword : natural := 0;
  begin
    for i in OutSignal'range loop
      position := position - 1;
      if flags'length > 1 and bits(position).NumBitsPerSubWord > 0 then
        subword := position / bits(position).NumBitsPerSubWord;
      end if;
      plan_output(bits(position), flags(subword), corrupt_after, drive_after);
      if corrupt_after >= 0 ns then
        OutSignal(i) <= transport 'X' after corrupt_after;
      end if;
      if drive_after >= 0 ns then
        OutSignal(i) <= transport OutputMap(bits(position).OutputData) after drive_after;
      end if;
    end loop;
  end;

  procedure VitalMemorySchedulePathDelay (
    signal OutSignal : out std_logic_vector;
    constant OutputSignalName : in string := "";
    constant PortFlag : in VitalPortFlagType := VitalDefaultPortFlag;
    constant OutputMap : in VitalOutputMapType := VitalDefaultOutputMap;
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType
  ) is
  begin
    VitalMemorySchedulePathDelay(OutSignal, OutputSignalName, VitalPortFlagVectorType'(0 => PortFlag), OutputMap,
      ScheduleDataArray);
  end;

  procedure VitalMemorySchedulePathDelay (
    signal OutSignal : out std_ulogic;
    constant OutputSignalName : in string := "";
    constant PortFlag : in VitalPortFlagType := VitalDefaultPortFlag;
    constant OutputMap : in VitalOutputMapType := VitalDefaultOutputMap;
    variable ScheduleData : inout VitalMemoryScheduleDataType
  ) is
    variable corrupt_after, drive_after : time;
  begin
    plan_output(ScheduleData, PortFlag, corrupt_after, drive_after);
    if corrupt_after >= 0 ns then
      OutSignal <= transport 'X' after corrupt_after;
    end if;
    if drive_after >= 0 ns then
      OutSignal <= transport OutputMap(ScheduleData.OutputData) after drive_after;
    end if;
  end;

  function VitalMemoryTimingDataInit return VitalMemoryTimingDataType is
  begin
    return (false, 'X', 0 ns, false, 'X', 0 ns, false, null, null, null, null, null, null);
  end;

  function bit_name (name : string; index, count : natural; format : VitalMemoryMsgFormatType) return string is
  begin
    if count = 1 then
      return name;
    end if;
    case format is
      when Vector => return name & "(" & integer'image(index) & ")";
      when Scalar => return name & integer'image(index);
      when VectorEnum => return name & "_" & integer'image(index);
    end case;
  end;

  function any_violation (flags : X01ArrayT) return X01 is
  begin
    for i in flags'range loop
      if flags(i) = 'X' then
        return 'X';
      end if;
    end loop;
    return '0';
  end;

  -- Counts from the right.
  function at (times : VitalDelayArrayType; index : natural) return time is
    alias each : VitalDelayArrayType(times'length - 1 downto 0) is times;
  begin
    return each(index);
  end;

  -- Each pair of a tested bit and a reference bit that an arc joins is armed on its own.
  procedure check_buses (
    Violation : out X01ArrayT;
    data : inout VitalMemoryTimingDataType;
    test : std_logic_vector;
    test_name : string;
    test_delay : VitalDelayArrayType;
    ref : std_logic_vector;
    ref_name : string;
    ref_delay : VitalDelayArrayType;
    setup_high, setup_low, hold_high, hold_low : VitalDelayArrayType;
    conditions : VitalBoolArrayT;
    edge : VitalEdgeSymbolType;
    arc : VitalMemoryArcType;
    subword : integer;
    HeaderMsg : string;
    XOn, MsgOn : boolean;
    MsgSeverity : severity_level;
    format : VitalMemoryMsgFormatType;
    setup_on_test, setup_on_ref, hold_on_ref, hold_on_test : boolean
  ) is
    constant tested : std_logic_vector(test'length - 1 downto 0) := to_x01z(test);
    constant refs : std_logic_vector(ref'length - 1 downto 0) := to_x01(ref);
    -- There is one for each tested bit, or else one for each reference bit.
    variable flags : X01ArrayT(Violation'length - 1 downto 0) := (others => '0');
    variable ref_edges : VitalBoolArrayT(refs'range);
    variable test_event : boolean;
    variable k : integer;
    variable found : finding;
  begin
    if not data.NotFirstFlag then
      data.TestLastA := new std_logic_vector(tested'range);
      data.TestLastA.all := to_x01(tested);
      data.TestTimeA := new VitalTimeArrayT'(tested'range => 0 ns);
      data.RefLastA := new X01ArrayT(refs'range);
      data.RefTimeA := new VitalTimeArrayT'(refs'range => 0 ns);
      data.SetupEnA := new VitalBoolArrayT(0 to tested'length * refs'length - 1);
      data.HoldEnA := new VitalBoolArrayT(0 to tested'length * refs'length - 1);
    end if;
    for j in refs'range loop
      ref_edges(j) := data.NotFirstFlag and matches(edge, data.RefLastA(j), refs(j));
      data.RefLastA(j) := refs(j);
      if ref_edges(j) then
        data.RefTimeA(j) := now;
      end if;
    end loop;
    data.NotFirstFlag := true;
    for i in tested'range loop
      test_event := data.TestLastA(i) /= tested(i);
      if test_event then
        data.TestLastA(i) := tested(i);
        data.TestTimeA(i) := now;
      end if;
      for j in refs'range loop
        k := arc_index(arc, j, i, tested'length, subword);
        next when k < 0;
        if ref_edges(j) then
          data.SetupEnA(k) := data.SetupEnA(k) and setup_on_ref;
          data.HoldEnA(k) := hold_on_ref;
        end if;
        if test_event then
          data.SetupEnA(k) := setup_on_test;
          data.HoldEnA(k) := data.HoldEnA(k) and hold_on_test;
        end if;
        if refs'length > 1 then
          next when not enabled(conditions, j, 1);
        else
          next when not enabled(conditions, i, subword);
        end if;
        observe(ref_edges(j), test_event, tested(i), data.RefTimeA(j), data.TestTimeA(i), at(setup_high, k),
          at(setup_low, k), at(hold_high, k), at(hold_low, k), data.SetupEnA(k), data.HoldEnA(k), found);
        if found.kind /= no_check and MsgOn then
          announce(found, HeaderMsg, bit_name(test_name, i, tested'length, format),
            bit_name(ref_name, j, refs'length, format), at(test_delay, i), at(ref_delay, j), MsgSeverity);
        end if;
        if found.kind /= no_check and XOn and flags'length = tested'length then
          flags(i) := 'X';
        elsif found.kind /= no_check and XOn then
          flags(j) := 'X';
        end if;
      end loop;
    end loop;
    Violation := flags;
  end;

  procedure VitalMemorySetupHoldCheck (
    variable Violation : out X01ArrayT;
    variable TimingData : inout VitalMemoryTimingDataType;
    signal TestSignal : in std_ulogic;
    constant TestSignalName : in string := "";
    constant TestDelay : in time := 0 ns;
    signal RefSignal : in std_ulogic;
    constant RefSignalName : in string := "";
    constant RefDelay : in time := 0 ns;
    constant SetupHigh : in VitalDelayType;
    constant SetupLow : in VitalDelayType;
    constant HoldHigh : in VitalDelayType;
    constant HoldLow : in VitalDelayType;
    constant CheckEnabled : in VitalBoolArrayT;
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
    constant any_enabled : boolean := CheckEnabled /= (CheckEnabled'range => false);
    alias conditions : VitalBoolArrayT(CheckEnabled'length - 1 downto 0) is CheckEnabled;
    variable flags : X01ArrayT(0 to 0);
    variable result : X01ArrayT(conditions'range) := (others => '0');
  begin
    check_buses(
      flags, TimingData, (0 => TestSignal), TestSignalName, (0 => TestDelay), (0 => RefSignal), RefSignalName,
      (0 => RefDelay), (0 => SetupHigh), (0 => SetupLow), (0 => HoldHigh), (0 => HoldLow), (0 => any_enabled),
      RefTransition, CrossArc, 1, HeaderMsg, XOn, MsgOn, MsgSeverity, Vector, EnableSetupOnTest, EnableSetupOnRef,
      EnableHoldOnRef, EnableHoldOnTest
    );
    for i in result'range loop
      if conditions(i) then
        result(i) := flags(0);
      end if;
    end loop;
    Violation := result;
  end;

  procedure VitalMemorySetupHoldCheck (
    variable Violation : out X01ArrayT;
    variable TimingData : inout VitalMemoryTimingDataType;
    signal TestSignal : in std_logic_vector;
    constant TestSignalName : in string := "";
    constant TestDelay : in VitalDelayArrayType;
    signal RefSignal : in std_ulogic;
    constant RefSignalName : in string := "";
    constant RefDelay : in time := 0 ns;
    constant SetupHigh : in VitalDelayArrayType;
    constant SetupLow : in VitalDelayArrayType;
    constant HoldHigh : in VitalDelayArrayType;
    constant HoldLow : in VitalDelayArrayType;
    constant CheckEnabled : in boolean := true;
    constant RefTransition : in VitalEdgeSymbolType;
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant MsgFormat : in VitalMemoryMsgFormatType;
    constant EnableSetupOnTest : in boolean := true;
    constant EnableSetupOnRef : in boolean := true;
    constant EnableHoldOnRef : in boolean := true;
    constant EnableHoldOnTest : in boolean := true
  ) is
  begin
    check_buses(
      Violation, TimingData, TestSignal, TestSignalName, TestDelay, (0 => RefSignal), RefSignalName, (0 => RefDelay),
      SetupHigh, SetupLow, HoldHigh, HoldLow, (0 => CheckEnabled), RefTransition, CrossArc, 1, HeaderMsg, XOn, MsgOn,
      MsgSeverity, MsgFormat, EnableSetupOnTest, EnableSetupOnRef, EnableHoldOnRef, EnableHoldOnTest
    );
  end;

  procedure VitalMemorySetupHoldCheck (
    variable Violation : out X01ArrayT;
    variable TimingData : inout VitalMemoryTimingDataType;
    signal TestSignal : in std_logic_vector;
    constant TestSignalName : in string := "";
    constant TestDelay : in VitalDelayArrayType;
    signal RefSignal : in std_ulogic;
    constant RefSignalName : in string := "";
    constant RefDelay : in time := 0 ns;
    constant SetupHigh : in VitalDelayArrayType;
    constant SetupLow : in VitalDelayArrayType;
    constant HoldHigh : in VitalDelayArrayType;
    constant HoldLow : in VitalDelayArrayType;
    constant CheckEnabled : in VitalBoolArrayT;
    constant RefTransition : in VitalEdgeSymbolType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant NumBitsPerSubWord : in integer := 1;
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant MsgFormat : in VitalMemoryMsgFormatType;
    constant EnableSetupOnTest : in boolean := true;
    constant EnableSetupOnRef : in boolean := true;
    constant EnableHoldOnRef : in boolean := true;
    constant EnableHoldOnTest : in boolean := true
  ) is
  begin
    check_buses(
      Violation, TimingData, TestSignal, TestSignalName, TestDelay, (0 => RefSignal), RefSignalName, (0 => RefDelay),
      SetupHigh, SetupLow, HoldHigh, HoldLow, CheckEnabled, RefTransition, ArcType, NumBitsPerSubWord, HeaderMsg, XOn,
      MsgOn, MsgSeverity, MsgFormat, EnableSetupOnTest, EnableSetupOnRef, EnableHoldOnRef, EnableHoldOnTest
    );
  end;

  procedure VitalMemorySetupHoldCheck (
    variable Violation : out X01ArrayT;
    variable TimingData : inout VitalMemoryTimingDataType;
    signal TestSignal : in std_logic_vector;
    constant TestSignalName : in string := "";
    constant TestDelay : in VitalDelayArrayType;
    signal RefSignal : in std_logic_vector;
    constant RefSignalName : in string := "";
    constant RefDelay : in VitalDelayArrayType;
    constant SetupHigh : in VitalDelayArrayType;
    constant SetupLow : in VitalDelayArrayType;
    constant HoldHigh : in VitalDelayArrayType;
    constant HoldLow : in VitalDelayArrayType;
    constant CheckEnabled : in boolean := true;
    constant RefTransition : in VitalEdgeSymbolType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant NumBitsPerSubWord : in integer := 1;
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant MsgFormat : in VitalMemoryMsgFormatType;
    constant EnableSetupOnTest : in boolean := true;
    constant EnableSetupOnRef : in boolean := true;
    constant EnableHoldOnRef : in boolean := true;
    constant EnableHoldOnTest : in boolean := true
  ) is
  begin
    check_buses(
      Violation, TimingData, TestSignal, TestSignalName, TestDelay, RefSignal, RefSignalName, RefDelay, SetupHigh,
      SetupLow, HoldHigh, HoldLow, (0 => CheckEnabled), RefTransition, ArcType, NumBitsPerSubWord, HeaderMsg, XOn,
      MsgOn, MsgSeverity, MsgFormat, EnableSetupOnTest, EnableSetupOnRef, EnableHoldOnRef, EnableHoldOnTest
    );
  end;

  procedure VitalMemorySetupHoldCheck (
    variable Violation : out X01ArrayT;
    variable TimingData : inout VitalMemoryTimingDataType;
    signal TestSignal : in std_logic_vector;
    constant TestSignalName : in string := "";
    constant TestDelay : in VitalDelayArrayType;
    signal RefSignal : in std_logic_vector;
    constant RefSignalName : in string := "";
    constant RefDelay : in VitalDelayArrayType;
    constant SetupHigh : in VitalDelayArrayType;
    constant SetupLow : in VitalDelayArrayType;
    constant HoldHigh : in VitalDelayArrayType;
    constant HoldLow : in VitalDelayArrayType;
    constant CheckEnabled : in VitalBoolArrayT;
    constant RefTransition : in VitalEdgeSymbolType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant NumBitsPerSubWord : in integer := 1;
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant MsgFormat : in VitalMemoryMsgFormatType;
    constant EnableSetupOnTest : in boolean := true;
    constant EnableSetupOnRef : in boolean := true;
    constant EnableHoldOnRef : in boolean := true;
    constant EnableHoldOnTest : in boolean := true
  ) is
  begin
    check_buses(
      Violation, TimingData, TestSignal, TestSignalName, TestDelay, RefSignal, RefSignalName, RefDelay, SetupHigh,
      SetupLow, HoldHigh, HoldLow, CheckEnabled, RefTransition, ArcType, NumBitsPerSubWord, HeaderMsg, XOn, MsgOn,
      MsgSeverity, MsgFormat, EnableSetupOnTest, EnableSetupOnRef, EnableHoldOnRef, EnableHoldOnTest
    );
  end;

  procedure VitalMemorySetupHoldCheck (
    variable Violation : out X01;
    variable TimingData : inout VitalMemoryTimingDataType;
    signal TestSignal : in std_logic_vector;
    constant TestSignalName : in string := "";
    constant TestDelay : in VitalDelayArrayType;
    signal RefSignal : in std_ulogic;
    constant RefSignalName : in string := "";
    constant RefDelay : in time := 0 ns;
    constant SetupHigh : in VitalDelayArrayType;
    constant SetupLow : in VitalDelayArrayType;
    constant HoldHigh : in VitalDelayArrayType;
    constant HoldLow : in VitalDelayArrayType;
    constant CheckEnabled : in boolean := true;
    constant RefTransition : in VitalEdgeSymbolType;
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant MsgFormat : in VitalMemoryMsgFormatType;
    constant EnableSetupOnTest : in boolean := true;
    constant EnableSetupOnRef : in boolean := true;
    constant EnableHoldOnRef : in boolean := true;
    constant EnableHoldOnTest : in boolean := true
  ) is
    variable flags : X01ArrayT(TestSignal'range);
  begin
    check_buses(
      flags, TimingData, TestSignal, TestSignalName, TestDelay, (0 => RefSignal), RefSignalName, (0 => RefDelay),
      SetupHigh, SetupLow, HoldHigh, HoldLow, (0 => CheckEnabled), RefTransition, CrossArc, 1, HeaderMsg, XOn, MsgOn,
      MsgSeverity, MsgFormat, EnableSetupOnTest, EnableSetupOnRef, EnableHoldOnRef, EnableHoldOnTest
    );
    Violation := any_violation(flags);
  end;

  procedure VitalMemorySetupHoldCheck (
    variable Violation : out X01;
    variable TimingData : inout VitalMemoryTimingDataType;
    signal TestSignal : in std_logic_vector;
    constant TestSignalName : in string := "";
    constant TestDelay : in VitalDelayArrayType;
    signal RefSignal : in std_logic_vector;
    constant RefSignalName : in string := "";
    constant RefDelay : in VitalDelayArrayType;
    constant SetupHigh : in VitalDelayArrayType;
    constant SetupLow : in VitalDelayArrayType;
    constant HoldHigh : in VitalDelayArrayType;
    constant HoldLow : in VitalDelayArrayType;
    constant CheckEnabled : in boolean := true;
    constant RefTransition : in VitalEdgeSymbolType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant NumBitsPerSubWord : in integer := 1;
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant MsgFormat : in VitalMemoryMsgFormatType;
    constant EnableSetupOnTest : in boolean := true;
    constant EnableSetupOnRef : in boolean := true;
    constant EnableHoldOnRef : in boolean := true;
    constant EnableHoldOnTest : in boolean := true
  ) is
    variable flags : X01ArrayT(TestSignal'range);
  begin
    check_buses(
      flags, TimingData, TestSignal, TestSignalName, TestDelay, RefSignal, RefSignalName, RefDelay, SetupHigh,
      SetupLow, HoldHigh, HoldLow, (0 => CheckEnabled), RefTransition, ArcType, NumBitsPerSubWord, HeaderMsg, XOn,
      MsgOn, MsgSeverity, MsgFormat, EnableSetupOnTest, EnableSetupOnRef, EnableHoldOnRef, EnableHoldOnTest
    );
    Violation := any_violation(flags);
  end;

  procedure VitalMemoryPeriodPulseCheck (
    variable Violation : out X01ArrayT;
    variable PeriodData : inout VitalPeriodDataArrayType;
    signal TestSignal : in std_logic_vector;
    constant TestSignalName : in string := "";
    constant TestDelay : in VitalDelayArrayType;
    constant Period : in VitalDelayArrayType;
    constant PulseWidthHigh : in VitalDelayArrayType;
    constant PulseWidthLow : in VitalDelayArrayType;
    constant CheckEnabled : in boolean := true;
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant MsgFormat : in VitalMemoryMsgFormatType
  ) is
    constant tested : std_logic_vector(TestSignal'length - 1 downto 0) := TestSignal;
    alias data : VitalPeriodDataArrayType(tested'range) is PeriodData;
    variable flags : X01ArrayT(tested'range) := (others => '0');
    variable pulse, cycle : finding;
  begin
    for i in tested'range loop
      observe_pulse(data(i), tested(i), at(Period, i), at(PulseWidthHigh, i), at(PulseWidthLow, i), pulse, cycle);
      next when not CheckEnabled;
      if pulse.kind /= no_check and MsgOn then
        announce(pulse, HeaderMsg, bit_name(TestSignalName, i, tested'length, MsgFormat), "", at(TestDelay, i), 0 ns,
          MsgSeverity);
      end if;
      if pulse.kind /= no_check and XOn then
        flags(i) := 'X';
      end if;
      if cycle.kind /= no_check and MsgOn then
        announce(cycle, HeaderMsg, bit_name(TestSignalName, i, tested'length, MsgFormat), "", at(TestDelay, i), 0 ns,
          MsgSeverity);
      end if;
      if cycle.kind /= no_check and XOn then
        flags(i) := 'X';
      end if;
    end loop;
    Violation := flags;
  end;

  procedure VitalMemoryPeriodPulseCheck (
    variable Violation : out X01;
    variable PeriodData : inout VitalPeriodDataArrayType;
    signal TestSignal : in std_logic_vector;
    constant TestSignalName : in string := "";
    constant TestDelay : in VitalDelayArrayType;
    constant Period : in VitalDelayArrayType;
    constant PulseWidthHigh : in VitalDelayArrayType;
    constant PulseWidthLow : in VitalDelayArrayType;
    constant CheckEnabled : in boolean := true;
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant MsgFormat : in VitalMemoryMsgFormatType
  ) is
    variable flags : X01ArrayT(TestSignal'range);
  begin
    VitalMemoryPeriodPulseCheck(flags, PeriodData, TestSignal, TestSignalName, TestDelay, Period, PulseWidthHigh,
      PulseWidthLow, CheckEnabled, HeaderMsg, XOn, MsgOn, MsgSeverity, MsgFormat);
    Violation := any_violation(flags);
  end;

  -- Takes the characters up to the next blank. The word is empty at the end of the line or at a comment.
  procedure next_word (l : inout line; word : inout line) is
    variable c : character;
  begin
    deallocate(word);
    word := new string'("");
    while l'length > 0 loop
      read(l, c);
      if c /= ' ' and c /= ht then
        write(word, c);
      elsif word'length > 0 then
        exit;
      end if;
    end loop;
    if word'length > 1 and (word(1 to 2) = "--" or word(1 to 2) = "//") then
      deallocate(word);
      word := new string'("");
    end if;
  end;

  function digit_value (c : character) return integer is
  begin
    case c is
      when '0' to '9' => return character'pos(c) - character'pos('0');
      when 'a' to 'f' => return character'pos(c) - character'pos('a') + 10;
      when 'A' to 'F' => return character'pos(c) - character'pos('A') + 10;
      when others => return -1;
    end case;
  end;

  function word_of (digits : string; bits, width : positive) return MemoryWordType is
    variable result : MemoryWordType(width - 1 downto 0) := (others => '0');
    variable position : natural := 0;
  begin
    for i in digits'reverse_range loop
      for j in 0 to bits - 1 loop
        exit when position = width;
        if digit_value(digits(i)) < 0 then
          result(position) := 'X';
        elsif digit_value(digits(i)) / 2 ** j mod 2 = 1 then
          result(position) := '1';
        end if;
        position := position + 1;
      end loop;
    end loop;
    return result;
  end;

  -- The file holds words, and addresses in hexadecimal after '@'.
  procedure load (memory : inout VitalMemoryDataType; name : string; bits : positive) is
`if VHDL_VERSION >= "1993" then
    file source : text open read_mode is name;
`else
    file source : text is in name;
`end if
    variable l, word : line;
    variable address : natural := 0;
  begin
    while not endfile(source) loop
      readline(source, l);
      loop
        next_word(l, word);
        exit when word'length = 0;
        if word(1) = '@' then
          address := 0;
          for i in 2 to word'length loop
            assert digit_value(word(i)) >= 0
              report "VitalDeclareMemory: " & word.all & " in " & name & " is not an address" severity failure;
            address := 16 * address + digit_value(word(i));
          end loop;
        elsif address < memory.NoOfWords then
          memory.MemoryArrayPtr(address).all := word_of(word.all, bits, memory.NoOfBitsPerWord);
          address := address + 1;
        else
          assert false
            report "VitalDeclareMemory: " & name & " goes past the memory, to address " & integer'image(address)
            severity warning;
        end if;
      end loop;
    end loop;
  end;

  impure function VitalDeclareMemory (
    constant NoOfWords : in positive;
    constant NoOfBitsPerWord : in positive;
    constant NoOfBitsPerSubWord : in positive;
    constant MemoryLoadFile : in string := "";
    constant BinaryLoadFile : in boolean := false
  ) return VitalMemoryDataType is
    variable memory : VitalMemoryDataType := new VitalMemoryArrayRecType'(
      NoOfWords, NoOfBitsPerWord, NoOfBitsPerSubWord, (NoOfBitsPerWord + NoOfBitsPerSubWord - 1) / NoOfBitsPerSubWord,
      new MemoryArrayType(0 to NoOfWords - 1)
    );
  begin
    for i in 0 to NoOfWords - 1 loop
      memory.MemoryArrayPtr(i) := new MemoryWordType(NoOfBitsPerWord - 1 downto 0);
    end loop;
    if MemoryLoadFile'length > 0 then
      load(memory, MemoryLoadFile, 4 - 3 * boolean'pos(BinaryLoadFile));
    end if;
    return memory;
  end;

  impure function VitalDeclareMemory (
    constant NoOfWords : in positive;
    constant NoOfBitsPerWord : in positive;
    constant MemoryLoadFile : in string := "";
    constant BinaryLoadFile : in boolean := false
  ) return VitalMemoryDataType is
  begin
    return VitalDeclareMemory(NoOfWords, NoOfBitsPerWord, NoOfBitsPerWord, MemoryLoadFile, BinaryLoadFile);
  end;

  function cell (table : VitalMemoryTableType; row, offset : natural) return VitalMemorySymbolType is
  begin
    if table'ascending(2) then
      return table(row, table'left(2) + offset);
    end if;
    return table(row, table'left(2) - offset);
  end;

  function control_matches (symbol : VitalMemorySymbolType; old_value, new_value : std_ulogic) return boolean is
  begin
    return symbol <= 'S' and matches(VitalTableSymbolType'val(VitalMemorySymbolType'pos(symbol)), to_x01(old_value),
      to_x01(new_value));
  end;

  function bus_matches (symbol, state : VitalMemorySymbolType) return boolean is
  begin
    return symbol = state or symbol = '-' or (symbol = '*' and state >= 'G') or (symbol = 'S' and state < 'G');
  end;

  function bus_state (previous, present : std_logic_vector; valid : boolean) return VitalMemorySymbolType is
    variable state : VitalMemorySymbolType := 'g';
  begin
    if is_x(present) then
      state := 'u';
    elsif not valid then
      state := 'i';
    end if;
    if previous = present then
      return state;
    end if;
    return VitalMemorySymbolType'val(VitalMemorySymbolType'pos(state) + 3);
  end;

  function decoded (address : std_logic_vector; words : positive) return VitalAddressValueType is
    variable result : natural := 0;
  begin
    if is_x(address) then
      return -1;
    end if;
    for i in address'range loop
      result := 2 * result + bit'pos(to_bit(address(i)));
      if result >= words then
        return -2;
      end if;
    end loop;
    return result;
  end;

  -- Whether an action corrupts one bit of the addressed word.
  function spoils (
    action : VitalMemorySymbolType; index : natural; differs : boolean; violated : std_logic_vector; high, low : natural
  ) return boolean is
  begin
    case action is
      when 'l' => return true;
      when 'L' => return is_x(violated(high downto low));
      when 'd' | 'D' => return violated(index) = 'X';
      when 'e' | 'E' => return differs;
      when others => return false;
    end case;
  end;

  -- Vectors are indexed down to 0, and `high` downto `low` is the subword.
  procedure act_on_memory (
    memory : inout VitalMemoryDataType;
    flag : inout VitalPortFlagType;
    action : VitalMemorySymbolType;
    address : integer;
    data_in, violated : std_logic_vector;
    high, low : natural
  ) is
    variable word : MemoryWordPtr;
    variable differs : boolean;
    variable top : natural := high;
    variable bottom : natural := low;
  begin
    case action is
      when 'w' | '0' | '1' => flag.MemoryCurrent := WRITE;
      when 's' => flag.MemoryCurrent := READ;
      when 'c' | 'l' | 'd' | 'e' | 'C' | 'L' | 'D' | 'E' => flag.MemoryCurrent := CORRUPT;
      when others => flag.MemoryCurrent := UNDEF;
    end case;
    if action = 'c' or action = 'l' or action = 'd' or action = 'e' then
      top := memory.NoOfBitsPerWord - 1;
      bottom := 0;
    end if;
    if action = 'c' or (action = 'C' and is_x(violated(high downto low))) then
      for i in 0 to memory.NoOfWords - 1 loop
        memory.MemoryArrayPtr(i)(top downto bottom) := (top downto bottom => 'X');
      end loop;
    elsif address >= 0 then
      word := memory.MemoryArrayPtr(address);
      differs := std_logic_vector(word(top downto bottom)) /= data_in(top downto bottom);
      for i in top downto bottom loop
        if action = 'w' then
          word(i) := to_ux01(data_in(i));
        elsif action = '0' then
          word(i) := '0';
        elsif action = '1' then
          word(i) := '1';
        elsif spoils(action, i, differs, violated, high, low) then
          word(i) := 'X';
        end if;
      end loop;
    end if;
  end;

  procedure act_on_output (
    data_out : inout std_logic_vector;
    memory : inout VitalMemoryDataType;
    flag : inout VitalPortFlagType;
    action : VitalMemorySymbolType;
    address : integer;
    data_in, violated : std_logic_vector;
    high, low : natural
  ) is
    variable word : MemoryWordType(data_out'range) := (others => 'X');
  begin
    case action is
      when 'm' | 'M' | 't' | '0' | '1' => flag.DataCurrent := READ;
      when 'Z' => flag.DataCurrent := HIGHZ;
      when 'l' | 'd' | 'e' | 'C' | 'L' | 'D' | 'E' => flag.DataCurrent := CORRUPT;
      when 'S' => flag.OutputDisable := true;
      when others => flag.DataCurrent := UNDEF;
    end case;
    if address >= 0 then
      word := memory.MemoryArrayPtr(address).all;
    end if;
    for i in high downto low loop
      case action is
        when '0' => data_out(i) := '0';
        when '1' => data_out(i) := '1';
        when 'Z' => data_out(i) := 'Z';
        when 't' => data_out(i) := data_in(i);
        when 'm' | 'L' | 'e' | 'E' => data_out(i) := word(i);
        when others => null;
      end case;
      if spoils(action, i, std_logic_vector(word(high downto low)) /= data_in(high downto low), violated, high,
        low) then
        data_out(i) := 'X';
      end if;
    end loop;
  end;

  function subword_top (subword : natural; size, width : positive) return natural is
  begin
    if (subword + 1) * size > width then
      return width - 1;
    end if;
    return (subword + 1) * size - 1;
  end;

  -- Carries out the first row that matches, for one subword.
  procedure look_up (
    data_out : inout std_logic_vector;
    memory : inout VitalMemoryDataType;
    flag : inout VitalPortFlagType;
    old_controls, controls : std_logic_vector;
    address_state, data_state : VitalMemorySymbolType;
    address : integer;
    data_in : std_logic_vector;
    table : VitalMemoryTableType;
    high, low : natural
  ) is
    constant count : natural := controls'length;
    alias before : std_logic_vector(0 to count - 1) is old_controls;
    alias present : std_logic_vector(0 to count - 1) is controls;
    constant violated : std_logic_vector(data_in'range) := (others => '0');
  begin
    flag := (flag.MemoryCurrent, flag.MemoryCurrent, flag.DataCurrent, flag.DataCurrent, false);
    assert table'length(2) = count + 4
      report "VitalMemoryTable: the table needs a column for each control and enable, and four more" severity failure;
    rows : for row in table'range(1) loop
      for i in present'range loop
        next rows when not control_matches(cell(table, row, i), before(i), present(i));
      end loop;
      if bus_matches(cell(table, row, count), address_state) and
        bus_matches(cell(table, row, count + 1), data_state) then
        act_on_output(data_out, memory, flag, cell(table, row, count + 3), address, data_in, violated, high, low);
        act_on_memory(memory, flag, cell(table, row, count + 2), address, data_in, violated, high, low);
        flag.OutputDisable := flag.OutputDisable or (flag.DataCurrent = HIGHZ and flag.DataPrevious = HIGHZ);
        return;
      end if;
    end loop;
    flag.MemoryCurrent := READ;
    flag.OutputDisable := true;
  end;

  procedure VitalMemoryTable (
    variable DataOutBus : inout std_logic_vector;
    variable MemoryData : inout VitalMemoryDataType;
    variable PrevControls : inout std_logic_vector;
    variable PrevDataInBus : inout std_logic_vector;
    variable PrevAddressBus : inout std_logic_vector;
    variable PortFlag : inout VitalPortFlagVectorType;
    constant Controls : in std_logic_vector;
    constant DataInBus : in std_logic_vector;
    constant AddressBus : in std_logic_vector;
    variable AddressValue : inout VitalAddressValueType;
    constant MemoryTable : in VitalMemoryTableType;
    constant PortType : in VitalPortType := UNDEF;
    constant PortName : in string := "";
    constant HeaderMsg : in string := "";
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning
  ) is
    alias data_out : std_logic_vector(MemoryData.NoOfBitsPerWord - 1 downto 0) is DataOutBus;
    alias data_in : std_logic_vector(data_out'range) is DataInBus;
    constant address : integer := decoded(AddressBus, MemoryData.NoOfWords);
    constant address_state : VitalMemorySymbolType := bus_state(PrevAddressBus, AddressBus, address >= 0);
    alias flags : VitalPortFlagVectorType(PortFlag'length - 1 downto 0) is PortFlag;
  begin
    if Controls = PrevControls and DataInBus = PrevDataInBus and AddressBus = PrevAddressBus then
      for i in flags'range loop
        flags(i).OutputDisable := true;
      end loop;
      return;
    end if;
    look_up(data_out, MemoryData, flags(0), PrevControls, Controls, address_state,
      bus_state(PrevDataInBus, DataInBus, true), address, data_in, MemoryTable, data_out'high, 0);
    PrevControls := Controls;
    PrevDataInBus := DataInBus;
    PrevAddressBus := AddressBus;
    AddressValue := address;
  end;

  procedure VitalMemoryTable (
    variable DataOutBus : inout std_logic_vector;
    variable MemoryData : inout VitalMemoryDataType;
    variable PrevControls : inout std_logic_vector;
    variable PrevEnableBus : inout std_logic_vector;
    variable PrevDataInBus : inout std_logic_vector;
    variable PrevAddressBus : inout std_logic_vector;
    variable PortFlagArray : inout VitalPortFlagVectorType;
    constant Controls : in std_logic_vector;
    constant EnableBus : in std_logic_vector;
    constant DataInBus : in std_logic_vector;
    constant AddressBus : in std_logic_vector;
    variable AddressValue : inout VitalAddressValueType;
    constant MemoryTable : in VitalMemoryTableType;
    constant PortType : in VitalPortType := UNDEF;
    constant PortName : in string := "";
    constant HeaderMsg : in string := "";
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning
  ) is
    constant width : positive := MemoryData.NoOfBitsPerWord;
    constant size : positive := MemoryData.NoOfBitsPerSubWord;
    constant subwords : positive := MemoryData.NoOfBitsPerEnable;
    alias data_out : std_logic_vector(width - 1 downto 0) is DataOutBus;
    alias data_in : std_logic_vector(data_out'range) is DataInBus;
    constant address : integer := decoded(AddressBus, MemoryData.NoOfWords);
    constant address_state : VitalMemorySymbolType := bus_state(PrevAddressBus, AddressBus, address >= 0);
    alias flags : VitalPortFlagVectorType(PortFlagArray'length - 1 downto 0) is PortFlagArray;
    alias old_data : std_logic_vector(data_out'range) is PrevDataInBus;
    alias enables : std_logic_vector(EnableBus'length - 1 downto 0) is EnableBus;
    alias old_enables : std_logic_vector(enables'range) is PrevEnableBus;
    variable before, present : std_logic_vector(enables'length / subwords - 1 downto 0);
    variable high : natural;
  begin
    if Controls = PrevControls and EnableBus = PrevEnableBus and DataInBus = PrevDataInBus and
      AddressBus = PrevAddressBus then
      for i in flags'range loop
        flags(i).OutputDisable := true;
      end loop;
      return;
    end if;
    for i in 0 to subwords - 1 loop
      for j in present'range loop
        before(j) := old_enables(j * subwords + i);
        present(j) := enables(j * subwords + i);
      end loop;
      high := subword_top(i, size, width);
      look_up(data_out, MemoryData, flags(i), PrevControls & before, Controls & present, address_state,
        bus_state(old_data(high downto i * size), data_in(high downto i * size), true), address, data_in, MemoryTable,
        high, i * size);
    end loop;
    PrevEnableBus := EnableBus;
    PrevControls := Controls;
    PrevDataInBus := DataInBus;
    PrevAddressBus := AddressBus;
    AddressValue := address;
  end;

  procedure VitalMemoryCrossPorts (
    variable DataOutBus : inout std_logic_vector;
    variable MemoryData : inout VitalMemoryDataType;
    variable SamePortFlag : inout VitalPortFlagVectorType;
    constant SamePortAddressValue : in VitalAddressValueType;
    constant CrossPortFlagArray : in VitalPortFlagVectorType;
    constant CrossPortAddressArray : in VitalAddressValueVectorType;
    constant CrossPortMode : in VitalCrossPortModeType := CpReadAndWriteContention;
    constant PortName : in string := "";
    constant HeaderMsg : in string := "";
    constant MsgOn : in boolean := true
  ) is
    constant width : positive := MemoryData.NoOfBitsPerWord;
    constant size : positive := MemoryData.NoOfBitsPerSubWord;
    constant subwords : positive := MemoryData.NoOfBitsPerEnable;
    alias data_out : std_logic_vector(width - 1 downto 0) is DataOutBus;
    alias cross_flags : VitalPortFlagVectorType(CrossPortFlagArray'length - 1 downto 0) is CrossPortFlagArray;
    alias addresses : VitalAddressValueVectorType(CrossPortAddressArray'length - 1 downto 0) is CrossPortAddressArray;
    alias flags : VitalPortFlagVectorType(SamePortFlag'length - 1 downto 0) is SamePortFlag;
    variable word : MemoryWordPtr;
    variable mine, theirs : VitalPortStateType;
    variable read_through, spoil_memory, spoil_output : boolean;
  begin
    if SamePortAddressValue < 0 then
      return;
    end if;
    word := MemoryData.MemoryArrayPtr(SamePortAddressValue);
    for i in 0 to subwords - 1 loop
      for other in addresses'range loop
        next when addresses(other) /= SamePortAddressValue;
        mine := flags(i).MemoryCurrent;
        theirs := cross_flags(other * subwords + i).MemoryCurrent;
        next when theirs /= WRITE;
        read_through := mine = READ and (CrossPortMode = CpRead or CrossPortMode = CpReadAndWriteContention);
        spoil_memory := (mine = WRITE and (CrossPortMode = WriteContention or
          CrossPortMode = CpReadAndWriteContention)) or (mine = READ and CrossPortMode = ReadWriteContention);
        spoil_output := spoil_memory or (mine = READ and CrossPortMode = CpReadAndReadContention);
        for j in i * size to subword_top(i, size, width) loop
          if spoil_memory then
            word(j) := 'X';
          end if;
          if spoil_output then
            data_out(j) := 'X';
          elsif read_through then
            data_out(j) := word(j);
          end if;
        end loop;
        if spoil_memory then
          flags(i).MemoryCurrent := CORRUPT;
        end if;
        if spoil_output then
          flags(i).DataCurrent := CORRUPT;
        end if;
        if spoil_output or read_through then
          flags(i).OutputDisable := false;
        end if;
      end loop;
    end loop;
  end;

  procedure VitalMemoryCrossPorts (
    variable MemoryData : inout VitalMemoryDataType;
    constant CrossPortFlagArray : in VitalPortFlagVectorType;
    constant CrossPortAddressArray : in VitalAddressValueVectorType;
    constant HeaderMsg : in string := "";
    constant MsgOn : in boolean := true
  ) is
    constant width : positive := MemoryData.NoOfBitsPerWord;
    constant size : positive := MemoryData.NoOfBitsPerSubWord;
    constant subwords : positive := MemoryData.NoOfBitsPerEnable;
    alias cross_flags : VitalPortFlagVectorType(CrossPortFlagArray'length - 1 downto 0) is CrossPortFlagArray;
    alias addresses : VitalAddressValueVectorType(CrossPortAddressArray'length - 1 downto 0) is CrossPortAddressArray;
  begin
    for one in addresses'range loop
      for other in one - 1 downto 0 loop
        next when addresses(one) < 0 or addresses(one) /= addresses(other);
        for i in 0 to subwords - 1 loop
          if cross_flags(one * subwords + i).MemoryCurrent = WRITE and
            cross_flags(other * subwords + i).MemoryCurrent = WRITE then
            for j in i * size to subword_top(i, size, width) loop
              MemoryData.MemoryArrayPtr(addresses(one))(j) := 'X';
            end loop;
          end if;
        end loop;
      end loop;
    end loop;
  end;

  procedure VitalMemoryViolation (
    variable DataOutBus : inout std_logic_vector;
    variable MemoryData : inout VitalMemoryDataType;
    variable PortFlag : inout VitalPortFlagVectorType;
    constant DataInBus : in std_logic_vector;
    constant AddressValue : in VitalAddressValueType;
    constant ViolationFlags : in std_logic_vector;
    constant ViolationFlagsArray : in X01ArrayT;
    constant ViolationSizesArray : in VitalMemoryViolFlagSizeType;
    constant ViolationTable : in VitalMemoryTableType;
    constant PortType : in VitalPortType;
    constant PortName : in string := "";
    constant HeaderMsg : in string := "";
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning
  ) is
    constant width : positive := MemoryData.NoOfBitsPerWord;
    constant size : positive := MemoryData.NoOfBitsPerSubWord;
    constant subwords : positive := MemoryData.NoOfBitsPerEnable;
    alias data_out : std_logic_vector(width - 1 downto 0) is DataOutBus;
    alias data_in : std_logic_vector(data_out'range) is DataInBus;
    alias flags : VitalPortFlagVectorType(PortFlag'length - 1 downto 0) is PortFlag;
    alias scalars : std_logic_vector(0 to ViolationFlags'length - 1) is ViolationFlags;
    alias vectors : X01ArrayT(0 to ViolationFlagsArray'length - 1) is ViolationFlagsArray;
    alias sizes : VitalMemoryViolFlagSizeType(0 to ViolationSizesArray'length - 1) is ViolationSizesArray;
    constant count : natural := scalars'length + sizes'length;
    variable violated : std_logic_vector(data_out'range);
    variable first : natural;
    variable symbol : VitalMemorySymbolType;
  begin
    if not is_x(scalars) and any_violation(vectors) = '0' then
      return;
    end if;
    rows : for row in ViolationTable'range(1) loop
      violated := (others => '0');
      first := 0;
      for i in scalars'range loop
        next rows when not control_matches(cell(ViolationTable, row, i), scalars(i), scalars(i));
      end loop;
      for i in sizes'range loop
        symbol := cell(ViolationTable, row, scalars'length + i);
        next rows when not control_matches(symbol, 'X', any_violation(vectors(first to first + sizes(i) - 1)));
        for j in violated'range loop
          if symbol = 'X' and sizes(i) = width then
            violated(j) := violated(j) or vectors(first + sizes(i) - 1 - j);
          elsif symbol = 'X' and sizes(i) = subwords then
            violated(j) := violated(j) or vectors(first + sizes(i) - 1 - j / size);
          end if;
        end loop;
        first := first + sizes(i);
      end loop;
      for i in 0 to subwords - 1 loop
        symbol := cell(ViolationTable, row, count + 1);
        if PortType /= WRITE then
          flags(i).OutputDisable := false;
          act_on_output(data_out, MemoryData, flags(i), symbol, AddressValue, data_in, violated,
            subword_top(i, size, width), i * size);
        end if;
        symbol := cell(ViolationTable, row, count);
        if PortType /= READ then
          act_on_memory(MemoryData, flags(i), symbol, AddressValue, data_in, violated, subword_top(i, size, width),
            i * size);
        end if;
      end loop;
      return;
    end loop;
  end;

  procedure VitalMemoryViolation (
    variable DataOutBus : inout std_logic_vector;
    variable MemoryData : inout VitalMemoryDataType;
    variable PortFlag : inout VitalPortFlagVectorType;
    constant DataInBus : in std_logic_vector;
    constant AddressValue : in VitalAddressValueType;
    constant ViolationFlags : in std_logic_vector;
    constant ViolationTable : in VitalMemoryTableType;
    constant PortType : in VitalPortType;
    constant PortName : in string := "";
    constant HeaderMsg : in string := "";
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning
  ) is
    constant no_flags : X01ArrayT(1 to 0) := (others => '0');
    constant no_sizes : VitalMemoryViolFlagSizeType(1 to 0) := (others => 0);
  begin
    VitalMemoryViolation(DataOutBus, MemoryData, PortFlag, DataInBus, AddressValue, ViolationFlags, no_flags, no_sizes,
      ViolationTable, PortType, PortName, HeaderMsg, MsgOn, MsgSeverity);
  end;
end package body VITAL_Memory;
