import assert from 'node:assert/strict';
import { assetPath, MemoryFileSystem } from '../../server/src/host';
import { openProject } from '../../server/src/project';
import { readSnapshot, writeSnapshot } from '../../server/src/project/built-in-snapshot';
import { analyse, type AnalysedUnit, type Libraries, type Package } from '../../server/src/semantics';

/** A built-in package as analysed from its source and from its snapshot, with the designators that the latter has read. */
async function bothWays(name: string) {
  const project = await openProject(new MemoryFileSystem(), { folder: '/' });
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

function summary({ unit, references, syntax }: AnalysedUnit) {
  return {
    declarations: (unit as Package).declarations.map(({ kind, start }) => `${kind} ${start}`),
    references: references.map(({ start, role, entity }) => `${start} ${role} ${entity.key} ${entity.start}`),
    syntax: JSON.parse(JSON.stringify(syntax)),
  };
}

describe('the snapshot of a built-in package', () => {
  for (const name of ['std/textio', 'ieee/std_logic_1164', 'ieee/numeric_std', 'ieee/math_real']) {
    it(`of ${name} gives the model that its source gives`, async () => {
      const { whole, outlined } = await bothWays(name);
      assert.deepEqual(summary(outlined), summary(whole));
    });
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
});
