import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import { createInterface } from 'node:readline';
import type { TestEvent } from '../../server/src/testing';
import { testbench, Workspace } from '../support/command';

const passing = (name: string) => testbench(`${name}_tb`, '');
const failing = (name: string) => testbench(`${name}_tb`, 'wait for 5 ns; assert false;');
const FILES = { 'a.vhd': passing('a'), 'b.vhd': failing('b'), 'c.vhd': passing('c') };

/** The exit code, and the tests that were run or listed: `1 a b`. */
function outcome(workspace: Workspace, flags = ''): string {
  const { status, stdout } = workspace.dvhdl(`test -j1 ${flags}`.trim());
  return [status, ...(stdout.match(/(?<=^(\[.*\] \w+ )?work\.)\w(?=_tb)/gm) ?? [])].join(' ');
}

describe('dvhdl test --failed', () => {
  it('runs the failures until they pass, whatever ran in between', () => {
    const workspace = new Workspace(FILES);
    assert.equal(outcome(workspace), '1 a b c');
    assert.equal(outcome(workspace, '--filter a_tb'), '0 a');
    assert.equal(outcome(workspace, '--stop-time 1ns'), '0 a b c');
    assert.equal(outcome(workspace, '--failed'), '1 b');
    fs.writeFileSync(workspace.path('b.vhd'), passing('b'));
    assert.equal(outcome(workspace, '--failed'), '0 b');
    assert.equal(outcome(workspace, '--failed'), '0');
  });

  it('does not pass for tests of which nothing is recorded', () => {
    const workspace = new Workspace(FILES);
    assert.equal(outcome(workspace, '--failed'), '2');
    assert.equal(outcome(workspace, '--shard 1/2'), '0 a c');
    assert.match(
      workspace.dvhdl('test --failed').stderr,
      /^error: --failed knows of no failure, but no run of work.b_tb is/,
    );
    fs.appendFileSync(workspace.path('dvhdl_out/.history.jsonl'), '\n{"id":"work.b_tb","fi');
    assert.equal(outcome(workspace, '--shard 2/2'), '1 b');
    assert.equal(outcome(workspace, '--failed --shard 2/2 --list'), '0 b');
  });

  it('fails for a failure whose test is gone, until all tests are run', () => {
    const workspace = new Workspace(FILES);
    outcome(workspace);
    fs.rmSync(workspace.path('b.vhd'));
    const { status, stdout } = workspace.dvhdl('test --failed');
    assert.equal(status, 1);
    assert.match(stdout, /FAIL work.b_tb\n {2}b.vhd:1:1: .* is no longer a test/);
    assert.deepEqual(
      ['--failed --filter b_tb --filter a_tb', '--failed --filter a_tb', '', '--failed'].map((flags) =>
        outcome(workspace, flags),
      ),
      ['1', '0', '0 a c', '0'],
    );
  });

  it('runs the tests that a broken file hid', () => {
    const workspace = new Workspace({ ...FILES, 'b.vhd': 'entit b_tb is end;' });
    assert.equal(outcome(workspace), '1 a c');
    assert.equal(outcome(workspace, '--failed'), '1');
    fs.writeFileSync(workspace.path('b.vhd'), failing('b'));
    assert.equal(outcome(workspace, '--failed'), '1 b');
  });

  it('remembers a combination that a flag leaves out of a matrix', () => {
    const workspace = new Workspace({
      'a.vhd': testbench('a_tb', 'assert n /= 1;', 'n : integer'),
      'dvhdl.toml': '[[test]]\nmatrix.n = [1, 2]',
    });
    assert.deepEqual([outcome(workspace), outcome(workspace, '-g n=3')], ['1 a a', '0 a']);
    assert.equal(workspace.dvhdl('test --failed --list').stdout, 'work.a_tb.n=1\n');
  });

  it('keeps targets and paths apart', () => {
    const workspace = new Workspace({
      'a.vhd': passing('a'),
      'b.vhd': testbench('b_tb', 'assert n = 0;', 'n : integer := 0'),
      'dvhdl.toml': '[targets.x]\ntest = [{ match = "b_tb", generics = { n = 1 } }]\n[targets.y]',
    });
    assert.deepEqual(
      ['', '--target y', 'a.vhd', 'a.vhd --failed', '--failed'].map((flags) => outcome(workspace, flags)),
      ['1 a b', '0 a b', '0 a', '0', '1 b'],
    );
  });
});

