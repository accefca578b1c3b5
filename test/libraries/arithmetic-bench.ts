// Random expressions of the arithmetic packages. All their bounds and styles are static, as the compiler's formulas need,
// and their lengths lie around those at which it changes its method.
import type { Random } from './random';

const LENGTHS = [1, 2, 5, 8, 18, 25, 26, 27, 31, 32, 33, 48, 51, 52, 53, 63, 64, 65, 96, 128, 130, 256, 257, 520];
const FLOAT_SIZES = [
  [8, 23],
  [8, 23],
  [11, 52],
  [5, 10],
  [3, 3],
  [9, 22],
  [7, 24],
  [8, 30],
];
const RELATIONS = ['=', '/=', '<', '<=', '>', '>='];
const ROUNDS = 12;

/** The objects `a`, `b` and `c` by their subtypes, and expressions of them, of the integer `k` and of the real `x`. */
interface Site {
  readonly subtypes: readonly string[];
  readonly expressions: readonly string[];
}

function anyLength(random: Random) {
  return random.oneIn(4) ? random.between(1, 70) : random.pick(LENGTHS);
}

function vectorSubtypes(random: Random, types: readonly string[], lengths: readonly number[]) {
  const range = (length: number) => (random.oneIn(5) ? `2 to ${length + 1}` : `${length - 1} downto 0`);
  return lengths.map((length, i) => `${types[i % types.length]}(${range(length)})`);
}

function numericSite(random: Random, type: string): Site {
  const length = anyLength(random);
  const k = type === 'signed' ? 'k' : 'abs k';
  const count = () => random.pick([`k mod ${length + 2} + 1`, `${random.between(1, length + 40)}`, '32']);
  const division = () => random.pick(['/', 'rem', 'mod']);
  return {
    subtypes: vectorSubtypes(random, [type], [length, random.oneIn(2) ? length : anyLength(random), length]),
    expressions: [
      'a + b',
      'a - b',
      'a * b',
      `resize(a * b + c, ${anyLength(random)})`,
      `a ${division()} (b & '1')`,
      `a ${division()} (${k} / 2 + ${type === 'signed' ? '(k / 2) mod 2 + 1' : '1'})`,
      `a ${random.pick(RELATIONS)} b`,
      `a ${random.pick(RELATIONS)} c`,
      `a ${random.pick(RELATIONS)} ${random.pick([k, '0', '7'])}`,
      `${random.pick(['shift_left', 'shift_right'])}(a, ${count()})`,
      `${random.pick(['rotate_left', 'rotate_right'])}(a, ${count()})`,
      `a ${random.pick(['sll', 'srl', 'rol', 'ror'])} (${random.pick(['k rem 70', `${random.between(-70, 70)}`])})`,
      `${random.pick(['and', 'or', 'xor', 'nand'])} a`,
      `to_integer(resize(resize(a, ${random.between(2, 31)}), ${anyLength(random) + 31}))`,
      `${random.pick(['minimum', 'maximum'])}(a, b)`,
      `${random.pick(['find_leftmost', 'find_rightmost'])}(a, '${random.pick('01')}')`,
      'is_x(a)',
      'to_01(a)',
      ...(type === 'signed' ? ['abs a', '-a'] : []),
      ...(type === 'std_ulogic_vector' ? [] : [`std_ulogic_vector(a) ${random.pick(RELATIONS)} std_ulogic_vector(c)`]),
    ],
  };
}

function fixedSite(random: Random, type: string): Site {
  const format = () => {
    const length = random.oneIn(2) ? random.between(1, 26) : Math.min(anyLength(random), 130);
    const high = random.oneIn(5) ? random.between(-40, 40) : random.between(0, length);
    return [high, high - length + 1];
  };
  const formats = [format(), format(), format()];
  const [high, low] = formats[0];
  const near = () => {
    const left = high + random.between(-3, 2);
    return [left, Math.min(left, low + random.between(-2, 9))];
  };
  const styles = () => `fixed_${random.pick(['saturate', 'wrap'])}, fixed_${random.pick(['round', 'truncate'])}`;
  const whole = random.between(1, random.pick([20, 70]));
  const [k, x] = type === 'sfixed' ? ['k', 'x'] : ['abs k', 'abs x'];
  return {
    subtypes: formats.map((bounds) => `${type}(${bounds.join(' downto ')})`),
    expressions: [
      'a + b',
      'a - b',
      'a * b',
      '(a - b) * c + a',
      `resize(a, ${near().join()}, ${styles()})`,
      `resize(a, ${near().join()}, ${styles()}) + b`,
      `resize(a, ${format().join()}, ${styles()})`,
      `resize(a * b - c, a, ${styles()})`,
      `a ${random.pick(RELATIONS)} b`,
      `a ${random.pick(RELATIONS)} resize(a, ${near().join()})`,
      `to_${type}(${k}, ${whole}, ${random.between(-30, whole)}, ${styles()})`,
      `to_${type}(${x}, ${whole}, ${random.between(-30, whole)}, ${styles()}, ${random.between(0, 4)})`,
      `to_${type}(to_slv(a), a)`,
      `shift_right(a, ${random.between(1, 9)})`,
      'to_real(a * b)',
      ...(type === 'sfixed' ? ['abs a', '-a'] : []),
    ],
  };
}

