import assert from 'node:assert/strict';
import fs from 'node:fs';
import { parseSdfOption } from '../../server/src/run';
import { testbench, Workspace } from '../support/command';
import { ROOT } from '../support/project';
import { simulateWaves } from '../waves/simulate';

const LIBRARIES = 'library ieee; use ieee.std_logic_1164.all, ieee.vital_timing.all, ieee.vital_primitives.all;';

/** Each generic shows in a wave: a delay in its output, and a constraint in its bit of `violation`. */
const CELL = `${LIBRARIES}
entity cell is
  generic (
    tipd_D : VitalDelayType01 := VitalZeroDelay01;
    tipd_A : VitalDelayArrayType01(1 downto 0) := (others => VitalZeroDelay01);
    tpd_C_Q_posedge, tpd_D_Y_R_EQ_0, tpd_D_Y : VitalDelayType01 := VitalZeroDelay01;
    tpd_D_Z : VitalDelayType01Z := VitalZeroDelay01Z;
    tsetup_D_C_noedge_posedge, thold_D_C_noedge_posedge, trecovery_R_C, tremoval_R_C, tpw_C_posedge, tperiod_C, tskew_D_C, tskew_C_D,
    tncsetup_A_C, tnchold_A_C, tdevice_slow, ticd_C, tisd_D_C : VitalDelayType := 0 ns);
  port (C, D, R : in std_ulogic; A : in std_logic_vector(1 downto 0); Q, Y, Z, S : out std_ulogic);
end;
architecture a of cell is
  signal D_ipd, D_dly, C_dly : std_ulogic;
  signal A_ipd : std_logic_vector(1 downto 0);
  signal violation : std_ulogic_vector(1 to 6);
begin
  VitalWireDelay(D_ipd, D, tipd_D);
  wires : for i in A'range generate VitalWireDelay(A_ipd(i), A(i), tipd_A(i)); end generate;
  VitalSignalDelay(D_dly, D_ipd, tisd_D_C);
  VitalSignalDelay(C_dly, C, ticd_C);
  slow : VitalBUF(S, R, (tdevice_slow, tdevice_slow));
  process (C_dly, D_dly, R, A_ipd)
    variable v : std_ulogic_vector(1 to 6) := "000000";
    variable t1, t2, t3 : VitalTimingDataType := VitalTimingDataInit;
    variable period : VitalPeriodDataType := VitalPeriodDataInit;
    variable s1, s2 : VitalSkewDataType := VitalSkewDataInit;
    variable gq, gy, gz : VitalGlitchDataType;
    variable state, driven : std_ulogic := '0';
  begin
    VitalSetupHoldCheck(v(1), t1, D_dly, "D", tisd_D_C, C_dly, "C", ticd_C, tsetup_D_C_noedge_posedge, tsetup_D_C_noedge_posedge,
      thold_D_C_noedge_posedge, thold_D_C_noedge_posedge, RefTransition => '/', MsgOn => false);
    VitalRecoveryRemovalCheck(v(2), t2, R, "R", 0 ns, C_dly, "C", 0 ns, trecovery_R_C, tremoval_R_C, RefTransition => '/', MsgOn => false);
    VitalPeriodPulseCheck(v(3), period, C_dly, "C", 0 ns, tperiod_C, tpw_C_posedge, MsgOn => false);
    VitalSetupHoldCheck(v(4), t3, A_ipd(0), "A", 0 ns, C_dly, "C", 0 ns, tncsetup_A_C, tncsetup_A_C, tnchold_A_C, tnchold_A_C,
      RefTransition => '/', MsgOn => false);
    v(5) := 'X' when C_dly'event and D_dly'last_event < tskew_D_C else '0';
    v(6) := 'X' when D_dly'event and C_dly'last_event < tskew_C_D else '0';
    violation <= v;
    state := D_dly when rising_edge(C_dly) else state;
    driven := D_dly when R = '1' else 'Z';
    VitalPathDelay01(Q, gq, "Q", state, (0 => (C_dly'last_event, tpd_C_Q_posedge, true)));
    VitalPathDelay01(Y, gy, "Y", D_dly, ((D_dly'last_event, tpd_D_Y_R_EQ_0, R = '0'), (D_dly'last_event, tpd_D_Y, R = '1')));
    VitalPathDelay01Z(Z, gz, "Z", driven, (0 => (0 ns, tpd_D_Z, true)));
  end process;
end;`;

const bench = (generics: string) => `${LIBRARIES}
entity tb is end;
architecture a of tb is
  signal C, D, R : std_ulogic := '0';
  signal A : std_logic_vector(1 downto 0) := "00";
begin
  C <= '1' after 20 ns, '0' after 30 ns, '1' after 40 ns, '0' after 50 ns, '1' after 60 ns, '0' after 70 ns;
  D <= '1' after 17 ns, '0' after 43 ns, '1' after 75 ns;
  R <= '1' after 37 ns, '0' after 50 ns, '1' after 62 ns, '0' after 90 ns;
  A <= "11" after 18 ns, "00" after 42 ns;
  u1 : entity work.cell ${generics && `generic map (${generics})`} port map (C, D, R, A);
end;`;

