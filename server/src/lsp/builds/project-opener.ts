import type { FileSystem } from '../../host';
import { closeness, Config, Project, type Build, type Import, type ProjectOptions } from '../../project';
import type { Answers } from './answers';

/** Two targets may give one script different arguments. */
export function keyOf(script: Import): string {
  return JSON.stringify(script);
}

/** All the files that are started when a script is. */
export function partsOf(script: Import): Import[] {
  return [script, ...(script.followers ?? [])];
}

/** Opens projects as the editor has them: with the chosen target, and with what their scripts last said. */
export class ProjectOpener {
  /** By `keyOf` a script: its last good build. */
  readonly scriptBuilds = new Map<string, Build>();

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
  targetListing({ config, options }: Project, path: string): Project | undefined {
    if (!config) return undefined;
    const others = config.targets
      .filter((target) => target !== config.target)
      .map((target) => {
        const { imports } = new Config(this.fileSystem, config.path, target);
        return { target, nearness: Math.max(-1, ...imports.map((each) => closeness(each.path, path))) };
      });
    for (const { target } of others.sort((a, b) => b.nearness - a.nearness)) {
      const other = this.open({ ...options, target });
      if (other.awaitedScripts().length === 0 && other.sourcePaths().includes(path)) return other;
    }
    return undefined;
  }
}
