import {
  baseSubtype,
  designatedSubtype,
  elementSubtype,
  recordElementSubtype,
  type ArrayType,
  type Named,
  type Scalar,
  type Subprogram,
  type Subtype,
  type Type,
} from '../../../semantics';
import { identifierKey } from '../../../syntax';
import { copy, elementsOf, Pointer, type Data, type Handle } from '../../runtime/data';
import { allocated } from '../../runtime/deallocation';
import { fail, Unsupported } from '../../runtime/errors';
import type { VhdlFile } from '../../runtime/files';
import { image, parseImage } from '../../runtime/image';
import { countOf } from '../../runtime/scalars';
import { designatedData, fromText, toText } from '../../runtime/text';
import { unpack, type Vector } from '../../runtime/vectors';
import type { Callable } from '../context/definition';
import type { Registers } from '../context/registers';
import {
  boundsOf,
  closeShape,
  contains,
  dimensionOf,
  extentOperands,
  type AccessShape,
  type ArrayShape,
  type Extent,
  type ScalarShape,
  type Shape,
} from '../context/shape';
import { isKnown, minus } from '../js/operands';
import { extentOf } from '../subtypes';

/** By position in TYPE_CLASS. */
const CLASSES = ['enumeration', 'integer', 'floating', 'physical', 'record', 'array', 'access', 'file', 'protected'];

/** A string comes with its bounds, which no method needs. */
type Argument = Scalar | Scalar[] | string;
type Answer = Mirror | Scalar | boolean | string;

function nameOf({ name }: { readonly name: string }): string {
  return name.startsWith('\\') ? name : name.toUpperCase();
}

/** Stands for the protected objects of STD.REFLECTION: one is both the general mirror and that of its class. */
abstract class Mirror implements Handle {
  readonly protectedType = 'mirror';
  readonly pointer = new Pointer(this);

  constructor(
    readonly registers: Registers,
    readonly shape: Shape,
  ) {}

  /** Follows the calling convention of compiled subprograms. */
  method({ key, parameters }: Subprogram): Callable {
    return (...given) => {
      const values = parameters.map(({ subtype }, i) =>
        subtype.type.name === 'string' && typeof given[i] !== 'string' ? toText(given[i] as number[]) : given[i],
      );
      const answer = this.common(key) ?? this.answer(key, values as Argument[]);
      if (answer instanceof Mirror) return answer.pointer;
      if (typeof answer !== 'string') return typeof answer === 'boolean' ? Number(answer) : answer;
      Object.assign(this.registers, { n0: 1, n1: answer.length, n2: 1 });
      return fromText(answer);
    };
  }

  protected abstract answer(key: string, given: readonly Argument[]): Answer;

  private common(key: string): Answer | undefined {
    const { kind, name } = this.shape.type;
    if (key.endsWith('_class')) return CLASSES.indexOf(kind);
    if (!key.startsWith('to_')) return undefined;
    return key.endsWith('_mirror') || key === `to_${kind}`
      ? this
      : fail(`${key} is called on a mirror of ${kind} type ${name}`);
  }
}

/** One of the elements or the units of a type, by its name or by its index from `first`. */
function itemOf<T extends Named>(items: readonly T[], which: Argument, first: number, type: Type): T {
  const key = typeof which === 'string' ? identifierKey(which) : undefined;
  const item =
    key === undefined ? (items[Number(which) - first] as T | undefined) : items.find((each) => each.key === key);
  return (
    item ?? fail(`type ${type.name} has no ${type.kind === 'record' ? 'element' : 'unit'} ${key ?? String(which)}`)
  );
}

const subtypeMirrors = new WeakMap<Shape, Map<string, SubtypeMirror>>();

export class SubtypeMirror extends Mirror {
  private readonly values = new Map<Scalar, ValueMirror>();

  private constructor(
    registers: Registers,
    shape: Shape,
    private readonly subtype: Subtype,
    private readonly name: string,
  ) {
    super(registers, shape);
  }

  /** The same subtype gives the same mirror. */
  static of(registers: Registers, shape: Shape, written: Subtype): SubtypeMirror {
    const subtype = written.type === shape.type ? written : baseSubtype(shape.type);
    let named = subtype;
    while (!named.declaration && named.parent) named = named.parent;
    const name = nameOf(named.declaration ?? shape.type);
    const known = subtypeMirrors.get(shape) ?? new Map<string, SubtypeMirror>();
    const found = known.get(name);
    const mirror = found?.registers === registers ? found : new SubtypeMirror(registers, shape, subtype, name);
    subtypeMirrors.set(shape, known.set(name, mirror));
    return mirror;
  }

  /** Of the elements of an array, of one element of a record, or of what an access or a file type holds. */
  inner(position = 0, closed?: Shape): SubtypeMirror {
    const { shape, subtype, registers } = this;
    const of = (part: Shape, written: Subtype): SubtypeMirror => SubtypeMirror.of(registers, closed ?? part, written);
    if (shape.kind === 'record') return of(shape.elements[position], recordElementSubtype(subtype, position));
    if (shape.kind === 'access') return of(shape.designated(), designatedSubtype(subtype));
    if (shape.kind === 'file') return of(shape.element, shape.type.element);
    return of(dimensionOf(shape, (shape.type as ArrayType).indexes.length), elementSubtype(subtype));
  }

