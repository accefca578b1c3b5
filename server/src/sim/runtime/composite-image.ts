import type { EnumerationType, Scalar, ScalarType } from '../../semantics';
import type { Data } from './data';
import { fail } from './errors';
import { image, parseImage, representation } from './image';
import { fromText, toText } from './text';
import { pack, unpack, type Vector } from './vectors';

/** What the text of a value depends on, besides its lengths. An array is one dimension. */
export type Form =
  | { readonly kind: 'scalar'; readonly type: ScalarType }
  /** `slot` is where its length is, in the list that goes with a value. */
  | { readonly kind: 'array'; readonly slot: number; readonly bias: number | undefined; readonly element: Form }
  | { readonly kind: 'record'; readonly elements: readonly Form[] };

/** An array of such a type is written as a string; one of CHARACTER, which also has identifiers, is not. */
function spelledType(form: Form): EnumerationType | undefined {
  const type = form.kind === 'array' && form.element.kind === 'scalar' ? form.element.type : undefined;
  return type?.kind === 'enumeration' && type.literals.every(({ key }) => key.startsWith("'")) ? type : undefined;
}

function textOf(form: Form, data: Data, lengths: readonly number[]): string {
  if (form.kind === 'scalar') return image(form.type, data as Scalar);
  if (form.kind === 'record')
    return `(${form.elements.map((part, i) => textOf(part, (data as Data[])[i], lengths)).join()})`;
  const { element, bias, slot } = form;
  const items = (bias === undefined ? (data as Data[]) : unpack(data as Vector, lengths[slot], bias)).map((item) =>
    element.kind === 'scalar' ? representation(element.type, item as Scalar) : textOf(element, item, lengths),
  );
  return spelledType(form) ? `"${items.join('').replaceAll('"', '""')}"` : `(${items.join()})`;
}

/** `'IMAGE` of a composite value; without `quoted`, its TO_STRING. */
export function compositeImage(form: Form, quoted: boolean, data: Data, ...lengths: number[]): number[] {
  const text = textOf(form, data, lengths);
  return fromText(quoted || !spelledType(form) ? text : text.slice(1, -1).replaceAll('""', '"'));
}

class ImageReader {
  readonly lengths: number[] = [];

  constructor(
    public rest: string,
    readonly refuse: () => never,
  ) {}

  value(form: Form, inArray = false): Data {
    if (form.kind === 'scalar') return this.scalar(form.type, inArray);
    if (form.kind === 'record') return this.record(form.elements);
    const type = spelledType(form);
    const items = type && !/^\s*\(/.test(this.rest) ? this.spelled(type) : this.list(form.element);
    if ((this.lengths[form.slot] ??= items.length) !== items.length) this.refuse();
    return form.bias === undefined ? items : pack(items as number[], form.bias);
  }

  private take(pattern: RegExp): string | undefined {
    const match = pattern.exec(this.rest);
    if (match) this.rest = this.rest.slice(match[0].length);
    return match?.[1];
  }

  private expect(pattern: RegExp): string {
    return this.take(pattern) ?? this.refuse();
  }

  private scalar(type: ScalarType, inArray: boolean): Scalar {
    // The character literals of an array are written without their quotes.
    const bare = inArray && type.kind === 'enumeration' ? /^(?:\s*(\S)\s*|( ))(?=[,)])/.exec(this.rest) : null;
    const literal = bare && (type as EnumerationType).literals.find(({ key }) => key === `'${bare[1] ?? ' '}'`);
    if (!literal) return parseImage(type, this.expect(/^\s*('.'|\\(?:[^\\]|\\\\)*\\|[^,)]+)/));
    this.rest = this.rest.slice(bare[0].length);
    return literal.position;
  }

  private record(elements: readonly Form[]): Data[] {
    this.expect(/^\s*(\()/);
    const items = elements.map((element, i) => {
      if (i > 0) this.expect(/^\s*(,)/);
      return this.value(element);
    });
    this.expect(/^\s*(\))/);
    return items;
  }

  private list(element: Form): Data[] {
    const items: Data[] = [];
    this.expect(/^\s*(\()/);
    if (this.take(/^\s*(\))/)) return items;
    do items.push(this.value(element, true));
    while (this.expect(/^\s*([,)])/) === ',');
    return items;
  }

  private spelled(type: EnumerationType): Data[] {
    const text = this.take(/^\s*"((?:[^"]|"")*)"/)?.replaceAll('""', '"') ?? this.expect(/^\s*([^\s,)]*)/);
    return Array.from(text, (character) => parseImage(type, `'${character}'`));
  }
}

/** `'VALUE` of a composite type: the data, and the length for each slot. */
export function parseComposite(form: Form, typeName: string, characters: number[]): [Data, number[]] {
  const text = toText(characters);
  const reader = new ImageReader(text, () => fail(`"${text}" is not a value of type ${typeName}`));
  const data = reader.value(form);
  return reader.rest.trim() === '' ? [data, reader.lengths] : reader.refuse();
}
