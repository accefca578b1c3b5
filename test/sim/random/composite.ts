import type { Random } from '../../libraries/random';
import { CONTEXT, SUPPORT, times } from './vectors';

type Type = { readonly name: string; readonly literal: () => string } & (
  | { readonly kind: 'scalar' }
  | { readonly kind: 'array'; readonly length: number; readonly ascending: boolean; readonly element: Type }
  | { readonly kind: 'record'; readonly elements: readonly Type[] }
);
type ArrayType = Extract<Type, { kind: 'array' }>;

/** A name, with the type of what it denotes. A slice has a `length` of its own. */
interface Part {
  readonly name: string;
  readonly type: Type;
  readonly length?: number;
}

const DELAYS = [1, 2, 3, 5, 8];

function scalarTypes(random: Random): Type[] {
  const scalar = (name: string, ...literals: string[]): Type => ({
    kind: 'scalar',
    name,
    literal: () => random.pick(literals),
  });
  return [
    scalar('std_ulogic', ...[...'010101UXZWLH-'].map((letter) => `'${letter}'`)),
    scalar('bit', "'0'", "'1'"),
    scalar('integer', '0', '1', '-1', '2147483647', '-2147483647'),
    scalar('real', '0.0', '1.5', '-1.5', '1.0e10'),
    scalar('time', '0 fs', '1 fs', '-1 fs', '4294967296 fs', '-3 ms', '2 hr', '2 hr + 1 fs', '-2 hr'),
  ];
}

/** Composite types, each with a function `image`. */
class Types {
  readonly declarations: string[] = [];
  private readonly scalars: Type[];

  constructor(private readonly random: Random) {
    this.scalars = scalarTypes(random);
    for (const { name } of this.scalars)
      this.declarations.push(`function image (x : ${name}) return string is begin return to_string(x); end;`);
  }

  any(depth: number): Type {
    const { random, scalars } = this;
    const choice = random.between(depth > 0 ? 0 : 3, 5);
    if (choice === 0) return this.array(random.between(1, 4), this.any(depth - 1));
    if (choice <= 2) return this.record(times(random.between(1, 4), () => this.any(depth - 1)));
    if (choice === 3) return random.pick(scalars);
    return this.array(random.pick([1, 8, 31, 32, 33, 64, 70, 300, 448]), scalars[random.oneIn(4) ? 1 : 0]);
  }

  array(length: number, element: Type): ArrayType {
    const { random } = this;
    const name = `t${this.declarations.length}`;
    const ascending = random.oneIn(2);
    const literal = () => {
      if (element === this.scalars[0]) return `"${random.logic(length)}"`;
      return `(${random.between(0, length - 1)} => ${element.literal()}, others => ${element.literal()})`;
    };
    const type = { kind: 'array', name, length, ascending, element, literal } as const;
    this.declarations.push(`type ${name}_base is array (natural range <>) of ${element.name};
subtype ${name} is ${name}_base(${rangeOf(type, '0', length)});
function image (x : ${name}_base) return string is variable text : std.textio.line := new string'("");
begin for i in x'range loop std.textio.write(text, image(x(i))); end loop; return text.all & ";"; end;`);
    return type;
  }

  private record(elements: readonly Type[]): Type {
    const name = `t${this.declarations.length}`;
    this.declarations
      .push(`type ${name} is record ${elements.map((type, i) => `e${i} : ${type.name};`).join(' ')} end record;
function image (x : ${name}) return string is begin return ${elements.map((_, i) => `image(x.e${i})`).join(' & "," & ')}; end;`);
    const literal = () => `(${elements.map((type, i) => `e${i} => ${type.literal()}`).join(', ')})`;
    return { kind: 'record', name, elements, literal };
  }
}

function rangeOf({ ascending }: ArrayType, low: string, length: number) {
  return ascending ? `${low} to ${low} + ${length - 1}` : `${low} + ${length - 1} downto ${low}`;
}