  protected answer(key: string, [which]: readonly Argument[]): Answer {
    const { shape } = this;
    const { type } = shape;
    if (key === 'simple_name') return this.name;
    if (type.kind === 'record') {
      if (key === 'length') return type.elements.length;
      const element = itemOf(type.elements, which, 0, type);
      return key === 'element_name'
        ? nameOf(element)
        : key === 'element_index'
          ? element.position
          : this.inner(element.position);
    }
    if (key === 'element_subtype' || key === 'designated_subtype') return this.inner();
    if (type.kind === 'array') {
      if (key === 'dimensions') return type.indexes.length;
      const dimension = Number(which) - 1;
      if (!(dimension in type.indexes)) fail(`type ${type.name} has no dimension ${dimension + 1}`);
      if (key !== 'index_subtype') return this.ofRange(key, extentOf(shape, dimension));
      return SubtypeMirror.of(
        this.registers,
        (dimensionOf(shape, dimension) as ArrayShape).index,
        type.indexes[dimension],
      );
    }
    if (type.kind === 'physical' && /^unit|^scale/.test(key)) {
      if (key === 'units_length') return type.units.length;
      const unit = itemOf(type.units, which, 1, type);
      return key === 'unit_name' ? nameOf(unit) : key === 'scale' ? unit.value : type.units.indexOf(unit) + 1;
    }
    const { range, type: scalar } = shape as ScalarShape;
    if (key !== 'enumeration_literal') return this.ofRange(key, range);
    const position = typeof which === 'string' ? parseImage(scalar, which) : (which as Scalar);
    return contains(range, position) === true
      ? this.scalar(position)
      : fail(`${this.name} has no literal at position ${position}`);
  }

  private ofRange(key: string, range: Extent): Answer {
    const [left, right, ascending] = extentOperands(range).map((operand) => {
      if (!isKnown(operand))
        throw new Unsupported('the reflection of a designated subtype whose bounds belong to a call');
      return operand;
    });
    if (key === 'ascending') return ascending;
    if (key === 'length') return countOf(left, right, ascending);
    const bound = key === 'left' || key === (ascending ? 'low' : 'high') ? left : right;
    return this.shape.kind === 'array' ? bound : this.scalar(bound);
  }

  private scalar(value: Scalar): ValueMirror {
    const mirror = this.values.get(value) ?? new ValueMirror(this, value);
    this.values.set(value, mirror);
    return mirror;
  }
}

export class ValueMirror extends Mirror {
  /** `data` is a copy, which nothing else changes. */
  constructor(
    private readonly subtype: SubtypeMirror,
    private readonly data: Data,
  ) {
    super(subtype.registers, subtype.shape);
  }

  protected answer(key: string, given: readonly Argument[]): Answer {
    const { shape, data, subtype } = this;
    if (key === 'get_subtype_mirror') return subtype;
    switch (shape.kind) {
      case 'scalar':
        return key === 'image' ? image(shape.type, data as Scalar) : key === 'unit_index' ? 1 : (data as Scalar);
      case 'record': {
        const { position } = itemOf(shape.type.elements, given[0], 0, shape.type);
        return new ValueMirror(subtype.inner(position), elementsOf(data)[position]);
      }
      case 'array':
        return this.element(shape, given.flat() as Scalar[]);
      case 'access':
        return key === 'is_null' ? data === null : this.designated(shape, data as Pointer | null);
      default:
        return key === 'get_file_open_kind' ? (data as VhdlFile).openKind() : (data as VhdlFile).externalName;
    }
  }

  private element(array: ArrayShape, indexes: readonly Scalar[]): ValueMirror {
    const { name, indexes: dimensions } = array.type;
    if (indexes.length !== dimensions.length)
      fail(
        `type ${name} takes ${dimensions.length} ${dimensions.length === 1 ? 'index' : 'indexes'}, not ${indexes.length}`,
      );
    const data = indexes.reduce((row: Data, index, dimension) => {
      const shape = dimensionOf(array, dimension) as ArrayShape;
      const bounds = boundsOf(shape);
      if (contains(bounds, index) !== true) fail(`index ${index} is outside the bounds of the mirrored array`);
      const items =
        shape.bias === undefined ? (row as Data[]) : unpack(row as Vector, Number(bounds.length), shape.bias);
      return items[Math.abs(Number(minus(index, bounds.left)))];
    }, this.data);
    return new ValueMirror(this.subtype.inner(), data);
  }

  private designated(access: AccessShape, value: Pointer | null): ValueMirror {
    const pointer = allocated(value);
    const rest = [...pointer.bounds];
    const shape = closeShape(access.stored(), () => {
      const [left, right, ascending] = rest.splice(0, 3);
      return { left, right, ascending, length: countOf(left, right, ascending) };
    });
    return new ValueMirror(this.subtype.inner(0, shape), copy(designatedData(pointer)));
  }
}
