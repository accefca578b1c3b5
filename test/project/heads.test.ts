import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readAsset } from '../../server/src/host';
import { SourceEntry } from '../../server/src/project/source-entry';
import { initParser, parse, SourceFile } from '../../server/src/syntax';
import { diagnosticLines, fixtureProject, ROOT } from '../support/project';

const ENTITY = 'entity e is port (a : in bit); end entity;\n';
const ARCHITECTURE = 'architecture x of e is signal s : bit; begin s <= a; end;\n';
const USER = 'entity t is end;\narchitecture x of t is signal s : bit; begin i : entity work.e port map (a => s); end;';
const [E, T] = [`${ROOT}/e.vhd`, `${ROOT}/t.vhd`];

const entryOf = (text: string) => new SourceEntry(E, 2008, () => ({ source: new SourceFile(E, text) }));
const shown = (value: unknown) => JSON.stringify(value, (key, each: unknown) => (key === 'source' ? undefined : each));

/** The entity and its architecture, with a piece of text put in between two words. */
const spoiled = fc
  .tuple(
    fc.nat(),
    fc.constantFrom('', ';', 'end', 'end;', '(', '"', '/*', 'is', '$', 'default', '\n`if TOOL_TYPE = "x" then\n', '--'),
  )
  .map(([place, piece]) => {
    const words = (ENTITY + ARCHITECTURE).split(/(?<=\s)/);
    return words.toSpliced(place % (words.length + 1), 0, `${piece} `).join('');
  });

describe('a file with a primary unit and its secondary units', () => {
  before(() => initParser(readAsset));

  it('is parsed only as far as the users need, and that unit is kept', () => {
    const entry = entryOf(ENTITY + ARCHITECTURE);
    const { units } = entry.declaring;
    assert.equal(units.length, 1);
    assert.equal(entry.parsed.units.length, 2);
    assert.ok(entry.parsed.units[0] === units[0]);
  });

  it('is parsed whole where a second primary unit follows', () => {
    assert.equal(entryOf(ENTITY + USER).declaring.units.length, 3);
  });

  it('has the same tree and errors in the end as if parsed at once', () => {
    fc.assert(
      fc.property(spoiled, (text) => {
        const entry = entryOf(text);
        void entry.declaring;
        assert.equal(shown(entry.parsed), shown(parse(entry.source, 2008)));
      }),
      { seed: 1076, numRuns: 400 },
    );
  });

  it('gives the same diagnostics whether it or its user is checked first, and after an edit', async () => {
    await fc.assert(
      fc.asyncProperty(spoiled, spoiled, async (before, text) => {
        const lines = async (first: string, initial: string) => {
          const project = await fixtureProject({ [E]: initial, [T]: USER });
          project.diagnostics(first);
          project.setText(E, text);
          project.diagnostics(first);
          return diagnosticLines(project);
        };
        const expected = await lines(E, text);
        assert.deepEqual(await lines(T, text), expected);
        assert.deepEqual(await lines(T, before), expected);
        assert.deepEqual(await lines(E, before), expected);
      }),
      { seed: 1076, numRuns: 300 },
    );
  });
});
