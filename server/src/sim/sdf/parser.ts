import type { SourceFile } from '../../syntax';
import { conditionNames } from './conditions';
import { nameKey, type Corner, type Delay, type Entry, type Port, type SdfFile } from './entries';
import { keywordOf, Reader, SdfError, type Item, type List } from './reader';
import { scaled, timescaleExponent } from './values';

const HEADERS = new Set('SDFVERSION DESIGN DATE VENDOR PROGRAM VERSION VOLTAGE PROCESS TEMPERATURE'.split(' '));
const WITHOUT_GENERIC = new Set(
  `PATHPULSE PATHPULSEPERCENT GLOBALPATHPULSE NETDELAY CORRELATION TIMINGENV PATHCONSTRAINT SUM DIFF SKEWCONSTRAINT
   INCLUDE`.split(/\s+/),
);
/** Those of them that hold delays or checks. */
const WITH_TIMING = new Set(['NETDELAY', 'INCLUDE']);
const EDGES = new Set(['POSEDGE', 'NEGEDGE', '01', '10', '0Z', 'Z1', '1Z', 'Z0']);
const CORNERS = { min: 0, typ: 1, max: 2 };

/** For each value of a timing check, its generic's prefix and then which of the check's ports the generic names. */
const CHECKS = new Map<string, readonly (readonly [string, ...number[]])[]>([
  ['SETUP', [['tsetup', 0, 1]]],
  ['HOLD', [['thold', 0, 1]]],
  [
    'SETUPHOLD',
    [
      ['tsetup', 0, 1],
      ['thold', 0, 1],
    ],
  ],
  ['RECOVERY', [['trecovery', 0, 1]]],
  ['REMOVAL', [['tremoval', 0, 1]]],
  [
    'RECREM',
    [
      ['trecovery', 0, 1],
      ['tremoval', 0, 1],
    ],
  ],
  ['SKEW', [['tskew', 0, 1]]],
  [
    'BIDIRECTSKEW',
    [
      ['tskew', 0, 1],
      ['tskew', 1, 0],
    ],
  ],
  [
    'NOCHANGE',
    [
      ['tncsetup', 1, 0],
      ['tnchold', 1, 0],
    ],
  ],
  ['WIDTH', [['tpw', 0]]],
  ['PERIOD', [['tperiod', 0]]],
]);

/** A port, with the labels that lead to it from its cell. */
interface PortPath extends Port {
  readonly path: readonly string[];
}

/** Reads SDF 2.1, 3.0 and IEEE 1497. Throws an `SdfError` at the first fault. */
export function parseSdf(source: SourceFile, corner: Corner): SdfFile {
  return new Parser(source, corner).file();
}

class Parser {
  private readonly entries: Entry[] = [];
  private readonly ignored: { keyword: string; start: number; timing: boolean }[] = [];
  private readonly numbers = new Map<string, bigint>();
  private exponent = 6;
  /** Without a DIVIDER either one divides. */
  private dividers = './';
  private path: readonly string[] = [];
  private cellType: string | undefined;
  private increment = false;
  private cornerless: { count: number; start: number } | undefined;

  constructor(
    private readonly source: SourceFile,
    private readonly corner: Corner,
  ) {}

  file(): SdfFile {
    const reader = new Reader(this.source);
    const start = reader.offset;
    const first = reader.accept('(') ? reader.next(start) : undefined;
    if (first?.kind !== 'name' || first.text.toUpperCase() !== 'DELAYFILE')
      this.fail({ start }, 'an SDF file starts with (DELAYFILE');
    for (let item; (item = reader.next(start));) this.section(item);
    if (reader.offset < this.source.text.length)
      this.fail({ start: reader.offset }, 'DELAYFILE is closed before this: there is one ) too many above');
    return { source: this.source, entries: this.entries, ignored: this.ignored, cornerless: this.cornerless };
  }

  private section(item: Item): void {
    const keyword = keywordOf(item);
    if (keyword === 'CELL') return this.cell(operands(item));
    const text = operands(item).map(textOf).join('');
    if (keyword === 'TIMESCALE') {
      this.exponent =
        timescaleExponent(text) ?? this.fail(item, 'a timescale is 1, 10 or 100 of s, ms, us, ns, ps or fs');
      this.numbers.clear();
    } else if (keyword === 'DIVIDER') {
      this.dividers = text === '.' || text === '/' ? text : this.fail(item, 'the divider is . or /');
    } else if (!HEADERS.has(keyword)) this.unexpected(item, 'a header entry or CELL');
  }

