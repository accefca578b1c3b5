import { programName, type TopName } from './elaborate';
import type { Options } from './options';

/** The lines of a Makefile in which a top's program depends on its sources. Without `rules`, of only that. */
export function makefile(options: Options, top: TopName, sources: readonly string[], rules: boolean): string[] {
  const program = asTarget(options.output ?? programName(top));
  const dependency = `${program}: ${sources.map(asTarget).join(' ')}`;
  if (!rules) return [dependency];
  const unit = [`${top.library}.${top.unit}`, ...(top.architecture === undefined ? [] : [top.architecture])];
  const operands = unit.map(asWord).join(' ');
  return [
    'GHDL=ghdl',
    `GHDLFLAGS=${options.words.map(asWord).join(' ').replaceAll('#', '\\#')}`,
    '',
    `all: ${program}`,
    '',
    dependency,
    `\t$(GHDL) -m $(GHDLFLAGS) ${operands}`,
    '',
    `run: ${program}`,
    `\t$(GHDL) -r $(GHDLFLAGS) ${operands} $(GHDLRUNFLAGS)`,
    '',
    '.PHONY: all run',
  ];
}

function asTarget(name: string): string {
  return name.replace(/[ #:;%]/g, '\\$&').replaceAll('$', '$$$$');
}

/** For the shell, by way of make. */
function asWord(word: string): string {
  return /^[\w=./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`).replaceAll('$', '$$$$')}'`;
}
