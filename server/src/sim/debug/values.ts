import { isBuiltInType, type Scalar, type ScalarType } from '../../semantics';
import { elementOf, indexName, type ArrayForm, type Form } from '../inspection';
import { formatTime } from '../report';
import { elementsOf, type Data, type Pointer } from '../runtime/data';
import { image } from '../runtime/image';
import { designatedData, toDisplay } from '../runtime/text';

/** A summary stops after about this many characters; the tree under it has the rest. */
const SUMMARY_LENGTH = 120;
const STRING_LENGTH = 4096;

/** A time as VHDL writes it. */
export function timeImage(time: Scalar): string {
  return time === 0 ? '0 ns' : formatTime(time).replace(/\d(?=[a-z])/, '$& ');
}

/** A value as VHDL text, which can be typed back in unless it was cut short. */
export function valueImage(form: Form, value: Data, hexadecimal = false): string {
  switch (form.kind) {
    case 'scalar':
      return scalarImage(form.type, value as Scalar, hexadecimal);
    case 'array':
      return (
        stringImage(form, value, hexadecimal) ??
        aggregate(form.length, (index) => {
          const element = valueImage(form.element, elementOf(form, value, index), hexadecimal);
          return form.length === 1 ? `${indexName(form, index)} => ${element}` : element;
        })
      );
    case 'record':
      return aggregate(form.fields.length, (index) => {
        const field = form.fields[index];
        return `${field.name} => ${valueImage(field.form, elementsOf(value)[index], hexadecimal)}`;
      });
    case 'access': {
      if (value === null) return 'null';
      if ((value as Pointer).deallocated) return '→ deallocated';
      // Only a string is followed, as a list may be long or a ring.
      const designated = form.designated(value as Pointer);
      return `→ ${(designated.kind === 'array' && stringImage(designated, designatedData(value as Pointer), hexadecimal)) || '…'}`;
    }
    case 'opaque':
      return form.name;
  }
}

function scalarImage(type: ScalarType, value: Scalar, hexadecimal: boolean): string {
  if (isBuiltInType(type, 'time')) return timeImage(value);
  if (type.kind === 'enumeration') return type.literals.at(Number(value))?.name ?? image(type, value);
  if (type.kind !== 'integer' || !hexadecimal) return image(type, value);
  return value.toString(16).toUpperCase().replace(/\w+/, '16#$&#');
}

function stringImage(form: ArrayForm, value: Data, hexadecimal: boolean): string | undefined {
  if (form.element.kind !== 'scalar' || form.element.type.kind !== 'enumeration') return undefined;
  const { type } = form.element;
  const length = Math.min(form.length, STRING_LENGTH);
  const positions = Array.from({ length }, (_, index) => elementOf(form, value, index) as number);
  const end = length < form.length ? '…' : '';
  if (isBuiltInType(type, 'character')) return `"${toDisplay(positions).replaceAll('"', '""')}${end}"`;
  const keys = positions.map((position) => type.literals[position].key);
  if (!keys.every((key) => key.startsWith("'"))) return undefined;
  const letters = keys.map((key) => key[1]).join('');
  if (!hexadecimal || end || !/^[01]+$/.test(letters)) return `"${letters}${end}"`;
  const digits = BigInt(`0b${letters}`).toString(16).toUpperCase();
  return `${length % 4 ? length : ''}x"${digits.padStart(Math.ceil(length / 4), '0')}"`;
}

function aggregate(count: number, part: (index: number) => string): string {
  let text = '';
  for (let index = 0; index < count; index++) {
    if (text.length > SUMMARY_LENGTH) return `(${text}, …)`;
    text += (index ? ', ' : '') + part(index);
  }
  return `(${text})`;
}
