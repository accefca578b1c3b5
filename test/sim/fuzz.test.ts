import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { RESERVED_WORDS, tokenize } from '../../server/src/syntax';
import { isLongRun, runs } from '../support/fuzz';
import { mutation } from '../syntax/mutations';
import { PROGRAMS, simulated } from './support';

const FAMILIES = [
  '0 1 2 -1 31 32 33 64 2147483647',
  'to downto',
  'in out inout buffer linkage',
  'signal variable constant',
  'and or xor nand & + - * / mod rem ** = /= < ?= sll ror',
  'left right low high length range reverse_range subtype element ascending',
  'event active last_value last_event stable quiet delayed transaction driving driving_value',
  'open others null',
].map((family) => family.split(' '));

const place = fc.noBias(fc.nat());

/** Replaces a token by one of its kind, which often leaves the program legal. */
const substitution = fc.tuple(place, place).map(([at, choice]) => (text: string) => {
  const tokens = tokenize(text, 2008).map((token) => ({ ...token, text: text.slice(token.start, token.end) }));
  const isName = (word: string) => /^[a-z]/.test(word) && !RESERVED_WORDS.has(word);
  const names = tokens.map((token) => token.text).filter(isName);
  const familyOf = (word: string) =>
    FAMILIES.find((family) => family.includes(/^\d+$/.test(word) ? '0' : word)) ?? (isName(word) ? names : undefined);
  const candidates = tokens.filter((token) => familyOf(token.text));
  if (candidates.length === 0) return text;
  const token = candidates[at % candidates.length];
  const family = familyOf(token.text) ?? [];
  return `${text.slice(0, token.start)}${family[choice % family.length]}${text.slice(token.end)}`;
});

describe('the simulator, on mutated programs', function () {
  if (isLongRun) this.timeout(0);

  it('never fails in JavaScript', async () => {
    const change = fc.oneof({ arbitrary: substitution, weight: 5 }, { arbitrary: mutation, weight: 1 });
    const mutant = fc
      .tuple(fc.noBias(fc.constantFrom(...PROGRAMS.values())), fc.array(change, { minLength: 1, maxLength: 2 }))
      .map(([text, changes]) => changes.reduce((changed, apply) => apply(changed), text));
    const property = fc.asyncProperty(mutant, async (text) => {
      // Until the event loop turns, weak references hold on to every project so far.
      await nextTurn();
      const { output } = await simulated(text, { stopOn: 'failure', stopTime: 100_000_000, timeoutMilliseconds: 1000 });
      assert.doesNotMatch(output, /internal.error|undefined|NaN|\[object O/);
    });
    await fc.assert(property, { ...runs(100), endOnFailure: true });
  });
});
