import assert from 'node:assert/strict';
import { parseTime } from '../../server/src/run';
import { filesUsedBy, Globs, planJob, readTestEntries, testsIn } from '../../server/src/testing';
import { testbench } from '../support/command';
import { fixtureProject, ROOT } from '../support/project';

async function testsOf(files: string | Record<string, string>) {
  const project = await fixtureProject(files);
  return testsIn(project, project.selectedPaths());
}
const namesOf = async (files: string | Record<string, string>) => (await testsOf(files)).map(({ id }) => id);

describe('finding tests', () => {
  it('lists no version of a harness bare, where a configuration could mean either', async () => {
    const files = {
      'a/rig.vhd': 'entity rig is end; architecture sim of rig is begin assert true; end;',
      'b/rig.vhd': 'entity rig is end; architecture sim of rig is begin assert false; end;',
    };
    const setup = 'configuration setup of rig is for sim end for; end;';
    assert.deepEqual(await namesOf({ ...files, 'cases/setup.vhd': setup }), ['work.setup']);
    assert.deepEqual(await namesOf({ ...files, 'a/setup.vhd': setup }), ['work.setup', 'work.rig@b/rig.vhd']);
  });

  it('takes entities without ports that nothing instantiates', async () => {
    const names = await namesOf(`
      entity dut is port (a : in bit); end; architecture a of dut is begin assert a = '0'; end;
      ${testbench('monitor', '')} ${testbench('helper', '', 'n : integer')}
      entity top is end;
      architecture quick of top is begin m : entity work.monitor; end;
      architecture slow of top is begin m : entity work.monitor; end;`);
    assert.deepEqual(names, ['work.top(quick)', 'work.top(slow)']);
  });

  it('takes the configurations of a harness in its place', async () => {
    const names = await namesOf({
      'harness.vhd': testbench('harness', ''),
      'one.vhd': 'configuration one of harness is for a end for; end;',
    });
    assert.deepEqual(names, ['work.one']);
  });

  it('takes one that checks in its declarations or in its entity', async () => {
    const names = await namesOf(`
      entity early is end; architecture a of early is constant c : boolean := true; begin end;
      entity passive is begin assert true; end; architecture a of passive is begin end;`);
    assert.deepEqual(names, ['work.early', 'work.passive']);
  });

  it('leaves a testbench to the one that gives it its generics through a component', async () => {
    const names = await namesOf({
      'part.vhd': testbench('part_tb', '', 'n : integer'),
      'alone.vhd': testbench('alone_tb', '', 'n : integer'),
      'parts.vhd': 'package parts is\n  component part_tb generic (n : integer); end component;\nend;',
    });
    assert.deepEqual(names, ['work.alone_tb']);
  });

  it('tells namesakes apart by their files', async () => {
    const names = await namesOf({ 'x/tb.vhd': testbench('tb', ''), 'y/tb.vhd': testbench('tb', '') });
    assert.deepEqual(names, ['work.tb@x/tb.vhd', 'work.tb@y/tb.vhd']);
  });

  it('matches a name without what tells it from its namesakes', async () => {
    const tests = await testsOf({
      'x/tb.vhd': testbench('tb', 'if run("c") then null; end if;', 'runner_cfg : string'),
      'y/tb.vhd': `${testbench('tb', '')} architecture b of tb is begin assert true; end;`,
    });
    const count = (glob: string) => tests.filter((test) => new Globs([glob]).matching(test).length > 0).length;
    assert.deepEqual(['tb', 'work.tb', 'tb.c', 'tb(b)', 'tb*@y/*', 't'].map(count), [3, 3, 1, 1, 2, 0]);
  });

  it("makes a test of each of VUnit's cases, and writes its runner_cfg", async () => {
    const cases = `if run("a, b: c") then null; -- run("commented")\n elsif RUN ( "d" ) then null; end if;`;
    const tests = await testsOf(
      testbench('tb', cases, 'runner_cfg, tb_path : string') + testbench('one', '', 'runner_cfg : string'),
    );
    assert.deepEqual(
      tests.map(({ id }) => id),
      ['work.tb.a, b: c', 'work.tb.d', 'work.one.all'],
    );
    const { generics } = planJob([tests[0]], 'c:/out', {}).settings;
    assert.match(
      generics?.get('runner_cfg') ?? '',
      /,enabled_test_cases : a,,,, b:: c,output path : c::\/out\/work.tb.a_b_c-\w+\/,/,
    );
    assert.deepEqual([...(generics ?? [])].slice(1), [['tb_path', `${ROOT}/`]]);
  });

  it('applies the [[test]] tables in order, and runs each named one', async () => {
    const tests = await testsOf({
      'tb.vhd': testbench('tb', '', 'n, m : integer := 0') + testbench('old_tb', ''),
      'dvhdl.toml': `[[test]]\ngenerics = { N = 1, m = 1 }\nstop_time = "2 us"
        [[test]]\nmatch = "tb"\nname = "wide"\ngenerics = { n = 64 }
        [[test]]\nmatch = "work.t?"\nname = "narrow"
        [[test]]\nmatch = "old*"\nskip = true`,
    });
    assert.deepEqual(
      tests.map(
        ({ id, skip, settings }) => `${id} ${skip} ${[...(settings.generics ?? [])].join(' ')} ${settings.stopTime}`,
      ),
      [
        'work.tb.wide false n,64 m,1 2000000000',
        'work.tb.narrow false n,1 m,1 2000000000',
        'work.old_tb true n,1 m,1 2000000000',
      ],
    );
  });

  it('places a mistake in its own [[test]] table', async () => {
    const { config } = await fixtureProject({ 'dvhdl.toml': '[[test]]\nstop_time = "1 ns"\n[[test]]\nstop_time = 5' });
    const [{ location, message }] = readTestEntries(config).problems;
    assert.equal(location.source.positionAt(location.start).line, 3);
    assert.match(message, /stop_time must be a simulated time/);
  });

  it('follows components and bodies to the files that affect a test', async () => {
    const project = await fixtureProject({
      'tb.vhd': 'entity tb is end; architecture a of tb is component dut end component; begin u : dut; end; -- other',
      'dut.vhd': 'entity dut is end;',
      'rtl.vhd': 'use work.p.all; architecture rtl of dut is begin end;',
      'p.vhd': 'package p is end;',
      'other.vhd': 'package other is end;',
    });
    assert.deepEqual(
      [...filesUsedBy(project, `${ROOT}/tb.vhd`)],
      ['tb', 'dut', 'rtl', 'p'].map((name) => `${ROOT}/${name}.vhd`),
    );
  });

  it('reads times exactly', () => {
    assert.deepEqual(['10us', '1.5 ns', '2 hr', '10', '3 hr'].map(parseTime), [
      1e10,
      1.5e6,
      72n * 10n ** 17n,
      undefined,
      undefined,
    ]);
  });
});
