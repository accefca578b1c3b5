import assert from 'node:assert/strict';
import { assetPath, MemoryFileSystem } from '../../server/src/host';
import { openProject } from '../../server/src/project';
import { readSnapshot, writeSnapshot } from '../../server/src/project/built-in-snapshot';
import {
  analyse,
  type AnalysedUnit,
  type Libraries,
  type Package,
  type PackageBody,
  type Subprogram,
} from '../../server/src/semantics';
import type { Standard } from '../../server/src/syntax';

/** A built-in package as analysed from its source and from its snapshot, with the designators that the latter has read. */
async function bothWays(name: string, standard: Standard = 2008) {
  const project = await openProject(new MemoryFileSystem(), { folder: '/', standard });
  const path = `${assetPath('libraries')}/${name}.vhd`;
  const [whole] = project.units(path);
  const { units, outline } = readSnapshot(writeSnapshot(project.parsed(path)!));
  const [syntax] = units;
  const { eager, deferred } = outline!;
  const read: string[] = [];
  const watched = new Map([...deferred].map(([key, group]) => [key, () => (read.push(key), group())]));
  const primaryUnit = (library: string, key: string) => project.design.primaryUnit(library, key);
  const libraries = { hasLibrary: () => true, primaryUnit } as unknown as Libraries;
  return { whole, read, outlined: analyse({ ...whole, syntax, outline: { eager, deferred: watched } }, libraries) };
}

function summary({ unit, references, syntax, analysis }: AnalysedUnit) {
  return {
    diagnostics: analysis.diagnostics,
    declarations: (unit as Package).declarations.map(({ kind, start }) => `${kind} ${start}`),
    references: references.map(({ start, role, entity }) => `${start} ${role} ${entity.key} ${entity.start}`),
    syntax: JSON.parse(JSON.stringify(syntax)),
  };
}

describe('the snapshot of a built-in package', () => {
  const bodies = (...stems: string[]) => stems.map((stem) => `${stem}-body`);
  const synopsys = bodies('std_logic_arith', 'std_logic_misc', 'std_logic_signed', 'std_logic_unsigned');
  const since2008 = [
    ...['std_logic_1164', 'numeric_std', 'math_real', 'fixed_generic_pkg', 'float_generic_pkg'],
    ...bodies('std_logic_1164', 'numeric_std', 'numeric_std_unsigned', 'numeric_bit', 'numeric_bit_unsigned'),
    ...bodies('fixed_generic_pkg', 'float_generic_pkg'),
  ];
  const cases: [Standard, string[]][] = [
    [2008, ['std/textio', ...[...since2008, ...synopsys].map((stem) => `ieee/${stem}`)]],
    [1993, [...synopsys, 'std_logic_textio-body'].map((stem) => `ieee/${stem}`)],
  ];
  for (const [standard, names] of cases) {
    for (const name of names) {
      it(`of ${name} gives the model that its source gives in ${standard}`, async () => {
        const { whole, outlined } = await bothWays(name, standard);
        assert.deepEqual(summary(outlined), summary(whole));
      });
    }
  }

  it('lists its designators in one order, whichever were looked up first', async () => {
    const keysAfter = async (first: string) => {
      const region = ((await bothWays('ieee/numeric_std')).outlined.unit as Package).region!;
      region.get(first);
      return region.keys();
    };
    assert.deepEqual(await keysAfter('to_hstring'), await keysAfter('to_ostring'));
  });

  it('is read only for the designators that are looked up, and for what their aliases name', async () => {
    const { outlined, read } = await bothWays('ieee/numeric_std');
    assert.equal(read.length, 0);
    const region = (outlined.unit as Package).region!;
    assert.equal(region.get('to_integer')?.length, 2);
    assert.equal(region.get('to_hex_string')?.length, 2);
    assert.deepEqual(read, ['to_integer', 'to_hex_string', 'to_hstring']);
  });

  it('of a body is read only for the subprograms that are asked for, and for what their statements name', async () => {
    const { outlined, read } = await bothWays('ieee/float_generic_pkg-body');
    const body = outlined.unit as PackageBody;
    const [isNegative] = body.package.region!.get('is_negative') as Subprogram[];
    const found = body.bodyOf!(isNegative)!;
    assert.deepEqual(read, ['is_negative']);
    assert.equal(found.statements[0].kind, 'return');
    assert.deepEqual(read.toSorted(), ['"="', 'is_negative', 'sign_of']);
  });
});
