import { version } from '../../../../package.json';
import { NAME } from './messages';

/**
 * VUnit and OSVVM's scripts read the first line, and VUnit asks for 6.0 before it passes `--std=19`. VUnit also needs a
 * back end that it knows, and cocotb looks for the word mcode.
 */
export const VERSION = [
  `GHDL 6.0.0 (${NAME} of Delta VHDL ${version}) [Dunoon edition]`,
  " This is not GHDL. It is Delta VHDL, which takes GHDL's command line,",
  " and leaves programs as GHDL's llvm code generator does.",
];

export const HELP = `usage: ${NAME} COMMAND [OPTIONS] ...
Delta VHDL, with GHDL's command line.

Commands:
  -a FILE...                      analyse into the work library
  -i FILE...                      import, for -m to analyse
  -s FILE...                      only check
  -e UNIT [ARCH]                  elaborate, and leave a program
  -m UNIT [ARCH]                  the same, after analysing what has changed
  -r UNIT [ARCH] [RUN OPTIONS]    run
  --elab-run UNIT [ARCH] [RUN OPTIONS]
  -c FILE... -e|-r UNIT [ARCH]    elaborate or run, with no work library
  --clean, --remove               remove what was written; the library too
  --dir, -f, --find-top, --elab-order, --gen-makefile, --gen-depends, --version

Options, before the files or the unit:
  --std=87|93|93c|00|02|08|19     the standard (default: 93c)
  --work=NAME, --workdir=DIR      the work library, and its folder
  -PDIR                           a folder of other libraries
  -frelaxed, -fsynopsys, -fpsl    relaxed rules, Synopsys' packages, PSL in comments
  -o FILE                         the program
  -Werror, -Wno-NAME, -Wall       warnings

Run options, after the unit or the program:
  -gNAME=VALUE                    a generic of the top
  --stop-time=TIME, --stop-delta=N
  --assert-level=LEVEL            note, warning, error, failure (default) or none
  --ieee-asserts=POLICY           enable (default), disable or disable-at-0
  --asserts=POLICY                the same for all assertions
  --vcd=FILE, --vcdgz=FILE        write waves as VCD
  --wave=FILE                     as GHW
  --fst=FILE                      as VCD too, to FILE.vcd
  --sdf=[min=|typ=|max=]PATH=FILE
  --no-run, --expect-failure`.split('\n');
