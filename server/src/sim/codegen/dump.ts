// Generated code as a person can read it. It has no strings with braces or semicolons in them: users' text is captured.
import { paths } from '../../host';
import { Driver } from '../kernel/driver';
import { Net } from '../kernel/net';
import type { Reporter } from '../reporter';

const MAX_QUOTED = 100;

/** Text for a line comment, which nothing in it can end. */
function quoted(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line;
}

/** A name for a captured object, and what it stands for. */
function describe(object: unknown): [name: string, meaning: string] {
  if (typeof object === 'function') return [object.name || 'helper', 'a function'];
  if (typeof object === 'string') return ['text', `the text ${object}`];
  if (typeof object === 'number' || typeof object === 'bigint') return ['number', `the number ${object}`];
  const net = object instanceof Driver ? object.net : object;
  if (net instanceof Net) {
    const { path } = net.signal;
    const role = net === object ? 'net' : 'driver';
    return [`${path.slice(path.lastIndexOf(':') + 1)}_${role}`, `a ${role} of ${path}`];
  }
  const kind = typeof object === 'object' && object ? object.constructor.name.replace(/^_/, '') : 'value';
  return [kind.toLowerCase(), `an object of class ${kind}`];
}

/** One statement or brace to a line. */
function statementsOf(code: string): string[] {
  let depth = 0;
  const marked = code.replace(/[(){};]/g, (sign) => {
    depth += sign === '(' ? 1 : sign === ')' ? -1 : 0;
    return depth > 0 || sign === '(' || sign === ')' ? sign : sign === '}' ? '\n}\n' : `${sign}\n`;
  });
  return marked.split('\n').filter((line) => line !== '');
}

/** `objects` are those that the code captures, by their numbers. */
export function readableCode(title: string, code: string, objects: readonly unknown[], reporter: Reporter): string {
  const legend = new Map<string, string>();
  const named = code.replace(/\$(\d+)/g, (_, number: string) => {
    const [stem, meaning] = describe(objects[Number(number)]);
    const name = `${stem.replace(/\W+|^(?=\d)/g, '_')}$${number}`;
    legend.set(name, `// ${name}: ${quoted(meaning)}`);
    return name;
  });
  let depth = 0;
  const lines = statementsOf(named).flatMap((line) => {
    if (line === '}') depth--;
    const indent = '  '.repeat(line.endsWith('{') ? depth++ : depth);
    const site = /^at=(\d+);$/.exec(line)?.[1];
    if (site === undefined) return indent + line;
    const { source, start, end } = reporter.locationOf(Number(site));
    const [vhdl] = source.text.slice(start, Math.min(end, start + 2 * MAX_QUOTED)).split(/[\r\n]/);
    const place = `${paths.basename(source.path)}:${source.positionAt(start).line + 1}`;
    return [`${indent}// ${quoted(`${place}: ${vhdl}`)}`, indent + line];
  });
  return [`// ${quoted(title)}`, ...legend.values(), '', ...lines, ''].join('\n');
}
