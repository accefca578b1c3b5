import assert from 'node:assert/strict';
import { Annotator, type Corner } from '../../server/src/sim/sdf';
import { SourceFile } from '../../server/src/syntax';

interface Setting {
  header?: string;
  instance?: string;
  path?: string[];
  corner?: Corner;
  root?: string[];
  warnings?: string[];
}

/**
 * Annotates one instance with ports A(1 downto 0) and B(0 to 2). `generics` maps a name, with `/2` for a generic of two
 * transitions, to its values afterwards in picoseconds; all were 7 before.
 */
function check(body: string, generics: Record<string, number[]>, setting: Setting = {}) {
  const { header = '(TIMESCALE 1ps)', instance = 'u1', path = ['U1'], corner = 'typ', root = [] } = setting;
  const text = `(DELAYFILE (SDFVERSION "3.0") ${header}\n(CELL (CELLTYPE "Gate") (INSTANCE ${instance})\n${body}))`;
  const annotator = new Annotator(
    [{ source: new SourceFile('t.sdf', text), corner, instance: root, allowUnmatched: true }],
    'tb',
  );
  const declared = Object.entries(generics).map(([key, values]) => {
    const [name, transitions = '1'] = key.split('/');
    return [name, { transitions: Number(transitions), values: values.map(() => 7000n) }] as const;
  });
  const ports = new Map([
    ['a', [1, 0] as const],
    ['b', [0, 2] as const],
  ]);
  const changed = annotator.annotate(path, ['gate'], () => ({ generics: new Map(declared), ports }));
  assert.deepEqual(
    declared.map(([name, { values }]) => (changed.get(name) ?? values).map((value) => Number(value) / 1000)),
    Object.values(generics),
  );
  assert.deepEqual(
    annotator
      .diagnostics()
      .map(({ location, message }) => `${location.source.positionAt(location.start).line + 1}: ${message}`),
    setting.warnings ?? [],
  );
}

const absolute = (entries: string) => `(DELAY (ABSOLUTE ${entries}))`;
const checks = (entries: string) => `(TIMINGCHECK ${entries})`;

