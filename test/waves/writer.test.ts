import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatValue, VcdParser } from '../../client/src/waves/vcd';
import { Workspace } from '../support/command';
import { simulateWaves } from './simulate';

const DESIGN = `package p is signal global : bit; end;
library ieee; use ieee.std_logic_1164.all;
entity leaf is port (d : in std_logic_vector(0 to 1)); end;
architecture a of leaf is begin end;
library ieee; use ieee.std_logic_1164.all; use work.p.all;
entity tb is end;
architecture a of tb is
  type state_t is (idle, \\Busy $end\\);
  type pair_t is record flag : boolean; name : string(1 to 3); end record;
  type pairs_t is array (state_t) of pair_t;
  type ram_t is array (0 to 1024) of bit_vector(1 downto 0);
  signal wide : std_logic_vector(39 downto 0);
  signal state : state_t;
  signal pairs : pairs_t := (others => (false, "a b"));
  signal count : integer := -2;
  signal gain : real := 0.5;
  signal glitch : bit;
  signal ram : ram_t;
begin
  g : for i in 1 to 1 generate u : entity work.leaf port map (wide(32 downto 31)); end generate;
  main : process
    variable n : bit := '0';
  begin
    wide <= (others => '0');
    wait for 1 ns;
    wide(32 downto 29) <= "HZ-1"; state <= \\Busy $end\\; pairs(idle).flag <= true; count <= 5; gain <= -1.0e9; global <= '1';
    glitch <= '1'; wait for 0 ns; glitch <= '0';
    wait for 1 ns;
    n := '1';
    report "a  $end" & LF severity failure;
  end process;
end;`;

describe('--wave', () => {
  it('says which array is too large to dump', () => {
    const workspace = new Workspace({ 'main.vhd': DESIGN });
    workspace.dvhdl('run tb --wave tb.vcd');
    assert.match(workspace.read('tb.vcd'), /^\$comment ram is left out: it has 1025 values \$end$/m);
  });

  it('dumps each kind of signal, as it is at the end of a time step', async () => {
    const { dump, changes } = await simulateWaves(DESIGN);
    assert.equal(dump.problem, undefined);
    assert.deepEqual(changes, {
      'p.global': '0:0 1:1',
      'tb.wide': `0:${'0'.repeat(40)} 1:0000000HZ-1${'0'.repeat(29)}`,
      'tb.state': '0:idle 1:Busy $end',
      'tb.pairs.pairs(idle).flag': '0:0 1:1',
      'tb.pairs.pairs(idle).name': '0:a b',
      'tb.pairs.pairs(\\Busy__end\\).flag': '0:0',
      'tb.pairs.pairs(\\Busy__end\\).name': '0:a b',
      'tb.count': `0:${'1'.repeat(31)}0 1:${'0'.repeat(29)}101`,
      'tb.gain': '0:0.5 1:-1000000000',
      'tb.glitch': '0:0',
      'tb.g(1).u.d': '0:00 1:HZ',
    });
    assert.equal(dump.variables.get('tb.pairs.pairs(idle).flag')?.label, 'pairs(idle).flag');
    assert.deepEqual(dump.variables.get('tb.state')?.source, { file: '../main.vhd', line: 13, column: 10 });
    const source = { file: '../main.vhd', line: 30, column: 5 };
    assert.deepEqual(dump.reports, [{ time: 2e6, severity: 'failure', message: 'a  $end\n', source }]);
  });

  it('dumps variables and large arrays on request', async () => {
    const { changes } = await simulateWaves(DESIGN, {
      wave: { path: 'out/tb.vcd', variables: true, arrayLimit: 2000 },
    });
    assert.deepEqual([changes['tb.main.n'], changes['tb.ram.ram(1024)']], ['0:0 2:1', '0:00']);
  });

  it('gives an integer the width of its type', async () => {
    const { dump } = await simulateWaves(`entity tb is end; architecture a of tb is
      type small_t is range 0 to 9; type long_t is range -2 ** 62 to 2 ** 62;
      signal small : small_t; signal long : long_t;
    begin end;`);
    const shown = [...dump.variables.values()].map(({ trace }) => [trace.width, formatValue(trace, 0, 'signed')]);
    assert.deepEqual(shown, [
      [32, '0'],
      [64, String(-(2n ** 62n))],
    ]);
  });

  it('leaves a whole file after Ctrl-C', async function () {
    if (process.platform === 'win32') this.skip();
    const workspace = new Workspace({
      'tb.vhd': 'entity tb is end; architecture a of tb is signal clk : bit; begin clk <= not clk after 1 ns; end;',
    });
    const run = workspace.start('run tb --wave tb.vcd');
    while (!fs.statSync(workspace.path('tb.vcd'), { throwIfNoEntry: false })?.size) await sleep(20);
    run.kill('SIGINT');
    assert.deepEqual(await once(run, 'exit'), [130, null]);
    const parser = new VcdParser();
    parser.push(fs.readFileSync(workspace.path('tb.vcd')));
    parser.finish();
    assert.equal(parser.dump.problem, undefined);
    assert.match(workspace.read('tb.vcd').slice(-40), /\n(#\d+|[01]%)\n$/);
  });
});
