import type { ast } from '../../../syntax';
import { intendedLibrary } from '../../checks/intended-library';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/file-name',
  severity: 'error',
  clause: '2.14',
  summary: 'Name a file after its design unit, with the suffix `.vhd` or `.vhdl`.',
  reason:
    "A unit can then be found without a search. Also allowed are `-ent`, `-pkg`, `-body`, `entity-architecture`, `entity-architecture-conf`, and the library's name for a whole library.",
  example: {
    within: 'file',
    bad: '-- In example.vhd\nentity ClockGen is\nend ClockGen;',
    good: '-- In example.vhd\nentity Example is\nend Example;',
  },
  *check(file) {
    const units = file.nodes('design-unit').map(({ unit }) => unit);
    if (units.length === 0 || units.length < file.target.parsed.units.length) return;
    const stem = /^(.*)\.vhdl?$/.exec(file.name)?.[1].toLowerCase();
    if (units.length > 1 && stem === intendedLibrary(file)) return;
    const stranger = units.find((unit) => !stemsOf(unit, units.length === 1).includes(stem ?? ''));
    if (!stranger) return;
    const [expected] = stemsOf(stranger, units.length === 1);
    yield {
      at: stranger.name,
      message: `${stranger.name.text} belongs in a file named ${expected}.vhd, not ${file.name}`,
    };
  },
});

function stemsOf(unit: ast.LibraryUnit, alone: boolean): string[] {
  const { key } = unit.name;
  const lastKey = (name: ast.Name | undefined): string => {
    const last = name?.kind === 'selected-name' ? name.suffix : name;
    return last?.kind === 'identifier' ? last.key : '';
  };
  switch (unit.kind) {
    case 'entity':
      return [key, `${key}-ent`];
    case 'architecture':
      return [...(alone ? [] : [lastKey(unit.entity)]), `${lastKey(unit.entity)}-${key}`, key];
    case 'configuration':
      return [
        key,
        `${lastKey(unit.entity)}-${lastKey(unit.block?.block)}-conf`,
        ...(alone ? [] : [lastKey(unit.entity)]),
      ];
    default:
      return [key, `${key}-${unit.kind === 'package-body' ? 'body' : 'pkg'}`];
  }
}
