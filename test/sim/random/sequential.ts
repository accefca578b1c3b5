import type { Random } from '../../libraries/random';
import { Expressions, type Callee, type Environment } from './expressions';
import {
  CONTEXT,
  KINDS,
  literalOf,
  randomLayout,
  randomWidth,
  rangeOf,
  subtypeOf,
  SUPPORT,
  times,
  type Layout,
  type Vector,
} from './vectors';

const ROUNDS = 8;
const DEPTH = 3;

/** A design whose processes and subprograms compute with random inputs, and print their variables. */
export function sequentialDesign(random: Random) {
  return new SequentialDesign(random).text();
}

class SequentialDesign {
  private names = 0;
  private readonly functions: Callee[] = [];

  constructor(private readonly random: Random) {}

  text() {
    const { random } = this;
    const signals = times(12, () => this.named('s', randomLayout(random)));
    const constants = times(3, () => this.named('c', randomLayout(random)));
    const functions = times(4, () => this.function(constants));
    const integers = [
      { text: 'small', low: -20, high: 40 },
      { text: 'large', low: -(2 ** 31), high: 2 ** 31 - 1 },
    ];
    const environment = { vectors: [...signals, ...constants], integers, functions: this.functions, zeros: ['zero'] };
    const stimulus = () => [
      ...signals.map((signal) => `${signal.name()} <= ${literalOf(random, signal)};`),
      `small <= ${random.between(-20, 40)}; large <= ${parseInt(random.bits(32), 2) | 0};`,
      'tick <= not tick; wait for 1 ns;',
    ];
    return `${SUPPORT}${CONTEXT}
entity bench is end;
architecture random of bench is
  signal tick : bit;
  signal zero : natural := 0;
  signal small : integer range -20 to 40;
  signal large : integer;
${signals.map((signal) => `signal ${signal.name()} : ${subtypeOf(signal)};`).join('\n')}
${constants.map((each) => `constant ${each.name()} : ${subtypeOf(each)} := ${literalOf(random, each)};`).join('\n')}
${functions.join('\n')}
begin
process begin
${times(ROUNDS, stimulus).flat().join('\n')}
wait;
end process;
${times(6, () => this.process(environment)).join('\n')}
end;
`;
  }

  private named(prefix: string, layout: Layout): Vector {
    const name = `${prefix}${this.names++}`;
    return { ...layout, name: () => name };
  }

  /** Aliases give unconstrained parameters bounds that are known here. */
  private formals(count: number, mode: string) {
    const vectors = times(count, () => this.named('a', randomLayout(this.random)));
    const alias = (each: Vector) => {
      const range = rangeOf({ ...each, width: 0 }, '', ` + p${each.name()}'length`);
      return `alias ${each.name()} : ${each.kind}(${range}) is p${each.name()};`;
    };
    const list = vectors.map((each) => `p${each.name()} : ${mode} ${each.kind}`).join('; ');
    return { vectors, list, aliases: vectors.map(alias).join('\n') };
  }

  private function(constants: readonly Vector[]) {
    const { vectors, list, aliases } = this.formals(2, 'in');
    const result = this.named('r', randomLayout(this.random));
    const environment = { vectors: [...vectors, ...constants, result], functions: [...this.functions] };
    const name = `f${this.names++}`;
    const body = this.statements(environment, [result], 3, 1);
    this.functions.push({ name, parameters: vectors, result });
    return `function ${name}(${list}) return ${result.kind} is
${aliases}
variable ${result.name()} : ${subtypeOf(result)} := ${literalOf(this.random, result)};
begin
${body}
return ${result.name()};
end;`;
  }

  /** Vectors by themselves, in a record and in an array of records. */
  private variables(expressions: Expressions, dynamic: boolean) {
    const { random } = this;
    const id = this.names++;
    const plain = times(4, () => this.named('v', randomLayout(random)));
    const fields = times(2, () => this.named('e', randomLayout(random)));
    const subtype = (each: Layout) => subtypeOf(each, dynamic ? expressions.hidden() : '');
    const initial = `(${fields.map((each) => literalOf(random, each)).join(', ')})`;
    const declarations = `${plain.map((each) => `variable ${each.name()} : ${subtype(each)} := ${literalOf(random, each)};`).join('\n')}
type pair${id} is record ${fields.map((each) => `${each.name()} : ${subtype(each)};`).join(' ')} end record;
type pairs${id} is array (natural range <>) of pair${id};
variable one${id} : pair${id} := ${initial};
variable many${id} : pairs${id}(0 to 3) := (others => ${initial});`;
    const index = () => expressions.below(4, 1);
    const inside = (prefix: () => string) =>
      fields.map((each) => ({ ...each, name: () => `${prefix()}.${each.name()}` }));
    const [one, many] = [`one${id}`, `many${id}`];
    const move = () =>
      random.pick([
        `${one} := ${many}(${index()});`,
        `${many}(${index()}) := ${one};`,
        `${many} := ${many}(1 to 3) & ${one};`,
        `${many}(1 to 3) := ${many}(0 to 2);`,
        `${many} := (${many}(3), ${one}, ${many}(0), ${one});`,
        `${many} := (2 => ${many}(1), others => ${many}(2));`,
        `(${one}, ${many}(0)) := pairs${id}'(${many}(0), ${one});`,
      ]);
    const named = [...plain, ...inside(() => one)];
    const shown = [...named, ...times(4, (i) => inside(() => `${many}(${i})`)).flat()];
    return { declarations, vectors: [...named, ...inside(() => `${many}(${index()})`)], shown, move };
  }

