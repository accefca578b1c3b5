import type { Random } from '../../libraries/random';
import { CONTEXT, SUPPORT, times } from './vectors';

const SIZE = 12;

/** A subtype of elements, the element for a natural `n`, and the image of an element `e`. */
const ELEMENTS = [
  ['integer', 'n', 'to_string(e)'],
  ['real', 'real(n) + 0.25', 'to_string(integer(e))'],
  ['character', "character'val(65 + n mod 26)", '(1 => e)'],
  ['std_logic', "std_logic'val(n mod 5)", 'to_string(e)'],
  ['unsigned(39 downto 0)', 'to_unsigned(n, 20) & to_unsigned(n, 20)', 'to_hstring(e)'],
  ['integer_vector(0 to 1)', '(n, -n)', 'to_string(e(0)) & to_string(e(1))'],
  ['pair', '(n, (n, 1))', 'to_string(e.key) & to_string(e.rest(0))'],
];

/** A design that assigns slices of arrays, and concatenations of them, to arrays that they may overlap. */
export function shiftedDesign(random: Random) {
  const statements = (names: readonly string[], ascending: boolean, label: string) => {
    const slice = (length: number, name = random.pick(names)) => {
      const start = random.between(0, SIZE - Math.max(length, 1));
      const low = random.pick([`${start}`, `one * ${start}`, `${start + 2} - 2 * one`]);
      const high = `${random.oneIn(4) ? start : low} + ${length} - 1`;
      return `${name}(${ascending ? `${low} to ${high}` : `${high} downto ${low}`})`;
    };
    const single = () => `${random.pick(names)}(${random.between(0, SIZE - 1)})`;
    const fresh = () => `made(${random.between(0, 999)})`;
    const value = (length: number): string => {
      const part = random.between(0, length);
      if (length === 0 || random.oneIn(3)) return random.oneIn(5) ? `kept(${slice(length)})` : slice(length);
      const element = random.pick([single, fresh])();
      return random.pick([
        () => `list'(${element} & (${value(length - 1)}))`,
        () => `${value(length - 1)} & ${element}`,
        () => `${slice(part)} & ${slice(length - part)}`,
      ])();
    };
    return times(25, (index) => {
      const length = random.between(1, SIZE);
      const statement = random.pick([
        `${slice(length)} := ${value(length)};`,
        `${random.pick(names)} := ${value(SIZE)};`,
        `${single()} := ${fresh()};`,
        `rotate(${slice(length)});`,
        `sent <= ${value(SIZE)}; wait for 1 ns; ${slice(length)} := ${value(length - 1)} & sent(${length - 1});`,
      ]);
      const same = `to_string(${slice(length % 3)} = ${slice(length % 3)})`;
      return `${statement}\nshow("${label}n${index}", ${same} & ${names.map((name) => `image(${name})`).join(' & ')});`;
    }).join('\n');
  };
  const block = ([subtype, made, image]: readonly string[], index: number) => {
    const ascending = random.oneIn(2);
    const range = ascending ? `0 to ${SIZE - 1}` : `${SIZE - 1} downto 0`;
    const rest = ascending ? "items'left + 1 to items'right" : "items'left - 1 downto items'right";
    return `b${index} : block
subtype element is ${subtype};
type list is array (integer range <>) of element;
type link is access list;
type holder is record inner : list(${range}); end record;
function made (n : natural) return element is begin return ${made}; end;
function spelt (e : element) return string is begin return ${image}; end;
function image (items : list) return string is variable text : std.textio.line := new string'("|"); begin
for i in items'range loop std.textio.write(text, spelt(items(i)) & " "); end loop; return text.all; end;
function kept (items : list) return list is variable own : list(items'range) := items; begin return own; end;
procedure rotate (items : inout list) is begin items := items(${rest}) & items(items'left); end;
signal sent : list(${range});
begin
process
variable one : integer := 1;
variable first : list(${range});
variable held : holder;
variable heap : link := new list(${range});
begin
for i in first'range loop first(i) := made(i); held.inner(i) := made(20 + i); heap(i) := made(40 + i); end loop;
${statements(['first', 'held.inner', 'heap.all'], ascending, `b${index}`)}
wait;
end process;
end block;`;
  };
  return `${SUPPORT}${CONTEXT}
entity bench is end;
architecture random of bench is
type pair is record key : integer; rest : integer_vector(0 to 1); end record;
begin
${ELEMENTS.map(block).join('\n')}
end;
`;
}
