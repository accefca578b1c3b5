import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestEvent } from '../../server/src/testing';
import { testbench, Workspace } from '../support/command';

/** Those that have ended, and that nobody has collected yet, are left out. */
function processes(): { pid: number; parent: number }[] {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' });
  return [...lines.matchAll(/(\d+) +(\d+) +[^Z ]/g)].map(([, pid, parent]) => ({ pid: +pid, parent: +parent }));
}

/** Starts a test that never yields and then one that passes. `act` gets the ids of the command and of its worker. */
async function whileHanging(act: (command: number, worker: number) => void) {
  const workspace = new Workspace({
    'a.vhd': testbench('a_tb', 'report "here"; loop null; end loop;'),
    'b.vhd': testbench('b_tb', ''),
  });
  const child = workspace.start('test --events --jobs 1 --timeout none');
  const exit = once(child, 'exit');
  const results = [];
  let worker = 0;
  for await (const line of createInterface(child.stdout)) {
    const event: TestEvent = JSON.parse(line);
    if (event.event === 'result') results.push(`${event.verdict}: ${event.failure?.message}`);
    if (event.event !== 'output' || event.id !== 'work.a_tb' || worker) continue;
    [{ pid: worker }] = processes().filter(({ parent }) => parent === child.pid);
    act(child.pid!, worker);
  }
  while (processes().some(({ pid }) => pid === worker)) await sleep(20);
  return { results, exit: await exit };
}

describe('the workers of dvhdl test', () => {
  it('lose only the test that runs out of memory at one stroke', () => {
    const workspace = new Workspace({
      'a.vhd': `entity a_tb is end; architecture a of a_tb is begin process
        type big is array (1 to 30_000_000) of real; variable v, w : big; begin w := v; wait; end process; end;`,
      'b.vhd': testbench('b_tb', ''),
    });
    const { status, stdout, stderr } = workspace.dvhdl('test --jobs 1', { NODE_OPTIONS: '--max-old-space-size=100' });
    assert.match(stdout, /FAIL work.a_tb .*\n.*memory[^]*pass work.b_tb/);
    assert.deepEqual([status, stderr], [1, '']);
  });

  describe('under signals', () => {
    before(function () {
      if (process.platform === 'win32') this.skip();
    });

    it('lose only the test whose process is killed', async () => {
      const { results, exit } = await whileHanging((_, worker) => process.kill(worker, 'SIGKILL'));
      assert.deepEqual(results, [
        'error: the simulator broke down: its process was ended by SIGKILL',
        'passed: undefined',
      ]);
      assert.deepEqual(exit, [3, null]);
    });

    it("leave a terminal's Ctrl-C to the command", async () => {
      const { results, exit } = await whileHanging((...all) =>
        all.reverse().forEach((pid) => process.kill(pid, 'SIGINT')),
      );
      assert.deepEqual(results, Array(2).fill('skipped: the run was interrupted'));
      assert.deepEqual(exit, [130, null]);
    });

    it('end when the command is killed', async () => {
      const { exit } = await whileHanging((command) => process.kill(command, 'SIGKILL'));
      assert.deepEqual(exit, [null, 'SIGKILL']);
    });
  });
});
