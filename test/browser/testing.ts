import assert from 'node:assert/strict';
import { eventually, type Workbench } from './workbench';

const TESTBENCH = 'tb/uart_tb.vhd';

export const EXTRA_TESTBENCHES = {
  'tb/sum_tb.vhd': `-- dvhdl: off cenelec
entity Sum_Tb is
end Sum_Tb;

architecture Test of Sum_Tb is
   signal Sum : Natural := 0;
begin
   Count : process
   begin
      for Step in 1 to 4 loop
         Sum <= Sum + Step;
         wait for 10 ns;
      end loop;
      assert Sum = 11 report "the sum is " & Integer'Image(Sum);
      wait;
   end process Count;
end Test;
`,
  'tb/clock_tb.vhd': `-- dvhdl: off cenelec
entity Clock_Tb is
end Clock_Tb;

architecture Test of Clock_Tb is
   signal Clk : Bit;
begin
   Tick : process
      variable Work : Natural := 0;
   begin
      -- Slow steps keep the waves small.
      for Step in 1 to 2_000_000 loop
         Work := (Work + Step) mod 7;
      end loop;
      Clk <= not Clk;
      wait for 5 ns;
   end process Tick;
end Test;
`,
  'tb/endless_tb.vhd': `-- dvhdl: off cenelec
entity Endless_Tb is
end Endless_Tb;

architecture Test of Endless_Tb is
begin
   Spin : process
   begin
      report "spinning";
      loop
      end loop;
      wait;
   end process Spin;
end Test;
`,
};

export function testingTests(workbench: Workbench) {
  const terminal = (text: string | RegExp) =>
    workbench.page.locator('.terminal-wrapper.active .xterm-rows > div', { hasText: text }).first();
  const runByLens = async (name: string) => {
    await workbench.openAt(name, 'entity ' + /^entity (.*)/m.exec(workbench.read(name))![1]);
    await workbench.lens('Run testbench').click();
  };

  const followLink = async (row: string) => {
    const { page } = workbench;
    await terminal(row).waitFor();
    const { x, y, height } = (await terminal(row).boundingBox())!;
    await page.mouse.move(x + 30, y + height / 2);
    await page.locator('.xterm-cursor-pointer, .workbench-hover').first().waitFor();
    await page.keyboard.down('Control');
    await page.mouse.click(x + 31, y + height / 2);
    await page.keyboard.up('Control');
  };

  it('runs a testbench from its lens, with links in its output', async () => {
    const { page } = workbench;
    await workbench.command('File: Focus on Files Explorer');
    await runByLens(TESTBENCH);
    await terminal('passed uart_tb_lib.uart_tb').waitFor();
    await workbench.screenshot('run');

    await terminal('Show the waves').waitFor();
    await followLink('noise checked');
    const line = workbench.read(TESTBENCH).split('noise checked')[0].split('\n').length;
    await page.locator('.statusbar-item', { hasText: `Ln ${line},` }).waitFor();
  });

  it('stops a run that loops for ever', async () => {
    await runByLens('tb/endless_tb.vhd');
    await terminal('spinning').waitFor();
    await workbench.command('VHDL: Stop Testbench');
    await terminal('Stopped.').waitFor();
  });

  it('shows how far a run without an end is, and its waves up to where it is stopped', async () => {
    await runByLens('tb/clock_tb.vhd');
    await workbench.page.locator('.statusbar-item', { hasText: /Simulating: \d/ }).waitFor();
    await workbench.command('VHDL: Stop Testbench');
    await terminal(/Stopped at \d/).waitFor();
    await followLink('Show the waves');
    await workbench.webview().getByRole('option', { name: /^clk/ }).waitFor();
    await workbench.command('View: Close All Editors');
  });

  it('shows a failure at its line, and opens the waves at its time', async () => {
    const { page } = workbench;
    await workbench.open('tb/sum_tb.vhd');
    await workbench.command('Test: Run Tests in Current File');
    await workbench.command('Testing: Focus on Test Explorer View');
    await workbench.treeItem(/sum_tb \(Failed\)/).waitFor();
    await page.locator('.monaco-editor', { hasText: 'the sum is 10' }).first().waitFor();
    await workbench.screenshot('failure');

    await workbench.treeItem(/sum_tb \(Failed\)/).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Show Waves' }).hover();
    await page.keyboard.press('Enter');
    await workbench.activeTab('waves.vcd').waitFor();
    await eventually(async () =>
      assert.equal(await workbench.webview().getByLabel('Cursor time').inputValue(), '40 ns'),
    );
    await workbench.command('View: Close All Editors');
  });

  it('runs a test again when a save affects it', async () => {
    const { page } = workbench;
    const item = workbench.treeItem(/sum_tb \(/);
    // The row's buttons show only under the pointer, and are lost when the tree is drawn again.
    await eventually(async () => {
      await item.hover();
      await item.getByRole('checkbox', { name: 'Turn on Continuous Run' }).click({ timeout: 5000 });
    });
    await workbench.openAt('tb/sum_tb.vhd', '11 report', 1);
    await page.keyboard.press('Delete');
    await page.keyboard.type('0');
    await page.keyboard.press('Control+s');
    await workbench.treeItem(/sum_tb \(Passed\)/).waitFor();
    await workbench.command('Test: Stop Continuous Run');
  });

  it('shows coverage in the gutter', async () => {
    const { page } = workbench;
    await workbench.open(TESTBENCH);
    await workbench.command('Test: Run Tests with Coverage in Current File');
    await page.locator('.pane-header', { hasText: 'Test Coverage' }).waitFor();
    await workbench.openAt('src/uarttransmitter.vhd', 'case Phase is');
    await eventually(async () =>
      assert.ok((await page.locator('.coverage-deco-gutter.coverage-deco-hit').count()) > 5),
    );
    await workbench.command('Notifications: Clear All Notifications');
    await workbench.screenshot('coverage');
  });
}
