import { typeMarkOf } from '../../semantics';
import type { Span } from '../../syntax';
import type { Document } from '../document';
import { formalText } from '../entities';
import { commentOf } from '../source-text';
import { Cursor } from './cursor';
import { formalAt, placeInList, readingsOf } from './expectation';

export interface Signature {
  readonly label: string;
  readonly comment: string;
  /** Each formal, with its place in the label. */
  readonly formals: readonly (Span & { readonly comment: string })[];
  /** The formal that is being associated, or -1. */
  readonly active: number;
}

/** The overloads of the innermost call or map around the cursor. Those that fit what is written come first. */
export function signaturesAt(document: Document, offset: number): Signature[] {
  const cursor = new Cursor(document, offset);
  for (let index = cursor.last, open; (open = cursor.openParenthesis(index)) >= 0; index = open - 1) {
    const place = placeInList(cursor, open, index);
    const written = cursor.items(open).slice(0, place.positional);
    const writtenTypes = written.map((item) => (item.length <= 3 ? cursor.meaningAt(item.at(-1) ?? -1).types : []));
    const fitting: Signature[] = [];
    const others: Signature[] = [];
    for (const reading of readingsOf(cursor, open)) {
      const { owner } = reading;
      if (!owner || reading.formals.length === 0) continue;
      let label = `${owner.name}(`;
      const formals = reading.formals.map((entity, position) => {
        if (position > 0) label += '; ';
        const start = label.length;
        label += entity.kind === 'element' ? entity.name : formalText(entity);
        return { start, end: label.length, comment: commentOf(entity.source, entity.extent) };
      });
      label += owner.kind === 'subprogram' && owner.result ? `) return ${typeMarkOf(owner.result)}` : ')';
      const current = formalAt(reading, place);
      const fits =
        current &&
        [...place.named].every((name) => reading.formals.some(({ key }) => key === name)) &&
        writtenTypes.every((types, position) => {
          const formal = reading.formals.at(position);
          return types.length === 0 || (formal?.kind === 'interface' && types.includes(formal.subtype.type));
        });
      (fits ? fitting : others).push({
        label,
        comment: commentOf(owner.source, owner.extent),
        formals,
        active: current ? reading.formals.indexOf(current) : -1,
      });
    }
    if (fitting.length + others.length > 0) return [...fitting, ...others];
  }
  return [];
}
