import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually, useWorkbench } from './workbench';

const LIMITS = `package limits is
  constant top : natural := 3;
end package;
`;

const COUNT_TB = `use work.limits.all;
entity count_tb is
  generic (wanted : natural := 3);
end entity;

architecture test of count_tb is
  signal count : natural := 0;
begin
  process
  begin
    for step in 1 to top loop
      count <= step;
      wait for 10 ns;
    end loop;
    assert count = wanted report "counted to " & integer'image(count);
    wait;
  end process;
end architecture;
`;

const TICKET_TB = `entity ticket_tb is
end entity;

architecture test of ticket_tb is
  shared variable issued : natural := 0;
  impure function ticket return natural is
  begin
    issued := issued + 1;
    return issued;
  end function;
begin
  process
  begin
    report "got " & integer'image(ticket);
    wait;
  end process;
end architecture;
`;

const STYLE = '[style.rules]\n"cenelec/keyword-case" = "warning"\n';

describe('the extension, after an edit', () => {
  const workbench = useWorkbench({
    files: {
      'limits.vhd': LIMITS,
      'count_tb.vhd': COUNT_TB,
      'dvhdl.toml': STYLE,
      '.vscode/settings.json': '{ "files.watcherExclude": { "**/unwatched/**": true } }',
      'unwatched/empty.txt': '',
    },
  });
  // The panel of results has rows of the same names.
  const row = (name: RegExp) => workbench.page.locator('.test-explorer').getByRole('treeitem', { name });
  const test = (state: string) => row(new RegExp(`^count_tb \\(${state}`));
  const runAll = () => workbench.command('Test: Run All Tests');
  /** Leaves the edit unsaved. */
  const setTop = async (digit: string) => {
    await workbench.openAt('limits.vhd', ':= ', 3);
    await workbench.page.keyboard.press('Delete');
    await workbench.page.keyboard.type(digit);
  };

  before(async () => {
    await workbench.open('count_tb.vhd');
    // The extension's commands are not in the palette until it is active.
    await workbench.lens('Run testbench').waitFor();
    await workbench.command('Testing: Focus on Test Explorer View');
  });

  describe('verdicts', () => {
    it('are of the unsaved text, and are marked as outdated by an edit', async () => {
      await test('Not yet run').waitFor();
      await runAll();
      await test('Passed').waitFor();
      await setTop('4');
      await test('Passed.*outdated').waitFor();
      await runAll();
      await test('Failed(?!.*outdated)').waitFor();
      await workbench.screenshot('unsaved');

      // The keyword's case gives the fix on save something to do, while VS Code and the extension both save.
      await setTop('3');
      await workbench.page.keyboard.press('Home');
      await workbench.page.keyboard.press('Delete');
      await workbench.page.keyboard.type('C');
      await runAll();
      await test('Passed(?!.*outdated)').waitFor();
      assert.equal(workbench.read('limits.vhd'), LIMITS);
    });

    it('are not given when a file cannot be saved', async () => {
      await setTop('5');
      // VS Code refuses to save over a file that has changed on disk.
      workbench.write('limits.vhd', `${LIMITS}-- changed\n`);
      await runAll();
      await test('Errored').waitFor();
      await workbench.screenshot('not-saved');
      await workbench.open('limits.vhd');
      await workbench.command('File: Revert File');
      await workbench.command('Notifications: Clear All Notifications');
    });

    it('are for the tests that an unsaved project file adds', async () => {
      await workbench.openAt('dvhdl.toml', STYLE, STYLE.length);
      const entry = (name: string, wanted: number) =>
        `[[test]]\nmatch = "count_tb"\nname = "${name}"\ngenerics.wanted = ${wanted}\n`;
      await workbench.page.keyboard.insertText(entry('right', 3) + entry('wrong', 9));
      await test('').hover();
      await test('').getByRole('button', { name: 'Run Test', exact: true }).click();
      await test('Failed').waitFor();
      await workbench.page.locator('.result-summary', { hasText: '1/2' }).first().waitFor();
      workbench.write('dvhdl.toml', STYLE);
      await test('Not yet run').waitFor();
    });

    it('say that a test was stopped, and are red for a file that may hide one', async () => {
      const damaged = row(/^clock_tb.vhd:1 \(Failed/);
      const clock =
        'entity clock_tb is end; architecture a of clock_tb is signal c : bit; begin c <= not c after 1 ns; end;';
      workbench.write('clock_tb.vhd', clock.replace('entity clock_tb', 'entity'));
      await runAll();
      await damaged.waitFor();
      await test('Passed').waitFor();
      await workbench.screenshot('damaged');

      workbench.write('clock_tb.vhd', clock);
      await row(/^clock_tb \(Not yet run/).waitFor();
      await workbench.openAt('dvhdl.toml', STYLE, STYLE.length);
      await workbench.page.keyboard.insertText('[[test]]\nmatch = "clock_tb"\nstop_time = "9 ns"\n');
      await damaged.hover();
      await damaged.getByRole('button', { name: 'Run Test', exact: true }).click();
      await row(/^clock_tb[^.]*\(Passed/)
        .getByText('stopped at 9 ns')
        .waitFor();
      await damaged.waitFor({ state: 'hidden' });
      await workbench.screenshot('stopped');

      // The table now matches nothing.
      fs.rmSync(path.join(workbench.folder, 'clock_tb.vhd'));
      await runAll();
      await test('Errored').waitFor();
      workbench.write('dvhdl.toml', STYLE);
      await row(/^clock_tb/).waitFor({ state: 'hidden' });
    });

    it('stand in one row for a file that came just before the run', async () => {
      // The server hears of no file here, and learns of this one only when another comes.
      workbench.write('unwatched/late_tb.vhd', TICKET_TB.replaceAll('ticket_tb', 'late_tb'));
      await runAll();
      await row(/^work.late_tb \(Passed/).waitFor();
      workbench.write('other.vhd', 'package other is end;');
      await row(/^late_tb \(Passed/).waitFor();
      assert.equal(await row(/late_tb/).count(), 1);
      for (const name of ['unwatched/late_tb.vhd', 'other.vhd']) fs.rmSync(path.join(workbench.folder, name));
      await row(/late_tb/).waitFor({ state: 'hidden' });
    });

    it('are given again by a continuous run when a file loses the unit that they use', async () => {
      await runAll();
      await test('Passed').waitFor();
      await eventually(async () => {
        await test('').hover();
        await test('').getByRole('checkbox', { name: 'Turn on Continuous Run' }).click({ timeout: 5000 });
      });
      await workbench.openAt('limits.vhd', 'limits');
      await workbench.page.keyboard.type('other_');
      await workbench.page.keyboard.press('Control+s');
      await test('Failed').waitFor();
      await workbench.command('Test: Stop Continuous Run');
      workbench.write('limits.vhd', LIMITS);
    });
  });

  describe('waves', () => {
    const viewer = () => workbench.webview();
    const banner = () => viewer().getByRole('alert');
    const countIs = (value: number) =>
      viewer()
        .getByRole('option', { name: new RegExp(`^count\\s*${value}$`) })
        .waitFor();
    const toEnd = async () => {
      await viewer()
        .getByRole('option', { name: /^count/ })
        .click();
      await workbench.page.keyboard.press('End');
    };
    const saveTop = (top: string) => workbench.write('limits.vhd', LIMITS.replace('3', top));

    it('are said to be old until the test records them again', async () => {
      await workbench.command('View: Close All Editors');
      await workbench.open('count_tb.vhd');
      await workbench.command('VHDL: Show Waves');
      await toEnd();
      await countIs(3);
      await banner().waitFor({ state: 'hidden' });

      saveTop('2');
      await banner().getByText('limits.vhd has changed').waitFor();
      await workbench.screenshot('old-waves');
      await runAll();
      await banner().getByText('has been deleted').waitFor();
      await workbench.command('VHDL: Show Waves');
      await countIs(2);
      await banner().waitFor({ state: 'hidden' });
    });

    it('follow a file that another program writes again, in a folder that it made anew', async () => {
      const file = 'dvhdl_out/work.count_tb/waves.vcd';
      const dump = (value: string) =>
        `$timescale 1 ns $end $scope module count_tb $end $var integer 32 ! count $end $upscope $end $enddefinitions $end\n#0\nb${value} !\n#9\n`;
      for (const value of [6, 7]) {
        fs.rmSync(path.dirname(path.join(workbench.folder, file)), { recursive: true });
        workbench.write(file, dump(value.toString(2)));
        await countIs(value);
      }
      const [start] = dump('').split('$var');
      workbench.write(file, `${start}\n`);
      await viewer().getByText('ends before $enddefinitions').waitFor();
      workbench.write(file, dump('1000').replace('$var', '\n$var'));
      await countIs(8);
    });

    it('are recorded again when the debugger restarts', async () => {
      await workbench.command('View: Close All Editors');
      saveTop('4');
      await workbench.openAt('count_tb.vhd', 'assert');
      await workbench.page.keyboard.press('F9');
      await workbench.command('VHDL: Debug Testbench');
      await workbench.page.locator('.statusbar-item', { hasText: '40 ns, delta 0' }).waitFor();
      await workbench.command('VHDL: Show the Waves of the Debug Run');
      await countIs(4);
      saveTop('3');
      await workbench.page.locator('.debug-toolbar').getByRole('button', { name: 'Restart' }).click();
      await workbench.page.locator('.statusbar-item', { hasText: '30 ns, delta 0' }).waitFor();
      await countIs(3);
      await banner().waitFor({ state: 'hidden' });
      await workbench.page.getByText('Paused at 30 ns').first().waitFor();
      await workbench.screenshot('restarted');

      await workbench.command('Debug: Continue');
      await workbench.command('Testing: Focus on Test Explorer View');
      await test('Passed').waitFor();
    });
  });

  describe('a hover in the debugger', () => {
    it('calls no function that would change the run', async () => {
      const { page } = workbench;
      await workbench.command('View: Close All Editors');
      workbench.write('ticket_tb.vhd', TICKET_TB);
      await workbench.openAt('ticket_tb.vhd', 'ticket);', 2);
      await page.keyboard.press('F9');
      await workbench.command('VHDL: Debug Testbench');
      await page.locator('.statusbar-item', { hasText: '0 ns, delta 0' }).waitFor();
      await page.locator('.debug-top-stack-frame-line').first().waitFor();
      await workbench.openAt('ticket_tb.vhd', 'ticket);', 2);
      await workbench.command('Debug: Show Hover');
      await page.locator('.debug-hover-widget', { hasText: 'ticket can change the run' }).waitFor();
      await workbench.screenshot('hover-with-effects');
      await workbench.command('Debug: Continue');
      await page.locator('.repl', { hasText: 'got 1' }).waitFor();
    });
  });
});
