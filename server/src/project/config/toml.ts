import { getStaticTOMLValue, ParseError, parseTOML, type AST } from 'toml-eslint-parser';
import type { Span } from '../../syntax';

/** The way to a value: `['test', 1, 'skip']` is the key `skip` of the second `[[test]]`. */
export type KeyPath = readonly PropertyKey[];

export type Table = Readonly<Record<string, unknown>>;

export interface TomlMistake {
  readonly offset: number;
  readonly reason: string;
}

export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** A TOML file, with the places of its keys. */
export class Toml {
  /** Empty if there is a mistake. */
  readonly table: Table = {};
  mistake?: TomlMistake;
  /** By `idOf` a path: the key that first names it, or the element of a list. */
  private readonly places = new Map<string, AST.TOMLNode>();
  /** By `idOf` a path: the heading or the pair that defines it. */
  private readonly definitions = new Map<string, AST.TOMLTable | AST.TOMLKeyValue>();

  constructor(private readonly text: string) {
    try {
      // TOML knows neither CR as a line end nor Ctrl-Z.
      const program = parseTOML(text.replace(/\r(?!\n)/g, '\n').replace(/\x1a+$/, ''), { tomlVersion: '1.1' });
      for (const node of program.body[0].body) this.note([], node);
      if (!this.mistake) this.table = getStaticTOMLValue(program);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.mistake = { offset: error.index, reason: error.message.replace(/^./, (first) => first.toLowerCase()) };
    }
  }

  /** Passes over the parts of a path that the file lacks, such as the index of a lone value that stands for a list. */
  locate(path: KeyPath): Span {
    const written = path.reduce<KeyPath>((at, part) => (this.places.has(idOf([...at, part])) ? [...at, part] : at), []);
    const [start, end] = this.places.get(idOf(written))?.range ?? [0, 0];
    return { start, end };
  }

  /** The text with `key = value` in a table of the top level, written in the form that the table has. */
  withEntry(table: string, key: string, value: string): string {
    const { text } = this;
    const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    const spliced = (start: number, fresh: string, end = start): string =>
      text.slice(0, start) + fresh + text.slice(end);
    const entry = `${key} = ${value}`;
    const present = this.definitions.get(idOf([table, key]));
    if (present?.type === 'TOMLKeyValue') return spliced(present.value.range[0], value, present.value.range[1]);
    const definition = this.definitions.get(idOf([table]));
    if (definition?.type === 'TOMLTable') {
      const start = definition.range[0];
      return spliced(start + text.slice(start).search(/[\r\n]|$/), lineEnd + entry);
    }
    if (definition?.value.type === 'TOMLInlineTable')
      return spliced(definition.value.range[0] + 1, ` ${entry}${definition.value.body.length > 0 ? ',' : ' '}`);
    const dotted = this.places.get(idOf([table]))?.parent?.parent;
    if (dotted?.type === 'TOMLKeyValue') return spliced(dotted.range[0], `${table}.${entry}${lineEnd}`);
    return `${text.trim() ? text.trimEnd() + lineEnd + lineEnd : ''}[${table}]${lineEnd}${entry}${lineEnd}`;
  }

  private note(outer: KeyPath, node: AST.TOMLNode): void {
    if (node.type === 'TOMLTable' || node.type === 'TOMLKeyValue') {
      const parts = node.type === 'TOMLTable' ? node.resolvedKey : getStaticTOMLValue(node.key);
      const names = [...node.key.keys];
      let path = outer;
      for (const part of parts) {
        path = [...path, part];
        // The heading of an element of `[[test]]` stands for its index.
        const place = (typeof part === 'string' && names.shift()) || node.key;
        if (!this.places.has(idOf(path))) this.places.set(idOf(path), place);
        // The library would write what is under this key into every object.
        if (part === '__proto__') this.mistake ??= { offset: place.range[0], reason: 'no key may be __proto__' };
      }
      this.definitions.set(idOf(path), node);
      for (const inner of node.type === 'TOMLTable' ? node.body : [node.value]) this.note(path, inner);
    } else if (node.type === 'TOMLInlineTable') {
      for (const pair of node.body) this.note(outer, pair);
    } else if (node.type === 'TOMLArray') {
      for (const [index, element] of node.elements.entries()) {
        this.places.set(idOf([...outer, index]), element);
        this.note([...outer, index], element);
      }
    } else if (node.type === 'TOMLValue' && node.kind === 'integer' && !Number.isSafeInteger(node.value)) {
      this.mistake ??= { offset: node.range[0], reason: 'this integer would lose digits; write it in quotes' };
    }
  }
}

function idOf(path: KeyPath): string {
  return JSON.stringify(path);
}
