import assert from 'node:assert/strict';
import { Workspace } from '../../support/command';
import { diagnosticLines, fixtureProject } from '../../support/project';
import { entity, openBuild } from './support';

describe('a black box', () => {
  const user = (name: string, component: string): string =>
    entity(
      name,
      `u : ${component} port map ('1'); v : ${component} port map ('0');`,
      `component ${component} port (i : bit); end component;`,
    );
  const workspace = new Workspace({
    'a.f': 'm.v gone.vhd a.vhd b.vhd',
    'm.v': 'module m (input i); endmodule',
    'a.vhd': [user('t1', 'm'), user('t2', 'gone'), entity('t3', 'u : entity work.gone;'), user('t4', 'cell')].join(
      '\n',
    ),
    'b.vhd': user('t5', 'cell'),
  });

  for (const [top, expected] of [
    ['t1', 'm cannot be simulated: it is in m.v, which is Verilog'],
    ['t2', 'gone cannot be simulated: it is in gone.vhd, which is missing'],
    ['t3', 'unit gone is needed to simulate, but is in gone.vhd, which is missing'],
  ]) {
    it(`stops a run: ${expected}`, () => {
      const { status, stdout, stderr } = workspace.dvhdl(`run ${top} a.f`);
      assert.notEqual(status, 0);
      assert.ok((stdout + stderr).includes(`error: ${expected}`), stdout + stderr);
    });
  }

  it('may be a unit of any kind, where its file is missing', async () => {
    const { problems } = await openBuild({
      'a.f': 'gone.vhd pk.vhd a.vhd -work lib ctx.vhd',
      'a.vhd': `architecture a of gone is begin q <= d; end;
        package body pk is function f return word is begin return zero; end; end;
        library lib; context lib.ctx; entity z is port (a : std_logic); end;
        use work.all; ${entity('y', 'u : entity gone port map (a => 1); assert pk.zero = 1;')}`,
    });
    assert.deepEqual(
      problems.map((line) => /\w+\.vhd is listed/.exec(line)?.[0]),
      ['gone', 'pk', 'ctx'].map((name) => `${name}.vhd is listed`),
    );
  });

  it('has no warning for its instances, and a component without an entity has one', () => {
    const { stdout } = workspace.dvhdl('lint a.f');
    assert.deepEqual(stdout.match(/no entity is bound.*/g), [
      'no entity is bound to component cell [unbound-component]',
    ]);
  });
});

describe("a generator's snippet", () => {
  it('is not checked, but a unit in a file of such a name is', async () => {
    const project = await fixtureProject({
      'pll_tmp.vhd': 'component pll port (a : bit); end component;\nu : pll port map (a => a);',
      'own_tmp.vhd': 'package own is constant c : none; end;',
    });
    assert.deepEqual(
      diagnosticLines(project).map((line) => line.split(' ')[0]),
      ['own_tmp.vhd:1'],
    );
  });
});
