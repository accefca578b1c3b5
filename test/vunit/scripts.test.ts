import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { disk } from '../../server/src/host';
import { openProject, runScripts } from '../../server/src/project';
import { Session } from '../debug/session';
import { Workspace } from '../support/command';
import { bench, PYTHONS, script, Scripted, withVunit } from './support';

const ADD = 'lib.add_source_files(HERE / "*.vhd")';
const MACROS = `class Macros:
    def run(self, code, file_name):
        return code.replace("answer", "\\n42")
vu.add_preprocessor(Macros())`;

describe('a VUnit script with no Python', () => {
  it('says how to name one', () => {
    const workspace = new Workspace({ 'run.py': '' });
    const missing = workspace.dvhdl('test run.py', { PATH: '', DVHDL_PYTHON: '' });
    assert.equal(missing.status, 2);
    assert.match(missing.stderr, /needs Python, and there is none on PATH; install it, or name it in DVHDL_PYTHON/);
    assert.match(workspace.dvhdl('check run.py', { DVHDL_PYTHON: 'nowhere' }).stderr, /names nowhere, which is not/);
  });
});

withVunit(
  'a VUnit script',
  (python) => {
    const project = (run: string, files: Record<string, string> = {}): Scripted =>
      new Scripted(python, { 'run.py': run, 'tb.vhd': bench('tb', '', 'n : integer := 0'), ...files });
    const errorOf = (run: string, env = {}, files = {}): string => {
      const { status, stderr } = project(run, files).dvhdl('test run.py', env);
      assert.equal(status, 2, stderr);
      return stderr;
    };

    // For what does not start the command itself.
    const { DVHDL_PYTHON = '' } = process.env;
    before(() => void (process.env.DVHDL_PYTHON = python));
    after(() => void (process.env.DVHDL_PYTHON = DVHDL_PYTHON));

    it('may choose its simulator, parse arguments, read its input and start processes', () => {
      const workspace = project(`import multiprocessing, os, sys
from vunit import VUnit, VUnitCLI
def square(n): return n * n
if __name__ == "__main__":
    cli = VUnitCLI()
    cli.parser.add_argument("--size", type=int)
    args = cli.parse_args()
    os.environ["VUNIT_SIMULATOR"] = "nvc"
    vu = VUnit.from_args(args)
    os.mkdir(os.path.join(args.output_path, "mine"))
    lib = vu.add_library("lib")
    lib.add_source_files("*.vhd")
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        lib.test_bench("tb").add_config("%s_%d%s" % (vu.get_simulator_name(), pool.apply(square, [args.size]), sys.stdin.read()))
    lib.test_bench("tb").add_config("other")
    vu.main()`);
      const listed = workspace.dvhdl('test run.py --list --script-arg --size=3 --script-arg *nvc*', {}, 'typed');
      assert.equal(listed.stdout, 'lib.tb.nvc_9\n', listed.stderr);
      assert.deepEqual(fs.readdirSync(workspace.folder).sort(), ['dvhdl_out', 'run.py', 'tb.vhd']);
    });

    it('lists the same random names, until the seed changes', () => {
      const workspace = project(
        script(`${ADD}\nlib.test_bench("tb").add_config(str(random.random()))\nvu.main()`, 'import random'),
      );
      const [first, again, other] = ['', '', '7'].map(
        (seed) => workspace.dvhdl('test run.py --list', { DVHDL_SEED: seed }).stdout,
      );
      assert.equal(again, first);
      assert.notEqual(other, first);
    });

    it('reports a failure at its line, with its output', () => {
      assert.match(
        errorOf('print("so far")\nimport helper', {}, { 'helper.py': '\n1 / 0' }),
        /helper.py:2:1.*raised ZeroDivisionError[^]*so far[^]*Traceback/,
      );
      assert.match(errorOf('\n\ndef (:'), /run.py:3:1.*raised SyntaxError/);
      assert.match(
        errorOf('import sys\nsys.exit(3)'),
        /run.py:2:1.*exited with status 3 before it called VUnit's main/,
      );
      assert.match(errorOf('import os; print("gone"); os._exit(4)'), /ended with status 4.*\n.*gone/);
    });

    it('is tried in its own folder, and reports the failure that is not for want of a file', () => {
      const run = script(
        'lib.add_source_files(glob.glob("../*.vhd"), allow_empty=True)\nlib.test_bench("tb")\n1 / 0',
        'import glob',
      );
      const { stderr } = project('', { 'sim/run.py': run }).dvhdl('test sim/run.py');
      assert.match(stderr, /^sim.run.py:8:1: error: the script raised ZeroDivisionError/);
    });

    it('tells where it hangs', () => {
      assert.match(
        errorOf('import time\ntime.sleep(600)', { DVHDL_SCRIPT_TIMEOUT: '1' }),
        /run.py:2:1.*was still running after 1 s; DVHDL_SCRIPT_TIMEOUT/,
      );
    });

    it('fails the tests whose hooks are lost with its process', () => {
      const hooks = ['os._exit(0)', 'True'].map(
        (body, n) => `lib.test_bench("tb").add_config("c${n}", pre_config=lambda: ${body})`,
      );
      const results = project(script([ADD, ...hooks, 'vu.main()'].join('\n'))).results('run.py -j1');
      assert.deepEqual(
        [...results.values()].map(({ verdict, failure }) => `${verdict}: ${failure?.message}`),
        [
          'failed: pre_config gave no answer: Python ended with status 0',
          'failed: pre_config was not called, as Python has ended in an earlier hook',
        ],
      );
    });

    it('says how to get VUnit', () => {
      assert.match(
        errorOf('import sys; sys.path.clear()\nimport vunit'),
        /has no VUnit; install it with ".* -m pip install vunit_hdl"/,
      );
    });

    it('does not go on without a preprocessor that has failed', () => {
      assert.match(errorOf(script(`vu.add_preprocessor(object())\n${ADD}\nvu.main()`)), /raised AttributeError/);
    });

    it("checks the preprocessed text, and edits only the user's", () => {
      const workspace = project(script(`${MACROS}\n${ADD}\nvu.main()`), {
        'tb.vhd': 'package   p is\nconstant c : integer := answer;\nend;\n',
      });
      assert.equal(workspace.dvhdl('check run.py').status, 0);
      workspace.dvhdl('fmt run.py');
      assert.match(workspace.read('tb.vhd'), /^package p is\n.* := answer;/);
    });

    it('gives a run of a testbench the generics that its tests agree on', () => {
      const workspace = project(script(`${ADD}\nlib.set_generic("n", 5)\nvu.main()`), {
        'tb.vhd': bench('tb', 'report to_string(n);', 'n : integer'),
      });
      assert.match(workspace.dvhdl('run tb run.py').stdout, /note\): 5\n/);
    });

    it('runs a VHDL configuration, and fails a script that has more tests to come', function () {
      if (spawnSync(python, ['-c', 'import vunit; assert vunit.__version__ >= "5"']).status !== 0) return this.skip();
      const configure = 'lib.test_bench("tb").add_config("c", vhdl_configuration_name="chosen")';
      const workspace = project(script(`${ADD}\n${configure}\nfor _ in 1, 2:\n  try: vu.main()\n  except: pass`), {
        'tb.vhd': bench('tb', 'wait for 1 ns;').replace(
          'is begin main',
          'is component part end component; begin u : part; main',
        ),
        'chosen.vhd': `entity inner is end entity; architecture a of inner is begin assert false report "bound" severity note; end;
        configuration chosen of tb is for a for u : part use entity work.inner; end for; end for; end configuration;`,
      });
      const { status, stdout } = workspace.dvhdl('test run.py -v');
      assert.match(stdout, /note\): bound[^]*pass lib.tb.c[^]*main\(\) is called a second time/);
      assert.equal(status, 1);
    });

    it('gives each of two runs at once a folder of its own, and names what it has read', async () => {
      const { folder } = project(
        script(
          `(HERE / "made.vhd").write_text(bench)\n${ADD}\nvu.main()`,
          'import helper; bench = open("bench.txt").read()',
        ),
        { 'helper.py': '', 'bench.txt': bench('tb_made', ''), 'part.vhd': 'entity part is end;' },
      );
      for (const name of fs.readdirSync(folder)) fs.utimesSync(`${folder}/${name}`, 0, 0);
      const run = async () => (await runScripts(await openProject(disk, { folder, paths: ['run.py'] })))[0];
      const runs = [await run(), await run()];
      for (const each of runs) each.process?.close();
      assert.deepEqual(
        runs.map(({ build }) => build.tests?.[0].vunit?.suite.workspace),
        [1, 2],
      );
      assert.deepEqual(
        runs[0].build.inputs.map((path) => path.slice(folder.length + 1)),
        ['bench.txt', 'helper.py', 'run.py', 'tb.vhd'],
      );
    });

    it("is debugged at the user's lines, with each hook called once", async () => {
      const session = new Session(
        bench('tb', 'v := answer;\nv := v + n; -- @add\nv := 0; -- @last', 'n : integer', 'variable v : integer;'),
      );
      const hook = (name: string, answer: string): string => `${name}=lambda: print("in ${name}") or ${answer}`;
      const configure = `lib.test_bench("tb").add_config("c", generics={"n": 3}, ${hook('pre_config', 'True')}, ${hook('post_check', 'False')})`;
      fs.writeFileSync(`${session.folder}/run.py`, script(`${MACROS}\n${ADD}\n${configure}\nvu.main()`));
      fs.writeFileSync(`${session.folder}/dvhdl.toml`, '[targets.bare]\n[targets.sim]\nimport = "run.py"');
      try {
        assert.match(await session.begin({ last: {} }, { test: 'lib.tb.c', target: 'sim' }), /^breakpoint last/);
        assert.equal(await session.value('v'), '45');
        assert.match(await session.go('stepBack'), /^step add/);
        assert.match(await session.go('continue'), /^breakpoint last/);
        assert.equal(await session.go('continue'), 'exit 1');
        assert.deepEqual(session.output.match(/in p\w+/g), ['in pre_config', 'in post_check']);
        assert.match(session.output, /test failed: post_check returned False/);
        assert.deepEqual(session.verdicts, ['failed']);
      } finally {
        await session.close();
      }
    });
  },
  PYTHONS.slice(-1),
);
