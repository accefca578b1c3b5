import { Random } from './random';
import type { Signature } from './signatures';

const CHANGES = 60;
const ALPHABETS = ['01', '0101010101X', '010101010101UXZLH', '0101UXZWLH-'];

/** One block of a testbench: random waveforms go in, and every change of what comes out is printed. */
export class Site {
  readonly random: Random;
  /** The changes of the inputs, in the form of `siteResults`. */
  readonly stimuli: string[] = [];
  readonly calls = new Set<Signature>();
  /** The vectors of a site have one direction and one low bound. */
  ascending: boolean;
  low: number;
  private signals: string[] = [];
  private variables: string[] = [];
  private statements: string[] = [];
  private inputs: string[] = [];

  constructor(
    readonly id: number,
    readonly description: string,
    /** Counts the sites of one subprogram. */
    readonly round: number,
  ) {
    this.random = new Random(`${description} ${round}`);
    this.ascending = this.random.oneIn(3);
    this.low = this.random.pick([0, 0, 0, 2]);
  }

  range(length: number) {
    const high = this.low + length - 1;
    return this.ascending ? `(${this.low} to ${high})` : `(${high} downto ${this.low})`;
  }

  logic(width?: number) {
    return width ? `std_logic_vector${this.range(width)}` : 'std_logic';
  }

  /** A signal that takes random values at random times. Without a width it is a scalar. All its bits first
   * take the values of `prelude`, one a nanosecond. */
  input(name: string, width?: number, alphabet = this.random.pick(ALPHABETS), prelude = '') {
    const { random } = this;
    let time = 0;
    let value = random.text(width ?? 1, alphabet.includes('1') ? '01' : '0');
    const literal = () => {
      this.stimuli.push(`${time} ${name} ${value}`);
      return width ? `"${value}"` : `'${value}'`;
    };
    this.signals.push(`signal ${name} : ${this.logic(width)}${!prelude && random.oneIn(3) ? ` := ${literal()}` : ''};`);
    const waveform = Array.from({ length: CHANGES }, (_, i) => {
      value = value.replace(/./g, (old) => (width && random.oneIn(2) ? old : random.pick(alphabet)));
      if (i < prelude.length) value = prelude[i].repeat(value.length);
      time += i < prelude.length ? 1 : random.between(1, random.pick([4, this.round % 5 === 4 ? 8 : 30]));
      return `${literal()} after ${time} ns`;
    });
    this.statements.push(`${name} <= ${waveform.join(', ')};`);
    this.inputs.push(name);
    return name;
  }

  output(name: string, width?: number) {
    this.signals.push(`signal ${name} : ${this.logic(width)};`);
    this.statements.push(`process (${name}) begin ${this.print(name, `to_string(${name})`)} end process;`);
    return name;
  }

  /** A signal that the process both drives and waits on. */
  feedback(name: string) {
    this.signals.push(`signal ${name} : std_ulogic${this.random.pick(['', " := '0'", " := 'X'"])};`);
    this.inputs.push(name);
    return name;
  }

  variable(name: string, subtype: string) {
    this.variables.push(`variable ${name} : ${subtype};`);
    return name;
  }

  /** A statement that prints a string. */
  print(channel: string, text: string) {
    return `print(${this.id}, "${channel} " & ${text});`;
  }

  /** The block, with the statements in a process that is sensitive to every input. */
  process(body: string) {
    return this.concurrent(
      `process (${this.inputs.join(', ')})\n${this.variables.join('\n')}\nbegin\n${body}\nend process;`,
    );
  }

  concurrent(statement: string) {
    const statements = [...this.statements, statement].join('\n');
    return `-- ${this.description}\nsite${this.id} : block\n${this.signals.join('\n')}\nbegin\n${statements}\nend block;`;
  }
}

export function signalBench(declarations: string, blocks: string[]) {
  return `use std.textio.all;
library ieee;
use ieee.std_logic_1164.all, ieee.vital_timing.all, ieee.vital_primitives.all, ieee.vital_memory.all;
entity bench is end;
architecture sites of bench is
  procedure print(id : natural; value : string) is begin
    write(output, '=' & to_string(id) & ' ' & to_string(now / 1 ns) & ' ' & value & lf);
  end;
${declarations}
begin
${blocks.join('\n')}
end;
`;
}

/** Sorts lines that start with a time and a channel. Processes that run in one cycle may do so in any order. */
export function inOrder(lines: string[]) {
  const channel = (line: string) => line.split(' ', 2)[1];
  return lines.sort((a, b) => parseInt(a) - parseInt(b) || channel(a).localeCompare(channel(b)));
}

const NANOSECONDS: Record<string, number> = { ms: 1e6, us: 1e3, ns: 1 };
/** The start of a message of ours, or of NVC's. */
const MESSAGE = /^\S+:@(\d+)(\w+):\(\w+ (\w+)\): |^\S+ (\w+): (\d+)(\w+)\+\d+: /;

/** Our wording is our own. What must agree is the names, the kind of finding, the levels and the times. */
function factsOf(message: string) {
  if (message.startsWith('VitalMemory'))
    return /^\w+/.exec(message)![0] + (/corrupt|contention/i.test(message) ? ' corrupts' : '');
  // NVC names neither the signals of a skew check, nor the bit whose pulse is short, nor a bit in the format Scalar.
  const text = message
    .replace(/(SKEW VIOLATION).*|((?:PULSE|PERIOD).*>test)[^;]*/, '$1$2')
    .replace(/(>test|>refs)\d/g, '$1');
  const facts =
    /<\d+>[\w().]*|(?<= )-?\d+ ns|(?<=:= '?)\S(?='? @)|\b(glitch|setup|hold|recovery|removal|pulse|period|phase|out|high|low|x)\b/gi;
  return text.match(facts)?.join(' ').toLowerCase();
}

/** What each site printed, and the messages that name it as `<id>`, as lines of a time, a channel and a text. */
export function siteResults(output: string, count: number) {
  const results = Array.from({ length: count }, (): string[] => []);
  for (const entry of output.split(/\n(?==|\S+:@|\S+ \w+: \d|simulation )/)) {
    const printed = /^=(\d+) (.*)/.exec(entry);
    const named = /<(\d+)>/.exec(entry);
    const start = MESSAGE.exec(entry);
    if (printed) results[Number(printed[1])].push(printed[2]);
    else if (named && start) {
      const [time, unit, severity] = start[1] ? start.slice(1, 4) : [start[5], start[6], start[4]];
      const text = factsOf(entry.slice(start[0].length));
      results[Number(named[1])].push(`${Number(time) * NANOSECONDS[unit]} ${severity} ${text}`);
    }
  }
  return results.map(inOrder);
}
