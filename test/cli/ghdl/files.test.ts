import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { installed } from '../../libraries/simulators';
import { testbench } from '../../support/command';
import { constantPackage, GhdlWorkspace, OURS, reporter } from './support';

const SOURCES = { 'p.vhd': constantPackage(1), 'tb.vhd': reporter() };
const listing = (workspace: GhdlWorkspace): string[] => fs.readdirSync(workspace.folder).sort();

describe('dvhdl-ghdl', () => {
  it('says whose it is, in a text that the frameworks parse', () => {
    const { stdout } = new GhdlWorkspace().dvhdl('ghdl --version');
    assert.match(stdout, /^GHDL (\d+\.\d+).*\(.*Delta VHDL.*\) \[Dunoon edition\]/);
    assert.match(stdout, /llvm code generator/);
    assert.doesNotMatch(stdout, /mcode/);
  });

  it('refuses by name what it cannot do', () => {
    const workspace = new GhdlWorkspace(SOURCES);
    for (const [line, word] of [
      ['--synth tb', '--synth'],
      ['-a -fprofile-arcs p.vhd', '-fprofile-arcs'],
      ['-c p.vhd tb.vhd -r tb --vpi=a.so', '--vpi=a.so'],
    ]) {
      const { status, stderr } = workspace.ghdl(line);
      assert.deepEqual([status, stderr.includes(`'${word}'`)], [1, true], stderr);
    }
  });

  it('fails where GHDL would pass a run that has gone wrong', () => {
    const workspace = new GhdlWorkspace({
      'tb.vhd': testbench('tb', 'for i in 1 to 20000 loop wait for 0 ns; end loop; std.env.finish(256);'),
    });
    assert.match(workspace.ghdl('-c --std=08 tb.vhd -r tb').stdout, /10000 delta cycles[^]*simulation failed/);
    const { status, stdout } = workspace.ghdl('-c --std=08 tb.vhd -r tb --stop-delta=30000');
    assert.deepEqual([status, stdout], [1, 'simulation finished @0ms with status 256\n']);
  });

  it('turns off the errors of IEEE too, but not those of TEXTIO', () => {
    const statements = `assert to_unsigned(1, 4) / to_unsigned(0, 4) /= 99;
      write(l, string'("x")); read(l, n);`;
    const bench = testbench('tb', statements).replace(
      'process begin',
      'process variable l : line; variable n : integer; begin',
    );
    const workspace = new GhdlWorkspace({
      'tb.vhd': `library ieee; use ieee.numeric_std.all; use std.textio.all; ${bench}`,
    });
    const { status, stdout } = workspace.ghdl('-c tb.vhd -r tb --ieee-asserts=disable --assert-level=error');
    assert.equal(status, 1);
    assert.match(stdout, /^tb.vhd:4:/);
  });

  describe('a library', () => {
    it('loses no file of analyses that run at once', async () => {
      const names = ['a', 'b', 'c', 'd', 'e', 'f'];
      const workspace = new GhdlWorkspace(Object.fromEntries(names.map((name) => [name, `package ${name} is end;`])));
      // All wait for this lock, and so have read the library before any writes it.
      fs.mkdirSync(workspace.path('work-obj93.lock'));
      fs.utimesSync(workspace.path('work-obj93.lock'), new Date(), new Date(Date.now() - 19_000));
      await Promise.all(
        names.map((name) => promisify(execFile)(OURS[0], [OURS[1], '-a', name], { cwd: workspace.folder })),
      );
      assert.deepEqual(
        workspace
          .ghdl('--dir')
          .stdout.match(/(?<=package )\w/g)
          ?.sort(),
        names,
      );
    });

    it("stands beside GHDL's own, which it neither reads nor harms", () => {
      const workspace = new GhdlWorkspace({ ...SOURCES, 'work-obj93.cf': 'v 4\n', 'p.o': 'an object' });
      assert.match(workspace.ghdl('-r tb').stderr, /work-obj93.cf is GHDL's own/);
      assert.match(workspace.build('-a p.vhd tb.vhd', '-e tb').ghdl('-r tb').stdout, /c is 1/);
      workspace.build('--remove');
      assert.deepEqual(listing(workspace), ['p.o', 'p.vhd', 'tb.vhd', 'work-obj93.cf']);
      assert.deepEqual([workspace.read('work-obj93.cf'), workspace.read('p.o')], ['v 4\n', 'an object']);
    });

    it('moves with its sources, and can be removed when it is damaged', () => {
      const workspace = new GhdlWorkspace(SOURCES).build('-a p.vhd tb.vhd');
      const copy = new GhdlWorkspace({ ...SOURCES, 'work-obj93.cf': workspace.read('work-obj93.cf') });
      fs.rmSync(workspace.path('p.vhd'));
      assert.match(copy.ghdl('-r tb').stdout, /c is 1/);
      fs.truncateSync(copy.path('work-obj93.cf'), 50);
      assert.match(copy.ghdl('-r tb').stderr, /is damaged; remove it/);
      assert.deepEqual(listing(copy.build('--remove')), ['p.vhd', 'tb.vhd']);
    });

    it('keeps the other units of a file when one is replaced, but not its body', () => {
      const workspace = new GhdlWorkspace({
        'both.vhd': `package p is constant c : integer; end; package body p is constant c : integer := 1; end; ${reporter()}`,
        'p.vhd': constantPackage(2),
      });
      assert.match(workspace.build('-a -Wno-library both.vhd p.vhd').ghdl('-r tb').stdout, /c is 2/);
    });

    it('lets a file be analysed before the changed bodies and entities that it does not name', () => {
      const parts = `entity e is end; architecture a of e is begin end; package body p is procedure q is begin end; end;`;
      const workspace = new GhdlWorkspace({
        'p.vhd': 'package p is procedure q; end;',
        'parts.vhd': parts,
        'tb.vhd': `use work.p.all; entity tb is end;
          architecture a of tb is signal s : bit; component e end component; begin u : e; process (s) begin q; end process; end;`,
      }).build('-a p.vhd parts.vhd');
      fs.appendFileSync(workspace.path('parts.vhd'), '\n');
      assert.match(workspace.build('-a tb.vhd').ghdl('-e tb').stderr, /"parts.vhd" has changed/);
    });
  });

  describe('a program', () => {
    it('runs from anywhere with the run options, until a source changes', function () {
      if (process.platform === 'win32') this.skip();
      const name = "it's $(touch hit) `x`\n.vhd";
      const workspace = new GhdlWorkspace({ [name]: testbench('tb', 'report s;', 's : string'), 'a b/keep': '' });
      workspace.build(['-a', '--std=08', '--workdir=a b', name], ['-e', '--std=08', '--workdir=a b', 'TB']);
      fs.rmSync(workspace.path('a b'), { recursive: true });
      const run = () => new GhdlWorkspace().ghdl(['-gs=$HOME "x"'], [workspace.path('tb')]);
      assert.deepEqual(run(), { status: 0, stdout: `${name}:3:1:@0ms:(report note): $HOME "x"\n`, stderr: '' });
      assert.match(workspace.ghdl('-r tb -gs=again').stdout, /again/);
      assert.match(workspace.ghdl('-r --work=other tb').stderr, /cannot find entity/);
      fs.appendFileSync(workspace.path(name), ' ');
      assert.deepEqual([run().status, listing(workspace)], [1, [name, 'tb']]);
    });

    it('replaces only a program', () => {
      const workspace = new GhdlWorkspace({ ...SOURCES, tb: 'notes' }).build('-a p.vhd tb.vhd', '-e tb');
      for (const name of ['p.vhd', 'tb', 'work-obj93.cf']) assert.equal(workspace.ghdl(`-e -o ${name} tb`).status, 1);
      workspace.build('-e -o sim tb', '-m -o sim tb', '--clean');
      assert.deepEqual([workspace.read('tb'), workspace.read('p.vhd')], ['notes', SOURCES['p.vhd']]);
    });

    it('is made and run by the Makefile that is generated', function () {
      if (!installed('make')) this.skip();
      const workspace = new GhdlWorkspace({ 'a #$b.vhd': constantPackage(4), 'tb.vhd': reporter() });
      workspace.build(['-i', '--std=08', 'tb.vhd', 'a #$b.vhd']);
      fs.writeFileSync(workspace.path('Makefile'), workspace.ghdl('--gen-makefile --std=08 tb').stdout);
      fs.symlinkSync(OURS[1], workspace.path('ghdl'));
      assert.match(workspace.ghdl('run GHDL=./ghdl', ['make']).stdout, /-m --std=08[^]*c is 4/);
    });
  });
});
