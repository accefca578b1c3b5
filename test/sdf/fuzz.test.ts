import assert from 'node:assert/strict';
import { Annotator, parseTimingFile, SdfError, writeSdf } from '../../server/src/sim/sdf';
import { SourceFile } from '../../server/src/syntax';
import { fuzz } from '../waves/mutate';
import { SDF_FILE, TIMING_FILE } from './samples';

function refusedOnlyWithAPlace(read: (source: SourceFile) => void) {
  return (text: string) => {
    try {
      read(new SourceFile('fuzz', text));
    } catch (error) {
      if (!(error instanceof SdfError)) throw error;
      assert.ok(error.diagnostic.location.start <= text.length);
    }
  };
}

const generics = new Map(
  ['tpd_c_q_e_eq_1_posedge', 'tipd_d', 'tsetup_d_c', 'thold_d_c', 'ticd_c', 'tisd_d_c', 'tdevice_wake'].map((name) => [
    name,
    { transitions: 1, values: name.startsWith('tpd') ? [0n, 0n] : [0n] },
  ]),
);

describe('mutated', () => {
  it('SDF files are applied or refused', () =>
    fuzz(
      SDF_FILE,
      refusedOnlyWithAPlace((source) => {
        const annotator = new Annotator([{ source, corner: 'max', instance: [] }], 'board');
        const ports = new Map([['q', [1, 0] as const]]);
        for (const [name, values] of annotator.annotate(['g(1)', 'u1'], ['reg'], () => ({ generics, ports }))) {
          assert.equal(values.length, generics.get(name)?.values.length);
          assert.ok(values.every((value) => value >= 0n));
        }
        annotator.diagnostics();
      }),
    ));

  it('timing files are written or refused', () =>
    fuzz(
      TIMING_FILE,
      refusedOnlyWithAPlace((source) => {
        const part = { path: ['u1'], entity: 'reg', timingModel: 'fast-1' };
        assert.match(writeSdf('board', [part], parseTimingFile(source)).text, /^\(DELAYFILE/);
      }),
    ));
});
