import { environmentVariable, homeFolder, paths } from '../../../host';
import { append } from '../../declarers';
import { filesUnder, isVast } from '../../discovery';
import { best, closeness } from '../../variants/nearness';
import { Listing } from '../listing';
import { readCoreFile, type Value } from './core-file';

export interface Core {
  readonly path: string;
  readonly root: Value;
}

/** `>=vendor:library:name:1.2`, in its parts. */
interface CoreName {
  readonly relation: string;
  /** `vendor:library:name`. */
  readonly name: string;
  readonly version: readonly number[];
}

export function parseCoreName(text: string): CoreName {
  const [, relation = '', rest = ''] = /^([<>]=?|[=~^]?)(.*)$/s.exec(text) ?? [];
  // An older form has only a name, and perhaps a version after a dash.
  const parts = rest.includes(':') ? rest.split(':') : ['', '', ...rest.split(/-(?=\d[^-]*(?:-r\d+)?$)/)];
  return { relation, name: parts.slice(0, 3).join(':'), version: parts.at(3)?.match(/\d+/g)?.map(Number) ?? [] };
}

function compareVersions(a: readonly number[], b: readonly number[]): number {
  const differences = (a.length > b.length ? a : b).map((_, index) => (a.at(index) ?? 0) - (b.at(index) ?? 0));
  return differences.find(Boolean) ?? 0;
}

function satisfies(version: readonly number[], wanted: CoreName): boolean {
  if (wanted.version.length === 0) return true;
  const order = compareVersions(version, wanted.version);
  const shares = (count: number): boolean => !compareVersions(version.slice(0, count), wanted.version.slice(0, count));
  if (wanted.relation === '^') return order >= 0 && shares(1);
  if (wanted.relation === '~') return order >= 0 && shares(2);
  return order === 0 ? !/^[<>]$/.test(wanted.relation) : wanted.relation.startsWith(order < 0 ? '<' : '>');
}

type Candidates = ReadonlyMap<string, readonly (Core & CoreName)[]>;

/** The cores that one can depend on. A folder is searched only when a core is asked for that the nearer ones lack. */
export class CoreLibrary {
  private circles?: { readonly folders: readonly string[]; cores?: Candidates }[];

  constructor(private readonly listing: Listing) {}

  /** The newest that fits, and of several such the nearest. */
  find(dependency: string): Core | undefined {
    const wanted = parseCoreName(dependency);
    this.circles ??= this.folders().map((folders) => ({ folders }));
    for (const circle of this.circles) {
      const named = (circle.cores ??= this.search(circle.folders)).get(wanted.name) ?? [];
      const fitting = named.filter(({ version }) => satisfies(version, wanted));
      const newest = fitting.filter((core) =>
        fitting.every(({ version }) => compareVersions(core.version, version) >= 0),
      );
      if (newest.length > 0) return best(newest, ({ path }) => closeness(path, this.listing.path));
    }
    return undefined;
  }

  private search(folders: readonly string[]): Candidates {
    const { files } = this.listing;
    const found = new Map<string, (Core & CoreName)[]>();
    const all = folders.flatMap((folder) => filesUnder(files, folder));
    const ignored = all.filter((path) => paths.basename(path) === 'FUSESOC_IGNORE').map(paths.dirname);
    for (const path of new Set(all.filter((each) => each.endsWith('.core')))) {
      if (ignored.some((folder) => paths.contains(folder, path))) continue;
      // As for FuseSoC, a faulty core is just not there.
      const root = readCoreFile(new Listing(files, path), path);
      if (!root) continue;
      const own = parseCoreName(root.get('name').text ?? '');
      const virtual = root.list('virtual').map(({ text }) => parseCoreName(text ?? '').name);
      for (const name of [own.name, ...virtual]) append(found, name, { ...own, path, root });
    }
    return found;
  }

  /** First the workspace or the repository around the core, and the libraries that FuseSoC has been told of. */
  private folders(): string[][] {
    const { files, folder } = this.listing;
    const around = paths.ancestors(folder).filter((each) => !isVast(each));
    const having = (name: string): string[] => around.filter((each) => files.stat(`${each}/${name}`));
    const workspace = having('fusesoc.conf').at(0);
    const root = workspace ?? having('.git').at(-1);
    const own = paths.resolve(environmentVariable('XDG_CONFIG_HOME') ?? `${homeFolder()}/.config`, 'fusesoc');
    const configured = [workspace ?? [], own].flat().flatMap((place) => {
      const file = `${place}/fusesoc.conf`;
      const text = files.stat(file) && this.listing.read(file);
      return [...(text ?? '').matchAll(/^location\s*[=:]\s*(.*\S)/gm)].map(([, path]) => paths.resolve(place, path));
    });
    const named = environmentVariable('FUSESOC_CORES')?.split(/(?<!\b[a-z]):|;/i) ?? [];
    const libraries = [...configured, ...named.filter(paths.isAbsolute).map(paths.normalize)];
    if (root !== undefined) return [[root, ...libraries]];
    // Nothing marks where the project ends, so the search widens by two folders at most.
    return [[...around.slice(0, 1), ...libraries], ...around.slice(1, 3).map((each) => [each])];
  }
}
