import { headOf } from '../../checks/contents';
import { concurrentCall, isVital, namesDevice } from '../../checks/vital';
import { scopedStatements } from '../../hardware/processes';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'fmf/labels',
  severity: 'warning',
  clause: '8.2 to 8.4',
  summary: 'Label wire delays `w_1`, `w_2`…, concurrent primitives `a_1`, `a_2`…, and every process.',
  reason: 'Each then has a short, predictable name in messages. Numbers must rise, and may have gaps.',
  example: {
    within: 'statements',
    bad: 'VitalAND2 (q => Y, a => A, b => B);',
    good: 'a_1 : VitalAND2 (q => Y, a => A, b => B);',
    setting: { vital: 0 },
  },
  *check(file) {
    for (const unit of file.units) {
      const last = { w: 0, a: 0 };
      for (const { statement, scope } of scopedStatements(unit)) {
        const { label } = statement;
        const at = headOf(file, statement);
        if (statement.kind === 'process' && statement.form === 'process' && !label)
          yield { at, message: 'the process has no label' };
        const callee = concurrentCall(statement)?.callee;
        // The label of a primitive with a device delay is part of that generic's name.
        if (
          !callee ||
          !isVital(callee) ||
          callee.key === 'vitalsignaldelay' ||
          scope.length > 0 ||
          namesDevice(unit, label)
        )
          continue;
        const prefix = callee.key === 'vitalwiredelay' ? 'w' : 'a';
        const number = Number(new RegExp(`^${prefix}_(\\d+)$`).exec(label?.key ?? '')?.[1]);
        if (number > last[prefix]) last[prefix] = number;
        else yield { at, message: `label this call ${prefix}_${++last[prefix]}` };
      }
    }
  },
});
