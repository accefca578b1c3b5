import assert from 'node:assert/strict';
import * as ide from '../../server/src/ide';
import { fixtureProject } from '../support/project';
import { finish } from './fixture';

/** Each node of the view, with all branches open, by its path of labels. */
async function nodesOf(files: string | Record<string, string>): Promise<[string, ide.HierarchyNode][]> {
  const project = await fixtureProject(files);
  const view = new ide.HierarchyView();
  const under = (nodes: ide.HierarchyNode[], prefix: string): [string, ide.HierarchyNode][] =>
    nodes.flatMap((node) => [
      [prefix + node.label, node],
      ...under(node.inside ? view.nodesIn(project, node.inside) : [], `${prefix}${node.label}.`),
    ]);
  return under(finish(view.topNodes(ide.allDocuments(project))), '');
}

async function check(files: string | Record<string, string>, expected: string[]): Promise<void> {
  const lines = (await nodesOf(files)).map(([path, { detail, generics }]) =>
    [`${path}: ${detail}`, ...generics].join('; '),
  );
  assert.deepEqual(lines, expected);
}

const CELL = 'entity cell is end; architecture fast of cell is begin end; architecture slow of cell is begin end;';
const BOARD = `entity board is end;
  architecture rtl of board is component cell end component; begin
    u1 : cell;
    g : if true generate u3 : cell; else generate u3 : entity work.cell(fast); end generate;
  end;
  configuration board_fast of board is for rtl for u1 : cell use entity work.cell(fast); end for; end for; end;`;
const RACK = 'entity rack is end; architecture rtl of rack is begin b : configuration work.board_fast; end;';

describe('the hierarchy view', () => {
  it('follows a configuration, whose entity is then no top', () =>
    check(CELL + BOARD + RACK, [
      'rack: work',
      'rack.b: board(rtl)',
      'rack.b.u1: cell(fast)',
      'rack.b.g: if generate',
      'rack.b.g.u3: cell(slow)',
    ]));

  it('has a configuration that nothing instantiates as a top', async () => {
    const nodes = new Map(await nodesOf(CELL + BOARD));
    assert.deepEqual(
      ['board', 'board.u1', 'board_fast', 'board_fast.u1'].map((path) => nodes.get(path)?.detail),
      ['work', 'cell(slow)', 'work, configuration of board(rtl)', 'cell(fast)'],
    );
  });

  it('follows generics, and says what it has not evaluated or bound', () =>
    check(
      `entity Part is generic (Width : natural; Name : string := "p"); end;
      entity lone is end;
      entity Chip is generic (Lanes : natural := 2); end;
      architecture a of Chip is
        component Gone end component;
        function f return boolean is begin return true; end;
      begin
        Lane : for i in 1 to Lanes generate U : entity work.Part generic map (8 * i); end generate;
        Off : if Lanes > 2 generate U : entity work.Part generic map (0); end generate;
        Maybe : if Yes : f generate V : Gone; end generate;
        Empty : block begin end block;
      end;`,
      [
        'Chip: work; Lanes = 2',
        'Chip.Lane(1): for generate',
        'Chip.Lane(1).U: Part; Width = 8; Name = "p"',
        'Chip.Lane(2): for generate',
        'Chip.Lane(2).U: Part; Width = 16; Name = "p"',
        'Chip.Maybe: if generate Yes, not evaluated',
        'Chip.Maybe.V: Gone (unbound)',
        'lone: work',
      ],
    ));

  it('leaves out the value of a large generic', () =>
    check(
      `package p is type rom is array (0 to 4000) of bit_vector(0 to 4000); end;
      entity e is generic (contents : work.p.rom := (others => (others => '0'))); end;`,
      ['e: work; contents = …'],
    ));

  it("leads to an instance's entity, architecture and statement", async () => {
    const nodes = new Map(await nodesOf({ 'cell.vhd': CELL, 'board.vhd': BOARD, 'rack.vhd': RACK }));
    const { entity, architecture, location } = nodes.get('rack.b.u1')!;
    assert.deepEqual(
      [entity!, architecture!, location].map(
        ({ source, start, end }) => `${source.path} ${source.text.slice(start, end)}`,
      ),
      ['/project/cell.vhd cell', '/project/cell.vhd fast', '/project/board.vhd u1'],
    );
  });

  it('bears units that are being written', () =>
    check(
      `entity top is end; architecture a of top is begin
        u : entity work.missing; g : for i in 0 to nothing generate v : configuration work.broken; end generate;
      end;
      entity cell is end;
      configuration broken of cell is for absent end for; end;`,
      ['top: work', 'top.u: unknown', 'top.g: for generate, not evaluated', 'top.g.v: cell'],
    ));
});
