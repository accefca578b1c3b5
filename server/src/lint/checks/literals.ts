import {
  asArray,
  asScalar,
  evaluate,
  isBuiltInType,
  walkExpression,
  type Expression,
  type Type,
} from '../../semantics';
import type { Token } from '../../syntax';
import { LintedFile } from '../linted-file';
import { operatorOf } from './contents';

export interface BasedLiteral {
  readonly token: Token;
  readonly base: number;
  readonly digits: string;
  readonly exponent: string;
}

export function basedLiterals({ text }: LintedFile): BasedLiteral[] {
  return text.tokens.flatMap((token) => {
    const match = token.kind === 'abstract-literal' && /^([\d_]+)[#:](.*)[#:](.*)$/.exec(token.text);
    return match ? [{ token, base: Number(match[1].replaceAll('_', '')), digits: match[2], exponent: match[3] }] : [];
  });
}

/** The characters of a static character, logic value, or one-dimensional array of them. */
export function charactersOf(expression: Expression): string | undefined {
  const { type } = expression;
  const element = type.kind === 'array' ? type.element.type : type;
  if (element.kind !== 'enumeration') return undefined;
  const value = evaluate(expression);
  if (value === undefined) return undefined;
  const keys = (asArray(value)?.elements ?? [value]).map(
    (item) => element.literals.at(Number(asScalar(item) ?? Infinity))?.key,
  );
  return keys.every((key) => key?.startsWith("'")) ? keys.map((key) => key?.[1]).join('') : undefined;
}

/** STD_ULOGIC, or an array of it. */
export function isLogic(type: Type): boolean {
  return isBuiltInType(type.kind === 'array' ? type.element.type : type, 'std_ulogic');
}

/** The logic values that the literals and constants of a value give it, through aggregates and concatenations. */
export function logicValuesIn(value: Expression): string {
  let found = '';
  walkExpression(value, (part) => {
    if (part.kind === 'literal' || part.kind === 'string')
      found += isLogic(part.type) ? (charactersOf(part) ?? '') : '';
    else if (part.kind === 'object' && part.object.kind === 'constant' && part.object.value) {
      found += isLogic(part.type) ? logicValuesIn(part.object.value) : '';
    }
    return operatorOf(part) === '&' || /aggregate|qualified|conversion/.test(part.kind);
  });
  return found;
}
