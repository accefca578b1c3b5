import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import type { TestResult } from '../../server/src/testing';
import { bench, script, Scripted, withVunit } from './support';

const RUN = script(
  `class Macros:
    order = 1
    def run(self, code, file_name):
        return code.replace("@twice", "null;\\nnull;").replace("@answer", "42")
vu.add_preprocessor(Macros())
vu.enable_check_preprocessing()
lib.add_source_files("../tb/*.vhd")
old = vu.add_library("old", vhdl_standard="93")
old.add_source_files("../old.vhd")
lib.test_bench("tb_values").add_config("Wide, 8", attributes={".slow": None}, generics=dict(
    Text='a:1, "b"', empty="", flag=True, small=1e-09, bits="01X", period="4 ns", unknown=1))

from vunit.sim_if.ghdl import GHDLInterface as Ghdl
assert vu.get_simulator_name() == "ghdl" and Ghdl.determine_backend("nowhere") == "mcode" and Ghdl.supports_vhpi()

def write(output_path):
    print("writing")
    (Path(output_path) / "in.txt").write_text(str(drawn))
    return True
def moves(output_path):
    os.chdir(output_path)
    files.set_generic("folder", "./")
    return write(output_path)
def compare(output_path, output):
    return "said %d" % drawn in output and (Path(output_path) / "out.txt").read_text().strip() == str(drawn)
def refuses():
    print("my reason")
    return False
def raises():
    raise KeyError("lost")
def hangs():
    time.sleep(600)
drawn = random.randrange(10**9)
files = lib.test_bench("tb_files")
files.set_generic("drawn", drawn)
files.add_config("good", pre_config=write, post_check=compare)
files.add_config("refused", pre_config=refuses)
files.add_config("raises", pre_config=write, post_check=raises)
files.add_config("none", pre_config=write, post_check=lambda: None)
files.add_config("exits", pre_config=lambda: sys.exit(0))
files.add_config("wrong", generics=dict(drawn=-1), pre_config=write, post_check=raises)
files.add_config("moves", pre_config=moves, post_check=lambda: Path("out.txt").exists())
lib.test_bench("tb_hang").set_pre_config(hangs)

levels = lib.test_bench("tb_levels")
levels.add_config("default")
levels.add_config("lenient", sim_options={"vhdl_assert_stop_level": "failure"})
levels.add_config("cut", sim_options={"vhdl_assert_stop_level": "failure", "ghdl.sim_flags": ["--stop-time=5ns"]})
warned = lib.test_bench("tb_ieee")
warned.set_sim_option("vhdl_assert_stop_level", "warning")
warned.add_config("on")
warned.add_config("off", sim_options={"disable_ieee_warnings": True})
warned.add_config("flag", sim_options={"nvc.global_flags": ["--ieee-warnings=off"]})
lib.test_bench("tb_together").set_post_check(lambda output: "first" in output and "second" in output)

def post_run(results):
    statuses = {name: test.status for name, test in results.get_report().tests.items()}
    raise RuntimeError("%s %s" % (statuses["lib.tb_files.good"], statuses["lib.tb_files.refused"]))
vu.main(post_run=post_run)`,
  'import random, helper',
);

const FILES = {
  'dvhdl.toml': 'import = "sim/run.py"\n[[test]]\nmatch = "tb_hang"\ntimeout = "500ms"\n',
  'sim/run.py': RUN,
  'sim/helper.py': '',
  'sim/stimulus.txt': '',
  'sim/vunit_out/preprocessed/mine.txt': 'kept',
  'old.vhd': 'package words is constant default : integer := 1; end;',
  'tb/values.vhd': bench(
    'tb_values',
    `check_equal(text, "a:1, ""b"""); check_equal(empty'length, 0); check(flag); check(small = 1.0e-9);
    check_equal(bits, string'("01X")); check_equal(period, 4 ns); check_equal(@answer, 42);`,
    'text, empty, bits : string; flag : boolean; small : real; period : time',
    'file stimulus : std.textio.text open read_mode is "stimulus.txt";',
  ),
  'tb/files.vhd': bench(
    'tb_files',
    `readline(given, l); read(l, n); check_equal(n, drawn); info("said " & to_string(n));
    write(l, n); writeline(made, l);`,
    'drawn : integer; output_path : string; folder : string := output_path',
    `variable l : line; variable n : integer; file given : text open read_mode is folder & "in.txt";
    file made : text open write_mode is folder & "out.txt";`,
  ),
  'tb/hang.vhd': bench('tb_hang', ''),
  'tb/levels.vhd': bench('tb_levels', 'report "bad" severity error; wait for 10 ns;'),
  'tb/ieee.vhd': bench(
    'tb_ieee',
    'wait for 1 ns; n := ieee.numeric_std.to_integer(u);',
    '',
    'variable n : integer; variable u : ieee.numeric_std.unsigned(1 downto 0);',
  ).replace('library', 'library ieee,'),
  'tb/together.vhd': bench(
    'tb_together',
    `-- vunit: run_all_in_same_sim
    while test_suite loop if run("one") then info("first"); elsif run("two") then info("second"); end if; end loop;`,
  ),
  'tb/macro.vhd': bench('tb_macro', '@twice\n@twice\ncheck_relation(1 + 1 = 3);'),
};

