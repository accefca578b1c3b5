import {
  actualsOf,
  isPart,
  originalOf,
  rootOf,
  targetNames,
  unaliasedRoot,
  walkExpression,
  walkUnit,
  type AnalysedUnit,
  type Call,
  type Expression,
  type ExternalName,
  type InterfaceObject,
  type NamedEntity,
  type Signal,
} from '../../semantics';
import type { Standard } from '../../syntax';
import type { SignalObject } from '../codegen';
import { cellsHolding, netsIn } from '../kernel/blocks/block';
import { roots } from '../kernel/links';
import type { Net } from '../kernel/net';
import { elementTap } from '../kernel/taps';
import type { Elaboration } from './elaboration';
import { packageNamed } from './external-names';

/**
 * What code may do to a signal that must be prepared for. `past` is asked of all of it, `past-of-parts` of a part.
 * `nets` is anything but reading, assigning and waiting, which are all that a block serves.
 */
type Use = 'activity' | 'force' | 'past' | 'past-of-parts' | 'nets';

/**
 * A declared signal or port; the last key of an external name; or the key of any parameter, in parentheses. A key
 * stands for all that bear it, which can only make more signals ready than need to be.
 */
type Subject = NamedEntity | string;

/** A signal as the actual of a parameter. */
interface Passing {
  readonly formal: Subject;
  readonly actual: Expression;
}

const ACTIVITY_ATTRIBUTES = new Set(['active', 'last_active', 'quiet', 'transaction']);
const PAST_ATTRIBUTES = new Set(['last_active', 'last_event', 'last_value']);
/** Stands for the parameters of a generic subprogram, whose actual may be any. */
const ANY_PARAMETER = '()';

function subjectOf(name: Expression): Subject | undefined {
  const root = unaliasedRoot(name);
  if (root.kind === 'external') return root.path[root.path.length - 1].key;
  if (root.kind !== 'object') return undefined;
  const { object } = root;
  return object.kind === 'interface' && object.list === 'parameter' ? `(${object.key})` : originalOf(object);
}

function namesPart(name: Expression): boolean {
  const root = rootOf(name);
  return (
    isPart(name) || (root.kind === 'object' && root.object.kind === 'object-alias' && namesPart(root.object.aliased))
  );
}

/**
 * A subprogram is compiled when it is first called, which is too late for some things that it may do to a signal. So
 * they are found in the model of the design, and followed from parameters back to their actuals, at any depth of calls.
 */
export class SignalUses {
  private readonly uses = new Map<Subject, Set<Use>>();
  private readonly passings: Passing[] = [];
  private count = 0;
  asksActivity = false;
  asksEventTimes = false;
  /** The packages that external names lead into, as paths that start with their library and their key. */
  readonly packagesNamed: ExternalName['path'][] = [];

  /** What each unit does by itself, which is the same in every design. */
  private static readonly ofUnits = new WeakMap<AnalysedUnit, SignalUses>();

  static of(units: readonly AnalysedUnit[]): SignalUses {
    const all = new SignalUses();
    for (const unit of units) {
      const own = SignalUses.ofUnits.get(unit) ?? new SignalUses().search(unit);
      SignalUses.ofUnits.set(unit, own);
      all.include(own);
    }
    for (let known = 0; known < all.count;) {
      known = all.count;
      for (const { formal, actual } of all.passings)
        for (const use of all.uses.get(formal) ?? []) all.note(actual, use);
    }
    return all;
  }

  has(declaration: Signal | InterfaceObject, use: Use): boolean {
    return !!(this.uses.get(declaration)?.has(use) || this.uses.get(declaration.key)?.has(use));
  }

  private include(other: SignalUses): void {
    for (const [subject, uses] of other.uses) for (const use of uses) this.add(subject, use);
    for (const passing of other.passings) this.passings.push(passing);
    for (const path of other.packagesNamed) this.packagesNamed.push(path);
    this.asksActivity ||= other.asksActivity;
    this.asksEventTimes ||= other.asksEventTimes;
  }

  private search({ unit, standard }: AnalysedUnit): this {
    walkUnit(unit, {
      // An external name may end in an alias.
      declaration: (item) => {
        if (item.kind === 'object-alias' && item.class === 'signal')
          this.passings.push({ formal: item.key, actual: item.aliased });
        return item.kind !== 'subprogram-body' || !item.lateErrors;
      },
      expression: (expression) => walkExpression(expression, (part) => this.inspect(part, standard)),
      sequential: (statement) => {
        if (statement.kind === 'procedure-call') this.noteCall(statement);
        else if (statement.kind === 'force' || statement.kind === 'release')
          for (const name of targetNames(statement.target)) {
            this.note(name, 'force');
            this.note(name, 'nets');
          }
      },
    });
    return this;
  }

