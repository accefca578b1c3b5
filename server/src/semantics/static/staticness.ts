import type { Standard } from '../../syntax';
import type { Choice, Expression, FunctionCall, ObjectDeclaration, Prefix, Range, Subprogram, Subtype } from '../model';
import { definitionOf } from './evaluate';
import { isFormalType, isInSubprogram, isPart, rootOf } from './names';
import { elementSubtypes, indexRangesOf, isBuiltInType, isScalar, rangeOf, subtypeOf } from './subtypes';
import { cachedProperty, expressionsOfCall } from './walk-expressions';

/** When a value is known: only when run, at elaboration, or at analysis. The least of its parts decides. */
const DYNAMIC = 0;
const GLOBAL = 1;
const LOCAL = 2;
type Level = number;

const STATIC_PACKAGES = [
  'std_logic_1164',
  'numeric_bit',
  'numeric_bit_unsigned',
  'numeric_std',
  'numeric_std_unsigned',
];

function isStaticIeeeFunction({ parent }: Subprogram): boolean {
  return parent?.kind === 'package' && parent.parent?.key === 'ieee' && STATIC_PACKAGES.includes(parent.key);
}

function least<T>(items: readonly T[], levelOf: (item: T) => Level, limit: Level = LOCAL): Level {
  let level = limit;
  for (let i = 0; i < items.length && level > DYNAMIC; i++) level = Math.min(level, levelOf(items[i]));
  return level;
}

/** The rules of staticness. What could not be resolved counts as locally static, so that it gives no further error. */
class Rules {
  readonly expression = cachedProperty((expression) => this.compute(expression), LOCAL);

  /** @param composite The best that composite operations reach: VHDL-2008 made them locally static. */
  constructor(private readonly composite: Level) {}

  range(range: Range): Level {
    if (range.kind === 'subtype-range') return this.subtype(range.subtype);
    if (range.kind === 'attribute-range') return this.prefix(range.prefix);
    return least([range.left, range.right], this.expression);
  }

  choice(choice: Choice): Level {
    if (choice.kind === 'others') return LOCAL;
    return choice.kind === 'value' ? this.expression(choice.value) : this.range(choice.range);
  }

  /** Of the constraints that a subtype has. An unconstrained one passes: its users ask for bounds where they need them. */
  subtype(subtype: Subtype): Level {
    if (isFormalType(subtype.type) && !subtype.parent) return GLOBAL;
    if (subtype.declaration?.origin?.instance.genericMap) return LOCAL;
    if (isScalar(subtype.type)) {
      const range = rangeOf(subtype);
      return range && subtype.declaration?.kind !== 'type' ? this.range(range) : LOCAL;
    }
    const indexes = least(indexRangesOf(subtype) ?? [], (range) => this.range(range));
    return least(elementSubtypes(subtype), (element) => this.subtype(element), indexes);
  }

  /** Of the expressions in a name. */
  name(name: Expression): Level {
    if (name.kind === 'indexed') return least(name.indexes, this.expression, this.name(name.prefix));
    if (name.kind === 'slice') return Math.min(this.name(name.prefix), this.range(name.range));
    if (name.kind === 'selected') return this.name(name.prefix);
    if (name.kind === 'signal-attribute') {
      return Math.min(this.name(name.prefix), name.argument ? this.expression(name.argument) : LOCAL);
    }
    if (name.kind === 'object' && name.object.kind === 'object-alias') {
      return Math.max(GLOBAL, this.name(name.object.aliased));
    }
    return name.kind === 'dereference' || name.kind === 'call' ? DYNAMIC : LOCAL;
  }

  private prefix(prefix: Prefix): Level {
    return prefix.kind === 'subtype' ? this.ownBounds(prefix.subtype) : this.bounds(prefix.value);
  }

  private ownBounds(subtype: Subtype): Level {
    const ranges = subtype.type.kind === 'array' && !subtype.declaration?.origin ? indexRangesOf(subtype) : undefined;
    return ranges ? least(ranges, (range) => this.range(range)) : this.subtype(subtype);
  }

  /** Of the bounds of a value, which may be known where the value is not. */
  private bounds(value: Expression): Level {
    const subtype = subtypeOf(value);
    const root = rootOf(value);
    const fixed = root.kind === 'external' || (root.kind === 'object' && this.existsOnce(root.object));
    if (subtype.type.kind !== 'array' || indexRangesOf(subtype)) {
      return Math.max(this.ownBounds(subtype), fixed && this.name(value) > DYNAMIC ? GLOBAL : DYNAMIC);
    }
    if (value.kind === 'object' && value.object.kind === 'object-alias') return this.bounds(value.object.aliased);
    return Math.max(this.expression(value), fixed ? GLOBAL : DYNAMIC);
  }

  private existsOnce(object: ObjectDeclaration): boolean {
    if (object.kind === 'loop-parameter') return object.generate;
    return !isInSubprogram(object) && (object.kind !== 'interface' || object.list !== 'parameter');
  }

