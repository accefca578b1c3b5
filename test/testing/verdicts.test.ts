import assert from 'node:assert/strict';
import { bySimulation, planJob, runJob, testsIn, type RunSettings } from '../../server/src/testing';
import { testbench } from '../support/command';
import { fixtureProject, ROOT } from '../support/project';

/** Just enough of the three frameworks to speak as they do. */
const FRAMEWORKS = {
  'osvvm/AlertLogPkg.vhd': `use std.textio.all;
    package AlertLogPkg is procedure SetTestName; procedure Say (words : string; name : string := "STD_OUTPUT"); end;
    package body AlertLogPkg is
      procedure SetTestName is begin end;
      procedure Say (words : string; name : string := "STD_OUTPUT") is
        file f : text open append_mode is name; variable l : line;
      begin write(l, words); writeline(f, l); end;
    end;`,
  'uvvm/methods.vhd': 'package methods is end;',
  'vunit/run_pkg.vhd': `library osvvm; use osvvm.AlertLogPkg.all;
    package run_pkg is impure function run (name : string) return boolean; procedure cleanup; procedure check; end;
    package body run_pkg is
      impure function run (name : string) return boolean is
      begin Say("test_start:" & name, "vunit_results"); return true; end;
      procedure cleanup is begin Say("test_suite_done", "vunit_results"); std.env.stop(0); end;
      procedure check is
      begin Say("0 fs - check - ERROR - Got 1."); report "Stop simulation on log level error" severity failure; end;
    end;`,
};
const SAY = 'library osvvm; use osvvm.AlertLogPkg.all; ';

/** Each test's verdict, with the line and the message of a failure. */
async function verdicts(source: string, settings: RunSettings = {}, files: Record<string, string> = {}) {
  const project = await fixtureProject({ ...FRAMEWORKS, ...files, 'sim/tb.vhd': source });
  return bySimulation(testsIn(project, [`${ROOT}/sim/tb.vhd`]))
    .flatMap((tests) => runJob(project, planJob(tests, `${ROOT}/out`, settings), () => undefined).results)
    .map(({ verdict, failure }) => (failure ? `${verdict} ${failure.place.line}: ${failure.message}` : verdict))
    .join('\n');
}

describe('the verdict', () => {
  it('of a plain testbench comes from how it ends', async () => {
    assert.equal(await verdicts(testbench('tb', 'std.env.finish;')), 'passed');
    assert.equal(await verdicts(testbench('tb', 'wait for 1 sec;'), { stopTime: 5 }), 'passed');
    assert.equal(await verdicts(testbench('tb', 'std.env.stop(2);')), 'failed 1: it stopped with status 2');
    assert.equal(await verdicts(testbench('tb', 'assert false report "no";')), 'failed 3: no');
    assert.equal(await verdicts(testbench('tb', 'x := 1;')), 'failed 3: x is not declared');
  });

  it('of OSVVM is its DONE line, even in a transcript file', async () => {
    const osvvm = (statements: string) => verdicts(SAY + testbench('tb', `SetTestName; ${statements}`));
    assert.equal(await osvvm('Say("%% 5 ns DONE  PASSED  tb", "logs/tb.txt");'), 'passed');
    assert.equal(
      await osvvm('Say("%% 2 ns Alert ERROR bad"); Say("%% DONE FAILED tb"); Say("%% DONE PASSED tb");'),
      'failed 1: 2 ns Alert ERROR bad\nDONE FAILED tb',
    );
    assert.match(await osvvm('Say("%% DONE NOCHECKS tb");'), /^failed/);
    assert.match(
      await osvvm('wait for 4 ns;'),
      /^failed 1: nothing was left to happen at 4ns, without OSVVM's verdict/,
    );
  });

  it('of UVVM is its summary line', async () => {
    const uvvm = (statements: string) =>
      verdicts(`${SAY} library uvvm_util; use uvvm_util.methods.all; ${testbench('tb', statements)}`);
    assert.equal(await uvvm('Say("UVVM: >> Simulation SUCCESS: No mismatch");'), 'passed');
    assert.equal(await uvvm('Say("UVVM: >> Simulation FAILED");'), 'failed 1: >> Simulation FAILED');
    assert.match(await uvvm('std.env.stop;'), /without UVVM's verdict/);
  });

  it("of VUnit comes from its results file, and a failure is at the user's line", async () => {
    const vunit = (statements: string) =>
      verdicts(`library vunit_lib; use vunit_lib.run_pkg.all; ${testbench('tb', statements, 'runner_cfg : string')}`);
    assert.equal(await vunit('cleanup;'), 'passed');
    assert.match(await vunit(''), /^failed 1: .*before test_runner_cleanup/);
    assert.equal(
      await vunit(`-- vunit: run_all_in_same_sim
        if run("a") then null; end if;
        if run("b") then check; end if;
        if run("c") then null; end if; cleanup;`),
      'passed\nfailed 5: Got 1.\nskipped 6: the simulation ended in the earlier test "b"',
    );
  });

  it('says that a generic from run.py is missing', async () => {
    const source = testbench('tb', '', 'runner_cfg : string; depth : positive');
    assert.match(await verdicts(source), /^failed 1: generic depth .*\[\[test\]\] table.*run.py is not read/);
  });

  it('names a library that is missing', async () => {
    const source = `library vendor; use vendor.parts.all; ${testbench('tb', 'blink;')}`;
    assert.match(await verdicts(source), /^failed 1: library vendor is needed to simulate, but was not found/);
  });

  it('does not depend on where the stimuli are', async () => {
    const source = `use std.textio.all; entity tb is end; architecture a of tb is
      file beside : text open read_mode is "in.txt"; file atRoot : text open read_mode is "data/in.txt";
      begin assert not endfile(beside) and not endfile(atRoot); end;`;
    assert.equal(await verdicts(source, {}, { 'sim/in.txt': '1\n', 'data/in.txt': '2\n' }), 'passed');
  });
});
