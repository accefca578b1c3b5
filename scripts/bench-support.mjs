// What the benchmarks share: runs that are measured in turns, and Markdown tables of their medians.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const DVHDL = [process.execPath, path.join(import.meta.dirname, '../dist/cli.js')];

export const works = (program, ...args) => spawnSync(program, args).status === 0;

export const median = (list) => list.toSorted((a, b) => a - b)[list.length >> 1];

/** GNU time gives the peak memory of a command's largest process. Without it, memory is not measured. */
const METER = ['time', '--format', 'peak %M KB'];
const meter = works(...METER, 'true') ? METER : [];

/**
 * Runs a job's `commands` in a new folder that holds only its `files`, so that nothing is kept from another run.
 * Their output must contain `expected`.
 */
function measure({ commands, files = {}, expected }) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'dvhdl-bench-'));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(cwd, name), text);
  const start = performance.now();
  const steps = commands
    .map((command) => [...meter, ...command])
    .map(([program, ...args]) => spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: Infinity }));
  const seconds = (performance.now() - start) / 1000;
  fs.rmSync(cwd, { recursive: true });
  const output = steps.map(({ stdout, stderr }) => stdout + stderr).join('');
  if (steps.some(({ status }) => status !== 0) || !output.includes(expected))
    throw new Error(`${commands.at(-1).join(' ')} did not end with ${expected.trim()}:\n${output.slice(-2000)}`);
  const peaks = steps.map(({ stderr }) => Number(/peak (\d+) KB\n$/.exec(stderr)?.[1]));
  return { seconds, megabytes: Math.max(...peaks) / 1024 };
}

/** The median time and memory of each job. They take turns, so that a change in the machine's load falls on them all. */
export function measureInTurns(jobs, runs) {
  if (!/^[1-9]\d*$/.test(runs)) throw new Error(`--runs takes a positive number, not ${runs}`);
  const rounds = Array.from({ length: Number(runs) }, () => jobs.map(measure));
  return jobs.map((_, job) => ({
    seconds: median(rounds.map((round) => round[job].seconds)),
    megabytes: median(rounds.map((round) => round[job].megabytes)),
  }));
}

export const showCost = ({ seconds, megabytes }) =>
  `${seconds.toFixed(2)} s${megabytes ? `, ${Math.round(megabytes)} MB` : ''}`;

export const printRow = (cells) => console.log(`| ${cells.map((cell) => cell.padEnd(16)).join(' | ')} |`);

export function printHead(title, columns) {
  console.log(`${title}; Node ${process.version}, ${os.availableParallelism()} x ${os.cpus()[0].model}\n`);
  printRow(columns);
  printRow(columns.map((_, index) => (index === 0 ? '---' : '--:')));
}
