import { FMF_MODEL_SNIPPET } from '../../lint';
import type { Standard } from '../../syntax';

/** What can start at a place. */
export type Region = 'file' | 'declarations' | 'concurrent' | 'sequential';

export interface Snippet {
  readonly label: string;
  readonly detail: string;
  /** In the snippet syntax of TextMate, in lower case. */
  readonly body: string;
}

const snippet = (label: string, detail: string, ...lines: string[]): Snippet => ({
  label,
  detail,
  body: lines.join('\n'),
});

const process = (sensitivity: string, ...lines: string[]): string[] => [
  `\${1:name} : process${sensitivity}`,
  'begin',
  ...lines.map((line) => `\t${line}`),
  'end process ${1:name};',
];

const ASSERT = snippet(
  'assert',
  'assert … report …',
  'assert ${1:condition}',
  '\treport "${2:message}"',
  '\tseverity ${3:error};',
);

export const SNIPPETS: Readonly<Record<Region, readonly Snippet[]>> = {
  file: [
    snippet(
      'library ieee',
      'the usual IEEE packages',
      'library ieee;',
      'use ieee.std_logic_1164.all;',
      'use ieee.numeric_std.all;',
      '',
    ),
    snippet(
      'entity',
      'entity and architecture',
      'entity ${1:name} is',
      '\tport (',
      '\t\t${2:clk : in std_logic}',
      '\t);',
      'end entity ${1:name};',
      '',
      'architecture ${3:rtl} of ${1:name} is',
      'begin',
      '\t$0',
      'end architecture ${3:rtl};',
    ),
    snippet(
      'architecture',
      'architecture … of …',
      'architecture ${1:rtl} of ${2:name} is',
      'begin',
      '\t$0',
      'end architecture ${1:rtl};',
    ),
    snippet('fmf model', 'a VITAL component model in FMF style', FMF_MODEL_SNIPPET),
    snippet('package', 'package … is', 'package ${1:name} is', '\t$0', 'end package ${1:name};'),
    snippet('package body', 'package body … is', 'package body ${1:name} is', '\t$0', 'end package body ${1:name};'),
  ],
  declarations: [
    snippet(
      'function',
      'function … return …',
      'function ${1:name}(${2:value : integer}) return ${3:integer} is',
      'begin',
      '\t$0',
      'end function ${1:name};',
    ),
    snippet(
      'procedure',
      'procedure … is',
      'procedure ${1:name}(${2:value : integer}) is',
      'begin',
      '\t$0',
      'end procedure ${1:name};',
    ),
    snippet('type record', 'a record type', 'type ${1:name} is record', '\t$0', 'end record ${1:name};'),
    snippet('type array', 'an array type', 'type ${1:name} is array (${2:natural range <>}) of ${3:std_logic};'),
    snippet('type enumeration', 'an enumeration type', 'type ${1:name} is (${2:idle, busy});'),
  ],
  concurrent: [
    snippet('process', 'a process', ...process(' (${2:all})', '$0')),
    snippet(
      'process clocked',
      'a clocked process',
      ...process(' (${2:clk})', 'if rising_edge(${2:clk}) then', '\t$0', 'end if;'),
    ),
    snippet(
      'process reset',
      'a clocked process with an asynchronous reset',
      ...process(
        ' (${2:clk}, ${3:reset})',
        "if ${3:reset} = '${4:1}' then",
        '\t$5',
        'elsif rising_edge(${2:clk}) then',
        '\t$0',
        'end if;',
      ),
    ),
    snippet(
      'for generate',
      'for … generate',
      '${1:name} : for ${2:i} in ${3:0 to 7} generate',
      '\t$0',
      'end generate ${1:name};',
    ),
    snippet(
      'if generate',
      'if … generate',
      '${1:name} : if ${2:condition} generate',
      '\t$0',
      'end generate ${1:name};',
    ),
    snippet('block', 'a block', '${1:name} : block', 'begin', '\t$0', 'end block ${1:name};'),
    snippet(
      'with select',
      'a selected assignment',
      'with ${1:selector} select ${2:target} <=',
      '\t${3:value} when ${4:choice},',
      '\t${5:value} when others;',
    ),
    ASSERT,
  ],
  sequential: [
    snippet('if', 'if … then', 'if ${1:condition} then', '\t$0', 'end if;'),
    snippet('if else', 'if … then … else', 'if ${1:condition} then', '\t$2', 'else', '\t$0', 'end if;'),
    snippet('case', 'case … is', 'case ${1:selector} is', '\twhen ${2:choice} =>', '\t\t$0', 'end case;'),
    snippet('for', 'for … loop', 'for ${1:i} in ${2:0 to 7} loop', '\t$0', 'end loop;'),
    snippet('while', 'while … loop', 'while ${1:condition} loop', '\t$0', 'end loop;'),
    snippet('wait until', 'wait for a clock edge', 'wait until rising_edge(${1:clk});'),
    ASSERT,
  ],
};

