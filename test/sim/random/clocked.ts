import type { Random } from '../../libraries/random';
import { times } from './vectors';

const PROCESSES = 8;

/**
 * A design of clocked processes that only compute, and whose inputs mostly rest. Their variables are of all kinds, and
 * only some carry a value from one edge to the next.
 */
export function clockedDesign(random: Random) {
  const changes = (period: number, value: () => string) =>
    times(400 / period, (i) => `${value()} after ${i * period + random.between(0, period - 1)} ns`).join(', ');
  const outputs = times(PROCESSES, (i) => `q${i}`);
  return `library ieee; use ieee.std_logic_1164.all; use std.textio.all;
entity bench is end;
architecture random of bench is
  type pair is record x : natural; list : integer_vector(0 to 1); end record;
  signal clock, reset, enable : std_logic := '0';
  signal d, ${outputs.join(', ')} : natural;
begin
  clock <= not clock after 2 ns when now < 400 ns;
  reset <= ${changes(20, () => `'${random.pick('00001')}'`)};
  enable <= ${changes(25, () => `'${random.pick('01')}'`)};
  d <= ${changes(40, () => `${random.between(0, 3)}`)};
  ${outputs.map((output) => processOf(random, output)).join('\n')}
  process (all) variable l : line; begin
    write(l, "#outputs " & to_string(now) & ${outputs.map((output) => `to_string(${output})`).join(' & ')});
    writeline(output, l);
  end process;
end;
`;
}

function processOf(random: Random, output: string) {
  const scalars = times(3, () => random.pick(['m', 'n', 'r.x', 'r.list(1)', 'list(0)', 'list(d mod 2)', 'other']));
  const term = () => random.pick([...scalars, ...scalars, 'd', '1', "std_logic'pos(row(33))"]);
  const value = () => random.pick([term(), `(${term()} + ${term()}) mod 4`, `minimum(${term()} + 1, 7)`]);
  const condition = () => random.pick(["enable = '1'", "enable = '0'", `${term()} > 1`]);
  const statement = (depth: number): string =>
    random.pick([
      ...times(3, () => () => `${random.pick(scalars)} := ${value()};`),
      () => random.pick([`list := (${value()}, ${value()});`, `r := (${value()}, list);`, 'list := r.list;']),
      () => random.pick([`(m, n) := list;`, `row := (others => enable);`, 'row := row(0) & row(39 downto 1);']),
      () => "for i in row'range loop row(i) := row(i) xor enable; end loop;",
      ...times(depth, () => () => `if ${condition()} then ${statements(depth - 1)} else ${statements(0)} end if;`),
      ...times(depth, () => () => `if ${condition()} then ${statements(depth - 1)} end if;`),
      ...times(depth, () => () => `for j in 1 to d loop exit when ${condition()}; ${statements(0)} end loop;`),
    ])();
  const statements = (depth: number) => times(random.between(1, 2), () => statement(depth)).join(' ');
  const body = `${statements(2)} ${output} <= ${value()}; ${statements(1)}`;
  const edge = random.pick([
    'rising_edge(clock)',
    "clock'event and clock = '0'",
    "rising_edge(clock) and enable = '1'",
  ]);
  const [list, text] = random.pick([
    ['', `wait until ${edge}; ${body}`],
    ['(clock)', `if ${edge} then ${body} end if;`],
    ['(clock, reset)', `if reset = '1' then m := 0; list := (2, 3); elsif ${edge} then ${body} end if;`],
  ]);
  return `process ${list}
  variable m, n : natural;
  variable list : integer_vector(0 to 1) := (0, 1);
  variable r : pair := (0, (0, 0));
  variable row : std_logic_vector(39 downto 0) := x"00FF00FF01";
  alias other : natural is ${random.pick(['n', 'r.x'])};
begin ${text} end process;`;
}
