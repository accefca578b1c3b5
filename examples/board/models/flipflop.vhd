--------------------------------------------------------------------------------
--  File Name: flipflop.vhd
--------------------------------------------------------------------------------
--  Copyright (C) the Delta VHDL project, under the MIT licence
--
--  MODIFICATION HISTORY:
--
--  version: |  author:   | mod date: | changes made:
--    V1.0    Delta VHDL   26 Dec 21   Initial release
--
--------------------------------------------------------------------------------
--  PART DESCRIPTION:
--
--  Library:     example
--  Technology:  CMOS
--  Part:        flipflop
--
--  Description: D flip-flop with an asynchronous clear
--------------------------------------------------------------------------------

LIBRARY IEEE;   USE IEEE.std_logic_1164.ALL;
                USE IEEE.VITAL_timing.ALL;
                USE IEEE.VITAL_primitives.ALL;

ENTITY flipflop IS
    GENERIC (
        -- tipd delays: interconnect path delays
        tipd_D              : VitalDelayType01 := VitalZeroDelay01;
        tipd_CLK            : VitalDelayType01 := VitalZeroDelay01;
        tipd_CLRNeg         : VitalDelayType01 := VitalZeroDelay01;
        -- tpd delays
        tpd_CLK_Q           : VitalDelayType01 := (1 ns, 1 ns);
        tpd_CLRNeg_Q        : VitalDelayType01 := (1 ns, 1 ns);
        -- tsetup values: setup times
        tsetup_D_CLK        : VitalDelayType := 0 ns;
        -- thold values: hold times
        thold_D_CLK         : VitalDelayType := 0 ns;
        -- generic control parameters
        InstancePath        : STRING    := "*";
        TimingChecksOn      : BOOLEAN   := TRUE;
        MsgOn               : BOOLEAN   := TRUE;
        XOn                 : BOOLEAN   := TRUE;
        -- the part number, in the timing file
        TimingModel         : STRING    := "UNIT"
    );
    PORT (
        D                   : IN    std_ulogic := 'U';
        CLK                 : IN    std_ulogic := 'U';
        CLRNeg              : IN    std_ulogic := 'U';
        Q                   : OUT   std_ulogic := 'U'
    );
    ATTRIBUTE VITAL_LEVEL0 OF flipflop : ENTITY IS TRUE;
END flipflop;

ARCHITECTURE vhdl_behavioral OF flipflop IS
    ATTRIBUTE VITAL_LEVEL1 OF vhdl_behavioral : ARCHITECTURE IS TRUE;

    SIGNAL D_ipd            : std_ulogic := 'U';
    SIGNAL CLK_ipd          : std_ulogic := 'U';
    SIGNAL CLRNeg_ipd       : std_ulogic := 'U';
BEGIN
    WireDelay : BLOCK
    BEGIN
        w_1 : VitalWireDelay (D_ipd, D, tipd_D);
        w_2 : VitalWireDelay (CLK_ipd, CLK, tipd_CLK);
        w_3 : VitalWireDelay (CLRNeg_ipd, CLRNeg, tipd_CLRNeg);
    END BLOCK;

    VitalBehavior : PROCESS (D_ipd, CLK_ipd, CLRNeg_ipd)
        CONSTANT FlipFlopTable : VitalStateTableType := (
        --   Viol CLR  CLK  D    Q    Q'
            ('X', '-', '-', '-', '-', 'X'),
            ('-', '0', '-', '-', '-', '0'),
            ('-', '1', '/', '0', '-', '0'),
            ('-', '1', '/', '1', '-', '1'),
            ('-', '1', '/', '-', '-', 'X'),
            ('-', '1', 'B', '-', '-', 'S')
        );

        VARIABLE Tviol_D_CLK    : X01 := '0';
        VARIABLE TD_D_CLK       : VitalTimingDataType;
        VARIABLE PrevData       : std_logic_vector(0 TO 3);
        VARIABLE Q_zd           : std_ulogic := 'U';
        VARIABLE Q_GlitchData   : VitalGlitchDataType;
    BEGIN
        IF (TimingChecksOn) THEN
            VitalSetupHoldCheck (
                TestSignal      => D_ipd,
                TestSignalName  => "D",
                RefSignal       => CLK_ipd,
                RefSignalName   => "CLK",
                SetupHigh       => tsetup_D_CLK,
                SetupLow        => tsetup_D_CLK,
                HoldHigh        => thold_D_CLK,
                HoldLow         => thold_D_CLK,
                CheckEnabled    => CLRNeg_ipd = '1',
                RefTransition   => '/',
                HeaderMsg       => InstancePath & "/flipflop",
                TimingData      => TD_D_CLK,
                XOn             => XOn,
                MsgOn           => MsgOn,
                Violation       => Tviol_D_CLK
            );
        END IF;

        VitalStateTable (
            StateTable      => FlipFlopTable,
            DataIn          => (Tviol_D_CLK, CLRNeg_ipd, CLK_ipd, D_ipd),
            Result          => Q_zd,
            PreviousDataIn  => PrevData
        );

        VitalPathDelay01 (
            OutSignal       => Q,
            OutSignalName   => "Q",
            OutTemp         => Q_zd,
            GlitchData      => Q_GlitchData,
            XOn             => XOn,
            MsgOn           => MsgOn,
            Paths           => (
                0 => (InputChangeTime   => CLK_ipd'LAST_EVENT,
                      PathDelay         => tpd_CLK_Q,
                      PathCondition     => CLRNeg_ipd = '1'),
                1 => (InputChangeTime   => CLRNeg_ipd'LAST_EVENT,
                      PathDelay         => tpd_CLRNeg_Q,
                      PathCondition     => CLRNeg_ipd = '0')
            )
        );
    END PROCESS;
END vhdl_behavioral;
