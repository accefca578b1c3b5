import type { Random } from '../../libraries/random';
import { times } from './vectors';

const CONTEXT = 'library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all;';

const COMMON = `${CONTEXT}
package common is
  type counter is protected
    impure function take return natural;
    impure function peek return natural;
    procedure put(n : natural);
  end protected;
  shared variable ids : counter;
  signal global : natural := 0;
  subtype small is natural range 0 to 7;
  function loudest(values : integer_vector) return integer;
  subtype loud is loudest integer;
  function noisy(n : natural) return natural;
  function told(value : std_ulogic_vector) return std_ulogic_vector;
  function with_default(n : natural := global) return natural;
  function drawn(n : natural := ids.take) return natural;
  function since(signal s : std_ulogic) return natural;
  function total(values : integer_vector) return natural;
  procedure send(signal target : out natural; value : natural);
  procedure relay(signal target : out natural; value : natural);
  procedure pulse(signal target : out std_ulogic; signal clock : std_ulogic);
  procedure pin(signal target : inout std_logic_vector; value : std_logic_vector);
  procedure rotate(values : inout integer_vector; seen : integer_vector);
end;
package body common is
  type counter is protected body
    variable n : natural := 0;
    impure function take return natural is begin n := (n * 5 + 3) mod 61; return n; end;
    impure function peek return natural is begin return n; end;
    procedure put(n : natural) is begin counter.n := n mod 61; end;
  end protected body;
  function loudest(values : integer_vector) return integer is begin report "resolved"; return maximum(values); end;
  function noisy(n : natural) return natural is begin assert n mod 3 /= 0 report "noisy" severity note; return n; end;
  function told(value : std_ulogic_vector) return std_ulogic_vector is begin report "told"; return value; end;
  function with_default(n : natural := global) return natural is begin return n; end;
  function drawn(n : natural := ids.take) return natural is begin return n; end;
  function since(signal s : std_ulogic) return natural is begin return minimum(s'last_event, 9 ns) / 1 ns; end;
  function total(values : integer_vector) return natural is
    variable sum : natural := 0;
  begin
    for i in values'range loop sum := (3 * sum + values(i)) mod 64; end loop;
    return sum;
  end;
  procedure send(signal target : out natural; value : natural) is begin target <= value; end;
  procedure relay(signal target : out natural; value : natural) is begin wait for 1 ns; send(target, value); end;
  procedure pulse(signal target : out std_ulogic; signal clock : std_ulogic) is
  begin
    target <= '1'; wait until rising_edge(clock) for 9 ns; target <= 'Z';
  end;
  procedure pin(signal target : inout std_logic_vector; value : std_logic_vector) is
  begin
    target <= force value; wait for 3 ns; target <= release;
  end;
  procedure rotate(values : inout integer_vector; seen : integer_vector) is
  begin
    for i in values'range loop values(i) := (total(seen) + i) mod 64; end loop;
  end;
end;
`;

/**
 * A design made of what an optimisation can overlook: calls with effects or with defaults that read, signals in the
 * prefixes of attributes, weak and unknown clock levels, races for shared variables, signal parameters, external names
 * and force. Some of it needs relaxed analysis, and the order of its processes matters, so no peer can judge it.
 */
export function statefulDesign(random: Random) {
  return new StatefulDesign(random).text();
}

class StatefulDesign {
  /** Each design leaves some things out, as one use of them changes how all of it is simulated. */
  private readonly uses: Record<'activity' | 'history' | 'force' | 'postponed' | 'loud', boolean>;

  constructor(private readonly random: Random) {
    const [activity, postponed, loud] = times(3, () => random.oneIn(5));
    this.uses = { activity, postponed, loud, history: random.oneIn(2), force: random.oneIn(2) };
  }

