import { paths } from '../host';
import type { Corner } from '../sim';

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
