import type { ast, Span } from '../../../syntax';
import type { NamedEntity, Type } from '../../model';
import type { Analysis } from '../context';
import { candidates } from '../messages/describe';
import { denoted, isOverloadable, parameterTypes, resultType, type Overloadable } from '../scopes/region';
import { resolveTypeMark } from '../types/subtypes';
import { unknownMeaning, wrongKind, type Meaning } from './names';
import { hasUnknownProfile, isPartlyUnknown } from './operands';

/** The overloads that have these parameter and result types. An unknown type matches any. */
export function withProfile(
  entities: readonly NamedEntity[],
  parameters: readonly Type[],
  result: Type | undefined,
): NamedEntity[] {
  const same = (a: Type | undefined, b: Type | undefined): boolean =>
    a === b || (a !== undefined && b !== undefined && (a.kind === 'error' || b.kind === 'error'));
  const matches = entities.filter(isOverloadable).filter((entity) => {
    const target = denoted(entity) as Overloadable;
    if (!same(resultType(target), result)) return false;
    const types = parameterTypes(target);
    return types.length === parameters.length && types.every((type, i) => same(type, parameters[i]));
  });
  const isVague = [result, ...parameters].some((type) => type && isPartlyUnknown(type));
  const alike = matches.filter((entity) => hasUnknownProfile(entity) === isVague);
  return alike.length > 0 ? alike : matches;
}

/** Narrows overloads to the one that a signature picks. */
export function applySignature(cx: Analysis, meaning: Meaning, name: Span, signature: ast.Signature): Meaning {
  const parameters = signature.parameters.map((name) => resolveTypeMark(cx, name).type);
  const result = signature.returnType && resolveTypeMark(cx, signature.returnType).type;
  if (meaning.kind !== 'overloads') {
    wrongKind(cx, meaning, name, 'a subprogram or an enumeration literal before a signature');
    return unknownMeaning(cx, signature);
  }
  const matches = withProfile(meaning.entities, parameters, result);
  if (matches.length > 0) return { ...meaning, entities: [matches[0]] };
  if (!cx.mayBeUnseen(meaning.designator.key)) {
    const message = `no declaration of ${meaning.designator.text} has the signature ${cx.quote(signature)}`;
    cx.error(signature, 'no-overload', message, candidates(meaning.entities));
  }
  return unknownMeaning(cx, signature);
}
