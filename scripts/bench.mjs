// Times the designs of test/bench, from source to last report, beside the peers on PATH:
// npm run bench -- [DESIGN…] [--runs 5] [--peers nvc,ghdl-llvm,ghdl-mcode] [--growth]
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { DVHDL, measureInTurns, printHead, printRow, showCost, works } from './bench-support.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' }, peers: { type: 'string' }, growth: { type: 'boolean' } },
});

const folder = path.join(import.meta.dirname, '../test/bench');
/** The sizes of each design. A size is the generics of the top, and the checksum that it must then report. */
const DESIGNS = JSON.parse(fs.readFileSync(path.join(folder, 'designs.json'), 'utf8'));

/** NVC's default heaps have no room for 100,000 gates. */
const NVC_FLAGS = ['--std=2008', ...(values.growth ? ['-M', '1g', '-H', '512m'] : [])];
const GHDL_FLAGS = ['--std=08', '-fsynopsys', '-O2'];
const ghdl = (program) => (file, top, generics) => [
  [program, '-a', ...GHDL_FLAGS, file],
  [program, '--elab-run', ...GHDL_FLAGS, top, ...generics],
];
/** The commands with which each tool runs a design. */
const TOOLS = {
  dvhdl: (file, top, generics) => [[...DVHDL, 'run', top, file, ...generics]],
  nvc: (file, top, generics) => [['nvc', ...NVC_FLAGS, '-a', file, '-e', '--jit', '--no-save', ...generics, top, '-r']],
  'ghdl-llvm': ghdl('ghdl-llvm'),
  'ghdl-mcode': ghdl('ghdl-mcode'),
};

function job(tool, design, { checksum, ...generics }) {
  const flags = Object.entries(generics).map(([name, value]) => `-g${name}=${value}`);
  const commands = TOOLS[tool](path.join(folder, `${design}.vhd`), `${design}_tb`, flags);
  return { commands, expected: `checksum ${checksum}\n` };
}

const geometricMean = (list) => Math.exp(list.reduce((sum, value) => sum + Math.log(value), 0) / list.length);

function compare(designs, peers, runs) {
  const tools = ['dvhdl', ...peers];
  printHead(`Time and peak memory, median of ${runs}`, [
    'design',
    'dvhdl',
    ...peers.flatMap((peer) => [peer, 'ratio']),
  ]);
  const counted = [];
  for (const design of designs) {
    const [own, ...others] = measureInTurns(
      tools.map((tool) => job(tool, design, DESIGNS[design].full)),
      runs,
    );
    const ratios = others.map(({ seconds }) => own.seconds / seconds);
    printRow([design, showCost(own), ...others.flatMap((cost, peer) => [showCost(cost), ratios[peer].toFixed(2)])]);
    if (design !== 'startup') counted.push({ design, ratios });
  }
  if (counted.length === 0) return;
  for (const [peer, name] of peers.entries()) {
    const ratios = counted.map(({ ratios }) => ratios[peer]);
    const worst = Math.max(...ratios);
    console.log(
      `\nOur time over that of ${name}, start-up apart: geometric mean ${geometricMean(ratios).toFixed(2)}, ` +
        `worst ${worst.toFixed(2)} (${counted[ratios.indexOf(worst)].design})`,
    );
  }
}

function grow(designs, peers, runs) {
  printHead(`Growth of time and peak memory, median of ${runs}`, [
    'design',
    'sizes',
    'tool',
    'from',
    'to',
    'time ratio',
  ]);
  for (const design of designs) {
    const { what, from, to } = DESIGNS[design].growth;
    for (const tool of ['dvhdl', ...peers]) {
      const [less, more] = measureInTurns([job(tool, design, from), job(tool, design, to)], runs);
      printRow([design, what, tool, showCost(less), showCost(more), (more.seconds / less.seconds).toFixed(1)]);
    }
  }
}

/** The names that were asked for, or else the usual ones. */
function chosen(asked, known, usual = known) {
  const unknown = asked?.find((name) => !known.includes(name));
  if (unknown) throw new Error(`${unknown} is not one of ${known.join(', ')}`);
  return asked ?? usual;
}

const designs = Object.keys(DESIGNS).filter((design) => !values.growth || DESIGNS[design].growth);
const installed = Object.keys(TOOLS).filter((tool) => tool !== 'dvhdl' && works(tool, '--version'));
// GHDL's mcode takes minutes for some designs, so it runs only if it is asked for.
const usualPeers = installed.filter((tool) => tool !== 'ghdl-mcode');
(values.growth ? grow : compare)(
  chosen(positionals.length > 0 ? positionals : undefined, designs),
  chosen(values.peers?.split(',').filter(Boolean), installed, usualPeers),
  values.runs,
);
