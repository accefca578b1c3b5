// Generated code as a person can read it.
import { paths } from '../../../host';
import { Driver } from '../../kernel/driver';
import { Net } from '../../kernel/net';
import { NO_SITE, type Reporter } from '../../reporter';
import { print, type Spelling } from '../js/print';
import type { Block } from '../js/tree';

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

export function readableCode(title: string, block: Block, slots: Spelling['slots'], reporter: Reporter): string {
  const names = new Map<unknown, string>();
  const legend: string[] = [];
  const capture = (object: unknown): string => {
    if (!names.has(object)) {
      const [stem, meaning] = describe(object);
      names.set(object, `${stem.replace(/\W+|^(?=\d)/g, '_')}$${names.size}`);
      legend.push(`// ${names.get(object)}: ${quoted(meaning)}`);
    }
    return names.get(object) as string;
  };
  const comment = (site: number): string => {
    if (site === NO_SITE) return 'the function that is called adds the frame of a failure';
    const { source, start, end } = reporter.locationOf(site);
    const [vhdl] = source.text.slice(start, Math.min(end, start + 2 * MAX_QUOTED)).split(/[\r\n]/);
    return quoted(`${paths.basename(source.path)}:${source.positionAt(start).line + 1}: ${vhdl}`);
  };
  const text = print(block, { capture, slots, comment });
  return [`// ${quoted(title)}`, ...legend, '', text].join('\n');
}