  text() {
    const { random, uses } = this;
    const level = (i: number) => (random.oneIn(6) ? random.pick('XLHUZW') : '01'[i % 2]);
    const steps = (count: number, period: number, value: (i: number) => string) =>
      times(count, (i) => `${value(i)} after ${i * period + random.between(0, period - 1)} ns`).join(', ');
    const word = () => `"${random.text(8, random.pick(['01', '01', '01', '01XZH']))}"`;
    const through = (name: string) => (uses.loud && random.oneIn(2) ? `told(${name})` : name);
    const instance = (i: number) => {
      const map = `port map (clock, ${random.pick(['reset', 'reset', 'wire'])}, ${random.pick(['d', 'n0'])}, ${through('row')}, ${random.pick(['wide', `lane${i}`])}, ${random.pick(['wire', `spare${i}`])}, r${i})`;
      return `u${i} : ${random.pick(['entity work.cell', 'entity work.shell', 'cell'])} ${map};`;
    };
    const ports = `port (clock, reset : in std_logic; d : in natural; row : in std_logic_vector(7 downto 0);
  q : ${random.pick(['out', 'buffer'])} std_logic_vector(7 downto 0) := ${random.pick([word(), "(others => 'Z')"])};
  wire : inout std_logic := '${random.pick('ZZL0')}'; result : out natural range 0 to ${random.pick([63, 1000])} := ${random.between(0, 3)});`;
    return `${COMMON}${CONTEXT} use work.common.all;
entity cell is ${ports} end;
architecture random of cell is ${this.declarations(2)}
begin
${times(2, (i) => this.process(i, [])).join('\n')}
result <= ${random.pick(['n0', 'n1', '(n0 + n1) mod 64'])};
process (clock) begin if rising_edge(clock) then q${random.pick(['<= q(6 downto 0) & to_x01(wire)', '(3 downto 0) <= row(7 downto 4)', ' <= std_logic_vector(to_unsigned(n0, 8))'])}; end if; end process;
wire <= '${random.pick('01H')}' when n1 mod 4 = 0 else 'Z';
end;
${CONTEXT}
entity shell is ${ports} end;
architecture random of shell is begin inner : entity work.cell port map (clock, reset, d, row, q, wire, result); end;
${CONTEXT} use work.common.all;
entity bench is end;
architecture random of bench is
component cell is ${ports} end component;
signal clock, reset, wire, spare0, spare1 : std_logic;
signal row, wide, lane0, lane1 : std_logic_vector(7 downto 0);
signal d, r0, r1 : natural;
signal narrow : small;
${uses.loud ? 'signal votes : loud := 0;' : ''}
${this.declarations(6)}
begin
clock <= ${times(40, (i) => `'${level(i)}' after ${2 * i} ns`).join(', ')};
reset <= ${steps(8, 10, () => `'${random.pick('100')}'`)};
row <= ${steps(4, 20, word)};
d <= ${steps(4, 20, () => `${random.between(0, 63)}`)};
global <= ${steps(5, 16, () => `${random.between(0, 63)}`)};
${times(2, instance).join('\n')}
${times(6, (i) => this.process(i, ['r0', 'r1', '<< signal u0.result : natural >>', 'narrow'])).join('\n')}
${uses.loud ? 'votes <= n0 / 32; process (clock) begin if rising_edge(clock) then votes <= d / 32; end if; end process;' : ''}
${this.script()}
process (wide, wire, lane0) begin report to_string(<< signal u0.q : std_logic_vector >>) & to_string(<< signal u1.wire : std_logic >>); end process;
${uses.postponed ? "postponed process (clock, n0) begin report to_string(clock'event) & to_string(n0'event); end process;" : ''}
end;
`;
  }

  private declarations(count: number) {
    return `signal ${times(count, (i) => `n${i}`).join(', ')} : natural;
signal \\c\\, \\C\\ : std_logic := '1';
function sly return natural is begin return d; end;
function slyer return natural is begin return ids.take; end;
impure function late return natural is begin return now / 7 ns; end;`;
  }

  /** From 0 to 63. `own` adds what the variables of a process allow. */
  private number(others: readonly string[], own = false, depth = 2): string {
    const { random, uses } = this;
    const inner = () => this.number(others, own, depth - 1);
    const plain = ['d', 'global', `${random.between(0, 63)}`, ...others, ...(own ? ['v'] : [])];
    if (depth === 0 || random.oneIn(3)) return random.pick(plain);
    const slice = () => `row(${inner()} mod 8 downto 0)`;
    return random.pick([
      ...times(4, () => () => `((${inner()} + ${inner()}) mod 64)`),
      () => random.pick(['sly', 'slyer', 'late', 'ids.take', 'ids.peek', 'with_default', 'drawn']),
      () => random.pick(['sly', 'with_default', `with_default(${inner()})`]),
      () => `noisy(${inner()})`,
      () => `${slice()}'${random.pick(['high', 'length'])}`,
      () => `to_integer(unsigned(row(5 downto 0)))`,
      () => `std_ulogic'pos(${random.pick(['clock', 'reset', 'wire', "clock'last_value", "row(2)'last_value"])})`,
      () => `total((${inner()}, ${own ? 'tick' : inner()}))`,
      () => `total(${inner()} & ${own ? 'tick' : inner()} & ${inner()})`,
      () => (own ? `total(list(${random.between(0, 2)} to ${random.between(3, 11)}))` : inner()),
      () => (uses.history ? `since(${random.pick(['clock', 'reset', 'wire', 'row(1)'])})` : inner()),
      () => (uses.activity ? `boolean'pos(${random.pick(['n0', 'n1', 'wire', 'row'])}'active)` : inner()),
    ])();
  }