  private work(outer: Environment, targets: readonly Vector[], dynamic: boolean) {
    const { random } = this;
    const { declarations, vectors, shown, move } = this.variables(new Expressions(random, outer), dynamic);
    const environment = { ...outer, vectors: [...outer.vectors, ...vectors, ...targets] };
    const expressions = new Expressions(random, environment);
    const values = times(3, () => [
      `image(${expressions.vector(random.pick(KINDS), randomWidth(random), DEPTH)})`,
      `image(${expressions.vector(random.pick(KINDS), randomWidth(random), 1)})`,
      `to_string(${random.pick([expressions.integer(DEPTH).text, expressions.boolean(DEPTH)])})`,
    ]);
    const statements = [
      ...times(3, () => `${this.statements(environment, [...vectors, ...targets], 2, 2)}\n${move()}`),
      ...[...values.flat(), ...[...shown, ...targets].map((each) => `image(${each.name()})`)].map(
        (value) => `show("n${this.names++}", ${value});`,
      ),
    ];
    return { declarations, statements: statements.join('\n') };
  }

  private process(environment: Environment) {
    const { random } = this;
    if (random.oneIn(2)) {
      const { declarations, statements } = this.work(environment, [], false);
      return `process\n${declarations}\nbegin\nwait on tick;\n${statements}\nend process;`;
    }
    const { vectors, list, aliases } = this.formals(2, 'inout');
    const { declarations, statements } = this.work(environment, vectors, true);
    const actuals = vectors.map(({ kind, width }) =>
      this.named('w', randomLayout(random, kind, width + random.pick([0, 9, 40]))),
    );
    const expressions = new Expressions(random, environment);
    return `process
${actuals.map((each) => `variable ${each.name()} : ${subtypeOf(each)} := ${literalOf(random, each)};`).join('\n')}
procedure work_on(${list}) is\n${aliases}\n${declarations}\nbegin\n${statements}\nend;
begin
wait on tick;
work_on(${actuals.map((each, i) => expressions.slice(each, vectors[i].width, 1)).join(', ')});
${actuals.map((each) => `show("n${this.names++}", image(${each.name()}));`).join('\n')}
end process;`;
  }

  private statements(environment: Environment, targets: readonly Vector[], count: number, nesting: number): string {
    return times(count, () => this.statement(environment, targets, nesting)).join('\n');
  }

  private statement(environment: Environment, targets: readonly Vector[], nesting: number) {
    const { random } = this;
    const expressions = new Expressions(random, environment);
    const inner = (scope = environment) => this.statements(scope, targets, 1, nesting - 1);
    const target = random.pick(targets);
    const { kind, width } = target;
    switch (random.between(width === 0 ? 3 : 0, nesting > 0 ? 8 : 4)) {
      case 0:
        return `${expressions.element(target, 2)} := ${expressions.scalar(kind, 2)};`;
      case 1: {
        const [some, rest] = times(2, () => expressions.scalar(kind, 1));
        const part = { ...target, low: target.low + random.between(0, width - 1) };
        const choice = rangeOf({ ...part, width: random.between(1, target.low + width - part.low) });
        return `${target.name()} := (${choice} => ${some}, others => ${rest});`;
      }
      case 2:
      case 3: {
        const part = random.between(0, width);
        return `${expressions.slice(target, part, 2)} := ${expressions.vector(kind, part, 2)};`;
      }
      case 4:
        return `${target.name()} := ${expressions.vector(kind, width, DEPTH)};`;
      case 5:
        return `if ${expressions.boolean(2)} then\n${inner()}\nelsif ${expressions.boolean(1)} then\n${inner()}\nelse\n${inner()}\nend if;`;
      case 6: {
        const selector = `integer'(${expressions.integer(2).text})`;
        return `case ${selector} is\nwhen 0 | 2 | 4 to 9 =>\n${inner()}\nwhen integer'low to -2 =>\n${inner()}\nwhen others =>\n${inner()}\nend case;`;
      }
      case 7: {
        const selector = `three'(${expressions.vector('std_logic_vector', 3, 1)})`;
        const odd = random.pick(['"111"', '"1X0"', '"UUU"']);
        return `case ${selector} is\nwhen "000" | "101" =>\n${inner()}\nwhen "010" | ${odd} =>\n${inner()}\nwhen others =>\n${inner()}\nend case;`;
      }
      default: {
        const index = { text: `i${this.names++}`, low: 0, high: 4 };
        const range = rangeOf({ ...randomLayout(random, kind, 5), low: 0 }, expressions.hidden());
        const scope = { ...environment, integers: [index, index, ...(environment.integers ?? [])] };
        const leave = `${random.pick(['next', 'exit'])} when ${new Expressions(random, scope).boolean(1)};`;
        return `for ${index.text} in ${range} loop\n${inner(scope)}\n${leave}\n${inner(scope)}\nend loop;`;
      }
    }
  }
}
