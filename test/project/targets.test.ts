import assert from 'node:assert/strict';
import { paths } from '../../server/src/host';
import type { Project } from '../../server/src/project';
import { testbench, Workspace } from '../support/command';
import { diagnosticLines, fixtureProject, ROOT } from '../support/project';

const pins = (width: number) => `package pins is constant width : integer := ${width}; end;`;
const SOURCES = {
  'common/a_tb.vhd': testbench('a_tb', `report integer'image(work.pins.width + depth);`, 'depth : integer := 0'),
  'small/pins.vhd': pins(10),
  'big/pins.vhd': pins(20),
};
const CONFIG = `top = "a_tb"
libraries.lib.files = "common"
test = [{ generics.depth = 1 }]
[targets.small]
libraries.lib.files = ["small"]
[targets.big]
standard = "1993"
top = "big_top"
libraries.lib.files = ["big"]
[[targets.big.test]]
generics.depth = 2
`;
const summary = (project: Project) => [
  project.top,
  project.standard,
  ...project.files().map(({ path }) => paths.relative(ROOT, path)),
];

describe('targets', () => {
  it('add to the lists of the top level, and replace its other values; the first is the default', async () => {
    const open = (target?: string) => fixtureProject({ ...SOURCES, 'dvhdl.toml': CONFIG }, { target });
    assert.deepEqual(summary(await open()), ['a_tb', 2008, 'common/a_tb.vhd', 'small/pins.vhd']);
    assert.deepEqual(summary(await open('big')), ['big_top', 1993, 'big/pins.vhd', 'common/a_tb.vhd']);
  });

  it('reach the workers of a test run', () => {
    const workspace = new Workspace({ ...SOURCES, 'dvhdl.toml': CONFIG });
    assert.match(workspace.dvhdl('test -v').stdout, /note\): 11\n/);
    assert.match(workspace.dvhdl('test -v --target big').stdout, /note\): 22\n/);
  });

  it('have their mistakes at their own lines', async () => {
    const config = CONFIG.replace('"common"', '["gone", "common"]').replace('["big"]', '["big", "lost"]\nrelaxed = 3');
    const project = await fixtureProject({ ...SOURCES, 'dvhdl.toml': config }, { target: 'big' });
    assert.deepEqual(diagnosticLines(project), [
      'dvhdl.toml:10 project-file: relaxed must be true or false',
      'dvhdl.toml:2 project-file: gone matches no file',
      'dvhdl.toml:9 project-file: lost matches no file',
    ]);
  });

  it('refuse a name that is none of them', () => {
    const { status, stderr } = new Workspace({ ...SOURCES, 'dvhdl.toml': CONFIG }).dvhdl('check --target huge');
    assert.equal(status, 2);
    assert.match(stderr, /there is no target huge; the targets are small, big/);
    assert.equal(new Workspace(SOURCES).dvhdl('check --target big').status, 2);
  });
});
