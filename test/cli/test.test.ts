import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { TestEvent } from '../../server/src/testing';
import { testbench, Workspace } from '../support/command';

const FILES = {
  'a.vhd': testbench('a_tb', 'report "fine";'),
  'b.vhd': testbench('b_tb', 'wait for 3 ns; assert false report "<x> & " & character\'val(1);'),
  'c.vhd': testbench('c_tb', 'loop null; end loop;'),
  'd.vhd': testbench('d_tb', 'assert n = 4;', 'n : integer := 1'),
  'dvhdl.toml': '[[test]]\nmatch = "c_tb"\ntimeout = "1s"\n[[test]]\nmatch = "d_tb"\ngenerics = { n = 4 }',
};

describe('dvhdl test', () => {
  it('runs every testbench, loses none to one that hangs, and writes JUnit', () => {
    const workspace = new Workspace(FILES);
    const { status, stdout } = workspace.dvhdl('test --jobs 1 --junit reports/junit.xml');
    assert.equal(status, 1);
    assert.deepEqual(stdout.match(/^\[\d\/4\] \w+ \S+/gm), [
      '[1/4] pass work.a_tb',
      '[2/4] FAIL work.b_tb',
      '[3/4] FAIL work.c_tb',
      '[4/4] pass work.d_tb',
    ]);
    assert.match(stdout, /c.vhd:1:8: it was still running after 1 s/);
    assert.match(stdout, /^2 passed, 2 failed in /m);
    assert.match(workspace.read('dvhdl_out/work.a_tb/output.txt'), /fine/);
    const junit = workspace.read('reports/junit.xml');
    assert.match(junit, /<testsuites tests="4" failures="2" errors="0" skipped="0"/);
    assert.match(junit, /<failure message="&#60;x&#62; &#38; \ufffd">b.vhd:3: /);
  });

  it('shows the warnings and the stop time of a test that passes', () => {
    const workspace = new Workspace({
      'a.vhd': testbench('a_tb', 'report "odd" severity warning; wait for 1 ms;'),
      'b.vhd': testbench('b_tb', 'report "fine"; wait for 1 ms; std.env.finish;'),
      'dvhdl.toml': '[[test]]\nmatch = "b_tb"\npass_on = "fine"',
    });
    const { stdout } = workspace.dvhdl('test --stop-time 1us');
    assert.match(stdout, /\] pass work.a_tb \([\d.]+ s, stopped at 1us, 1 warning\)\n/);
    assert.match(stdout, /\n\npass work.a_tb \(stopped at 1us, 1 warning\)\n2 passed in [\d.]+ s, with 1 warning\n$/);
  });

  it('says which variant a test ran with', () => {
    const workspace = new Workspace({
      'chip/sizes.vhd': 'library chip_cells; package sizes is constant n : integer := 1; end;',
      'plain/sizes.vhd': 'package sizes is constant n : integer := 2; end;',
      'a.vhd': testbench('a_tb', 'assert work.sizes.n = 2;'),
    });
    const { status, stdout } = workspace.dvhdl('test');
    assert.match(stdout, /^warning: package sizes is taken from plain.sizes.vhd, because .* library chip_cells/m);
    assert.equal(status, 0);
  });

  it('deals each test to one shard', () => {
    const workspace = new Workspace(FILES);
    const shards = [1, 2, 3].map((index) => workspace.dvhdl(`test --list --shard ${index}/3`).stdout);
    assert.deepEqual(shards, ['work.a_tb\nwork.d_tb\n', 'work.b_tb\n', 'work.c_tb\n']);
    assert.equal(workspace.dvhdl('test --shard 4/3').status, 2);
  });

  it('refuses a filter that matches nothing', () => {
    const { status, stderr } = new Workspace(FILES).dvhdl('test --filter z*');
    assert.equal(status, 2);
    assert.match(stderr, /no test matches z\*/);
  });

  it('streams events, and keeps the results so far when it is interrupted', async function () {
    if (process.platform === 'win32') this.skip();
    const workspace = new Workspace(FILES);
    const child = workspace.start('test --events --jobs 1 --timeout none --junit junit.xml');
    const exit = once(child, 'exit');
    const results = [];
    for await (const line of createInterface(child.stdout)) {
      const event: TestEvent = JSON.parse(line);
      if (event.event === 'start' && event.id === 'work.c_tb') child.kill('SIGINT');
      if (event.event === 'result') results.push([event.verdict, event.failure?.place.line, event.failure?.time]);
    }
    assert.deepEqual(await exit, [130, null]);
    assert.deepEqual(results, [
      ['passed', undefined, undefined],
      ['failed', 3, '3000000'],
      ['skipped', 1, undefined],
      ['skipped', 1, undefined],
    ]);
    assert.match(workspace.read('junit.xml'), /tests="4" failures="1" errors="0" skipped="2"[^]*<\/testsuites>\n$/);
  });

  it('thins out a repeated warning, tells how far a test is, and closes its files when it is interrupted', async function () {
    if (process.platform === 'win32') this.skip();
    const workspace = new Workspace({
      'tb.vhd': `entity tb is end; architecture a of tb is signal clk : bit; begin clk <= not clk after 1 ms;
        process begin for i in 1 to 500 loop report "odd" severity warning; end loop; report "last"; wait; end process;
        process begin for i in 1 to 1e9 loop wait for 1 fs; end loop; wait; end process; end;`,
    });
    const child = workspace.start('test --events --progress --max-repeats 2 --wave w.vcd');
    const exit = once(child, 'exit');
    let output = '';
    let time;
    for await (const line of createInterface(child.stdout)) {
      const event: TestEvent = JSON.parse(line);
      if (event.event === 'output') output += event.text;
      if (event.event === 'progress' && !child.killed) child.kill('SIGINT');
      if (event.event === 'result' && event.verdict === 'skipped') time = event.failure?.time;
    }
    assert.deepEqual(await exit, [130, null]);
    assert.deepEqual(output.match(/(?<=\): ).*/g), ['odd', 'odd (not shown again)', 'last']);
    assert.match(workspace.read('dvhdl_out/work.tb/w.vcd'), new RegExp(`\\$enddefinitions[^]*#${time}\n`));
    assert.match(workspace.read('dvhdl_out/work.tb/output.txt'), /^(.*odd\n){500}.*last\nsimulation interrupted/);
  });
});
