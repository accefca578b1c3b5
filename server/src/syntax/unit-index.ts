import type { LibraryUnit } from './ast';
import { Lexer, type TokenKind } from './lexer';
import { endOfPlainStatements } from './plain-statements';
import { Report } from './report';
import { SourceFile, type Standard } from './source';
import { PslCommentFinder } from './tokens/psl-comments';
import { Directives } from './tokens/tool-directives';

/** What a scan of the tokens tells about a design unit. Names are keys. */
export interface IndexedUnit {
  readonly kind: LibraryUnit['kind'];
  readonly name: string;
  /** The offset of the name. */
  readonly offset: number;
  /** The offset after its last semicolon, if that was seen. */
  readonly end?: number;
  /** The entity of an architecture, a configuration or a verification unit. One that names none is left out. */
  readonly entity?: string;
  /** The libraries of its library clauses. */
  readonly libraries: readonly string[];
  /** Each `library.unit` that it names, where the library is `work`, `std` or one that the file has declared. */
  readonly references: readonly UnitReference[];
}

export interface UnitReference {
  readonly library: string;
  /** `all` for `use library.all`. */
  readonly unit: string;
}

/** The words after `end` that close something other than a unit, a subprogram or a generate body. */
const OTHER_ENDS = new Set('if case loop process block record units component protected for view postponed'.split(' '));

const UNIT_WORDS = new Set(['entity', 'architecture', 'package', 'configuration']);
const VERIFICATION_WORDS = new Set(['vunit', 'vprop', 'vmode', 'vpkg']);
const CLAUSE_WORDS = new Set(['library', 'use', 'context']);
const TELLING = new Set('( ) ; is new generate library end begin architecture'.split(' '));

/** How many words a unit's header has before its `is`, when the name of its entity is a simple one. */
function headerLength([first, second]: readonly string[]): number | undefined {
  if (first === 'architecture' || first === 'configuration') return 4;
  return first === 'entity' || first === 'package' ? (second === 'body' ? 3 : 2) : undefined;
}

/**
 * Finds a file's design units without parsing it. It errs towards finding a unit, and never fails. The standard decides
 * what conditional analysis leaves out.
 */
