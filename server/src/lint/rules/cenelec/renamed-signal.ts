import { classOf } from '../../../semantics';
import { contentsOf } from '../../checks/contents';
import { usageOf } from '../../checks/usage';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/renamed-signal',
  severity: 'warning',
  clause: '2.6',
  summary: 'Do not copy a signal only to give it another name.',
  reason:
    'The copy costs an event and lags by a delta cycle, which on a clock changes behaviour. An alias does neither.',
  example: {
    within: 'architecture',
    bad: 'signal Start : Std_Logic;\nbegin\nStart <= A;\nY <= Start and B;',
    good: 'alias Start : Std_Logic is A;\nbegin\nY <= Start and B;',
  },
  *check(file) {
    for (const unit of file.units) {
      for (const { form, statements, guard } of contentsOf(unit).statements('process')) {
        const [copy] = statements;
        if (form !== 'assignment' || guard || copy.kind !== 'signal-assignment' || copy.waveform.length !== 1) continue;
        const [{ target }, { value, after }] = [copy, copy.waveform[0]];
        if (after || target.kind !== 'object' || target.object.kind !== 'signal') continue;
        const drivers = usageOf(unit)
          .uses(target.object)
          .filter(({ role }) => role === 'write' || role === 'update');
        if (value?.kind === 'object' && classOf(value) === 'signal' && drivers.length === 1) {
          yield { at: copy, message: `${target.object.name} is only another name for ${value.object.name}` };
        }
      }
    }
  },
});
