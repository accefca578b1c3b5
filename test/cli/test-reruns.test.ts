import assert from 'node:assert/strict';
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createInterface } from 'node:readline';
import type { RunOrder } from '../../server/src/testing';
import { testbench, Workspace } from '../support/command';

const started: ChildProcess[] = [];

/** A command that stays from run to run. */
function staying(workspace: Workspace) {
  const child = workspace.start('test --controlled --events -j1');
  started.push(child);
  const [output, errors] = [child.stdout, child.stderr].map((pipe) => createInterface(pipe)[Symbol.asyncIterator]());
  const upToEnd = async (lines: typeof output) => {
    const all: string[] = [];
    while (!all.at(-1)?.startsWith('{"event":"end"')) {
      const { value, done } = await lines.next();
      if (done) break;
      all.push(value);
    }
    return all;
  };
  const run = async (order: Partial<RunOrder> = {}) => {
    child.stdin.write(`${JSON.stringify({ order: 'run', stay: true, ...order })}\n`);
    const [events, messages] = await Promise.all([upToEnd(output), upToEnd(errors)]);
    assert.equal(events.at(-1), messages.at(-1));
    return { status: JSON.parse(events.pop()!).status, said: saidIn(events), errors: messages.slice(0, -1) };
  };
  return { child, run, exit: once(child, 'exit') };
}

/** The output and the verdicts, however the output was cut up. */
function saidIn(lines: string[]) {
  return lines
    .map((line) => JSON.parse(line))
    .map(({ event, text, id, verdict, failure }) =>
      event === 'result' ? `${id} ${verdict} ${JSON.stringify(failure)}\n` : (text ?? ''),
    )
    .join('');
}

const body = (limit: number, more = '') => `package body p is
constant limit : integer := ${limit};
function twice (n : integer) return integer is begin return 2 * n + limit; end;
procedure pause is begin ${more} end;
type counter is protected body
  variable n : integer := 0;
  impure function bump return integer is begin n := n + 1; return n; end;
end protected body;
end;`;
const declaration = (width: number) => `package p is
constant limit : integer;
constant width : integer := ${width};
function twice (n : integer) return integer;
procedure pause;
type counter is protected impure function bump return integer; end protected;
shared variable calls : counter;
end;`;
const architecture = (name: string, value: string) => `architecture ${name} of dut is begin q <= ${value}; end;`;

const FILES = {
  'p.vhd': declaration(4),
  'p-body.vhd': body(1),
  'dut.vhd': 'entity dut is port (q : out integer); end;',
  'dut-a.vhd': architecture('a', 'work.p.twice(work.p.width)'),
  'tb.vhd': `use work.p.all;
entity tb is generic (g : integer := 0); end;
architecture a of tb is signal q : integer; signal v : bit_vector(twice(1) downto 0); begin
u : entity work.dut port map (q);
process begin
  pause; wait for 1 ns;
  report "seen " & to_string(q) & " " & to_string(v'length) & " " & to_string(calls.bump) & " " & to_string(g);
  wait;
end process; end;`,
};