describe('the times of tests', () => {
  const files = Object.fromEntries([...'abcde'].map((name) => [`${name}.vhd`, passing(name)]));
  const timesOf = (times: Record<string, number>) =>
    JSON.stringify({
      milliseconds: Object.fromEntries(Object.entries(times).map(([name, time]) => [`work.${name}_tb`, time])),
    });

  it('balance the shards, and the long ones start first', () => {
    const workspace = new Workspace({
      ...files,
      'x.json': timesOf({ a: 10, b: 20 }),
      'y.json': timesOf({ c: 30, d: 900, z: 1 }),
    });
    const times = '--times x.json --times y.json';
    assert.deepEqual(
      [1, 2].map((index) => outcome(workspace, `--list --shard ${index}/2 ${times}`)),
      ['0 d', '0 a b c e'],
    );
    const { stdout } = workspace.dvhdl(`test -j2 --events ${times}`);
    assert.equal(stdout.match(/(?<="start","id":"work\.)\w/g)?.join(''), 'edcba');
  });

  it('change no shard unless they are named', () => {
    const workspace = new Workspace({
      ...files,
      'a.vhd': testbench('a_tb', 'for i in 1 to 1e6 loop wait for 1 ns; end loop;'),
    });
    assert.deepEqual(
      [1, 2].map((index) => outcome(workspace, `--shard ${index}/2 --save-times t.json`)),
      ['0 a c e', '0 b d'],
    );
    assert.equal(Object.keys(JSON.parse(workspace.read('t.json')).milliseconds).length, 5);
    for (const [flags, message] of [
      ['--times t.json --save-times ./t.json', /all shards must read the same times/],
      ['--times absent.json', /absent.json/],
      ['--times a.vhd', /a.vhd holds no times of tests/],
      ['--save-times dvhdl_out/.gitignore', /will not overwrite/],
    ] as const) {
      const { status, stderr } = workspace.dvhdl(`test --shard 1/2 ${flags}`);
      assert.match(stderr, message);
      assert.equal(status, 2);
    }
  });
});

describe('dvhdl test --controlled', () => {
  const order = (tests?: string[]) => `${JSON.stringify({ order: 'run', tests })}\n`;

  it('takes more names than a command line holds', () => {
    const values = [...Array(20_000).keys()];
    const workspace = new Workspace({
      'tb.vhd': testbench('tb', '', 'n : integer'),
      'dvhdl.toml': `[[test]]\nmatrix = { n = [${values.join(', ')}] }`,
    });
    const ids = values.slice(1).map((n) => `work.tb.n=${n}`);
    assert.ok(workspace.dvhdl('test --controlled --list', {}, order(ids)).stdout === `${ids.join('\n')}\n`);
  });

  it('runs nothing without a sound order', () => {
    const workspace = new Workspace(FILES);
    for (const input of ['', 'work.a_tb\n', order([]), order(['work.z_tb'])]) {
      const { status, stdout, stderr } = workspace.dvhdl('test --controlled', {}, input);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, /^error: /);
    }
  });

  it('ends by itself while its input is open', async () => {
    const child = new Workspace(FILES).start('test --controlled');
    child.stdin.write(order(['work.a_tb']));
    assert.deepEqual(await once(child, 'exit'), [0, null]);
  });

  for (const ending of ['{"order":"cancel"}\n', undefined]) {
    it(`closes its files at ${ending ? 'the order to cancel' : 'the end of its input'}, and still owes the rest`, async () => {
      const workspace = new Workspace({ ...FILES, 'b.vhd': testbench('b_tb', 'loop wait for 1 fs; end loop;') });
      const child = workspace.start('test --controlled --events --progress -j1 --timeout none');
      const exit = once(child, 'exit');
      child.stdin.write(order());
      let isTold = false;
      for await (const line of createInterface(child.stdout)) {
        const event: TestEvent = JSON.parse(line);
        if (isTold || event.event !== 'progress' || event.id !== 'work.b_tb') continue;
        isTold = true;
        if (ending) child.stdin.write(ending);
        else child.stdin.end();
      }
      assert.deepEqual(await exit, [130, null]);
      assert.match(workspace.read('dvhdl_out/work.b_tb/output.txt'), /simulation interrupted/);
      assert.equal(outcome(workspace, '--failed --list'), '0 b c');
    });
  }
});
