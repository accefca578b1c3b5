import assert from 'node:assert/strict';
import { parseTimingFile, SdfError, writeSdf } from '../../server/src/sim/sdf';
import { SourceFile } from '../../server/src/syntax';
import { SDF_FILE, TIMING_FILE } from './samples';

const PARTS = [
  { path: ['g(1)', 'u1'], entity: 'reg', timingModel: 'fast-2' },
  { path: ['u2'], entity: 'reg', timingModel: 'SLOW' },
  { path: ['u3'], entity: 'reg', timingModel: 'sheet' },
];
const write = (text: string) => writeSdf('board', PARTS, parseTimingFile(new SourceFile('reg.ftm', text)));

describe('FMF timing files', () => {
  it('give each part its section, in nanoseconds', () => {
    assert.deepEqual(write(TIMING_FILE), { text: SDF_FILE, missing: [PARTS[2]] });
  });

  it('have their faults reported at their own lines', () => {
    const line = (text: string) => {
      try {
        return write(text);
      } catch (error) {
        assert.ok(error instanceof SdfError);
        const { source, start } = error.diagnostic.location;
        return `${source.positionAt(start).line + 1}: ${error.message}`;
      }
    };
    assert.equal(line(TIMING_FILE.replace('WIDTH', 'WIDHT')), '11: expected a timing check, found WIDHT');
    assert.equal(line(TIMING_FILE.replace('SLOW', '')), '14: <TIMING> must follow <FMFTIME> and its part numbers');
    assert.equal(line('hello'), '1: the timing file has no <TIMING> section');
  });
});
