import type {
  Call,
  Design,
  Expression,
  NamedEntity,
  ObjectDeclaration,
  SequentialStatement,
  Subprogram,
  SubprogramBody,
  Type,
} from '../model';
import { classOf, classOfObject, isInSubprogram, targetNames, unaliasedRoot } from './names';
import { libraryPackageOf, templateOf, writtenBodyOf } from './subprograms';
import { containsType } from './subtypes';
import { actualsOf, walkExpression } from './walk-expressions';
import { walkDeclarations } from './walk-statements';

/** What a call may do besides giving a result from the values of its actuals. */
export type Effect =
  /** It reads a signal, a variable or a file that it is not given, or the time. */
  | 'reads'
  /** It changes something that outlives it, or ends the run. */
  | 'writes'
  /** It gives an object that it has allocated. */
  | 'allocates'
  /** It has an assertion or a report of the user's. Any function of our own packages may warn, which is not listed. */
  | 'reports'
  | 'waits';

export type Effects = ReadonlySet<Effect>;

const NONE: Effects = new Set();
const UNKNOWN: Effects = new Set(['reads', 'writes', 'allocates', 'reports', 'waits']);

/** What one body does by itself. Whether that shows outside depends on who calls it. */
class Deeds {
  readonly effects = new Set<Effect>();
  readonly callees = new Set<Subprogram>();
  /** Its uses of the objects of the subprograms around it. */
  readonly captured: { readonly object: ObjectDeclaration; readonly effect: Effect }[] = [];
  hasAllocator = false;
  /** It assigns or deallocates a designated object. */
  changesHeap = false;

  /** Without a body, all objects lie outside. */
  constructor(private readonly body?: SubprogramBody) {}

  noteExpression(root: Expression): void {
    walkExpression(root, (part) => {
      if (part.kind === 'call') this.noteCall(part);
      else if (part.kind === 'allocator') this.hasAllocator = true;
      else if (part.kind === 'user-attribute') this.noteExpression(part.specification.value);
      else if (part.kind === 'error') for (const effect of UNKNOWN) this.effects.add(effect);
      else if (part.kind === 'object' || part.kind === 'external') this.noteUse(part, 'reads');
    });
  }

  /** Leaves the expressions of the actuals to the caller. */
  noteCall({ callee, arguments: given }: Call): void {
    this.callees.add(callee);
    callee.parameters.forEach((formal, i) => {
      const argument = given[i];
      if (!argument && formal.value) this.noteExpression(formal.value);
      if (formal.class === 'file' || formal.mode !== 'in')
        for (const actual of actualsOf(argument)) this.noteUse(actual, writing(callee, formal));
      for (const association of argument?.kind === 'associations' ? argument.associations : [])
        for (const conversion of [association.formalConversion, association.actualConversion])
          if (conversion?.kind === 'function') this.callees.add(conversion.function);
    });
  }

  noteStatement(statement: SequentialStatement): void {
    if (statement.kind === 'procedure-call') this.noteCall(statement);
    else if (statement.kind === 'wait') this.effects.add('waits');
    else if (statement.kind === 'assertion') this.effects.add('reports');
    else if ('target' in statement) for (const name of targetNames(statement.target)) this.noteUse(name, 'writes');
  }

  private noteUse(name: Expression, effect: 'reads' | 'writes'): void {
    const root = unaliasedRoot(name);
    if (root.kind === 'dereference') this.changesHeap ||= effect === 'writes';
    else if (root.kind !== 'object') {
      if (classOf(root) === 'signal' || classOf(root) === 'variable') this.effects.add(effect);
    } else if (classOfObject(root.object) !== 'constant' && !(this.body && declares(this.body, root.object))) {
      if (isInSubprogram(root.object)) this.captured.push({ object: root.object, effect });
      else this.effects.add(effect);
    }
  }
}

/** ENDFILE alone leaves its file as it is. */
function writing(callee: Subprogram, formal: ObjectDeclaration): 'reads' | 'writes' {
  const asks =
    classOfObject(formal) === 'file' && callee.implementation.kind === 'predefined' && callee.key === 'endfile';
  return asks ? 'reads' : 'writes';
}

function declares(body: SubprogramBody, { source, start }: Pick<NamedEntity, 'source' | 'start'>): boolean {
  return body.source === source && body.start <= start && start < body.end;
}

function holdsAccess(type: Type): boolean {
  return containsType(type, ({ kind }) => kind === 'access' || kind === 'formal');
}

type KnownEffects = WeakMap<Subprogram | Expression, Effects>;

const effectsInEditions = new WeakMap<object, KnownEffects>();

/**
 * Finds what calls really do, from the bodies that they reach. The word `pure` does not tell: a pure function may report
 * or allocate, its defaults may read anything, and relaxed analysis lets it name signals and variables. What cannot be
 * seen into, such as a generic subprogram, may do anything.
 */
export class EffectAnalysis {
  private readonly known: KnownEffects;

  constructor(private readonly design: Design) {
    const edition = design.edition ?? this;
    this.known = effectsInEditions.get(edition) ?? new WeakMap();
    effectsInEditions.set(edition, this.known);
  }