withVunit('the regression of a VUnit script', (python) => {
  let workspace: Scripted;
  let results: Map<string, TestResult>;
  const lineOf = (text: string): number => RUN.split('\n').findIndex((line) => line.includes(text)) + 1;
  const outcome = (id: string): string => {
    const { verdict, failure } = results.get(id) ?? assert.fail(`no ${id} in ${[...results.keys()].join(', ')}`);
    const place = failure && `${path.basename(failure.place.file)}:${failure.place.line}`;
    return failure ? `${verdict} ${place}: ${failure.message}` : verdict;
  };
  const output = (id: string): string => fs.readFileSync(`${results.get(id)?.folder}/output.txt`, 'utf8');

  before(() => {
    workspace = new Scripted(python, FILES);
    results = workspace.results('-j1 --coverage lcov.info');
  });

  it("passes generics as VUnit does, under VUnit's names, in the script's folder", () => {
    assert.equal(outcome('lib.tb_values.Wide, 8'), 'passed');
  });

  it('calls the hooks of the process that drew the generics', () => {
    assert.equal(outcome('lib.tb_files.good'), 'passed');
    assert.match(output('lib.tb_files.good'), /^writing\n[^]*said \d+/);
  });

  it('takes the generics and the folder that pre_config leaves', () => {
    assert.equal(outcome('lib.tb_files.moves'), 'passed');
  });

  it('fails a test whose hook does not return True, at its line and with its output', () => {
    assert.equal(outcome('lib.tb_files.refused'), `failed run.py:${lineOf('def refuses')}: pre_config returned False`);
    assert.equal(output('lib.tb_files.refused'), 'my reason\n');
    assert.match(outcome('lib.tb_files.none'), /^failed .*: post_check returned None, and only True passes$/);
    assert.match(outcome('lib.tb_files.exits'), /^failed .*: pre_config exited with status 0$/);
    assert.equal(
      outcome('lib.tb_files.raises'),
      `failed run.py:${lineOf('"lost"')}: post_check raised KeyError: 'lost'`,
    );
    assert.match(output('lib.tb_files.raises'), /Traceback/);
  });

  it("ends a hook at the test's timeout, and goes on", () => {
    assert.equal(
      outcome('lib.tb_hang.all'),
      `failed run.py:${lineOf('sleep(600)')}: pre_config was still running after 0.5 s`,
    );
  });

  it('does not call post_check after a failure', () => {
    assert.match(outcome('lib.tb_files.wrong'), /^failed files.vhd:6: Equality check failed/);
  });

  it('obeys the options of the simulation', () => {
    assert.equal(outcome('lib.tb_levels.default'), 'failed levels.vhd:5: bad');
    assert.equal(outcome('lib.tb_levels.lenient'), 'passed');
    assert.match(outcome('lib.tb_levels.cut'), /stop time at 5ns, before test_runner_cleanup/);
    assert.match(outcome('lib.tb_ieee.on'), /^failed .*metavalue/);
    assert.deepEqual(
      ['off', 'flag'].map((name) => outcome(`lib.tb_ieee.${name}`)),
      ['passed', 'passed'],
    );
  });

  it('runs cases in one simulation, with one post_check', () => {
    assert.deepEqual(
      ['one', 'two'].map((name) => outcome(`lib.tb_together.${name}`)),
      ['passed', 'passed'],
    );
  });

  it("simulates preprocessed text, with failures and coverage at the user's lines", () => {
    assert.match(outcome('lib.tb_macro.all'), /^failed macro.vhd:7: .*Left is 2. Right is 3/);
    const lcov = workspace.read('lcov.info');
    assert.match(lcov, /SF:tb\/macro.vhd\n(?:(?!end_of).*\n)*DA:7,1\nDA:8,0\n/);
    assert.doesNotMatch(lcov, /SF:.*(vunit|dvhdl_out)/);
  });

  it('gives post_run the results, and fails with it', () => {
    const line = lineOf('raise RuntimeError');
    assert.match(outcome(`sim/run.py:${line}`), /after the tests, the script raised RuntimeError: passed failed$/);
  });

  it('writes nothing beside the sources', () => {
    const found = fs.readdirSync(workspace.folder, { recursive: true, withFileTypes: true });
    const names = found
      .filter((entry) => entry.isFile())
      .map((entry) => path.relative(workspace.folder, path.join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
      .filter((name) => !name.startsWith('dvhdl_out/'));
    assert.deepEqual(names.sort(), [...Object.keys(FILES), 'lcov.info'].sort());
  });

  it('chooses by attributes, and warns of a generic that is not there', () => {
    const { stdout, stderr } = workspace.dvhdl('test --list --with-attributes .slow');
    assert.equal(stdout, 'lib.tb_values.Wide, 8\n');
    assert.deepEqual(stderr.match(/lib.\w+ has no generic \w+/g), ['lib.tb_values has no generic unknown']);
  });
});
