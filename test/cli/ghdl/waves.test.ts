import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { installed } from '../../libraries/simulators';
import { GhdlWorkspace, OURS } from './support';

/** It runs long enough for several sections. */
const DESIGN = `library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity sub is port (count : in unsigned(39 downto 0); twice : out integer); end;
architecture a of sub is begin twice <= -2 * to_integer(count(15 downto 0)); end;
package p is signal global : bit_vector(1 to 3); end;
library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all; use work.p.all;
entity tb is end;
architecture a of tb is
  type state is (idle, busy);
  type pair is record s : state; v : std_logic_vector(1 downto 0); end record;
  type pairs is array (state) of pair;
  type grid is array (0 to 1, 3 downto 2) of boolean;
  signal count : unsigned(39 downto 0) := x"00ffff0000";
  signal twice : integer;
  signal r : real := 0.25;
  signal t : time := 0 fs;
  signal both : pairs;
  signal g : grid;
  signal text : string(1 to 2) := "ab";
begin
  u : entity work.sub port map (count, twice);
  lanes : for i in -1 to 0 generate signal lane : std_logic; begin lane <= count(i + 1); end generate;
  process begin
    for i in 1 to 2000 loop
      wait for 10 ms;
      count <= count + 12345; r <= -r; t <= now; global <= not global;
    end loop;
    both(busy) <= (busy, "Z-"); g(1, 3) <= true; text(2) <= 'z';
    wait;
  end process;
end;`;

/** As GHDL's own reader sees a GHW file: the scalars of each signal, and their values at the end of each time step. */
function contents(program: readonly string[]) {
  const workspace = new GhdlWorkspace({ 'tb.vhd': DESIGN });
  assert.equal(workspace.ghdl('-c tb.vhd -r tb --wave=w.ghw', program).status, 0);
  const { stdout } = spawnSync('ghwdump', ['-H', '-s', workspace.path('w.ghw')], {
    encoding: 'latin1',
    maxBuffer: 1e8,
  });
  const [hierarchy, ...steps] = stdout.split('Time is ');
  return {
    signals: hierarchy.match(/^(?:signal|port).*/gm)?.map((line) => line.replace(/: .*:/, '')),
    values: new Map(steps.map((step) => [step.split('\n', 1)[0], step])),
  };
}

describe('the waves of dvhdl-ghdl', () => {
  it("hold in GHW what GHDL's do", function () {
    if (!installed('ghdl') || spawnSync('ghwdump').error) this.skip();
    const ours = contents(OURS);
    assert.equal(ours.values.size, 2001);
    assert.deepEqual(ours, contents(['ghdl']));
  });

  it('are written in several formats at once, each under a name that is true', () => {
    const workspace = new GhdlWorkspace({ 'tb.vhd': DESIGN });
    const { stdout } = workspace.ghdl('-c tb.vhd -r tb --vcd=- --vcdgz=w.vcdgz --wave=w.ghw --fst=w.fst');
    assert.match(stdout, /warning: FST cannot be written.* w.fst.vcd[^]*\$enddefinitions/);
    assert.deepEqual(fs.readdirSync(workspace.folder).sort(), ['tb.vhd', 'w.fst.vcd', 'w.ghw', 'w.vcdgz']);
    assert.equal(gunzipSync(fs.readFileSync(workspace.path('w.vcdgz'))).toString(), workspace.read('w.fst.vcd'));
    assert.match(workspace.read('w.ghw'), /^GHDLwave\n[^]*ECY\0$/);
  });

  it('never replace a source', () => {
    const workspace = new GhdlWorkspace({ 'tb.vhd': DESIGN });
    assert.equal(workspace.ghdl('-c tb.vhd -r tb --wave=tb.vhd').status, 1);
    assert.equal(workspace.read('tb.vhd'), DESIGN);
  });
});
