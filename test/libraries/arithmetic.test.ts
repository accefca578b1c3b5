import assert from 'node:assert/strict';
import { runIn } from '../sim/support';
import { fixtureProject } from '../support/project';
import { arithmeticBench, FAMILIES } from './arithmetic-bench';
import { callResults, sameResult } from './call-bench';
import { DEPTH, Random } from './random';
import { installed, runOurs, runPeer } from './simulators';

const SITES = 12 * DEPTH;

describe('random arithmetic with static bounds', () => {
  for (const [name, family] of Object.entries(FAMILIES)) {
    it(`${name} gives the results and warnings of its unoptimised code`, async () => {
      const { vhdl, calls } = arithmeticBench(new Random(name), family, SITES, true);
      const project = await fixtureProject(vhdl, { standard: 2008 });
      const [fast, plain] = ['all', 'none'].map((mode) => {
        const { output } = runIn(mode, project, { stopOn: 'failure', ieeeWarnings: 'on' });
        const results = output.split(/(?<=^=.*\n)/m);
        assert.ok(results.length >= calls.length, `${mode} ended at ${calls[results.length - 1]}\n${results.at(-1)}`);
        return results;
      });
      const differences = calls.flatMap((call, i) => (fast[i] === plain[i] ? [] : [[call, fast[i], plain[i]]]));
      assert.deepEqual(differences.slice(0, 4), []);
    });

    // Its roundings differ, as docs/libraries.md says.
    if (name === 'float_pkg') continue;
    it(`${name} gives the results of GHDL`, async function () {
      if (!installed('ghdl')) this.skip();
      const { vhdl, calls } = arithmeticBench(new Random(`${name} of GHDL`), family, SITES, false);
      const files = { 'bench.vhd': vhdl };
      const [ours, theirs] = [await runOurs(files), runPeer('ghdl', files)].map((output) => {
        const results = callResults(output);
        assert.equal(results.length, calls.length, `ended at ${calls[results.length]}\n${output.slice(-500)}`);
        return results;
      });
      const differences = calls.flatMap((call, i) =>
        sameResult(ours[i], theirs[i], 1e-14) ? [] : [[call, ours[i], theirs[i]]],
      );
      assert.deepEqual(differences.slice(0, 4), []);
    });
  }
});