describe('SDF mapping', () => {
  it('spreads 1 to 12 delays over the transitions', () => {
    check(absolute('(IOPATH I Y (1))'), { 'tpd_i_y/6': [1, 1, 1, 1, 1, 1] });
    check(absolute('(IOPATH I Y (1) (2))'), { 'tpd_i_y/12': [1, 2, 1, 1, 2, 2, 1, 1, 2, 2, 2, 1] });
    check(absolute('(IOPATH I Y (1) (2) (3))'), { 'tpd_i_y/12': [1, 2, 3, 1, 3, 2, 1, 1, 2, 2, 3, 1] });
    check(absolute('(IOPATH I Y () () (3) (4) (5))'), { 'tpd_i_y/6': [7, 7, 3, 4, 5, 7] });
    const twelve = [1, 2, 3, 4, 5, 6, 17, 8, 9, 10, 11, 12];
    check(absolute(`(IOPATH I Y (${twelve.join(') (')}))`), { 'tpd_i_y/12': twelve });
    check(absolute('(IOPATH I Y ((4) (1) (2)) (5))'), { tpd_i_y: [4] });
    check(absolute('(IOPATH I Y (RETAIN (1) (2)) (9))'), { 'tpd_i_y/12': [9, 9, 9, 9, 9, 9, 1, 9, 2, 9, 9, 1] });
  });

  it('picks the corner and scales exactly', () => {
    const body = absolute('(IOPATH I Y (1:2:3) (.4::6e-1))');
    check(body, { 'tpd_i_y/2': [1, 0.4] }, { corner: 'min' });
    check(
      body,
      { 'tpd_i_y/2': [200, 7] },
      {
        header: '(TIMESCALE 100.0 ps)',
        warnings: ['3: this value has no typ corner: choose another, as in max=FILE'],
      },
    );
    check(body, { 'tpd_i_y/2': [3000, 600] }, { corner: 'max', header: '' });
    check(absolute('(PORT I (384e9))'), { tipd_i: [384e12] }, { header: '(timescale 1ns)' });
  });

  it('adds increments in the order of the file', () => {
    check('(DELAY (INCREMENT (PORT I (1) (-2))))', { 'tipd_i/2': [8, 5] });
    check('(DELAY (ABSOLUTE (PORT I (1))) (INCREMENT (PORT I (2))))', { tipd_i: [3] });
  });

  it('spells conditions and edges', () => {
    check(absolute(`(COND R==1'b1 && !(C | S[2]) (IOPATH (posedge I) Y (1)))`), {
      tpd_i_y_r_eq_1_an_nt_op_c_orb_s_osb_2_csb_cp_posedge: [1],
    });
    check(
      absolute('(COND "fast" (M == 0) (IOPATH I Y (1))) (COND (M == 1) (IOPATH I Y (2))) (CONDELSE (IOPATH I Y (3)))'),
      {
        tpd_i_y_fast: [1],
        tpd_i_y_m_eq_1: [2],
        tpd_i_y: [3],
      },
    );
  });

  it('maps each timing check', () => {
    check(checks('(SETUP D (posedge C) (1)) (HOLD (negedge D) C (2)) (SETUPHOLD (COND E == 1 D) C (3) (4))'), {
      tsetup_d_c_noedge_posedge: [1],
      thold_d_c_negedge_noedge: [2],
      tsetup_d_c_e_eq_1: [3],
      thold_d_c_e_eq_1_noedge: [4],
    });
    check(checks('(RECOVERY R C (1)) (REMOVAL R C (2)) (RECREM S C (3) (4) (SCOND E))'), {
      trecovery_r_c: [1],
      tremoval_r_c: [2],
      trecovery_s_c_e_noedge_noedge: [3],
      tremoval_s_c_noedge_e_noedge: [4],
    });
    check(checks('(WIDTH (negedge C) (1)) (PERIOD (COND rd C) (2)) (SKEW C D (3)) (BIDIRECTSKEW E F (4) (5))'), {
      tpw_c_negedge: [1],
      tperiod_c_rd: [2],
      tskew_c_d: [3],
      tskew_e_f: [4],
      tskew_f_e: [5],
    });
    check(checks('(NOCHANGE (negedge W) D (1) (2))'), {
      tncsetup_d_w_noedge_negedge: [1],
      tnchold_d_w_noedge_negedge: [2],
    });
  });

  it('maps wires, devices and labels', () => {
    const wires = absolute('(INTERCONNECT u0/Y u1/I (3) (1)) (INTERCONNECT u2/Y u1/I (2) (2))');
    check(wires, { 'tipd_i/2': [3, 2] }, { instance: '' });
    check(absolute('(DEVICE (5))'), { tdevice_ref: [5] }, { instance: 'u1/REF' });
    check(absolute('(DEVICE Y (5))'), { tpd_i_y: [5], tpd_j_y: [5], tpd_i_z: [7] });
    check('(LABEL (ABSOLUTE (tWait (4))))', { twait: [4] });
  });

  it('finds the bits of buses', () => {
    check(absolute('(PORT A[0] (1) (2)) (PORT B[1:2] (3))'), { 'tipd_a/2': [7, 7, 1, 2], tipd_b: [7, 3, 3] });
    check(absolute('(IOPATH A[0] B[1] (1)) (IOPATH A[1] B (2)) (IOPATH C B\\[2\\] (3))'), {
      tpd_a_b: [2, 2, 2, 7, 1, 7],
      tpd_c_b: [7, 7, 3],
    });
  });

  it('finds instances', () => {
    const body = absolute('(PORT I (1))');
    check(
      body,
      { tipd_i: [1] },
      { header: '(DIVIDER .) (TIMESCALE 1ps)', instance: 'g[3].a\\.b/c', path: ['g(3)', '\\a.b/c\\'] },
    );
    check(body, { tipd_i: [1] }, { root: ['TB', 'uut'], path: ['uut', 'u1'] });
    check(body, { tipd_i: [1] }, { instance: '*', path: ['deep', 'down'] });
    check(body, { tipd_i: [1] }, { instance: 'top) (INSTANCE u1', path: ['top', 'u1'] });
  });

  it('reports what finds no place, with its line', () => {
    const unmatched = (body: string, warning: string, setting?: Setting) =>
      check(body, { tipd_a: [7, 7] }, { ...setting, warnings: [warning] });
    unmatched(absolute('\n(PORT I (1))'), '4: PORT is not applied: tb/u1 has no generic tipd_i');
    unmatched(absolute('(PORT A (1))'), '3: PORT is not applied: there is no instance tb/u2', { instance: 'u2' });
    unmatched(absolute('(PORT A[2] (1))'), '3: PORT is not applied: tb/u1 has no bit 2 in port a, for generic tipd_a');
    unmatched(absolute('(PORT A (1))'), '3: PORT is not applied: there is no instance of gate that it fits', {
      instance: '*',
      root: ['u10'],
    });
    unmatched('(DELAY (PATHPULSE A Y (1)))', '3: PATHPULSE is ignored: VITAL has no generic for it');
  });

  it('turns negative constraints into internal delays', () => {
    check(absolute('(IOPATH C Q (2100))') + checks('(SETUPHOLD D C (-100) (450))'), {
      ticd_c: [100],
      tsetup_d_c: [0],
      thold_d_c: [350],
      'tpd_c_q/2': [2000, 2000],
    });
    check(
      absolute('(IOPATH D Q (50)) (IOPATH D Y (60))') + checks('(SETUPHOLD D C (30) (-10)) (RECREM R C (-2) (9))'),
      {
        ticd_c: [2],
        tisd_d_c: [12],
        tsetup_d_c: [20],
        thold_d_c: [0],
        trecovery_r_c: [0],
        tremoval_r_c: [7],
        tpd_d_q: [38],
        tpd_d_y: [60],
        tbpd_d_y_c: [48],
      },
    );
    check(checks('(SETUPHOLD A[1] C (9) (-3)) (SETUPHOLD A[0] C (9) (1))'), {
      tisd_a_c: [3, 0],
      tsetup_a_c: [6, 9],
      thold_a_c: [0, 1],
    });
    check(
      checks('(HOLD D C (-1))'),
      { thold_d_c: [0] },
      { warnings: ['3: generic thold_d_c of tb/u1 would be negative, and is set to zero'] },
    );
  });

  it('says why an entry finds no generic', () => {
    const warns = (body: string, warning: string, generics: Record<string, number[]> = {}) =>
      check(body, generics, { warnings: [`3: ${warning}`] });
    warns(absolute('(DEVICE Y (1))'), 'DEVICE is not applied: tb/u1 has no generic tpd_…_y');
    warns(absolute('(PORT I[0] (1))'), 'PORT is not applied: tb/u1 has no vector port i, for generic tipd_i', {
      tipd_i: [7, 7],
    });
    warns(
      absolute('(IOPATH A[0] B[0] (1))'),
      'IOPATH is not applied: tb/u1 has no delay for these bits among 4, for generic tpd_a_b',
      { tpd_a_b: [7, 7, 7, 7] },
    );
    warns(
      absolute('(IOPATH I Y (RETAIN (1)) (2))'),
      'IOPATH is not applied: tb/u1 takes no RETAIN, as tpd_i_y has no transitions to X',
      { tpd_i_y: [2] },
    );
    warns(checks('(SETUP x/D y/C (1))'), 'SETUP between two instances is not applied: VITAL has no generic for it');
    warns(
      absolute('(IOPATH I Y (1::3) (1::3))'),
      'this value has no typ corner, nor have 1 more: choose another, as in max=FILE',
      { tpd_i_y: [7] },
    );
  });
});
