import {
  standardTypes,
  viewpointAt,
  type AnalysedUnit,
  type Expression,
  type NamedEntity,
  type ObjectDeclaration,
  type Type,
} from '../../semantics';
import { parse, SourceFile, type ast } from '../../syntax';
import { EvaluationError } from './errors';

export type ObjectGroup = 'Variables' | 'Signals' | 'Ports' | 'Generics' | 'Constants' | 'Files';

const OBJECT_KINDS: ReadonlySet<string> = new Set<ObjectDeclaration['kind']>([
  'constant',
  'variable',
  'signal',
  'file',
  'interface',
  'loop-parameter',
  'object-alias',
]);

/** Gives names and expressions their meaning at one place of the source. */
export class Resolver {
  private readonly resolved = new Map<string, Expression>();

  constructor(
    private readonly unit: AnalysedUnit,
    private readonly offset: number,
  ) {}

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
      (['Variables', 'Signals', 'Ports', 'Generics', 'Constants', 'Files'] as const).map((group) => [group, []]),
    );
    const objects = viewpointAt(this.unit, this.offset).visibleEntities().filter(own);
    for (const object of objects.sort((a, b) => a.start - b.start)) groups.get(groupOf(object))?.push(object);
    return groups;
  }

  resolve(text: string, expected?: Type): Expression {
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
    const viewpoint = viewpointAt(this.unit, this.offset);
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
    case 'file':
      return 'Files';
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
