// `clocked-waits`: a process that waits only for a clock edge, at its start, is compiled as its twin with a sensitivity list:
//
//     process begin wait until rising_edge(clock); q <= d; end process;
//
// becomes
//
//     process (clock) begin if rising_edge(clock) then q <= d; end if; end process;
//
// That is a plain function, which `edge-wake` and `idle-skip` then serve. It must do nothing but compute signals and its own
// variables, as it runs in the turn of those with sensitivity lists. It has that turn with the optimisation off, too.
import {
  expressionsOfStatement,
  signalsRead,
  walkSequential,
  type EffectAnalysis,
  type Expression,
  type Process,
} from '../../semantics';
import { clockingOf } from './clocking';

/** A wait evaluates an index each time, and fails for it as it runs, where a sensitivity list does so in elaboration. */
function hasNoIndex(name: Expression): boolean {
  return name.kind === 'selected' ? hasNoIndex(name.prefix) : name.kind === 'object';
}

export function clockedTwinOf(effects: EffectAnalysis, process: Process): Process | undefined {
  const [wait, ...statements] = process.statements;
  if (process.sensitivity || wait?.kind !== 'wait' || !wait.condition || wait.sensitivity || wait.timeout)
    return undefined;
  const { condition, source, start, end } = wait;
  const sensitivity = signalsRead(condition);
  if (!sensitivity.every(hasNoIndex)) return undefined;
  const twin: Process = {
    ...process,
    sensitivity,
    statements: [{ kind: 'if', branches: [{ condition, statements }], implied: false, source, start, end }],
  };
  let isSilent = true;
  walkSequential(twin.statements, (statement) => {
    isSilent &&= statement.kind !== 'wait' && statement.kind !== 'assertion';
    isSilent &&= expressionsOfStatement(statement).every((each) => !effects.ofExpression(each).has('reports'));
  });
  return isSilent && clockingOf(effects, twin)?.inputs ? twin : undefined;
}