function floatSite(random: Random): Site {
  const size = random.pick(FLOAT_SIZES);
  const style = () => `round_${random.pick(['nearest', 'nearest', 'inf', 'neginf', 'zero'])}`;
  const flag = () => String(!random.oneIn(4));
  const settings = () => `${style()}, ${random.pick('0333')}, ${flag()}, ${flag()}`;
  const float = ([exponent, fraction]: number[]) => `float(${exponent} downto -${fraction})`;
  const other = () => random.pick(FLOAT_SIZES).join();
  return {
    subtypes: [
      float(size),
      float(random.oneIn(4) ? random.pick(FLOAT_SIZES) : size),
      `sfixed(${random.between(0, 30)} downto ${random.between(-25, 0)})`,
    ],
    expressions: [
      ...['add', 'subtract', 'multiply', 'divide'].map((name) => `${name}(a, b, ${settings()})`),
      'a * b - a',
      '-a',
      'abs a',
      `sqrt(abs a, ${settings()})`,
      `a ${random.pick(RELATIONS)} b`,
      `resize(a, ${other()}, ${style()}, ${flag()}, ${flag()}, ${flag()})`,
      ...['x', 'k', 'c'].map((name) => `to_float(${name}, ${other()}, ${style()})`),
      'to_real(a)',
      `to_integer(a, ${style()})`,
      `to_signed(a, ${random.between(1, 70)}, ${style()})`,
      `to_unsigned(a, ${random.between(1, 70)}, ${style()})`,
      `to_sfixed(a, ${random.between(0, 40)}, ${random.between(-30, 0)})`,
    ],
  };
}

function synopsysSite(random: Random, types: readonly string[]): Site {
  const length = anyLength(random);
  const own = types[0] === 'std_logic_vector';
  const slice = 'k mod 2 + 3 downto k mod 2 + 2';
  const vector = (text: string) => `std_logic_vector'(${text})`;
  return {
    subtypes: [
      ...vectorSubtypes(random, types, [length, random.oneIn(2) ? length : anyLength(random)]),
      `${types[0]}(${random.between(4, 30)} downto 0)`,
    ],
    expressions: [
      ...['a + b', 'a - b', 'a * b', 'a + k', 'k - a', "a + '1'"].map(vector),
      `a ${random.pick(RELATIONS)} b`,
      `a ${random.pick(RELATIONS)} ${random.pick(['k', '1'])}`,
      'conv_integer(c)',
      vector(`c(${slice}) + a`),
      `${random.pick(['and', 'or', 'xor', 'nor'])}_reduce(std_logic_vector(a))`,
      `conv_std_logic_vector(k, ${anyLength(random)})`,
      own
        ? `${random.pick(['ext', 'sxt'])}(a, ${anyLength(random)})`
        : `conv_std_logic_vector(a, ${anyLength(random)})`,
    ],
  };
}

export interface Family {
  readonly packages: readonly string[];
  /** The array types that its expressions have, besides STD_ULOGIC_VECTOR. */
  readonly types: readonly string[];
  readonly site: (random: Random) => Site;
}

const SIGNS = ['unsigned', 'signed'];
const synopsys = (name: string): Family => ({
  packages: ['std_logic_arith', 'std_logic_misc', name],
  types: [],
  site: (random) => synopsysSite(random, ['std_logic_vector']),
});

export const FAMILIES: Record<string, Family> = {
  numeric_std: { packages: ['numeric_std'], types: SIGNS, site: (random) => numericSite(random, random.pick(SIGNS)) },
  numeric_std_unsigned: {
    packages: ['numeric_std_unsigned'],
    types: [],
    site: (random) => numericSite(random, 'std_ulogic_vector'),
  },
  fixed_pkg: {
    packages: ['fixed_float_types', 'fixed_pkg'],
    types: ['ufixed', 'sfixed'],
    site: (random) => fixedSite(random, random.pick(['ufixed', 'sfixed'])),
  },
  float_pkg: {
    packages: ['numeric_std', 'fixed_float_types', 'fixed_pkg', 'float_pkg'],
    types: ['float', 'sfixed', ...SIGNS],
    site: floatSite,
  },
  std_logic_arith: {
    packages: ['std_logic_arith', 'std_logic_misc'],
    types: SIGNS,
    site: (random) => synopsysSite(random, [random.pick(SIGNS), random.pick(SIGNS)]),
  },
  std_logic_unsigned: synopsys('std_logic_unsigned'),
  std_logic_signed: synopsys('std_logic_signed'),
};