  private inspect(part: Expression, standard: Standard): void {
    if (part.kind === 'call') this.noteCall(part);
    if (part.kind === 'external' && part.root.kind === 'package') this.packagesNamed.push(part.path);
    if (part.kind !== 'signal-attribute') return;
    this.note(part.prefix, 'nets');
    this.asksActivity ||= ACTIVITY_ATTRIBUTES.has(part.attribute);
    this.asksEventTimes ||= part.attribute === 'last_event';
    if (ACTIVITY_ATTRIBUTES.has(part.attribute)) this.note(part.prefix, 'activity');
    if (part.attribute === 'last_value' && standard === 1987) this.note(part.prefix, 'past-of-parts');
    else if (PAST_ATTRIBUTES.has(part.attribute)) this.note(part.prefix, 'past');
  }

  private noteCall({ callee: { parent, parameters, implementation }, arguments: given }: Call): void {
    const ours = parent?.kind === 'package' && parent.builtIn;
    parameters.forEach((formal, i) => {
      if (formal.class !== 'signal') return;
      for (const actual of actualsOf(given[i])) {
        this.note(actual, 'nets');
        if (!ours)
          this.passings.push({ formal: implementation.kind === 'formal' ? ANY_PARAMETER : `(${formal.key})`, actual });
        else if (parent.key.startsWith('vital_')) {
          // The bodies of the VITAL packages are analysed only when they are called.
          this.asksEventTimes = true;
          this.note(actual, actual.type.kind === 'array' ? 'past-of-parts' : 'past');
        }
      }
    });
  }

  private note(name: Expression, use: Use): void {
    const root = unaliasedRoot(name);
    if (root.kind === 'signal-attribute') return this.note(root.prefix, use);
    const subject = subjectOf(name);
    if (!subject) return;
    if (use === 'past' && namesPart(name)) use = 'past-of-parts';
    this.add(subject, use);
    if (typeof subject === 'string' && subject.startsWith('(')) this.add(ANY_PARAMETER, use);
  }

  private add(subject: Subject, use: Use): void {
    const uses = this.uses.get(subject) ?? new Set();
    if (uses.has(use)) return;
    this.uses.set(subject, uses.add(use));
    this.count++;
  }
}

/** A longer signal gets taps only where they are asked for, also without `short-history`: they would not fit. */
const MAX_TAPPED_WORDS = 256;

/** Readies the signals of the whole hierarchy for what any code may do to them. */
export function prepareSignals({ compiler, options }: Elaboration, uses: SignalUses): void {
  const { kernel, signals } = compiler;
  const keepsAll = !compiler.optimises('short-history');
  kernel.observesActivity ||= keepsAll || uses.asksActivity;
  kernel.observesEventTimes = keepsAll || uses.asksEventTimes || !!options.debugger;
  for (const signal of signals) {
    const isAsked = uses.has(signal.declaration, 'past-of-parts');
    const words = (isAsked || keepsAll) && !cellsHolding(signal.storage) ? roots(netsIn(signal.storage)) : [];
    // A word remembers only its own last event, and a tap those of one element from when it is made.
    if (isAsked || words.length <= MAX_TAPPED_WORDS)
      for (const net of words) for (let bit = 0; bit < net.width; bit++) elementTap(net, bit);
  }
  // A postponed process can tell a delta cycle in which nothing changes: it runs after that, and must not cause one.
  const seesAll = !compiler.optimises('quiet-drivers') || kernel.processes.some(({ postponed }) => postponed);
  if (kernel.observesActivity || seesAll)
    for (const signal of signals) markObserved(signal, seesAll || uses.has(signal.declaration, 'activity'));
}

/** A package that only an external name leads into has signals and code too. */
export function signalUsesOf(elaboration: Elaboration): SignalUses {
  const { units } = elaboration;
  for (;;) {
    const known = units.required.size;
    const uses = SignalUses.of(units.usersUnits());
    for (const [library, unit] of uses.packagesNamed) packageNamed(elaboration, library.key, unit.key);
    if (units.required.size === known) return uses;
  }
}

/** Marks the nets for which a transaction matters even if it changes nothing. */
function markObserved({ storage, actual }: SignalObject, asked: boolean): void {
  const block = cellsHolding(storage)?.block;
  if (block) return void (block.driver.observed ||= asked);
  // Activity also passes through ports that are not collapsed, and into the guards of blocks.
  if (asked || !actual) for (const net of roots(netsIn(storage))) net.observed ||= asked || isLinked(net);
}

export function isLinked({ wiring, fanout }: Net): boolean {
  if (wiring) return true;
  const taps = fanout ? [...(fanout.elements ?? []), ...fanout.slices.map(({ tap }) => tap)] : [];
  return !!fanout?.listeners.length || taps.some((tap) => tap && isLinked(tap));
}
