import { typeMarkOf, viewpointAt, type NamedEntity } from '../../semantics';
import { children, walk, type ast, type SourceFile, type TextEdit } from '../../syntax';
import {
  denotedBy,
  interfaceOf,
  patternOf,
  primaryUnits,
  referenceAt,
  syntaxOf,
  unitAt,
  type Document,
} from '../document';
import { uniqueBy } from '../entities';
import { headingOf } from '../outline';
import { formalsIn, substituted } from '../templates';
import { editOf, indentationAt, inKeywordCaseOf, insertAfter, insertBefore, oneLine } from '../source-text';
import type { Action } from './action';

const MAX_PACKAGES = 8;

/** The packages to offer first, where several declare a name. */
const PREFERRED = ['ieee.std_logic_1164', 'ieee.numeric_std', 'std.textio', 'ieee.math_real'];

/** The simple name at the cursor, if it denotes nothing and has an error. */
function undeclaredName(document: Document, path: readonly ast.Node[]): ast.Identifier | undefined {
  const name = path.at(-1);
  const parent = path.at(-2);
  if (name?.kind !== 'identifier' || !/^[\p{L}\\]/u.test(name.key)) return undefined;
  if (referenceAt(document, name.start)?.start === name.start) return undefined;
  if (
    parent?.kind === 'selected-name' ? parent.suffix === name : parent?.kind === 'association' && parent.formal === name
  )
    return undefined;
  const isReported = unitAt(document, name.start)?.diagnostics.some(
    ({ location, severity }) => severity === 'error' && location.start <= name.start && name.end <= location.end,
  );
  return isReported ? name : undefined;
}

function declares(source: SourceFile, declaration: ast.Node, key: string): boolean {
  const parts =
    declaration.kind === 'type-declaration' && declaration.definition?.kind === 'enumeration-definition'
      ? [declaration, declaration.definition]
      : [declaration];
  return parts.some((part) => headingOf(part, source)?.names.some((name) => name?.key === key));
}

function clauseEdit(document: Document, unit: ast.DesignUnit, library: string, clause?: string): TextEdit {
  const { source } = document;
  const analysed = unitAt(document, unit.unit.start);
  const libraryClauses = [...unit.context, ...(analysed?.primary?.syntax.context ?? [])];
  const isDeclared =
    library === 'work' ||
    library === 'std' ||
    libraryClauses.some((item) => item.kind === 'library-clause' && item.names.some(({ key }) => key === library));
  const text = inKeywordCaseOf(document, [isDeclared ? '' : `library ${library};`, clause].filter(Boolean).join('\n'));
  const names = (item: ast.ContextItem): boolean =>
    new RegExp(`\\b${library.replace(/\W/g, '')}\\b`, 'i').test(source.slice(item));
  const before = clause ? ((isDeclared ? unit.context.findLast(names) : undefined) ?? unit.context.at(-1)) : undefined;
  if (before) return insertAfter(source, before.end, text, indentationAt(source, before.start));
  const { start } = (clause ? undefined : unit.context.find(names)) ?? unit;
  return editOf(
    source,
    { start, end: start },
    text + (unit.context.length > 0 ? '\n' : '\n\n'),
    indentationAt(source, start),
  );
}

export function addMissingClause(document: Document, path: readonly ast.Node[]): Action[] {
  const name = undeclaredName(document, path);
  const [unit] = path;
  if (!name || unit.kind !== 'design-unit') return [];
  const { project } = document;
  if (project.libraryNames().includes(name.key)) {
    return [{ kind: 'fix', title: `Add "library ${name.key};"`, edits: [clauseEdit(document, unit, name.key)] }];
  }

  const word = patternOf(name.key);
  const packages = project.libraryNames().flatMap((library) =>
    primaryUnits(project, library).flatMap(({ kind, key, path: file }) => {
      const other = kind === 'package' ? project.file(file) : undefined;
      if (!other || !word.test(other.entry.source.text)) return [];
      const { units, source } = other.entry.parsed;
      const node = units.find(({ unit }) => unit.kind === 'package' && unit.name.key === key)?.unit;
      if (
        node?.kind !== 'package' ||
        node.generics ||
        !node.declarations.some((item) => declares(source, item, name.key))
      )
        return [];
      const prefix = library === document.library ? 'work' : library;
      return [{ library: prefix, selected: `${prefix}.${node.name.text}` }];
    }),
  );
  const rank = ({ selected }: { selected: string }): number =>
    PREFERRED.indexOf(selected.toLowerCase()) + 1 || PREFERRED.length + 1;
  return uniqueBy(packages, ({ selected }) => selected)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_PACKAGES)
    .map(({ library, selected }) => {
      const clause = `use ${selected}.all;`;
      return { kind: 'fix', title: `Add "${clause}"`, edits: [clauseEdit(document, unit, library, clause)] };
    });
}

function writtenSubtype(document: Document, entity: NamedEntity | undefined): string | undefined {
  const declaration = entity && syntaxOf(document.project, entity).at(-2);
  if (!entity || !declaration || !/^(?:object|element)-declaration$|^interface-object$/.test(declaration.kind))
    return undefined;
  const subtype = children(declaration).find(({ kind }) => kind === 'subtype-indication');
  return subtype && oneLine(entity.source.slice(subtype));
}

