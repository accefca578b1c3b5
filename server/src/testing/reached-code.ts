import {
  expressionsOfDeclaration,
  expressionsOfStatement,
  libraryPackageOf,
  walkExpression,
  walkSequential,
  writtenBodyOf,
  type Call,
  type Design,
  type Expression,
  type Package,
  type Process,
} from '../semantics';

/** What a process and a subprogram body have in common. */
export type Code = Pick<Process, 'declarations' | 'statements'>;

/** The code, and the bodies of all that it may call. The subprograms of a package that is `closed` are not followed. */
export function codeReached(design: Design, roots: readonly Code[], closed: (unit: Package) => boolean): Set<Code> {
  const reached = new Set(roots);
  for (const code of reached) {
    for (const { callee } of callsIn(code)) {
      const home = libraryPackageOf(callee);
      const body = home && closed(home) ? undefined : writtenBodyOf(design, callee);
      if (body) reached.add(body);
    }
  }
  return reached;
}

/** The calls in `codeReached`. */
export function callsReached(design: Design, roots: readonly Code[], closed: (unit: Package) => boolean): Call[] {
  return [...codeReached(design, roots, closed)].flatMap(callsIn);
}

/** Each test of a worker reaches much the same code. */
const callsOfCode = new WeakMap<Code, readonly Call[]>();

function callsIn(code: Code): readonly Call[] {
  const known = callsOfCode.get(code);
  if (known) return known;
  const { declarations, statements } = code;
  const calls: Call[] = [];
  const note = (call: Call): void => void (call.callee.implementation.kind !== 'predefined' && calls.push(call));
  const search = (root: Expression): void => walkExpression(root, (part) => void (part.kind === 'call' && note(part)));
  declarations.flatMap(expressionsOfDeclaration).forEach(search);
  walkSequential(statements, (statement) => {
    if (statement.kind === 'procedure-call') note(statement);
    expressionsOfStatement(statement).forEach(search);
  });
  callsOfCode.set(code, calls);
  return calls;
}
