import { paths, type FileSystem } from '../host';
import type { Standard } from '../syntax';
import { Config, findConfig } from './config/config';
import { failedBuild, type Build, type Import, type Preprocessed } from './imports/build';
import { hasTargets, isBuildFile, isScript, readBuild, withFollowers } from './imports/kinds';
import { Sequence } from './sequence';

/** Plain data, so that a worker can open the same project. */
export interface ProjectOptions {
  /** The workspace or the current folder. The other paths may be relative to it. */
  readonly folder: string;
  /** Files, folders and build files. Without a project file they are the whole project; with one they select from it or add to it. */
  readonly paths?: readonly string[];
  /** What the `paths` use and lack is looked for in the files around them, where no project file lists the sources. */
  readonly surroundings?: boolean;
  /** By default the nearest one at or above the first path, or else the folder. */
  readonly config?: string;
  /** Wins over all but a library's own, and is strict unless `relaxed` is set. */
  readonly standard?: Standard;
  readonly relaxed?: boolean;
  /** The library of the files that nothing puts elsewhere. */
  readonly work?: string;
  /** Of the project file, by default its first; without one, of a build file among the `paths`. */
  readonly target?: string;
  /** Adds the files under the root that nothing lists or that are excluded, and infers their libraries. */
  readonly provisional?: boolean;
  /** For the scripts among the `paths`. */
  readonly scriptArguments?: readonly string[];
  /** What scripts have said. A project runs none itself. */
  readonly scriptBuilds?: readonly Build[];
  /** A source is read as a script's preprocessors have left it. Nothing that edits or shows its text may ask for this. */
  readonly preprocessed?: boolean;
  /** Subprograms of third-party packages are analysed and checked when they are called, so only a simulation may ask for this. */
  readonly lazyBodies?: boolean;
}

/** What the options, the project file and the build files say together. A change in any of them makes a new one. */
export class Setup {
  readonly config?: Config;
  /** The folder of the project file, or else the folder that was opened. */
  readonly root: string;
  /** Of the files for which neither their library nor a build file gives one. */
  readonly standard: Standard;
  readonly relaxed: boolean;
  /** The files and folders among the paths. */
  readonly given: readonly string[];
  /** The paths name build files, which then replace those of the project file. */
  readonly buildsAreGiven: boolean;
  readonly imports: readonly Import[];
  /** Without those of the scripts that have not run. */
  readonly builds: readonly Build[];
  /** By the path of the user's file. */
  readonly preprocessed = new Map<string, Preprocessed>();
  readonly sequence: Sequence;

  constructor(
    files: FileSystem,
    readonly options: ProjectOptions,
  ) {
    const folder = paths.normalize(options.folder);
    const all = (options.paths ?? []).map((path) => paths.resolve(folder, path));
    const path =
      options.config === undefined
        ? ((all.length > 0 ? findConfig(files, all[0]) : undefined) ?? findConfig(files, folder))
        : paths.resolve(folder, options.config);
    const config = path === undefined ? undefined : new Config(files, path, options.target);
    this.config = config;
    this.root = path === undefined ? folder : paths.dirname(path);
    this.standard = options.standard ?? config?.standard ?? 2008;
    this.relaxed = options.relaxed ?? (options.standard === undefined && (config?.relaxed ?? true));

    const named = all.filter((each) => isBuildFile(each) && files.stat(each)?.kind === 'file');
    this.given = all.filter((each) => !named.includes(each));
    this.buildsAreGiven = named.length > 0;
    const target = config || options.target === undefined ? [] : ['--target', options.target];
    const imports = this.buildsAreGiven
      ? named.map((each) => ({
          path: each,
          args: [...(hasTargets(each) ? target : []), ...(options.scriptArguments ?? [])],
        }))
      : (config?.imports ?? []);
    this.imports = withFollowers(files, imports);
    this.builds = this.imports.flatMap((each) => {
      if (!files.stat(each.path)) return failedBuild(each.path, 'this build file does not exist');
      if (!isScript(each.path)) return readBuild(files, each);
      return options.scriptBuilds?.find((build) => build.path === each.path) ?? [];
    });
    for (const source of options.preprocessed ? this.builds.flatMap(({ sources }) => sources) : [])
      if (source.preprocessed) this.preprocessed.set(source.path, source.preprocessed);
    this.sequence = new Sequence(this.builds);
  }

  /** The project file's, or else that of a build file. */
  get top(): string | undefined {
    const own = this.buildsAreGiven ? undefined : this.config?.top;
    return own ?? this.builds.find(({ top }) => top !== undefined)?.top;
  }

  awaitedScripts(): Import[] {
    return this.imports.filter(({ path }) => !this.builds.some((build) => build.path === path));
  }

  /** Of a file in a library, for which a build file may have `built` one. */
  standardIn(library: string, built?: Standard): Standard {
    const own = this.config?.libraries.find(({ name }) => name === library)?.standard;
    return own ?? this.options.standard ?? built ?? this.standard;
  }
}
