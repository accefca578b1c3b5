import { Random } from './random';

const CHANGES = 60;
const ALPHABETS = ['01', '0101010101X', '010101010101UXZLH'];

/** One block of a testbench: random waveforms go in, and every change of what comes out is printed. */
export class Site {
  readonly random: Random;
  private signals: string[] = [];
  private variables: string[] = [];
  private statements: string[] = [];
  private inputs: string[] = [];

  constructor(
    readonly id: number,
    readonly description: string,
  ) {
    this.random = new Random(description);
  }

  /** A signal that takes random values at random times. Without a width it is a scalar. */
  input(name: string, width?: number, alphabet = this.random.pick(ALPHABETS), schedule = (step: number) => step) {
    const { random } = this;
    let time = 0;
    let value = random.text(width ?? 1, '01');
    const waveform = Array.from({ length: CHANGES }, () => {
      value = value.replace(/./g, (old) => (width && random.oneIn(2) ? old : random.pick(alphabet)));
      time += random.between(1, random.pick([4, 30]));
      return `${width ? `"${value}"` : `'${value}'`} after ${schedule(time)} ns`;
    });
    this.signals.push(`signal ${name} : ${logicType(width)};`);
    this.statements.push(`${name} <= ${waveform.join(', ')};`);
    this.inputs.push(name);
    return name;
  }

  output(name: string, width?: number) {
    this.signals.push(`signal ${name} : ${logicType(width)};`);
    this.statements.push(`postponed process (${name}) begin ${this.print(`to_string(${name})`)} end process;`);
    return name;
  }

  /** A signal that the process both drives and waits on. */
  feedback(name: string) {
    this.signals.push(`signal ${name} : std_ulogic := '0';`);
    this.inputs.push(name);
    return name;
  }

  variable(name: string, subtype: string) {
    this.variables.push(`variable ${name} : ${subtype};`);
    return name;
  }

  /** A statement that prints a string. */
  print(text: string) {
    return `print(${this.id}, ${text});`;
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

export function logicType(width?: number) {
  return width ? `std_logic_vector(${width - 1} downto 0)` : 'std_logic';
}

export function signalBench(blocks: string[]) {
  return `use std.textio.all;
library ieee;
use ieee.std_logic_1164.all, ieee.vital_timing.all, ieee.vital_primitives.all, ieee.vital_memory.all;
entity bench is end;
architecture sites of bench is
  procedure print(id : natural; value : string) is begin
    write(output, '=' & to_string(id) & ' ' & to_string(now / 1 ns) & ' ' & value & lf);
  end;
begin
${blocks.join('\n')}
end;
`;
}

/** What each site printed, and how many messages named it as `<id>`. */
export function siteResults(output: string, count: number) {
  const results = Array.from({ length: count }, () => ({ lines: [] as string[], messages: 0 }));
  for (const line of output.split('\n')) {
    const printed = /^=(\d+) (.*)/.exec(line);
    const named = /<(\d+)>/.exec(line);
    if (printed) results[Number(printed[1])].lines.push(printed[2]);
    else if (named) results[Number(named[1])].messages++;
  }
  return results;
}
