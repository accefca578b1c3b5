// Times `dvhdl lint` beside VSG, which must be on PATH, on the VHDL files of a folder:
// npm run bench:lint -- FOLDER [--runs 5] [--profile NAME…]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { DVHDL, median, printHead, printRow } from './bench-support.mjs';

/** Our runs are short, and so scatter more. */
const OURS_PER_ROUND = 5;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' }, profile: { type: 'string', multiple: true, default: [] } },
});
if (positionals.length !== 1) throw new Error('name one folder of VHDL');
const cwd = path.resolve(process.env.INIT_CWD ?? '.', positionals[0]);
const files = fs.readdirSync(cwd, { recursive: true }).filter((name) => /\.vhdl?$/i.test(name));
if (files.length === 0) throw new Error(`${cwd} holds no VHDL`);

function seconds([program, ...args], isComplete) {
  const start = performance.now();
  const { stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  const elapsed = (performance.now() - start) / 1000;
  if (error) throw error;
  if (!isComplete(stdout + stderr)) throw new Error(`${program} did not check all ${files.length} files:\n${stderr}`);
  return elapsed;
}

const lint = [...DVHDL, 'lint', ...values.profile.flatMap((name) => ['--profile', name]), '.'];
const ours = () => seconds(lint, (output) => output.includes(` in ${files.length} file`));
const theirs = () => seconds(['vsg', '-f', ...files], (output) => files.every((file) => output.includes(file)));
const printTimes = (name, own, peer) => printRow([name, own.toFixed(2), peer.toFixed(2), (peer / own).toFixed(1)]);

printHead(`Seconds for ${files.length} files`, ['round', 'dvhdl', 'vsg', 'ratio']);
// The tools take turns, so that a change in the machine's load falls on both.
const rounds = Array.from({ length: Number(values.runs) }, (_, index) => {
  const round = { own: Array.from({ length: OURS_PER_ROUND }, ours), peer: theirs() };
  printTimes(String(index + 1), median(round.own), round.peer);
  return round;
});
printTimes('median', median(rounds.flatMap(({ own }) => own)), median(rounds.map(({ peer }) => peer)));
