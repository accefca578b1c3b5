import type { Random } from '../../libraries/random';
import { Expressions } from './expressions';
import {
  CONTEXT,
  literalOf,
  randomLayout,
  rangeOf,
  sliceOf,
  SUPPORT,
  times,
  type Layout,
  type Vector,
} from './vectors';

/** A signal or a part of one. What follows its inputs at once drives only above their ranks, so nothing oscillates. */
interface Wire extends Vector {
  readonly resolved: boolean;
  readonly readRank: number;
  readonly driveRank: number;
}

interface Region {
  readonly readable: Wire[];
  /** A part that is not resolved leaves the list when it is given a source. */
  readonly drivable: Wire[];
  depth: number;
}

const WIDTHS = [1, 2, 4, 8, 8, 31, 32, 33, 40, 64, 70];
/** The one default value, as GHDL does not always give a driver that of its own port. */
const FLOATING = "(others => 'Z')";
const MAX_DEPTH = 2;
const CONTROLS = 'clock, reset : in std_logic';

const SUBPROGRAMS = `${CONTEXT}
package moves is
  function mirrored(value : std_ulogic_vector) return std_ulogic_vector;
  procedure put(signal target : out std_ulogic_vector; value : std_ulogic_vector; delay : time);
  procedure await(signal source : in std_ulogic_vector; limit : time);
end;
package body moves is
  function mirrored(value : std_ulogic_vector) return std_ulogic_vector is
    variable result : std_ulogic_vector(value'range);
  begin
    for i in value'range loop result(i) := value(value'low + value'high - i); end loop;
    return result;
  end;
  procedure put(signal target : out std_ulogic_vector; value : std_ulogic_vector; delay : time) is
  begin
    target <= value after delay;
    wait for 1 ns;
    target(target'left) <= transport value(value'right) after delay;
    wait for 0 ns;
  end;
  procedure await(signal source : in std_ulogic_vector; limit : time) is
  begin
    wait until source(source'right) = '1' for limit;
  end;
end;
`;

/** A hierarchy whose processes drive parts of each other's signals, with monitors that print each event. */
export function concurrentDesign(random: Random) {
  // Beside a 'Z' a '-' becomes 'X', but GHDL takes an undriven port for no source at all.
  return new ConcurrentDesign(random).text().replace(/"[UX01ZWLH-]+"/g, (literal) => literal.replaceAll('-', 'W'));
}

const typeOf = (wire: Wire) => `std_${wire.resolved ? '' : 'u'}logic_vector`;
const elementOf = ({ name, prefix = name, low }: Wire) => `${prefix()}(${low})`;
const declared = (wire: Wire) => `${typeOf(wire)}(${rangeOf(wire)})`;

class ConcurrentDesign {
  private names = 0;
  private readonly units: string[] = [];
  /** A design that never asks for activity is simulated in another way. */
  private readonly activity: readonly string[];

  constructor(private readonly random: Random) {
    this.activity = random.oneIn(2) ? ['active', 'quiet'] : [];
  }

  text() {
    const { random } = this;
    const waveform = (count: number, period: number, levels: string) =>
      times(
        count,
        (i) => `'${random.oneIn(8) ? random.pick('XLH') : levels[i % levels.length]}' after ${i * period} ns`,
      ).join(', ');
    const controls = `clock <= ${waveform(40, 2, '01')};\nreset <= ${waveform(8, 5, '1000')};`;
    const top = this.architecture(
      'bench',
      { readable: [], drivable: [], depth: 0 },
      'signal clock, reset : std_logic;',
      controls,
    );
    return `${SUPPORT}${SUBPROGRAMS}${this.units.join('')}${CONTEXT} use work.moves.all;\nentity bench is end;\n${top}`;
  }

  private wire(layout: Layout, prefix: string): Wire {
    const name = `${prefix}${this.names++}`;
    const rank = this.random.between(0, 9);
    return { ...layout, name: () => name, resolved: this.random.oneIn(2), readRank: rank, driveRank: rank };
  }

  private layout(width = this.random.pick(WIDTHS)) {
    return randomLayout(this.random, 'std_logic_vector', width);
  }

  /** Few values, so that transactions often repeat one. Much of it floats, so that a bus is not all 'X'. */
  private value(wire: Wire) {
    const { random } = this;
    if (random.oneIn(3)) return `"${random.pick(wire.resolved ? '01ZZ' : '01').repeat(wire.width)}"`;
    return wire.resolved && random.oneIn(2) ? `"${random.text(wire.width, '01ZZZLH')}"` : literalOf(random, wire);
  }

