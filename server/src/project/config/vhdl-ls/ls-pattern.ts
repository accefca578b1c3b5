import picomatch from 'picomatch';
import { environmentVariable, paths, type FileSystem } from '../../../host';
import { filesUnder, isVerilogPath, isVhdlPath, splitAtWildcard, type PathPattern } from '../../discovery';

/** `${NAME}`, `${NAME:default}`, `$NAME` and `%NAME%`. A default may hold variables. */
const VARIABLE = /\$\{(\w+)(?::((?:[^{}]|\{[^{}]*\})*))?\}|\$(\w+)|%([a-z_][\w()]*)%/gi;
/** What means something to picomatch, and nothing to VHDL-LS. */
const PLAIN = /[(){}^$+|"]/g;
const GLOB_OPTIONS = { dot: true, posix: true, nonegate: true, noextglob: true, nobrace: true };
/** No sources are there, but there may be copies. */
const SKIPPED_FOLDERS = new Set(['.git', 'dvhdl_out']);

/**
 * A file or a glob as VHDL-LS reads it. Letter case counts, wildcards match hidden names, `[!a]` is any character but
 * `a`, braces are plain, and a folder does not stand for its files. Either kind of slash works on every platform.
 */
export class LsPattern implements PathPattern {
  private undefinedVariable?: string;
  private readonly base: string;
  private readonly parts: readonly string[];
  private readonly test?: (path: string) => boolean;

  constructor(root: string, text: string) {
    ({ base: this.base, parts: this.parts } = splitAtWildcard(root, this.expanded(text), /[*?[]/));
    if (this.parts.length === 0) return;
    this.test = this.mistake
      ? (): boolean => false
      : picomatch(this.parts.join('/').replace(PLAIN, '\\$&'), GLOB_OPTIONS);
  }

  covers(path: string): boolean {
    return this.test
      ? paths.contains(this.base, path) && this.test(paths.relative(this.base, path))
      : path === this.base;
  }

  /** A pattern that leaves the extension open takes only VHDL and Verilog. */
  expand(files: FileSystem): string[] {
    const { base, parts } = this;
    if (parts.length === 0) return files.stat(base)?.kind === 'file' ? [base] : [];
    const isOpen = parts[parts.length - 1].endsWith('*');
    const depth = parts.includes('**') ? Infinity : parts.length;
    return filesUnder(files, base, depth, (name) => SKIPPED_FOLDERS.has(name)).filter(
      (path) => this.covers(path) && (!isOpen || isVhdlPath(path) || isVerilogPath(path)),
    );
  }

  whyEmpty(files: FileSystem): string | undefined {
    if (this.undefinedVariable) return `the variable ${this.undefinedVariable} is not set`;
    return this.parts.length === 0 && files.stat(this.base) ? NAMES_FOLDERS : this.mistake;
  }

  private get mistake(): string | undefined {
    if (this.parts.some((part) => part !== '**' && part.includes('**'))) return '** must stand alone between slashes';
    return this.parts.at(-1) === '**' ? NAMES_FOLDERS : undefined;
  }

  private expanded(text: string): string {
    return text.replace(VARIABLE, (whole, braced?: string, fallback?: string, bare?: string, inPercent?: string) => {
      const name = braced ?? bare ?? inPercent ?? '';
      const value = environmentVariable(name) ?? (fallback === undefined ? undefined : this.expanded(fallback));
      if (value === undefined) this.undefinedVariable ??= name;
      return value ?? whole;
    });
  }
}

const NAMES_FOLDERS = 'for VHDL-LS a folder does not stand for its files; end the pattern with /**/*.vhd';
