import assert from 'node:assert/strict';
import type { ScriptedTest } from '../../server/src/project';
import { bySimulation, discoverTests, Globs, readTestEntries, type Test } from '../../server/src/testing';
import { testbench, Workspace } from '../support/command';
import { fixtureProject, ROOT } from '../support/project';

const GENERICS = 'width, depth : integer := 0; period : time := 1 ns';
const PLAIN = testbench('tb', '', GENERICS);
const VUNIT = testbench(
  'tb',
  'if run("a") then null; elsif run("b") then null; end if;',
  `runner_cfg : string; ${GENERICS}`,
);

async function discover(source: string, tables: string, scripted?: ScriptedTest[]) {
  const toml = `${scripted ? 'import = ["run.py"]' : ''}\n${tables}`;
  const project = await fixtureProject({ 'tb.vhd': source, 'run.py': '', 'dvhdl.toml': toml });
  const sources = [{ path: `${ROOT}/tb.vhd`, library: 'lib' }];
  if (scripted) project.takeBuild({ path: `${ROOT}/run.py`, sources, tests: scripted, problems: [], inputs: [] });
  const { tests, problems } = discoverTests(project, project.selectedPaths());
  const mistakes = [...readTestEntries(project.config).problems, ...problems].map(
    ({ location: { source, start }, message }) => `${source.positionAt(start).line}: ${message}`,
  );
  return { tests, mistakes };
}

const idsOf = (tests: readonly Test[]) => tests.map(({ id }) => id);
const valuesOf = (tests: readonly Test[]) =>
  tests.map(({ id, settings }) => `${id} ${[...(settings.generics ?? [])].join(' ')}`);

describe('a matrix', () => {
  it('makes a test of each combination, named by its values', async () => {
    const { tests } = await discover(PLAIN, '[[test]]\nmatrix = { Width = [8, 32], period = ["4 ns", "1 us"] }');
    assert.deepEqual(valuesOf(tests), [
      'work.tb.width=8,period=4 ns width,8 period,4 ns',
      'work.tb.width=8,period=1 us width,8 period,1 us',
      'work.tb.width=32,period=4 ns width,32 period,4 ns',
      'work.tb.width=32,period=1 us width,32 period,1 us',
    ]);
  });

  it('multiplies named runs, and gives way to a later table', async () => {
    const { tests } = await discover(
      PLAIN,
      `[[test]]\nmatrix = { width = [1, 2] }\ngenerics = { depth = 5 }
      [[test]]\nname = "deep"\nmatrix = { depth = [9] }
      [[test]]\nname = "wide"\ngenerics = { width = 64 }`,
    );
    assert.deepEqual(valuesOf(tests), [
      'work.tb.deep.width=1,depth=9 depth,9 width,1',
      'work.tb.deep.width=2,depth=9 depth,9 width,2',
      'work.tb.wide depth,5 width,64',
    ]);
  });

  it('lets a table skip one combination, but not change its values', async () => {
    const { tests } = await discover(
      PLAIN,
      '[[test]]\nmatrix = { width = [1, 2] }\n[[test]]\nmatch = "tb.width=2"\nskip = true\ngenerics = { width = 3 }',
    );
    assert.deepEqual(idsOf(tests.filter(({ skip }) => skip)), ['work.tb.width=2']);
    assert.equal(tests[1].settings.generics?.get('width'), '2');
  });

  it('makes a testbench of an entity whose generics it gives', async () => {
    const { tests } = await discover(testbench('top', '', 'n : integer'), '[[test]]\nmatrix = { N = [1] }');
    assert.deepEqual(idsOf(tests), ['work.top.n=1']);
  });

  it("stands before VUnit's case, and has a simulation for each combination", async () => {
    const { tests } = await discover(
      `-- vunit: run_all_in_same_sim\n${VUNIT}`,
      '[[test]]\nmatrix = { width = [1, 2] }',
    );
    assert.deepEqual(bySimulation(tests).map(idsOf), [
      ['work.tb.width=1.a', 'work.tb.width=1.b'],
      ['work.tb.width=2.a', 'work.tb.width=2.b'],
    ]);
    const count = (glob: string) => tests.filter((test) => new Globs([glob]).matching(test).length > 0).length;
    assert.deepEqual(['tb', 'tb.a', '*width=2*', 'tb.width=1.b', 'tb.width=1'].map(count), [4, 2, 2, 1, 0]);
  });

  it('applies to the tests of a script', async () => {
    const of = { testbench: 'lib.tb', library: 'lib', unit: 'tb', generics: { width: '7', depth: '3' } };
    const scripted = ['lib.tb.fast.a', 'suite.other'].map((id) => ({ ...of, id, simulation: id }));
    const { tests } = await discover(VUNIT, '[[test]]\nmatrix = { width = [1] }', scripted);
    assert.deepEqual(valuesOf(tests), ['lib.tb.width=1.fast.a width,1 depth,3', 'suite.other.width=1 width,1 depth,3']);
  });

  const hundred = `[${[...Array(100).keys()].join(', ')}]`;
  for (const [line, message] of [
    ['matrix = { widht = [1] }', 'work.tb has no generic widht; it has runner_cfg, width, depth, period'],
    ['matrix = { width = [] }', 'the matrix has no value for width, so nothing would be run'],
    ['matrix = { width = [1, "1"] }', 'the matrix has a value twice for width'],
    ['matrix = { width = [1], WIDTH = [2] }', 'this table gives WIDTH twice'],
    ['matrix = { width = [1] }\ngenerics = { width = 2 }', 'this table gives width twice'],
    ['matrix = {}', 'matrix must be a table of lists'],
    ['matrix = [1, 2]', 'matrix must be a table of lists'],
    ['matrix = { width = [[1]] }', 'matrix must be a table of lists'],
    [
      `matrix = { width = ${hundred}, depth = ${hundred}, period = ${hundred} }`,
      'this makes 1000000 tests of work.tb;',
    ],
  ]) {
    it(`refuses ${line.slice(0, 50).replace('\n', ' and ')}`, async () => {
      const { mistakes } = await discover(VUNIT, `[[test]]\n${line}`);
      assert.deepEqual(
        mistakes.map((each) => each.slice(0, message.length + 3)),
        [`2: ${message}`],
      );
    });
  }

  it('runs with its values, takes one from a flag, and runs nothing after a mistake', () => {
    const workspace = new Workspace({
      'tb.vhd': testbench('tb', 'assert n < 3 or gain < 2.0;', 'n : integer; gain : real; on_off : boolean'),
      'dvhdl.toml': '[[test]]\nmatrix = { n = [2, 3], gain = [1.5, 2.0], on_off = true }',
      'wrong.toml': '[[test]]\nmatrix = { m = [1] }\ngenerics = { n = 1, gain = 1.0, on_off = true }',
    });
    assert.deepEqual(workspace.dvhdl('test -j1').stdout.match(/(?<=^\[.*\] )\w+ \S+/gm), [
      'pass work.tb.n=2,gain=1.5,on_off=true',
      'pass work.tb.n=2,gain=2,on_off=true',
      'pass work.tb.n=3,gain=1.5,on_off=true',
      'FAIL work.tb.n=3,gain=2,on_off=true',
    ]);
    assert.equal(workspace.dvhdl('test --list -g N=9 --filter *=2,*').stdout, 'work.tb.n=9,gain=2,on_off=true\n');
    const { status, stderr } = workspace.dvhdl('test --config wrong.toml');
    assert.equal(status, 2);
    assert.match(stderr, /wrong.toml:2:\d+: error: work.tb has no generic m;/);
  });
});