  private object(object: ObjectDeclaration): Level {
    const definition = definitionOf(object);
    if (object.kind === 'object-alias') return this.expression(object.aliased);
    if (object.kind === 'loop-parameter') return object.generate ? GLOBAL : DYNAMIC;
    if (object.kind === 'interface' && object.list === 'generic') {
      return definition ? Math.max(GLOBAL, this.expression(definition)) : GLOBAL;
    }
    if (object.kind !== 'constant') return DYNAMIC;
    if (!definition || object.completes) return GLOBAL;
    // A copy in an instance may still name the generics of the uninstantiated package.
    if (object.origin?.instance.genericMap) return LOCAL;
    const level = Math.min(this.expression(definition), this.subtype(object.subtype));
    return level === DYNAMIC && this.existsOnce(object) ? GLOBAL : level;
  }

  private call(call: FunctionCall): Level {
    const { callee } = call;
    if (callee.impure || call.object) return DYNAMIC;
    const operands = expressionsOfCall(call);
    if (callee.implementation.kind !== 'predefined') {
      return least(operands, this.expression, isStaticIeeeFunction(callee) ? this.composite : GLOBAL);
    }
    const scalar = isScalar(call.type) && operands.every((operand) => isScalar(operand.type));
    return least(operands, this.expression, scalar ? LOCAL : this.composite);
  }

  private compute(expression: Expression): Level {
    switch (expression.kind) {
      case 'literal':
        return isBuiltInType(expression.type, 'time') ? this.composite : LOCAL;
      case 'string':
      case 'null':
      case 'error':
        return LOCAL;
      case 'object':
        return this.object(expression.object);
      case 'external':
        return expression.class === 'constant' ? GLOBAL : DYNAMIC;
      case 'indexed':
        return least([expression.prefix, ...expression.indexes], this.expression, this.composite);
      case 'slice':
        return Math.min(this.expression(expression.prefix), this.range(expression.range), this.composite);
      case 'selected':
        return Math.min(this.expression(expression.prefix), this.composite);
      case 'call':
        return this.call(expression);
      case 'array-aggregate':
        return least(
          expression.associations,
          ({ choices, value }) => least(choices, (choice) => this.choice(choice), this.expression(value)),
          this.composite,
        );
      case 'record-aggregate':
        return least(expression.values, this.expression, this.composite);
      case 'qualified':
      case 'conversion':
        return Math.min(this.expression(expression.operand), this.subtype(expression.subtype));
      case 'attribute':
        if (expression.attribute === 'reflect') return DYNAMIC;
        return Math.min(
          this.prefix(expression.prefix),
          expression.argument ? this.expression(expression.argument) : LOCAL,
        );
      case 'entity-attribute':
        return expression.attribute === 'simple_name' ? LOCAL : GLOBAL;
      case 'user-attribute':
        return Math.max(GLOBAL, this.expression(expression.specification.value));
      case 'conditional':
        return least(expression.alternatives, ({ condition, value }) =>
          least([condition ?? value, value], this.expression),
        );
      case 'allocator':
        return Math.min(
          GLOBAL,
          expression.value ? this.expression(expression.value) : this.subtype(expression.subtype),
        );
      case 'dereference':
      case 'signal-attribute':
        return DYNAMIC;
    }
  }
}

const BEFORE_2008 = new Rules(GLOBAL);
const SINCE_2008 = new Rules(LOCAL);

/**
 * `evaluate` may still not know the value: it calls no function of the IEEE packages. The checks go by the rules of
 * VHDL-2008 under every standard, here and below: the leniency 'static-as-in-2008'.
 */
export function isLocallyStatic(expression: Expression, standard: Standard = 2008): boolean {
  return (standard < 2008 ? BEFORE_2008 : SINCE_2008).expression(expression) === LOCAL;
}

export function isGloballyStatic(expression: Expression): boolean {
  return SINCE_2008.expression(expression) >= GLOBAL;
}

export function isLocallyStaticRange(range: Range): boolean {
  return SINCE_2008.range(range) === LOCAL;
}

export function isGloballyStaticRange(range: Range): boolean {
  return SINCE_2008.range(range) >= GLOBAL;
}

export function isLocallyStaticChoice(choice: Choice): boolean {
  return SINCE_2008.choice(choice) === LOCAL;
}

/** An array subtype needs an index constraint. */
export function isLocallyStaticSubtype(subtype: Subtype): boolean {
  return (subtype.type.kind !== 'array' || !!indexRangesOf(subtype)) && SINCE_2008.subtype(subtype) === LOCAL;
}

export function isStaticName(name: Expression): boolean {
  return name.kind === 'object' || SINCE_2008.name(name) >= GLOBAL;
}

export function isLocallyStaticName(name: Expression): boolean {
  return SINCE_2008.name(name) === LOCAL;
}

/** The name itself if it is static, and else its longest prefix that is. */
export function longestStaticPrefix(name: Expression): Expression {
  while ((isPart(name) || name.kind === 'dereference') && !isStaticName(name)) name = name.prefix;
  return name;
}
