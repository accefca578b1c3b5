import { isBuiltInType, printSubtype, type SequentialStatement, type Subtype } from '../../../semantics';
import { headOf } from '../../checks/contents';
import { firstOutOfOrder } from '../../checks/interfaces';
import { isPathDelay, isTimingCheck, isVital, isVitalSignalType, level1Processes } from '../../checks/vital';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'vital/level1-process',
  severity: 'error',
  clause: '5.2',
  summary:
    'Let a level 1 process hold only its timing checks, variable assignments, tables and path delays, in that order.',
  reason: 'It has no control flow and no signal assignment, so a simulator can treat it as a table with delays.',
  example: {
    within: 'statements',
    bad: 'PROCESS (A) BEGIN\n    Y <= NOT A;\nEND PROCESS;',
    good: `
      PROCESS (A)
          VARIABLE Y_zd         : std_ulogic;
          VARIABLE Y_GlitchData : VitalGlitchDataType;
      BEGIN
          Y_zd := NOT A;
          VitalPathDelay (Y, Y_GlitchData, "Y", Y_zd, (0 => (A'LAST_EVENT, 1 ns, TRUE)));
      END PROCESS;`,
    setting: { vital: 1 },
  },
  *check(file) {
    for (const { declarations, statements } of level1Processes(file)) {
      for (const at of declarations) {
        if (at.kind === 'variable' ? !isAllowedType(at.subtype) : !/constant|alias|attribute/.test(at.kind)) {
          yield {
            at,
            message: `a level 1 process may not declare ${at.kind === 'variable' ? `a variable of type ${printSubtype(at.subtype)}` : 'this'}`,
          };
        }
      }
      for (const statement of statements.filter((each) => sectionOf(each) < 0 && each.kind !== 'null')) {
        const what =
          statement.kind === 'procedure-call'
            ? `this call of ${statement.callee.name}`
            : `this ${statement.kind.replace('-', ' ')} statement`;
        yield { at: headOf(file, statement), message: `a level 1 process may not hold ${what}` };
      }
      const late = firstOutOfOrder(statements, sectionOf);
      if (late)
        yield { at: headOf(file, late.item), message: 'the order must be timing checks, functionality, path delays' };
    }
  },
});

function isAllowedType(subtype: Subtype): boolean {
  const { type } = subtype;
  return (
    isVitalSignalType(subtype) ||
    ['boolean', 'time'].some((key) => isBuiltInType(type, key)) ||
    (!!type.declaration && isVital(type.declaration))
  );
}

function sectionOf(statement: SequentialStatement): number {
  if (statement.kind === 'variable-assignment') return 1;
  if (statement.kind === 'procedure-call')
    return isPathDelay(statement) ? 2 : isVital(statement.callee) && !isTimingCheck(statement) ? 1 : -1;
  if (statement.kind !== 'if' || statement.branches.length > 1) return -1;
  const [{ condition, statements }] = statement.branches;
  const onlyChecks = statements.every(
    (each) => each.kind === 'null' || (each.kind === 'procedure-call' && isTimingCheck(each)),
  );
  return condition?.kind === 'object' && condition.object.key === 'timingcheckson' && onlyChecks ? 0 : -1;
}
