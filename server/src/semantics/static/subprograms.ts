// Where a subprogram is written.
import type { Design, NamedEntity, Package, Subprogram, SubprogramBody } from '../model';
import { bodyIn, localBodyOf, subprogramBodies } from './walk-statements';

/** What an instance of a package, a protected type or a subprogram has copied. */
export function templateOf(subprogram: Subprogram): Subprogram {
  const { origin, implementation, genericMethod } = subprogram;
  if (origin?.declaration.kind === 'subprogram') return templateOf(origin.declaration);
  if (implementation.kind === 'instance') return templateOf(implementation.uninstantiated);
  return genericMethod ? templateOf(genericMethod) : subprogram;
}

/** The library package in which, or in whose body, a subprogram is written. */
export function libraryPackageOf(subprogram: Subprogram): Package | undefined {
  let owner: NamedEntity = templateOf(subprogram);
  while (owner.parent && owner.parent.kind !== 'library') owner = owner.parent;
  return owner.kind === 'package' ? owner : undefined;
}

/** The body of its template. Nothing for those of our own packages, which are not analysed until they are called. */
export function writtenBodyOf(design: Design, subprogram: Subprogram): SubprogramBody | undefined {
  const template = templateOf(subprogram);
  const home = libraryPackageOf(template);
  if (!home) return localBodyOf(template);
  if (home.builtIn) return undefined;
  const body = design.packageBody(home)?.unit;
  return (body && bodyIn(body, template)) ?? subprogramBodies(home).get(template);
}