  /** Of the calls and allocators in an expression. The objects that it names itself do not count. */
  ofExpression(expression: Expression): Effects {
    const known = this.known.get(expression);
    if (known) return known;
    let effects = NONE;
    walkExpression(expression, (part) => {
      if (part.kind === 'call') effects = union(effects, this.ofCall(part));
      else if (part.kind === 'user-attribute') effects = union(effects, this.ofExpression(part.specification.value));
      else if (part.kind === 'allocator') effects = union(effects, new Set(['allocates']));
    });
    this.known.set(expression, effects);
    return effects;
  }

  /** With the defaults that it takes and the actuals that it changes, but without the expressions of its actuals. */
  ofCall(call: Call): Effects {
    const { callee, arguments: given } = call;
    const plain = callee.parameters.every((formal, i) => given[i] && formal.class === 'constant');
    if (plain && given.every((argument) => argument?.kind !== 'associations')) return this.ofSubprogram(callee);
    const deeds = new Deeds();
    deeds.noteCall(call);
    const effects = new Set([...deeds.effects, ...deeds.captured.map(({ effect }) => effect)]);
    if (deeds.changesHeap) effects.add('writes');
    if (deeds.hasAllocator) effects.add('allocates');
    return [...deeds.callees].reduce<Effects>((all, each) => union(all, this.ofSubprogram(each)), effects);
  }

  /** What it does to its own parameters does not count. */
  ofSubprogram(subprogram: Subprogram): Effects {
    let effects = this.known.get(subprogram);
    if (!effects) this.known.set(subprogram, (effects = this.gather(subprogram)));
    return effects;
  }

  private gather(root: Subprogram): Effects {
    const effects = new Set<Effect>();
    const reached = new Map<SubprogramBody, Deeds>();
    const callees = new Set([root]);
    let changesHeap = false;
    for (const callee of callees) {
      const template = templateOf(callee);
      const isOurs = template.implementation.kind === 'predefined' || libraryPackageOf(template)?.builtIn;
      if (isOurs) {
        for (const effect of effectsOfOurs(template)) effects.add(effect);
        // DEALLOCATE, and the procedures of TEXTIO, which change the line that they are given.
        changesHeap ||= !template.result && template.parameters.some(({ subtype }) => holdsAccess(subtype.type));
        continue;
      }
      const body = writtenBodyOf(this.design, template);
      if (!body) return UNKNOWN;
      const deeds = deedsOf(body);
      reached.set(body, deeds);
      for (const effect of deeds.effects) effects.add(effect);
      for (const next of deeds.callees) callees.add(next);
    }
    // The objects of a subprogram end with its call, unless that was under way before.
    const ended = [...reached.keys()].filter((body, i) => i === 0 || !declares(body, root));
    for (const deeds of reached.values()) {
      for (const { object, effect } of deeds.captured)
        if (!ended.some((body) => declares(body, object))) effects.add(effect);
      changesHeap ||= deeds.changesHeap;
    }
    // A function that meets no access value from outside can change only what it has allocated itself.
    const meetsPointers = effects.has('reads') || root.parameters.some(({ subtype }) => holdsAccess(subtype.type));
    if (changesHeap && meetsPointers) effects.add('writes');
    // A new access value may come from an allocator, or from TEXTIO.
    if (reached.size > 0 && root.result && holdsAccess(root.result.type)) effects.add('allocates');
    return effects;
  }
}

const deedsOfBodies = new WeakMap<SubprogramBody, Deeds>();

function deedsOf(body: SubprogramBody): Deeds {
  const known = deedsOfBodies.get(body);
  if (known) return known;
  const deeds = new Deeds(body);
  walkDeclarations([body], {
    declaration: (item) => {
      // A file is opened by its declaration, and a protected object runs the declarations of its type.
      const opens = item.kind === 'file' || (item.kind === 'variable' && item.subtype.type.kind === 'protected');
      if (opens) deeds.effects.add('reads').add('writes');
      // The defaults of parameters count at the calls that take them, and an inner body where it is called.
      return item === body || (item.kind !== 'subprogram-body' && item.kind !== 'interface');
    },
    sequential: (statement) => deeds.noteStatement(statement),
    expression: (expression) => deeds.noteExpression(expression),
  });
  deedsOfBodies.set(body, deeds);
  return deeds;
}

/** Our own packages keep to the language's rules of purity, and their bodies are not analysed until they are called. */
function effectsOfOurs(subprogram: Subprogram): Effect[] {
  const { impure, result, parameters, key } = subprogram;
  const home = libraryPackageOf(subprogram);
  if (home?.key === 'standard' && key === 'now') return ['reads'];
  if (subprogram.implementation.kind === 'predefined') return [];
  if (result) return impure ? ['reads', 'writes'] : [];
  // Some of VITAL's procedures wait on their signals.
  if (parameters.some((formal) => formal.class === 'signal')) return ['reads', 'writes', 'waits'];
  const isLocal = parameters.some((formal) => formal.class === 'variable') && home?.key !== 'env';
  return isLocal ? [] : ['reads', 'writes'];
}

function union(a: Effects, b: Effects): Effects {
  return a.size === 0 ? b : b.size === 0 ? a : new Set([...a, ...b]);
}