/** Vectors come in runs of equal elements, which makes for carries, ties and extremes. A float is mostly near 1. */
const helpers = (type: string, metavalues: boolean) => `
  procedure fill(v : inout ${type}) is
    variable level : std_ulogic := '0';
    variable run : positive := 2 ** draw(8) + 1;
  begin
    for i in v'range loop
      if draw(run) = 0 or (i = v'left and draw(2) = 0) then level := not level; end if;
      if draw(40) = 0 then run := 2 ** draw(8) + 1; end if;
      v(i) := level;
    end loop;
    ${type === 'float' ? "if draw(3) > 0 then v(v'high - 2 downto 2) := (others => not v(v'high - 1)); end if;" : ''}
    ${metavalues ? "if draw(12) = 0 then v(v'low + draw(v'length)) := std_ulogic'val(draw(9)); end if;" : ''}
  end;
  procedure show(v : ${type}) is begin
    write(l, integer'image(v'left) & ':' & integer'image(v'right) & ' ');
    for i in v'range loop write(l, v(i)); end loop;
  end;`;

/** A testbench that prints a line that starts with `=` for each call. `calls` describes those calls, in order. */
export function arithmeticBench(random: Random, family: Family, count: number, metavalues: boolean) {
  const sites = Array.from({ length: count }, () => family.site(random));
  const calls = sites.flatMap(({ subtypes, expressions }) =>
    Array.from({ length: ROUNDS }, () => expressions.map((text) => `${text} of ${subtypes.join(', ')}`)).flat(),
  );
  const literalOf = (subtype: string) => {
    const [left, right] = subtype.match(/-?\d+/g)!.map(Number);
    const length = Math.abs(left - right) + 1;
    return `"${metavalues ? random.logic(length) : random.bits(length)}"`;
  };
  const procedure = ({ subtypes, expressions }: Site, i: number) => {
    const whole = random.between(-300, 300) * random.pick([1, 4099]);
    const objects = [
      ...subtypes.map((subtype, j) => ['abc'[j], subtype, literalOf(subtype), `fill(${'abc'[j]});`]),
      ['k', 'integer', `${whole}`, 'k := any_integer;'],
      ['x', 'real', `${whole}.0 / 64.0`, 'x := real(any_integer); x := x / 2.0 ** draw(30);'],
    ];
    // Formulas work out what they can while compiling.
    const hasConstants = random.oneIn(3);
    const variables = objects.filter(() => !hasConstants || random.oneIn(4));
    const declare = (object: string[]) =>
      `${variables.includes(object) ? 'variable' : 'constant'} ${object[0]} : ${object[1]} := ${object[2]};`;
    return `
  procedure site${i} is
    ${objects.map(declare).join(' ')}
  begin
    for round in 1 to ${ROUNDS} loop
      ${variables.map((object) => object[3]).join(' ')}
      ${expressions.map((text) => `write(l, '='); show(${text}); writeline(output, l);`).join('\n      ')}
    end loop;
  end;`;
  };
  const vhdl = `use std.textio.all;
library ieee; use ieee.std_logic_1164.all;
${family.packages.map((name) => `use ieee.${name}.all;`).join(' ')}
entity bench is end;
architecture sites of bench is begin process
  variable l : line;
  variable seed : positive := ${random.between(1, 1_000_000)};
  impure function draw(count : positive) return natural is begin
    seed := (16807 * (seed mod 127773) - 2836 * (seed / 127773)) mod 2147483647;
    return seed / 4 mod count;
  end;
  impure function any_integer return integer is
    variable k : integer := draw(2 ** 15) * 2 ** 15;
  begin
    k := k + draw(2 ** 15) - 2 ** 29;
    return k / 2 ** draw(30);
  end;
  ${[...family.types, 'std_ulogic_vector'].map((type) => helpers(type, metavalues)).join('')}
  procedure show(v : boolean) is begin write(l, v); end;
  procedure show(v : std_ulogic) is begin write(l, v); end;
  procedure show(v : integer) is begin write(l, v); end;
  procedure show(v : real) is begin write(l, '#' & real'image(v) & ' '); end;
  ${sites.map(procedure).join('')}
begin
  ${sites.map((_, i) => `site${i};`).join(' ')}
  wait;
end process; end;
`;
  return { vhdl, calls };
}
