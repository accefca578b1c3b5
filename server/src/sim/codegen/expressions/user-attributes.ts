import type { Expression, NamedEntity } from '../../../semantics';
import { RuntimeError } from '../../runtime/errors';
import { Context } from '../context/context';
import { Scope } from '../context/scope';
import type { Value } from '../context/value';
import { compileAs } from '../data/checks';
import { read } from '../data/read';
import { shapeOf } from '../subtypes';

/** Its value was evaluated with its specification if that could differ later, and is else evaluated here. */
export function compileUserAttribute(
  cx: Context,
  { specification, entity }: Expression & { kind: 'user-attribute' },
): Value {
  const { attribute, value } = specification;
  const home = cx.in(cx.compiler.ownerOf(cx.scope, entity) ?? scopeOfUnit(cx, entity));
  const known = (cx.scope.ownerOf(specification) ?? home.scope.ownerOf(specification))?.bindings.get(specification);
  if (known?.kind === 'object') return read(cx, known.place);
  return compileAs(home, value, shapeOf(home, attribute.subtype), `attribute ${attribute.name}`);
}

/** An attribute of a design unit can be read from outside it. Its value is locally static, so it needs no instance. */
function scopeOfUnit(cx: Context, entity: NamedEntity): Scope {
  if (entity.kind !== 'entity' && entity.kind !== 'architecture') return cx.scope;
  const scope = new Scope(undefined);
  const unit = new Context(cx.compiler, scope);
  for (const item of [...(entity.kind === 'entity' ? [] : entity.entity.declarations), ...entity.declarations]) {
    try {
      if (item.kind === 'constant' || item.kind === 'type' || item.kind === 'subtype') unit.declare(item);
    } catch (error) {
      // It depends on a generic, and so is not what the attribute needs.
      if (!(error instanceof RuntimeError)) throw error;
    }
  }
  return scope;
}