  private architecture(entity: string, region: Region, declarations = '', statements = '') {
    const { random } = this;
    const followers: string[] = [];
    const lines = times(region.depth === 0 ? 10 : 2, () => {
      const wire = this.wire(this.layout(), 's');
      const name = wire.name();
      const nested = random.oneIn(4);
      const parts = nested ? times(2, (i) => ({ ...wire, name: () => `${name}(${i}).row` })) : [wire];
      region.readable.push(...parts);
      region.drivable.push(...parts);
      if (!nested) return `signal ${name} : ${declared(wire)} := ${FLOATING};`;
      followers.push(this.follower(name));
      return `type ${name}_item is record row : ${declared(wire)}; count : integer; end record;
type ${name}_list is array (0 to 1) of ${name}_item;
signal ${name}, ${name}_copy : ${name}_list := (others => (${FLOATING}, 0));`;
    });
    const monitors = region.readable.map((wire) => this.monitor(wire, region));
    const body = times(region.depth === 0 ? 20 : 4, () => this.statement(region));
    return `architecture random of ${entity} is\n${declarations}\n${lines.join('\n')}\nbegin\n${[statements, ...followers, ...body, ...monitors].join('\n')}\nend;\n`;
  }

  /** Assigns an array of records as a whole. */
  private follower(name: string) {
    const { random } = this;
    const copy = `${name}_copy`;
    const value = random.pick([
      name,
      `(${name}(1), (not ${name}(0).row, ${copy}(1).count + 1))`,
      `${name}(1 to 1) & ${copy}(0)`,
    ]);
    const assignment = `${copy} <= ${value}${random.pick(['', ' after 2 ns'])};`;
    const seen = times(2, (i) => `to_string(${copy}(${i}).row) & to_string(${copy}(${i}).count)`).join(' & ');
    const source = random.oneIn(2)
      ? `(${name}) begin ${assignment}`
      : `(clock) begin if rising_edge(clock) then ${assignment} end if;`;
    return `process ${source} end process;\nprocess begin wait for 3 ns; loop wait on ${copy}; show("n${this.names++}", ${seen}); end loop; end process;`;
  }

  private part(wire: Wire) {
    const { random } = this;
    if (random.oneIn(3)) return wire;
    const width = random.between(1, wire.width);
    return { ...wire, ...sliceOf(wire, random.between(0, wire.width - width), width) };
  }

  /** Gives a part that may get one more source. */
  private take({ drivable }: Region) {
    const wire = this.random.pick(drivable) as Wire | undefined;
    const part = wire && this.part(wire);
    if (!part || wire.resolved) return part;
    const [below, above] = [part.low - wire.low, wire.low + wire.width - part.low - part.width];
    const rest = [sliceOf(wire, 0, below), sliceOf(wire, wire.width - above, above)];
    drivable.splice(
      drivable.indexOf(wire),
      1,
      ...rest.filter(({ width }) => width > 0).map((each) => ({ ...wire, ...each })),
    );
    return part;
  }

  private statement(region: Region) {
    const choice = this.random.between(0, region.depth < MAX_DEPTH ? 7 : 5);
    if (choice > 5) return this.instance(region);
    const target = this.take(region);
    if (!target) return '';
    const inputs = region.readable.filter(({ readRank }) => readRank < target.driveRank);
    if (choice < 3) return this.script(target, region);
    if (choice < 4) return this.register(target, region, inputs);
    const expressions = new Expressions(this.random, { vectors: inputs });
    const value = () =>
      `${expressions.vector(target.kind, target.width, 1)}${this.random.oneIn(2) ? '' : ' after 2 ns'}`;
    return `${target.name()} <= ${value()}${this.random.oneIn(2) ? '' : ` when ${expressions.boolean(1)} else ${value()}`};`;
  }

  private assignment(target: Wire) {
    const { random } = this;
    const part = this.part(target);
    const single = random.oneIn(4);
    let delay = random.pick([0, 0, 1, 2, 3, 5]);
    // GHDL 2.0 crashes when a transaction for the next delta cycle is rejected.
    const pause = delay === 0 ? ' wait for 0 ns;' : '';
    const mechanism = random.pick(['', '', 'transport ', `reject ${random.between(0, delay)} ns inertial `]);
    const waveform = times(random.pick([1, 1, 2, 3]), (i) => {
      const value = single ? `'${random.pick('0011Z')}'` : this.value(part);
      return `${value} after ${i === 0 ? delay : (delay += random.between(1, 3))} ns`;
    });
    return `${single ? elementOf(part) : part.name()} <= ${mechanism}${waveform.join(', ')};${pause}`;
  }

  private script(target: Wire, { readable }: Region) {
    const { random } = this;
    const id = `n${this.names++}`;
    const step = () => {
      const [part, source] = [this.part(target), this.part(random.pick(readable))];
      const limit = `${random.between(0, 4)} ns`;
      const seen = `show("${id}", to_string(${source.name()}) & to_string(${source.name()}'event));`;
      return random.pick([
        ...times(4, () => this.assignment(target)),
        ...times(2, () => `wait for ${limit};`),
        `wait on ${source.name()} for ${limit}; ${seen}`,
        `wait until ${elementOf(source)} = '1' for ${limit}; ${seen}`,
        `wait until ${random.pick(['rising', 'falling'])}_edge(${random.pick(['clock', elementOf(source)])}) and reset /= '1' for 2 * ${limit}; ${seen}`,
        `await(${source.name()}, ${limit}); ${seen}`,
        `put(${part.name()}, ${this.value(part)}, ${limit});`,
      ]);
    };
    return `process begin\n${times(20, step).join('\n')}\nwait;\nend process;`;
  }

