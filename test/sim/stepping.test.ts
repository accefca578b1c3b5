import assert from 'node:assert/strict';
import { resolveTop } from '../../server/src/project';
import { elaborate, realSurroundings, Simulation, type SimulationOptions } from '../../server/src/sim';
import { fixtureProject, ROOT } from '../support/project';

const NS = 1e6;

const DESIGN = `entity bench is end;
architecture test of bench is
  signal ticks, given, twice : integer := 0;
begin
  ticks <= ticks + 1 after 10 ns when ticks < 3 else unaffected;
  twice <= 2 * given;
  assert given /= 13 report "unlucky";
end;`;

async function started(options: Partial<SimulationOptions> = {}) {
  const project = await fixtureProject(DESIGN);
  const found = resolveTop(project, 'bench');
  assert.ok(found.kind !== 'not-found');
  const outside = { ...realSurroundings(project.fileSystem), output() {} };
  const simulation = elaborate({
    design: found.design,
    top: found.top,
    outside,
    directory: ROOT,
    report() {},
    ...options,
  });
  assert.ok(simulation instanceof Simulation);
  const [ticks, given, twice] = simulation.design.top.objects('signal').map(({ signal }) => signal!);
  return { simulation, kernel: simulation.design.kernel, ticks, given, twice };
}

describe('a simulation that is run step by step', () => {
  it('runs one cycle at a time, to its end', async () => {
    const { simulation, kernel, ticks } = await started();
    const seen = [];
    while (!simulation.runCycle())
      seen.push(`${Number(kernel.now) / NS}+${kernel.delta}: ${ticks.read() as number} ${ticks.hasEvent()}`);
    assert.deepEqual(seen, ['0+0: 0 false', '10+0: 1 true', '20+0: 2 true', '30+0: 3 true']);
    assert.deepEqual(simulation.run(), { kind: 'finished', time: 30 * NS, cause: 'idle' });
  });

  it('runs up to a time, and ends each time step once', async () => {
    let ends = 0;
    const { simulation, kernel, ticks } = await started({ observers: [{ timeStepEnded: () => void ends++ }] });
    for (const [time, count] of [
      [10, 1],
      [15, 1],
      [15, 1],
      [20, 2],
      [99, 3],
    ]) {
      assert.equal(simulation.runUntil(time * NS), undefined);
      assert.deepEqual([kernel.now, ticks.read(), ends], [time * NS, count, count + 1]);
    }
    simulation.runUntil(0);
    assert.equal(kernel.now, 99 * NS);
  });

  it('forces, releases and watches signals in between', async () => {
    const { simulation, kernel, given, twice } = await started();
    const changes: unknown[] = [];
    twice.watch(() => changes.push([kernel.now, twice.read()]));
    simulation.runUntil(15 * NS);
    given.force(4);
    simulation.runUntil(50 * NS);
    given.release();
    assert.equal(simulation.run().kind, 'finished');
    assert.deepEqual(changes, [
      [15 * NS, 8],
      [50 * NS, 0],
    ]);
  });

  it('stays ended after a failure', async () => {
    const { simulation, kernel, given } = await started();
    simulation.runUntil(5 * NS);
    given.force(13);
    const outcome = simulation.runUntil(50 * NS);
    assert.equal(outcome?.kind, 'failed');
    assert.equal(simulation.runCycle(), outcome);
    assert.equal(kernel.now, 5 * NS);
  });

  it('ends at the stop time', async () => {
    const { simulation } = await started({ stopTime: 25 * NS });
    assert.deepEqual(simulation.runUntil(50 * NS), { kind: 'stopped', time: 25 * NS, cause: 'stop-time' });
  });
});
