// Since VHDL-2019 the subtype and the default of a parameter, and the result's subtype, may name earlier parameters.
// The signature then has the base type, and each call works out the rest.
import {
  expressionsOfSubtype,
  walkExpression,
  type Expression,
  type Subprogram,
  type Subtype,
} from '../../../semantics';
import type { Compiler } from '../context/compiler';
import { Context } from '../context/context';
import type { Declared, Formal, Signature } from '../context/definition';
import type { Shape } from '../context/shape';
import { shapeOf, shapeOfType } from '../subtypes';

export function namesParameter(expressions: readonly Expression[], { parameters }: Subprogram): boolean {
  let found = false;
  for (const expression of expressions) {
    walkExpression(
      expression,
      (part) => void (found ||= part.kind === 'object' && parameters.some((each) => each === part.object)),
    );
  }
  return found;
}

export function dependsOnParameters(subtype: Subtype | undefined, subprogram: Subprogram): boolean {
  if (!subtype || subtype.declaration) return false;
  return namesParameter(expressionsOfSubtype(subtype), subprogram) || dependsOnParameters(subtype.parent, subprogram);
}

export function elaborateSignature(cx: Context, subprogram: Subprogram): Signature {
  const { parameters, result } = subprogram;
  const shape = (subtype: Subtype): Shape =>
    dependsOnParameters(subtype, subprogram) ? shapeOfType(cx, subtype.type) : shapeOf(cx, subtype);
  return { parameters: parameters.map(({ subtype }) => shape(subtype)), result: result && shape(result) };
}

export function signatureOf(compiler: Compiler, definition: Declared): Signature {
  return (definition.signature ??= elaborateSignature(new Context(compiler, definition.scope), definition.subprogram));
}

/** The formals of code that serves every call. */
export function generalFormals({ parameters }: Signature): Formal[] {
  return parameters.map((shape) => ({ shape }));
}
