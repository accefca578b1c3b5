// A process as synthesis reads it: with the calls that matter spelled out, and with its waits understood.
import {
  localBodyOf,
  rootObject,
  walkSequential,
  type AnalysedUnit,
  type Call,
  type Expression,
  type Process,
  type SequentialStatement,
  type Subprogram,
  type SubprogramBody,
  type WaitStatement,
} from '../../semantics';
import { isSimulationOnly, isStandard, isTestbench } from '../checks/units';
import { edgeOfWait, isEdgeCall, observesEvents, sameEdge, takesSignals, type Edge } from './edges';
import { inline } from './inlining';
import { isPartlyHidden } from './pragmas';

export interface Template {
  readonly statements: readonly SequentialStatement[];
  /** The clock edge at which all of it runs. Wait statements remain only where they divide it into states. */
  readonly edge?: Edge;
  /** It waits in a way that no hardware does. */
  readonly irregular: boolean;
}

/** Calls within calls multiply. */
const MAX_INLINED_CALLS = 200;

/** The process as it is written, which is cheap and mostly enough. */
export function plainTemplate({ statements, sensitivity, guard }: Process): Template {
  return sensitivity ? { statements, irregular: !!guard } : withWaits(statements);
}

export function fullTemplate(unit: AnalysedUnit, process: Process): Template {
  // A testbench calls whole libraries, whose bodies would have to be analysed.
  if (isTestbench(unit) || isSimulationOnly(unit)) return plainTemplate(process);
  const guarded = withGuard(process);
  const statements = new Expander(unit).statements(guarded ?? process.statements);
  return plainTemplate({ ...process, statements, guard: guarded ? undefined : process.guard });
}

function withWaits(statements: readonly SequentialStatement[]): Template {
  const waits: WaitStatement[] = [];
  walkSequential(statements, (statement) => void (statement.kind === 'wait' && waits.push(statement)));
  const edges = waits.map(edgeOfWait);
  const [edge] = edges;
  const [wait] = waits;
  if (waits.length === 1 && (wait === statements[0] || wait === statements.at(-1))) {
    const isSensitivityList = !!wait.sensitivity && !wait.condition && !wait.timeout;
    if (edge ?? isSensitivityList)
      return { statements: statements.filter((statement) => statement !== wait), edge, irregular: false };
  }
  const isRegular = !!edge && edges.every((other) => other && sameEdge(edge, other));
  return { statements, edge: isRegular ? edge : undefined, irregular: !isRegular };
}

/** A guarded assignment as its `if`. Nothing where the target is disconnected instead, or the guard is declared. */
function withGuard({ guard, statements, source, start, end }: Process): SequentialStatement[] | undefined {
  const signal = guard && rootObject(guard);
  const block = signal?.parent?.kind === 'label' ? signal.parent.statement : undefined;
  if (block?.kind !== 'block' || !block.guard || block.guard !== signal) return undefined;
  let disconnects = false;
  walkSequential(statements, (statement) => {
    const target = statement.kind === 'signal-assignment' ? rootObject(statement.target) : undefined;
    disconnects ||= target?.kind === 'signal' ? !!target.signalKind : target?.kind === 'interface' && target.bus;
  });
  const branches = [{ condition: block.guard.value, statements }];
  return disconnects ? undefined : [{ kind: 'if', branches, implied: true, source, start, end }];
}

/** Inlines the procedures that can touch signals, and the functions that only name an edge. */
class Expander {
  private readonly active = new Set<Subprogram>();
  private budget = MAX_INLINED_CALLS;

  constructor(private readonly unit: AnalysedUnit) {}

  statements(originals: readonly SequentialStatement[]): SequentialStatement[] {
    return originals.flatMap((statement) => this.statement(statement));
  }

  private statement(it: SequentialStatement): SequentialStatement | SequentialStatement[] {
    switch (it.kind) {
      case 'procedure-call': {
        const body = takesSignals(it) || localBodyOf(it.callee) ? this.bodyOf(it) : undefined;
        const inlined = body && !returns(body) && inline(it, body, it);
        if (!inlined) return it;
        this.active.add(it.callee);
        const statements = this.statements(inlined);
        this.active.delete(it.callee);
        return statements;
      }
      case 'if': {
        const branches = it.branches.map(({ condition, statements }) => ({
          condition: condition && this.condition(condition),
          statements: this.statements(statements),
        }));
        return { ...it, branches };
      }
      case 'case': {
        const alternatives = it.alternatives.map((each) => ({ ...each, statements: this.statements(each.statements) }));
        return { ...it, alternatives };
      }
      case 'loop':
      case 'sequential-block':
        return { ...it, statements: this.statements(it.statements) };
      case 'wait':
        return { ...it, condition: it.condition && this.condition(it.condition) };
      default:
        return it;
    }
  }

  private condition(it: Expression): Expression {
    if (it.kind !== 'call' || isEdgeCall(it) || !takesSignals(it)) return it;
    const body = this.bodyOf(it);
    const inlined = body && inline(it, body, it);
    const only = inlined?.length === 1 ? inlined[0] : undefined;
    return only?.kind === 'return' && only.value && observesEvents(only.value) ? only.value : it;
  }

  private bodyOf({ callee }: Call): SubprogramBody | undefined {
    if (isStandard(callee) || this.active.has(callee) || this.budget-- <= 0) return undefined;
    const body = this.unit.bodyOf(callee);
    // At the place of the call, what a pragma hides could not be told from the rest.
    return body && !isPartlyHidden(body) ? body : undefined;
  }
}

function returns({ statements }: SubprogramBody): boolean {
  let found = false;
  walkSequential(statements, ({ kind }) => void (found ||= kind === 'return'));
  return found;
}
