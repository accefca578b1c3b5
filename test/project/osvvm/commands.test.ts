import assert from 'node:assert/strict';
import fs from 'node:fs';
import { paths } from '../../../server/src/host';
import { testbench, Workspace } from '../../support/command';
import { STAND_INS } from '../../testing/stand-ins';
import { needsTcl, osvvmBench, outcomesOf, problemsOf, saying, scripted } from './support';

const OSVVM = {
  'OsvvmLibraries/osvvm/all.vhd': STAND_INS['osvvm/all.vhd'],
  'OsvvmLibraries/osvvm/osvvm.pro': 'library osvvm; analyze all.vhd',
};
const GENERIC = `entity tb is generic (n : integer := 0; s : string := "-"); end; ${saying('a', 'tb', 'to_string(n) & s')}`;

describe("OSVVM's commands", () => {
  needsTcl();

  it('find scripts by their folders, and give them arguments, a folder and variables of their own', async () => {
    const project = await scripted(
      {
        'all.pro': `source two/Scripts/StartUp.tcl
          set mine 1; include one first; include $OsvvmLibraries; include more.files; analyze top.vhd
          if {$mine != 1 || [DirectoryExists three] || ![FileExists top.vhd]} { error wrong }
          SetSaveWaves; SetTranscriptType log; LinkLibraryDirectory; package require msgcat; GetTimeString
          if {![GetSaveWaves] || [GetTranscriptType] ne "log"} { error unset }`,
        'one/one.pro': 'set mine 2; library $::argv; ChangeWorkingDirectory src; analyze a.vhd [NoNullRangeWarning]',
        'two/build.pro': 'SetVHDLVersion 93; library Second; analyze {sub\\b.vhdl}; SetVHDLVersion 2019; return; error',
        'two/Scripts/StartUp.tcl': 'error',
        'more.files': '# a list\r\n# library third\r\nc.vhd\r\n',
        ...Object.fromEntries(['one/src/a.vhd', 'two/sub/b.vhdl', 'c.vhd', 'top.vhd'].map((name) => [name, ''])),
      },
      'all.pro',
    );
    const [{ sources, inputs, tests }] = project.builds;
    const relative = (path: string): string => paths.relative(project.root, path);
    assert.deepEqual(problemsOf(project), []);
    assert.deepEqual(
      sources.map(({ path, library, standard }) => `${library} ${standard} ${relative(path)}`),
      ['first 2008 one/src/a.vhd', 'second 1993 two/sub/b.vhdl', 'third 2019 c.vhd', 'third 2019 top.vhd'],
    );
    assert.deepEqual(inputs.map(relative), ['all.pro', 'one/one.pro', 'two/build.pro', 'more.files']);
    assert.equal(tests, undefined);
  });

  it('name tests by their suites and generics, which hold for one simulation', async () => {
    const project = await scripted(
      {
        'tb.vhd': GENERIC,
        'clock.vhd':
          'entity clock is end; architecture a of clock is signal s : bit; begin s <= not s after 1 ns; end;',
        'run.pro': `library lib
          RunTest tb.vhd [generic N 3] [generic S {a "b"/c}]
          TestSuite Next; simulate tb; RunTest tb.vhd tb; TestCase raw; simulate lib.tb -gn=5
          SkipTest other.vhd "too slow"
          SetExtendedRunOptions --stop-time=10ns; RunTest clock.vhd`,
      },
      'run.pro',
    );
    assert.deepEqual(outcomesOf(project), {
      'lib.tb_N_3_S_a "b"_c': '3a "b"/c',
      'Next.tb': '0-',
      'Next.tb(tb)': '0-',
      'Next.raw': '5-',
      'Next.other': 'skipped: too slow',
      'Next.clock': 'passed',
    });
  });

  it("judge a test's name and its lack of checks as OSVVM does, with the libraries that the script presumes", async () => {
    const project = await scripted(
      {
        ...OSVVM,
        'sim/good.vhd': osvvmBench('good'),
        'sim/misnamed.vhd': osvvmBench('misnamed', 'Misnamed'),
        'sim/idle.vhd': osvvmBench('idle', 'idle', ''),
        'sim/run.pro': 'TestSuite S; RunAllTests; set ::osvvm::FailOnNoChecks false; simulate idle',
      },
      'sim/run.pro',
    );
    const { 'S.idle': idle, ...others } = outcomesOf(project);
    assert.match(idle, /OSVVM has counted no check/);
    assert.deepEqual(others, {
      'S.good': 'passed',
      'S.idle#2': 'passed',
      'S.misnamed':
        'failed: the script calls this test misnamed, but the testbench calls itself Misnamed; give SetTestName and TestName one name',
    });
    assert.ok(project.file(`${project.root}/OsvvmLibraries/osvvm/all.vhd`)?.thirdParty);
  });

  it('let no script that was not named change a file, and take only settings from it', async () => {
    const project = await scripted(
      {
        ...OSVVM,
        'OsvvmLibraries/Scripts/OsvvmSettingsLocal.tcl': 'SetVHDLVersion 2019; catch { close [open one.txt w] }',
        'OsvvmLibraries/Common/a.vhd': '',
        'OsvvmLibraries/Common/build.pro': 'library osvvm_common; analyze a.vhd\nclose [open two.txt w]',
        'tb.vhd': `library osvvm_common; ${osvvmBench('tb')}`,
        'run.pro': 'RunTest tb.vhd',
      },
      'run.pro',
    );
    assert.deepEqual(fs.readdirSync(project.root), ['OsvvmLibraries', 'dvhdl_out', 'run.pro', 'tb.vhd']);
    assert.match(problemsOf(project).join(), /^OsvvmLibraries\/Common\/build.pro:2 warning: .*open.*name it before/);
    assert.deepEqual(
      project.builds[0].sources.map(({ library, standard }) => `${library} ${standard}`),
      ['osvvm 2019', 'defaultlib 2019'],
    );
  });

  for (const clause of ['LIBRARY ieee, -- and;\n OSVVM_Common;', 'library ieee /* ; */, osvvm_common;']) {
    it(`presume the library of ${JSON.stringify(clause)}`, async () => {
      const project = await scripted(
        {
          ...OSVVM,
          'OsvvmLibraries/Common/a.vhd': '',
          'OsvvmLibraries/Common/build.pro': 'library osvvm_common; analyze a.vhd',
          'e.vhd': `-- No library osvvm;\n${clause} entity e is end;`,
          'run.pro': 'analyze e.vhd',
        },
        'run.pro',
      );
      assert.deepEqual(
        project.builds[0].sources.map(({ library }) => library),
        ['osvvm_common', 'defaultlib'],
      );
    });
  }

  it('write generated packages to the output folder', async () => {
    const project = await scripted(
      {
        'OsvvmScriptSettingsPkg.vhd':
          'package OsvvmScriptSettingsPkg is constant OSVVM_SETTINGS_REVISION : string; end;',
        'OsvvmScriptSettingsPkg_default.vhd':
          'package body OsvvmScriptSettingsPkg is constant OSVVM_SETTINGS_REVISION  : string := "2024.01" ; end;',
        'results/want.txt': 'wanted\n',
        'tb/tb.vhd': `use std.textio.all, work.Common.all, work.OsvvmScriptSettingsPkg.all; entity tb is end;
          architecture a of tb is begin process
            file wanted : text open read_mode is PATH_TO_VALIDATED_RESULTS & "want.txt";
            file made : text open write_mode is PATH_TO_RESULTS & "made.txt";
            variable l : line;
          begin readline(wanted, l); report "<" & l.all & TEST_SUITE_NAME & OSVVM_SETTINGS_REVISION & ">"; wait; end process; end;`,
        'tb/tb.pro': 'TestSuite $::argv; analyze [CreateTestCaseCommonPkg Common ../results]; RunTest tb.vhd',
        'run.pro': `analyze OsvvmScriptSettingsPkg.vhd; analyze [CreateOsvvmScriptSettingsPkg [FindOsvvmSettingsDirectory]]
          include tb A; include tb B`,
      },
      'run.pro',
    );
    assert.deepEqual(outcomesOf(project), { 'A.tb': 'wantedA2026.01', 'B.tb': 'wantedB2026.01' });
    assert.deepEqual(fs.readdirSync(`${project.root}/tb`), ['tb.pro', 'tb.vhd']);
    assert.equal(fs.readdirSync(project.root).length, 6);
  });

  it('let a test read what lies beside the script', async () => {
    const reads =
      'file f : text open read_mode is "data/in.txt"; variable l : line; begin readline(f, l); report l.all;';
    const project = await scripted(
      {
        'sim/data/in.txt': '<read>\n',
        'sim/run.pro': 'RunTest ../tb/tb.vhd',
        'tb/tb.vhd': `use std.textio.all; entity tb is end; architecture a of tb is begin process ${reads} wait; end process; end;`,
      },
      'sim/run.pro',
    );
    assert.deepEqual(outcomesOf(project), { 'DefaultLib.tb': 'read' });
  });

  it('read a script in any encoding', async () => {
    const text = 'TestSuite Größe\r\nRunTest {ü b/tb.vhd}\r\n';
    for (const bytes of [`\ufeff${text}`, Buffer.from(text, 'latin1'), Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      const project = await scripted({ 'ü b/tb.vhd': GENERIC, 'run.pro': bytes }, 'run.pro');
      assert.deepEqual(outcomesOf(project), { 'Größe.tb': '0-' });
    }
  });

  const FAILURES = {
    'if {1} {\n  analyze gone.vhd\n}':
      /^sub\/sub.pro:3 error: the script failed: cannot analyze gone.vhd: there is no file/,
    'include gone': /^sub\/sub.pro:2 error: the script failed: cannot include gone: there is no script/,
    'proc p {} {\n  MkVproc x\n}\np': /^sub\/sub.pro:3 error: the script failed: MkVproc is no command of Tcl/,
    '\nputs $gone': /^sub\/sub.pro:3 error: the script failed: can't read "gone"/,
    'if {1} {': /^sub\/sub.pro:2 error: the script failed: missing close-brace/,
    'exit 4': /^sub\/sub.pro:2 error: the script failed: it ended itself with status 4/,
  };
  for (const [script, expected] of Object.entries(FAILURES)) {
    it(`fail at the line of ${JSON.stringify(script)}, with the output`, async () => {
      const project = await scripted({ 'run.pro': 'include sub', 'sub/sub.pro': `puts hello\n${script}` }, 'run.pro');
      assert.match(problemsOf(project).join(), expected);
      assert.match(problemsOf(project).join(), /\n {2}\| hello$/);
    });
  }

  describe('under the command', () => {
    it('run several scripts in one interpreter, from the paths or the project file', () => {
      const workspace = new Workspace({
        ...OSVVM,
        'src.pro': 'library design; analyze p.vhd; set ::shared Suite; exit',
        'p.vhd': 'package p is constant c : boolean := true; end;',
        'good.vhd': `library design; ${osvvmBench('good', 'good', 'AffirmIf(design.p.c);')}`,
        'bad.vhd': osvvmBench('bad', 'bad', 'AffirmIf(false, "oops");'),
        'helper.vhd': testbench('helper_tb', 'null;'),
        'tests.pro':
          'TestSuite $::shared; library tb; analyze helper.vhd; RunTest good.vhd; RunTest bad.vhd; SkipTest x.vhd why',
      });
      const { status, stdout } = workspace.dvhdl('test -j1 OsvvmLibraries/osvvm/osvvm.pro src.pro tests.pro');
      assert.equal(status, 1);
      assert.match(
        stdout,
        /skip Suite\.x \(why\).*FAIL Suite\.bad.*oops.*pass Suite\.good.*1 passed, 1 failed, 1 skipped/s,
      );
      fs.writeFileSync(workspace.path('dvhdl.toml'), 'import = ["src.pro", "tests.pro"]');
      assert.equal(workspace.dvhdl('test --list --filter g*').stdout, 'Suite.good\n');
    });

    it('say where a script hangs, and that there is no tclsh', () => {
      const workspace = new Workspace({ 'busy.pro': 'puts begun\nwhile 1 {}', 'waits.pro': '\n\ngets stdin' });
      const hasty = { DVHDL_SCRIPT_TIMEOUT: '2' };
      assert.match(
        workspace.dvhdl('check busy.pro', hasty).stderr,
        /^busy.pro:2:1: .*still running after 2 s.*\| begun/s,
      );
      assert.match(workspace.dvhdl('check waits.pro', hasty).stderr, /^waits.pro:3:1: .*still running/);
      const { status, stderr } = workspace.dvhdl('test busy.pro', { DVHDL_TCLSH: 'no-such-tclsh' });
      assert.equal(status, 2);
      assert.match(stderr, /this script needs Tcl, and DVHDL_TCLSH names no-such-tclsh, which is not there/);
    });
  });
});
