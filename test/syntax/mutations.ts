import fc from 'fast-check';
import { RESERVED_WORDS, tokenize } from '../../server/src/syntax';

const FRAGMENTS = [
  ...RESERVED_WORDS.keys(),
  ...`( ) ; , . ' " : := <= => [ ] << { <> | 1 x 'a' \\ \`if \`end /* \n`.split(' '),
];

const place = fc.noBias(fc.nat());

/** Replaces a few tokens with nothing, a fragment, or tokens from elsewhere in the text. */
export const mutation = fc
  .tuple(
    place,
    fc.constantFrom(0, 1, 1, 2, 9, Infinity),
    fc.oneof(fc.constant(''), fc.constantFrom(...FRAGMENTS), place),
  )
  .map(([at, count, by]) => (text: string) => {
    const starts = [...tokenize(text, 2019).map(({ start }) => start), text.length];
    const range = (first: number, length: number) => [
      starts[first % starts.length],
      starts[(first % starts.length) + length] ?? text.length,
    ];
    const [start, end] = range(at, count);
    const inserted = typeof by === 'string' ? by : text.slice(...range(by, 6));
    return `${text.slice(0, start)}${inserted} ${text.slice(end)}`;
  });

export function mutantOf(texts: readonly string[]) {
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(mutation, { minLength: 1, maxLength: 4 }))
    .map(([text, mutations]) => mutations.reduce((mutant, mutate) => mutate(mutant), text));
}
