library ieee;
use ieee.std_logic_1164.all;
use ieee.vital_timing.all;
use ieee.vital_primitives.all;

-- Static memories: their function as a table, their path delays and their timing checks.
package VITAL_Memory is
  -- Marks an architecture that is built only from VITAL's memory constructs.
  attribute VITAL_Level1_Memory : boolean;

  -- Which input bits go with which output bits: one with one, each with each, or one with each subword.
  type VitalMemoryArcType is (ParallelArc, CrossArc, SubwordArc);
  -- What turns 'X' once the retain time is over: the bits that change, or the whole word.
  type OutputRetainBehaviorType is (BitCorrupt, WordCorrupt);
  -- How messages name a bit of a bus: A(1), A1 or A_1.
  type VitalMemoryMsgFormatType is (Vector, Scalar, VectorEnum);

  -- A violation flag for each bit of a bus.
  type X01ArrayT is array (natural range <>) of X01;
  type X01ArrayPT is access X01ArrayT;
  type VitalMemoryViolationType is access X01ArrayT;

  -- The word is not divided.
  constant DefaultNumBitsPerSubword : integer := -1;

  -- What the path delay procedures remember about one output.
  type VitalMemoryScheduleDataType is record
    OutputData : std_ulogic;
    NumBitsPerSubWord : integer;
    ScheduleTime : time;
    ScheduleValue : std_ulogic;
    LastOutputValue : std_ulogic;
    PropDelay : time;
    OutputRetainDelay : time;
    InputAge : time;
  end record;
  -- A VitalMemoryScheduleDataType for each bit of a bus.
  type VitalMemoryScheduleDataVectorType is array (natural range <>) of VitalMemoryScheduleDataType;

  -- What a setup and hold check remembers between calls.
  type VitalMemoryTimingDataType is record
    NotFirstFlag : boolean;
    RefLast : X01;
    RefTime : time;
    HoldEn : boolean;
    TestLast : std_ulogic;
    TestTime : time;
    SetupEn : boolean;
    TestLastA : VitalLogicArrayPT;
    TestTimeA : VitalTimeArrayPT;
    RefLastA : X01ArrayPT;
    RefTimeA : VitalTimeArrayPT;
    HoldEnA : VitalBoolArrayPT;
    SetupEnA : VitalBoolArrayPT;
  end record;

  -- A VitalPeriodDataType for each bit of a bus.
  type VitalPeriodDataArrayType is array (natural range <>) of VitalPeriodDataType;

  -- What a port does to the memory or to its output.
  type VitalPortStateType is (UNDEF, READ, WRITE, CORRUPT, HIGHZ);

  -- What a port does now, and what it did before.
  type VitalPortFlagType is record
    MemoryCurrent : VitalPortStateType;
    MemoryPrevious : VitalPortStateType;
    DataCurrent : VitalPortStateType;
    DataPrevious : VitalPortStateType;
    OutputDisable : boolean;
  end record;
  -- A port that reads.
  constant VitalDefaultPortFlag : VitalPortFlagType := (READ, UNDEF, READ, UNDEF, false);
  -- A VitalPortFlagType for each subword, or for each subword of each port.
  type VitalPortFlagVectorType is array (natural range <>) of VitalPortFlagType;

  -- One word of a memory.
  type MemoryWordType is array (natural range <>) of UX01;
  type MemoryWordPtr is access MemoryWordType;
  -- The words of a memory.
  type MemoryArrayType is array (natural range <>) of MemoryWordPtr;
  type MemoryArrayPtrType is access MemoryArrayType;

  -- The shape and the contents of a memory.
  type VitalMemoryArrayRecType is record
    NoOfWords : positive;
    NoOfBitsPerWord : positive;
    NoOfBitsPerSubWord : positive;
    NoOfBitsPerEnable : positive;
    MemoryArrayPtr : MemoryArrayPtrType;
  end record;
  -- A memory, as VitalDeclareMemory makes it.
  type VitalMemoryDataType is access VitalMemoryArrayRecType;

  -- The symbols of a state table, and more. Buses: 'g' good, 'u' unknown, 'i' invalid, in capitals if just changed.
  -- Actions: 'w' write, 's' keep, 'm' read, 'M' read without driving, 't' pass the input on; and to corrupt, 'c' the
  -- memory, 'l' the word, 'd' the violated bits, 'e' the word if it differs from the input, in capitals for a subword.
  type VitalMemorySymbolType is (
    '/', '\', 'P', 'N', 'r', 'f', 'p', 'n', 'R', 'F', '^', 'v', 'E', 'A', 'D', '*', 'X', '0', '1', '-', 'B', 'Z', 'S',
    'g', 'u', 'i', 'G', 'U', 'I', 'w', 's', 'c', 'l', 'd', 'e', 'C', 'L', 'M', 'm', 't'
  );
  -- Rows of controls, enables, address and data, and then the actions on the memory and on the output.
  type VitalMemoryTableType is array (natural range <>, natural range <>) of VitalMemorySymbolType;

  -- Violated, not violated, or either.
  type VitalMemoryViolationSymbolType is ('X', '0', '-');
  -- Rows of violation symbols.
  type VitalMemoryViolationTableType is array (natural range <>, natural range <>) of VitalMemoryViolationSymbolType;

  -- What a port can do.
  type VitalPortType is (UNDEF, READ, WRITE, RDNWR);

  -- What happens when two ports have the same address.
  type VitalCrossPortModeType is (
    CpRead, WriteContention, ReadWriteContention, CpReadAndWriteContention, CpReadAndReadContention
  );

  -- A decoded address; -1 if it is unknown, and -2 if it is past the memory.
  subtype VitalAddressValueType is integer;
  -- The address of each port.
  type VitalAddressValueVectorType is array (natural range <>) of VitalAddressValueType;
  -- The number of bits of each vector of violation flags.
  type VitalMemoryViolFlagSizeType is array (natural range <>) of integer;

  -- Does nothing: as in the standard's package, a scalar output is never driven. Use a vector of one bit.
  procedure VitalMemoryInitPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType; variable OutputData : in std_ulogic
  );
  -- Starts the scheduling of a new output value. VitalMemoryAddPathDelay and VitalMemorySchedulePathDelay follow.
  procedure VitalMemoryInitPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    variable OutputDataArray : in std_logic_vector;
    constant NumBitsPerSubWord : in integer := DefaultNumBitsPerSubword
  );

  -- Notes when the input changed, but offers no path to a scalar output.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelay : in VitalDelayType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  );
  -- Offers the paths from a bit to a bus.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  );
  -- Offers the paths from a bit to a bus, with a condition for each bit or subword.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT
  );
  -- Notes when the inputs changed, but offers no path to a scalar output.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  );
  -- Offers the paths from a bus to a bus.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  );
  -- Offers the paths from a bus to a bus, with a condition for each bit or subword.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT
  );
  -- Notes when the input changed, but offers no path to a scalar output.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelay : in VitalDelayType01;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  );
  -- Offers the paths from a bit to a bus.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType01;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  );
  -- Offers the paths from a bit to a bus, with a condition for each bit or subword.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType01;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT
  );
  -- Notes when the inputs changed, but offers no path to a scalar output.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType01;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  );
  -- Offers the paths from a bus to a bus.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType01;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true
  );
  -- Offers the paths from a bus to a bus, with a condition for each bit or subword.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_logic_vector;
    constant OutputSignalName : in string := "";
    variable InputChangeTimeArray : inout VitalTimeArrayT;
    constant PathDelayArray : in VitalDelayArrayType01;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT
  );
  -- Notes when the input changed, but offers no path to a scalar output.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelay : in VitalDelayType01Z;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true;
    constant OutputRetainFlag : in boolean := false
  );
  -- Offers the paths from a bit to a bus.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType01Z;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true;
    constant OutputRetainFlag : in boolean := false
  );
  -- Offers the paths from a bit to a bus, with a condition for each bit or subword.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType01Z;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT;
    constant OutputRetainFlag : in boolean := false
  );
  -- Notes when the inputs changed, but offers no path to a scalar output.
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
  );
  -- Offers the paths from a bus to a bus.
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
  );
  -- Offers the paths from a bus to a bus, with a condition for each bit or subword.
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
  );
  -- Notes when the input changed, but offers no path to a scalar output.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleData : inout VitalMemoryScheduleDataType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelay : in VitalDelayType01ZX;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true;
    constant OutputRetainFlag : in boolean := false
  );
  -- Offers the paths from a bit to a bus.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType01ZX;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathCondition : in boolean := true;
    constant OutputRetainFlag : in boolean := false
  );
  -- Offers the paths from a bit to a bus, with a condition for each bit or subword.
  procedure VitalMemoryAddPathDelay (
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType;
    signal InputSignal : in std_ulogic;
    constant OutputSignalName : in string := "";
    variable InputChangeTime : inout time;
    constant PathDelayArray : in VitalDelayArrayType01ZX;
    constant ArcType : in VitalMemoryArcType := CrossArc;
    constant PathConditionArray : in VitalBoolArrayT;
    constant OutputRetainFlag : in boolean := false
  );
  -- Notes when the inputs changed, but offers no path to a scalar output.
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
  );
  -- Offers the paths from a bus to a bus.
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
  );
  -- Offers the paths from a bus to a bus, with a condition for each bit or subword.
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
  );

  -- Drives the new output value through the best of the paths that were offered.
  procedure VitalMemorySchedulePathDelay (
    signal OutSignal : out std_logic_vector;
    constant OutputSignalName : in string := "";
    constant PortFlag : in VitalPortFlagVectorType;
    constant OutputMap : in VitalOutputMapType := VitalDefaultOutputMap;
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType
  );
  -- Drives the new output value through the best of the paths that were offered.
  procedure VitalMemorySchedulePathDelay (
    signal OutSignal : out std_logic_vector;
    constant OutputSignalName : in string := "";
    constant PortFlag : in VitalPortFlagType := VitalDefaultPortFlag;
    constant OutputMap : in VitalOutputMapType := VitalDefaultOutputMap;
    variable ScheduleDataArray : inout VitalMemoryScheduleDataVectorType
  );
  -- Drives the new output value through the best of the paths that were offered.
  procedure VitalMemorySchedulePathDelay (
    signal OutSignal : out std_ulogic;
    constant OutputSignalName : in string := "";
    constant PortFlag : in VitalPortFlagType := VitalDefaultPortFlag;
    constant OutputMap : in VitalOutputMapType := VitalDefaultOutputMap;
    variable ScheduleData : inout VitalMemoryScheduleDataType
  );

  -- The state of a setup and hold check before its first call.
  function VitalMemoryTimingDataInit return VitalMemoryTimingDataType;
  -- Checks the setup and hold times of a bit against a bit.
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
  );
  -- Checks the setup and hold times of a bus against a bit.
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
  );
  -- Checks the setup and hold times of a bus against a bit.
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
  );
  -- Checks the setup and hold times of a bus against a bus.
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
  );
  -- Checks the setup and hold times of a bus against a bus.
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
  );
  -- Checks the setup and hold times of a bus against a bit.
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
  );
  -- Checks the setup and hold times of a bus against a bus.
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
  );
  -- Checks the least period and the least pulse widths of each bit of a bus.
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
  );
  -- Checks the least period and the least pulse widths of each bit of a bus.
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
  );

  -- Makes a memory, and loads it from a file of hexadecimal or binary words if one is named.
  impure function VitalDeclareMemory (
    constant NoOfWords : in positive;
    constant NoOfBitsPerWord : in positive;
    constant NoOfBitsPerSubWord : in positive;
    constant MemoryLoadFile : in string := "";
    constant BinaryLoadFile : in boolean := false
  ) return VitalMemoryDataType;
  -- Makes a memory, and loads it from a file of hexadecimal or binary words if one is named.
  impure function VitalDeclareMemory (
    constant NoOfWords : in positive;
    constant NoOfBitsPerWord : in positive;
    constant MemoryLoadFile : in string := "";
    constant BinaryLoadFile : in boolean := false
  ) return VitalMemoryDataType;
  -- Reads, writes or corrupts the memory by the first row of the table that matches.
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
  );
  -- Reads, writes or corrupts each subword by the first row of the table that matches.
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
  );

  -- Applies what other ports do at the same address to this port.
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
  );
  -- Corrupts each subword that two ports write at once.
  procedure VitalMemoryCrossPorts (
    variable MemoryData : inout VitalMemoryDataType;
    constant CrossPortFlagArray : in VitalPortFlagVectorType;
    constant CrossPortAddressArray : in VitalAddressValueVectorType;
    constant HeaderMsg : in string := "";
    constant MsgOn : in boolean := true
  );

  -- Corrupts the memory and the output by the first row of the table that matches the violation flags.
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
  );
  -- Corrupts the memory and the output by the first row of the table that matches the violation flags.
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
  );
end package VITAL_Memory;
