import assert from 'node:assert/strict';
import fs from 'node:fs';
import { installed } from '../../libraries/simulators';
import { constantPackage, GhdlWorkspace, OURS, reporter } from './support';

/** A command with its exit code and perhaps a part of its output, or a change of a file. */
type Step = readonly [line: string, status: number, output?: RegExp] | { file: string; text?: string };

const BENCH = `library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity tb is generic (mode : integer := 0; s : string := "x"); end;
architecture a of tb is
  signal u : unsigned(3 downto 0);
  signal clock : bit;
begin
  clock <= not clock after 5 ns when mode = 4;
  process
    variable n : natural;
  begin
    report "s is " & s;
    n := to_integer(u);
    wait for 1500 ps;
    named : assert false;
\treport "after a tab" severity error;
    if mode = 1 then report "fatal" severity failure; end if;
    if mode = 2 then n := mode - 3; end if;
    wait for 1 us;
    report "late";
    wait;
  end process;
end;`;

const architecture = (name: string): string =>
  `architecture ${name} of tb is begin assert false report "in ${name}" severity note; end;`;

const SCENARIOS: Record<string, { files: Record<string, string>; steps: Step[] }> = {
  'severities and run options': {
    files: { 'tb.vhd': BENCH, options: '-r tb\n  -gmode=1\n' },
    steps: [
      ['-a ./tb.vhd', 0],
      ['-r tb', 0, /@0ms:\(assertion warning\): NUMERIC_STD.TO_INTEGER[^]*^\.\/tb.vhd:15:9:@1500ps[^]*late/m],
      ['@options', 1, /:error: report failed\n[^]*:error: simulation failed\n$/],
      ['run tb a -gMODE=1 --assert-level=none --ieee-asserts=disable-at-0 -gs="q"', 0, /s is "q"[^]*late/],
      ['--elab-run tb --assert-level=error', 1, /:error: assertion failed/],
      ['-r tb -gmode=2', 1, /:error: .* at \.\/tb.vhd:17\n/],
      ['-r tb --ieee-asserts=disable', 0, /late/],
      ['-r tb -gmode=4 --stop-time=20ns --asserts=disable', 0, /:info: simulation stopped by --stop-time @20ns/],
      ['-r tb -gmode=1 --expect-failure', 0],
      ['-r tb --no-run', 0, /^$/],
      ['-r tb -gother=1', 1, /error during elaboration/],
      ['-r tb --bogus', 1, /'--bogus'/],
      ['-r tb b', 1, /cannot find architecture "b" of entity "tb"/],
      ['-e other', 1, /cannot find entity or configuration other/],
    ],
  },
  'the status of a design': {
    files: {
      'tb.vhd': `entity tb is generic (status : integer := -1); end;
architecture a of tb is begin process begin
wait for 2 ns; if status < 0 then std.env.finish; else std.env.stop(status); end if; end process; end;`,
    },
    steps: [
      ['-a tb.vhd', 1, /^tb.vhd:3:/],
      ['-c --std=08 tb.vhd -r tb', 0, /^simulation finished @2ns\n$/],
      ['-c --std=08 tb.vhd -r tb -gstatus=7', 7, /^simulation stopped @2ns with status 7\n$/],
    ],
  },
  strictness: {
    files: {
      'shared.vhd': 'package p is shared variable v : integer; end;',
      'all.vhd': 'entity e is end; architecture a of e is begin process (all) begin end process; end;',
      'pure.vhd': `package q is signal s : bit; function f return bit; end;
package body q is function f return bit is begin return s; end; end;`,
      'synopsys.vhd': 'library ieee; use ieee.std_logic_unsigned.all; package r is end;',
      'order.vhd': 'use work.late.all; entity e is end; architecture a of e is begin end; package late is end;',
      'empty.vhd': '-- nothing',
      'psl.vhd': `entity psl is end; architecture a of psl is signal s : bit; begin s <= '1';
-- psl default clock is s'event;
-- psl assert false;
end;`,
    },
    steps: [
      ['-s shared.vhd', 0],
      ['-s --std=08 shared.vhd', 1, /^shared.vhd:1:30:/],
      ['-s --std=08 -frelaxed shared.vhd', 0, /^shared.vhd:1:30:warning: .*\[-Wshared\]/],
      ['-s --std=08 -frelaxed -Werror shared.vhd', 1],
      ['-s --std=08 -frelaxed -Werror -Wno-shared shared.vhd', 0],
      ['-s -frelaxed all.vhd', 1],
      ['-s pure.vhd', 0, /\[-Wpure\]/],
      ['-s --std=93 pure.vhd', 1],
      ['-s synopsys.vhd', 1, /^synopsys.vhd:1:24:.*needs the -fsynopsys option/],
      ['-s -O2 -g -fexplicit --ieee=synopsys synopsys.vhd', 0],
      ['-s empty.vhd', 1],
      ['-s order.vhd', 1],
      ['-c order.vhd -r e', 0],
      ['-c psl.vhd -r psl --assert-level=error', 0, /^$/],
      ['-c -fpsl psl.vhd -r psl --assert-level=error', 1],
    ],
  },
  'sources that change': {
    files: { 'p.vhd': constantPackage(1), 'tb.vhd': reporter(), 'other.vhd': constantPackage(3) },
    steps: [
      ['-a tb.vhd p.vhd', 1, /^tb.vhd:1:24:/],
      ['-i tb.vhd p.vhd', 0],
      ['-m tb', 0],
      { file: 'p.vhd', text: constantPackage(2) },
      ['-r tb', 1, /file "p.vhd" has changed and must be reanalysed/],
      ['-a tb.vhd', 1, /file "p.vhd" has changed/],
      ['make tb', 0],
      ['-r tb', 0, /c is 2/],
      { file: 'p.vhd', text: constantPackage('(') },
      ['-m tb', 1, /^p.vhd:1:/],
      { file: 'p.vhd' },
      ['-r tb', 1],
      ['-a other.vhd tb.vhd', 0, /package "p" was also defined in file "p.vhd" \[-Wlibrary\]/],
      ['-r tb', 0, /c is 3/],
      ['--remove', 0],
      ['-r tb', 1],
    ],
  },
  'architectures and bindings': {
    files: {
      'e.vhd': 'entity tb is end;',
      'a.vhd': architecture('a'),
      'b.vhd': architecture('b'),
      'top.vhd': `entity top is end; architecture x of top is component tb end component; begin u : tb; end;
configuration c of top is for x for u : tb use entity work.tb(b); end for; end for; end;`,
      'body.vhd': `package p is procedure q; end;
use work.p.all; entity e is end; architecture a of e is begin q; end;`,
      'lone.vhd': 'entity lone is end; architecture x of lone is component tb end component; begin u : tb; end;',
    },
    steps: [
      ['-a lone.vhd body.vhd', 0],
      ['-e lone', 0, /^lone.vhd:1:81:warning: instance "u" of component "tb" is not bound \[-Wbinding\]/],
      ['-e -Werror=binding lone', 1],
      ['-e e', 1, /body of package .*was never analy/],
      ['-a e.vhd b.vhd a.vhd top.vhd', 0],
      ['-r top', 0, /in a/],
      ['-r work.c', 0, /in b/],
      { file: 'a.vhd', text: `${architecture('a')} ` },
      ['-r top', 1, /"a.vhd" has changed/],
      ['-a b.vhd', 0],
      ['-r lone', 0, /in b/],
    ],
  },
  'other libraries': {
    files: { 'p.vhd': constantPackage(5), 'tb.vhd': reporter('lib'), 'out/lib/v08/keep': '' },
    steps: [
      ['-a --std=08 --work=LIB --workdir=missing p.vhd', 1],
      ['-a --std=08 --work=LIB --workdir=out/lib/v08 p.vhd', 0],
      ['-a --std=08 tb.vhd', 1, /^tb.vhd:1:9:.*cannot find resource library "lib"/],
      ['-a -Pout tb.vhd', 1],
      ['-a --std=08 -Pnowhere -Pout tb.vhd', 0],
      ['-r --std=08 -P=out/lib/v08 tb', 0, /c is 5/],
      ['--elab-order --libraries --std=08 -Pout tb', 0, /^lib p.vhd\nwork tb.vhd\n$/],
      ['--find-top --std=08 -Pout', 0, /^tb\n$/],
    ],
  },
};

