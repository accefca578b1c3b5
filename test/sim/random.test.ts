import assert from 'node:assert/strict';
import { DEPTH, Random, SEED } from '../libraries/random';
import { installed, runOurs, runPeer } from '../libraries/simulators';
import { concurrentDesign } from './random/concurrent';
import { linkedDesign } from './random/linked';
import { sequentialDesign } from './random/sequential';
import { textualDesign } from './random/textual';
import { times } from './random/vectors';

/** The order in which processes run is not defined, so the lines of each label are kept together. */
function printed(output: string) {
  const label = (line: string) => line.slice(0, line.indexOf(' '));
  const lines = output.split('\n').filter((line) => line.startsWith('#'));
  return lines.sort((a, b) => label(a).localeCompare(label(b)));
}

describe('random designs, against GHDL', function () {
  before(function () {
    if (!installed('ghdl')) this.skip();
  });

  for (const generate of [sequentialDesign, textualDesign, linkedDesign, concurrentDesign]) {
    times(3 * DEPTH, (index) => {
      it(`${generate.name} ${index} of seed ${SEED}`, async function () {
        const files = { 'bench.vhd': generate(new Random(`design ${index} of its kind`)) };
        const ours = await runOurs(files);
        assert.match(ours, /simulation finished @\w+\n$/);
        const theirs = runPeer('ghdl', files);
        if (theirs.includes('GHDL Bug occurred')) this.skip();
        assert.ok(printed(theirs).length > 0, theirs);
        assert.deepEqual(printed(ours), printed(theirs));
      });
    });
  }
});
