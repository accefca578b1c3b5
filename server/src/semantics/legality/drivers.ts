import type { Location } from '../../syntax';
import type { BlockBody, ConcurrentStatement, Expression, ObjectDeclaration, Scalar } from '../model';
import {
  classOf,
  containsType,
  isFormalType,
  isPart,
  isResolved,
  isResolvedAsWhole,
  lengthOf,
  printSource,
  printSubtype,
  rootObject,
  signalsAssigned,
  signalsDriven,
  subtypeOf,
  unaliasedObject,
  walkStatements,
} from '../static';
import { relatedPlace } from '../wording';
import { overlap, pathTo, type Path } from './individual-association';
import { encloses, reportFailure, type Place } from './place';
import { interfaceOf } from './read-write';

interface Source {
  readonly statement: ConcurrentStatement;
  readonly path: Path;
  readonly at: Location;
}

/** The sources of one signal. Those within one element are kept by its index, as a netlist has thousands. */
class Sources {
  private readonly wide: Source[] = [];
  private readonly byElement = new Map<Scalar, Source[]>();

  /** Gives an earlier source, in another statement, that overlaps the new one. */
  add(source: Source): Source | undefined {
    const step = source.path.at(0);
    const element = step && step.low === step.high ? step.low : undefined;
    const own = element === undefined ? this.wide : (this.byElement.get(element) ?? []);
    const rivals = element === undefined ? [this.wide, ...this.byElement.values()] : [this.wide, own];
    const clash = rivals
      .flat()
      .find(({ statement, path }) => statement !== source.statement && overlap(path, source.path));
    own.push(source);
    if (element !== undefined) this.byElement.set(element, own);
    return clash;
  }
}

function namesDriven(statement: ConcurrentStatement): readonly Expression[] {
  if (statement.kind === 'process') return signalsDriven(statement);
  if (statement.kind !== 'instantiation' && statement.kind !== 'block') return [];
  if (statement.kind === 'instantiation' && statement.unit.kind === 'unknown') return [];
  return statement.portMap
    .map(({ formal: { mode }, actual }) =>
      mode === 'out' || mode === 'inout' || mode === 'buffer' ? actual : undefined,
    )
    .filter((actual): actual is Expression => !!actual && classOf(actual) === 'signal');
}

function mayHaveSeveralSources(name: Expression): boolean {
  if (lengthOf(name) === 0 || isResolved(subtypeOf(name)) || containsType(name.type, isFormalType)) return true;
  for (let outer = name; isPart(outer); outer = outer.prefix)
    if (isResolvedAsWhole(subtypeOf(outer.prefix))) return true;
  return interfaceOf(name)?.mode === 'view';
}

/** At least the objects of `namesDriven`, and far quicker to find. */
function objectsNamed(statement: ConcurrentStatement): (ObjectDeclaration | undefined)[] {
  if (statement.kind !== 'process') return namesDriven(statement).map(unaliasedObject);
  const objects: (ObjectDeclaration | undefined)[] = [];
  const note = (name: Expression): unknown => objects.push(unaliasedObject(name));
  walkStatements([statement], { sequential: (inner) => signalsAssigned(inner).forEach(note) });
  return objects;
}

/** The objects that are named in more than one of the lists. */
function drivenBySeveral(
  lists: readonly (readonly (ObjectDeclaration | undefined)[])[],
): Set<ObjectDeclaration | undefined> {
  const first = new Map<ObjectDeclaration | undefined, number>();
  const shared = new Set<ObjectDeclaration | undefined>();
  for (const [i, objects] of lists.entries()) {
    for (const object of objects) {
      if (!first.has(object)) first.set(object, i);
      else if (first.get(object) !== i) shared.add(object);
    }
  }
  return shared;
}

/** A signal that is not resolved has one source. Sources in generate statements are left to elaboration. */
export function checkSources({ statements }: BlockBody, place: Place): void {
  if (statements.length < 2) return;
  const named = statements.map(objectsNamed);
  const shared = drivenBySeveral(named);
  const sources = new Map<ObjectDeclaration, Sources>();
  for (const [i, statement] of statements.entries()) {
    if (!named[i].some((object) => shared.has(object))) continue;
    for (const name of namesDriven(statement)) {
      const object = rootObject(name);
      if (!object || !shared.has(unaliasedObject(name)) || name.type.kind === 'record') continue;
      const path = mayHaveSeveralSources(name) ? undefined : pathTo(name);
      if (!path) continue;
      const known = sources.get(object) ?? new Sources();
      sources.set(object, known);
      const other = known.add({ statement, path, at: name });
      if (!other) continue;
      // An instance may leave its port undriven, and what is declared in another unit is reported at elaboration.
      const local = encloses({ ...place.analysed.syntax, source: place.analysed.source }, object);
      const certain = local && [statement, other.statement].every(({ kind }) => kind === 'process');
      reportFailure(
        certain ? place : { ...place, mayBeDead: true },
        'multiple-drivers',
        local ? object : name,
        `${printSource(name)} has several sources, and ${printSubtype(subtypeOf(name))} is not resolved`,
        relatedPlace(other.at, 'one source'),
        relatedPlace(name, 'another source'),
      );
    }
  }
}
