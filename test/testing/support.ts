import { bySimulation, planJob, runJob, testsIn, type TestResult, type TestSettings } from '../../server/src/testing';
import { fixtureProject, ROOT } from '../support/project';
import { STAND_INS } from './stand-ins';

type Files = Record<string, string | Uint8Array>;

/** Runs the tests of one file, beside the stand-ins of the frameworks. */
export async function resultsOf(
  source: string | Uint8Array,
  settings: TestSettings = {},
  files: Files = {},
): Promise<TestResult[]> {
  const project = await fixtureProject({ ...STAND_INS, ...files, 'sim/tb.vhd': source });
  return bySimulation(testsIn(project, [`${ROOT}/sim/tb.vhd`])).flatMap(
    (tests) => runJob(project, planJob(tests, `${ROOT}/out`, settings), () => undefined).results,
  );
}

/** Each test's verdict, with the line and the message of a failure. */
export async function verdicts(
  source: string | Uint8Array,
  settings: TestSettings = {},
  files: Files = {},
): Promise<string> {
  return (await resultsOf(source, settings, files))
    .map(({ verdict, failure }) => (failure ? `${verdict} ${failure.place.line}: ${failure.message}` : verdict))
    .join('\n');
}

/** The entity `tb`, with a signal `never` that stays false. Each process has a line of its own, from line 2 on. */
export function processes(bodies: readonly string[], declarations = '', generics = ''): string {
  return `entity tb is ${generics && `generic (${generics});`} end; architecture a of tb is signal never : boolean; signal clk : bit; ${declarations} begin
${bodies.map((body) => `process begin ${body} end process;`).join('\n')}
end;`;
}

export const CLOCK = 'clk <= not clk; wait for 5 ns;';
export const MICROSECOND = 1e9;
