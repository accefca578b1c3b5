import { identifierKey, tokenize, type ast, type Fix } from '../../../syntax';
import type { Type } from '../../model';
import { isBuiltInType } from '../../static';
import type { Analysis } from '../context';
import { isObject } from '../expressions/names';
import { spanOf, typesOf, type Operand } from '../expressions/operands';
import { isUniversal, isVector, typeName } from '../types/type-facts';
import { nearName } from './describe';

/** The packages that a name is most often missing from. */
const COMMON_PACKAGES = ['ieee.std_logic_1164', 'ieee.numeric_std', 'std.textio', 'ieee.math_real', 'std.env'];

/** A suggestion costs a search of all that is visible, so a unit's later errors go without. */
const MAX_SUGGESTIONS = 100;

/** An unknown name gets one error in a unit, and so do all the names that one use clause would bring in. */
export function reportUndeclared(cx: Analysis, name: ast.Identifier): void {
  const { key, text } = name;
  if (!cx.reporting || cx.undeclared.has(key)) return;
  cx.undeclared.add(key);
  if (cx.unit.syntax.damaged && isWrittenEarlier(cx, name)) return;
  if (cx.scope.isOpaque(key)) return suspectTypo(cx, name);
  if (cx.declaring.some((each) => each.key === key)) {
    cx.error(name, 'undeclared', `${text} cannot be used in its own declaration`);
    return;
  }
  const home = key.startsWith("'") ? undefined : COMMON_PACKAGES.find((path) => declares(cx, path, key));
  if (home) {
    if (!cx.undeclared.has(home)) cx.error(name, 'undeclared', `${text} is not declared; it needs 'use ${home}.all;'`);
    cx.undeclared.add(home);
  } else if (cx.keyAfter(name) === '.' && cx.libraries.hasLibrary(key)) {
    cx.error(name, 'undeclared', `${text} is not declared; it needs 'library ${text};'`);
  } else {
    const keys = cx.diagnostics.length < MAX_SUGGESTIONS ? cx.scope.keys() : [];
    const known = [...keys].map((each) => cx.scope.lookup(each).at(0)?.name ?? each);
    reportUnknown(cx, name, 'undeclared', `${text} is not declared`, known);
  }
}

/** The parser may have dropped a declaration, but only of a name that occurs further up. */
function isWrittenEarlier(cx: Analysis, name: ast.Identifier): boolean {
  const before = cx.source.text.slice(cx.unit.syntax.start, name.start);
  return tokenize(before, cx.standard).some(({ key }) => key === name.key);
}

/** Beside a black box any name may be legal, but one that is a letter away from a local object hardly is. */
function suspectTypo(cx: Analysis, name: ast.Identifier): void {
  const locals = cx.scope.chain().flatMap((region) => [...region.names.values()].flat().filter(isObject));
  const names = locals.map((object) => object.name);
  const near = name.key.length >= 6 && !cx.unit.syntax.damaged ? nearName(name.key, names, 1) : undefined;
  if (near)
    cx.warning(
      name,
      'undeclared',
      `${name.text} is not declared, unless in a package that was not found; did you mean ${near}?`,
    );
}

function declares(cx: Analysis, path: string, key: string): boolean {
  const [library, unit] = path.split('.');
  const found = cx.libraries.primaryUnit(library, unit);
  return found !== undefined && found !== 'cycle' && (found.unit.region?.names.has(key) ?? false);
}

/** Reports a name that is not among `known`, with the nearest of those as a fix. */
export function reportUnknown(
  cx: Analysis,
  name: ast.Identifier,
  rule: string,
  message: string,
  known: Iterable<string>,
): void {
  if (name.key === '' || !cx.reporting) return;
  const near =
    name.key.startsWith("'") || cx.diagnostics.length >= MAX_SUGGESTIONS ? undefined : nearName(name.key, known);
  const edits = near ? [{ start: name.start, end: name.end, text: near }] : undefined;
  cx.report({
    location: cx.at(name),
    severity: 'error',
    rule,
    message: near ? `${message}; did you mean ${near}?` : message,
    fixes: edits && [{ title: `Change to ${near}`, edits, safe: false }],
  });
}

/** The conversion that would give an operand a closely related type. */
export function conversionFix(cx: Analysis, operand: Operand, to: Type, name: string): Fix | undefined {
  const types = typesOf(operand);
  const [from] = types;
  const isAbstract = (type: Type): boolean => type.kind === 'integer' || type.kind === 'floating';
  if (types.length !== 1 || isUniversal(from) || typeName(from) === name) return undefined;
  const isRelated =
    isVector(from) && isVector(to) ? from.element.type === to.element.type : isAbstract(from) && isAbstract(to);
  if (!isRelated || cx.scope.lookup(identifierKey(name)).length === 0) return undefined;
  const { start, end } = spanOf(operand);
  const edits = [
    { start, end: start, text: `${name}(` },
    { start: end, end, text: ')' },
  ];
  return { title: `Convert it with ${name}(...)`, edits, safe: false };
}

/** Arithmetic on a plain vector is the commonest reason for an operator not to be found. */
export function operatorHint(operator: ast.Identifier, operands: readonly Operand[]): string {
  const isPlain = (type: Type): boolean =>
    isBuiltInType(type, 'std_logic_vector') || isBuiltInType(type, 'std_ulogic_vector');
  const applies =
    /^"([-+*/]|[<>]=?|mod|rem|abs)"$/.test(operator.key) &&
    operands.some((each) => typesOf(each).every(isPlain) && each.kind !== 'contextual');
  return applies ? '; convert the vector to unsigned or signed of ieee.numeric_std' : '';
}
