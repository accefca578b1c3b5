import type { Declaration, NamedEntity, PackageBody } from '../model';
import { printSignature } from '../static';
import { headOf, type Place } from './place';
import { declaredHere, describeSubprogram } from '../wording';

type Completable = Extract<NamedEntity, Declaration>;

/** What a declaration gives a body or a value to. */
function completedBy(declaration: Declaration): NamedEntity | undefined {
  switch (declaration.kind) {
    case 'subprogram-body':
      return declaration.specification;
    case 'protected-body':
      return declaration.type.declaration;
    case 'package-body':
      return declaration.package;
    case 'constant':
      return declaration.completes;
    default:
      return undefined;
  }
}

/** What a declaration still needs, in words. */
function needOf(declaration: Declaration): string | undefined {
  switch (declaration.kind) {
    case 'subprogram':
      if (declaration.implementation.kind !== 'explicit') return undefined;
      return `body for ${describeSubprogram(declaration)} ${printSignature(declaration)}`;
    case 'type':
      if (
        declaration.subtype.type.kind !== 'protected' ||
        declaration.subtype.parent ||
        declaration.subtype.type.uninstantiated
      )
        return undefined;
      return `body for protected type ${declaration.name}`;
    case 'package':
      return !declaration.uninstantiated && declaration.declarations.some(needOf)
        ? `body for package ${declaration.name}`
        : undefined;
    case 'constant':
      return declaration.value || declaration.parent?.kind !== 'package'
        ? undefined
        : `value for deferred constant ${declaration.name}`;
    default:
      return undefined;
  }
}

/** The declarations that need completing, and are not completed by any of the others. */
function incomplete(declared: readonly Declaration[], others: readonly Declaration[], place: Place): Completable[] {
  const all = declared === others ? declared : [...declared, ...others];
  const completed = new Set(all.map(completedBy));
  for (const item of all) {
    // A foreign subprogram has its body outside VHDL.
    if (item.kind === 'attribute-specification' && item.attribute.key === 'foreign') {
      for (const entity of item.entities) completed.add(entity);
    }
  }
  const doubtful = (key: string): boolean =>
    others.some(
      (item) =>
        item.kind === 'subprogram-body' && item.specification.key === key && place.findings.hasErrorIn(headOf(item)),
    );
  return declared.filter(
    (item): item is Completable =>
      'key' in item &&
      !completed.has(item) &&
      !!needOf(item) &&
      !doubtful(item.key) &&
      !place.findings.hasErrorIn(item.extent),
  );
}

/** Each subprogram, protected type and package of a declarative part has its body in that part. */
export function checkBodies(declarations: readonly Declaration[], place: Place): void {
  if (place.analysed.syntax.damaged) return;
  for (const item of incomplete(declarations, declarations, place)) {
    if (item.kind !== 'constant')
      place.findings.error('missing-body', item, `this declarative part has no ${needOf(item)}`);
  }
}

/** An architecture, a package body or a protected body completes all that its declaration leaves open. */
export function checkCompletion(
  declared: readonly Declaration[],
  body: Pick<PackageBody, 'declarations' | 'source' | 'start' | 'end'>,
  name: string,
  place: Place,
): void {
  if (place.analysed.syntax.damaged) return;
  const missing = incomplete(declared, body.declarations, place);
  if (missing.length === 0) return;
  const message = `the body of ${name} has no ${missing.map(needOf).join(', no ')}`;
  place.findings.error('missing-body', headOf(body), message, ...missing.map(declaredHere));
}
