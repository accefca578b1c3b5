import { activeLowObjects } from '../../checks/active-low';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/active-low-name',
  severity: 'error',
  clause: '2.2',
  summary: 'Show in its name that a signal is active low.',
  reason:
    "Polarity mistakes are found late. A signal counts as active low if its comment says so, or if it resets a register at `'0'`.",
  options: {
    pattern: { default: '(_[nbl]|_n[io]|neg|bar|n)(_\\w+)?$|^n', description: 'what such a name must match' },
  },
  example: {
    within: 'ports',
    bad: 'ChipSelect : in Std_Logic  -- Active low',
    good: 'ChipSelect_N : in Std_Logic  -- Active low',
  },
  check: (file, { pattern }) =>
    activeLowObjects(file)
      .filter(({ name }) => !new RegExp(pattern, 'i').test(name))
      .map((entity) => ({
        at: entity,
        message: `${entity.name} is active low: show that in its name, as in ${entity.name}_N`,
      })),
});
