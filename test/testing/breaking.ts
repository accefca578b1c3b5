// Passing testbenches, and ways to break them. Comments in them mark what a check is, and where a test may hang.
import { USE_OSVVM, USE_UVVM, USE_VUNIT } from './stand-ins';

export type Files = Record<string, string>;
/** Gives a whole number below `bound`. */
export type Draw = (bound: number) => number;

interface Style {
  readonly context: string;
  readonly check: (condition: string) => string;
  readonly start: string;
  /** Between the two phases. */
  readonly middle: readonly string[];
  readonly endings: readonly string[];
}

const STYLES: Record<string, Style> = {
  plain: {
    context: '',
    check: (condition) => `assert ${condition};`,
    start: '',
    middle: ['', 'report "DONE PASSED";'],
    endings: ['std.env.finish;', 'std.env.stop(0);'],
  },
  vunit: {
    context: USE_VUNIT,
    check: (condition) => `check(${condition});`,
    start: 'test_runner_setup(runner, cfg); while test_suite loop if run("first") then',
    middle: ['elsif run("second") then'],
    endings: ['end if; end loop; test_runner_cleanup(runner);'],
  },
  osvvm: {
    context: USE_OSVVM,
    check: (condition) => `AffirmIf(${condition}, "sum");`,
    start: 'SetTestName("tb");',
    middle: ['', 'ReportAlerts;'],
    endings: ['EndOfTestReports; std.env.stop;', 'ReportAlerts; std.env.stop;', 'EndOfTestReports;', 'ReportAlerts;'],
  },
  uvvm: {
    context: USE_UVVM,
    check: (condition) => `check_value(${condition}, ERROR, "sum");`,
    start: '',
    middle: ['', 'report_alert_counters(INTERMEDIATE);'],
    endings: ['report_alert_counters(FINAL); std.env.stop;', 'report_alert_counters(FINAL);'],
  },
};

export const KINDS = Object.keys(STYLES);

function pick<Item>(items: readonly Item[], draw: Draw): Item {
  return items[draw(items.length)];
}

/** A design, a monitor, a sequencer and a harness, laid out in one of many ways. A second testbench always passes. */
export function passingProject(kind: string, draw: Draw): Files {
  const { context, check, start, middle, endings } = STYLES[kind];
  const phase = (value: number): string =>
    `a <= ${value}; /*hang*/ wait for 10 ns; ${check(`/*check*/ y = ${value + 1}`)} /*hang*/`;
  const steps = `${start}\n${phase(1)}\n${pick(middle, draw)}\n${phase(5)}\n${pick(endings, draw)}\nwait;`;
  const sequencer = pick(
    [`process begin ${steps} end process;`, `process procedure main is begin ${steps} end; begin main; end process;`],
    draw,
  );
  const apart = draw(2) === 1;
  const vunit = kind === 'vunit';
  const harness = `${apart ? '' : context}
entity tb is ${vunit ? 'generic (runner_cfg : string);' : ''} end;
architecture sim of tb is
  constant cfg : string := ${vunit ? 'runner_cfg' : '""'};
  signal a, y : integer := 0;
  signal clk : bit;
  component monitor is port (y : in integer); end component;
begin
  ${pick(['', 'clk <= not clk after 5 ns;'], draw)}
  dut : entity work.increment port map (a, y);
  watch : monitor port map (y);
  ${apart ? 'control : entity work.sequencer generic map (cfg) port map (a, y);' : sequencer}
end;`;
  return {
    'tb.vhd': harness,
    'increment.vhd': `entity increment is port (a : in integer; y : out integer := 0); end;
architecture rtl of increment is begin y <= a /*sum*/ + 1; end;`,
    'monitor.vhd': `${context}
entity monitor is port (y : in integer); end;
architecture sim of monitor is begin process begin wait on y; ${check('/*check*/ y < 9')} end process; end;`,
    ...(apart && {
      'sequencer.vhd': `${context}
entity sequencer is generic (cfg : string); port (a : out integer := 0; y : in integer); end;
architecture sim of sequencer is begin ${sequencer} end;`,
    }),
    'other.vhd': 'entity other_tb is end; architecture sim of other_tb is begin assert true; end;',
  };
}

/** Changes one of the places that match, in any file of the testbench. */
function atOneOf(pattern: RegExp, ...changes: ((match: string, after: string) => string)[]) {
  return (files: Files, draw: Draw): Files => {
    const places = Object.entries(files)
      .filter(([name]) => name !== 'other.vhd')
      .flatMap(([name, text]) => [...text.matchAll(pattern)].map((match) => ({ name, text, match })));
    const { name, text, match } = pick(places, draw);
    const rest = pick(changes, draw)(match[0], text.slice(match.index + match[0].length));
    return { ...files, [name]: text.slice(0, match.index) + rest };
  };
}

const by = (replacement: string) => (_: string, after: string) => replacement + after;

export const BREAKS: Record<string, (files: Files, draw: Draw) => Files> = {
  'a check made false': atOneOf(/\/\*check\*\//g, by('false and')),
  'a wrong design': atOneOf(/\/\*sum\*\//g, by('+ 1'), by('* 0'), by('/ (a - a)')),
  'a wait that never ends': atOneOf(
    /\/\*hang\*\//g,
    by('wait;'),
    by('wait until y = 99;'),
    by('wait for 1 hr;'),
    by('loop wait for 100 ns; end loop;'),
  ),
  'a damaged file': atOneOf(
    /\b(?:entity|architecture|is|of|begin)\b/g,
    (word, after) => `${word}x${after}`,
    (word, after) => `\n<<<<<<< ours\n${word}${after}`,
    (word) => word,
  ),
  'a missing entity': atOneOf(/^entity \w+ is .*/gm, by(''), (line, after) => line.replace(' is', '_old is') + after),
  'a missing architecture': atOneOf(/^architecture/gm, () => ''),
  'a missing file': (files, draw) => {
    const lost = pick(
      Object.keys(files).filter((name) => name !== 'tb.vhd' && name !== 'other.vhd'),
      draw,
    );
    return Object.fromEntries(Object.entries(files).filter(([name]) => name !== lost));
  },
};
