import assert from 'node:assert/strict';
import fs from 'node:fs';

const MOST_FILES = 30;
/** A profile's rules are a flat list, with a file for each. */
const CATALOGUE = /^server\/src\/lint\/rules\//;

/** The folder and all under it, each with the number of its own files. */
function sizes(folder: string): [folder: string, files: number][] {
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  const inner = entries.filter((entry) => entry.isDirectory());
  return [[folder, entries.length - inner.length], ...inner.flatMap(({ name }) => sizes(`${folder}/${name}`))];
}

describe('the folders of the source', () => {
  it(`have at most ${MOST_FILES} files each, but for the rule catalogues`, () => {
    const all = ['server/src', 'client/src'].flatMap(sizes);
    assert.deepEqual(
      all.filter(([folder, files]) => files > MOST_FILES && !CATALOGUE.test(folder)),
      [],
    );
  });
});