/** The words that can start something in each region. */
export const OPENING_WORDS: Readonly<Record<Region, string>> = {
  file: 'library use context entity architecture package configuration',
  declarations:
    'signal constant variable shared file type subtype alias attribute component function pure impure procedure ' +
    'package use for group disconnect view generic port begin end',
  concurrent: 'process postponed assert with begin elsif else when end',
  sequential: 'if elsif else case when for while loop next exit return wait assert report with null end',
};

export const OPERAND_WORDS = 'not abs others open null new all unaffected transport inertial reject force release';

type Prefix = 'scalar type' | 'scalar' | 'array' | 'signal' | 'object' | 'any';

/** The predefined attributes: the prefixes that take each, the standard that brought it, and what it gives. */
export const ATTRIBUTES: readonly (readonly [string, readonly Prefix[], Standard, string])[] = [
  ['length', ['array'], 1987, 'the number of elements'],
  ['range', ['array'], 1987, 'the index range'],
  ['reverse_range', ['array'], 1987, 'the index range, backwards'],
  ['left', ['array', 'scalar type', 'scalar'], 1987, 'the left bound'],
  ['right', ['array', 'scalar type', 'scalar'], 1987, 'the right bound'],
  ['low', ['array', 'scalar type', 'scalar'], 1987, 'the lower bound'],
  ['high', ['array', 'scalar type', 'scalar'], 1987, 'the upper bound'],
  ['ascending', ['array', 'scalar type', 'scalar'], 1993, 'whether the range ascends'],
  ['element', ['array'], 2008, 'the subtype of the elements'],
  ['subtype', ['object'], 2008, 'the subtype, with its bounds'],
  ['base', ['scalar type'], 1987, 'the base type'],
  ['image', ['scalar type', 'scalar'], 1993, 'a value as text'],
  ['value', ['scalar type'], 1993, 'the value that a text stands for'],
  ['pos', ['scalar type', 'scalar'], 1987, 'the position number of a value'],
  ['val', ['scalar type'], 1987, 'the value at a position'],
  ['succ', ['scalar type', 'scalar'], 1987, 'the next value up'],
  ['pred', ['scalar type', 'scalar'], 1987, 'the next value down'],
  ['leftof', ['scalar type', 'scalar'], 1987, 'the value to the left'],
  ['rightof', ['scalar type', 'scalar'], 1987, 'the value to the right'],
  ['event', ['signal'], 1987, 'whether it changed in this cycle'],
  ['active', ['signal'], 1987, 'whether it was updated in this cycle'],
  ['last_event', ['signal'], 1987, 'the time since it changed'],
  ['last_active', ['signal'], 1987, 'the time since it was updated'],
  ['last_value', ['signal'], 1987, 'its value before it last changed'],
  ['delayed', ['signal'], 1987, 'a copy that follows it after a time'],
  ['stable', ['signal'], 1987, 'a signal: whether it has not changed for a time'],
  ['quiet', ['signal'], 1987, 'a signal: whether it has not been updated for a time'],
  ['transaction', ['signal'], 1987, 'a bit that toggles at each update'],
  ['driving', ['signal'], 1993, 'whether this process drives it'],
  ['driving_value', ['signal'], 1993, 'the value that this process drives'],
  ['simple_name', ['any'], 1993, 'its name'],
  ['path_name', ['any'], 1993, 'its path in the design'],
  ['instance_name', ['any'], 1993, 'its path, with the entities on the way'],
];
