import assert from 'node:assert/strict';
import { bySimulation, discoverTests, omissionsIn, planJob, runJob } from '../../server/src/testing';
import { fixtureProject, ROOT } from '../support/project';
import { BREAKS, KINDS, passingProject, type Draw, type Files } from './breaking';
import { STAND_INS } from './stand-ins';
import { MICROSECOND } from './support';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const RUNS = Number(process.env.FUZZ_RUNS ?? 10);

function seeded(seed: number): Draw {
  return (bound) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * bound);
}

/** Why `dvhdl test` would not be green. */
async function complaints(files: Files): Promise<string[]> {
  const project = await fixtureProject({ ...STAND_INS, ...files });
  const paths = project.selectedPaths();
  const discovery = discoverTests(project, paths);
  const { tests } = discovery;
  const results = bySimulation(tests).flatMap(
    (group) => runJob(project, planJob(group, `${ROOT}/out`, { stopTime: MICROSECOND }), () => undefined).results,
  );
  return [
    ...omissionsIn(project, discovery).flatMap(({ severity, message }) => (severity === 'error' ? message : [])),
    ...results.flatMap(({ verdict, failure }) => (verdict === 'failed' ? String(failure?.message) : [])),
  ];
}

describe('a passing testbench that is broken', () => {
  for (const kind of KINDS) {
    it(`does not stay green: ${kind}`, async function () {
      this.timeout(RUNS * 10_000);
      const draw = seeded(SEED);
      for (let run = 0; run < RUNS; run++) {
        const files = passingProject(kind, draw);
        assert.deepEqual(await complaints(files), [], Object.values(files).join('\n'));
        for (const [name, change] of Object.entries(BREAKS)) {
          const broken = change(files, draw);
          assert.notDeepEqual(await complaints(broken), [], `${name}:\n${Object.values(broken).join('\n')}`);
        }
      }
    });
  }
});
