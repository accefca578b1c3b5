import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { Workspace } from '../../support/command';
import { vunitPythons } from '../../support/python';
import { needsTcl, osvvmBench } from './support';

const FILES = {
  'good.vhd': osvvmBench('good'),
  'misnamed.vhd': osvvmBench('misnamed', 'other'),
  'tb_random.vhd': `library vunit_lib; context vunit_lib.vunit_context; use vunit_lib.random_pkg.all;
    entity tb_random is generic (runner_cfg : string); end;
    architecture a of tb_random is begin process begin
      test_runner_setup(runner, runner_cfg); check_equal(length(random_integer_array(3, max_value => 9)), 3); test_runner_cleanup(runner);
    end process; end;`,
};

describe('the real VUnit and the OSVVM inside it', () => {
  let pythons: string[];
  before(function () {
    pythons = vunitPythons();
    if (pythons.length === 0) this.skip();
  });

  it('serve a project with no script', () => {
    for (const python of pythons) {
      const { stdout } = new Workspace(FILES).dvhdl('test -j1', { DVHDL_PYTHON: python });
      assert.match(stdout, /^3 passed in /m);
    }
  });

  describe('under a script', () => {
    needsTcl();

    it('are built by their own osvvm.pro', () => {
      for (const python of pythons) {
        const vunit = execFileSync(python, ['-c', 'import vunit; print(vunit.__path__[0])'], { encoding: 'utf8' });
        const workspace = new Workspace({ ...FILES, 'run.pro': 'library tb; RunTest good.vhd; RunTest misnamed.vhd' });
        fs.cpSync(`${vunit.trim()}/vhdl/osvvm`, workspace.path('old'), { recursive: true });
        const { stdout } = workspace.dvhdl('test -j1 old/osvvm.pro run.pro');
        assert.match(stdout, /pass tb\.good.*FAIL tb\.misnamed.*calls itself other;/s);
      }
    });
  });
});
