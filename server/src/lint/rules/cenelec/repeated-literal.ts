import {
  expressionsOfStatement,
  isBuiltInType,
  isPart,
  printSource,
  walkExpression,
  walkUnit,
  type Expression,
  type LibraryUnit,
  type ScalarLiteral,
  type StringLiteral,
} from '../../../semantics';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/repeated-literal',
  severity: 'error',
  clause: '2.2',
  summary: 'Name a value that the statements of a unit use more than once.',
  reason:
    'When it changes, one of the copies is forgotten. Numbers up to 2, indexes, ranges, choices and short or uniform bit patterns do not count.',
  example: {
    within: 'architecture',
    bad: 'begin\nY <= A after 15 ns;\nQ <= Data after 15 ns;',
    good: 'constant Delay : Time := 15 ns;\nbegin\nY <= A after Delay;\nQ <= Data after Delay;',
  },
  *check(file) {
    for (const { unit } of file.units) {
      const seen = new Map<string, Expression>();
      for (const literal of literalsInStatements(unit)) {
        const key = `${literal.type.name} ${literal.kind === 'string' ? literal.positions.join() : literal.value}`;
        const first = seen.get(key);
        if (!first) seen.set(key, literal);
        else if (first.start !== literal.start) {
          const related = [{ location: first, message: 'first used here' }];
          yield { at: literal, message: `${printSource(literal)} is used more than once: declare a constant`, related };
        }
      }
    }
  },
});

function literalsInStatements(unit: LibraryUnit): (ScalarLiteral | StringLiteral)[] {
  const found: (ScalarLiteral | StringLiteral)[] = [];
  const visit = (part: Expression): boolean => {
    if (part.kind === 'literal' && part.type.kind !== 'enumeration' && part.value > 2) found.push(part);
    else if (part.kind === 'string' && !isBuiltInType(part.type, 'string')) {
      if (part.positions.length > 4 && new Set(part.positions).size > 1) found.push(part);
    } else if (part.kind === 'array-aggregate') for (const { value } of part.associations) walkExpression(value, visit);
    return !isPart(part) && part.kind !== 'array-aggregate';
  };
  walkUnit(unit, {
    sequential: (statement) => {
      if (statement.kind === 'case' || (statement.kind === 'loop' && statement.parameter)) return;
      for (const root of expressionsOfStatement(statement)) walkExpression(root, visit);
    },
  });
  return found;
}
