import * as z from 'zod/mini';
import { paths } from '../host';
import { listOf, optional, parsedText, type Project } from '../project';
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

export function sdfFilesSchema(folder: string): z.ZodMiniType<SdfOption[]> {
  const message = `{key} must be a list of texts of the form ${SDF_FORM}`;
  return listOf(parsedText(z.string(message), (text) => parseSdfOption(text, folder), message));
}

/** The table `[sdf]`. */
export function sdfSchema(folder: string): z.ZodMiniType<Record<string, SdfOption[]> | undefined> {
  return optional(
    z.record(
      z.string(),
      sdfFilesSchema(folder),
      'sdf must be a table with a key for each top, as in board_tb = "board.sdf"',
    ),
    `For each top, the SDF files that every run of it applies, each as ${SDF_FORM}.`,
  );
}

/** What the table `[sdf]` of the project file gives for the first of a top's names that it has, or its first fault. */
export function configuredSdf(project: Project, keys: readonly string[]): readonly SdfOption[] | Diagnostic {
  const { config } = project;
  if (!config) return [];
  const { value = {}, problems } = config.section('sdf', sdfSchema);
  if (problems.length > 0) return problems[0];
  const entries = Object.entries(value);
  const stray = entries.find(([name]) => project.filesDeclaring(identifierKey(name)).length === 0)?.[0];
  if (stray !== undefined)
    return config.problem(
      ['sdf', stray],
      `there is no entity or configuration ${stray}, so its SDF files apply to no run`,
    );
  return keys.flatMap((top) => entries.filter(([name]) => identifierKey(name) === top)).at(0)?.[1] ?? [];
}
