import {
  expressionsOfDeclaration,
  expressionsOfStatement,
  localBodyOf,
  subprogramBodies,
  walkExpression,
  walkSequential,
  type Call,
  type Design,
  type Expression,
  type NamedEntity,
  type Package,
  type Process,
  type Subprogram,
  type SubprogramBody,
} from '../semantics';

/** What a process and a subprogram body have in common. */
export type Code = Pick<Process, 'declarations' | 'statements'>;

/** The subprogram as it is written, of which an instance is a copy. */
function originalOf(subprogram: Subprogram): Subprogram {
  const { origin, implementation, genericMethod } = subprogram;
  if (origin?.declaration.kind === 'subprogram') return originalOf(origin.declaration);
  if (implementation.kind === 'instance') return originalOf(implementation.uninstantiated);
  return genericMethod ? originalOf(genericMethod) : subprogram;
}

/** The library package in which, or in whose body, a subprogram is written. */
export function packageOf(subprogram: Subprogram): Package | undefined {
  let owner: NamedEntity = originalOf(subprogram);
  while (owner.parent && owner.parent.kind !== 'library') owner = owner.parent;
  return owner.kind === 'package' ? owner : undefined;
}

/** Nothing for the subprograms of our own packages. */
export function bodyOf(design: Design, subprogram: Subprogram): SubprogramBody | undefined {
  const original = originalOf(subprogram);
  const home = packageOf(original);
  if (!home) return localBodyOf(original);
  const body = home.builtIn ? undefined : design.packageBody(home);
  return body && subprogramBodies(body.unit).get(original);
}

/** The code, and the bodies of all that it may call. The subprograms of a package that is `closed` are not followed. */
export function codeReached(design: Design, roots: readonly Code[], closed: (unit: Package) => boolean): Set<Code> {
  const reached = new Set(roots);
  for (const code of reached) {
    for (const { callee } of callsIn(code)) {
      const home = packageOf(callee);
      const body = home && closed(home) ? undefined : bodyOf(design, callee);
      if (body) reached.add(body);
    }
  }
  return reached;
}

/** The calls in `codeReached`. */
export function callsReached(design: Design, roots: readonly Code[], closed: (unit: Package) => boolean): Call[] {
  return [...codeReached(design, roots, closed)].flatMap(callsIn);
}

function callsIn({ declarations, statements }: Code): Call[] {
  const calls: Call[] = [];
  const note = (call: Call): void => void (call.callee.implementation.kind !== 'predefined' && calls.push(call));
  const search = (root: Expression): void => walkExpression(root, (part) => void (part.kind === 'call' && note(part)));
  declarations.flatMap(expressionsOfDeclaration).forEach(search);
  walkSequential(statements, (statement) => {
    if (statement.kind === 'procedure-call') note(statement);
    expressionsOfStatement(statement).forEach(search);
  });
  return calls;
}