  private edge(others: readonly string[]) {
    const { random } = this;
    const test = () => `${this.number(others, true, 1)} > 9`;
    const terms = random.pick([
      ...times(3, () => ['rising_edge(clock)']),
      ['falling_edge(clock)'],
      ["clock'event", "clock = '1'"],
      ["CLOCK = '0'", "clock'event"],
      ["clock'event", "\\C\\ = '1'"],
      ["not clock'stable", "clock = '1'"],
    ]);
    if (random.oneIn(3)) terms.splice(random.between(0, terms.length), 0, random.pick([test(), "reset /= '1'"]));
    return terms.join(' and ');
  }

  /** The one source of the signal of that number. */
  private process(index: number, others: readonly string[]) {
    const { random } = this;
    const target = `n${index}`;
    const lower = [...others.filter((name) => name === 'narrow'), ...times(index, (i) => `n${i}`)];
    const any = [...others, target, 'n0', 'n1'];
    const value = () => this.number(any, random.oneIn(2));
    const statement = () =>
      random.pick([
        ...times(5, () => () => `${target} <= ${value()};`),
        () => `${target} <= ${value()} after ${random.between(1, 5)} ns;`,
        () => `v := ${value()}; ${target} <= v;`,
        () => `v := 0; for i in row(${value()} mod 8 downto 0)'range loop v := v + i; end loop; ${target} <= v;`,
        () => `list(d mod 12) := (list(${random.between(0, 11)}) + ${value()}) mod 64; ${target} <= list(d mod 12);`,
        () => `ids.put(${value()});`,
        () => `send(${target}, ${value()});`,
        () =>
          `rotate(list(${random.between(0, 2)} to 11), ${random.pick(['list(0 to 9)', 'list', '(d, v)'])}); ${target} <= list(11);`,
        () => `assert ${value()} mod 4 /= 0 report "${target}" severity note;`,
      ])();
    const head = (list: string) => `process ${list}
  variable v : natural;
  variable list : integer_vector(0 to 11) := (others => 1);
  impure function tick return natural is begin v := (v + 1) mod 64; list(5) := v; return v; end;
begin`;
    const clocked = () => `if ${this.edge(any)} then ${times(random.between(1, 2), statement).join(' ')} end if;`;
    const reset = () => `${random.pick(["reset = '1'", "reset = '1'", 'unsigned(row) = 0', 'noisy(d) > 40'])}`;
    const body = random.pick([
      ...times(3, () => () => `${head('(clock)')} ${clocked()}`),
      () => `${head('(clock)')} ${clocked()} ${clocked()}`,
      ...times(2, () => () => {
        const list = random.pick(['(clock, reset)', '(clock, reset, row, d)', '(clock, reset, row, d, global)']);
        return `${head(list)} if ${reset()} then ${target} <= ${this.number([], false, 1)}; els${clocked()}`;
      }),
      () => `${head('')} wait until ${this.edge(any)}; ${statement()}`,
      () => `${head('')} wait until ${this.edge(any)} for 7 ns; ${statement()} if now > 80 ns then wait; end if;`,
      () => `${head('(all)')} ${target} <= ${this.number(lower)};`,
    ]);
    return `${body()} end process;`;
  }

  private script() {
    const { random, uses } = this;
    const word = () => `"${random.text(8, '01')}"`;
    const forces = [
      () => `wide <= force ${word()};`,
      () => `lane0 <= force ${word()};`,
      () => `wire <= force '${random.pick('01')}';`,
      () => 'wide <= release; lane0 <= release; wire <= release;',
      () => `pin(lane1, ${word()});`,
      () => `r0 <= force ${random.between(0, 63)}; wait for 4 ns; r0 <= release;`,
      () => `<< signal u0.d : natural >> <= force ${random.between(0, 63)};`,
      () => `<< signal u1.row : std_logic_vector(7 downto 0) >> <= force ${word()};`,
      () => `<< signal u1.result : natural >> <= force ${random.between(0, 63)};`,
    ].filter(() => uses.force && random.oneIn(2));
    const step = () =>
      random.pick([
        ...times(3, () => () => `wait for ${random.between(0, 9)} ns;`),
        () => `relay(narrow, ${random.oneIn(40) ? 'd' : 'd mod 8'});`,
        () => 'pulse(wire, clock);',
        () => `report to_string(${this.number(['r0', 'n0'])});`,
        ...forces,
      ])();
    return `process begin\n${times(20, step).join('\n')}\nwait; end process;`;
  }
}
