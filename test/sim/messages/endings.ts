import assert from 'node:assert/strict';
import type { RunRequest } from '../../../server/src/run';
import type { Standard } from '../../../server/src/syntax';
import { simulated } from '../support';

/** The parts of a small design, in the order of their lines. */
interface Design {
  /** The units before `bench`. */
  readonly units?: string;
  readonly generics?: string;
  readonly declarations?: string;
  readonly concurrent?: string;
  /** Of a process, in which `zero` is a variable, so that nothing made from it is static. */
  readonly variables?: string;
  readonly statements?: string;
  readonly standard?: Standard | 'relaxed';
  readonly settings?: Partial<RunRequest>;
}

const PARTS = ['units', 'generics', 'declarations', 'concurrent', 'variables', 'statements'] as const;

function textOf({ units = '', generics, declarations = '', concurrent = '', variables = '', statements = '' }: Design) {
  return `${units} library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all, std.textio.all;
entity bench is ${generics ? `generic (${generics});` : ''} end;
architecture test of bench is ${declarations}
begin ${concurrent}
process variable zero : integer := 0; ${variables}
begin ${statements} wait; end process; end;`;
}

/**
 * Runs a design, and compares its first message. That is written as `KIND in PART: TEXT`: how the run ended, or the
 * severity of a report, and the part of the design that the message points to.
 */
export function checkEnding(title: string, design: Design, expected: string) {
  it(title, async () => {
    const { kind, output } = await simulated(textOf(design), design.settings, design.standard);
    const [first] = output.split('\n');
    const found = /^main\.vhd:(\d+):\d+:(?:@\w+:\((?:runtime error|\w+ (\w+))\):| \w+:) (.*?)(?: \[[\w-]+\])?$/.exec(
      first,
    );
    assert.equal(
      found ? `${found[2] ?? kind} in ${PARTS[Number(found[1]) - 1]}: ${found[3]}` : `${kind}: ${first}`,
      expected,
    );
  });
}