export function indexUnits(text: string, standard: Standard): IndexedUnit[] {
  const directives = new Directives(new Report(new SourceFile('', text), standard));
  const units: IndexedUnit[] = [];
  const known = new Set(['work', 'std']);
  // What precedes a unit belongs to it, so each unit takes over the lists that are being filled.
  let libraries: string[] = [];
  let references: UnitReference[] = [];
  let seen = new Set<string>();
  /** The open constructs that a bare `end` could close, outermost first. */
  let open: ('unit' | 'generate')[] = [];
  let parentheses = 0;
  /** The tokens since the last semicolon or `is`, outside parentheses. */
  let words: string[] = [];
  let offsets: number[] = [];
  let inLibraryClause = false as boolean;
  let [third, second, last] = ['', '', ''];

  const closeUnit = (): void => {
    libraries = [];
    references = [];
    seen = new Set();
  };
  const addUnit = (kind: IndexedUnit['kind'], at: number, entity?: string): void => {
    if (open.length > 0) closeUnit();
    units.push({ kind, name: words[at], offset: offsets[at], entity, libraries, references });
    open = ['unit'];
  };
  const header = (): void => {
    const [first] = words;
    const count = words.length;
    if (first === 'entity' && count === 2) addUnit('entity', 1);
    else if ((first === 'architecture' || first === 'configuration') && words[2] === 'of' && count > 3) {
      addUnit(first, 1, words[count - 1]);
    } else if (first === 'context' && count === 2 && open.length === 0) addUnit('context', 1);
    else if (first === 'package' && count > 1) {
      if (open.length > 0) open.push('unit');
      else if (words[1] === 'body' && count > 2) addUnit('package-body', 2);
      else addUnit('package', 1);
    } else if (first !== 'attribute' && (words.includes('function') || words.includes('procedure'))) open.push('unit');
  };
  const end = (semicolon: number): void => {
    const word = words[words.lastIndexOf('end') + 1];
    if (OTHER_ENDS.has(word) || (open.at(-1) === 'generate') !== (word === 'generate')) return;
    open.pop();
    if (open.length > 0) return;
    const unit = units.pop();
    if (unit) units.push({ ...unit, end: unit.end ?? semicolon + 1 });
    closeUnit();
  };

  const take = (kind: TokenKind, key: string, start: number): void => {
    if (key === '(') parentheses++;
    else if (key === ')') parentheses = Math.max(0, parentheses - 1);
    else if (key === 'library' || key === 'end' || key === 'begin' || key === 'architecture') parentheses = 0;

    if (inLibraryClause && kind === 'identifier') {
      libraries.push(key);
      known.add(key);
    } else if (key !== ',') inLibraryClause = key === 'library';

    // A forgotten `;` before a unit, or a forgotten `is` in its header, must not hide it.
    if (open.length === 0 && UNIT_WORDS.has(key) && CLAUSE_WORDS.has(words[0])) {
      words = [];
      offsets = [];
    } else if (
      open.length === 0 &&
      key !== 'is' &&
      key !== '.' &&
      last !== '.' &&
      words.length === headerLength(words)
    ) {
      header();
      words = [];
      offsets = [];
    }

    if (parentheses === 0) {
      if (key === ';' || key === 'is') {
        if (key === 'is') header();
        else if (words.includes('end')) end(start);
        else if (words[0] === 'new' && open.length === 0 && units.at(-1)?.references === references) closeUnit();
        words = [];
        offsets = [];
      } else {
        if (key === 'new' && last === 'is' && (third === 'package' || third === 'function' || third === 'procedure')) {
          open.pop();
          const unit = open.length === 0 ? units.pop() : undefined;
          if (unit) units.push({ ...unit, kind: 'package-instantiation' });
        } else if (key === 'generate' && last !== 'end') {
          if (!['elsif', 'else'].includes(words[0])) open.push('generate');
          words = [];
          offsets = [];
        }
        if (key !== 'generate' || last === 'end') {
          words.push(key);
          offsets.push(start);
        }
      }
    }
  };

  /** The next place where a known library may be named. */
  let mention = { at: -1, known: 0 };
  const nextMention = (from: number): number => {
    if (mention.at < from || mention.known !== known.size)
      mention = { at: findAny(known, text, from), known: known.size };
    return mention.at;
  };

  /** Notes a token that ends a `library.unit`. */
  const noteReference = (key: string): void => {
    if (last !== '.' || third === '.' || !known.has(second) || !key || seen.has(`${second}.${key}`)) return;
    seen.add(`${second}.${key}`);
    references.push({ library: second, unit: key });
  };
  const noteReferencesIn = (comment: Lexer): void => {
    const outer = [third, second, last];
    for (; comment.next(); [third, second, last] = [second, last, comment.key]) noteReference(comment.key);
    [third, second, last] = outer;
  };

  /** The lexer is at the `vunit`. All of the unit is passed over, as its items are not analysed. */
  const verificationUnit = (lexer: Lexer): void => {
    const header: { key: string; start: number }[] = [];
    let depth = 0;
    while (nextToken(lexer)) {
      const { key, start } = lexer;
      if (key === '{') depth++;
      else if (depth === 0) header.push({ key, start });
      else if (key === '}') depth--;
      if (depth === 0 && (key === '}' || key === ';')) break;
    }
    const [name, parenthesis, ...bound] = header;
    const entity = bound.at(bound.at(0)?.key === 'work' && bound.at(1)?.key === '.' ? 2 : 0)?.key;
    if (entity && parenthesis.key === '(')
      units.push({
        kind: 'verification-unit',
        name: name.key,
        offset: name.start,
        end: lexer.end,
        entity,
        libraries,
        references,
      });
    closeUnit();
  };

  const psl = new PslCommentFinder(text);
  /** Moves to the next token that the parser would see. */
  const nextToken = (lexer: Lexer): boolean => {
    while (lexer.next()) {
      const { kind } = lexer;
      if (kind === 'directive') directives.read({ start: lexer.start, end: lexer.end });
      if (kind === 'directive' || !directives.active) continue;
      const comment = psl.open(lexer);
      if (comment) noteReferencesIn(comment);
      if (kind !== 'comment') return true;
    }
    return false;
  };

  for (const lexer = new Lexer(text, 1993); nextToken(lexer);) {
    const { kind, key, start } = lexer;
    if (open.length === 0 && words.length === 0 && standard >= 2008 && VERIFICATION_WORDS.has(key)) {
      verificationUnit(lexer);
      continue;
    }
    if (last === '.') noteReference(key);
    // Inside a unit most tokens only add to the words.
    if (open.length === 0 || inLibraryClause || (kind !== 'identifier' && TELLING.has(key))) take(kind, key, start);
    else if (parentheses === 0) {
      words.push(key);
      offsets.push(start);
    }
    third = second;
    second = last;
    last = key;
    // What is left of an instantiation after the name of its unit is as plain as a whole statement.
    const mayBePlain = key === ';' || (key === 'map' && words[1] === ':' && !words.includes('end'));
    if (!mayBePlain || open.length === 0 || parentheses > 0) continue;
    const after = endOfPlainStatements(text, lexer.end, nextMention(lexer.end));
    if (after === lexer.end) continue;
    lexer.end = after;
    words = [];
    offsets = [];
  }
  return units;
}

/** A name of other than ASCII letters, digits and underscores is left out, as no plain statement holds one. */
function findAny(names: ReadonlySet<string>, text: string, from: number): number {
  const pattern = new RegExp(`\\b(?:${[...names].filter((name) => /^\w+$/.test(name)).join('|')})\\b`, 'gi');
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}
