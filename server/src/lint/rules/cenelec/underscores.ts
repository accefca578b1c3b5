import { defineRule } from '../../rule';

/** Forms that the guidelines themselves prescribe: a timing parameter, and the suffixes. */
const PRESCRIBED = /^t(?:i?pd|setup|hold|recovery|removal|period|pw|skew|isd|icd|device)_.*|_(?:n|tb|timing)(?=_|$)/g;

export default defineRule({
  id: 'cenelec/underscores',
  severity: 'warning',
  clause: '2.2',
  summary: 'Use at most one underscore in an identifier.',
  reason: 'Mixed case separates words in less room. Timing parameters, `_N`, `_Tb` and `_Timing` do not count.',
  options: { max: { default: 1, description: 'the underscores allowed' } },
  example: { within: 'declarations', bad: 'signal rx_word_count : Natural;', good: 'signal RxWordCount : Natural;' },
  *check(file, { max }) {
    for (const entity of file.declared) {
      const count = entity.key.replace(PRESCRIBED, '').split('_').length - 1;
      if (count > max) yield { at: entity, message: `${entity.name} has ${count} underscores; use mixed case` };
    }
  },
});