describe('a second run of one dvhdl test', () => {
  afterEach(() => started.splice(0).forEach((child) => child.kill('SIGKILL')));

  it('gives what a new command would after each kind of change', async function () {
    this.timeout(120_000);
    const workspace = new Workspace(FILES);
    const { child, run, exit } = staying(workspace);
    const steps: [changes: Record<string, string | undefined>, expected: RegExp][] = [
      [{}, /@1ns.*seen 9 4 1 0/],
      [{}, /@1ns.*seen 9 4 1 0/],
      [{ 'p-body.vhd': body(2) }, /seen 10 5 1 0/],
      [{ 'p-body.vhd': body(2, 'wait for 4 ns;') }, /@5ns.*seen 10 5 1 0/],
      [{ 'p.vhd': declaration(5) }, /seen 12 5 1 0/],
      [{ 'dut-a.vhd': architecture('a', 'nothing') }, /work.tb failed .*nothing/],
      [{ 'dut-a.vhd': undefined, 'dut-b.vhd': architecture('b', '77') }, /seen 77 5 1 0/],
      [{ 'p-body.vhd': undefined }, /work.tb failed .*body/],
      [{ 'p-body.vhd': body(3), 'other.vhd': testbench('other_tb', 'assert false;') }, /other_tb failed[^]*seen 77 6/],
      [{ 'dvhdl.toml': 'exclude = ["other.vhd"]\n[[test]]\ngenerics = { g = 8 }' }, /^[^\n]*seen 77 6 1 8/],
      [{ 'dvhdl.toml': 'exclude = ["other.vhd"]\nstandard = "1993"' }, /work.tb failed/],
      [{ 'dvhdl.toml': '[libraries]\nlib.files = ["p*.vhd", "dut*.vhd", "tb.vhd"]' }, /lib.tb passed/],
    ];
    for (const [changes, expected] of steps) {
      for (const [name, text] of Object.entries(changes)) {
        if (text === undefined) fs.rmSync(workspace.path(name));
        else fs.writeFileSync(workspace.path(name), text);
      }
      const { status, said } = await run();
      const fresh = workspace.dvhdl('test --events -j1');
      assert.match(said, expected);
      assert.deepEqual([status, said], [fresh.status, saidIn(fresh.stdout.trimEnd().split('\n'))]);
    }
    child.stdin.end();
    await exit;
  });

  it('names the present text of a file in its waves and its coverage, though the first unit is as it was', async () => {
    const workspace = new Workspace({ 'tb.vhd': testbench('tb', 'wait for 1 ns;') });
    const { run } = staying(workspace);
    const flags = ['--wave=w.vcd', '--coverage=c.lcov'];
    const written = () => [workspace.read('dvhdl_out/work.tb/w.vcd').match(/.*tb\.vhd.*/g), workspace.read('c.lcov')];
    await run({ flags });
    const first = written();
    fs.writeFileSync(workspace.path('tb.vhd'), testbench('tb', 'wait for 1 ns;\nwait for 2 ns;'));
    await run({ flags });
    const second = written();
    workspace.dvhdl(`test ${flags.join(' ')}`);
    assert.deepEqual(second, written());
    assert.notDeepEqual(second[0], first[0]);
  });

  it('has only the flags and the tests of its own order', async () => {
    const workspace = new Workspace({ ...FILES, 'other.vhd': testbench('other_tb', 'assert false;') });
    const { child, run, exit } = staying(workspace);
    const first = await run({ tests: ['work.tb'], flags: ['-g', 'g=3', '--wave=w.vcd'] });
    assert.equal(first.status, 0);
    assert.match(first.said, /seen 9 4 1 3/);
    assert.ok(fs.existsSync(workspace.path('dvhdl_out/work.tb/w.vcd')));
    const second = await run();
    assert.equal(second.status, 1);
    assert.match(second.said, /seen 9 4 1 0/);
    assert.ok(!fs.existsSync(workspace.path('dvhdl_out/work.tb/w.vcd')));
    child.stdin.write('{"order":"cancel"}\n');
    assert.deepEqual(await exit, [1, null]);
  });

  it('follows a run that has cost a worker', async () => {
    const workspace = new Workspace({ 'tb.vhd': testbench('tb', 'loop end loop;') });
    const { child, run, exit } = staying(workspace);
    assert.equal((await run({ flags: ['--timeout=300ms'] })).status, 1);
    fs.writeFileSync(workspace.path('tb.vhd'), testbench('tb', ''));
    for (let i = 0; i < 12; i++)
      assert.deepEqual(await run(), {
        status: 0,
        said: 'simulation finished @0ms\nwork.tb passed undefined\n',
        errors: [],
      });
    child.kill('SIGTERM');
    await exit;
  });

  it('refuses to write over a source that is new since the first', async () => {
    const workspace = new Workspace({ 'tb.vhd': testbench('tb', ''), 'p.xml': 'package p is end;' });
    const { child, run, exit } = staying(workspace);
    for (let i = 0; i < 2; i++) assert.equal((await run({ flags: ['--junit=a.xml'] })).status, 0);
    fs.writeFileSync(workspace.path('dvhdl.toml'), '[libraries]\nlib.files = ["tb.vhd", "p.xml"]');
    child.stdin.write(`${JSON.stringify({ order: 'run', stay: true, flags: ['--junit=p.xml'] })}\n`);
    assert.deepEqual(await exit, [2, null]);
    assert.equal(workspace.read('p.xml'), 'package p is end;');
  });
});
