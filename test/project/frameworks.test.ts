import assert from 'node:assert/strict';
import fs from 'node:fs';
import { paths } from '../../server/src/host';
import type { ProjectOptions } from '../../server/src/project';
import { testsIn } from '../../server/src/testing';
import { testbench, Workspace } from '../support/command';
import { diagnosticLines, fixtureProject, ROOT } from '../support/project';

const VHDL = '.venv/lib/python3.12/site-packages/vunit/vhdl';
const INSTALLED = {
  '.venv/pyvenv.cfg': '',
  [`${VHDL}/vunit_context.vhd`]: 'context vunit_context is end;',
  [`${VHDL}/core/src/stop_pkg.vhd`]: 'package stop_pkg is end;',
  [`${VHDL}/core/src/stop_body_93-2002.vhd`]: 'package body stop_pkg is end;',
  [`${VHDL}/core/src/stop_body_2008p.vhd`]: 'package body stop_pkg is end;',
  [`${VHDL}/core/test/tb_core.vhd`]: testbench('tb_core', ''),
  [`${VHDL}/random/src/random_pkg.vhd`]: 'library osvvm; package random_pkg is end;',
  [`${VHDL}/osvvm/MemoryPkg.vhd`]: 'package MemoryPkg is end;',
  [`${VHDL}/osvvm/MemoryPkg_c.vhd`]: 'package MemoryPkg is end;',
};
const USER = { 'tb.vhd': `library vunit_lib; use vunit_lib.stop_pkg.all; ${testbench('tb', '')}` };

async function thirdParty(files: Record<string, string>, options?: Partial<ProjectOptions>): Promise<string[]> {
  const project = await fixtureProject(files, options);
  assert.deepEqual(diagnosticLines(project), []);
  return project.files().flatMap((file) => (file.thirdParty ? `${file.library} ${paths.stem(file.path)}` : []));
}

describe('an installed VUnit', () => {
  const named = process.env.DVHDL_PYTHON;
  before(() => delete process.env.DVHDL_PYTHON);
  after(() => named && (process.env.DVHDL_PYTHON = named));

  it('is taken from a virtual environment, with the OSVVM that it needs and the variants of the standard', async () => {
    assert.deepEqual(await thirdParty({ ...INSTALLED, ...USER }), [
      'vunit_lib stop_body_2008p',
      'vunit_lib stop_pkg',
      'osvvm MemoryPkg',
      'vunit_lib random_pkg',
      'vunit_lib vunit_context',
    ]);
    assert.deepEqual(await thirdParty({ ...INSTALLED, ...USER }, { standard: 1993 }), [
      'vunit_lib stop_body_93-2002',
      'vunit_lib stop_pkg',
    ]);
  });

  it('is left alone by a project that does not name it, or has its own', async () => {
    assert.deepEqual(await thirdParty({ ...INSTALLED, 'tb.vhd': testbench('tb', '') }), []);
    assert.deepEqual(await thirdParty({ ...INSTALLED, ...USER, 'mine.vhd': 'package stop_pkg is end;' }), []);
  });

  it('is the same in a virtual environment that is not hidden', async () => {
    const open = Object.fromEntries(Object.entries(INSTALLED).map(([name, text]) => [name.slice(1), text]));
    assert.deepEqual(await thirdParty({ ...open, ...USER }), await thirdParty({ ...INSTALLED, ...USER }));
  });

  it('stays whole while one of its files is open', async () => {
    const project = await fixtureProject({ ...INSTALLED, ...USER });
    const path = `${ROOT}/${VHDL}/core/src/stop_pkg.vhd`;
    const before = project.files().length;
    project.setText(path, 'package stop_pkg is end; -- read');
    assert.equal(project.files().length, before);
    assert.equal(project.file(path)?.thirdParty, true);
  });

  it('is asked for where it is missing', async () => {
    assert.match(diagnosticLines(await fixtureProject(USER)).join(), /vunit_lib was not found.*pip install vunit_hdl/);
  });

  it('is found by asking a Python from elsewhere, and never one in the project', function () {
    if (process.platform === 'win32') this.skip();
    const elsewhere = new Workspace(INSTALLED);
    const python = `#!/bin/sh\ntouch "$0.ran"\nprintf %s "${elsewhere.path(`${VHDL}/../..`)}"\n`;
    const workspace = new Workspace({ ...USER, 'plain/tb.vhd': testbench('plain', '') });
    const [outer, inner] = [elsewhere.path('python'), workspace.path('python')];
    for (const path of [outer, inner]) fs.writeFileSync(path, python, { mode: 0o755 });
    assert.equal(workspace.dvhdl('check plain', { DVHDL_PYTHON: outer }).status, 0);
    assert.match(workspace.dvhdl('check', { DVHDL_PYTHON: inner }).stdout, /vunit_lib was not found/);
    assert.deepEqual(
      [outer, inner].filter((path) => fs.existsSync(`${path}.ran`)),
      [],
    );
    assert.match(workspace.dvhdl('test -j1', { DVHDL_PYTHON: outer }).stdout, /2 passed in /);
  });
});

