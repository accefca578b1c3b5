import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually, type Workbench } from './workbench';

const RUN_PY = `from pathlib import Path
from vunit import VUnit

root = Path(__file__).parent
vu = VUnit.from_argv()
vu.add_vhdl_builtins()
lib = vu.add_library("lib")
lib.add_source_files([root / "tb_sum.vhd", root.parent / "small" / "board.vhd"])
bench = lib.test_bench("tb_sum")
bench.add_config("four", generics={"steps": 4, "expected": 10})
bench.add_config("five", generics={"steps": 5, "expected": 16})
vu.main()
`;

const board = (leds: number) => `package board is\n  constant leds : natural := ${leds};\nend package;\n`;

/** A VUnit script, and a file list for another board. */
export const BUILT_PROJECT = {
  // The editor's server does not inherit the variable.
  '.vscode/settings.json': JSON.stringify({ 'dvhdl.python': process.env.DVHDL_PYTHON }),
  'sim/run.py': RUN_PY,
  'sim/tb_sum.vhd': `library vunit_lib;
context vunit_lib.vunit_context;

entity tb_sum is
  generic (runner_cfg : string; steps, expected : natural);
end entity;

architecture test of tb_sum is
begin
  main : process
    variable sum : natural := 0;
  begin
    test_runner_setup(runner, runner_cfg);
    if run("adds") then
      for step in 1 to steps loop
        sum := sum + step * work.board.leds;
      end loop;
      check_equal(sum, expected);
    end if;
    test_runner_cleanup(runner);
  end process;
end architecture;
`,
  'small/board.vhd': board(1),
  'large/large.f': 'board.vhd\nleds_tb.vhd\n',
  'large/board.vhd': board(8),
  'large/leds_tb.vhd': `entity leds_tb is
end entity;

architecture test of leds_tb is
begin
  main : process
  begin
    assert work.board.leds = 8;
    wait;
  end process;
end architecture;
`,
};

export function buildTests(workbench: Workbench) {
  const status = (text: string | RegExp) => workbench.page.locator('.statusbar-item', { hasText: text });
  const toast = (text: string) => workbench.page.locator('.notification-toast', { hasText: text });

  it('offers the build files, and runs the script only with consent', async () => {
    await toast('has sim/run.py, large/large.f').getByRole('button', { name: 'Write dvhdl.toml' }).click();
    await workbench.activeTab('dvhdl.toml').waitFor();
    await status('sim/run.py: not run').waitFor();
    await workbench.screenshot('consent');
    assert.ok(!fs.existsSync(path.join(workbench.folder, 'dvhdl_out')));
    await toast('Run sim/run.py').getByRole('button', { name: 'Allow' }).click();
    await status('sim/run.py').locator('.codicon-check').waitFor();
  });

  it("runs the script's configurations", async () => {
    await workbench.open('sim/tb_sum.vhd');
    await status('lib · VHDL-2008').waitFor();
    await workbench.command('Testing: Focus on Test Explorer View');
    await workbench.treeItem(/tb_sum/).waitFor();
    await workbench.command('Test: Run All Tests');
    await workbench.page.locator('.monaco-editor', { hasText: 'Got 15. Expected 16' }).first().waitFor();
    await workbench.page.locator('.result-summary', { hasText: '1/2' }).first().waitFor();
    await workbench.screenshot('configurations');
  });

  it('debugs one of them, with its generics', async () => {
    const { page } = workbench;
    await workbench.command('View: Close All Editors');
    await workbench.openAt('sim/tb_sum.vhd', 'check_equal');
    await page.keyboard.press('F9');
    await workbench.lens('Debug 2 tests').click();
    await workbench.pick('lib.tb_sum.five.adds');
    await workbench.treeItem(/^sum, value 15/).waitFor();
    await workbench.command('Debug: Stop');
    await page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  });

  it('shows the output of a script that fails, and keeps its tests', async () => {
    await workbench.command('Testing: Focus on Test Explorer View');
    workbench.write('sim/run.py', RUN_PY.replace('vu.main()', 'raise SystemExit("no licence today")'));
    await status('sim/run.py: failed').click();
    await workbench.page
      .locator('.panel .view-line', { hasText: /no.licence.today/ })
      .first()
      .waitFor();
    await workbench.treeItem(/tb_sum/).waitFor();
    await workbench.screenshot('script-failed');
    workbench.write('sim/run.py', RUN_PY);
    await status('sim/run.py').locator('.codicon-check').waitFor();
  });

  it('switches the target, which tests follow', async () => {
    await workbench.open('large/leds_tb.vhd');
    await status('of large').waitFor();
    await workbench.page.locator('.statusbar-item:has(.codicon-target)').click();
    await workbench.screenshot('targets');
    await workbench.pick('large');
    await status('sim/run.py').waitFor({ state: 'hidden' });
    await eventually(async () => assert.equal(await workbench.treeItem(/tb_sum/).count(), 0));
    await workbench.lens('Run testbench').click();
    await workbench.treeItem(/leds_tb \(Passed\)/).waitFor();
  });
}
