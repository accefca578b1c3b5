import {
  actualsOf,
  walkExpression,
  walkUnit,
  type AnalysedUnit,
  type Call,
  type ConcurrentStatement,
  type Declaration,
  type Expression,
  type FunctionCall,
  type Generic,
  type LibraryUnit,
  type ProcedureCall,
  type SequentialStatement,
} from '../../semantics';
import type { Span } from '../../syntax';
import { append, cached, groupsOf } from '../collections';
import { LintedFile } from '../linted-file';

type OfKind<Union, Kind> = Extract<Union, { kind: Kind }>;

/** Everything in the resolved model of some units, by kind. */
export class Contents {
  private readonly declared = new Map<string, (Declaration | Generic)[]>();
  private readonly stated = new Map<string, (ConcurrentStatement | SequentialStatement)[]>();
  private expressed?: Map<string, Expression[]>;

  constructor(private readonly unit: LibraryUnit) {
    walkUnit(unit, {
      declaration: (item) => append(this.declared, item.kind, item),
      concurrent: (item) => append(this.stated, item.kind, item),
      sequential: (item) => append(this.stated, item.kind, item),
    });
  }

  declarations<Kind extends (Declaration | Generic)['kind']>(...kinds: Kind[]): OfKind<Declaration | Generic, Kind>[] {
    return groupsOf(this.declared, kinds) as OfKind<Declaration | Generic, Kind>[];
  }

  statements<Kind extends (ConcurrentStatement | SequentialStatement)['kind']>(
    ...kinds: Kind[]
  ): OfKind<ConcurrentStatement | SequentialStatement, Kind>[] {
    return groupsOf(this.stated, kinds) as OfKind<ConcurrentStatement | SequentialStatement, Kind>[];
  }

  expressions<Kind extends Expression['kind']>(...kinds: Kind[]): OfKind<Expression, Kind>[] {
    return groupsOf((this.expressed ??= this.indexExpressions()), kinds) as OfKind<Expression, Kind>[];
  }

  get calls(): (FunctionCall | ProcedureCall)[] {
    return [...this.expressions('call'), ...this.statements('procedure-call')];
  }

  private indexExpressions(): Map<string, Expression[]> {
    const byKind = new Map<string, Expression[]>();
    const note = (item: Expression): void => append(byKind, item.kind, item);
    // The rules are for VHDL, and the expressions of a PSL directive may come from other files.
    walkUnit(this.unit, { concurrent: ({ kind }) => kind !== 'psl', expression: (root) => walkExpression(root, note) });
    return byKind;
  }
}

export const contentsOf = cached(({ unit }: AnalysedUnit) => new Contents(unit));

/** What `select` finds in each unit of a file. */
export function inFile<Item>(file: LintedFile, select: (contents: Contents) => Item[]): Item[] {
  return file.units.flatMap((unit) => select(contentsOf(unit)));
}

/** Whether a test holds for an expression or anything inside it. */
export function mentions(root: Expression, test: (expression: Expression) => boolean): boolean {
  let found = false;
  walkExpression(root, (expression) => !(found ||= test(expression)));
  return found;
}

/** The symbol of an operator without its quotes; nothing for another expression. */
export function operatorOf(expression: Expression): string | undefined {
  return expression.kind === 'call' && expression.callee.key.startsWith('"')
    ? expression.callee.key.slice(1, -1)
    : undefined;
}

/** The actual of a parameter, by the parameter's key. */
export function argumentOf(call: Call, key: string): Expression | undefined {
  return actualsOf(call.arguments[call.callee.parameters.findIndex((formal) => formal.key === key)]).at(0);
}

/** A statement's label, or else its first token. */
export function headOf(file: LintedFile, statement: Span): Span {
  return file.text.tokenFrom(statement.start) ?? statement;
}
