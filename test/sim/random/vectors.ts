import type { Random } from '../../libraries/random';

export const KINDS = ['std_logic_vector', 'unsigned', 'signed', 'bit_vector'] as const;
export type Kind = (typeof KINDS)[number];

export interface Layout {
  readonly kind: Kind;
  readonly low: number;
  readonly width: number;
  readonly ascending: boolean;
}

/** A name of a vector. It may have another index each time. */
export interface Vector extends Layout {
  readonly name: () => string;
  /** Of a slice. */
  readonly prefix?: () => string;
}

const WIDTHS = [1, 1, 2, 3, 4, 5, 7, 8, 8, 13, 16, 24, 30, 31, 32, 32, 33, 40, 53, 54, 63, 64, 65, 96, 129, 270];

export function randomWidth(random: Random) {
  return random.oneIn(30) ? 0 : random.pick(WIDTHS);
}

export function randomLayout(random: Random, kind = random.pick(KINDS), width = randomWidth(random)): Layout {
  return { kind, width, low: random.pick([0, 0, 0, 1, 5, 32]), ascending: random.oneIn(3) };
}

/** `shift` and `otherShift` are text that is added to the low and the high bound. */
export function rangeOf({ low, width, ascending }: Layout, shift = '', otherShift = shift) {
  const [first, last] = [`${low}${shift}`, `${low + width - 1}${otherShift}`];
  return ascending ? `${first} to ${last}` : `${last} downto ${first}`;
}

export const subtypeOf = (layout: Layout, shift = '') => `${layout.kind}(${rangeOf(layout, shift)})`;

export function sliceOf(vector: Vector, offset: number, width: number): Vector {
  const layout = { ...vector, low: vector.low + offset, width };
  const { prefix = vector.name } = vector;
  return { ...layout, prefix, name: () => `${prefix()}(${rangeOf(layout)})` };
}

export function literalOf(random: Random, { kind, width }: Pick<Layout, 'kind' | 'width'>) {
  return kind === 'bit_vector' ? `same(bit_vector'("${random.bits(width)}"))` : `"${random.logic(width)}"`;
}

export function converted(text: string, from: Kind, to: Kind): string {
  if (from === to) return text;
  if (from === 'bit_vector') return converted(`to_stdlogicvector(${text})`, 'std_logic_vector', to);
  return to === 'bit_vector' ? `to_bitvector(${converted(text, from, 'std_logic_vector')})` : `${to}(${text})`;
}

export function times<T>(count: number, make: (index: number) => T) {
  return Array.from({ length: count }, (_, index) => make(index));
}

export const LIBRARIES = 'library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all;';
export const CONTEXT = `${LIBRARIES} use work.support.all;`;

/** Each line that a design prints starts with `#` and the label of what printed it. */
export const SUPPORT = `${LIBRARIES}
package support is
  subtype three is std_logic_vector(2 downto 0);
  procedure show(name, value : string);
  function same(value : bit) return bit;
  function same(value : bit_vector) return bit_vector;
${KINDS.map((kind) => `  function image(value : ${kind}) return string;`).join('\n')}
end;
package body support is
  -- GHDL 2.0 crashes on some operators of BIT whose operands are locally static.
  function same(value : bit) return bit is begin return value; end;
  function same(value : bit_vector) return bit_vector is begin return value; end;
  procedure show(name, value : string) is
    variable text : std.textio.line := new string'("#" & name & " " & to_string(now, ns) & " " & value);
  begin
    std.textio.writeline(std.textio.output, text);
  end;
${KINDS.map(
  (kind) => `  function image(value : ${kind}) return string is
  begin
    if value'length = 0 then return "null"; end if;
    return to_string(value'left) & ":" & to_string(value'right) & " " & to_string(value);
  end;`,
).join('\n')}
end;
`;
