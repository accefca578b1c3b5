import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Project } from '../../server/src/project';
import { diagnosticLines, fixtureProject, ROOT } from '../support/project';

const PACKAGE = `${ROOT}/p.vhd`;
const USER = `${ROOT}/u.vhd`;
const packageText = (name: string, value: number) =>
  `package p is constant ${name} : integer; end;\npackage body p is constant ${name} : integer := ${value}; end;\n`;
const FILES = {
  [PACKAGE]: packageText('c', 1),
  [USER]: 'use work.p.all; package u is constant k : integer := c; end;',
};

describe('an edit', () => {
  it('in a body leaves the users of the declaration alone', async () => {
    const project = await fixtureProject(FILES);
    const [unit, diagnostics] = [project.units(USER)[0], project.diagnostics(USER)];
    project.setText(PACKAGE, packageText('c', 22));
    assert.ok(project.units(USER)[0] === unit);
    assert.ok(project.diagnostics(USER) === diagnostics);
  });

  it('in a declaration reaches its users, until the document is closed', async () => {
    const project = await fixtureProject(FILES);
    assert.equal(project.diagnostics(USER).length, 0);
    project.setText(PACKAGE, packageText('d', 1));
    assert.match(project.diagnostics(USER)[0].message, /c is not declared/);
    project.setText(PACKAGE, undefined);
    assert.equal(project.diagnostics(USER).length, 0);
  });

  it('of the project file changes the standard', async () => {
    const project = await fixtureProject(FILES);
    project.fileSystem.writeFile(`${ROOT}/dvhdl.toml`, 'standard = "1993"');
    project.fileChanged(`${ROOT}/dvhdl.toml`);
    assert.equal(project.units(USER)[0].standard, 1993);
  });

  it('that nobody told of is seen when the project is opened again, and nothing else is redone', async () => {
    const project = await fixtureProject({ ...FILES, 'other.vhd': 'package other is end;' });
    const units = () => [USER, `${ROOT}/other.vhd`].map((path) => project.units(path)[0]);
    const before = units();
    project.reopen(project.options);
    assert.ok(units().every((unit, index) => unit === before[index]));
    project.fileSystem.writeFile(PACKAGE, packageText('d', 2));
    project.reopen(project.options);
    assert.deepEqual(
      units().map((unit, index) => unit === before[index]),
      [false, true],
    );
    assert.equal(project.diagnostics(USER).length, 1);
  });

  it('gives what a fresh analysis gives, in any sequence', async () => {
    const texts = [
      undefined,
      packageText('c', 1),
      packageText('d', 2),
      `-- moved\n${packageText('c', 1)}`,
      FILES[USER],
      'library lib; use lib.p.all; package u is constant k : integer := d; end;',
      'use work.u.all; package v is constant m : bit := k; end;',
      'entity e is port (a : in bit); end;\narchitecture x of e is begin end;',
      'entity e is end;\narchitecture x of e is begin end;',
      'entity t is end;\narchitecture x of t is signal s : bit; begin i : entity work.e port map (a => s); end;',
    ];
    const settings = [
      undefined,
      'standard = "1993"',
      'relaxed = false',
      'exclude = ["b.vhd"]',
      'libraries.lib.files = ["sub/*.vhd"]',
    ];
    const edit = fc.oneof(
      {
        weight: 4,
        arbitrary: fc.tuple(fc.constantFrom('a.vhd', 'b.vhd', 'sub/c.vhd', 'sub/d.vhd'), fc.constantFrom(...texts)),
      },
      fc.tuple(fc.constant('dvhdl.toml'), fc.constantFrom(...settings)),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 8, maxLength: 16 }), async (edits) => {
        const project = await fixtureProject({ 'sub/keep.txt': '' });
        for (const [name, text] of edits) {
          if (text === undefined) project.fileSystem.remove(`${ROOT}/${name}`);
          else project.fileSystem.writeFile(`${ROOT}/${name}`, text);
          project.fileChanged(`${ROOT}/${name}`);
          assert.deepEqual(diagnosticLines(project), diagnosticLines(new Project(project.fileSystem, project.options)));
        }
      }),
      { seed: 1076, numRuns: 40 },
    );
  });
});
