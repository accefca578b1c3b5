import type { Random } from '../../libraries/random';
import { CONTEXT, SUPPORT, times } from './vectors';

const SIZE = 8;

/** Each keeps the length of its argument, and handles it in another way. */
const FUNCTIONS = {
  kept: 'begin return value;',
  copied: 'constant copy : string := value; begin return copy;',
  turned: "alias text : string(1 to value'length) is value; begin return text(2 to text'length) & text(1);",
  reversed: `variable result : string(value'range); begin
    for i in value'range loop result(i) := value(value'low + value'high - i); end loop; return result;`,
  marked: "variable result : string(value'length downto 1) := value; begin result(1) := '!'; return result;",
  boxed: "variable box : std.textio.line := new string'(value); begin box(box'left) := '?'; return box.all;",
  least: "constant other : string(value'range) := (others => 'c'); begin return minimum(value, other);",
};

/** A design that moves strings between variables, constants, signals, lines and parameters. */
export function textualDesign(random: Random) {
  const names = ['first', 'second', 'pair(0)', 'pair(1)', 'row.all'];
  const slice = (name: string, length: number) => {
    const left = random.between(1, SIZE - length + 1);
    const hidden = () => random.pick(['', '', ' + zero']);
    return length === SIZE && random.oneIn(2) ? name : `${name}(${left}${hidden()} to ${left + length - 1}${hidden()})`;
  };
  const text = (length: number, depth: number, sources: readonly string[]): string => {
    const inner = (size: number) => text(size, depth - 1, sources);
    const part = random.between(1, length);
    switch (random.between(0, depth > 0 ? 7 : 1)) {
      case 0:
        return random.oneIn(3) ? `string'("${random.text(length, 'abcde')}")` : slice('sent', length);
      case 1:
        return slice(random.pick(sources), length);
      case 2:
        return length === 1
          ? `to_string(boolean'pos(${inner(1)} < "c"))`
          : `string'(${inner(length - 1)} & ${random.pick(sources)}(${part}))`;
      case 3:
        return part === length ? inner(length) : `string'(${inner(part)} & ${inner(length - part)})`;
      default:
        return `${random.pick(Object.keys(FUNCTIONS))}(${inner(length)})`;
    }
  };
  let labels = 0;
  const statement = (sources: readonly string[]) => {
    const length = random.pick([1, 3, SIZE, SIZE]);
    const value = (size = length) => text(size, 2, sources);
    const target = random.pick(names);
    return random.pick([
      `${slice(target, length)} := ${value()};`,
      `${target}(${random.between(1, SIZE)}) := ${random.pick(sources)}(${length});`,
      `overwrite(${slice('spare', length)}, ${value()}); ${target} := spare;`,
      `pair := (${value(SIZE)}, ${value(SIZE)});`,
      `row := new eight'(${value(SIZE)});`,
      `sent <= ${value(SIZE)}; wait for 1 ns;`,
      `show("n${labels++}", ${value()} & to_string(${value()} = ${value()}) & ${[...sources, 'sent'].join(' & ')});`,
    ]);
  };
  const procedure = (index: number) => `procedure step${index} (given : eight) is
constant before : eight := ${text(SIZE, 1, names)};
begin
${times(12, () => statement([...names, 'given', 'before'])).join('\n')}
show("n${labels++}", given & before & ${names.join(' & ')});
end;`;
  return `${SUPPORT}${CONTEXT}
entity bench is end;
architecture random of bench is
subtype eight is string(1 to ${SIZE});
type eights is array (0 to 1) of eight;
signal zero : natural := 0;
signal sent : eight := "ABCDEFGH";
${Object.entries(FUNCTIONS)
  .map(([name, body]) => `function ${name} (value : string) return string is ${body} end;`)
  .join('\n')}
procedure overwrite (target : out string; value : string) is begin target := value; end;
begin
process
variable first, second, spare : eight := "01234567";
variable pair : eights := ("ijklmnop", "qrstuvwx");
variable row : std.textio.line := new eight'("STUVWXYZ");
${times(20, procedure).join('\n')}
begin
${times(20, (index) => `step${index}(copied(${text(SIZE, 1, names)}));`).join('\n')}
wait;
end process;
end;
`;
}
