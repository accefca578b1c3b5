// A call of a subprogram, as the statements of its body with the actuals in place of the formals.
import {
  boundsOf,
  boundsOfSubtype,
  classOf,
  indexRangesOf,
  printSource,
  walkExpression,
  type Argument,
  type Call,
  type Choice,
  type Declaration,
  type Expression,
  type InterfaceObject,
  type ObjectDeclaration,
  type ObjectName,
  type Prefix,
  type Range,
  type SequentialStatement,
  type SubprogramBody,
} from '../../semantics';
import { SourceFile, type Location } from '../../syntax';
import { isFixed, partOf } from './parts';
import { setText, textOf } from './wording';

/** Copying recurses, so a body must be too short to hold a very deep expression. */
const MAX_BODY_LENGTH = 10_000;

/**
 * The copies stand at `place`, so that what is found in them is reported at the call; without one, where their originals
 * do. Nothing if the call or the body is of a form that is not followed.
 */
export function inline(call: Call, body: SubprogramBody, place?: Location): SequentialStatement[] | undefined {
  if (body.end - body.start > MAX_BODY_LENGTH || body.generics.length > 0 || call.object) return undefined;
  // They would still name the formals.
  if (body.declarations.some(({ kind }) => kind === 'subprogram-body')) return undefined;
  const copier = new Copier(place);
  for (const [index, formal] of body.parameters.entries()) {
    const actual = call.arguments[index] ?? call.callee.parameters[index].value;
    if (!actual || actual.kind === 'associations') return undefined;
    copier.bind(formal, withBoundsOf(formal, actual));
  }
  return [...body.declarations.flatMap((item) => copier.declare(item)), ...copier.statements(body.statements)];
}

/** A constrained formal numbers the elements of its actual anew, as an alias does. */
function withBoundsOf(formal: InterfaceObject, actual: Expression): Expression {
  if (!indexRangesOf(formal.subtype) || !(partOf(actual) ?? isFixed(actual))) return actual;
  const [own, given] = [boundsOfSubtype(formal.subtype), boundsOf(actual)];
  if (own && own.left === given?.left && own.right === given.right) return actual;
  const alias = { kind: 'object-alias', hasSubtype: true, class: classOf(actual) ?? 'constant' } as const;
  const name = nameOf({ ...formal, ...alias, aliased: actual }, actual);
  setText(name, () => wholeOf(textOf(actual, Infinity)));
  return name;
}

function nameOf(object: ObjectDeclaration, { source, start, end }: Location): ObjectName {
  return { kind: 'object', object, type: object.subtype.type, source, start, end };
}

function wholeOf(text: string): Location {
  return { source: new SourceFile('', text), start: 0, end: text.length };
}

class Copier {
  private readonly actuals = new Map<ObjectDeclaration, Expression>();
  /** Each call has objects of its own. */
  private readonly locals = new Map<ObjectDeclaration, ObjectDeclaration>();

  constructor(private readonly place?: Location) {}

  bind(formal: InterfaceObject, actual: Expression): void {
    this.actuals.set(formal, actual);
  }

  /** Gives the assignment of its initial value, where that is not settled before the hardware runs. */
  declare(item: Declaration): SequentialStatement[] {
    if (item.kind === 'object-alias') this.locals.set(item, { ...item, aliased: this.expression(item.aliased) });
    if (item.kind !== 'constant' && item.kind !== 'variable') return [];
    const value = this.optional(item.value);
    const isConstant = item.kind === 'constant' && (!value || isFixed(value));
    const own: ObjectDeclaration = isConstant ? { ...item, value } : { ...item, kind: 'variable', shared: false };
    this.locals.set(item, own);
    if (isConstant || !value) return [];
    const target = this.expression(nameOf(item, item));
    return [{ kind: 'variable-assignment', target, value, ...this.at(item) }];
  }

  statements(originals: readonly SequentialStatement[]): SequentialStatement[] {
    return originals.map((original) => ({ ...this.statement(original), ...this.at(original) }));
  }

  private at(original: Location): Location {
    const { source, start, end } = this.place ?? original;
    return { source, start, end };
  }

