import { paths } from '../host';
import { isTable, type Config, type Project } from '../project';
import type { Corner } from '../sim';
import { identifierKey, type Diagnostic } from '../syntax';

export const SDF_FORM = '[allow-unmatched=][min|typ|max=][INSTANCE=]FILE';

/** An SDF file to apply. */
export interface SdfOption {
  /** Absolute. */
  readonly path: string;
  readonly corner: Corner;
  readonly instance: readonly string[];
  readonly allowUnmatched: boolean;
}

/** Reads the `SDF_FORM`. The labels of the instance are divided by `/`, `.` or `:`. */
export function parseSdfOption(text: string, folder: string): SdfOption | undefined {
  const [, allow, corner = 'typ', instance = '', file] =
    /^(allow-unmatched=)?(?:(min|typ|max)=)?(?:([^=]*)=)?(.+)$/i.exec(text) ?? [];
  if (!file || file.endsWith('=')) return undefined;
  return {
    path: paths.resolve(folder, file),
    corner: corner.toLowerCase() as Corner,
    instance: instance.match(/\\[^\\]*\\|[^/.:]+/g) ?? [],
    allowUnmatched: Boolean(allow),
  };
}

/** A text or a list of texts of a project file. Nothing if one has another form. */
export function readSdfOptions(config: Config, value: unknown): SdfOption[] | undefined {
  const options = [value]
    .flat()
    .map((text) => (typeof text === 'string' ? parseSdfOption(text, paths.dirname(config.path)) : undefined));
  return options.every((option) => option !== undefined) ? options : undefined;
}

/** What the table `[sdf]` of the project file gives for the first of a top's names that it has, or its first fault. */
export function configuredSdf(project: Project, keys: readonly string[]): readonly SdfOption[] | Diagnostic {
  const { config } = project;
  if (config?.sdf === undefined) return [];
  if (!isTable(config.sdf))
    return config.problem(['sdf'], 'sdf must be a table with a key for each top, as in board_tb = "board.sdf"');
  const entries = Object.entries(config.sdf);
  const stray = entries.find(([name]) => project.filesDeclaring(identifierKey(name)).length === 0)?.[0];
  if (stray !== undefined)
    return config.problem(
      ['sdf', stray],
      `there is no entity or configuration ${stray}, so its SDF files apply to no run`,
    );
  const [key, value = []] = keys.flatMap((top) => entries.filter(([name]) => identifierKey(name) === top)).at(0) ?? [];
  return (
    readSdfOptions(config, value) ??
    config.problem(['sdf', String(key)], `${key} must be a list of texts of the form ${SDF_FORM}`)
  );
}
