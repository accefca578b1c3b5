import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { MemoryFileSystem } from '../../server/src/host';
import { draftImports, findBuildFiles, Toml } from '../../server/src/project';
import { Workspace } from '../support/command';

const RUN = 'from vunit import VUnit\nvu = VUnit.from_argv()\nvu.main()\n';
const PACKAGE = 'package p is end;';

/** The project file that would be written for these files. */
function draft(files: Record<string, string>) {
  const disk = new MemoryFileSystem(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`/p/${name}`, text])),
  );
  return JSON.parse(JSON.stringify(new Toml(draftImports(disk, '/p', findBuildFiles(disk, '/p'))).table));
}

describe('the build files that are found', () => {
  it('leave out what only has the same extension', () => {
    const files = {
      'sim/run.py': RUN,
      'solve.f': '      program solve\n      end\n',
      'gui/app.pro': 'TEMPLATE = app\ninclude (common.pri)\nbuild = debug\n',
      'pcb/board.pro': '[eeschema/libraries]\nLibName1=power\n',
      'setup.py': '"""\nvu = VUnit.from_argv()\nvu.main()\n"""\nsetup()\n',
      'sim/shared.py': 'def run():\n    VUnit.from_argv().main()\n',
      'test_ui.py': 'class T(unittest.TestCase):\n    VUnit.from_argv().main()\nunittest.main()\n',
    };
    assert.deepEqual(draft(files), { import: ['sim/run.py'] });
  });

  it("leave out others' code", () => {
    const files = {
      'run.py': RUN,
      '.gitmodules': '[submodule "a"]\r\n\tpath = ip/a core\r\n',
      'ip/a core/run.py': RUN,
      'ip/b/.git': '',
      'ip/b/run.py': RUN,
      'lib/vu/vunit/vunit_cli.py': '',
      'lib/vu/examples/run.py': RUN,
      'lib/os/OsvvmLibraries.pro': 'include UART',
      'lib/os/UART/RunAllTests.pro': 'RunTest a.vhd',
      'env/pyvenv.cfg': '',
      'env/run.py': RUN,
      'x.ip_user_files/run.f': 'p.vhd',
      'x.ip_user_files/p.vhd': PACKAGE,
    };
    assert.deepEqual(draft(files), { import: ['run.py'] });
  });

  it('take a script that starts VUnit through a module', () => {
    const files = {
      'sim/all.py': 'from tools.common import project\nif __name__ == "__main__":\n    project().main()\n',
      'tools/common.py': 'def project():\n    return VUnit.from_args(args)\n',
    };
    assert.deepEqual(draft(files), { import: ['sim/all.py'] });
  });

  it('make a target of each alternative, with the tests first', () => {
    const files = {
      'boards/7/files.f': '-f ../common.f',
      'boards/my board/files.f': '-f ../common.f',
      'boards/common.f': 'p.vhd',
      'boards/p.vhd': PACKAGE,
      'deep/down/sim/run.py': RUN,
    };
    assert.deepEqual(Object.entries(draft(files).targets), [
      ['sim', { import: ['deep/down/sim/run.py'] }],
      ['_7', { import: ['boards/7/files.f'] }],
      ['my_board', { import: ['boards/my board/files.f'] }],
    ]);
  });

  it("put OSVVM's build of the libraries before its tests, and leave out what is included", () => {
    const files = {
      'build.pro': 'library core\ninclude ./src\n# include RunAllTests.pro',
      'src/build.pro': 'analyze p.vhd',
      'RunAllTests.pro': 'if {$all} {include $::env(TB)/tb/tb.pro}',
      'tb/tb.pro': 'RunTest a.vhd',
    };
    assert.deepEqual(draft(files), { import: ['build.pro', 'RunAllTests.pro'] });
  });

  it('keep the testbenches that none lists in a target of their own', () => {
    const files = { 'rtl.f': 'p.vhd', 'p.vhd': PACKAGE, 'sim/p_tb.vhd': '' };
    assert.deepEqual(draft(files), { targets: { rtl: { import: ['rtl.f'] }, all: {} } });
  });
});

describe('dvhdl init', () => {
  const FILES = { 'a.f': 'a.vhd', 'a.vhd': PACKAGE, 'b.f': 'b.vhd', 'b.vhd': 'package p is oops' };

  it('writes targets that can be checked', () => {
    const workspace = new Workspace(FILES);
    assert.equal(workspace.dvhdl('init').stdout, 'wrote dvhdl.toml, which imports\n  a.f\n  b.f\n');
    assert.deepEqual([workspace.dvhdl('check').status, workspace.dvhdl('check --target b').status], [0, 1]);
  });

  it('writes the libraries where sources are named', () => {
    const workspace = new Workspace(FILES);
    assert.match(workspace.dvhdl('init . a.f').stderr, /either build files or sources/);
    workspace.dvhdl('init .');
    assert.match(workspace.read('dvhdl.toml'), /^work.files = \["\*.vhd"\]$/m);
  });

  it('runs no script, whether it is named or imported from above', () => {
    const workspace = new Workspace({ 'run.py': 'raise SystemExit(1)', 'sub/p.vhd': PACKAGE });
    assert.equal(workspace.dvhdl('init run.py --script-arg=--fast --std 93').status, 0);
    assert.equal(
      workspace.read('dvhdl.toml'),
      'standard = "1993"\n\nimport = [{ path = "run.py", args = ["--fast"] }]\n',
    );
    assert.equal(spawnSync(process.execPath, workspace.arguments('init'), { cwd: workspace.path('sub') }).status, 0);
    assert.ok(!fs.existsSync(workspace.path('dvhdl_out')));
  });
});