  private register(target: Wire, { readable }: Region, inputs: readonly Wire[]) {
    const { random } = this;
    const expressions = new Expressions(random, { vectors: readable });
    const edge = random.pick([
      'rising_edge(clock)',
      'falling_edge(clock)',
      "clock'event and clock = '1'",
      "clock = '0' and clock'event",
    ]);
    const width = random.between(1, target.width);
    // A dynamic index makes the process drive all of the prefix, which is all of `target` only if that is no slice.
    const part =
      target.resolved || !target.prefix ? expressions.slice(target, width, 1) : sliceOf(target, 0, width).name();
    const next = expressions.vector(target.kind, width, 2);
    const delay = random.oneIn(4) ? ' after 3 ns' : '';
    const update = random.oneIn(2) ? `${part} <= ${next}${delay};` : `${part} <= stage${delay}; stage := ${next};`;
    const variable = `variable stage : std_logic_vector(1 to ${width});`;
    if (random.oneIn(3)) return `process (clock) ${variable} begin\nif ${edge} then\n${update}\nend if;\nend process;`;
    const load = inputs.filter((input) => input.width >= target.width && random.oneIn(2)).at(0);
    const value = load ? sliceOf(load, 0, target.width).name() : this.value(target);
    return `process (clock, reset${load && random.oneIn(2) ? `, ${load.name()}` : ''}) ${variable} begin
if reset = '1' then ${target.name()} <= ${value};\nelsif ${edge} then\n${update}\nend if;\nend process;`;
  }

  private instance(outer: Region) {
    const { random } = this;
    const inner: Region = { readable: [], drivable: [], depth: outer.depth + 1 };
    const ports = [CONTROLS];
    const map = ['clock => clock', 'reset => reset'];
    for (const mode of times(4, () => random.pick(['in', 'in', 'out', 'out', 'inout']))) {
      // GHDL misses some activity of an output that is associated part by part.
      const count = random.oneIn(4) && (mode === 'in' || this.activity.length === 0) ? 2 : 1;
      const readable = ({ name, prefix = name }: Wire) => outer.readable.some((wire) => wire.name() === prefix());
      const actuals = times(count, () =>
        mode === 'in' ? this.part(random.pick(outer.readable)) : this.take(outer),
      ).filter((actual): actual is Wire => actual !== undefined && (mode !== 'inout' || readable(actual)));
      if (actuals.length === 0) continue;
      const port = {
        ...this.wire(this.layout(actuals.reduce((sum, { width }) => sum + width, 0)), 'p'),
        // GHDL counts the sources inside a resolved port as those of its actual.
        resolved: random.oneIn(2) && (mode === 'in' || actuals.every(({ resolved }) => resolved)),
        readRank: Math.max(...actuals.map(({ readRank }) => readRank)),
        driveRank: Math.min(...actuals.map(({ driveRank }) => driveRank)),
      };
      // In GHDL a conversion makes a signal active in cycles where none of its sources is.
      const converts = actuals.length === 1 && this.activity.length === 0 && random.oneIn(3);
      // GHDL ignores the default value of such a port, and of those that are connected to it.
      const indirect = mode !== 'in' && (converts || actuals.length > 1);
      if (indirect) inner.depth = MAX_DEPTH;
      ports.push(`${port.name()} : ${mode} ${declared(port)}${indirect ? '' : ` := ${FLOATING}`}`);
      map.push(...this.associations(port, mode, actuals, converts));
      if (mode !== 'out') inner.readable.push(port);
      if (mode !== 'in') inner.drivable.push(port, ...(port.resolved ? [port] : []));
    }
    const name = `unit${this.names++}`;
    const architecture = this.architecture(name, inner);
    this.units.push(
      `${CONTEXT} use work.moves.all;\nentity ${name} is port (\n${ports.join(';\n')});\nend;\n${architecture}`,
    );
    return `${name}_instance : entity work.${name} port map (\n${map.join(',\n')});`;
  }

  private associations(port: Wire, mode: string, actuals: readonly Wire[], converts: boolean) {
    let offset = 0;
    return actuals.map((actual) => {
      const formal =
        actuals.length === 1
          ? port.name()
          : sliceOf(port, (offset += actual.width) - actual.width, actual.width).name();

      const through = (name: string, applies: boolean) => (converts && applies ? `mirrored(${name})` : name);
      return `${through(formal, mode !== 'in')} => ${through(actual.name(), mode !== 'out')}`;
    });
  }

  /** Another signal is printed too, which shows an event that is a delta cycle early or late. */
  private monitor(wire: Wire, { readable }: Region) {
    const { random } = this;
    const [part, other] = times(2, (i) => this.part(i === 0 ? wire : random.pick(readable)));
    const element = elementOf(other);
    const attributes = ['event', 'stable', 'last_event', ...this.activity];
    const values = [wire.name(), other.name(), `${element}'${random.pick(attributes)}`, `${other.name()}'event`];
    return `process (${part.name()}) begin\nif now > 2 ns then show("n${this.names++}", ${values.map((value) => `to_string(${value})`).join(' & " " & ')}); end if;\nend process;`;
  }
}
