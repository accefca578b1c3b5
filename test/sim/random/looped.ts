import type { Random } from '../../libraries/random';
import { times } from './vectors';

/**
 * A design of loops over the elements of vectors, with all directions, offsets and metavalues. Their rounds are mostly
 * independent, and now and then one reads what another assigns: by the same name, an alias or an element of a record.
 * Some values are chains of one operator.
 */
export function loopedDesign(random: Random) {
  return new LoopedDesign(random).text();
}

const ROUNDS = 6;

class LoopedDesign {
  private readonly length: number;
  private readonly low: number;

  constructor(private readonly random: Random) {
    this.length = random.pick([5, 17, 32, 33, 64, 70, 300]);
    this.low = random.between(0, 3);
  }

  text() {
    const { random, length } = this;
    const word = () => `"${random.text(length, random.pick(['01', '01', '0000001111111UXZLHW-']))}"`;
    const stimulus = () =>
      `a <= ${word()}; b <= ${word()}; e <= '${random.pick('0110XUH')}'; k <= ${random.between(0, 1)};`;
    return `library ieee; use ieee.std_logic_1164.all; use std.textio.all;
entity bench is end;
architecture random of bench is
  ${['first', 'second', 'third'].map((name) => `subtype ${name} is std_logic_vector(${this.range()});`).join('\n')}
  type pair is record x : first; y : second; end record;
  type rows is array (0 to 1) of third;
  type matrix is array (${this.range()}) of std_logic_vector(${this.random.pick(['0 to 3', '3 downto 0', '0 to 40'])});
  type grid is array (${this.range()}, 0 to 3) of std_logic;
  function image(c : matrix; g : grid) return string is variable l : line; begin
    for i in c'range loop write(l, to_string(c(i)) & to_string(g(i, 0)) & to_string(g(i, 1))); end loop; return l.all; end;
  signal a : first;
  signal b : second;
  signal e : std_logic;
  signal k : natural range 0 to 1;
  procedure print(text : string) is variable l : line; begin write(l, text); writeline(output, l); end;
begin
  process begin ${times(ROUNDS, () => `${stimulus()} wait for 1 ns;`).join('\n')} wait; end process;
  ${times(6, (i) => this.block(i)).join('\n')}
end;
`;
  }

  private range() {
    const high = this.low + this.length - 1;
    return this.random.oneIn(3) ? `${this.low} to ${high}` : `${high} downto ${this.low}`;
  }

  private block(index: number) {
    const start = this.random.oneIn(4) ? '' : " := (others => (others => '0'))";
    const variables = `variable v : third; variable w : first; variable r : pair; variable m : rows;
      variable c : matrix${start}; variable g : grid${start}; variable sum : std_logic := '1';`;
    const shown =
      ['v', 'w', 'r.x', 'r.y', 'm(0)', 'm(1)', 'sum'].map((name) => `to_string(${name}) & `).join('') + 'image(c, g)';
    const alias = this.random.oneIn(3) ? 'alias other : second is v;' : 'variable other : second;';
    const loops = (signals: string[]) => times(3, () => this.loop(signals)).join('\n');
    return `b${index} : block
  signal s : second;
  signal t : pair;
  function computed(a : first; b : second; e : std_logic; k : natural) return string is ${variables} ${alias}
  begin ${loops([])} return ${shown}; end;
begin
  process (a, b, e, k) ${variables} ${alias}
  begin ${loops(['s', 't.x'])} print("#process${index} " & ${shown} & computed(a, b, e, k)); end process;
  process (s, t) begin print("#signals${index} " & to_string(s) & to_string(t.x)); end process;
end block;`;
  }

  private loop(signals: readonly string[]) {
    const { random, length, low } = this;
    const count = random.oneIn(2) ? length - 1 : random.between(1, length - 1);
    const from = random.between(-2, 2);
    const to = from + count - 1;
    const index = () => {
      const start = low + random.between(0, length - count - 1);
      const shift = random.pick(['', '', '', ' + k']);
      return random.oneIn(3) ? `(${start + to}) - i${shift}` : `i + (${start - from})${shift}`;
    };
    // Each row is mostly named with one index, which leaves the rounds independent.
    const usual = new Map<string, string>();
    const element = (names: readonly string[]) => {
      const name = random.pick(names);
      if (!usual.has(name)) usual.set(name, index());
      const at = random.oneIn(6) ? index() : (usual.get(name) ?? '');
      return name.includes('#') ? name.replace('#', at) : `${name}(${at})`;
    };
    const variables = ['v', 'v', 'w', 'r.x', 'r.y', 'm(k)', 'm(1)', 'other'];
    const columns = ['c(#)(k)', 'c(#)(1)', 'g(#, k)'];
    const chain = () => {
      const names = ['a', random.pick(['b', ...variables, ...signals])];
      const operand = () => `${random.pick(names)}(${low + random.between(0, length - 1)})`;
      const operands = times(random.between(4, 12), () => (random.oneIn(8) ? value(0) : operand()));
      return operands.join(random.pick([' xor ', ' xor ', ' and ', ' or ']));
    };
    const value = (depth = 2): string =>
      depth === 0 || random.oneIn(3)
        ? random.pick([
            ...times(6, () => () => element(['a', 'b'])),
            ...times(3, () => () => element([...variables, ...columns, ...signals])),
            () => random.pick(['e', 'e', "std_logic'('1')", "std_logic'('Z')", 'sum', `a(${low})`, `v(${low + 1})`]),
          ])()
        : random.oneIn(5)
          ? `(not ${value(depth - 1)})`
          : `(${value(depth - 1)} ${random.pick(['and', 'or', 'xor', 'nand', 'nor', 'xnor'])} ${value(depth - 1)})`;
    const statement = (): string =>
      random.pick([
        ...times(4, () => () => `${element(variables)} := ${value()};`),
        ...times(2, () => () => `${element(columns)} := ${value(1)};`),
        ...signals.map(() => () => `${element(signals)} <= ${value()};`),
        () => `${element(variables)} := ${chain()};`,
        () => `sum := sum ${random.pick(['and', 'or', 'xor', 'xor', 'nand'])} ${value(1)};`,
        () => `if ${value(0)} = '1' then ${statement()} end if;`,
        () => `if k = 0 then ${statement()} elsif e = '1' then ${statement()} else ${statement()} end if;`,
      ])();
    const range = random.oneIn(2) ? `${from} to ${to}` : `${to} downto ${from}`;
    const loop = `for i in ${range} loop ${times(random.between(1, 2), statement).join(' ')} end loop;`;
    const single = (name: string) => `${name}(${low + random.between(0, length - 2)}${random.pick(['', '', ' + k'])})`;
    const operand = () =>
      random.pick([single('a'), single('w'), 'e', `(${times(4, () => single('w')).join(' xor ')})`]);
    if (random.oneIn(5)) return `${times(6, () => `${single('w')} := ${operand()};`).join(' ')} ${loop}`;
    return random.oneIn(4) ? `for j in 0 to 1 loop v(${low} + j) := e; ${loop} end loop;` : loop;
  }
}
