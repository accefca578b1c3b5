library ieee;
use ieee.std_logic_1164.all;

-- Wire and path delays, glitch handling and timing checks for models of cells and components.
package VITAL_Timing is
  -- A change of an output, from one level to another.
  type VitalTransitionType is (tr01, tr10, tr0z, trz1, tr1z, trz0, tr0X, trx1, tr1x, trx0, trxz, trzx);

  -- One delay for every transition.
  subtype VitalDelayType is time;
  -- A rising and a falling delay.
  type VitalDelayType01 is array (VitalTransitionType range tr01 to tr10) of time;
  -- The six delays between '0', '1' and 'Z'.
  type VitalDelayType01Z is array (VitalTransitionType range tr01 to trz0) of time;
  -- The twelve delays between '0', '1', 'Z' and 'X'.
  type VitalDelayType01ZX is array (VitalTransitionType range tr01 to trzx) of time;

  -- A VitalDelayType for each bit of a bus.
  type VitalDelayArrayType is array (natural range <>) of VitalDelayType;
  -- A VitalDelayType01 for each bit of a bus.
  type VitalDelayArrayType01 is array (natural range <>) of VitalDelayType01;
  -- A VitalDelayType01Z for each bit of a bus.
  type VitalDelayArrayType01Z is array (natural range <>) of VitalDelayType01Z;
  -- A VitalDelayType01ZX for each bit of a bus.
  type VitalDelayArrayType01ZX is array (natural range <>) of VitalDelayType01ZX;

  -- No delay.
  constant VitalZeroDelay : VitalDelayType := 0 ns;
  -- No delay.
  constant VitalZeroDelay01 : VitalDelayType01 := (others => 0 ns);
  -- No delay.
  constant VitalZeroDelay01Z : VitalDelayType01Z := (others => 0 ns);
  -- No delay.
  constant VitalZeroDelay01ZX : VitalDelayType01ZX := (others => 0 ns);

  -- Marks an entity or an architecture whose ports and timing generics follow VITAL.
  attribute VITAL_Level0 : boolean;
  -- Marks an architecture that is built only from VITAL's own constructs.
  attribute VITAL_Level1 : boolean;

  -- 2 bits.
  subtype std_logic_vector2 is std_logic_vector(1 downto 0);
  -- 3 bits.
  subtype std_logic_vector3 is std_logic_vector(2 downto 0);
  -- 4 bits.
  subtype std_logic_vector4 is std_logic_vector(3 downto 0);
  -- 8 bits.
  subtype std_logic_vector8 is std_logic_vector(7 downto 0);

  -- What an output drives for each value, such as 'Z' for '1' on an open collector.
  type VitalOutputMapType is array (std_ulogic) of std_ulogic;
  -- What a gate drives for each result.
  type VitalResultMapType is array (UX01) of std_ulogic;
  -- What a three-state gate drives for each result.
  type VitalResultZMapType is array (UX01Z) of std_ulogic;
  -- Changes nothing.
  constant VitalDefaultOutputMap : VitalOutputMapType := "UX01ZWLH-";
  -- Changes nothing.
  constant VitalDefaultResultMap : VitalResultMapType := "UX01";
  -- Changes nothing.
  constant VitalDefaultResultZMap : VitalResultZMapType := "UX01Z";

  -- A time for each bit of a bus.
  type VitalTimeArrayT is array (integer range <>) of time;
  type VitalTimeArrayPT is access VitalTimeArrayT;
  -- A flag for each bit of a bus.
  type VitalBoolArrayT is array (integer range <>) of boolean;
  type VitalBoolArrayPT is access VitalBoolArrayT;
  type VitalLogicArrayPT is access std_logic_vector;

  -- What a setup, hold, recovery or removal check remembers between calls.
  type VitalTimingDataType is record
    NotFirstFlag : boolean;
    RefLast : X01;
    RefTime : time;
    HoldEn : boolean;
    TestLast : std_ulogic;
    TestTime : time;
    SetupEn : boolean;
    TestLastA : VitalLogicArrayPT;
    TestTimeA : VitalTimeArrayPT;
    HoldEnA : VitalBoolArrayPT;
    SetupEnA : VitalBoolArrayPT;
  end record;

  -- What a period and pulse check remembers between calls.
  type VitalPeriodDataType is record
    Last : X01;
    Rise : time;
    Fall : time;
    NotFirstFlag : boolean;
  end record;
  -- The state of a period and pulse check before its first call.
  constant VitalPeriodDataInit : VitalPeriodDataType := ('X', 0 ns, 0 ns, false);

  -- What a new value does to one that is still pending: 'X' from when that was due, 'X' at once, replace it, or follow
  -- it.
  type VitalGlitchKindType is (OnEvent, OnDetect, VitalInertial, VitalTransport);

  -- What a path delay remembers about its output.
  type VitalGlitchDataType is record
    SchedTime : time;
    GlitchTime : time;
    SchedValue : std_ulogic;
    LastValue : std_ulogic;
  end record;
  -- A VitalGlitchDataType for each bit of a bus.
  type VitalGlitchDataArrayType is array (natural range <>) of VitalGlitchDataType;

  -- A path to an output: the input's 'last_event, the delay, and whether the path applies.
  type VitalPathType is record
    InputChangeTime : time;
    PathDelay : VitalDelayType;
    PathCondition : boolean;
  end record;
  -- The paths to one output.
  type VitalPathArrayType is array (natural range <>) of VitalPathType;

  -- A path to an output: the input's 'last_event, the delay, and whether the path applies.
  type VitalPath01Type is record
    InputChangeTime : time;
    PathDelay : VitalDelayType01;
    PathCondition : boolean;
  end record;
  -- The paths to one output.
  type VitalPathArray01Type is array (natural range <>) of VitalPath01Type;

  -- A path to an output: the input's 'last_event, the delay, and whether the path applies.
  type VitalPath01ZType is record
    InputChangeTime : time;
    PathDelay : VitalDelayType01Z;
    PathCondition : boolean;
  end record;
  -- The paths to one output.
  type VitalPathArray01ZType is array (natural range <>) of VitalPath01ZType;

  -- Edges: '/' 0 to 1, '\' 1 to 0, 'P' to 1, 'N' to 0, 'r' 0 to X, 'f' 1 to X, 'p' from 0, 'n' from 1, 'R' and 'F'
  -- possibly rising and falling, '^' X to 1, 'v' X to 0, 'E' from X, 'A' and 'D' rising and falling through X, '*' any.
  -- Levels: 'X', '0', '1', '-' any, 'B' 0 or 1, 'Z', 'S' steady.
  type VitalTableSymbolType is (
    '/', '\', 'P', 'N', 'r', 'f', 'p', 'n', 'R', 'F', '^', 'v', 'E', 'A', 'D', '*', 'X', '0', '1', '-', 'B', 'Z', 'S'
  );
  -- The symbols for edges.
  subtype VitalEdgeSymbolType is VitalTableSymbolType range '/' to '*';

  -- The edge that a skew check waits for.
  type VitalSkewExpectedType is (none, s1r, s1f, s2r, s2f);

  -- What a skew check remembers between calls.
  type VitalSkewDataType is record
    ExpectedType : VitalSkewExpectedType;
    Signal1Old1 : time;
    Signal2Old1 : time;
    Signal1Old2 : time;
    Signal2Old2 : time;
  end record;
  -- The state of a skew check before its first call.
  constant VitalSkewDataInit : VitalSkewDataType := (none, 0 ns, 0 ns, 0 ns, 0 ns);

  -- The state of a setup, hold, recovery or removal check before its first call.
  function VitalTimingDataInit return VitalTimingDataType;

  -- The delay for each of the six transitions.
  function VitalExtendToFillDelay (constant Delay : in VitalDelayType) return VitalDelayType01Z;
  -- The delay for each of the six transitions.
  function VitalExtendToFillDelay (constant Delay : in VitalDelayType01) return VitalDelayType01Z;
  -- The delay for each of the six transitions.
  function VitalExtendToFillDelay (constant Delay : in VitalDelayType01Z) return VitalDelayType01Z;

  -- The delay of the transition from `OldVal` to `NewVal`.
  function VitalCalcDelay (
    constant NewVal : in std_ulogic := 'X'; constant OldVal : in std_ulogic := 'X'; constant Delay : in VitalDelayType
  ) return time;
  -- The delay of the transition from `OldVal` to `NewVal`.
  function VitalCalcDelay (
    constant NewVal : in std_ulogic := 'X'; constant OldVal : in std_ulogic := 'X'; constant Delay : in VitalDelayType01
  ) return time;
  -- The delay of the transition from `OldVal` to `NewVal`.
  function VitalCalcDelay (
    constant NewVal : in std_ulogic := 'X';
    constant OldVal : in std_ulogic := 'X';
    constant Delay : in VitalDelayType01Z
  ) return time;

  -- Drives `OutTemp` after the delay of the path whose input changed last, or of the fastest such path.
  -- If no path applies, the output stays as it is unless `IgnoreDefaultDelay` is true.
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
  );
  -- Drives `OutTemp` after the delay of the path whose input changed last, or of the fastest such path.
  -- If no path applies, the output stays as it is unless `IgnoreDefaultDelay` is true.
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
  );
  -- Drives `OutTemp` after the delay of the path whose input changed last, or of the fastest such path.
  -- If no path applies, the output stays as it is unless `IgnoreDefaultDelay` is true. `OutputMap` has no effect.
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
  );

  -- Passes every change of an input on after the delay of its wire.
  procedure VitalWireDelay (
    signal OutSig : out std_ulogic; signal InSig : in std_ulogic; constant twire : in VitalDelayType
  );
  -- Passes every change of an input on after the delay of its wire.
  procedure VitalWireDelay (
    signal OutSig : out std_ulogic; signal InSig : in std_ulogic; constant twire : in VitalDelayType01
  );
  -- Passes every change of an input on after the delay of its wire.
  procedure VitalWireDelay (
    signal OutSig : out std_ulogic; signal InSig : in std_ulogic; constant twire : in VitalDelayType01Z
  );
  -- Delays a signal inside a model, so that negative timing constraints can be checked.
  procedure VitalSignalDelay (signal OutSig : out std_ulogic; signal InSig : in std_ulogic; constant dly : in time);

  -- Checks that `TestSignal` is steady for the setup time before an edge of `RefSignal`, and for the hold time after
  -- it.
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
  );
  -- Checks that each bit of `TestSignal` is steady for the setup time before an edge of `RefSignal`. As in the
  -- standard's package, hold times are not checked.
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
  );
  -- Checks that an asynchronous input is not released within the recovery time before an edge of `RefSignal`, or the
  -- removal time after it.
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
  );
  -- Checks the least period and the least widths of high and low pulses.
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
  );

  -- Checks that each edge of one signal is followed in time by the same edge of the other. The process must be
  -- sensitive to `Trigger`.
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
  );
  -- Checks that each edge of one signal is followed in time by the opposite edge of the other. The process must be
  -- sensitive to `Trigger`.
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
  );
end package VITAL_Timing;
