import {
  classOfObject,
  expressionsOfRange,
  isInSubprogram,
  walkSequential,
  type Expression,
  type LoopStatement,
  type Type,
} from '../../../semantics';
import { contentsOf } from '../../checks/contents';
import { isStandard } from '../../checks/units';
import { described } from '../../checks/usage';
import { termsOf } from '../../hardware/conditions';
import { processesOf, type ProcessHardware } from '../../hardware/processes';
import { forSynthesis, synthesisedOperations } from '../../hardware/synthesised';
import { variesInOneTurn } from '../../hardware/variation';
import { defineRule } from '../../rule';

const UNBUILDABLE: Partial<Record<Type['kind'], string>> = {
  access: 'an access type',
  file: 'a file type',
  physical: 'a physical type',
  floating: 'a floating-point type',
};

const TIMING_ATTRIBUTE = /^(?:delayed|quiet|transaction|active|last_(?:event|active))$/;

export default defineRule({
  id: 'synthesis/unsynthesizable',
  severity: 'error',
  clause: 'Metamor 13',
  summary: 'Keep pointers, files, time, real signals, timed waits and unbounded loops out of hardware.',
  reason: 'No circuit corresponds to them. They are fine in constants and in the functions that compute constants.',
  example: {
    within: 'statements',
    bad: 'process begin\n   wait for 10 ns;\n   Y <= A;\nend process;',
    good: 'process begin\n   wait until Rising_Edge(Clk);\n   Y <= A;\nend process;',
  },
  check: forSynthesis(function* (unit) {
    const contents = contentsOf(unit);
    const objects = [
      ...contents.declarations('signal', 'interface').filter((object) => classOfObject(object) === 'signal'),
      ...contents.declarations('variable', 'file').filter((object) => !isInSubprogram(object)),
    ];
    for (const at of objects) {
      // Records are not looked into: pragmas where they are declared may hide elements from synthesis.
      let { type } = at.subtype;
      while (type.kind === 'array') type = type.element.type;
      const what = UNBUILDABLE[type.kind];
      if (what) yield { at, message: `${described(at)} is of ${what}, which cannot be synthesised` };
    }
    for (const hardware of processesOf(unit)) {
      for (const { statement: at } of hardware.steps) {
        if (at.kind === 'wait' && at.timeout) yield { at, message: 'a wait for a time cannot be synthesised' };
        else if (at.kind === 'signal-assignment' && at.waveform.length > 1)
          yield { at, message: 'a waveform of several elements cannot be synthesised' };
        else if (at.kind === 'loop' && isUnbounded(hardware, at)) {
          yield {
            at: at.condition ?? at.parameter?.range ?? at,
            message: 'synthesis cannot unroll this loop: its length depends on signals',
          };
        }
      }
    }
    for (const at of synthesisedOperations(unit)) {
      if (at.kind === 'signal-attribute' && TIMING_ATTRIBUTE.test(at.attribute))
        yield { at, message: `the attribute '${at.attribute} cannot be synthesised` };
      else if (at.kind === 'call' && at.callee.key === 'now' && isStandard(at.callee))
        yield { at, message: 'the simulation time cannot be synthesised' };
    }
  }),
});

function isUnbounded(hardware: ProcessHardware, { condition, parameter, statements }: LoopStatement): boolean {
  let waits = false;
  let leaves = false;
  walkSequential(statements, ({ kind }) => {
    waits ||= kind === 'wait' || kind === 'procedure-call';
    leaves ||= kind === 'exit';
  });
  if (waits) return false;
  const readsSignal = (expression: Expression): boolean => variesInOneTurn(hardware, expression);
  if (parameter)
    return parameter.range.kind === 'explicit-range' && expressionsOfRange(parameter.range).some(readsSignal);
  return !leaves && (!condition || termsOf(condition, 'and').every(readsSignal));
}
