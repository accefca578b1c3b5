const RULER = '-'.repeat(80);

function title(text: string, indent: number): string {
  const margin = ' '.repeat(indent);
  return [RULER.slice(indent), `-- ${text}`, RULER.slice(indent)].map((line) => margin + line).join('\n');
}

const PART = '${1:${TM_FILENAME_BASE}}';

/** A flip-flop that meets the `fmf` profile and needs no library but IEEE, in TextMate's snippet syntax. */
export const FMF_MODEL_SNIPPET = `${RULER}
--  File Name: ${PART}.vhd
${RULER}
--  Copyright (C) \${CURRENT_YEAR} \${2:Owner}
--
--  MODIFICATION HISTORY:
--
--  version: |  author:  | mod date: | changes made:
--    V1.0      \${3:Author}      \${4:Date}        Initial release
--
${RULER}
--  PART DESCRIPTION:
--
--  Library:     \${5:MISC}
--  Technology:  \${6:CMOS}
--  Part:        \${7:PART}
--
--  Description: \${8:D Flip-Flop}
${RULER}

LIBRARY IEEE;
USE IEEE.std_logic_1164.ALL;
USE IEEE.VITAL_timing.ALL;

ENTITY ${PART} IS
    GENERIC (
        -- tipd delays: interconnect path delays
        tipd_CLK       : VitalDelayType01 := VitalZeroDelay01;
        tipd_D         : VitalDelayType01 := VitalZeroDelay01;
        -- tpd delays: propagation delays
        tpd_CLK_Q      : VitalDelayType01 := (1 ns, 1 ns);
        -- tsetup and thold values
        tsetup_D_CLK   : VitalDelayType   := 1 ns;
        thold_D_CLK    : VitalDelayType   := 1 ns;
        -- generic control parameters
        InstancePath   : STRING           := "*";
        TimingChecksOn : BOOLEAN          := FALSE;
        MsgOn          : BOOLEAN          := TRUE;
        XOn            : BOOLEAN          := TRUE;
        -- For FMF SDF technology file usage
        TimingModel    : STRING           := "UNIT"
    );
    PORT (
        CLK : IN  std_ulogic := 'X';
        D   : IN  std_ulogic := 'X';
        Q   : OUT std_ulogic := 'U'
    );
    ATTRIBUTE VITAL_LEVEL0 OF ${PART} : ENTITY IS TRUE;
END ${PART};

ARCHITECTURE vhdl_behavioral OF ${PART} IS
    ATTRIBUTE VITAL_LEVEL0 OF vhdl_behavioral : ARCHITECTURE IS TRUE;

    SIGNAL CLK_ipd : std_ulogic := 'X';
    SIGNAL D_ipd   : std_ulogic := 'X';
BEGIN

${title('Wire Delays', 4)}
    WireDelay : BLOCK
    BEGIN
        w_1 : VitalWireDelay (CLK_ipd, CLK, tipd_CLK);
        w_2 : VitalWireDelay (D_ipd, D, tipd_D);
    END BLOCK WireDelay;

${title('Main Behavior Process', 4)}
    VitalBehavior : PROCESS (CLK_ipd, D_ipd)
        -- Timing Check Variables
        VARIABLE Tviol_D_CLK  : X01 := '0';
        VARIABLE TD_D_CLK     : VitalTimingDataType;
        VARIABLE Violation    : X01 := '0';
        -- Functionality Results Variables
        VARIABLE Q_zd         : std_ulogic;
        -- Output Glitch Detection Variables
        VARIABLE Q_GlitchData : VitalGlitchDataType;
    BEGIN

${title('Timing Check Section', 8)}
        IF TimingChecksOn THEN
            VitalSetupHoldCheck (
                TestSignal     => D_ipd,
                TestSignalName => "D",
                RefSignal      => CLK_ipd,
                RefSignalName  => "CLK",
                SetupHigh      => tsetup_D_CLK,
                SetupLow       => tsetup_D_CLK,
                HoldHigh       => thold_D_CLK,
                HoldLow        => thold_D_CLK,
                CheckEnabled   => TRUE,
                RefTransition  => '/',
                HeaderMsg      => InstancePath & "/${PART}",
                TimingData     => TD_D_CLK,
                XOn            => XOn,
                MsgOn          => MsgOn,
                Violation      => Tviol_D_CLK
            );
        END IF;

${title('Functionality Section', 8)}
        Violation := Tviol_D_CLK;
        IF Violation = 'X' THEN
            Q_zd := 'X';
        ELSIF rising_edge(CLK_ipd) THEN
            Q_zd := To_X01(D_ipd);$0
        END IF;

${title('Path Delay Section', 8)}
        VitalPathDelay01 (
            OutSignal     => Q,
            OutSignalName => "Q",
            OutTemp       => Q_zd,
            GlitchData    => Q_GlitchData,
            Paths         => (
                0 => (InputChangeTime => CLK_ipd'LAST_EVENT,
                      PathDelay       => tpd_CLK_Q,
                      PathCondition   => TRUE)
            ),
            XOn           => XOn,
            MsgOn         => MsgOn
        );
    END PROCESS VitalBehavior;
END vhdl_behavioral;
`;
