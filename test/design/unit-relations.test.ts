import assert from 'node:assert/strict';
import { UnitRelations } from '../../server/src/design';
import type { Component, Entity } from '../../server/src/semantics';
import { fixtureProject, ROOT } from '../support/project';

const entity = (name: string, declarations = '', statements = '') =>
  `entity ${name} is end; architecture of_${name} of ${name} is ${declarations} begin ${statements} end;`;

const FILES = {
  'parts.vhd': ['plain', 'specified', 'configured', 'spare'].map((name) => entity(name)).join(''),
  'loop.vhd': entity('again', '', 'g : if false generate u : entity work.again; end generate;'),
  'board.vhd': entity(
    'board',
    `component plain end component; component socket end component; component spare end component;
    for s : spare use entity work.specified;`,
    'g : if false generate p : plain; end generate; s : spare; k : socket;',
  ),
  'fitted.vhd': `configuration fitted of board is -- not plain
    for of_board for k : socket use entity work.configured; end for; end for; end;`,
  'rack.vhd': entity('rack', '', 'b : configuration work.fitted;'),
};

describe('the relations of units', () => {
  it('finds the users of an entity through each kind of binding', async () => {
    const project = await fixtureProject(FILES);
    const relations = new UnitRelations(project);
    const usersOf = (key: string) =>
      relations
        .usersOf(project.design.primaryUnit('work', key)!.unit as Entity)
        .map(({ syntax }) => syntax.unit.name.key);
    assert.deepEqual(['plain', 'specified', 'configured', 'board', 'spare', 'again', 'rack'].map(usersOf), [
      ['of_board'],
      ['of_board'],
      ['fitted'],
      ['of_rack'],
      [],
      [],
      [],
    ]);
  });

  it('takes a component for configured only where a configuration has its instances', async () => {
    const project = await fixtureProject(FILES);
    const relations = new UnitRelations(project);
    const { unit } = project.units(`${ROOT}/board.vhd`)[1];
    const components = unit.kind === 'architecture' ? (unit.declarations as Component[]) : [];
    assert.deepEqual(
      components.filter((component) => relations.isConfigured(component)).map(({ key }) => key),
      ['socket'],
    );
  });
});
