// What the benchmarks print: a Markdown table of medians, under a line that names the machine.
import os from 'node:os';

export const median = (list) => list.toSorted((a, b) => a - b)[list.length >> 1];

export const printRow = (cells) => console.log(`| ${cells.map((cell) => cell.padEnd(10)).join(' | ')} |`);

export function printHead(title, columns) {
  console.log(`${title}; Node ${process.version}, ${os.availableParallelism()} x ${os.cpus()[0].model}\n`);
  printRow(columns);
  printRow(columns.map((_, index) => (index === 0 ? '---' : '--:')));
}
