import {
  isImplicitSignal,
  type Allocator,
  type ConditionalExpression,
  type Expression,
  type NamedEntity,
  type StringLiteral,
} from '../../semantics';
import { BoundedPointer, Pointer } from '../runtime/data';
import { BlackBox, RuntimeError, Unsupported } from '../runtime/errors';
import { pack } from '../runtime/vectors';
import { read } from './access';
import { compileArrayAggregate, compileRecordAggregate } from './aggregates';
import { defaultValue } from './arrays';
import { compileAttribute, compileEntityAttribute, compileSignalAttribute } from './attributes';
import { closeFrom, defaultBounds, extentOperands, flatBounds, listOf } from './bounds';
import { compileFunctionCall } from './calls';
import { coerce, conform, requireInRange } from './checks';
import { Context } from './context';
import { compileConversion } from './conversions';
import { declare } from './declarations';
import { js, type Test } from './operand';
import { compilePlace } from './places';
import { Scope } from './scope';
import {
  closeShape,
  isOpen,
  openBounds,
  withBounds,
  type AccessShape,
  type ArrayShape,
  type ScalarShape,
  type Shape,
} from './shape';
import { isString, ownedCharacters } from './strings';
import { shapeOf, shapeOfType } from './subtypes';
import { constant, owned, testOf, type Value } from './value';

/** `target` is the subtype that the context gives an aggregate or a string; the value is not converted to it. */
export function compileExpression(cx: Context, expression: Expression, target?: Shape): Value {
  const ready = cx.code.ready?.get(expression);
  if (ready) return ready;
  switch (expression.kind) {
    case 'literal':
      return constant(cx, shapeOfType(cx, expression.type), expression.value);
    case 'string':
      return compileString(cx, expression, (target ?? shapeOfType(cx, expression.type)) as ArrayShape);
    case 'null':
      return constant(cx, target ?? shapeOfType(cx, expression.type), null);
    case 'object':
    case 'external':
    case 'indexed':
    case 'slice':
    case 'selected':
    case 'dereference':
      return read(cx, compilePlace(cx, expression));
    case 'call':
      return compileFunctionCall(cx, expression, target);
    case 'array-aggregate':
      return compileArrayAggregate(cx, expression, (target ?? shapeOfType(cx, expression.type)) as ArrayShape);
    case 'record-aggregate':
      return compileRecordAggregate(cx, expression, target ?? shapeOfType(cx, expression.type));
    case 'qualified':
      return compileAs(cx, expression.operand, shapeOf(cx, expression.subtype), 'the qualified expression');
    case 'conversion':
      return compileConversion(cx, compileExpression(cx, expression.operand), shapeOf(cx, expression.subtype));
    case 'allocator':
      return compileAllocator(cx, expression);
    case 'attribute':
      return compileAttribute(cx, expression);
    case 'signal-attribute':
      return isImplicitSignal(expression)
        ? read(cx, compilePlace(cx, expression))
        : compileSignalAttribute(cx, expression);
    case 'entity-attribute':
      return compileEntityAttribute(cx, expression);
    case 'user-attribute': {
      const { specification } = expression;
      const { attribute, value } = specification;
      const home = cx.in(cx.compiler.ownerOf(cx.scope, expression.entity) ?? scopeOfUnit(cx, expression.entity));
      const known = (cx.scope.ownerOf(specification) ?? home.scope.ownerOf(specification))?.bindings.get(specification);
      if (known?.kind === 'object') return read(cx, known.place);
      return compileAs(home, value, shapeOf(home, attribute.subtype), `attribute ${attribute.name}`);
    }
    case 'conditional':
      return compileConditional(cx, expression, target ?? shapeOfType(cx, expression.type));
    case 'error':
      if (expression.unsupported) throw new Unsupported(expression.unsupported, expression);
      throw new BlackBox('a name from a missing library, or this part of VHDL-2019', expression);
  }
}

/** An attribute of a design unit can be read from outside it. Its value is locally static, so it needs no instance. */
function scopeOfUnit(cx: Context, entity: NamedEntity): Scope {
  if (entity.kind !== 'entity' && entity.kind !== 'architecture') return cx.scope;
  const scope = new Scope(undefined);
  const unit = new Context(cx.compiler, scope);
  for (const item of [...(entity.kind === 'entity' ? [] : entity.entity.declarations), ...entity.declarations]) {
    try {
      if (item.kind === 'constant' || item.kind === 'type' || item.kind === 'subtype') declare(unit, item);
    } catch (error) {
      // It depends on a generic, and so is not what the attribute needs.
      if (!(error instanceof RuntimeError)) throw error;
    }
  }
  return scope;
}

