import { boundsOf, closeShape, INT_HIGH, scalarBase, type AccessShape, type Shape } from '../codegen';
import type { Form } from '../inspection';
import type { Pointer } from '../runtime/data';

/** The bounds of the shape must all be known. */
export function formOf(shape: Shape, dimension = 0): Form {
  switch (shape.kind) {
    case 'scalar':
      return { kind: 'scalar', type: shape.type, isLong: scalarBase(shape.type).range.right !== INT_HIGH };
    case 'array': {
      const { left, length, ascending } = boundsOf(shape);
      const hasMoreDimensions = dimension + 1 < shape.type.indexes.length;
      const element = formOf(shape.element, hasMoreDimensions ? dimension + 1 : 0);
      const bounds = { left: Number(left), length: Number(length), ascending: ascending === 1 };
      return { kind: 'array', index: shape.index.type, ...bounds, element, hasMoreDimensions, bias: shape.bias };
    }
    case 'record':
      return {
        kind: 'record',
        fields: shape.elements.map((element, i) => ({ name: shape.type.elements[i].key, form: formOf(element) })),
      };
    case 'access':
      return { kind: 'access', designated: (pointer) => formOf(designatedShape(shape, pointer)) };
    default:
      return { kind: 'opaque', name: `${shape.kind} ${shape.type.name}` };
  }
}

function designatedShape(access: AccessShape, pointer: Pointer): Shape {
  const open = [...pointer.bounds];
  return closeShape(access.stored(), () => {
    const [left, right, ascending] = open.splice(0, 3);
    return { left, right, ascending, length: Math.max(0, (ascending ? right - left : left - right) + 1) };
  });
}
