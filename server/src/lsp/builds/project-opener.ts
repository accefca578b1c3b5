import type { FileSystem } from '../../host';
import { closeness, Config, Project, type Build, type Import, type ProjectOptions } from '../../project';
import type { Answers } from './answers';

/** Two targets may give one script different arguments. */
export function keyOf(script: Import): string {
  return JSON.stringify(script);
}

interface OtherTarget {
  readonly name: string;
  readonly imports: readonly Import[];
  /** Its sources, once they were needed. */
  listed?: ReadonlySet<string>;
}

/** Opens projects as the editor has them: with the chosen target, and with what their scripts last said. */
export class ProjectOpener {
  /** By `keyOf` a script: its last good build. */
  readonly scriptBuilds = new Map<string, Build>();
  private readonly otherTargets = new WeakMap<Project, OtherTarget[]>();

  constructor(
    readonly fileSystem: FileSystem,
    private readonly answers: Answers,
  ) {}

  open(options: ProjectOptions): Project {
    const { fileSystem } = this;
    let project = new Project(fileSystem, { ...options, scriptBuilds: [] });
    const { config } = project;
    const target = config && options.target === undefined ? this.answers.get('target', config.path) : undefined;
    if (target !== undefined && target !== config?.target && config?.targets.includes(target))
      project = new Project(fileSystem, { ...project.options, target });
    for (const script of project.awaitedScripts()) {
      const build = this.scriptBuilds.get(keyOf(script));
      if (build) project.takeBuild({ ...build, sources: build.sources.filter(({ path }) => fileSystem.stat(path)) });
    }
    return project;
  }

  /** Whether its build files would now say something else. */
  isStale(project: Project): boolean {
    return (
      project.imports.length > 0 && JSON.stringify(this.open(project.options).builds) !== JSON.stringify(project.builds)
    );
  }

  /** The project as another of its targets has it, if one lists the file. That of the nearest build file is preferred. */
  targetListing(home: Project, path: string): Project | undefined {
    const nearness = ({ imports }: OtherTarget): number =>
      Math.max(-1, ...imports.map((each) => closeness(each.path, path)));
    const open = ({ name }: OtherTarget): Project => this.open({ ...home.options, target: name });
    const lists = (other: OtherTarget): boolean => {
      if (!other.listed) {
        const project = open(other);
        other.listed = new Set(project.isProvisional ? [] : project.sourcePaths());
      }
      return other.listed.has(path);
    };
    const found = [...this.otherTargetsOf(home)].sort((a, b) => nearness(b) - nearness(a)).find(lists);
    return found && open(found);
  }

  /** Without those that only infer their files, and so know no better. */
  private otherTargetsOf(home: Project): OtherTarget[] {
    const { config } = home;
    const others =
      this.otherTargets.get(home) ??
      (config?.targets ?? []).flatMap((name) => {
        if (!config || name === config.target) return [];
        const { imports, libraries } = new Config(this.fileSystem, config.path, name);
        return imports.length > 0 || libraries.some(({ files }) => files) ? { name, imports } : [];
      });
    this.otherTargets.set(home, others);
    return others;
  }
}
