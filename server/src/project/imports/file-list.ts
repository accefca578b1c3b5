import { environmentVariable, paths } from '../../host';
import type { Standard } from '../../syntax';
import { isVast, isVerilogPath, isVhdlPath, Pattern } from '../discovery';
import type { BuildReader } from './build';
import { Listing, type Mention, type Place, type Placement } from './listing';

interface Word {
  readonly text: string;
  readonly at: Place;
}

/** A comment, the end of a continued line, a line's end, or a word. A backslash is no escape: Windows has it in paths. */
const TOKEN = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#|--(?!\w)).*|\\(?=\s)|\n|((?:"[^"\n]*"|(?!\\\s)\S)+)/g;
const VARIABLE = /\$\w+|\$\{\w+\}|\$\(\w+\)|%\w+%/g;
const OPTION = /^--?([\w-]+)(?:=(.*))?$/;
/** The options whose values matter. The value of any other is passed over, as it does not end like a source. */
const WITH_VALUE = /^(?:f|file|work|makelib|std|top|top-module|y)$/i;

/** As Questa, Riviera, Xcelium, VCS, GHDL and NVC spell them, after `-`, `-v`, `-vhdl` or `--std=`. */
const STANDARDS: readonly (readonly [RegExp, Standard])[] = [
  [/^(?:19)?87$/, 1987],
  [/^(?:19)?93c?$/, 1993],
  [/^(?:20)?0[02]$/, 2002],
  [/^(?:20)?0[8x]$/i, 2008],
  [/^(?:20)?19$/, 2019],
];

/** Reads a simulator's arguments from a `.f` file. */
export const readFileList: BuildReader = (files, { path }) => {
  const listing = new Listing(files, path);
  // Paths start where the simulator is started, which is beside the list or above it.
  new FileListReader(listing).readList(path, paths.ancestors(listing.folder));
  return listing.finish();
};

class FileListReader {
  /** For the files that follow, also after the end of a nested list. */
  private placement: Placement = { library: 'work' };
  private readonly open = new Set<string>();
  private readonly done = new Set<string>();
  private readonly unsetVariables = new Set<string>();

  constructor(private readonly listing: Listing) {}

  readList(file: string, folders: readonly string[]): void {
    this.open.add(file);
    const words = wordsOf(this.listing.read(file) ?? '', file).reverse();
    for (let word = words.pop(); word; word = words.pop()) {
      const { text, at } = word;
      const [, option, attached] = OPTION.exec(text) ?? ([] as undefined[]);
      if (option === undefined) {
        if (!text.startsWith('+') && (isVhdlPath(text) || isVerilogPath(text)))
          this.addFiles(this.mention(word, folders));
      } else if (WITH_VALUE.test(option)) {
        const value = attached === undefined ? words.pop() : { text: attached, at };
        if (value) this.readOption(option, this.mention(value, folders));
        else this.listing.report('error', at, `${text} needs a value`);
      } else if (option === 'endlib') this.placement = { ...this.placement, library: 'work' };
      else this.takeStandard(option.replace(/^v(?:hdl)?/i, ''));
    }
    this.open.delete(file);
  }

  private readOption(option: string, value: Mention): void {
    const { listing } = this;
    const { written, folders } = value;
    switch (option.toLowerCase()) {
      case 'work':
      case 'makelib':
        // A library may be given by its folder, as in `xcelium_lib/xpm` or `libs/a:name`.
        this.placement = { ...this.placement, library: paths.basename(paths.normalize(written)).replace(/.*:/, '') };
        return;
      case 'std':
        return this.takeStandard(written);
      case 'top':
      case 'top-module':
        listing.top ??= written.replace(/:.*/, '');
        return;
      case 'y':
        for (const path of this.matchesOf(`${written}/*.{v,sv}`, folders) ?? []) listing.add(path, this.placement);
        return;
      default:
        return this.takeIn(value, option === 'F');
    }
  }

  private takeStandard(word: string): void {
    const standard = STANDARDS.find(([pattern]) => pattern.test(word))?.[1];
    if (standard) this.placement = { ...this.placement, standard };
  }

  private takeIn(list: Mention, startsAtList: boolean): void {
    const file = this.listing.require(list);
    if (file === undefined) return;
    if (this.open.has(file)) return this.listing.report('error', list.at, `${list.written} takes itself in`);
    // Lists that share a list would otherwise read it once for each way to it.
    const visit = JSON.stringify([file, this.placement]);
    if (this.done.has(visit)) return;
    this.done.add(visit);
    const own = paths.dirname(file);
    this.readList(file, startsAtList ? [own, ...list.folders] : [...list.folders, own]);
  }

  private addFiles(source: Mention): void {
    const { listing, placement } = this;
    const matches = /[*?]/.test(source.written) ? this.matchesOf(source.written, source.folders) : undefined;
    if (matches) for (const path of matches) listing.add(path, placement);
    else listing.addListed(source, placement, isVhdlPath(source.written) ? 'vhdl' : 'verilog');
  }

  /** Those under the first of the folders that has any. */
  private matchesOf(glob: string, folders: readonly string[]): string[] | undefined {
    for (const folder of folders.filter((each, index) => index === 0 || !isVast(each))) {
      const found = new Pattern(folder, glob).expand(this.listing.files);
      if (found.length > 0) return found;
    }
    return undefined;
  }

  private mention({ text, at }: Word, folders: readonly string[]): Mention {
    const { listing, unsetVariables } = this;
    const valueOf = (variable: string): string | undefined => environmentVariable(variable.replace(/\W/g, ''));
    const written = text.replace(VARIABLE, (variable) => valueOf(variable) ?? variable);
    const unset = text
      .match(VARIABLE)
      ?.find((variable) => valueOf(variable) === undefined)
      ?.replace(/\W/g, '');
    if (unset === undefined) return { written, at, folders };
    // A script usually sets such a variable to a folder of the project.
    const moved = listing.locator.findMoved(written, paths.dirname(at.file));
    if (!unsetVariables.has(unset)) {
      const guess = moved ? `, so the file is taken to be ${paths.relative(listing.folder, moved)}` : '';
      listing.report('warning', at, `the variable ${unset} is not set${guess}`);
    }
    unsetVariables.add(unset);
    return { written: moved ?? written, at, folders };
  }
}

function wordsOf(text: string, file: string): Word[] {
  const words: Word[] = [];
  let line = 1;
  for (const { 0: token, 1: word } of text.matchAll(TOKEN)) {
    if (word) words.push({ text: word.replaceAll('"', ''), at: { file, line } });
    else line += token.split('\n').length - 1;
  }
  return words;
}
