import picomatch from 'picomatch';
import { paths, type FileSystem } from '../host';
import { decode } from '../syntax';

/** What the `.editorconfig` files above a file say about it, in lower case. The nearest has the last word. */
export function editorConfig(files: FileSystem, path: string): Map<string, string> {
  let settings = new Map<string, string>();
  if (!paths.isAbsolute(path)) return settings;
  for (const folder of paths.ancestors(paths.dirname(path))) {
    const file = paths.resolve(folder, '.editorconfig');
    if (files.stat(file)?.kind !== 'file') continue;
    const { own, root } = read(decode(files.readFile(file)).text, paths.relative(folder, path));
    settings = new Map([...own, ...settings]);
    if (root) break;
  }
  return settings;
}

function read(text: string, relativePath: string): { own: Map<string, string>; root: boolean } {
  const own = new Map<string, string>();
  let root = false;
  let applies: boolean | undefined;
  for (const line of text.split(/[\r\n]+/).map((each) => each.trim())) {
    const section = /^\[(.+)\]$/.exec(line);
    const pair = /^(\w+)\s*=\s*(.*)$/.exec(line.toLowerCase());
    if (section) applies = matches(section[1], relativePath);
    else if (pair && applies) own.set(pair[1], pair[2]);
    else if (pair?.[1] === 'root' && applies === undefined) root = pair[2] === 'true';
  }
  return { own, root };
}

/** Unlike picomatch's, EditorConfig's `**` also crosses folders within a name, as in `src/**.vhd`. */
function matches(section: string, relativePath: string): boolean {
  const glob = section.includes('/') ? section.replace(/^\//, '') : `**/${section}`;
  return picomatch.isMatch(relativePath, glob.replace(/\*\*(?=[^/])/g, '**/*'), { dot: true });
}
