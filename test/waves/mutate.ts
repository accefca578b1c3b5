import fc from 'fast-check';
import { runs } from '../support/fuzz';

/** Runs `check` on seeded mutations of `sample`. */
export function fuzz(sample: string, check: (text: string) => void): void {
  const position = fc.nat(sample.length);
  const insertion = fc.oneof(
    fc.constantFrom('', '(', ')', '\\', '"', ':', '-', '$end', '#', '<', '/*', '\n', '99999999999', '1e999', '[0]'),
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.tuple(position, fc.nat(60)).map(([from, length]) => sample.slice(from, from + length)),
  );
  const edits = fc.array(fc.tuple(position, fc.nat(12), insertion), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(edits, (list) =>
      check(list.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), sample)),
    ),
    runs(1500),
  );
}