  private cell(items: readonly Item[]): void {
    let type = '';
    let placed = false;
    this.path = [];
    this.cellType = undefined;
    for (const item of items) {
      const keyword = keywordOf(item);
      if (keyword === 'CELLTYPE') type = operands(item).map(textOf).join('').slice(1, -1);
      else if (keyword === 'INSTANCE') {
        // SDF 2.1 may give a path as several instances.
        const text = operands(item).map(textOf).join('');
        if (text === '*') this.cellType = nameKey(type);
        else this.path = [...this.path, ...this.split(text).map(nameKey)];
        placed = true;
      } else if (!placed) this.fail(item, 'a cell starts with CELLTYPE and INSTANCE');
      else if (keyword === 'TIMINGCHECK') for (const check of operands(item)) this.check(check);
      else if (keyword === 'DELAY' || keyword === 'LABEL')
        for (const group of operands(item)) this.group(keyword, group);
      else this.unexpected(item, 'DELAY, TIMINGCHECK or LABEL');
    }
  }

  private group(section: 'DELAY' | 'LABEL', group: Item): void {
    const keyword = keywordOf(group);
    if (keyword !== 'ABSOLUTE' && keyword !== 'INCREMENT') return this.unexpected(group, 'ABSOLUTE or INCREMENT');
    this.increment = keyword === 'INCREMENT';
    for (const item of operands(group))
      if (section === 'DELAY') this.delay(item);
      else this.add(item, keywordOf(item).toLowerCase(), [], this.delays(item, operands(item)));
    this.increment = false;
  }

  private delay(item: Item, condition?: string[]): void {
    const items = operands(item);
    switch (keywordOf(item)) {
      case 'IOPATH': {
        const ports = [{ ...this.port(item, items[0]), condition }, this.port(item, items[1])];
        const retain = items.findLast((other) => keywordOf(other) === 'RETAIN');
        const delays = this.delays(
          item,
          items.slice(2).filter((other) => keywordOf(other) !== 'RETAIN'),
        );
        return this.add(item, 'tpd', ports, delays, retain && this.delays(retain, operands(retain)));
      }
      case 'COND':
      case 'CONDELSE': {
        const path = items.at(-1);
        if (!path || keywordOf(path) !== 'IOPATH') this.fail(item, 'a condition must be followed by IOPATH');
        return this.delay(path, keywordOf(item) === 'COND' ? this.condition(item, items.slice(0, -1)) : undefined);
      }
      case 'PORT':
        return this.add(item, 'tipd', [this.port(item, items[0])], this.delays(item, items.slice(1)));
      case 'INTERCONNECT':
        this.port(item, items[0]);
        return this.add(item, 'tipd', [this.port(item, items[1])], this.delays(item, items.slice(2)));
      case 'DEVICE': {
        const ports = items.at(0)?.kind === 'name' ? [this.port(item, items[0])] : [];
        return this.add(item, 'tdevice', ports, this.delays(item, items.slice(ports.length)));
      }
      default:
        return this.unexpected(item, 'IOPATH, COND, PORT, INTERCONNECT or DEVICE');
    }
  }

  private check(item: Item): void {
    const generics = CHECKS.get(keywordOf(item));
    if (!generics) return this.unexpected(item, 'a timing check');
    const items = operands(item);
    const ports = generics[0].slice(1).map((_, index) => this.checkedPort(item, items[index]));
    const [stamp, check] = ['SCOND', 'CCOND'].map((keyword) => {
      const found = items.find((other) => keywordOf(other) === keyword);
      return found && this.condition(found, operands(found));
    });
    const values = items.slice(ports.length).filter((other) => !/^[SC]COND$/.test(keywordOf(other)));
    if (values.length !== generics.length)
      this.fail(item, `${keywordOf(item)} takes ${generics.length === 1 ? 'one value' : 'two values'}`);
    generics.forEach(([prefix, ...order], index) => {
      // The event that comes first is stamped and the other is checked, so a hold swaps the conditions of its setup.
      const conditions = index === 0 ? [stamp, check] : [check, stamp];
      const named = order.map((at) => (conditions[at] ? { ...ports[at], condition: conditions[at] } : ports[at]));
      this.add(item, prefix, named, [this.value(values[index])]);
    });
  }

