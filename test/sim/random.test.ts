import assert from 'node:assert/strict';
import { DEPTH, Random, SEED } from '../libraries/random';
import { installed, runOurs, runPeer } from '../libraries/simulators';
import { clockedDesign } from './random/clocked';
import { compositeDesign } from './random/composite';
import { concurrentDesign } from './random/concurrent';
import { linkedDesign } from './random/linked';
import { loopedDesign } from './random/looped';
import { netlistDesign } from './random/netlist';
import { sequentialDesign } from './random/sequential';
import { shiftedDesign } from './random/shifted';
import { statefulDesign } from './random/stateful';
import { textualDesign } from './random/textual';
import { times } from './random/vectors';
import { simulated } from './support';

/** The order in which processes run is not defined, so the lines of each label are kept together. */
function printed(output: string) {
  const label = (line: string) => line.slice(0, line.indexOf(' '));
  const lines = output.split('\n').filter((line) => line.startsWith('#'));
  return lines.sort((a, b) => label(a).localeCompare(label(b)));
}

const GENERATORS = [
  sequentialDesign,
  textualDesign,
  linkedDesign,
  shiftedDesign,
  loopedDesign,
  clockedDesign,
  concurrentDesign,
  compositeDesign,
];

describe('random designs, with and without optimisations', () => {
  // GHDL 2.0 gives wrong values for about one netlist in thirty, so those are not compared with it.
  for (const generate of [...GENERATORS, netlistDesign, statefulDesign]) {
    times((generate === statefulDesign ? 28 : 3) * DEPTH, (index) => {
      it(`${generate.name} ${index} of seed ${SEED}`, async () => {
        const design = generate(new Random(`design ${index} of its kind`));
        const { output } = await simulated(design, { stopOn: 'failure', ieeeWarnings: 'on' }, 'relaxed');
        assert.match(output, /simulation finished @\w+\n$|of the actual of parameter target\n/);
      });
    });
  }
});

/** GHDL 2.0 crashes on some designs, and another then takes that place. */
function takenByGhdl(generate: (random: Random) => string, index: number) {
  for (let attempt = 0; attempt < 20; attempt++) {
    const files = { 'bench.vhd': generate(new Random(`design ${index} of its kind${' again'.repeat(attempt)}`)) };
    const theirs = runPeer('ghdl', files);
    if (!theirs.includes('GHDL Bug occurred')) return { files, theirs };
  }
  return assert.fail('GHDL crashes on every design');
}

describe('random designs, against GHDL', function () {
  before(function () {
    if (!installed('ghdl')) this.skip();
  });

  for (const generate of GENERATORS) {
    times(3 * DEPTH, (index) => {
      it(`${generate.name} ${index} of seed ${SEED}`, async () => {
        const { files, theirs } = takenByGhdl(generate, index);
        const ours = await runOurs(files);
        assert.match(ours, /simulation finished @\w+\n$/);
        assert.ok(printed(theirs).length > 0, theirs);
        assert.deepEqual(printed(ours), printed(theirs));
      });
    });
  }
});
