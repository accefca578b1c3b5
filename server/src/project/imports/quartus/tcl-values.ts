import { environmentVariable, paths } from '../../../host';
import { Pattern } from '../../discovery';
import type { Listing } from '../listing';
import { parseTcl, type Command, type Word } from './tcl-syntax';

/** Only running the script would tell the value. The message says what stands in the way. */
export class NotData extends Error {}

const MAX_LENGTH = 2 ** 20;

/** Works out the words of Tcl that only put names of files together. Nothing here has an effect outside. */
export class TclValues {
  private readonly variables = new Map<string, string>();
  /** The file that is being read. */
  script: string;

  constructor(private readonly listing: Listing) {
    this.script = listing.path;
  }

  /** Without a value, it is unknown from here on. */
  set(name: string, value: string | undefined): void {
    if (value === undefined) this.variables.delete(unqualified(name));
    else this.variables.set(unqualified(name), value);
  }

  get(name: string): string | undefined {
    const outer = /^env\((.*)\)$/.exec(unqualified(name))?.[1];
    return outer === undefined ? this.variables.get(unqualified(name)) : environmentVariable(outer);
  }

  of({ pieces }: Word): string {
    const texts = pieces.map((piece) => {
      if (piece.kind === 'text') return piece.text;
      if (piece.kind === 'call') return piece.commands.map((command) => this.call(command)).at(-1) ?? '';
      return this.get(piece.name) ?? refuse(`the value of $${piece.name} is not known`);
    });
    return texts.reduce((sum, { length }) => sum + length, 0) > MAX_LENGTH
      ? refuse('a word is too long')
      : texts.join('');
  }

  /** A condition with at most one comparison for equality. */
  holds(condition: string): boolean {
    const negated = /^\s*!(.*)/s.exec(condition)?.[1];
    const words = parseTcl(negated ?? condition).flatMap((command) => command.words.map((word) => this.of(word)));
    const [left, operator, right] = words;
    if (words.length === 1 && /^(?:\d+|true|false)$/i.test(left)) return /^(?:0+|false)$/i.test(left) === !!negated;
    if (words.length === 3 && !negated && /^(?:==|eq|!=|ne)$/.test(operator))
      return (left === right) === /==|eq/.test(operator);
    return refuse(`the condition ${condition.trim()} is not worked out`);
  }

  private call({ words }: Command): string {
    const [name, ...rest] = words.map((word) => this.of(word));
    const [first = '', second] = rest as (string | undefined)[];
    const { folder, locator, files } = this.listing;
    const path = second ?? '';
    switch (name === 'file' || name === 'info' || name === 'regexp' ? `${name} ${first}` : name) {
      case 'file join':
        return paths.resolve('.', ...rest.slice(1));
      case 'file dirname':
        return paths.dirname(path);
      case 'file normalize':
        return paths.resolve(folder, path);
      case 'file tail':
        return paths.basename(paths.normalize(path));
      case 'file rootname':
        return path.replace(/\.[^./\\]*$/, '');
      case 'file exists':
        return flag(locator.find(paths.resolve(folder, path)) ?? files.stat(paths.resolve(folder, path)));
      case 'info script':
        return this.script;
      case 'info exists':
        return flag(this.get(path) !== undefined);
      case 'pwd':
        return folder;
      case 'list':
        return toList(rest);
      case 'concat':
        return rest.join(' ');
      case 'join':
        return itemsOf(first).join(second ?? ' ');
      case 'glob': {
        const from = rest.findIndex((word) => /^-dir/.test(word));
        const root = from < 0 ? folder : paths.resolve(folder, rest[from + 1] ?? '');
        const patterns = rest.filter((word, index) => !word.startsWith('-') && (from < 0 || index !== from + 1));
        return toList(patterns.flatMap((pattern) => new Pattern(root, pattern).expand(files)));
      }
      case 'regexp -inline':
        // The first number of a text, by which projects choose among versions of Quartus.
        if (path === '[0-9]+' || path === '\\d+') return /\d+/.exec(rest[2] ?? '')?.[0] ?? '';
    }
    return refuse(`it needs the command ${name}`);
  }
}

export function itemsOf(list: string): string[] {
  return [...list.matchAll(/\{([^{}]*)\}|"([^"]*)"|(?!\\\s)\S+/g)].map(
    (match) => match.findLast((text?: string) => text !== undefined) ?? '',
  );
}

export function toList(items: readonly string[]): string {
  return items.map((item) => `{${item}}`).join(' ');
}

function flag(value: unknown): string {
  return value ? '1' : '0';
}

function unqualified(name: string): string {
  return name.replace(/^::/, '');
}

function refuse(reason: string): never {
  throw new NotData(reason);
}
