import { paths } from '../host';
import { isTable, type Config } from '../project';
import type { Corner } from '../sim';
import type { Diagnostic } from '../syntax';

export const SDF_FORM = '[min|typ|max=][INSTANCE=]FILE';

/** An SDF file to apply. */
export interface SdfOption {
  /** Absolute. */
  readonly path: string;
  readonly corner: Corner;
  readonly instance: readonly string[];
}

/** Reads `[min|typ|max=][INSTANCE=]FILE`. The labels of the instance are divided by `/`, `.` or `:`. */
export function parseSdfOption(text: string, folder: string): SdfOption | undefined {
  const [, corner = 'typ', instance = '', file] = /^(?:(min|typ|max)=)?(?:([^=]*)=)?(.+)$/i.exec(text) ?? [];
  if (!file || file.endsWith('=')) return undefined;
  return {
    path: paths.resolve(folder, file),
    corner: corner.toLowerCase() as Corner,
    instance: instance.match(/\\[^\\]*\\|[^/.:]+/g) ?? [],
  };
}

/** A text or a list of texts of a project file. Nothing if one has another form. */
export function readSdfOptions(config: Config, value: unknown): SdfOption[] | undefined {
  const options = [value]
    .flat()
    .map((text) => (typeof text === 'string' ? parseSdfOption(text, paths.dirname(config.path)) : undefined));
  return options.every((option) => option !== undefined) ? options : undefined;
}

/** What the table `[sdf]` of a project file gives for a top, or its first fault. */
export function configuredSdf(config: Config | undefined, top: string): readonly SdfOption[] | Diagnostic {
  if (config?.sdf === undefined) return [];
  if (!isTable(config.sdf))
    return config.problem(['sdf'], 'sdf must be a table with a key for each top, as in board_tb = "board.sdf"');
  const [key, value = []] = Object.entries(config.sdf).find(([name]) => name.toLowerCase() === top.toLowerCase()) ?? [];
  return (
    readSdfOptions(config, value) ??
    config.problem(['sdf', String(key)], `${key} must be a list of texts of the form ${SDF_FORM}`)
  );
}
