import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/configuration-specification',
  severity: 'error',
  clause: '2.9',
  summary: 'Write no configuration specification.',
  reason:
    'A fixed part is instantiated directly; an exchangeable one must be left for a configuration declaration to bind.',
  example: {
    within: 'architecture',
    bad: 'component Monitor end component;\nfor U1 : Monitor use open;\nbegin\nU1 : component Monitor;',
    good: 'component Monitor end component;\nbegin\nU1 : component Monitor;',
  },
  check: (file) =>
    file.nodes('configuration-specification').map(({ specification }) => ({
      at: specification,
      message: 'instantiate the entity directly, or bind it in a configuration declaration',
    })),
});
