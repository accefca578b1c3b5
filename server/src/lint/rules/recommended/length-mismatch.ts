import { defineRule } from '../../rule';

export default defineRule({
  id: 'length-mismatch',
  severity: 'warning',
  summary: 'Give a vector a value of its own length.',
  reason:
    'The simulation stops when it reaches the mismatch. `dvhdl check` finds these too, and calls it an error unless a generic or a constant may rule the statement out; only the warnings can be configured or waived.',
  example: { within: 'statements', bad: 'Q <= "101";', good: 'Q <= "00000101";' },
});
