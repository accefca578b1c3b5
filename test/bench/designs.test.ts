import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { simulated } from '../sim/support';

/** The generics of a design's top, and the checksum that NVC and GHDL then report. */
type Size = { checksum: string } & Record<string, number | string>;

const DESIGNS: Record<string, { small: Size }> = JSON.parse(readFileSync('test/bench/designs.json', 'utf8'));

describe('the designs of the benchmark', () => {
  for (const file of readdirSync('test/bench').filter((name) => name.endsWith('.vhd'))) {
    it(`${file} reports its checksum at a small size`, async () => {
      const design = file.replace('.vhd', '');
      const { checksum, ...values } = DESIGNS[design].small;
      const generics = new Map(Object.entries(values).map(([name, value]) => [name, String(value)]));
      const { output } = await simulated(readFileSync(`test/bench/${file}`, 'utf8'), { top: `${design}_tb`, generics });
      assert.match(output, new RegExp(`^[^\\n]*\\(report note\\): checksum ${checksum}\\nsimulation finished`));
    });
  }
});
