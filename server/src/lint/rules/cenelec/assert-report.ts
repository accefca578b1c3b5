import { isBuiltInType, type Expression } from '../../../semantics';
import { headOf, inFile, mentions } from '../../checks/contents';
import { isStandard } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/assert-report',
  severity: 'error',
  clause: '2.7',
  summary: 'Give each assertion a message that includes the instance path.',
  reason: 'With ten instances of a model on a board, a message must say which one complains, and why.',
  example: {
    within: 'statements',
    bad: 'assert not Is_X(A) report "unknown value on A";',
    good: `assert not Is_X(A) report Example'Instance_Name & " unknown value on A";`,
  },
  *check(file) {
    for (const assertion of inFile(file, (contents) => contents.statements('assertion'))) {
      const { report } = assertion;
      if (!report) yield { at: headOf(file, assertion), message: 'the assertion has no report message' };
      else if (!mayHoldPath(report)) {
        yield {
          at: report,
          message: "the message lacks the instance path: add 'Instance_Name, or an InstancePath generic",
        };
      }
    }
  },
});

/** A string that is computed elsewhere gets the benefit of the doubt. */
function mayHoldPath(message: Expression): boolean {
  return mentions(message, (part) => {
    if (part.kind === 'entity-attribute') return part.attribute !== 'simple_name';
    if (!isBuiltInType(part.type, 'string')) return false;
    if (part.kind === 'call') return part.callee.implementation.kind !== 'predefined' && !isStandard(part.callee);
    if (part.kind !== 'object') return part.kind === 'dereference';
    const { object } = part;
    return object.kind !== 'constant' || !object.value || /path|instance/.test(object.key) || mayHoldPath(object.value);
  });
}
