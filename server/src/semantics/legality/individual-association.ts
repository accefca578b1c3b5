import type { Location } from '../../syntax';
import { appliesUnder } from '../leniencies';
import type { Expression, InterfaceObject, ObjectAssociation, Scalar, Subtype } from '../model';
import {
  boundsOfSubtype,
  distance,
  elementSubtype,
  evaluateRange,
  evaluateScalar,
  highOf,
  indexRangesOf,
  isLocallyStaticName,
  isPart,
  lowOf,
  printSource,
  recordElementSubtype,
  rootOf,
} from '../static';
import { gapsIn, printIntervals, type Interval } from './choices';
import type { Place } from './place';
import { describeObject, relatedPlace } from '../wording';

/** The way from an object to one of its parts: an interval of positions or indexes for each step. */
export type Path = readonly Interval[];

/** Nothing where an index is not known. */
export function pathTo(name: Expression): Path | undefined {
  if (!isPart(name)) return [];
  const outer = pathTo(name.prefix);
  if (!outer) return undefined;
  // An index or a slice of a slice replaces its step.
  const path = name.prefix.kind === 'slice' ? outer.slice(0, -1) : outer;
  if (name.kind === 'slice') {
    const bounds = evaluateRange(name.range);
    return bounds && [...path, { low: lowOf(bounds), high: highOf(bounds) }];
  }
  const steps = name.kind === 'selected' ? [name.element.position] : name.indexes.map(evaluateScalar);
  const known = steps.filter((step): step is Scalar => step !== undefined);
  return known.length < steps.length ? undefined : [...path, ...known.map((step) => ({ low: step, high: step }))];
}

/** Whether two parts of one object have a subelement in common. */
export function overlap(a: Path, b: Path): boolean {
  const empty = ({ low, high }: Interval): boolean => low > high;
  if (a.some(empty) || b.some(empty)) return false;
  return a.every(({ low, high }, i) => i >= b.length || (low <= b[i].high && b[i].low <= high));
}

/** The suffix that names a part which no path reaches. The paths do not overlap. */
function missingPart(paths: readonly Path[], subtype: Subtype, dimension: number): string | undefined {
  const { type } = subtype;
  if (paths.some((path) => path.length === 0)) return undefined;
  const under = (step: Scalar): Path[] => paths.filter(([first]) => first.low === step).map((path) => path.slice(1));
  if (type.kind === 'record') {
    for (const { name, position } of type.elements) {
      const inner = under(position);
      const rest = inner.length === 0 ? '' : missingPart(inner, recordElementSubtype(subtype, position), 0);
      if (rest !== undefined) return `.${name}${rest}`;
    }
  }
  if (type.kind !== 'array') return undefined;
  const steps = paths.map(([first]) => first).sort((a, b) => distance(b.low, a.low));
  const spanned = { left: steps[0].low, right: steps[steps.length - 1].high, ascending: true };
  const gap = gapsIn(steps, (indexRangesOf(subtype) && boundsOfSubtype(subtype, dimension)) ?? spanned).at(0);
  const index = (interval: Interval): string => `(${printIntervals([interval], type.indexes[dimension].type)})`;
  if (gap) return index(gap);
  const last = dimension === type.indexes.length - 1;
  for (const low of new Set(paths.filter((path) => path.length > 1).map(([first]) => first.low))) {
    const rest = missingPart(under(low), last ? elementSubtype(subtype) : subtype, last ? 0 : dimension + 1);
    if (rest !== undefined) return index({ low, high: low }) + rest;
  }
  return undefined;
}

export function reportRepeated(second: Location, first: Location, what: string, place: Place): void {
  place.findings.error(
    'duplicate-association',
    second,
    `${what} is already associated`,
    relatedPlace(first, 'the first association'),
  );
}

/** The associations of one formal name each of its subelements once. */
export function checkCoverage(formal: InterfaceObject, associations: readonly ObjectAssociation[], place: Place): void {
  const { findings } = place;
  if (associations.length === 1 && !associations[0].part) return;
  const paths: Path[] = [];
  for (const association of associations) {
    const { part } = association;
    if (part && rootOf(part).kind === 'error') return;
    if (part && !isLocallyStaticName(part)) {
      findings.lenient('dynamic-formal', part, `formal ${printSource(part)} must be a locally static name`);
      return;
    }
    const path = part ? pathTo(part) : [];
    if (!path) return;
    const earlier = paths.findIndex((other) => overlap(other, path));
    if (earlier >= 0)
      return reportRepeated(
        association,
        associations[earlier],
        part ? printSource(part) : describeObject(formal),
        place,
      );
    paths.push(path);
  }
  const open = associations.find(({ actual }) => !actual);
  if (open && appliesUnder('open-part', place.standard) && associations.some(({ actual }) => actual)) {
    findings.lenient(
      'open-part',
      open,
      `a part of ${describeObject(formal)} cannot be open while others are associated`,
    );
    return;
  }
  const missing = missingPart(paths, formal.subtype, 0);
  if (missing === undefined || (place.standard >= 2019 && (formal.mode !== 'in' || formal.value))) return;
  const message = `${describeObject(formal)} is associated in parts, and ${formal.name}${missing} is left out`;
  findings.lenient(formal.mode === 'in' ? 'missing-part-of-input' : 'missing-part-of-output', associations[0], message);
}
