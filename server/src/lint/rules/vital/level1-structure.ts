import { bodiesOf, type ConcurrentStatement } from '../../../semantics';
import { headOf } from '../../checks/contents';
import { concurrentCall, isVitalSignalType, level1Architectures, vitalLevel } from '../../checks/vital';
import { LintedFile } from '../../linted-file';
import { defineRule, type Finding } from '../../rule';

const DELAY_BLOCKS: Readonly<Record<string, string | undefined>> = {
  vitalwiredelay: 'WireDelay',
  vitalsignaldelay: 'SignalDelay',
};

export default defineRule({
  id: 'vital/level1-structure',
  severity: 'error',
  clause: '5.2',
  summary:
    'Build a level 1 architecture only from logic signals, aliases, the delay blocks, processes and calls of VITAL primitives.',
  reason: 'That fixed form is what lets a simulator accelerate it.',
  example: {
    within: 'statements',
    bad: 'Y <= A AND B;',
    good: 'a_1 : VitalAND2 (q => Y, a => A, b => B);',
    setting: { vital: 1 },
  },
  *check(file) {
    for (const { unit, primary } of level1Architectures(file)) {
      if (primary && vitalLevel(primary) === undefined)
        yield { at: unit, message: `entity ${unit.entity.name} lacks the attribute VITAL_Level0` };
      for (const at of unit.declarations) {
        if (at.kind === 'signal' ? !isVitalSignalType(at.subtype) : !/alias|attribute-specification/.test(at.kind)) {
          yield {
            at,
            message: 'a level 1 architecture may declare only std_ulogic and std_logic_vector signals, and aliases',
          };
        }
      }
      for (const statement of unit.statements) yield* misplaced(file, statement);
    }
  },
});

function* misplaced(file: LintedFile, statement: ConcurrentStatement, block?: string): Iterable<Finding> {
  const at = headOf(file, statement);
  const call = concurrentCall(statement);
  const label = statement.label?.key ?? '';
  if (block ? statement.kind === 'for-generate' : statement.kind === 'block' && /^(?:wire|signal)delay$/.test(label)) {
    for (const inner of bodiesOf(statement)[0].statements) yield* misplaced(file, inner, block ?? label);
  } else if (call) {
    const home = DELAY_BLOCKS[call.callee.key];
    if (home?.toLowerCase() !== block) {
      yield {
        at,
        message: home
          ? `${call.callee.name} belongs in a block labelled ${home}`
          : 'a delay block may hold only its delays',
      };
    }
  } else if (block || statement.kind !== 'process' || statement.form !== 'process') {
    yield { at, message: 'a level 1 architecture may hold only delay blocks, processes and calls of VITAL primitives' };
  }
}
