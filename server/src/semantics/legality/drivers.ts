import type { Location } from '../../syntax';
import type { BlockBody, ConcurrentStatement, Expression, ObjectDeclaration, Scalar } from '../model';
import {
  classOf,
  containsType,
  isFormalType,
  isPart,
  isResolved,
  lengthOf,
  printSource,
  printSubtype,
  resolutionFunctionOf,
  rootObject,
  signalsDriven,
  subtypeOf,
} from '../static';
import { relatedPlace } from '../wording';
import { interfaceOf } from './access';
import { overlap, pathTo, type Path } from './individual';
import { encloses, reportFailure, type Place } from './place';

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
  return statement.portMap.flatMap(({ formal, actual }) =>
    actual && ['out', 'inout', 'buffer'].includes(formal.mode) && classOf(actual) === 'signal' ? [actual] : [],
  );
}

function mayHaveSeveralSources(name: Expression): boolean {
  if (
    lengthOf(name) === 0 ||
    isResolved(subtypeOf(name)) ||
    name.type.kind === 'error' ||
    containsType(name.type, isFormalType)
  )
    return true;
  for (let outer = name; isPart(outer); outer = outer.prefix)
    if (resolutionFunctionOf(subtypeOf(outer.prefix))) return true;
  return interfaceOf(name)?.mode === 'view';
}

/** A signal that is not resolved has one source. Sources in generate statements are left to elaboration. */
export function checkSources({ statements }: BlockBody, place: Place): void {
  const sources = new Map<ObjectDeclaration, Sources>();
  for (const statement of statements) {
    for (const name of namesDriven(statement)) {
      const object = rootObject(name);
      const path = object && name.type.kind !== 'record' && !mayHaveSeveralSources(name) ? pathTo(name) : undefined;
      if (!object || !path) continue;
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
