import { evaluateScalar, present } from '../../../semantics';
import { contentsOf } from '../../checks/contents';
import { forSynthesis } from '../../hardware/synthesised';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'synthesis/delay-ignored',
  severity: 'warning',
  clause: 'Metamor 13',
  summary: 'Use no `after` clause in code for synthesis.',
  reason: 'Synthesis drops it, so whatever relies on the delay works in simulation only.',
  example: { within: 'statements', bad: 'Y <= A after 5 ns;', good: 'Y <= A;' },
  check: forSynthesis((unit) =>
    contentsOf(unit)
      .statements('signal-assignment')
      .flatMap(({ waveform }) => (waveform.length === 1 ? present(waveform[0].after) : []))
      .filter((delay) => evaluateScalar(delay) !== 0)
      .map((at) => ({ at, message: 'synthesis ignores this delay' })),
  ),
});
