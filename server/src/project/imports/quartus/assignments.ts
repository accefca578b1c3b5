import { paths } from '../../../host';
import { unitNamedBy, type Listing, type Place } from '../listing';
import { parseTcl, TclSyntaxError, type Command, type Word } from './tcl-syntax';
import { itemsOf, NotData, TclValues, toList } from './tcl-values';

/** A `set_global_assignment`. */
export interface Assignment {
  /** In upper case. */
  readonly name: string;
  readonly value: string;
  /** By name, without the dash. */
  readonly options: ReadonlyMap<string, string>;
  readonly at: Place;
}

/** Loops, and files that take each other in, could otherwise go on for ever. */
const MAX_COMMANDS = 1_000_000;
const QIP_PATH = 'quartus(qip_path)';
const VERSION = 'quartus(version)';

/** The assignments that match `wanted`, of a `.qsf` and of the scripts and `.qip` files that it takes in. */
export function readAssignments(listing: Listing, wanted: RegExp): Assignment[] {
  const reader = new AssignmentReader(listing, wanted);
  reader.readFile(listing.path);
  return reader.assignments;
}

class AssignmentReader {
  assignments: Assignment[] = [];
  private readonly values: TclValues;
  private readonly open = new Set<string>();
  private readonly qipFiles = new Set<string>();
  private commands = 0;

  constructor(
    private readonly listing: Listing,
    private readonly wanted: RegExp,
  ) {
    this.values = new TclValues(listing);
  }

  readFile(file: string): void {
    const { values, listing } = this;
    const text = listing.read(file) ?? '';
    // The version that last saved the project stands for the one that runs. Its line may come after those that ask.
    if (file === listing.path) values.set(VERSION, /^[^#\n]*LAST_QUARTUS_VERSION\s+"?([\d.]+)/m.exec(text)?.[1]);
    const outer = values.script;
    values.script = file;
    this.open.add(file);
    try {
      this.readScript(text, 1);
    } catch (error) {
      if (!(error instanceof TclSyntaxError)) throw error;
      listing.report('error', { file, line: error.line }, error.message);
    }
    this.open.delete(file);
    values.script = outer;
  }

  private readScript(text: string, line: number): void {
    for (const command of parseTcl(text, line)) {
      const at = { file: this.values.script, line: command.line };
      try {
        this.readCommand(command, at);
      } catch (error) {
        if (!(error instanceof NotData)) throw error;
        if (!/\w_FILE\b|\bsource\s/.test(command.text)) continue;
        this.listing.report('warning', at, `this is passed over, as Tcl is read here and not run: ${error.message}`);
        const description = `what line ${at.line} of ${paths.basename(at.file)} adds, which is passed over`;
        this.listing.addAbsent({ description, isOpen: true, ...at });
      }
    }
  }

  private readCommand({ words: [head, ...words] }: Command, at: Place): void {
    const { values } = this;
    this.count(at);
    const name = values.of(head);
    switch (name) {
      case 'set_global_assignment':
        return this.readAssignment(words, at);
      case 'source':
        for (const file of words.slice(-1)) this.takeIn(values.of(file), at);
        return;
      case 'set':
      case 'append':
      case 'lappend': {
        if (words.length < 2) return;
        const variable = values.of(words[0]);
        const before = name === 'set' ? '' : (values.get(variable) ?? '');
        let value: string | undefined;
        try {
          const added = words.slice(1).map((word) => values.of(word));
          value = name === 'lappend' ? `${before} ${toList(added)}` : before + added.join('');
        } finally {
          values.set(variable, value);
        }
        return;
      }
      case 'foreach':
        if (words.length !== 3 || itemsOf(values.of(words[0])).length !== 1) break;
        for (const item of itemsOf(values.of(words[1]))) {
          this.count(at);
          values.set(values.of(words[0]), item);
          this.readBody(words[2]);
        }
        return;
      case 'if':
        return this.readChoice(words);
      case 'puts':
      case 'post_message':
        return;
    }
    throw new NotData(`it needs the command ${name}`);
  }

  private count({ line = 1 }: Place): void {
    if (++this.commands > MAX_COMMANDS) throw new TclSyntaxError(`this comes to over ${MAX_COMMANDS} commands`, line);
  }

  private readBody(body: Word): void {
    this.readScript(this.values.of(body), body.line);
  }

  /** Without its keywords, an `if` is pairs of a condition and a body, and perhaps one more body. */
  private readChoice(words: readonly Word[]): void {
    const parts = words.filter((word) => !['then', 'elseif', 'else'].includes(this.values.of(word)));
    for (let index = 0; index < parts.length; index += 2) {
      if (index === parts.length - 1) return this.readBody(parts[index]);
      if (this.values.holds(this.values.of(parts[index]))) return this.readBody(parts[index + 1]);
    }
  }

  private readAssignment(words: readonly Word[], at: Place): void {
    const { values } = this;
    const options = new Map<string, string>();
    let value: string | undefined;
    for (let index = 0; index < words.length; index++) {
      const word = values.of(words[index]);
      if (word === '-remove' || word === '-disable') options.set(word.slice(1), '');
      else if (/^-[a-z]/.test(word) && index + 1 < words.length) options.set(word.slice(1), values.of(words[++index]));
      else value ??= word;
      const name = options.get('name')?.toUpperCase();
      if (name !== undefined && name !== 'QIP_FILE' && !this.wanted.test(name)) return;
    }
    const name = options.get('name')?.toUpperCase();
    if (options.has('remove') || options.has('disable'))
      this.assignments = this.assignments.filter(
        (other) => other.name !== name || other.value !== (value ?? other.value),
      );
    else if (name === undefined || value === undefined)
      this.listing.report('error', at, 'an assignment needs a name and a value, as in -name VHDL_FILE top.vhd');
    else if (name === 'QIP_FILE') this.takeIn(value, at, true);
    else this.assignments.push({ name, value, options, at });
  }

  private takeIn(written: string, at: Place, isQip = false): void {
    const { listing, values } = this;
    const unit = isQip ? unitNamedBy(written) : undefined;
    const file = listing.require({ written, at, folders: foldersFor(listing, at) }, { unit, isOpen: true });
    if (file === undefined || this.qipFiles.has(file)) return;
    if (this.open.has(file)) return listing.report('error', at, `${written} takes itself in`);
    if (isQip) this.qipFiles.add(file);
    const outer = values.get(QIP_PATH);
    if (isQip || /\.qip$/i.test(file)) values.set(QIP_PATH, `${paths.dirname(file)}/`);
    this.readFile(file);
    values.set(QIP_PATH, outer);
  }
}

/** Quartus works in the project's folder. A file that was moved along with its list is found beside that. */
export function foldersFor({ folder }: Listing, { file }: Place): string[] {
  return [folder, paths.dirname(file)];
}