async function run(generics: string, cells?: string, timingChecks?: boolean) {
  const files = { 'cell.vhd': CELL, 'tb.vhd': bench(generics), 'tb.sdf': `(DELAYFILE (DIVIDER /) ${cells})` };
  const { printed, changes } = await simulateWaves(files, {
    sdf: cells ? [parseSdfOption('max=tb.sdf', ROOT)!] : [],
    timingChecks,
  });
  assert.match(printed, /^simulation finished/);
  return changes;
}

const cell = (body: string, instance = 'u1') => `(CELL (CELLTYPE "cell") (INSTANCE ${instance}) ${body})`;
const delay = (entries: string, instance?: string) => cell(`(DELAY (ABSOLUTE ${entries}))`, instance);
const checks = (entries: string) => cell(`(TIMINGCHECK ${entries})`);
const SETUP = 'tsetup_D_C_noedge_posedge';
const HOLD = 'thold_D_C_noedge_posedge';

const CASES: Record<string, [sdf: string, generics: string]> = {
  'IOPATH with an edge': [delay('(IOPATH (posedge C) Q (1:1:2) (1:1:3))'), 'tpd_C_Q_posedge => (2 ns, 3 ns)'],
  'IOPATH with six values': [
    delay('(IOPATH D Z (1) (2) (3) (4) () (6))'),
    'tpd_D_Z => (1 ns, 2 ns, 3 ns, 4 ns, 0 ns, 6 ns)',
  ],
  'COND and CONDELSE': [
    delay('(COND R == 0 (IOPATH D Y (2))) (CONDELSE (IOPATH D Y (4)))'),
    'tpd_D_Y_R_EQ_0 => (2 ns, 2 ns), tpd_D_Y => (4 ns, 4 ns)',
  ],
  'PORT, on a wildcard instance': [delay('(PORT D (1) (2))', '*'), 'tipd_D => (1 ns, 2 ns)'],
  'INTERCONNECT to a bus bit': [
    delay('(INTERCONNECT A[0] u1/A[0] (1.5))', ''),
    'tipd_A => ((0 ns, 0 ns), (1.5 ns, 1.5 ns))',
  ],
  DEVICE: [delay('(DEVICE (5))', 'u1/slow'), 'tdevice_slow => 5 ns'],
  INCREMENT: [cell('(DELAY (ABSOLUTE (PORT D (1))) (INCREMENT (PORT D (0.5) (1))))'), 'tipd_D => (1.5 ns, 2 ns)'],
  LABEL: [cell('(LABEL (ABSOLUTE (tdevice_slow (2))))'), 'tdevice_slow => 2 ns'],
  SETUP: [checks('(SETUP D (posedge C) (4))'), `${SETUP} => 4 ns`],
  HOLD: [checks('(HOLD D (posedge C) (4))'), `${HOLD} => 4 ns`],
  SETUPHOLD: [checks('(SETUPHOLD D (posedge C) (2) (4))'), `${SETUP} => 2 ns, ${HOLD} => 4 ns`],
  RECOVERY: [checks('(RECOVERY R C (4))'), 'trecovery_R_C => 4 ns'],
  REMOVAL: [checks('(REMOVAL R C (4))'), 'tremoval_R_C => 4 ns'],
  RECREM: [checks('(RECREM R C (4) (1))'), 'trecovery_R_C => 4 ns, tremoval_R_C => 1 ns'],
  WIDTH: [checks('(WIDTH (posedge C) (11))'), 'tpw_C_posedge => 11 ns'],
  PERIOD: [checks('(PERIOD C (21))'), 'tperiod_C => 21 ns'],
  SKEW: [checks('(SKEW D C (4))'), 'tskew_D_C => 4 ns'],
  BIDIRECTSKEW: [checks('(BIDIRECTSKEW D C (1) (4))'), 'tskew_D_C => 1 ns, tskew_C_D => 4 ns'],
  NOCHANGE: [checks('(NOCHANGE C A (1) (3))'), 'tncsetup_A_C => 1 ns, tnchold_A_C => 3 ns'],
  'a negative setup time': [
    delay('(IOPATH (posedge C) Q (6))') + checks('(SETUPHOLD D (posedge C) (-4) (5)) (REMOVAL R C (4))'),
    `ticd_C => 4 ns, trecovery_R_C => 4 ns, ${HOLD} => 1 ns, tpd_C_Q_posedge => (2 ns, 2 ns)`,
  ],
};

describe('an SDF entry gives the same waves as its generics', () => {
  let plain: Record<string, string>;
  before(async () => (plain = await run('')));

  for (const [name, [sdf, generics]] of Object.entries(CASES))
    it(name, async () => {
      const annotated = await run('', sdf);
      assert.deepEqual(annotated, await run(generics));
      assert.notDeepEqual(annotated, plain);
    });

  it('unless timing checks are off', async () => assert.deepEqual(await run('', CASES.SETUP[0], false), plain));
});

