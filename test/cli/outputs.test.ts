import assert from 'node:assert/strict';
import fs from 'node:fs';
import { testbench, Workspace } from '../support/command';

const FILES = {
  'dvhdl.toml': 'exclude = ["attic"]\n[libraries]\nlib.files = ["*.vhd", "odd.xml"]\n',
  'tb.vhd': testbench('tb', 'report "ran";').replace('process;', 'PROCESS;'),
  'odd.xml': 'package odd is end;',
  'attic/old.vhd': 'package old is end;',
  'stimuli.txt': '1 2 3',
  'board.sdf': '(DELAYFILE)',
  'parts/gate.ftm': '<FTML></FTML>',
};

describe('a flag that writes', () => {
  const workspace = new Workspace(FILES);

  function refuses(line: string, reason: RegExp): void {
    const before = fs.readdirSync(workspace.folder, { recursive: true });
    const { status, stderr } = workspace.dvhdl(line);
    assert.equal(status, 2, line);
    assert.match(stderr, reason, line);
    assert.deepEqual(fs.readdirSync(workspace.folder, { recursive: true }), before, line);
    for (const [name, text] of Object.entries(FILES)) assert.equal(workspace.read(name), text, line);
  }

  for (const command of ['run tb --wave', 'test --junit', 'test --coverage', 'sdf tb --timing parts -o']) {
    it(`spares sources and project files: ${command}`, () => {
      refuses(`${command} parts/../attic/old.vhd`, /will not overwrite attic\/old\.vhd: it is a VHDL file/);
      refuses(`${command} dvhdl.toml`, /it is a project file/);
      refuses(`${command} odd.xml`, /the project reads it/);
      refuses(`${command} parts/gate.ftm`, /it holds something other than/);
    });
  }

  it('spares the inputs of a simulation', () => {
    refuses('run tb --wave stimuli.txt', /other than a wave file/);
    refuses('run tb --sdf board.sdf --wave board.sdf', /other than a wave file/);
    refuses('test --junit new.xml --wave ../../stimuli.txt', /other than a wave file/);
  });

  it('is refused before lint fixes anything', () => {
    refuses('lint --profile cenelec --fix --update-baseline --baseline stimuli.txt', /other than a baseline/);
    refuses('lint --update-baseline --baseline new.vhd', /a VHDL file/);
  });

  it('sees through links', function () {
    if (process.platform === 'win32') this.skip();
    fs.mkdirSync(workspace.path('code'));
    for (const name of ['soft.vcd', 'soft.md', 'code/0001-a.js'])
      fs.symlinkSync(workspace.path('attic/old.vhd'), workspace.path(name));
    fs.linkSync(workspace.path('attic/old.vhd'), workspace.path('hard.vcd'));
    refuses('run tb --wave soft.vcd', /a VHDL file/);
    refuses('lint --report soft.md', /a VHDL file/);
    refuses('run tb --dump-code code', /a VHDL file/);
    refuses('run tb --wave hard.vcd', /other than a wave file/);
  });

  it('wants no file where it needs a folder', () => {
    refuses('test --output tb.vhd', /--output takes a folder, but tb\.vhd is a file/);
    refuses('run tb --dump-code tb.vhd', /--dump-code takes a folder/);
  });

  it('clears no folder with work in it', () => {
    fs.mkdirSync(workspace.path('notes/lib.tb'), { recursive: true });
    fs.writeFileSync(workspace.path('notes/lib.tb/plan.txt'), 'mine');
    refuses('test --junit new.xml --output notes', /will not clear notes\/lib\.tb: it holds plan\.txt/);
    assert.equal(workspace.dvhdl('test --output runs').status, 0);
    fs.writeFileSync(workspace.path('runs/lib.tb/draft.vhd'), '-- mine');
    refuses('test --output runs', /it holds draft\.vhd/);
  });

  it('replaces its own older output, whatever that is called', () => {
    const lines = ['run tb --wave w.dat', 'test --junit j.dat --coverage c.dat --output again --wave w.dat'];
    for (const line of [...lines, ...lines]) assert.equal(workspace.dvhdl(line).status, 0, line);
  });
});
