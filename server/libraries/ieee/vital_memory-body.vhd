use std.textio.all;
library ieee;
use ieee.vital_support.all;

package body VITAL_Memory is
  -- The standard's package loses what it works out for a scalar output, which is therefore never driven.
  procedure VitalMemoryInitPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType; variable OutputData : in std_ulogic
  ) is
  begin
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
      if bits(i).ScheduleValue /= values(i) and bits(i).ScheduleTime <= now then
        bits(i).LastOutputValue := bits(i).ScheduleValue;
      end if;
      bits(i).OutputData := values(i);
      bits(i).NumBitsPerSubWord := NumBitsPerSubWord;
      bits(i).PropDelay := time'high;
      bits(i).OutputRetainDelay := time'high;
      bits(i).InputAge := time'high;
    end loop;
  end;

  -- Every form of delay is brought to twelve values. Those to 'X' are the times for which the old value is retained.
  function widened (delay : VitalDelayType01) return VitalDelayType01ZX is
  begin
    return (tr01 | tr0z | trz1 => delay(tr01), tr10 | tr1z | trz0 => delay(tr10),
      others => later(delay(tr01), delay(tr10)));
  end;

  -- Of six values, those to 'Z' are the retain times, and those from 'Z' are not used.
  function widened (delay : VitalDelayType01Z) return VitalDelayType01ZX is
  begin
    return (tr01 => delay(tr01), tr10 => delay(tr10), tr0z | tr1z => earlier(delay(tr01), delay(tr10)),
      tr0x => delay(tr0z), tr1x => delay(tr1z), trzx => earlier(delay(tr0z), delay(tr1z)),
      others => later(delay(tr01), delay(tr10)));
  end;

  function widened (delay : VitalDelayType01ZX) return VitalDelayType01ZX is
    variable result : VitalDelayType01ZX := delay;
  begin
    result(trxz) := later(delay(tr0z), delay(tr1z));
    return result;
  end;

  function widened (delays : VitalDelayArrayType) return VitalDelayArrayType01ZX is
    variable result : VitalDelayArrayType01ZX(delays'range);
  begin
    for i in delays'range loop
      result(i) := (others => delays(i));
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

  function widened (delays : VitalDelayArrayType01ZX) return VitalDelayArrayType01ZX is
    variable result : VitalDelayArrayType01ZX(delays'range);
  begin
    for i in delays'range loop
      result(i) := widened(delays(i));
    end loop;
    return result;
  end;

  function transition_delay (old_value, new_value : std_ulogic; delay : VitalDelayType01ZX) return time is
  begin
    if new_value = 'Z' and is_x(old_value) then
      return delay(trxz);
    end if;
    return VitalCalcDelay(new_value, old_value,
      VitalDelayType01Z'(delay(tr01), delay(tr10), delay(tr0z), delay(trz1), delay(tr1z), delay(trz0)));
  end;

  function retention (old_value : std_ulogic; delay : VitalDelayType01ZX) return time is
  begin
    case X01Z'(to_x01z(old_value)) is
      when '0' => return delay(tr0x);
      when '1' => return delay(tr1x);
      when 'Z' => return delay(trzx);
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
    retain : boolean
  ) is
    alias bits : VitalMemoryScheduleDataVectorType(data'length - 1 downto 0) is data;
    alias changed : VitalTimeArrayT(changes'length - 1 downto 0) is changes;
    alias each_delay : VitalDelayArrayType01ZX(delays'length - 1 downto 0) is delays;
    constant subword : integer := bits(0).NumBitsPerSubWord;
    variable index : integer;
  begin
    for i in bits'range loop
      if enabled(conditions, i, subword) and (not settled(bits(i)) or retain) then
        for j in changed'range loop
          index := arc_index(arc, j, i, bits'length, subword);
          if index >= 0 then
            consider(bits(i), changed(j), each_delay(index), retain);
          end if;
        end loop;
      end if;
    end loop;
  end;

  -- Where the whole word is corrupted, a change on a parallel arc counts for each subword whose rightmost bit was not 'U'.
  procedure note_changes (
    signal input : in std_logic_vector;
    changes : inout VitalTimeArrayT;
    arc : VitalMemoryArcType := CrossArc;
    retain : boolean := false;
    behavior : OutputRetainBehaviorType := BitCorrupt;
    subword : integer := DefaultNumBitsPerSubword
  ) is
    constant whole : boolean := arc = ParallelArc and retain and behavior = WordCorrupt;
    alias changed : VitalTimeArrayT(input'length - 1 downto 0) is changes;
    constant present : std_logic_vector(changed'range) := input;
    constant previous : std_logic_vector(changed'range) := input'last_value;
    constant earlier_times : VitalTimeArrayT(changes'range) := changes;
    variable size : integer := subword;
  begin
    if size < 1 then
      size := input'length;
    end if;
    for i in changed'range loop
      if (whole and previous(i - i mod size) /= 'U') or (not whole and present(i) /= previous(i)) then
        changed(i) := now - input'last_event;
      elsif whole then
        -- The standard's package counts from the lowest index here, so in an ascending array subwords swap their times.
        changed(i) := earlier_times(changes'low + i - i mod size);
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
  begin
    InputChangeTime := now - InputSignal'last_event;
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
    add_paths(ScheduleDataArray, (0 => InputChangeTime), widened(PathDelayArray), ArcType, (0 => PathCondition), false);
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
    add_paths(ScheduleDataArray, (0 => InputChangeTime), widened(PathDelayArray), ArcType, PathConditionArray, false);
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
  begin
    note_changes(InputSignal, InputChangeTimeArray);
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
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, (0 => PathCondition), false);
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
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, PathConditionArray, false);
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
  begin
    InputChangeTime := now - InputSignal'last_event;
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
    add_paths(ScheduleDataArray, (0 => InputChangeTime), widened(PathDelayArray), ArcType, (0 => PathCondition), false);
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
    add_paths(ScheduleDataArray, (0 => InputChangeTime), widened(PathDelayArray), ArcType, PathConditionArray, false);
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
  begin
    note_changes(InputSignal, InputChangeTimeArray);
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
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, (0 => PathCondition), false);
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
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, PathConditionArray, false);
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
  begin
    InputChangeTime := now - InputSignal'last_event;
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
      OutputRetainFlag);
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
    -- The standard's package offers no path here.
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
  begin
    note_changes(InputSignal, InputChangeTimeArray, ArcType, OutputRetainFlag, OutputRetainBehavior,
      ScheduleData.NumBitsPerSubWord);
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
    note_changes(InputSignal, InputChangeTimeArray, ArcType, OutputRetainFlag, OutputRetainBehavior,
      ScheduleDataArray(ScheduleDataArray'low).NumBitsPerSubWord);
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, (0 => PathCondition),
      OutputRetainFlag);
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
    note_changes(InputSignal, InputChangeTimeArray, ArcType, OutputRetainFlag, OutputRetainBehavior,
      ScheduleDataArray(ScheduleDataArray'low).NumBitsPerSubWord);
    -- The standard's package offers no path here.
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
  begin
    InputChangeTime := now - InputSignal'last_event;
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
    add_paths(ScheduleDataArray, (0 => InputChangeTime), widened(PathDelayArray), ArcType, (0 => PathCondition),
      OutputRetainFlag);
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
    add_paths(ScheduleDataArray, (0 => InputChangeTime), widened(PathDelayArray), ArcType, PathConditionArray,
      OutputRetainFlag);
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
  begin
    note_changes(InputSignal, InputChangeTimeArray, ArcType, OutputRetainFlag, OutputRetainBehavior,
      ScheduleData.NumBitsPerSubWord);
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
    note_changes(InputSignal, InputChangeTimeArray, ArcType, OutputRetainFlag, OutputRetainBehavior,
      ScheduleDataArray(ScheduleDataArray'low).NumBitsPerSubWord);
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, (0 => PathCondition),
      OutputRetainFlag);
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
    note_changes(InputSignal, InputChangeTimeArray, ArcType, OutputRetainFlag, OutputRetainBehavior,
      ScheduleDataArray(ScheduleDataArray'low).NumBitsPerSubWord);
    add_paths(ScheduleDataArray, InputChangeTimeArray, widened(PathDelayArray), ArcType, PathConditionArray,
      OutputRetainFlag);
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

  -- `position` counts from the right.
  function bit_name (name : string; bits : std_logic_vector; position : natural; format : VitalMemoryMsgFormatType)
    return string is
    variable index : integer := bits'right + position;
  begin
    if bits'length = 1 then
      return name;
    elsif bits'left < bits'right then
      index := bits'right - position;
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

  -- Each pair of a tested bit and a reference bit that an arc joins is armed on its own, and `rightmost` is the
  -- verdict on the rightmost tested bit. Where each bit of a bus meets each of another, the standard's package arms the
  -- pairs by one numbering and checks them by another, and so does this.
  procedure check_buses (
    Violation : out X01ArrayT;
    rightmost : out X01;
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
    constant crossed : boolean := arc = CrossArc and refs'length > 1;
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
      data.SetupEnA := new VitalBoolArrayT(0 to (tested'length + refs'length) * refs'length - 1);
      data.HoldEnA := new VitalBoolArrayT(data.SetupEnA'range);
    end if;
    for j in refs'range loop
      ref_edges(j) := data.NotFirstFlag and matches(edge, data.RefLastA(j), refs(j));
      data.RefLastA(j) := refs(j);
      if ref_edges(j) then
        data.RefTimeA(j) := now;
      end if;
    end loop;
    data.NotFirstFlag := true;
    rightmost := '0';
    for i in tested'range loop
      test_event := data.TestLastA(i) /= tested(i);
      if test_event then
        data.TestLastA(i) := tested(i);
        data.TestTimeA(i) := now;
      end if;
      for j in refs'reverse_range loop
        k := arc_index(arc, j, i, tested'length, subword);
        next when k < 0;
        if crossed then
          k := i * refs'length + j;
        end if;
        -- Of two events at once, that of the tested signal comes first against a bus, and last against a bit.
        if test_event then
          data.SetupEnA(k) := setup_on_test;
          data.HoldEnA(k) := data.HoldEnA(k) and hold_on_test;
        end if;
        if ref_edges(j) then
          data.SetupEnA(k) := data.SetupEnA(k) and (setup_on_ref or (test_event and refs'length = 1));
          data.HoldEnA(k) := hold_on_ref and (hold_on_test or not test_event or refs'length > 1);
        end if;
        next when not enabled(conditions, j, 1);
        if crossed then
          k := j * refs'length + i;
        end if;
        observe(ref_edges(j), test_event, tested(i), data.RefTimeA(j), data.TestTimeA(i), at(setup_high, k),
          at(setup_low, k), at(hold_high, k), at(hold_low, k), data.SetupEnA(k), data.HoldEnA(k), found);
        next when found.kind = no_check;
        if MsgOn then
          announce(found, HeaderMsg, bit_name(test_name, test, i, format), bit_name(ref_name, ref, j, format),
            at(test_delay, i), at(ref_delay, j), MsgSeverity);
        end if;
        next when not XOn;
        if i = 0 then
          rightmost := 'X';
        end if;
        if flags'length = tested'length and not crossed then
          flags(i) := 'X';
        else
          flags(j mod flags'length) := 'X';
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
    variable rightmost : X01;
  begin
    check_buses(
      flags, rightmost, TimingData, (0 => TestSignal), TestSignalName, (0 => TestDelay), (0 => RefSignal),
      RefSignalName, (0 => RefDelay), (0 => SetupHigh), (0 => SetupLow), (0 => HoldHigh), (0 => HoldLow),
        (0 => any_enabled),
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
    variable rightmost : X01;
  begin
    check_buses(
      Violation, rightmost, TimingData, TestSignal, TestSignalName, TestDelay, (0 => RefSignal), RefSignalName,
        (0 => RefDelay),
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
    -- The standard's package checks every bit if any is enabled, and none on other arcs.
    constant checked : boolean := ArcType = CrossArc and CheckEnabled /= (CheckEnabled'range => false);
    variable rightmost : X01;
  begin
    check_buses(
      Violation, rightmost, TimingData, TestSignal, TestSignalName, TestDelay, (0 => RefSignal), RefSignalName,
        (0 => RefDelay),
      SetupHigh, SetupLow, HoldHigh, HoldLow, (0 => checked), RefTransition, CrossArc, 1, HeaderMsg, XOn, MsgOn,
      MsgSeverity, MsgFormat, EnableSetupOnTest, EnableSetupOnRef, EnableHoldOnRef, EnableHoldOnTest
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
    variable rightmost : X01;
  begin
    check_buses(
      Violation, rightmost, TimingData, TestSignal, TestSignalName, TestDelay, RefSignal, RefSignalName, RefDelay,
      SetupHigh, SetupLow, HoldHigh, HoldLow, (0 => CheckEnabled), RefTransition, ArcType, NumBitsPerSubWord, HeaderMsg,
      XOn, MsgOn, MsgSeverity, MsgFormat, EnableSetupOnTest, EnableSetupOnRef, EnableHoldOnRef, EnableHoldOnTest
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
    variable rightmost : X01;
  begin
    check_buses(
      Violation, rightmost, TimingData, TestSignal, TestSignalName, TestDelay, RefSignal, RefSignalName, RefDelay,
      SetupHigh, SetupLow, HoldHigh, HoldLow, CheckEnabled, RefTransition, ArcType, NumBitsPerSubWord, HeaderMsg, XOn,
      MsgOn, MsgSeverity, MsgFormat, EnableSetupOnTest, EnableSetupOnRef, EnableHoldOnRef, EnableHoldOnTest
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
    variable rightmost : X01;
  begin
    check_buses(
      flags, rightmost, TimingData, TestSignal, TestSignalName, TestDelay, (0 => RefSignal), RefSignalName,
        (0 => RefDelay),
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
    constant HeaderMsg : in string := " ";
    constant XOn : in boolean := true;
    constant MsgOn : in boolean := true;
    constant MsgSeverity : in severity_level := warning;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant NumBitsPerSubWord : in integer := 1;
    constant MsgFormat : in VitalMemoryMsgFormatType;
    constant EnableSetupOnTest : in boolean := true;
    constant EnableSetupOnRef : in boolean := true;
    constant EnableHoldOnRef : in boolean := true;
    constant EnableHoldOnTest : in boolean := true
  ) is
    variable flags : X01ArrayT(TestSignal'range);
  begin
    check_buses(
      flags, Violation, TimingData, TestSignal, TestSignalName, TestDelay, RefSignal, RefSignalName, RefDelay,
      SetupHigh, SetupLow, HoldHigh, HoldLow, (0 => CheckEnabled), RefTransition, ArcType, NumBitsPerSubWord, HeaderMsg,
      XOn, MsgOn, MsgSeverity, MsgFormat, EnableSetupOnTest, EnableSetupOnRef, EnableHoldOnRef, EnableHoldOnTest
    );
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
        announce(pulse, HeaderMsg, bit_name(TestSignalName, TestSignal, i, MsgFormat), "", at(TestDelay, i), 0 ns,
          MsgSeverity);
      end if;
      if pulse.kind /= no_check and XOn then
        flags(i) := 'X';
      end if;
      if cycle.kind /= no_check and MsgOn then
        announce(cycle, HeaderMsg, bit_name(TestSignalName, TestSignal, i, MsgFormat), "", at(TestDelay, i), 0 ns,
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

  function flag_matches (symbol : VitalMemorySymbolType; flag : std_ulogic) return boolean is
  begin
    return symbol = '-' or (symbol = 'X' and flag = 'X') or (symbol = '0' and flag = '0');
  end;

  function bus_matches (symbol, state : VitalMemorySymbolType) return boolean is
  begin
    return symbol = state or symbol = '-' or (symbol = '*' and state >= 'G') or (symbol = 'S' and state < 'G');
  end;

  -- A weak level counts as unknown too.
  function unknown (bits : std_logic_vector) return boolean is
  begin
    return is_x(bits) or bits /= to_x01(bits);
  end;

  function bus_state (previous, present : std_logic_vector; valid : boolean) return VitalMemorySymbolType is
    variable state : VitalMemorySymbolType := 'g';
  begin
    if unknown(present) then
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
    if unknown(address) then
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

  -- Reports an action of a table, unless `source` is empty.
  procedure tell (source, text : string; level : severity_level := note) is
  begin
    assert source'length = 0 report source & ": " & text severity level;
  end;

  function source_of (routine, header, port_name : string; enabled : boolean) return string is
  begin
    if enabled then
      return routine & " " & header & " " & port_name;
    end if;
    return "";
  end;

  function extent (action : VitalMemorySymbolType) return string is
  begin
    case action is
      when 'c' => return "every word";
      when 'C' => return "a subword of every word";
      when 'l' => return "the word";
      when 'L' => return "a subword";
      when 'd' => return "bits of the word";
      when 'D' => return "bits of a subword";
      when 'e' => return "the word if it differs from the input";
      when others => return "a subword if it differs from the input";
    end case;
  end;

  -- A word after a corrupting action on its bits `high` downto `low`. Vectors are indexed down to 0. `spoilt` has the
  -- bits for 'd', and `whole` tells whether 'C', 'L' and 'D' take those too. Otherwise they take none.
  function corrupted (
    action : VitalMemorySymbolType; word, data_in, spoilt : std_logic_vector; high, low : natural; whole : boolean
  ) return std_logic_vector is
    variable result : std_logic_vector(word'range) := to_ux01(word);
  begin
    if action = 'l' or (action = 'e' and word /= data_in) or
      (action = 'E' and word(high downto low) /= data_in(high downto low)) then
      result(high downto low) := (high downto low => 'X');
    elsif action = 'd' or (whole and action /= 'e' and action /= 'E') then
      result(high downto low) := word(high downto low) xor spoilt(high downto low);
    end if;
    return result;
  end;

  procedure act_on_memory (
    memory : inout VitalMemoryDataType;
    flag : inout VitalPortFlagType;
    action : VitalMemorySymbolType;
    address : integer;
    data_in, spoilt : std_logic_vector;
    high, low : natural;
    whole : boolean;
    source : string
  ) is
    variable word : std_logic_vector(data_in'range);
  begin
    case action is
      when 's' =>
        flag.MemoryCurrent := READ;
        tell(source, "keeps the memory");
        return;
      when 'w' | '0' | '1' | 'Z' =>
        flag.MemoryCurrent := WRITE;
        tell(source, "writes the memory");
      when 'c' | 'l' | 'd' | 'e' | 'C' | 'L' | 'D' | 'E' =>
        flag.MemoryCurrent := CORRUPT;
        tell(source, "corrupts the memory: " & extent(action), warning);
      when others =>
        flag.MemoryCurrent := UNDEF;
        tell(source, VitalMemorySymbolType'image(action) & " is no action on the memory", error);
        return;
    end case;
    if action = 'c' or (action = 'C' and whole) then
      for i in 0 to memory.NoOfWords - 1 loop
        word := (others => 'X');
        if action = 'C' then
          word := spoilt xor std_logic_vector(memory.MemoryArrayPtr(i).all);
        end if;
        memory.MemoryArrayPtr(i).all := MemoryWordType(word);
      end loop;
    elsif address >= 0 then
      word := std_logic_vector(memory.MemoryArrayPtr(address).all);
      case action is
        when 'w' => word(high downto low) := data_in(high downto low);
        when '0' => word(high downto low) := (high downto low => '0');
        when '1' => word(high downto low) := (high downto low => '1');
        when 'Z' => word(high downto low) := (high downto low => 'X');
        when 'l' | 'e' => word := corrupted(action, word, data_in, spoilt, word'high, 0, whole);
        when others => word := corrupted(action, word, data_in, spoilt, high, low, whole);
      end case;
      memory.MemoryArrayPtr(address).all := MemoryWordType(to_ux01(word));
    elsif action /= 'C' then
      assert false report "VITAL_Memory: nothing is written, as the address is unknown or past the memory"
        severity warning;
    end if;
  end;

  procedure act_on_output (
    data_out : inout std_logic_vector;
    memory : inout VitalMemoryDataType;
    flag : inout VitalPortFlagType;
    action : VitalMemorySymbolType;
    address : integer;
    data_in, spoilt : std_logic_vector;
    high, low : natural;
    whole : boolean;
    source : string
  ) is
    variable word : std_logic_vector(data_out'range) := (others => 'X');
    variable result : std_logic_vector(data_out'range) := data_out;
  begin
    if address >= 0 then
      word := std_logic_vector(memory.MemoryArrayPtr(address).all);
    end if;
    case action is
      when 'S' =>
        flag.OutputDisable := true;
        tell(source, "keeps the output");
      when 'm' | 'M' | 't' | '0' | '1' =>
        flag.DataCurrent := READ;
        tell(source, "drives the output");
      when 'Z' =>
        flag.DataCurrent := HIGHZ;
        tell(source, "releases the output");
      when 'l' | 'd' | 'e' | 'L' | 'D' | 'E' =>
        flag.DataCurrent := CORRUPT;
        tell(source, "corrupts the output: " & extent(action), warning);
      when others =>
        flag.DataCurrent := UNDEF;
        tell(source, VitalMemorySymbolType'image(action) & " is no action on the output", error);
    end case;
    case action is
      when '0' => result := (others => '0');
      when '1' => result := (others => '1');
      when 'Z' => result := (others => 'Z');
      when 't' => result := data_in;
      when 'm' => result := word;
      when 'l' | 'e' | 'L' | 'E' => result := corrupted(action, word, data_in, spoilt, high, low, whole);
      when 'd' | 'D' => result := corrupted(action, data_out, data_in, spoilt, high, low, whole);
      when others => null;
    end case;
    data_out(high downto low) := result(high downto low);
  end;

  -- The columns of a table go with the controls from the lowest index up.
  function by_index (controls : std_logic_vector) return std_logic_vector is
    variable result : std_logic_vector(controls'low to controls'high);
  begin
    for i in result'range loop
      result(i) := controls(i);
    end loop;
    return result;
  end;

  -- A table is not looked at while this holds and only enables have changed.
  function settled (flags : VitalPortFlagVectorType) return boolean is
  begin
    for i in flags'range loop
      if flags(i).MemoryCurrent /= flags(i).MemoryPrevious or flags(i).DataCurrent /= flags(i).DataPrevious then
        return false;
      end if;
    end loop;
    return true;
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
    high, low : natural;
    whole : boolean;
    source : string
  ) is
    constant count : natural := controls'length;
    alias before : std_logic_vector(0 to count - 1) is old_controls;
    alias present : std_logic_vector(0 to count - 1) is controls;
    constant spoilt : std_logic_vector(data_in'range) := (others => 'X');
    variable on_memory : VitalMemorySymbolType := 's';
    variable on_output : VitalMemorySymbolType := 'S';
    variable matched : boolean := false;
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
        tell(source, "row " & integer'image(row) & " matches");
        on_memory := cell(table, row, count + 2);
        on_output := cell(table, row, count + 3);
        matched := true;
        exit;
      end if;
    end loop;
    if not matched then
      tell(source, "no row matches");
    end if;
    act_on_output(data_out, memory, flag, on_output, address, data_in, spoilt, high, low, whole, source);
    act_on_memory(memory, flag, on_memory, address, data_in, spoilt, high, low, whole, source);
    flag.OutputDisable := flag.OutputDisable or (flag.DataCurrent = HIGHZ and flag.DataPrevious = HIGHZ);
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
    if Controls = PrevControls and DataInBus = PrevDataInBus and AddressBus = PrevAddressBus and settled(flags) then
      for i in flags'range loop
        flags(i).OutputDisable := true;
      end loop;
      return;
    end if;
    look_up(data_out, MemoryData, flags(0), by_index(PrevControls), by_index(Controls), address_state,
      bus_state(PrevDataInBus, DataInBus, true), address, data_in, MemoryTable, data_out'high, 0, true,
      source_of("VitalMemoryTable", HeaderMsg, PortName, MsgOn));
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
    variable before, present : std_logic_vector(0 to enables'length / subwords - 1);
    variable high : natural;
  begin
    if Controls = PrevControls and DataInBus = PrevDataInBus and AddressBus = PrevAddressBus and settled(flags) then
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
      look_up(data_out, MemoryData, flags(i), by_index(PrevControls) & before, by_index(Controls) & present,
        address_state,
        bus_state(old_data(high downto i * size), data_in(high downto i * size), true), address, data_in, MemoryTable,
        high, i * size, size = 1, source_of("VitalMemoryTable", HeaderMsg, PortName, MsgOn));
    end loop;
    PrevEnableBus := EnableBus;
    PrevControls := Controls;
    PrevDataInBus := DataInBus;
    PrevAddressBus := AddressBus;
    AddressValue := address;
  end;

  function writes (flag : VitalPortFlagType) return boolean is
  begin
    return flag.MemoryCurrent = WRITE or flag.MemoryCurrent = CORRUPT;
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
    variable word : MemoryWordType(data_out'range);
    variable high, low : natural;
    variable contends, listens : boolean;

    procedure warn (text : string; subword : natural) is
    begin
      tell(source_of("VitalMemoryCrossPorts", HeaderMsg, PortName, MsgOn and subword = subwords - 1), text, warning);
    end;
  begin
    if SamePortAddressValue < 0 then
      return;
    end if;
    word := MemoryData.MemoryArrayPtr(SamePortAddressValue).all;
    -- As in the standard's package, only the leftmost subword is reported, and decides whether the memory changes.
    for i in 0 to subwords - 1 loop
      low := i * size;
      high := subword_top(i, size, width);
      contends := writes(flags(i)) and (CrossPortMode = WriteContention or CrossPortMode = CpReadAndWriteContention);
      listens := CrossPortMode /= WriteContention and (flags(i).MemoryCurrent = READ or flags(i).OutputDisable);
      for other in addresses'range loop
        next when addresses(other) /= SamePortAddressValue or not writes(cross_flags(other * subwords + i));
        if contends or (listens and CrossPortMode = ReadWriteContention) then
          word(high downto low) := (high downto low => 'X');
          flags(i).MemoryCurrent := CORRUPT;
          if i = subwords - 1 then
            MemoryData.MemoryArrayPtr(SamePortAddressValue).all := word;
          end if;
        end if;
        if contends or (listens and (CrossPortMode = ReadWriteContention or
          CrossPortMode = CpReadAndReadContention)) then
          warn("contention with another port that writes", i);
          data_out(high downto low) := (high downto low => 'X');
          flags(i).DataCurrent := CORRUPT;
          flags(i).OutputDisable := false;
        end if;
        if listens and (CrossPortMode = CpRead or CrossPortMode = CpReadAndWriteContention) then
          warn("reads what another port writes", i);
          exit when contends;
          data_out(high downto low) := std_logic_vector(word(high downto low));
          flags(i) := (READ, flags(i).MemoryPrevious, READ, flags(i).DataPrevious, false);
        end if;
        exit;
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
    variable mine, theirs : VitalPortFlagType;
  begin
    for one in 0 to addresses'high - 1 loop
      next when addresses(one) < 0;
      for i in 0 to subwords - 1 loop
        for other in one + 1 to addresses'high loop
          mine := cross_flags(one * subwords + i);
          theirs := cross_flags(other * subwords + i);
          next when not (writes(mine) and writes(theirs));
          -- A port that corrupts contends with any address.
          next when addresses(one) /= addresses(other) and mine.MemoryCurrent = WRITE and theirs.MemoryCurrent = WRITE;
          -- The standard's package reports the last pair twice.
          for repeat in 0 to boolean'pos(one = addresses'high - 1) loop
            tell(source_of("VitalMemoryCrossPorts", HeaderMsg, "", MsgOn), "contention between writes", warning);
          end loop;
          for j in i * size to subword_top(i, size, width) loop
            MemoryData.MemoryArrayPtr(addresses(one))(j) := 'X';
          end loop;
          exit;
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
    alias data_out : std_logic_vector(width - 1 downto 0) is DataOutBus;
    alias data_in : std_logic_vector(data_out'range) is DataInBus;
    alias flags : VitalPortFlagVectorType(PortFlag'length - 1 downto 0) is PortFlag;
    constant scalars : std_logic_vector(0 to ViolationFlags'length - 1) := by_index(ViolationFlags);
    constant vectors : X01ArrayT(0 to ViolationFlagsArray'length - 1) :=
      X01ArrayT(by_index(std_logic_vector(ViolationFlagsArray)));
    alias sizes : VitalMemoryViolFlagSizeType(0 to ViolationSizesArray'length - 1) is ViolationSizesArray;
    constant count : natural := scalars'length + sizes'length;
    constant source : string := source_of("VitalMemoryViolation", HeaderMsg, PortName, MsgOn);
    constant bitwise : boolean := MemoryData.NoOfBitsPerSubWord = 1;
    variable spoilt : std_logic_vector(data_out'range);
    variable first : natural;
    variable on_memory : VitalMemorySymbolType := 's';
    variable on_output : VitalMemorySymbolType := 'S';
    variable flag : VitalPortFlagType := flags(0);
    variable matched : boolean := false;

    -- The first flag of a column stands for the rightmost bit.
    procedure mark (symbol : VitalMemorySymbolType; position : natural; value : std_ulogic) is
    begin
      if symbol = 'X' and value = 'X' and position < width then
        spoilt(position) := 'X';
      end if;
    end;
  begin
    rows : for row in ViolationTable'range(1) loop
      spoilt := (others => '0');
      first := 0;
      for i in scalars'range loop
        next rows when not flag_matches(cell(ViolationTable, row, i), scalars(i));
        mark(cell(ViolationTable, row, i), 0, scalars(i));
      end loop;
      for i in sizes'range loop
        next rows when not flag_matches(cell(ViolationTable, row, scalars'length + i),
          any_violation(vectors(first to first + sizes(i) - 1)));
        for j in 0 to sizes(i) - 1 loop
          mark(cell(ViolationTable, row, scalars'length + i), j, vectors(first + j));
        end loop;
        first := first + sizes(i);
      end loop;
      tell(source, "row " & integer'image(row) & " matches");
      on_memory := cell(ViolationTable, row, count);
      on_output := cell(ViolationTable, row, count + 1);
      matched := true;
      exit;
    end loop;
    if not matched then
      tell(source, "no row matches");
    end if;
    flag.OutputDisable := on_output = 'S';
    if PortType = READ or PortType = RDNWR then
      act_on_output(data_out, MemoryData, flag, on_output, AddressValue, data_in, spoilt, width - 1, 0, bitwise,
        source);
    end if;
    if PortType = WRITE or PortType = RDNWR then
      act_on_memory(MemoryData, flag, on_memory, AddressValue, data_in, spoilt, width - 1, 0, bitwise, source);
    end if;
    for i in flags'range loop
      if not flag.OutputDisable then
        flags(i) := flag;
      end if;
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
