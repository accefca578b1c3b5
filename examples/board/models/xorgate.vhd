--------------------------------------------------------------------------------
--  File Name: xorgate.vhd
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
--  Part:        xorgate
--
--  Description: 2-input exclusive-or gate
--------------------------------------------------------------------------------

LIBRARY IEEE;   USE IEEE.std_logic_1164.ALL;
                USE IEEE.VITAL_timing.ALL;
                USE IEEE.VITAL_primitives.ALL;

ENTITY xorgate IS
    GENERIC (
        -- tipd delays: interconnect path delays
        tipd_A              : VitalDelayType01 := VitalZeroDelay01;
        tipd_B              : VitalDelayType01 := VitalZeroDelay01;
        -- tpd delays
        tpd_A_Y             : VitalDelayType01 := (1 ns, 1 ns);
        tpd_B_Y             : VitalDelayType01 := (1 ns, 1 ns);
        -- generic control parameters
        InstancePath        : STRING    := "*";
        MsgOn               : BOOLEAN   := TRUE;
        XOn                 : BOOLEAN   := TRUE;
        -- the part number, in the timing file
        TimingModel         : STRING    := "UNIT"
    );
    PORT (
        A                   : IN    std_ulogic := 'U';
        B                   : IN    std_ulogic := 'U';
        Y                   : OUT   std_ulogic := 'U'
    );
    ATTRIBUTE VITAL_LEVEL0 OF xorgate : ENTITY IS TRUE;
END xorgate;

ARCHITECTURE vhdl_behavioral OF xorgate IS
    ATTRIBUTE VITAL_LEVEL1 OF vhdl_behavioral : ARCHITECTURE IS TRUE;

    SIGNAL A_ipd            : std_ulogic := 'U';
    SIGNAL B_ipd            : std_ulogic := 'U';
BEGIN
    WireDelay : BLOCK
    BEGIN
        w_1 : VitalWireDelay (A_ipd, A, tipd_A);
        w_2 : VitalWireDelay (B_ipd, B, tipd_B);
    END BLOCK;

    VitalBehavior : PROCESS (A_ipd, B_ipd)
        VARIABLE Y_zd           : std_ulogic := 'U';
        VARIABLE Y_GlitchData   : VitalGlitchDataType;
    BEGIN
        Y_zd := VitalXOR2 (a => A_ipd, b => B_ipd);

        VitalPathDelay01 (
            OutSignal       => Y,
            OutSignalName   => "Y",
            OutTemp         => Y_zd,
            GlitchData      => Y_GlitchData,
            XOn             => XOn,
            MsgOn           => MsgOn,
            Paths           => (
                0 => (InputChangeTime   => A_ipd'LAST_EVENT,
                      PathDelay         => tpd_A_Y,
                      PathCondition     => TRUE),
                1 => (InputChangeTime   => B_ipd'LAST_EVENT,
                      PathDelay         => tpd_B_Y,
                      PathCondition     => TRUE)
            )
        );
    END PROCESS;
END vhdl_behavioral;