/** The formal that an actual is associated with: its subtype and default, in terms of this instance's generics. */
function formalOf(
  document: Document,
  instance: ast.Instantiation,
  association: ast.Association,
): { subtype: string; value?: string } | undefined {
  const unit = instance.unit.name && denotedBy(document, instance.unit.name);
  const design = unit && interfaceOf(document.project, unit);
  if (!design) return undefined;
  const values = new Map<string, string>();
  for (const kind of ['generic', 'port'] as const) {
    const written = instance[`${kind}Map`]?.elements ?? [];
    for (const [position, { name, declaration }] of formalsIn(design.node[`${kind}s`]).entries()) {
      if (declaration.kind !== 'interface-object') continue;
      const own = written.find(({ formal }, at) =>
        formal ? formal.kind === 'identifier' && formal.key === name.key : at === position,
      );
      const value = declaration.value && substituted(design.source, declaration.value, values);
      if (own === association) return { subtype: substituted(design.source, declaration.subtype, values), value };
      const actual = own && own.actual.kind !== 'keyword' ? oneLine(document.source.slice(own.actual)) : value;
      if (kind === 'generic' && actual !== undefined) values.set(name.key, actual);
    }
  }
  return undefined;
}

function subtypeOfValue(document: Document, value: ast.Node | undefined): string | undefined {
  if (!value || value.kind === 'keyword') return undefined;
  if (value.kind === 'waveform') return subtypeOfValue(document, value.elements.at(0)?.value);
  if (value.kind === 'character-literal') return /[01UXZWLH-]/.test(value.text) ? 'std_logic' : 'character';
  if (value.kind === 'string-literal' && /^"[01UXZWLH-]+"$/.test(value.text))
    return `std_logic_vector(${value.text.length - 3} downto 0)`;
  if (value.kind === 'identifier' || value.kind === 'selected-name') {
    const written = writtenSubtype(document, denotedBy(document, value));
    if (written) return written;
  }
  const unit = unitAt(document, value.start);
  const types = unit ? viewpointAt(unit, value.start).possibleTypes(value as ast.Expression) : [];
  const [type] = types;
  if (types.length !== 1 || type.kind === 'error') return undefined;
  if (!type.declaration) return type.kind === 'integer' ? 'integer' : 'real';
  // An operator's result is as wide as its operands, more often than not.
  let operand: ast.Node = value;
  while (operand.kind === 'binary' || operand.kind === 'unary')
    operand = operand.kind === 'binary' ? operand.left : operand.operand;
  const like =
    operand !== value && type.kind !== 'integer' && type.name !== 'boolean'
      ? subtypeOfValue(document, operand)
      : undefined;
  return like ?? typeMarkOf(type.declaration.subtype);
}

/** Guesses a subtype from the first association or assignment that the name is a whole side of. */
function guessSubtype(document: Document, scope: ast.Node, key: string): string {
  const isIt = (node: ast.Node | undefined): boolean => node?.kind === 'identifier' && node.key === key;
  let found: string | undefined;
  walk(scope, (node) => {
    if (found) return false;
    if (node.kind === 'instantiation') {
      const association = node.portMap?.elements.find(({ actual }) => isIt(actual));
      found = association && formalOf(document, node, association)?.subtype;
    } else if (node.kind === 'signal-assignment' || node.kind === 'variable-assignment') {
      const value = node.branches.at(0)?.value;
      if (isIt(node.target)) found = subtypeOfValue(document, value);
      else if (isIt(value?.kind === 'waveform' ? value.elements.at(0)?.value : value))
        found = subtypeOfValue(document, node.target);
    }
    return true;
  });
  return found ?? 'std_logic';
}

export function declareMissingObject(document: Document, path: readonly ast.Node[]): Action[] {
  const name = undeclaredName(document, path);
  if (!name || path.some(({ kind }) => kind === 'subtype-indication' || kind === 'unit-aspect')) return [];
  if (
    path.some(
      (node) => node.kind === 'instantiation' && node.genericMap?.elements.some((element) => path.includes(element)),
    )
  )
    return [];
  const isVariable = path.some((node) => node.kind === 'variable-assignment' && node.target.start === name.start);
  const scope = isVariable
    ? path.findLast((node) => node.kind === 'process' || node.kind === 'subprogram-body')
    : path.find((node) => node.kind === 'architecture');
  if (!scope?.begin || scope.begin.start > name.start) return [];
  const objectClass = isVariable ? 'variable' : 'signal';
  const text = inKeywordCaseOf(document, `${objectClass} ${name.text} : ${guessSubtype(document, scope, name.key)};`);
  const edit = insertBefore(document.source, scope.begin.start, text, scope.declarations.at(-1));
  return [{ kind: 'fix', title: `Declare "${text}"`, edits: [edit] }];
}

/** Declares at once each actual of an instance that is not declared: a constant for a generic, a signal for a port. */
export function declareActuals(document: Document, path: readonly ast.Node[]): Action[] {
  const instance = path.findLast((node) => node.kind === 'instantiation');
  const scope = path.find((node) => node.kind === 'architecture');
  if (!instance || !scope?.begin) return [];
  const lines = new Map<string, string>();
  for (const map of [instance.genericMap, instance.portMap]) {
    for (const association of map?.elements ?? []) {
      const name = undeclaredName(document, [association, association.actual]);
      const formal = name && !lines.has(name.key) && formalOf(document, instance, association);
      if (!formal) continue;
      // A generic with no default gives a constant whose value the user must write.
      const value = formal.value === undefined ? '' : ` := ${formal.value}`;
      lines.set(
        name.key,
        `${map === instance.portMap ? 'signal' : 'constant'} ${name.text} : ${formal.subtype}${value};`,
      );
    }
  }
  if (lines.size === 0) return [];
  const text = inKeywordCaseOf(document, [...lines.values()].join('\n'));
  const edit = insertBefore(document.source, scope.begin.start, text, scope.declarations.at(-1));
  return [{ kind: 'fix', title: 'Declare every missing actual', edits: [edit] }];
}