describe('a copy of a framework', () => {
  const FILES = {
    'tb.vhd': testbench('mine_tb', ''),
    'venv/lib/python3/site-packages/any/tb.vhd': testbench('installed_tb', ''),
    'ext/vunit/vunit/vhdl/vunit_context.vhd': '',
    'ext/vunit/vunit/vhdl/run/src/run_api.vhd': '',
    'ext/vunit/examples/vhdl/user_guide/tb.vhd': testbench('guide_tb', 'generated_by_its_script;'),
    'ext/OSVVM/AlertLogPkg.vhd': '',
    'ext/OSVVM/demo/tb.vhd': testbench('demo_tb', ''),
    'ext/OSVVM-Common/tb.vhd': testbench('common_tb', ''),
    'ext/uvvm_util/src/methods_pkg.vhd': '',
    'ext/bitvis_uart/tb/tb.vhd': testbench('bitvis_tb', ''),
    'ext/uart/tb.vhd': testbench('uart_tb', ''),
    'flat/AlertLogPkg.vhd': '',
    'flat/tb.vhd': testbench('flat_tb', ''),
  };
  const listed = async (options?: Partial<ProjectOptions>): Promise<string[]> => {
    const project = await fixtureProject(FILES, options);
    return testsIn(project, project.selectedPaths()).map(({ testbench }) => testbench.key);
  };

  it("keeps its tests out of the user's, which stay even beside it", async () => {
    assert.deepEqual(diagnosticLines(await fixtureProject(FILES)), []);
    assert.deepEqual(await listed(), ['uart_tb', 'flat_tb', 'mine_tb']);
    assert.deepEqual(await listed({ paths: ['tb.vhd', 'ext/vunit'] }), ['mine_tb']);
  });

  it("leaves the user those that the project file puts into a library that is no framework's", async () => {
    const toml = 'libraries.osvvm.files = "ext/OSVVM"\nlibraries.mine.files = ["tb.vhd", "ext/OSVVM-Common"]';
    const project = await fixtureProject({ ...FILES, 'dvhdl.toml': toml });
    assert.deepEqual(
      testsIn(project, project.selectedPaths()).map(({ id }) => id),
      ['mine.common_tb', 'mine.mine_tb'],
    );
  });

  it('has its tests when it is what the user asks for', async () => {
    assert.deepEqual(await listed({ paths: ['ext/vunit'] }), ['guide_tb']);
    assert.deepEqual(await listed({ folder: `${ROOT}/ext/OSVVM` }), ['demo_tb']);
    assert.deepEqual(await listed({ paths: ['ext/OSVVM/demo/tb.vhd', 'ext/OSVVM', 'tb.vhd'] }), ['demo_tb', 'mine_tb']);
  });
});
