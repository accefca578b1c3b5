import assert from 'node:assert/strict';
import { connectionsOf, type Bound, type Instance } from '../../server/src/design';
import { printSource } from '../../server/src/semantics';
import { checkBoth, statically, staticLines, top } from './support';

const CELL = `entity cell is generic (n : integer := 1; m : integer := 2); end;
  architecture fast of cell is begin end;
  architecture slow of cell is begin end;`;
const COMPONENT = 'component cell is generic (n : integer := 5); end component;';

async function firstBinding(text: string): Promise<Bound> {
  const { hierarchy, root } = await statically(text);
  return (hierarchy.expand(root)[0] as Instance).binding as Bound;
}

describe('binding', () => {
  it("takes the last architecture, and the component's default before the entity's", () =>
    checkBoth(
      top(CELL, COMPONENT, 'u : cell; v : entity work.cell; w : entity work.cell(fast) generic map (m => 7);'),
      ['u cell(slow) n=5 m=2', 'v cell(slow) n=1 m=2', 'w cell(fast) n=1 m=7'],
    ));

  it('follows configuration specifications', () =>
    checkBoth(
      top(
        CELL,
        `${COMPONENT} component gone end component;
        for u : cell use entity work.cell(fast) generic map (m => n + 1); for others : cell use open;`,
        'u : cell generic map (8); v : cell; w : gone;',
      ),
      ['u cell(fast) n=1 m=9', 'v open', 'w no-entity'],
    ));

  it('lays an incremental binding over a specification', () =>
    checkBoth(
      `${top(CELL, `${COMPONENT} for u : cell use entity work.cell(fast) generic map (3, 4);`, 'u : cell;')}
      configuration tuned of top is for a for u : cell generic map (m => 40); end for; end for; end;`,
      ['u cell(fast) n=3 m=40'],
      'tuned',
    ));

  const BOARD = `${CELL} entity board is end;
    architecture rtl of board is ${COMPONENT} begin u1 : cell; b : block begin u2 : cell; end block; end;
    configuration board_fast of board is for rtl for u1 : cell use entity work.cell(fast); end for; end for; end;`;

  it('configures each instance of an architecture by itself', () =>
    checkBoth(top(BOARD, '', 'x : configuration work.board_fast; y : entity work.board;'), [
      ...['x board(rtl)', 'x.u1 cell(fast) n=5 m=2', 'x.b', 'x.b.u2 cell(slow) n=5 m=2'],
      ...['y board(rtl)', 'y.u1 cell(slow) n=5 m=2', 'y.b', 'y.b.u2 cell(slow) n=5 m=2'],
    ]));

  it('follows a configuration down through components and blocks', () =>
    checkBoth(
      `${top(BOARD, 'component board end component;', 'x : board;')}
      configuration deep of top is for a for x : board for rtl for b
        for all : cell use entity work.cell(fast); end for;
      end for; end for; end for; end for; end;`,
      ['x board(rtl)', 'x.u1 cell(slow) n=5 m=2', 'x.b', 'x.b.u2 cell(fast) n=5 m=2'],
      'deep',
    ));

  const lanes = (last: string) => `${top(
    CELL,
    `${COMPONENT} function two return integer is begin return 2; end;`,
    `g : for i in 0 to ${last} generate u : cell generic map (i); end generate;`,
  )}
    configuration some of top is for a
      for g(0) for u : cell use open; end for; end for;
      for g(2 to 3) for u : cell use entity work.cell(fast); end for; end for;
    end for; end;`;

  it('configures iterations by their indexes', () =>
    checkBoth(
      lanes('2'),
      ['g(0)', 'g(0).u open', 'g(1)', 'g(1).u cell(slow) n=1 m=2', 'g(2)', 'g(2).u cell(fast) n=2 m=2'],
      'some',
    ));

  it('names no entity where the iteration, and so its configuration, is unknown', async () =>
    assert.deepEqual(await staticLines(lanes('two'), 'some'), ['g ?', 'g.u undecided']));

  it('keeps the entity of a binding that does not fit, and says why', async () => {
    const misfit = await firstBinding(top(CELL, 'component cell is port (p : out bit); end component;', 'u : cell;'));
    assert.equal(misfit.architecture?.key, 'slow');
    assert.equal(misfit.fault?.message, 'entity cell has no port p, which the component has');
    const lacking = await firstBinding(top(CELL, '', 'u : entity work.cell(tiny);'));
    assert.equal(lacking.fault?.message, 'entity cell has no architecture tiny');
  });

  it('connects the ports of a component, and through them those of its entity', async () => {
    const ports = 'port (d : in bit_vector(0 to 1); q, spare : out bit);';
    const { component, entity } = await firstBinding(
      top(
        `entity gate is ${ports} end; architecture a of gate is begin end;`,
        `component gate is ${ports} end component; signal x, y, z : bit;`,
        'u : gate port map (q => z, d(0) => x, d(1) => y, spare => open);',
      ),
    );
    assert.deepEqual(
      connectionsOf(component!).map(({ port, associations }) => [
        port.key,
        ...associations.map(({ actual }) => printSource(actual)),
      ]),
      [['d', 'x', 'y'], ['q', 'z'], ['spare']],
    );
    assert.deepEqual(
      connectionsOf(entity).map(({ associations: [{ actual }] }) => actual.kind === 'object' && actual.object),
      component!.owner.ports,
    );
  });
});
