import assert from 'node:assert/strict';
import { USE_OSVVM, USE_UVVM } from './stand-ins';
import { processes, verdicts } from './support';

describe('the verdict of OSVVM', () => {
  const osvvm = (...bodies: string[]) => verdicts(USE_OSVVM + processes(bodies.map((body) => `${body} wait;`)));

  it('is its last DONE line, even in a transcript file', async () => {
    assert.equal(await osvvm('TranscriptOpen; AffirmIf(true); EndOfTestReports;'), 'passed');
    assert.equal(await osvvm('AffirmIf(true); ReportAlerts; std.env.stop;'), 'passed');
    assert.equal(await osvvm('ReportAlerts; AffirmIf(true); EndOfTestReports;'), 'passed');
    assert.equal(
      await osvvm('AffirmIf(false, "bad"); EndOfTestReports;'),
      'failed 1: 0 ns Alert ERROR bad\n0 ns DONE FAILED',
    );
    assert.match(await osvvm('EndOfTestReports;'), /^failed 1: .*counted no check/);
    assert.match(
      await osvvm('SetTestName("tb"); wait for 4 ns;'),
      /^failed 1: nothing was left to happen at 4ns, without OSVVM's verdict/,
    );
  });

  it('is not in the words of a note or a log', async () => {
    assert.match(
      await osvvm('AffirmIf(true); report "%% DONE   PASSED"; Log("DONE   PASSED");'),
      /without OSVVM's verdict/,
    );
    assert.equal(await osvvm('AffirmIf(true); Log("DONE   FAILED, Alert  ERROR"); EndOfTestReports;'), 'passed');
  });

  it('is not that of ReportAlerts in mid-run', async () => {
    const midRun = /^failed \d: .*in mid-run is none/;
    const phase = 'AffirmIf(true); ReportAlerts;';
    assert.match(await osvvm(`${phase} wait until never; EndOfTestReports;`), midRun);
    assert.match(await osvvm(`${phase} wait until never; ReportAlerts;`), midRun);
    assert.match(await osvvm(`${phase} wait until never; AffirmIf(true);`), midRun);
    assert.match(await osvvm(`${phase} AffirmIf(true); std.env.stop;`), midRun);
    assert.match(await osvvm(`${phase} wait for 1 ns; std.env.stop;`, 'wait until never; EndOfTestReports;'), midRun);
    assert.match(await osvvm(`${phase} wait until never; std.env.stop;`), /still waiting before its finish/);
  });

  it('spares a watchdog, and a monitor that goes on', async () => {
    const main = 'AffirmIf(true); EndOfTestReports; wait for 2 ns; std.env.stop;';
    assert.equal(
      await osvvm(main, 'wait for 1 ms; EndOfTestReports; std.env.stop;', 'wait for 1 ns; AffirmIf(true);'),
      'passed',
    );
  });

  it('is a failure with any error, wherever and whether it is printed', async () => {
    assert.equal(await osvvm('Alert("alone"); std.env.stop;'), 'failed 1: 0 ns Alert ERROR alone');
    assert.equal(
      await osvvm('TranscriptOpen; AffirmIf(true); EndOfTestReports; Alert("late");'),
      'failed 1: 0 ns Alert ERROR late',
    );
    assert.match(
      await osvvm('SetAlertPrintCount(0); AffirmIf(true); EndOfTestReports; Alert("mute");'),
      /did not print: 1$/,
    );
    assert.match(await osvvm('AffirmIf(false); ReportAlerts; ClearAlerts; EndOfTestReports;'), /DONE FAILED$/);
  });

  it('is a pass with the errors that the test expects or clears', async () => {
    const expecting = 'AffirmIf(false); EndOfTestReports(ExternalErrors => (0, -1, 0));';
    assert.equal(await osvvm(expecting), 'passed');
    assert.equal(await osvvm(`${expecting} Alert("late");`), 'failed 1: 0 ns Alert ERROR late');
    assert.equal(await osvvm('Alert("in reset"); ClearAlerts; AffirmIf(true); EndOfTestReports;'), 'passed');
  });

  it('is not asked of a test that takes only random numbers from it', async () => {
    assert.equal(await osvvm('assert RandInt(1, 2) = 1;'), 'passed');
    assert.equal(await osvvm('assert RandInt(2, 1) = 2;'), 'failed 1: 0 ns Alert ERROR range');
  });

  it('is asked by what the elaborated design calls, not by what it names', async () => {
    const files = {
      'sim/parts.vhd': `${USE_OSVVM} package tools is procedure conclude; end;
        package body tools is procedure conclude is begin AffirmIf(true); EndOfTestReports; end; end;
        entity control is port (go : in boolean); end;
        architecture a of control is begin process begin wait until go; work.tools.conclude; wait; end process; end;`,
    };
    const harness = 'entity tb is end; architecture a of tb is begin u : entity work.control port map (false); end;';
    assert.match(await verdicts(harness, {}, files), /without OSVVM's verdict/);
    const unused = `use work.tools.all; ${processes(['ReportAlerts; wait;'], 'procedure ReportAlerts is begin end;')}`;
    assert.equal(await verdicts(unused, {}, files), 'passed');
  });
});

describe('the verdict of UVVM', () => {
  const uvvm = (body: string) => verdicts(USE_UVVM + processes([`${body} wait;`]));
  const FINAL = 'report_alert_counters(FINAL);';
  const BAD = 'check_value(false, ERROR, "bad");';

  it('is the line of its final summary', async () => {
    assert.equal(await uvvm(FINAL), 'passed');
    assert.equal(await uvvm(BAD + FINAL), 'failed 1: *** ERROR #1 *** 0 ns TB bad\n>> Simulation FAILED');
    assert.match(await uvvm('report_alert_counters(INTERMEDIATE); std.env.stop;'), /without UVVM's verdict/);
    assert.match(await uvvm('report ">> Simulation SUCCESS";'), /without UVVM's verdict/);
  });

  it('is a failure with a later error, but not with an expected one', async () => {
    assert.equal(await uvvm(FINAL + BAD), 'failed 1: *** ERROR #1 *** 0 ns TB bad');
    assert.equal(await uvvm(`increment_expected_alerts(ERROR); ${BAD} ${FINAL}`), 'passed');
    assert.match(await uvvm(`increment_expected_alerts(ERROR); ${BAD} ${FINAL} ${BAD}`), /^failed/);
  });

  it('is asked of a test that uses it through a context of its own', async () => {
    const files = { 'sim/context.vhd': `context mine is ${USE_UVVM} end;` };
    assert.match(
      await verdicts(`context work.mine; ${processes([`wait until never; ${FINAL}`])}`, {}, files),
      /without UVVM's verdict/,
    );
  });
});
