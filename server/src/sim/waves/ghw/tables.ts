import { isBuiltInType, type ScalarType } from '../../../semantics';
import type { ArrayForm, Form, ScalarForm } from '../../inspection';
import { Bytes } from './bytes';

/** The first byte of a type, and of a range of it. */
export const Kind = {
  twoValues: 0x16,
  enumeration: 0x17,
  integer: 0x19,
  floating: 0x1b,
  physical: 0x1d,
  array: 0x1f,
  record: 0x20,
  scalarSubtype: 0x22,
  arraySubtype: 0x23,
} as const;

const DOWNTO = 0x80;
/** A viewer draws these as logic. Each has its position, from 1, as its number. */
const WELL_KNOWN = ['boolean', 'bit', 'std_ulogic'] as const;

/** An enumeration of over 256 literals shows its positions, and an integer of 64 bits is a physical type without units. */
export function kindOf({ type, isLong }: Pick<ScalarForm, 'type' | 'isLong'>): number {
  if (type.kind === 'floating') return Kind.floating;
  if (type.kind !== 'enumeration') return type.kind === 'physical' || isLong ? Kind.physical : Kind.integer;
  if (isBuiltInType(type, 'bit') || isBuiltInType(type, 'boolean')) return Kind.twoValues;
  return type.literals.length > 256 ? Kind.integer : Kind.enumeration;
}

/** The strings and the types of a GHW file, which the rest names by their numbers. Both count from 1, and 0 is none. */
export class Tables {
  private readonly strings = new Map<string, number>();
  /** By their bytes. */
  private readonly types = new Map<string, number>();
  private readonly scalars = new Map<ScalarType, number>();
  private readonly wellKnown = new Map<number, number>();

  /** `isKept` says which fields of a record are dumped. */
  constructor(private readonly isKept: (form: Form) => boolean) {}

  /** A control character would end it. */
  string(text: string): number {
    return numbered(this.strings, text.replace(/[^ -~\xa0-\xff]/g, '_'));
  }

  type(form: Form): number {
    if (form.kind === 'scalar') return this.scalar(form);
    if (form.kind === 'array') return this.array(form);
    const fields = form.kind === 'record' ? form.fields.filter((field) => this.isKept(field.form)) : [];
    const entry = new Bytes().unsigned(Kind.record, this.string('record'), fields.length);
    for (const field of fields) entry.unsigned(this.string(field.name), this.type(field.form));
    return this.add(entry);
  }

  /** The type of the parameters of generate statements. */
  integer(): number {
    return this.subtype(this.add(new Bytes().unsigned(Kind.integer, this.string('integer'))), Kind.integer);
  }

  write(out: Bytes): void {
    const strings = [...this.strings.keys()];
    out.text('STR\0').fixed(4, 0).fixed(4, strings.length).fixed(4, strings.join('').length);
    // The byte after a string says how much of it the next one shares.
    for (const text of strings) out.text(text).byte(0);
    out.text('EOS\0').text('TYP\0').fixed(4, 0).fixed(4, this.types.size);
    for (const entry of this.types.keys()) out.text(entry);
    out.byte(0).text('WKT\0').fixed(4, 0);
    for (const [number, type] of this.wellKnown) out.unsigned(number, type);
    out.byte(0);
  }

  private scalar(form: Pick<ScalarForm, 'type' | 'isLong'>): number {
    const { type } = form;
    const known = this.scalars.get(type);
    if (known) return known;
    const kind = kindOf(form);
    const entry = new Bytes().unsigned(kind, this.string(type.name.toLowerCase()));
    if (type.kind === 'enumeration' && kind !== Kind.integer) {
      entry.unsigned(type.literals.length, ...type.literals.map(({ key }) => this.string(key)));
    } else if (type.kind === 'physical') entry.unsigned(1, this.string(type.units[0].key)).signed(1);
    else if (kind === Kind.physical) entry.unsigned(1, this.string('')).signed(1);
    const base = this.add(entry);
    const number = kind === Kind.twoValues || kind === Kind.enumeration ? base : this.subtype(base, kind);
    this.scalars.set(type, number);
    const position = WELL_KNOWN.findIndex((name) => isBuiltInType(type, name));
    if (position >= 0) this.wellKnown.set(position + 1, number);
    return number;
  }

  /** A number must be of a subtype. We give it the widest range. */
  private subtype(base: number, kind: number): number {
    const entry = new Bytes().unsigned(Kind.scalarSubtype, 0, base, kind);
    if (kind === Kind.floating) return this.add(entry.real(-Number.MAX_VALUE).real(Number.MAX_VALUE));
    const limit = kind === Kind.integer ? 2n ** 31n : 2n ** 63n;
    return this.add(entry.signed(-limit).signed(limit - 1n));
  }

  /** Each dimension is an array of its own. */
  private array({ index, element, left, length, ascending }: ArrayForm): number {
    const indexForm = { type: index, isLong: false };
    const base = new Bytes().unsigned(Kind.array, this.string('array'), this.type(element), 1, this.scalar(indexForm));
    const kind = kindOf(indexForm);
    const entry = new Bytes().unsigned(Kind.arraySubtype, 0, this.add(base)).byte(ascending ? kind : kind | DOWNTO);
    for (const bound of [left, ascending ? left + length - 1 : left - length + 1]) {
      if (kind === Kind.integer) entry.signed(bound);
      else entry.byte(bound);
    }
    return this.add(entry);
  }

  private add(entry: Bytes): number {
    return numbered(this.types, Array.from(entry.take(), (byte) => String.fromCharCode(byte)).join(''));
  }
}

function numbered(numbers: Map<string, number>, key: string): number {
  const number = numbers.get(key) ?? numbers.size + 1;
  numbers.set(key, number);
  return number;
}
