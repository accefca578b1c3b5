import type { Location } from '../../syntax';
import type {
  Expression,
  ExternalName,
  ObjectDeclaration,
  ObjectName,
  Subprogram,
  SubprogramBody,
  WaitStatement,
} from '../model';
import {
  bodyIn,
  classOfObject,
  expressionsOfRange,
  namesBoundsOnly,
  unaliasedObject,
  walkDeclarations,
  walkExpression,
} from '../static';
import { encloses, type Place } from './place';
import { declaredHere, describeObject, describeSubprogram, relatedPlace } from '../wording';

/** What running a subprogram body does, beside calling others. */
interface Effects {
  readonly objects: ObjectName[];
  readonly callees: Set<Subprogram>;
  wait?: WaitStatement;
}

const effects = new WeakMap<SubprogramBody, Effects>();

function effectsOf(body: SubprogramBody): Effects {
  const known = effects.get(body);
  if (known) return known;
  const found: Effects = { objects: [], callees: new Set() };
  const bounds = new Set<Expression>();
  walkDeclarations([body], {
    declaration: (item) => item === body || item.kind === 'constant' || item.kind === 'variable',
    sequential: (statement) => {
      if (statement.kind === 'wait') found.wait ??= statement;
      if (statement.kind === 'procedure-call') found.callees.add(statement.callee);
      if (statement.kind === 'loop' && statement.parameter?.range.kind === 'attribute-range') {
        for (const prefix of expressionsOfRange(statement.parameter.range)) bounds.add(prefix);
      }
    },
    expression: (root) =>
      walkExpression(root, (expression, parent) => {
        if (bounds.has(expression) || (parent && namesBoundsOnly(parent, expression))) return false;
        if (expression.kind === 'object') found.objects.push(expression);
        return true;
      }),
  });
  effects.set(body, found);
  return found;
}

/** The bodies of a procedure and of the procedures that it calls, as far as this unit holds them. */
function bodiesReached(procedure: Subprogram, { analysed }: Place): SubprogramBody[] {
  const callees = new Set([procedure]);
  const reached: SubprogramBody[] = [];
  for (const callee of callees) {
    const body = bodyIn(analysed.unit, callee);
    if (!body) continue;
    reached.push(body);
    for (const next of effectsOf(body).callees) callees.add(next);
  }
  return reached;
}

function stateNamed(name: ObjectName, { standard }: Place): ObjectDeclaration | undefined {
  const object = unaliasedObject(name);
  const objectClass = object && classOfObject(object);
  return objectClass === 'constant' || (objectClass === 'file' && standard === 1987) ? undefined : object;
}

/** A pure function names no signal, variable or file that is declared outside it. */
export function checkPureReference(name: ObjectName, place: Place): void {
  const { pureFunction, subprogram, findings } = place;
  const object = pureFunction && pureFunction === subprogram ? stateNamed(name, place) : undefined;
  if (!pureFunction || !object || encloses(pureFunction, object)) return;
  const message = `pure function ${pureFunction.specification.name} cannot name ${describeObject(object)}, which is declared outside it`;
  findings.lenient('impure-function', name, message, declaredHere(object));
}

export function checkPureExternal(name: ExternalName, { pureFunction, subprogram, findings }: Place): void {
  if (!pureFunction || pureFunction !== subprogram || name.class === 'constant') return;
  findings.lenient(
    'impure-function',
    name,
    `pure function ${pureFunction.specification.name} cannot name an external ${name.class}`,
  );
}

export function checkPureCall(callee: Subprogram, at: Location, place: Place): void {
  const { pureFunction, subprogram, findings } = place;
  if (!pureFunction || pureFunction !== subprogram) return;
  const caller = `pure function ${pureFunction.specification.name}`;
  if (callee.result) {
    if (callee.impure && place.standard > 1987) {
      findings.lenient(
        'impure-function',
        at,
        `${caller} cannot call impure function ${callee.name}`,
        declaredHere(callee),
      );
    }
    return;
  }
  const bodies = bodiesReached(callee, place);
  for (const name of bodies.flatMap((body) => effectsOf(body).objects)) {
    const object = stateNamed(name, place);
    if (!object || [pureFunction, ...bodies].some((body) => encloses(body, object))) continue;
    const message = `${caller} cannot call procedure ${callee.name}, which names ${describeObject(object)}`;
    findings.lenient('impure-function', at, message, relatedPlace(name, `${object.name} is named here`));
    return;
  }
}

/** Why the code at a place must not suspend. */
function waitBan({ subprogram, process, protectedBody }: Place): string | undefined {
  if (subprogram?.specification.result) return describeSubprogram(subprogram.specification);
  if (protectedBody && subprogram) return `method ${subprogram.specification.name}`;
  return process?.sensitivity && process.form === 'process' && !subprogram
    ? 'a process with a sensitivity list'
    : undefined;
}

export function checkWait(wait: WaitStatement, place: Place): void {
  const ban = waitBan(place);
  if (ban)
    place.findings.error(
      'illegal-wait',
      wait,
      `${ban} cannot hold a wait statement${ban.includes('sensitivity') ? '; remove the one or the other' : ''}`,
    );
}

export function checkWaitingCall(callee: Subprogram, at: Location, place: Place): void {
  const ban = waitBan(place);
  const wait =
    ban &&
    bodiesReached(callee, place)
      .map(effectsOf)
      .find((found) => found.wait)?.wait;
  if (!wait) return;
  const message = `${ban} cannot call procedure ${callee.name}, which waits`;
  place.findings.lenient('waiting-call', at, message, relatedPlace(wait, 'the wait statement'));
}
