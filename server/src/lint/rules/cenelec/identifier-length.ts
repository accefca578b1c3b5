import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/identifier-length',
  severity: 'error',
  clause: '2.2',
  summary: 'Keep identifiers to 28 characters.',
  reason: 'Tools derive file names from them, and long names crowd an 80-column line.',
  options: { max: { default: 28, description: 'the longest identifier allowed' } },
  example: {
    within: 'declarations',
    bad: 'signal TheCounterOfTheReceivedDataWords : Natural;',
    good: 'signal WordCount : Natural;',
  },
  *check(file, { max }) {
    for (const entity of file.declared) {
      const { name } = entity;
      if (name.length > max)
        yield { at: entity, message: `${name} has ${name.length} characters; the limit is ${max}` };
    }
  },
});
