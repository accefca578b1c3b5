import { environmentVariable, paths } from '../../host';
import type { Standard } from '../../syntax';
import { isVerilogPath, isVhdlPath, Pattern } from '../discovery';
import type { BuildReader } from './build';
import { Listing, type Mention, type Place } from './listing';

interface Word {
  readonly text: string;
  readonly at: Place;
}

/** A comment, the end of a continued line, a line's end, or a word. A backslash is no escape: Windows has it in paths. */
const TOKEN = /\/\*[^]*?\*\/|(?:\/\/|#|--(?![a-z])).*|\\(?=\s)|\n|((?:"[^"\n]*"|(?!\\\s)\S)+)/gi;
const VARIABLE = /\$(\w+)|\$\{(\w+)\}|\$\((\w+)\)|%(\w+)%/g;

/** As Questa, Riviera, Xcelium, VCS, GHDL and NVC spell them, without dashes. */
const STANDARD_SWITCHES: readonly (readonly [RegExp, Standard])[] = [
  [/^(?:v|vhdl|std=)?(?:19)?87$/, 1987],
  [/^(?:v|vhdl|std=)?(?:19)?93c?$/, 1993],
  [/^(?:v|vhdl|std=)?(?:20)?0[02]$/, 2002],
  [/^(?:v|vhdl|std=)?(?:20)?0[8x]$/, 2008],
  [/^(?:v|vhdl|std=)?(?:20)?19$/, 2019],
];

/** Reads a simulator's arguments from a `.f` file. Those that say nothing of sources are passed over. */
export const readFileList: BuildReader = (files, { path }) => {
  const listing = new Listing(files, path);
  const open = new Set<string>();
  const unset = new Set<string>();
  let library = 'work';
  let standard: Standard | undefined;

  const mention = ({ text, at }: Word, folders: readonly string[]): Mention => {
    let lacking: string | undefined;
    const written = text.replace(VARIABLE, (whole) => {
      const name = whole.replace(/\W/g, '');
      const value = environmentVariable(name);
      if (value === undefined) lacking ??= name;
      return value ?? whole;
    });
    if (lacking === undefined) return { written, at, folders };
    // A script usually sets such a variable to a folder of the project.
    const moved = listing.locator.findMoved(written, paths.dirname(at.file));
    if (!unset.has(lacking)) {
      const guess = moved ? `, so the file is taken to be ${paths.relative(listing.folder, moved)}` : '';
      listing.report('warning', at, `the variable ${lacking} is not set${guess}`);
    }
    unset.add(lacking);
    return { written: moved ?? written, at, folders };
  };

  const addSources = (source: Mention): void => {
    const matches = /[*?]/.test(source.written)
      ? source.folders.map((folder) => new Pattern(folder, source.written).expand(files)).find(({ length }) => length)
      : undefined;
    if (matches) for (const match of matches) listing.add(match, { library, standard });
    else listing.addListed(source, { library, standard }, isVhdlPath(source.written) ? 'vhdl' : 'verilog');
  };

  const readList = (file: string, folders: readonly string[]): void => {
    open.add(file);
    const words = wordsOf(listing.read(file) ?? '', file).reverse();
    for (let word = words.pop(); word; word = words.pop()) {
      const { text, at } = word;
      const [, option, attached] = /^--?([\w-]+)(?:=(.*))?$/.exec(text) ?? ([] as undefined[]);
      if (option === undefined) {
        if (!/^[-+]/.test(text) && (isVhdlPath(text) || isVerilogPath(text))) addSources(mention(word, folders));
        continue;
      }
      const name = option.toLowerCase();
      standard =
        STANDARD_SWITCHES.find(([pattern]) => pattern.test(text.replace(/^-+/, '').toLowerCase()))?.[1] ?? standard;
      if (name === 'endlib') library = 'work';
      if (!['f', 'file', 'work', 'makelib', 'top', 'top-module', 'y'].includes(name)) continue;
      const value = attached === undefined ? words.pop() : { text: attached, at };
      if (!value) listing.report('error', at, `${text} needs a value`);
      else if (name === 'work' || name === 'makelib') library = libraryName(mention(value, folders).written);
      else if (name.startsWith('top')) listing.top ??= value.text.replace(/:.*/, '');
      else if (name === 'y') {
        for (const folder of folders.slice(0, 2)) {
          const modules = new Pattern(folder, `${value.text}/*.{v,sv}`).expand(files);
          for (const module of modules) listing.add(module, { library });
        }
      } else {
        const nested = listing.require(mention(value, folders));
        if (nested === undefined) continue;
        const own = paths.dirname(nested);
        if (open.has(nested)) listing.report('error', at, `${value.text} takes itself in`);
        else readList(nested, option === 'F' ? [own, ...folders] : [...folders, own]);
      }
    }
    open.delete(file);
  };

  // Paths start where the simulator is started, which is beside the list or above it.
  readList(path, paths.ancestors(listing.folder));
  return listing.finish();
};

function wordsOf(text: string, file: string): Word[] {
  const words: Word[] = [];
  let line = 1;
  for (const { 0: token, 1: word } of text.matchAll(TOKEN)) {
    if (word) words.push({ text: word.replaceAll('"', ''), at: { file, line } });
    else line += token.split('\n').length - 1;
  }
  return words;
}

/** A library may be given by its folder, as in `xcelium_lib/xpm` or `libs/a:name`. */
function libraryName(written: string): string {
  return paths.basename(paths.normalize(written)).replace(/.*:/, '');
}