  private add(item: Item, prefix: string, ports: readonly PortPath[], delays: Delay[], retain?: Delay[]): void {
    const below = ports.at(0)?.path ?? [];
    if (ports.some(({ path }) => path.length !== below.length || path.some((label, i) => label !== below[i])))
      return void this.ignored.push({
        keyword: `${keywordOf(item)} between two instances`,
        start: item.start,
        timing: true,
      });
    const path = below.length ? [...this.path, ...below] : this.path;
    const { cellType, increment } = this;
    this.entries.push({
      keyword: keywordOf(item),
      start: item.start,
      path,
      cellType,
      prefix,
      ports,
      delays,
      retain,
      increment,
    });
  }

  private checkedPort(owner: Item, item: Item | undefined): PortPath {
    if (!item || keywordOf(item) !== 'COND') return this.port(owner, item);
    const items = operands(item);
    return { ...this.port(item, items.at(-1)), condition: this.condition(item, items.slice(0, -1)) };
  }

  private condition(owner: Item, items: readonly Item[]): string[] {
    return items.length > 0 ? conditionNames(items) : this.fail(owner, 'the condition is missing');
  }

  private port(owner: Item, item: Item | undefined): PortPath {
    if (item && EDGES.has(keywordOf(item)) && operands(item).length === 1)
      return { ...this.port(item, operands(item)[0]), edge: keywordOf(item).toLowerCase() };
    if (item?.kind !== 'name') return this.fail(item ?? owner, `${keywordOf(owner)} needs a port here`);
    const path = this.split(item.text);
    const last = path.pop() ?? this.fail(item, 'the port has no name');
    // Netlist writers escape the brackets of bus bits too.
    const bits = /\\?[[(](-?\d+)(?::(-?\d+))?\\?[\])]$/.exec(last);
    return {
      path: path.map(nameKey),
      name: nameKey(bits ? last.slice(0, bits.index) : last),
      bits: bits ? [Number(bits[1]), Number(bits.at(2) ?? bits[1])] : undefined,
    };
  }

  /** At the dividers that are not escaped. */
  private split(text: string): string[] {
    const names: string[] = [];
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      if (text[at] === '\\') at++;
      else if (this.dividers.includes(text[at])) names.push(text.slice(from, (from = at + 1) - 1));
    }
    return [...names, text.slice(from)].filter(Boolean);
  }

  private delays(owner: Item, items: readonly Item[]): Delay[] {
    if (items.length < 1 || items.length > 12) this.fail(owner, `${keywordOf(owner)} takes 1 to 12 delays`);
    // A delay may come with its pulse limits, which VITAL does not use.
    return items.map((item) =>
      this.value(item.kind === 'list' && item.items.at(0)?.kind === 'list' ? item.items[0] : item),
    );
  }

  private value(item: Item): Delay {
    const fields = item.kind === 'list' ? triple(item) : undefined;
    if (!fields) return this.fail(item, 'a value is written (), (1.5) or (1:2:3)');
    const text = fields[fields.length === 1 ? 0 : CORNERS[this.corner]];
    if (text === '') {
      if (fields.some(Boolean)) (this.cornerless ??= { count: 0, start: item.start }).count++;
      return undefined;
    }
    let value = this.numbers.get(text);
    if (value === undefined) {
      value = scaled(text, this.exponent) ?? this.fail(item, 'the value is past the range of TIME');
      this.numbers.set(text, value);
    }
    return value;
  }

  private unexpected(item: Item, expected: string): void {
    const keyword = keywordOf(item);
    if (WITHOUT_GENERIC.has(keyword))
      this.ignored.push({ keyword, start: item.start, timing: WITH_TIMING.has(keyword) });
    else this.fail(item, `expected ${expected}, found ${(keyword || textOf(item)).slice(0, 40)}`);
  }

  private fail({ start }: { start: number }, message: string): never {
    throw new SdfError(this.source, start, message);
  }
}

function operands(item: Item): readonly Item[] {
  return item.kind === 'list' ? item.items.slice(1) : [];
}

function textOf(item: Item): string {
  return item.kind === 'list' ? `(${item.items.map(textOf).join('')})` : item.text;
}

/** The one or three numbers of a value, any of which may be empty. */
function triple({ items }: List): string[] | undefined {
  const fields = [''];
  for (const item of items) {
    if (item.kind === 'operator' && item.text === ':') fields.push('');
    else if (item.kind === 'number' && fields.at(-1) === '') fields[fields.length - 1] = item.text;
    else return undefined;
  }
  return fields.length === 1 || fields.length === 3 ? fields : undefined;
}