/** A design that assigns arrays and records whole and in parts, with all kinds of delay, and watches their parts. */
export function compositeDesign(random: Random) {
  const types = new Types(random);
  const element = types.any(2);
  const whole = types.array(random.pick([2, 4, 6, 12, 70]), element);
  const half = whole.length / 2;
  // GHDL 2.0 crashes where a procedure drives an alias.
  const hasAliases = random.oneIn(4);
  let labels = 0;

  /** The first index of a part, which changes with `k` unless it must be static. */
  const offset = (room: number, isStatic: boolean) =>
    isStatic || random.oneIn(2) ? `${random.between(0, room)}` : `((k + ${random.between(0, 9)}) mod ${room + 1})`;
  const partOf = (part: Part, isStatic: boolean): Part => {
    const { name, type } = part;
    if (type.kind === 'scalar' || random.oneIn(4)) return part;
    if (type.kind === 'record') {
      const index = random.between(0, type.elements.length - 1);
      return partOf({ name: `${name}.e${index}`, type: type.elements[index] }, isStatic);
    }
    const room = part.length ?? type.length;
    if (!random.oneIn(3))
      return partOf({ name: `${name}(${offset(room - 1, isStatic)})`, type: type.element }, isStatic);
    const length = random.between(1, room);
    return { name: `${name}(${rangeOf(type, offset(room - length, isStatic), length)})`, type, length };
  };
  /** A part of an object of the type `from` that has the type `type`. */
  const nameIn = (name: string, from: Type, type: Type): string | undefined => {
    if (from === type || from.kind === 'scalar') return from === type ? name : undefined;
    if (from.kind === 'array') return nameIn(`${name}(${offset(from.length - 1, false)})`, from.element, type);
    return from.elements.map((inner, i) => nameIn(`${name}.e${i}`, inner, type)).findLast(Boolean);
  };
  const valueOf = (type: Type, length: number | undefined, objects: readonly string[]): string => {
    const name = nameIn(random.pick(objects), whole, type) as string;
    if (type.kind !== 'array') return random.oneIn(3) ? type.literal() : name;
    const wanted = length ?? type.length;
    const slice = (count: number) => `${name}(${rangeOf(type, offset(type.length - count, false), count)})`;
    // GHDL 2.0 refuses `others` in further parentheses.
    const item = () =>
      `${type.element.name}'(${valueOf(type.element, undefined, objects).replace(/^\((.*)\)$/, '$1')})`;
    const cut = random.between(0, wanted);
    return random.pick([
      () => (length === undefined ? name : slice(wanted)),
      () => (length === undefined ? type.literal() : slice(wanted)),
      () => `(others => ${item()})`,
      () =>
        wanted > 1 ? random.pick([`${item()} & ${slice(wanted - 1)}`, `${slice(wanted - 1)} & ${item()}`]) : slice(1),
      () => (cut > 0 && cut < wanted ? `${slice(cut)} & ${slice(wanted - cut)}` : slice(wanted)),
    ])();
  };
  const process = (target: Part, signals: readonly string[]) => {
    const objects = [...signals, 'v', 'start'];
    const isTimed = !random.oneIn(4);
    const assignment = (part = target) => {
      const { name, type, length } = partOf(part, false);
      const value = () => valueOf(type, length, objects);
      const delay = random.pick(DELAYS);
      if (!isTimed || random.oneIn(3)) return `${name} <= ${value()};`;
      const mechanism = random.pick(['', '', 'transport', `reject ${random.between(0, delay)} ns inertial`]);
      const first = random.oneIn(5) ? `(k mod 2 * ${delay}) * 1 ns` : `${delay} ns`;
      const more = random.oneIn(4) ? `, ${value()} after ${delay + random.pick(DELAYS)} ns` : '';
      return `${name} <= ${first.startsWith('(') ? '' : mechanism} ${value()} after ${first}${more};`;
    };
    const copy = () => {
      const { name, type, length } = partOf({ name: 'v', type: whole }, false);
      return `${name} := ${valueOf(type, length, objects)};`;
    };
    // Many assignments for one time, in no order.
    const scatter = () => {
      const name = `${target.name}((i * ${random.pick([1, 7, 11])}) mod ${target.length ?? whole.length})`;
      return `for i in 0 to 30 loop ${assignment({ name, type: element })} end loop;`;
    };
    const pause = () => random.pick(['', '', 'wait for 0 ns;', 'wait for 1 ns;', 'wait for 1 ns;', 'wait for 4 ns;']);
    const rotate = `procedure rotate (k : natural) is
alias x : ${whole.name}_base(${rangeOf(whole, 'k', target.length ?? whole.length)}) is ${target.name}; begin
x(x'left) <= x(x'right);
if k = 4 then x <= x(${whole.ascending ? "x'left + 1 to" : "x'left - 1 downto"} x'right) & x(x'left); end if;
end;`;
    return `process variable v : ${whole.name} := start; ${hasAliases ? rotate : ''} begin for k in 0 to 5 loop
${hasAliases ? `rotate(k); ${pause()}` : ''}
${times(10, () => `${random.pick([copy, copy, scatter, ...times(7, () => assignment)])()} ${pause()}`).join('\n')}
end loop; wait; end process;`;
  };
  const watcher = (signal: Part) => {
    const { name } = partOf(signal, true);
    const show = `show("w${labels++}" & path, to_string(now) & image(${name}));`;
    return random.oneIn(2)
      ? `process (${name}) begin ${show} end process;`
      : `process procedure await is begin wait on ${name}; end; begin await; ${show} end process;`;
  };
  const readers: string[] = [];
  const reader = (signal: Part) => {
    const { name, type, length } = partOf(signal, true);
    const port = { name: 'p', type, length };
    const subtype =
      type.kind === 'array' ? `${type.name}_base(${rangeOf(type, '0', length ?? type.length)})` : type.name;
    const entity = `reader${readers.length}`;
    readers.push(`${CONTEXT} use work.types.all;
entity ${entity} is generic (path : string := ""); port (p : in ${subtype}); end;
architecture random of ${entity} is begin ${times(2, () => watcher(port)).join('\n')} end;`);
    return `u${labels++} : entity work.${entity} port map (${name});`;
  };

  const [a, b, c] = ['a', 'b', 'c'].map((name): Part => ({ name, type: whole }));
  const lowHalf = { name: `b(${rangeOf(whole, '0', half)})`, type: whole, length: half };
  const output = { name: 'q', type: whole, length: half };
  const statements = [
    process(a, ['a', 'b', 'c']),
    process(lowHalf, ['a', 'b', 'c']),
    `upper : entity work.writer generic map ("u") port map (a, b(${rangeOf(whole, `${half}`, half)}));`,
    `clock <= not clock after 3 ns when now < 60 ns;`,
    random.oneIn(3)
      ? `process (clock) begin if rising_edge(clock) then c <= ${valueOf(whole, undefined, ['a', 'b', 'c'])}; end if; end process;`
      : `c <= ${random.pick(['', 'transport'])} a ${random.pick(['', 'after 2 ns', 'after 5 ns'])};`,
    ...[a, b, c].flatMap((signal) => [watcher(signal), watcher(signal), reader(signal)]),
  ];
  return `${SUPPORT}${CONTEXT}
package types is
${types.declarations.join('\n').replace(/ is (begin|variable)[^]*? end;/g, ';')}
constant start : ${whole.name} := ${whole.literal()};
end;
package body types is
${types.declarations.map((text) => text.slice(text.indexOf('function'))).join('\n')}
end;
${readers.join('\n')}
${CONTEXT} use work.types.all;
entity writer is generic (path : string);
port (d : in ${whole.name}; q : out ${whole.name}_base(${rangeOf(whole, '0', half)}) := (others => ${element.literal()})); end;
architecture random of writer is begin
${process(output, ['d'])}
${watcher(output)}
end;
${CONTEXT} use work.types.all;
entity bench is end;
architecture random of bench is
constant path : string := "";
constant k : natural := 3;
signal clock : std_ulogic := '0';
signal a, b : ${whole.name} := ${whole.literal()};
signal c : ${whole.name} := start;
begin
${statements.join('\n')}
end;`;
}
