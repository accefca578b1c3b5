import { editorConfig, type FileSystem } from '../host';
import type { Layout } from '../lint';

export interface FormatOptions {
  /** The columns in one level. */
  readonly indent: number;
  /** Levels are tabs. Alignment is always spaces. */
  readonly tabs: boolean;
  /** `consistent` follows the file's majority. */
  readonly keywordCase: 'lower' | 'upper' | 'consistent';
  readonly lineLength: number;
  readonly finalNewline: boolean;
}

export const DEFAULT_OPTIONS: FormatOptions = {
  indent: 2,
  tabs: false,
  keywordCase: 'consistent',
  lineLength: 120,
  finalNewline: true,
};

const MAX_INDENT = 16;

/** The options of a file: what its style rules demand, or else what `.editorconfig` says, or else `fallback`. */
export function formatOptions(
  files: FileSystem,
  path: string,
  layout: Layout,
  fallback: Partial<FormatOptions> = {},
): FormatOptions {
  const defaults = { ...DEFAULT_OPTIONS, ...fallback };
  const settings = editorConfig(files, path);
  const number = (key: string, most: number): number | undefined => {
    const value = Number(settings.get(key));
    return Number.isInteger(value) && value >= 1 && value <= most ? value : undefined;
  };
  const flag = (key: string, yes: string, no: string): boolean | undefined =>
    settings.get(key) === yes ? true : settings.get(key) === no ? false : undefined;
  const lineLength = settings.get('max_line_length') === 'off' ? Infinity : number('max_line_length', Infinity);
  return {
    indent: layout.indent ?? number('indent_size', MAX_INDENT) ?? number('tab_width', MAX_INDENT) ?? defaults.indent,
    tabs: layout.tabs ?? flag('indent_style', 'tab', 'space') ?? defaults.tabs,
    keywordCase: layout.keywordCase ?? defaults.keywordCase,
    lineLength: layout.lineLength ?? lineLength ?? defaults.lineLength,
    finalNewline: flag('insert_final_newline', 'true', 'false') ?? defaults.finalNewline,
  };
}
