import type { Document, LineCounter } from 'yaml';
import { yamlParser } from '../../../host';
import type { Listing, Place } from '../listing';

export type Flags = ReadonlySet<string>;

/** A value in a `.core` file, with its place. One that is absent, or of another shape than asked for, is empty. */
export class Value {
  constructor(
    private readonly node: unknown,
    private readonly file: { readonly path: string; readonly document: Document; readonly lines: LineCounter },
  ) {}

  get at(): Place {
    const start = yamlParser().isNode(this.node) ? this.node.range?.[0] : undefined;
    return { file: this.file.path, line: start === undefined ? undefined : this.file.lines.linePos(start).line };
  }

  /** As it is written. */
  get text(): string | undefined {
    const node = this.resolved;
    return yamlParser().isScalar(node) && node.value !== null ? node.source : undefined;
  }

  /** The pairs of a table, with those that it inherits by `<<` first. */
  pairs(seen = new Set<unknown>()): [key: Value, value: Value][] {
    const node = this.resolved;
    if (!yamlParser().isMap(node) || seen.has(node)) return [];
    seen.add(node);
    const own = node.items.map(({ key, value }): [Value, Value] => [this.child(key), this.child(value)]);
    const parents = own.filter(([key]) => key.text === '<<').flatMap(([, value]) => value.items().reverse());
    return [...parents.flatMap((parent) => parent.pairs(seen)), ...own.filter(([key]) => key.text !== '<<')];
  }

  table(): Map<string, Value> {
    return new Map(this.pairs().map(([key, value]) => [key.text ?? '', value]));
  }

  get(key: string): Value {
    return this.table().get(key) ?? this.child(undefined);
  }

  /** Of a list, or a lone value. */
  items(): Value[] {
    const node = this.resolved;
    if (yamlParser().isSeq(node)) return node.items.map((item) => this.child(item));
    return yamlParser().isMap(node) || this.text !== undefined ? [this] : [];
  }

  /** The list of a key, and all that `KEY_append` adds to it here and where this inherits from. */
  list(key: string): Value[] {
    const added = this.pairs().flatMap(([name, value]) => (name.text === `${key}_append` ? value : []));
    return [this.get(key), ...added].flatMap((value) => value.items());
  }

  /** What is left of `a tool_ghdl ? (b !fast ? (c))` under some flags. Nothing, if a condition takes it all away. */
  under(flags: Flags): string | undefined {
    const { text } = this;
    if (!text?.includes('?')) return text;
    const conditions: boolean[] = [];
    const words: string[] = [];
    for (const [token, not, flag] of text.matchAll(/(!?)\s*([^\s()?!]+)\s*\?\s*\(|\)|[^\s()]+/g)) {
      if (flag) conditions.push(flags.has(flag) === (not === ''));
      else if (token === ')') conditions.pop();
      else if (conditions.every(Boolean)) words.push(token);
    }
    return words.join(' ') || undefined;
  }

  private get resolved(): unknown {
    return yamlParser().isAlias(this.node) ? this.node.resolve(this.file.document) : this.node;
  }

  private child(node: unknown): Value {
    return new Value(node, this.file);
  }
}

/** The top table of a core. */
export function readCoreFile(listing: Listing, path: string): Value | undefined {
  const text = listing.read(path);
  if (text === undefined) return undefined;
  const refuse = (line: number, message: string): undefined =>
    void listing.report('error', { file: path, line }, message);
  if (text.startsWith('CAPI=1'))
    return refuse(1, 'this core is in the format CAPI1, which FuseSoC 2 has dropped too; only CAPI2 is read');
  if (!text.startsWith('CAPI=2')) return refuse(1, 'this is not a FuseSoC core, which starts with CAPI=2:');
  const { LineCounter, parseDocument } = yamlParser();
  const lines = new LineCounter();
  // FuseSoC's parser lets a later key replace an earlier one, and needs no YAML in the first line.
  const document = parseDocument(text.replace(/.*/, ''), {
    lineCounter: lines,
    uniqueKeys: false,
    prettyErrors: false,
  });
  const error = document.errors.at(0);
  if (error) return refuse(lines.linePos(error.pos[0]).line, `this is not well-formed YAML: ${error.message}`);
  return new Value(document.contents, { path, document, lines });
}
