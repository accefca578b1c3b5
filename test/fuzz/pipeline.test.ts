import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { tokenize, type Token } from '../../server/src/syntax';
import { runDesign } from '../../server/src/testing';
import { fixtureProject, MAIN, ROOT } from '../support/project';
import { mutation, runs } from '../syntax/mutations';

/** Every design of the tests that stands in one file. */
const DESIGNS = fs
  .readdirSync(path.join(__dirname, '..'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.vhd'))
  .sort()
  .map((name) => fs.readFileSync(path.join(__dirname, '..', name), 'utf8'))
  .filter((text) => /^entity \w+ is/m.test(text) && !/-- \^/.test(text));

const ALIKE = [
  '0 1 2 31 32 33 64 2147483647 1.5',
  '+ - * / ** & mod rem and or xor sll ror',
  '= /= < > >=',
  'to downto',
  'in out inout',
  'signal variable constant',
  'left right high low length range reverse_range',
  'integer natural real time boolean bit std_logic',
  'unsigned signed std_logic_vector bit_vector string',
].map((words) => words.split(' '));

/** Most random edits end in the parser. This one keeps the syntax, so that it reaches the later stages. */
const substitution = fc.tuple(fc.noBias(fc.nat()), fc.noBias(fc.nat())).map(([at, by]) => (text: string) => {
  const alike = ({ kind, key }: Token) =>
    kind === 'abstract-literal' ? ALIKE[0] : ALIKE.find((words) => words.includes(key));
  const tokens = tokenize(text, 2008).filter((token) => alike(token) || /identifier|literal/.test(token.kind));
  const index = at % tokens.length;
  const token = tokens[index];
  const nearby = tokens.slice(Math.max(0, index - 20), index + 20).filter(({ kind }) => kind === token.kind);
  const choices = alike(token) ?? nearby.map((other) => other.text);
  return text.slice(0, token.start) + choices[by % choices.length] + text.slice(token.end);
});

describe('analysis and simulation, on mutated designs', function () {
  if (process.env.FUZZ_RUNS) this.timeout(0);

  it('never break down', async () => {
    const edit = fc.oneof({ arbitrary: substitution, weight: 5 }, { arbitrary: mutation, weight: 1 });
    const mutant = fc.tuple(fc.noBias(fc.constantFrom(...DESIGNS)), edit).map(([text, mutate]) => mutate(text));
    const property = fc.asyncProperty(mutant, async (text) => {
      const project = await fixtureProject(text);
      const faults = project.diagnostics(MAIN).filter(({ rule }) => rule === 'internal-error');
      assert.deepEqual(
        faults.map(({ message }) => message),
        [],
      );
      const top = project.file(MAIN)?.entry.index.findLast(({ kind }) => kind === 'entity')?.name;
      if (!top) return;
      const ignore = () => undefined;
      // An internal error is thrown. A mutant may well loop for ever, so running out of time is no fault.
      runDesign(project, {
        top,
        directory: ROOT,
        stopTime: 1e8,
        timeoutMilliseconds: 1000,
        output: ignore,
        errors: ignore,
      });
    });
    await fc.assert(property, { ...runs(120), endOnFailure: true });
  });
});
