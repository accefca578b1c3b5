// Times the designs of test/bench, from source to last report, beside each peer on PATH:
// npm run bench -- [DESIGN…] [--runs 5]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { median, printHead, printRow } from './bench-table.mjs';

/** The size `n` of each design, and the checksum that it must then report. */
const DESIGNS = {
  crc: { n: 1_000_000, checksum: 'C594CF8E34DDF13A7D8A' },
  adders: { n: 500, checksum: 'E2502248' },
  tree: { n: 1_000_000, checksum: '476011' },
  startup: { n: 10, checksum: '10' },
};

const root = path.join(import.meta.dirname, '..');
const ghdl = (program) => (file, top, n) => [
  [program, '-a', '--std=08', '-O2', file],
  [program, '--elab-run', '--std=08', '-O2', top, `-gn=${n}`],
];
/** The commands with which each tool runs a design. */
const TOOLS = {
  dvhdl: (file, top, n) => [[process.execPath, path.join(root, 'dist/cli.js'), 'run', top, file, '-g', `n=${n}`]],
  nvc: (file, top, n) => [['nvc', '--std=2008', '-a', file, '-e', '--jit', '--no-save', `-gn=${n}`, top, '-r']],
  'ghdl-llvm': ghdl('ghdl-llvm'),
  'ghdl-mcode': ghdl('ghdl-mcode'),
};

function seconds(tool, design) {
  const { n, checksum } = DESIGNS[design];
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'dvhdl-bench-'));
  const start = performance.now();
  const output = TOOLS[tool](path.join(root, 'test/bench', `${design}.vhd`), `${design}_tb`, n)
    .map(([program, ...args]) => spawnSync(program, args, { cwd, encoding: 'utf8' }))
    .map(({ stdout, stderr }) => stdout + stderr)
    .join('');
  const elapsed = (performance.now() - start) / 1000;
  fs.rmSync(cwd, { recursive: true });
  if (!output.includes(`checksum ${checksum}\n`)) throw new Error(`${tool} got ${design} wrong:\n${output}`);
  return elapsed;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(DESIGNS, name));
if (unknown) throw new Error(`there is no design ${unknown}; choose from ${Object.keys(DESIGNS).join(', ')}`);

const tools = Object.keys(TOOLS).filter((tool) => tool === 'dvhdl' || !spawnSync(tool, ['--version']).error);

printHead(`Seconds, median of ${values.runs}`, ['design', ...tools]);
for (const design of positionals.length > 0 ? positionals : Object.keys(DESIGNS)) {
  // The tools take turns, so that a change in the machine's load falls on them all.
  const rounds = Array.from({ length: Number(values.runs) }, () => tools.map((tool) => seconds(tool, design)));
  printRow([design, ...tools.map((_, column) => median(rounds.map((round) => round[column])).toFixed(2))]);
}