/** What GHDL and we must agree on, for each command. An IEEE package's report has the user's line only here. */
function play(name: string, program: readonly string[]): unknown[] {
  const { files, steps } = SCENARIOS[name];
  const workspace = new GhdlWorkspace(files);
  return steps.map((step) => {
    if ('file' in step) {
      const path = workspace.path(step.file);
      return step.text === undefined ? fs.rmSync(path) : fs.writeFileSync(path, step.text);
    }
    const [line, expected, output = /^/] = step;
    const { status, stdout, stderr } = workspace.ghdl(line, program);
    assert.equal(status, expected, `${line}\n${stdout}${stderr}`);
    assert.match(stderr + stdout, output, line);
    const reports = stdout.match(/^.*:@\d+.s:\(.*|^simulation .*/gm) ?? [];
    return {
      line,
      reports: line.includes('-fpsl')
        ? reports.length
        : reports.map((each) => each.replace(/^.*(?=:@.*NUMERIC_STD)/, '')),
      isSilent: status === 0 && stderr === '',
    };
  });
}

describe('dvhdl-ghdl beside GHDL', () => {
  for (const name of Object.keys(SCENARIOS)) {
    let ours: unknown[];

    it(name, () => {
      ours = play(name, OURS);
    });

    it(`${name}: GHDL agrees`, function () {
      if (!installed('ghdl')) this.skip();
      assert.deepEqual(ours, play(name, ['ghdl']));
    });
  }
});
