import type { RelatedPlace } from '../../../syntax';
import type { NamedEntity } from '../../model';
import { declaredHere, relatedPlace } from '../../wording';
import { denoted, isPredefined } from '../scopes/region';
import { subtypeName, typeName } from '../types/type-facts';

const MAX_CANDIDATES = 12;

export function kindName(entity: NamedEntity): string {
  switch (entity.kind) {
    case 'interface':
      return entity.list;
    case 'subprogram':
      return entity.result ? 'function' : 'procedure';
    case 'object-alias':
      return 'alias';
    case 'element':
      return 'record element';
    case 'psl-declaration':
      return entity.declares;
    case 'psl-parameter':
      return entity.class === 'sequence' || entity.class === 'property' ? entity.class : 'parameter';
    default:
      return entity.kind.replace('-', ' ');
  }
}

/** `signal clk` */
export function describe(entity: NamedEntity): string {
  return `${kindName(entity)} ${entity.name}`;
}

export function withArticle(noun: string): string {
  return `${/^[aeio]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** `resize[unsigned, natural return unsigned]` */
function withSignature(entity: NamedEntity): string {
  const target = denoted(entity);
  if (target.kind === 'enumeration-literal') return `${entity.name}[return ${typeName(target.type)}]`;
  if (target.kind !== 'subprogram') return describe(entity);
  const parameters = target.parameters.map((parameter) => subtypeName(parameter.subtype));
  return entity.name + signatureText(parameters, target.result && subtypeName(target.result));
}

export function signatureText(parameters: readonly string[], result: string | undefined): string {
  return `[${[parameters.join(', '), result && `return ${result}`].filter(Boolean).join(' ')}]`;
}

/** A library has no declaration to point to. */
export function whereDeclared(entity: NamedEntity): RelatedPlace[] {
  return entity.kind === 'library' ? [] : [declaredHere(entity)];
}

export function candidates(entities: readonly NamedEntity[]): RelatedPlace[] {
  return entities
    .slice(0, MAX_CANDIDATES)
    .map((entity) =>
      relatedPlace(entity, `${isPredefined(entity) ? 'implicit ' : ''}candidate: ${withSignature(entity)}`),
    );
}

/** The name that a misspelt key most likely stands for. */
export function nearName(
  key: string,
  names: Iterable<string>,
  limit = key.length < 3 ? 0 : key.length < 6 ? 1 : 2,
): string | undefined {
  let best: string | undefined;
  for (const name of names) {
    if (Math.abs(name.length - key.length) > limit) continue;
    const distance = editDistance(key, name.toLowerCase());
    if (distance > limit || distance === 0) continue;
    best = name;
    limit = distance - 1;
  }
  return best;
}

/** Insertions, deletions, changes and swaps of neighbours each count one. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}
