// Many instances of a few cells, which differ in their generics and in what their ports are connected to.
import type { Random } from '../../libraries/random';
import { times } from './vectors';

const IEEE = 'library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all;';
const CELLS = 3;
const LAYERS = 4;
const WIDTH = 12;

function assignment(random: Random, target: string, value: string) {
  const other = `not (${value})`;
  return `${target} <= ${random.pick([
    value,
    `${value} after delay`,
    `${value} after delay`,
    `${value} after delay when b = '1' else ${value} after 2 ns`,
    `transport ${value} after delay`,
    `transport ${value} after delay when b = '1' else ${other} after 3 ns`,
    `reject 1 ns inertial ${value} after delay + 1 ns`,
    `${value} after delay, ${random.pick([value, other])} after delay + 2 ns`,
  ])};`;
}

function cell(random: Random, index: number) {
  const bit = () =>
    random.pick(['a xor b', 'a nand v(0)', 'table(k)', 'pick(a)', 'v(k mod 2) or b', 'to_x01(a) and table(k mod 3)']);
  const pair = random.pick(['a & b', 'v xor table(1 downto 0)', 'v(0) & a']);
  const body = random.pick([
    assignment(random, 'y', bit()),
    `${assignment(random, 'inner', bit())} ${assignment(random, 'y', 'inner')}`,
    `process (a, b, v) variable held : std_logic_vector(1 to 2) := "01"; alias last is held(2); begin
       ${assignment(random, 'y', `(${bit()}) xor last`)} held := last & to_x01(b);
     end process;`,
    `process (a, b, v) procedure again is begin y <= ${bit()}; end; begin
       y <= ${bit()}; if b = '1' then again; end if;
     end process;`,
    `process (b) begin if rising_edge(b) then ${assignment(random, 'y', bit())} end if; end process;`,
    `process begin ${assignment(random, 'y', bit())} wait on a, v for delay * 3; if now > 90 ns then wait; end if; end process;`,
  ]);
  return `${IEEE} entity cell${index} is ${HEADER} end;
architecture model of cell${index} is
  signal inner : std_logic := '0';
  function pick (x : std_logic) return std_logic is begin return x xor ${random.pick(["'1'", 'table(0)'])}; end;
begin
  ${body}
  ${random.oneIn(2) ? assignment(random, 'w', pair) : assignment(random, `w(${random.pick(['0', 'k mod 2'])})`, bit())}
end;`;
}

const HEADER = `generic (k : natural; delay : time; table : std_logic_vector(7 downto 0));
  port (a, b : in std_logic; v : in std_logic_vector(1 downto 0);
        y : out std_logic := '0'; w : out std_logic_vector(1 downto 0) := "00");`;

export function netlistDesign(random: Random) {
  const instance = (layer: number, i: number) => {
    const from = layer - 1;
    const index = () => random.between(0, WIDTH - 1);
    const bit = () =>
      random.pick([`row(${from})(${index()})`, `row(${from})(${index()})`, `bit${from}_${index()}`, "'1'"]);
    const low = random.between(0, 2 * WIDTH - 2);
    const unit = `${random.pick(['', 'entity work.'])}cell${random.between(0, CELLS - 1)}`;
    const [output, copy] = random.oneIn(2)
      ? [`row(${layer})(${i})`, `bit${layer}_${i}`]
      : [`bit${layer}_${i}`, `row(${layer})(${i})`];
    return `u${layer}_${i} : ${unit} generic map (${random.between(0, 7)}, ${random.between(1, 6)} ns, "${random.bits(8)}")
    port map (${bit()}, ${bit()}, pairs(${from})(${low + 1} downto ${low}), ${output},
      ${random.oneIn(6) ? 'open' : `pairs(${layer})(${2 * i + 1} downto ${2 * i})`});
  ${copy} <= ${output};${random.oneIn(10) ? ` ${output} <= 'H';` : ''}`;
  };
  const stimulus = times(
    30,
    () =>
      `row(0) <= "${random.logic(WIDTH)}"; pairs(0) <= "${random.logic(2 * WIDTH)}"; wait for ${random.between(1, 5)} ns;`,
  );
  return `${times(CELLS, (index) => cell(random, index)).join('\n')}
${IEEE} entity bench is end;
architecture test of bench is
  ${times(CELLS, (index) => `component cell${index} is ${HEADER} end component;`).join('\n  ')}
  type rows is array (natural range <>) of std_logic_vector;
  signal row : rows(0 to ${LAYERS})(${WIDTH - 1} downto 0);
  signal pairs : rows(0 to ${LAYERS})(${2 * WIDTH - 1} downto 0) := (others => (others => '0'));
  signal ${times(LAYERS + 1, (layer) => times(WIDTH, (i) => `bit${layer}_${i}`).join(', ')).join(', ')} : std_logic;
begin
  ${times(WIDTH, (i) => `bit0_${i} <= not row(0)(${i});`).join(' ')}
  ${times(LAYERS, (layer) => times(WIDTH, (i) => instance(layer + 1, i)).join('\n  ')).join('\n  ')}
  process begin ${stimulus.join('\n    ')} wait; end process;
  watch : for layer in 1 to ${LAYERS} generate
    process (row(layer), pairs(layer)) begin
      std.textio.write(std.textio.output, "#" & to_string(layer) & " " & to_string(now, ns) & " " & to_string(row(layer)) & to_string(pairs(layer)) & LF);
    end process;
  end generate;
end;`;
}
