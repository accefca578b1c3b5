import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/shared-variable',
  severity: 'error',
  clause: '2.12',
  summary: 'Use no shared variable.',
  reason:
    'Its value depends on the order in which processes run. Where one is needed, waive the rule and give the proof as the reason.',
  example: {
    within: 'declarations',
    bad: 'shared variable Count : Natural;',
    good: 'signal Count : Natural;',
    setting: { standard: 1993 },
  },
  check: (file) =>
    file
      .nodes('object-declaration')
      .flatMap(({ shared, names }) => (shared ? names : []))
      .map((at) => ({ at, message: `shared variable ${at.text} can make the simulation non-deterministic` })),
});
