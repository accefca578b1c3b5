import assert from 'node:assert/strict';
import { eventually, type Workbench } from './workbench';

const TESTBENCH = 'tb/uart_tb.vhd';

export function debuggingTests(workbench: Workbench) {
  const clock = (text: string) => workbench.page.locator('.statusbar-item', { hasText: text }).waitFor();
  const signal = (name: string) => workbench.webview().getByRole('option', { name: new RegExp(`^${name}\\b`) });
  const cursorIsAt = (time: string) =>
    eventually(async () => assert.equal(await workbench.webview().getByLabel('Cursor time').inputValue(), time));

  it('starts with F5, pauses at a breakpoint and steps back', async () => {
    const { page } = workbench;
    await workbench.openAt(TESTBENCH, 'Check(Tx = GoodFrame(i)');
    await page.locator('.statusbar-item', { hasText: 'uart_tb_lib' }).waitFor();
    await page.keyboard.press('F9');
    await page.keyboard.press('F5');
    await clock('750 ns, delta 0');
    await page.keyboard.press('F5');
    await clock('1550 ns, delta 0');
    await workbench.treeItem(/^i, value 1/).waitFor();
    await page.locator('.debug-toolbar').getByRole('button', { name: 'Step Back' }).click();
    await clock('750 ns, delta 0');
    await workbench.treeItem(/^i, value 0/).waitFor();
    await page.keyboard.press('F5');
    await clock('1550 ns, delta 0');
  });

  it('shows the waves, and follows the run in them', async () => {
    const { page } = workbench;
    await workbench.command('View: Toggle Panel Visibility');
    await workbench.command('VHDL: Show the Waves of the Debug Run');
    await cursorIsAt('1.55 us');
    await signal('txdata').getByText('C1').waitFor();
    await workbench.command('Remove All Breakpoints');
    await workbench.command('VHDL: Run to Time');
    await page.locator('.quick-input-box input').fill('30 us');
    await page.keyboard.press('Enter');
    await cursorIsAt('30 us');
    await workbench.screenshot('debug');
    await workbench.command('Debug: Stop');
    await page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  });

  it('has a viewer that searches, measures, remembers and finds declarations', async () => {
    const { page } = workbench;
    const viewer = workbench.webview();
    await workbench.command('View: Close All Editors');
    await workbench.open('dvhdl_out/uart_tb_lib.uart_tb.vcd');
    await viewer.getByLabel('Search signals').fill('transmit phase');
    await page.keyboard.press('Enter');
    await signal('phase').click();
    await viewer.getByLabel('Search signals').fill('');
    await signal('tx').click();
    for (const key of ['Home', 'ArrowRight', 'm', 'ArrowRight']) await page.keyboard.press(key);
    await viewer.getByText('Δ 800 ns').waitFor();
    await page.keyboard.press(']');
    await viewer.getByText('frame format checked').waitFor();
    await workbench.screenshot('waves');

    await workbench.command('View: Close All Editors');
    await workbench.open('dvhdl_out/uart_tb_lib.uart_tb.vcd');
    await signal('phase').dblclick();
    await workbench.activeTab('uarttransmitter.vhd').waitFor();
    await workbench.command('View: Close All Editors');
  });
}
