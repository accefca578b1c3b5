import assert from 'node:assert/strict';
import { runDesign } from '../../server/src/run';
import { discoverTests, omissionsIn } from '../../server/src/testing';
import { testbench } from '../support/command';
import { fixtureProject, ROOT } from '../support/project';
import { STAND_INS, USE_OSVVM, USE_VUNIT } from './stand-ins';
import { resultsOf, verdicts } from './support';

const suite = (statements: string) =>
  `test_runner_setup(runner, runner_cfg); while test_suite loop ${statements} end loop; test_runner_cleanup(runner);`;
const bench = (statements: string) => USE_VUNIT + testbench('tb', suite(statements), 'runner_cfg : string');
const CASES = 'if run("good") then check(true); elsif run("bad") then check(false, "no"); end if;';
const outline = async (...inputs: Parameters<typeof resultsOf>) =>
  (await resultsOf(...inputs)).map(({ id, verdict }) => `${id} ${verdict}`);

describe('a VUnit test', () => {
  it("gets its verdict from the results file, and a failure at the user's line", async () => {
    assert.equal(await verdicts(bench('')), 'passed');
    assert.match(await verdicts(bench('wait;')), /^failed 3: .*before test_runner_cleanup/);
    assert.equal(
      await verdicts(
        bench(`-- vunit: run_all_in_same_sim
        if run("a") then null;
        elsif run("b") then check(false, "Got 1.");
        elsif run("c") then null; end if;`),
      ),
      'passed\nfailed 5: Got 1.\nskipped 6: the simulation ended in the earlier test "b"',
    );
  });

  it('may end with the failure that stands for a stop before VHDL-2008', async () => {
    const stop = 'report "Stopping simulation with status 0" severity failure;';
    const files = { 'vunit_lib/all.vhd': STAND_INS['vunit_lib/all.vhd'].replace('std.env.stop(0);', stop) };
    assert.deepEqual(await outline(bench(''), {}, files), ['work.tb.all passed']);
    assert.deepEqual(await outline(bench(stop), {}, files), ['work.tb.all failed']);
  });

  it('fails with an alert of OSVVM, and needs no verdict of it', async () => {
    assert.equal(await verdicts(USE_OSVVM + bench('AffirmIf(true);')), 'passed');
    const shared = '-- vunit: run_all_in_same_sim\nif run("a") then Alert("no"); elsif run("b") then null; end if;';
    assert.deepEqual(await outline(USE_OSVVM + bench(shared)), ['work.tb.a failed', 'work.tb.b failed']);
  });

  it('has the cases of a sequencer, in its file or in another', async () => {
    const sequencer = `${USE_VUNIT} entity part is generic (cfg : string); end; architecture a of part is
      alias runner_cfg is cfg; begin process begin ${suite(CASES)} end process; end;`;
    const top = `entity tb is generic (runner_cfg : string); end;
      architecture a of tb is begin u : entity work.part generic map (runner_cfg); end;`;
    const expected = ['work.tb.good passed', 'work.tb.bad failed'];
    assert.deepEqual(await outline(sequencer + top), expected);
    assert.deepEqual(await outline(top, {}, { 'sim/part.vhd': sequencer }), expected);
  });

  it('has the cases of the procedures that it calls, and no others', async () => {
    const files = {
      'sim/cases.vhd': `${USE_VUNIT} package cases is procedure mine; procedure theirs; end; package body cases is
        procedure mine is begin ${CASES} end; procedure theirs is begin if run("other") then null; end if; end; end;`,
    };
    assert.deepEqual(
      await outline(bench('if run(name => "own") then null; else work.cases.mine; end if;'), {}, files),
      ['work.tb.own passed', 'work.tb.good passed', 'work.tb.bad failed'],
    );
  });

  it('runs the cases whose names are computed, and fails if it runs none', async () => {
    assert.equal(await verdicts(bench('if run("case " & "1") then check(false, "no"); end if;')), 'failed 3: no');
    assert.match(
      await verdicts(bench('if now > 0 ns and run("a" & "b") then null; end if;')),
      /without having run a case$/,
    );
    assert.equal(
      await verdicts(
        bench(
          'if run("b") then null; elsif now > 0 ns and run("a") then null; end if; -- vunit: run_all_in_same_sim\n',
        ),
      ),
      'passed\nfailed 3: run("a") was never reached',
    );
  });

  it('names the cases and the configurations that no test runs', async () => {
    const notRun = async (source: string) => {
      const project = await fixtureProject({ ...STAND_INS, 'tb.vhd': source });
      const files = [`${ROOT}/tb.vhd`];
      return omissionsIn(project, discoverTests(project, files)).map(
        ({ location: { start, end }, message }) => `${source.slice(start, end)}: ${message.split(',')[0]}`,
      );
    };
    assert.deepEqual(await notRun(bench('if run("a") then null; elsif run("b" & "c") then null; end if;')), [
      '"b" & "c": this case is not run',
    ]);
    assert.deepEqual(await notRun(bench('if run("b" & "c") then null; end if;')), []);
    assert.deepEqual(await notRun(bench('if run(name => "a") then null; end if;')), []);
    assert.deepEqual(await notRun(`${bench(CASES)} configuration fast of tb is for a end for; end;`), [
      'fast: configuration fast is not run',
    ]);
  });

  it('needs no case if it sets the runner up again', async () => {
    assert.equal(await verdicts(bench('test_runner_setup(runner, ""); check(not run("a" & "b"));')), 'passed');
  });

  it('may have any character in the name of a case', async () => {
    const withCase = (name: string) => bench(`if run("${name}") then null; end if;`);
    for (const name of ['idle → busy', 'a, b: ""c""', ' wide ', '5 µs', ''])
      assert.deepEqual(await outline(withCase(name)), [`work.tb.${name.replaceAll('""', '"')} passed`]);
    assert.deepEqual(await outline(Buffer.from(withCase('5 µs'), 'latin1')), ['work.tb.5 µs passed']);
  });

  it('gets a seed under dvhdl run', async () => {
    let output = '';
    const print = (text: string) => void (output += text);
    const project = await fixtureProject(testbench('tb', 'report runner_cfg;', 'runner_cfg : string'));
    runDesign(project, { top: 'tb', directory: ROOT, output: print, errors: print });
    assert.match(output, /,enabled_test_cases : __all__,.*,seed : [0-9a-f]{16},/);
  });

  it('says that a generic from run.py is missing', async () => {
    const source = testbench('tb', '', 'runner_cfg : string; depth : positive');
    assert.match(await verdicts(source), /^failed 1: generic depth .*\[\[test\]\] table.*or name VUnit's run.py/);
  });
});
