import { environmentVariable, FileError, homeFolder, paths, readText, type FileSystem } from '../../host';
import { isTable } from '../../project';

/** What is asked about a path: a script, a project file and a folder. */
interface Questions {
  readonly mayRun: boolean;
  readonly target: string;
  readonly offered: true;
}

function answersPath(): string {
  const folder = environmentVariable('XDG_STATE_HOME') || environmentVariable('APPDATA') || '.local/state';
  return paths.resolve(homeFolder(), folder, 'dvhdl/answers.json');
}

/** What the user has answered, in any editor. It lies in no workspace, so a repository cannot bring its own consent. */
export class Answers {
  private readonly path = answersPath();
  /** Those that could not be written. */
  private readonly unsaved = new Map<string, unknown>();

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly warn: (message: string) => void,
  ) {}

  get<Question extends keyof Questions>(question: Question, about: string): Questions[Question] | undefined {
    const key = `${question} ${about}`;
    return (this.unsaved.get(key) ?? this.read()[key]) as Questions[Question] | undefined;
  }

  set<Question extends keyof Questions>(question: Question, about: string, answer: Questions[Question]): void {
    const { fileSystem, path } = this;
    const key = `${question} ${about}`;
    this.unsaved.set(key, answer);
    try {
      fileSystem.makeDirectory(paths.dirname(path));
      fileSystem.writeFile(path, `${JSON.stringify({ ...this.read(), [key]: answer }, undefined, 2)}\n`);
      this.unsaved.delete(key);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.warn(`The answer holds only until the server ends: ${error.message}.`);
    }
  }

  /** Each time, as another window may have changed it. */
  private read(): Readonly<Record<string, unknown>> {
    try {
      const all: unknown = JSON.parse(readText(this.fileSystem, this.path).text);
      return isTable(all) ? all : {};
    } catch (error) {
      if (error instanceof FileError || error instanceof SyntaxError) return {};
      throw error;
    }
  }
}