/** Compiles a value and converts it to a subtype. `owner` names what has that subtype. */
export function compileAs(cx: Context, expression: Expression, target: Shape, owner?: string): Value {
  return coerce(cx, compileExpression(cx, expression, target), target, owner);
}

export function compileCondition(cx: Context, expression: Expression): Test {
  return testOf(compileExpression(cx, expression));
}

/** An expression that stands for a value that is compiled already. */
export function standIn(
  cx: Context,
  value: Value,
  { source, start, end }: Pick<Expression, 'source' | 'start' | 'end'>,
): Expression {
  const expression: Expression = { kind: 'null', type: value.shape.type, source, start, end };
  (cx.code.ready ??= new Map()).set(expression, value);
  return expression;
}

function compileString(cx: Context, { positions }: StringLiteral, target: ArrayShape): Value {
  const element = target.element as ScalarShape;
  for (const position of new Set(positions)) {
    requireInRange(cx, constant(cx, element, position), element.range, 'value', 'the element subtype');
  }
  const { length } = positions;
  const bounds = target.bounds?.length === length ? target.bounds : defaultBounds(cx, target.index, length);
  const data = target.bias === undefined ? [...positions] : pack(positions, target.bias);
  return constant(cx, withBounds(target, bounds), data);
}

function compileAllocator(cx: Context, allocator: Allocator): Value {
  const shape = shapeOfType(cx, allocator.type) as AccessShape;
  const stored = shape.stored();
  let value: Value;
  if (allocator.value) value = compileExpression(cx, allocator.value);
  else {
    const declared = shapeOf(cx, allocator.subtype);
    value = defaultValue(cx, isOpen(declared) ? stored : declared, 'the allocated object');
  }
  if (stored.kind === 'scalar') value = coerce(cx, value, stored, 'the designated subtype');
  else conform(cx, value.shape, stored, 'the designated subtype');
  const data = isString(stored) ? ownedCharacters(cx, value) : owned(cx, value);
  const [first, ...further] = openBounds(stored, value.shape);
  if (!isOpen(stored)) return { shape, code: cx.temp(`new ${cx.ref(Pointer)}(${data})`) };
  const bounds = [...extentOperands(first), first.length].map(js);
  if (further.length > 0) bounds.push(listOf(further.flatMap(extentOperands)));
  return { shape, code: cx.temp(`new ${cx.ref(BoundedPointer)}(${data},${bounds.join()})`) };
}

function compileConditional(cx: Context, expression: ConditionalExpression, target: Shape): Value {
  const { alternatives } = expression;
  let first = 0;
  for (; alternatives[first].condition; first++) {
    const test = cx.collect(() => compileCondition(cx, alternatives[first].condition as Expression)).result;
    if (test === true) break;
    if (test !== false) return compileChoice(cx, { ...expression, alternatives: alternatives.slice(first) }, target);
  }
  return compileExpression(cx, alternatives[first].value, target);
}

function compileChoice(cx: Context, expression: ConditionalExpression, target: Shape): Value {
  const result = cx.variable();
  // The bounds that the context leaves open are those of the alternative that is taken.
  const bounds: string[] = [];
  closeShape(target, () => {
    bounds.push(cx.variable(), cx.variable(), cx.variable());
    return { left: 0, right: 0, ascending: 1, length: 1 };
  });
  const label = cx.name('l');
  cx.block(`${label}:`, () => {
    for (const { condition, value } of expression.alternatives) {
      cx.block(condition ? `if(${compileCondition(cx, condition)})` : '', () => {
        cx.attempt(() => {
          const taken = compileAs(cx, value, target);
          flatBounds(target, taken.shape).forEach((bound, i) => cx.line(`${bounds[i]}=${js(bound)};`));
          cx.line(`${result}=${owned(cx, taken)};break ${label};`);
        });
      });
    }
  });
  return { shape: closeFrom(cx, target, (index) => bounds[index]), code: result, fresh: true };
}
