// A project must know which units each of its files declares, and building all their syntax trees would take too long.
// So the index runs the parser's first two steps, the scanner and the grammar's tables, and lowers only the headings:
//
//   library lib; architecture rtl of top is begin u : entity lib.fifo; end;
//   -> { kind: 'architecture', name: 'rtl', entity: 'top', libraries: ['lib'], references: [lib.fifo] }
//
// Where the tables reject a file, only a repair can tell its units, and the index takes those of the whole parse.

import type * as ast from './ast';
import { Cursor } from './lower/cursor';
import { unitHeadings, type UnitHeading } from './lower/units';
import type { ParsedFile } from './parser';
import { Report, unlessRefused } from './report';
import type { SourceFile, Span, Standard } from './source';
import { contentOf } from './tokens/psl-comments';
import { scan, type ScannedText } from './tokens/scan';
import type { TokenList } from './tokens/token-list';
import { terminal } from './tree-sitter/language';
import { parseTokens } from './tree-sitter/parse-tokens';

/** What a design unit declares and names. Names are keys. */
export interface IndexedUnit {
  readonly kind: ast.LibraryUnit['kind'];
  readonly name: string;
  /** The offset of the name. */
  readonly offset: number;
  readonly end: number;
  /** The entity of an architecture, a configuration or a verification unit; empty where it names none. */
  readonly entity?: string;
  /** A syntax error comes before its heading has ended, so the parser may have made the unit up. */
  readonly guessed: boolean;
  /** The libraries of its library clauses. */
  readonly libraries: readonly string[];
  /** Each `library.unit` that it names, where the library is `work`, `std` or one that the file has declared. */
  readonly references: readonly UnitReference[];
  /** The components that it declares. */
  readonly components: readonly string[];
}

export interface UnitReference {
  readonly library: string;
  /** `all` for `use library.all`. */
  readonly unit: string;
}

/** The units that `parse` finds in a file, but for primary units without a name. Only a faulty file is `parsed`. */
export function indexUnits(source: SourceFile, standard: Standard, parsed: () => ParsedFile): IndexedUnit[] {
  const report = new Report(source, standard);
  const scanned = unlessRefused(() => scan(report));
  if (!scanned) return [];
  const tree = parseTokens(scanned.tokens.symbols);
  const headings = tree && unlessRefused(() => unitHeadings(new Cursor(tree, scanned.tokens, report)));
  if (headings) return describe(headings, [], scanned, report);
  const { units, diagnostics } = parsed();
  const errors = diagnostics.filter(({ rule }) => rule === 'syntax').map(({ location }) => location);
  return describe(units, errors, scanned, report);
}

function describe(
  headings: readonly UnitHeading[],
  errors: readonly Span[],
  { tokens, pslComments }: ScannedText,
  report: Report,
): IndexedUnit[] {
  const { source } = report;
  const inComments = pslComments.flat().map((comment) => scan(report, contentOf(source.text, comment)).tokens);
  const selections = new Queue([tokens, ...inComments].flatMap(selectionsIn).sort((a, b) => a.start - b.start));
  const components = new Queue(componentsIn(tokens));
  const faults = new Queue(errors);
  const known = new Set(['work', 'std']);
  const lineOf = ({ start }: Span): number => source.positionAt(start).line;
  const units = headings.map(({ context, unit, end }): IndexedUnit => {
    const libraries = [...context, ...(unit.items ?? [])]
      .flatMap((item) => (item.kind === 'library-clause' ? item.names.map(({ key }) => key) : []))
      .filter((key) => key !== '');
    for (const library of libraries) known.add(library);
    const references = new Map<string, UnitReference>();
    for (const { prefix, suffix } of selections.takeBefore(end)) {
      if (known.has(prefix)) references.set(`${prefix}.${suffix}`, { library: prefix, unit: suffix });
    }
    return {
      kind: unit.kind,
      name: unit.name.key,
      offset: unit.name.start,
      end,
      entity: entityOf(unit),
      guessed: faults.takeBefore(end).some((error) => lineOf(error) <= lineOf(unit.name)),
      libraries,
      references: [...references.values()],
      components: components.takeBefore(end).map(({ key }) => key),
    };
  });
  return units.filter(({ name, entity }) => name !== '' || entity);
}

function entityOf({ kind, entity }: UnitHeading['unit']): string | undefined {
  if (!entity) return kind === 'verification-unit' ? '' : undefined;
  const name = entity.kind === 'selected-name' ? entity.suffix : entity;
  return name.kind === 'identifier' ? name.key : '';
}

/** The first two words of each selected name: `a.b` of `a.b.c`. */
function selectionsIn({ symbols, words, starts }: TokenList): { start: number; prefix: string; suffix: string }[] {
  const dot = terminal('.');
  return placesOf(dot, symbols)
    .filter((at) => at > 0 && symbols[at - 2] !== dot && words.at(at + 1)?.key)
    .map((at) => ({ start: starts[at], prefix: words[at - 1].key, suffix: words[at + 1].key }));
}

/** A name follows `component` also in `end component c` and in the instance `u : component c`. */
function componentsIn({ symbols, words, starts }: TokenList): { start: number; key: string }[] {
  const [identifier, end, colon] = ['identifier', 'end', ':'].map(terminal);
  return placesOf(terminal('component'), symbols)
    .filter((at) => symbols[at + 1] === identifier && symbols[at - 1] !== end && symbols[at - 1] !== colon)
    .map((at) => ({ start: starts[at], key: words[at + 1].key }));
}

function placesOf(symbol: number, symbols: Uint8Array): number[] {
  const places = [];
  for (let at = symbols.indexOf(symbol); at >= 0; at = symbols.indexOf(symbol, at + 1)) places.push(at);
  return places;
}

/** Deals out what is in source order to one unit after another. */
class Queue<Item extends { readonly start: number }> {
  private next = 0;

  constructor(private readonly items: readonly Item[]) {}

  takeBefore(end: number): Item[] {
    const first = this.next;
    while (this.next < this.items.length && this.items[this.next].start < end) this.next++;
    return this.items.slice(first, this.next);
  }
}
