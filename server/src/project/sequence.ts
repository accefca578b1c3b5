// A script analyses files one after the other, and a unit replaces the one of its name that was there:
//
//   analyze dut_fast.vhd     the 1st analysis
//   simulate tb              at moment 1 it gets the fast dut
//   analyze dut_small.vhd    the 2nd
//   simulate tb              at moment 2 the small one
import { append } from './declarers';
import type { Build } from './imports/build';
import type { PlacedUnit, ProjectFile } from './project-file';

type Member = Pick<ProjectFile, 'path' | 'library'>;

/** One analysis of a file, which counts from the moment `time` to the moment `end`. */
interface Step {
  readonly library: string;
  readonly time: number;
  readonly end: number;
}

/**
 * Which of their units the libraries of a sequential build hold at some moment. A test runs at its own. With none set, each
 * file sees them as they were when it was last analysed.
 */
export class Sequence {
  /** How many analyses have happened. */
  moment: number | undefined;
  /** By path, in order. */
  private readonly analyses = new Map<string, Step[]>();
  private readonly beginnings = new Map<string, number>();

  constructor(builds: readonly Build[]) {
    const sources = builds.find(({ isSequential }) => isSequential)?.sources ?? [];
    sources.forEach(({ path, library, lifetime = Infinity }, index) => {
      append(this.analyses, path, { library, time: index + 1, end: index + 1 + lifetime });
      if (!this.beginnings.has(library)) this.beginnings.set(library, index + 1);
    });
  }

  has({ path, library }: Member): boolean {
    return this.analyses.get(path)?.some((each) => each.library === library) ?? false;
  }

  /** Without those whose turn is still to come. */
  analysed(files: ProjectFile[]): ProjectFile[] {
    return this.moment === undefined ? files : files.filter((file) => this.timeOf(file, this.moment) !== undefined);
  }

  /** Of the files of one library that declare one name, that which counts for a `viewer`. */
  current(files: readonly ProjectFile[], viewer: string): readonly ProjectFile[] {
    if (files.length < 2) return files;
    const own = this.analyses.get(viewer) ?? [];
    const last = own.findLast(({ library }) => library === files[0].library) ?? own.at(-1);
    const latest = this.latest(files, this.moment ?? last?.time);
    return latest ? [latest] : files;
  }

  /** The one that was analysed last by a moment. */
  latest(files: readonly ProjectFile[], moment: number | undefined): ProjectFile | undefined {
    const known = files.filter((file) => this.has(file) && this.timeOf(file, moment) !== undefined);
    return this.inOrder(known, (file) => file, moment).at(-1);
  }

  /**
   * The architectures or bodies that a primary unit in `home` has, the latest last. One that was analysed for a `rival`
   * of that unit is obsolete, and of two with one name the later has replaced the earlier.
   */
  secondaries(home: ProjectFile, rivals: readonly ProjectFile[], units: PlacedUnit[]): PlacedUnit[] {
    const fitting = units.filter(({ file }) => (this.latest(rivals, this.timeOf(file, this.moment)) ?? home) === home);
    const ordered = this.inOrder(fitting, ({ file }) => file, this.moment);
    const byName = new Map(ordered.map((each) => [each.syntax.unit.name.key, each]));
    return ordered.filter((each) => byName.get(each.syntax.unit.name.key) === each);
  }

  private inOrder<Item>(items: readonly Item[], fileOf: (item: Item) => Member, moment: number | undefined): Item[] {
    const timeOf = (item: Item): number => this.timeOf(fileOf(item), moment) ?? 0;
    return [...items].sort((a, b) => timeOf(a) - timeOf(b));
  }

  /**
   * Of a file's last analysis by a moment: 0 for one that the build does not have. A library that is not begun by then is
   * taken as complete, as an earlier run would have left it.
   */
  private timeOf(file: Member, moment = Infinity): number | undefined {
    if (!this.has(file)) return 0;
    const limit = (this.beginnings.get(file.library) ?? 0) > moment ? Infinity : moment;
    const last = this.analyses
      .get(file.path)
      ?.findLast(({ library, time }) => library === file.library && time <= limit);
    return last && (moment <= last.end || moment === Infinity) ? last.time : undefined;
  }
}