describe('a netlist as an FPGA tool writes it', () => {
  it('has extended names, and generics that are wider than their ports', () => {
    const files = {
      'net.vhd': String.raw`${LIBRARIES}
        entity wires is
          generic (width : positive; tipd_d : VitalDelayArrayType01(143 downto 0) := (others => VitalZeroDelay01));
          port (d : in std_logic_vector(width - 1 downto 0); q : out std_logic_vector(width - 1 downto 0));
        end;
        architecture a of wires is begin each : for i in d'range generate VitalWireDelay(q(i), d(i), tipd_d(i)); end generate; end;
        ${LIBRARIES}
        entity net is end;
        architecture a of net is signal q : std_logic_vector(2 downto 0); begin
          \core|Data[1]~input\ : entity work.wires generic map (3) port map ("111", q);
          process begin wait until q = "111"; report "all"; wait; end process;
        end;`,
      'net.sdo': String.raw`(DELAYFILE (SDFVERSION "2.1") (DIVIDER .) (TIMESCALE 1 ps)
        (CELL (CELLTYPE "wires") (INSTANCE \\core\|Data\[1\]\~input\\) (DELAY (ABSOLUTE (PORT d[1] (154:154:154) (9:9:9))))))`,
    };
    const { stdout, stderr } = new Workspace(files).dvhdl('run net --sdf net.sdo');
    assert.equal(stderr, '');
    assert.match(stdout, /@154ps:\(report note\): all/);
  });
});

describe('the example board', () => {
  const board = new Workspace();
  before(() => fs.cpSync('examples/board', board.folder, { recursive: true }));

  it('has the SDF file that its timing files give', () => {
    assert.deepEqual(board.dvhdl('sdf board --timing timing -o new.sdf'), { status: 0, stdout: '', stderr: '' });
    assert.equal(board.read('new.sdf'), board.read('board.sdf').replaceAll('\r', ''));
    const { status, stderr } = board.dvhdl('sdf board --timing timing/xorgate.ftm -o new.sdf');
    assert.equal(status, 1);
    assert.match(stderr, /^board.vhd:21:3: error: no timing file lists EX74, the TimingModel of u2/);
  });

  it('misses a setup time only at the maximum corner', () => {
    assert.equal(board.dvhdl('test').status, 0);
    assert.match(board.dvhdl('run board_tb --sdf uut=board.sdf').stdout, /^simulation finished/);
    assert.match(
      board.dvhdl('run board_tb --sdf max=/board_tb/uut=board.sdf').stdout,
      /u2\/flipflop SETUP[^]*simulation failed/i,
    );
    assert.equal(board.dvhdl('run board_tb --sdf max=uut=board.sdf --no-timing-checks').status, 0);
  });

  it('takes the files of its top from the project file, unless others are given', () => {
    const configured = new Workspace();
    fs.cpSync('examples/board', configured.folder, { recursive: true });
    const configure = (value: string) =>
      fs.writeFileSync(configured.path('dvhdl.toml'), `[sdf]\nBoard_TB = ${value}\n`);
    configure('"max=uut=board.sdf"');
    assert.match(configured.dvhdl('run board_tb').stdout, /SETUP/);
    assert.equal(configured.dvhdl('run board_tb --sdf uut=board.sdf').status, 0);
    configure('[3]');
    assert.match(configured.dvhdl('run board_tb').stderr, /^dvhdl.toml:2:13: error: Board_TB must be a list of texts/);
  });

  it('does not run with an SDF file that finds no instance, generic or corner, unless that is allowed', () => {
    const misplaced = board.dvhdl('run board_tb --sdf board.sdf');
    assert.deepEqual([misplaced.status, misplaced.stdout], [2, '']);
    assert.match(
      misplaced.stderr,
      /^board.sdf:9:5: error: IOPATH is not applied: there is no instance board_tb\/u1; .*allow-unmatched=/,
    );
    const allowed = board.dvhdl('run board_tb --sdf allow-unmatched=board.sdf');
    assert.match(allowed.stderr, /^board.sdf:9:5: warning: IOPATH is not applied/);
    assert.match(allowed.stdout, /^simulation/m);
    const statusWith = (entry: string) => {
      fs.writeFileSync(board.path('one.sdf'), `(DELAYFILE (CELL (CELLTYPE "x") (INSTANCE u1) (DELAY ${entry})))`);
      return board.dvhdl('run board_tb --sdf uut=one.sdf').status;
    };
    const entries = [
      '(ABSOLUTE (PORT nowhere (1)))',
      '(ABSOLUTE (DEVICE (1::2)))',
      '(ABSOLUTE (NETDELAY n (1)))',
      '(PATHPULSE (1))',
    ];
    assert.deepEqual(entries.map(statusWith), [2, 2, 2, 0]);
  });

  it('refuses SDF files for a top that does not exist', () => {
    const configured = new Workspace({
      'dvhdl.toml': '[sdf]\nbord_tb = "uut=board.sdf"',
      'tb.vhd': testbench('board_tb', ''),
    });
    assert.match(
      configured.dvhdl('run board_tb').stderr,
      /^dvhdl.toml:2:1: error: there is no entity or configuration bord_tb/,
    );
  });
});
