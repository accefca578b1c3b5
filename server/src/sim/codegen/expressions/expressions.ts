import { isImplicitSignal, type Expression, type StringLiteral } from '../../../semantics';
import { BlackBox, Unsupported } from '../../runtime/errors';
import { pack } from '../../runtime/vectors';
import { compileFunctionCall } from '../calls/calls';
import type { Context } from '../context/context';
import { withBounds, type ArrayShape, type ScalarShape, type Shape } from '../context/shape';
import { constant, type Value } from '../context/value';
import { defaultBounds } from '../data/bounds';
import { compileAs, requireInRange } from '../data/checks';
import { compileConversion } from '../data/conversions';
import { read } from '../data/read';
import { compileEntityAttribute } from '../names/path-names';
import { shapeOf, shapeOfType } from '../subtypes';
import { compileArrayAggregate, compileRecordAggregate } from './aggregates';
import { compileAllocator } from './allocators';
import { compileAttribute } from './attributes';
import { compileConditional } from './conditional';
import { compileSignalAttribute } from './signal-attributes';
import { compileUserAttribute } from './user-attributes';

export function compileExpression(cx: Context, expression: Expression, target?: Shape): Value {
  const ready = cx.code.ready?.get(expression);
  if (ready) return ready;
  switch (expression.kind) {
    case 'literal':
      return constant(shapeOfType(cx, expression.type), expression.value);
    case 'string':
      return compileString(cx, expression, (target ?? shapeOfType(cx, expression.type)) as ArrayShape);
    case 'null':
      return constant(target ?? shapeOfType(cx, expression.type), null);
    case 'object':
    case 'external':
    case 'indexed':
    case 'slice':
    case 'selected':
    case 'dereference':
      return read(cx, cx.place(expression));
    case 'call':
      return compileFunctionCall(cx, expression, target);
    case 'array-aggregate':
      return compileArrayAggregate(cx, expression, (target ?? shapeOfType(cx, expression.type)) as ArrayShape);
    case 'record-aggregate':
      return compileRecordAggregate(cx, expression, target ?? shapeOfType(cx, expression.type));
    case 'qualified':
      return compileAs(cx, expression.operand, shapeOf(cx, expression.subtype), 'the qualified expression');
    case 'conversion':
      return compileConversion(cx, cx.expression(expression.operand), shapeOf(cx, expression.subtype));
    case 'allocator':
      return compileAllocator(cx, expression);
    case 'attribute':
      return compileAttribute(cx, expression);
    case 'signal-attribute':
      return isImplicitSignal(expression) ? read(cx, cx.place(expression)) : compileSignalAttribute(cx, expression);
    case 'entity-attribute':
      return compileEntityAttribute(cx, expression);
    case 'user-attribute':
      return compileUserAttribute(cx, expression);
    case 'conditional':
      return compileConditional(cx, expression, target ?? shapeOfType(cx, expression.type));
    case 'error':
      if (expression.unsupported) throw new Unsupported(expression.unsupported, expression);
      throw new BlackBox('a name from a missing library, or this part of VHDL-2019', expression);
  }
}

function compileString(cx: Context, { positions }: StringLiteral, target: ArrayShape): Value {
  const element = target.element as ScalarShape;
  for (const position of new Set(positions)) {
    requireInRange(cx, constant(element, position), element.range, 'value', 'the element subtype');
  }
  const { length } = positions;
  const bounds = target.bounds?.length === length ? target.bounds : defaultBounds(cx, target.index, length);
  const data = target.bias === undefined ? [...positions] : pack(positions, target.bias);
  return constant(withBounds(target, bounds), data);
}