  private statement(it: SequentialStatement): SequentialStatement {
    switch (it.kind) {
      case 'signal-assignment': {
        const waveform = it.waveform.map((e) => ({ value: this.optional(e.value), after: this.optional(e.after) }));
        return { ...it, target: this.expression(it.target), waveform };
      }
      case 'variable-assignment':
        return { ...it, target: this.expression(it.target), value: this.expression(it.value) };
      case 'procedure-call':
        return { ...it, arguments: it.arguments.map((argument) => this.argument(argument)) };
      case 'if': {
        const branches = it.branches.map(({ condition, statements }) => ({
          condition: this.optional(condition),
          statements: this.statements(statements),
        }));
        return { ...it, branches };
      }
      case 'case': {
        const alternatives = it.alternatives.map(({ choices, statements }) => ({
          choices: this.choices(choices),
          statements: this.statements(statements),
        }));
        return { ...it, selector: this.expression(it.selector), alternatives };
      }
      case 'loop': {
        const parameter = it.parameter && { ...it.parameter, range: this.range(it.parameter.range) };
        if (it.parameter && parameter) this.locals.set(it.parameter, parameter);
        return { ...it, parameter, condition: this.optional(it.condition), statements: this.statements(it.statements) };
      }
      case 'wait': {
        const sensitivity = it.sensitivity?.map((name) => this.expression(name));
        return { ...it, sensitivity, condition: this.optional(it.condition), timeout: this.optional(it.timeout) };
      }
      case 'assertion':
        return { ...it, condition: this.optional(it.condition), report: this.optional(it.report) };
      case 'next':
      case 'exit':
        return { ...it, condition: this.optional(it.condition) };
      case 'return':
        return { ...it, value: this.optional(it.value) };
      case 'null':
        return it;
      case 'force':
      case 'release':
      case 'sequential-block':
        return { kind: 'null', unresolved: true, ...this.at(it) };
    }
  }

  private optional(original: Expression | undefined): Expression | undefined {
    return original && this.expression(original);
  }

  private expression(original: Expression): Expression {
    const actual = original.kind === 'object' ? this.actuals.get(original.object) : undefined;
    if (actual) return actual;
    const copy = { ...this.operation(original), ...this.at(original) };
    setText(copy, () => this.rewritten(original));
    return copy;
  }

  private operation(it: Expression): Expression {
    switch (it.kind) {
      case 'object':
        return { ...it, object: this.locals.get(it.object) ?? it.object };
      case 'indexed':
        return { ...it, prefix: this.expression(it.prefix), indexes: it.indexes.map((each) => this.expression(each)) };
      case 'slice':
        return { ...it, prefix: this.expression(it.prefix), range: this.range(it.range) };
      case 'selected':
      case 'dereference':
      case 'signal-attribute':
        return { ...it, prefix: this.expression(it.prefix) };
      case 'call':
        return { ...it, arguments: it.arguments.map((argument) => this.argument(argument)) };
      case 'array-aggregate': {
        const associations = it.associations.map(({ choices, value, slice }) => ({
          choices: this.choices(choices),
          value: this.expression(value),
          slice,
        }));
        return { ...it, associations };
      }
      case 'record-aggregate':
        return { ...it, values: it.values.map((value) => this.expression(value)) };
      case 'qualified':
      case 'conversion':
        return { ...it, operand: this.expression(it.operand) };
      case 'attribute':
        return { ...it, prefix: this.prefix(it.prefix), argument: this.optional(it.argument) };
      case 'conditional': {
        const alternatives = it.alternatives.map(({ condition, value }) => ({
          condition: this.optional(condition),
          value: this.expression(value),
        }));
        return { ...it, alternatives };
      }
      default:
        return it;
    }
  }

  private argument(it: Argument): Argument {
    if (it?.kind !== 'associations') return this.optional(it);
    return { ...it, associations: it.associations.map((each) => ({ ...each, actual: this.optional(each.actual) })) };
  }

  private prefix(it: Prefix): Prefix {
    return it.kind === 'value' ? { ...it, value: this.expression(it.value) } : it;
  }

  private range(it: Range): Range {
    const at = this.at(it);
    const copy: Range =
      it.kind === 'explicit-range'
        ? { ...it, ...at, left: this.expression(it.left), right: this.expression(it.right) }
        : it.kind === 'attribute-range'
          ? { ...it, ...at, prefix: this.prefix(it.prefix) }
          : { ...it, ...at };
    setText(copy, () => it);
    return copy;
  }

  private choices(originals: readonly Choice[]): Choice[] {
    return originals.map((it) => {
      if (it.kind === 'others') return it;
      return it.kind === 'value' ? { ...it, value: this.expression(it.value) } : { ...it, range: this.range(it.range) };
    });
  }

  /** The text of an expression, with that of each actual in place of its formal. */
  private rewritten(original: Expression): Location {
    const formals = new Map<number, { end: number; actual: Expression }>();
    walkExpression(original, (part) => {
      const actual = part.kind === 'object' && this.actuals.get(part.object);
      if (actual) formals.set(part.start, { end: part.end, actual });
    });
    let text = '';
    let copied = original.start;
    for (const [start, { end, actual }] of [...formals].sort(([a], [b]) => a - b)) {
      const written = textOf(actual, Infinity);
      text += original.source.text.slice(copied, start);
      text += actual.kind === 'call' && actual.operator ? `(${written})` : written;
      copied = end;
    }
    return wholeOf(text + printSource({ source: original.source, start: copied, end: original.end }, Infinity));
  }
}
