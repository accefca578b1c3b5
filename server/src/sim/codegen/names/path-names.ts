import type { EntityAttribute, NamedEntity } from '../../../semantics';
import type { Context } from '../context/context';
import type { Scope } from '../context/scope';
import type { ArrayShape } from '../context/shape';
import type { Value } from '../context/value';
import { stringValue } from '../data/arrays';
import { shapeOfType } from '../subtypes';

/** The path of the region that an entity is, or else that of the region around it with its own name. */
function pathOf(cx: Context, entity: NamedEntity, which: 'path' | 'instanceName'): string {
  if (entity.kind === 'library') return `:${entity.key}:`;
  if (entity.kind === 'package' && !cx.scope.ownerOf(entity) && entity.parent) {
    return `${pathOf(cx, entity.parent, which)}${entity.key}:`;
  }
  for (let scope: Scope | undefined = cx.scope; scope; scope = scope.parent) {
    if (scope.rarities?.protectedType === entity) return scope[which];
  }
  const binding = cx.compiler.find(cx.scope, entity);
  if (binding?.kind === 'region') return binding.scope[which];
  const region =
    cx.compiler.ownerOf(cx.scope, entity)?.[which] ?? (entity.parent ? pathOf(cx, entity.parent, which) : ':');
  if (entity.kind === 'subprogram') return `${region}${designatorInPath(cx, entity)}:`;
  return `${region}${entity.key}`;
}

/** From VHDL-2002 on, a subprogram in a path has its signature. */
export function designatorInPath(cx: Context, subprogram: NamedEntity & { kind: 'subprogram' }): string {
  if (cx.compiler.standardAt(subprogram) < 2002) return subprogram.key;
  const mark = ({ declaration, parent, type }: (typeof subprogram.parameters)[number]['subtype']): string =>
    (declaration ?? parent?.declaration)?.key ?? type.name.toLowerCase();
  const parameters = subprogram.parameters.map(({ subtype }) => mark(subtype)).join();
  const result = subprogram.result ? `${parameters && ' '}return ${mark(subprogram.result)}` : '';
  return `${subprogram.key}[${parameters}${result}]`;
}

export function compileEntityAttribute(cx: Context, { attribute, entity, type }: EntityAttribute): Value {
  const content =
    attribute === 'simple_name'
      ? entity.key.replace(/^["'](.*)["']$/, '$1')
      : pathOf(cx, entity, attribute === 'path_name' ? 'path' : 'instanceName');
  return stringValue(cx, shapeOfType(cx, type) as ArrayShape, content);
}
