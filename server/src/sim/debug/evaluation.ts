import {
  classOf,
  printSubtype,
  standardTypes,
  subtypeOf,
  viewpointAt,
  type AnalysedUnit,
  type Expression,
  type NamedEntity,
  type ObjectDeclaration,
  type SequentialStatement,
  type Type,
} from '../../semantics';
import { parse, SourceFile, type ast, type Location } from '../../syntax';
import type { Evaluator, Reading } from '../inspection';
import { Interruption } from '../runtime/errors';
import { readingNode, textNode, type ValueNode } from './tree';

/** What the user typed cannot be evaluated. */
export class EvaluationError extends Error {}

export type ObjectGroup = 'Variables' | 'Signals' | 'Ports' | 'Generics' | 'Constants';

const OBJECT_KINDS: ReadonlySet<string> = new Set<ObjectDeclaration['kind']>([
  'constant',
  'variable',
  'signal',
  'file',
  'interface',
  'loop-parameter',
  'object-alias',
]);

/** VHDL text, evaluated at one place of the running design. */
export class Evaluation {
  private readonly resolved = new Map<string, Expression>();

  constructor(
    private readonly unit: AnalysedUnit,
    private readonly place: Location,
  ) {}

  read(evaluator: Evaluator, text: string): ValueNode {
    return this.node(evaluator, text, this.resolve(text));
  }

  signal(evaluator: Evaluator, text: string): Reading & Required<Pick<Reading, 'nets'>> {
    const reading = evaluator.read(this.resolve(text));
    if (!reading.nets) throw new EvaluationError(`${text} is not a signal`);
    return { ...reading, nets: reading.nets };
  }

  /** A condition is a BOOLEAN, or else a BIT or a STD_ULOGIC. */
  holds(evaluator: Evaluator, text: string): boolean {
    const { form, read } = evaluator.read(this.resolve(text));
    const key = form.kind === 'scalar' && form.type.kind === 'enumeration' && form.type.literals[read() as number].key;
    if (!key) throw new EvaluationError(`${text} is not a condition`);
    return ['true', "'1'", "'H'"].includes(key);
  }

  /** Assigns a variable, or forces a signal. The value `release` ends a force. */
  assignment(name: string, value: string): SequentialStatement {
    const target = this.resolve(name);
    const { source, start, end } = this.place;
    const base = { source, start, end, target };
    const objectClass = classOf(target);
    if (objectClass === 'variable')
      return { ...base, kind: 'variable-assignment', value: this.resolve(value, target.type) };
    if (objectClass !== 'signal') throw new EvaluationError(`${name} is neither a variable nor a signal`);
    if (/^\s*release\s*$/i.test(value)) return { ...base, kind: 'release', mode: 'in' };
    return { ...base, kind: 'force', mode: 'in', value: this.resolve(value, target.type) };
  }

  /** The objects that are visible here and that the unit, or its primary unit, declares. */
  objects(): Map<ObjectGroup, ObjectDeclaration[]> {
    const units = [this.unit, ...(this.unit.primary ? [this.unit.primary] : [])];
    const own = (entity: NamedEntity): entity is ObjectDeclaration =>
      OBJECT_KINDS.has(entity.kind) &&
      units.some(
        ({ source, syntax }) =>
          source.path === entity.source.path && syntax.start <= entity.start && entity.end <= syntax.end,
      );
    const groups = new Map<ObjectGroup, ObjectDeclaration[]>(
      (['Variables', 'Signals', 'Ports', 'Generics', 'Constants'] as const).map((group) => [group, []]),
    );
    const objects = viewpointAt(this.unit, this.place.start).visibleEntities().filter(own);
    for (const object of objects.sort((a, b) => a.start - b.start)) groups.get(groupOf(object))?.push(object);
    return groups;
  }

  /** An object that cannot be read says why, so that the others still show. */
  objectNode(evaluator: Evaluator, object: ObjectDeclaration): ValueNode {
    const { source, start, end, name, subtype } = object;
    try {
      return this.node(evaluator, name, { kind: 'object', object, type: subtype.type, source, start, end });
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      return textNode(name, `<${error.message}>`);
    }
  }

  private node(evaluator: Evaluator, text: string, expression: Expression): ValueNode {
    const subtype = subtypeOf(expression);
    return readingNode(text, text, subtype ? printSubtype(subtype) : expression.type.name, evaluator.read(expression));
  }

  private resolve(text: string, expected?: Type): Expression {
    const known = expected ? undefined : this.resolved.get(text);
    if (known) return known;
    const source = new SourceFile(
      'expression',
      `package body p is function f return t is begin return ${text}\n; end; end;`,
    );
    const parsed = parse(source, this.unit.standard);
    const syntax = returnedBy(parsed.units);
    if (!syntax || parsed.diagnostics.some(({ rule }) => rule === 'syntax'))
      throw new EvaluationError(`${text.trim()} is not a VHDL expression`);
    const viewpoint = viewpointAt(this.unit, this.place.start);
    const types = standardTypes(this.unit);
    // With no context to decide, a literal is of the plainest type that fits.
    const possible = expected ? [] : viewpoint.possibleTypes(syntax);
    const plain =
      possible.length === 1
        ? undefined
        : [types.boolean, types.character, types.string].find((type) => possible.includes(type));
    const wanted = expected ?? (syntax.kind === 'string-literal' ? types.string : plain);
    const { expression, diagnostics } = viewpoint.resolveExpression(syntax, source, wanted);
    const problem = diagnostics.find(({ severity }) => severity === 'error');
    if (problem) throw new EvaluationError(problem.message);
    if (!expected) this.resolved.set(text, expression);
    return expression;
  }
}

function returnedBy(units: readonly ast.DesignUnit[]): ast.Expression | undefined {
  const unit = units.length === 1 ? units[0].unit : undefined;
  const body = unit?.kind === 'package-body' && unit.declarations.length === 1 ? unit.declarations[0] : undefined;
  const statement = body?.kind === 'subprogram-body' && body.statements.length === 1 ? body.statements[0] : undefined;
  return statement?.kind === 'return' ? statement.value : undefined;
}

function groupOf(object: ObjectDeclaration): ObjectGroup {
  switch (object.kind) {
    case 'interface':
      return object.list === 'port' ? 'Ports' : object.list === 'generic' ? 'Generics' : 'Variables';
    case 'object-alias':
      return object.class === 'signal' ? 'Signals' : 'Variables';
    case 'signal':
      return 'Signals';
    case 'constant':
      return object.parent?.kind === 'subprogram' ? 'Variables' : 'Constants';
    case 'loop-parameter':
      return object.generate ? 'Generics' : 'Variables';
    default:
      return 'Variables';
  }
}
