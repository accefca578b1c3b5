import type { SavedRow } from '../protocol';
import { isComposite, RADIXES, type Dump, type Radix, type Scope, type Variable } from '../vcd';
import { Row } from './row';

const FIRST_ROWS = 40;
const MAX_ADDED = 2000;

/** The rows on show, and which of them are selected. */
export class SignalList {
  rows: Row[] = [];
  readonly selected = new Set<Row>();
  /** The row that the keyboard acts from. */
  current: Row | undefined;

  constructor(private readonly onEdit: () => void) {}

  /** Shows the remembered signals that the dump still has, or else those of its top scope. */
  restore(dump: Dump, saved: readonly SavedRow[] = []): void {
    const position = this.current ? this.rows.indexOf(this.current) : 0;
    this.rows = saved.flatMap(({ path, bit, radix, analogue }) => {
      const variable = dump.variables.get(path);
      if (!variable || (bit ?? 0) >= variable.trace.width) return [];
      return [Object.assign(new Row(variable, bit), { radix, analogue })];
    });
    if (this.rows.length === 0)
      this.rows = topVariables(dump.root)
        .slice(0, FIRST_ROWS)
        .map((variable) => new Row(variable));
    this.select(this.rows.at(position));
  }

  select(row: Row | undefined, how: 'only' | 'toggle' | 'extend' = 'only'): void {
    if (how === 'only') this.selected.clear();
    if (row && how === 'extend' && this.current) {
      const ends = [this.rows.indexOf(this.current), this.rows.indexOf(row)];
      for (const between of this.rows.slice(Math.min(...ends), Math.max(...ends) + 1)) this.selected.add(between);
    } else if (row && !this.selected.delete(row)) this.selected.add(row);
    this.current = row;
  }

  selectAll(): void {
    for (const row of this.rows) this.selected.add(row);
  }

  step(direction: 1 | -1, extend: boolean): void {
    const row = this.rows[this.current ? this.rows.indexOf(this.current) + direction : 0] as Row | undefined;
    if (row) this.select(row, extend ? 'extend' : 'only');
  }

  add(variables: readonly Variable[]): void {
    const added = variables.slice(0, MAX_ADDED).map((variable) => new Row(variable));
    this.rows.push(...added);
    this.select(added.at(-1) ?? this.current);
    this.onEdit();
  }

  removeSelected(): void {
    const first = this.rows.findIndex((row) => this.selected.has(row));
    this.rows = this.rows.filter((row) => !this.selected.has(row));
    this.select(this.rows.at(Math.min(first, this.rows.length - 1)));
    this.onEdit();
  }

  moveCurrent(to: number): void {
    if (!this.current || to < 0 || to >= this.rows.length) return;
    this.rows.splice(this.rows.indexOf(this.current), 1);
    this.rows.splice(to, 0, this.current);
    this.onEdit();
  }

  shiftCurrent(direction: 1 | -1): void {
    if (this.current) this.moveCurrent(this.rows.indexOf(this.current) + direction);
  }

  setRadix(radix: Radix): void {
    for (const row of this.selected) row.radix = radix;
    this.onEdit();
  }

  nextRadix(): void {
    if (this.current) this.setRadix(RADIXES[(RADIXES.indexOf(this.current.radix) + 1) % RADIXES.length]);
  }

  toggleAnalogue(): void {
    const analogue = !this.current?.analogue;
    for (const row of this.selected) row.analogue = analogue && (row.isVector || row.trace.kind === 'real');
    this.onEdit();
  }

  /** Shows the bits of the current vector under it, or hides them again. */
  toggleBits(): void {
    if (!this.current?.isVector) return;
    const { variable } = this.current;
    const others = this.rows.filter((row) => row.variable !== variable || row.bit === undefined);
    if (others.length === this.rows.length) {
      const length = Math.min(variable.trace.width, MAX_ADDED);
      const bits = Array.from({ length }, (_, index) => new Row(variable, length - 1 - index));
      others.splice(others.indexOf(this.current) + 1, 0, ...bits);
    }
    this.rows = others;
    this.select(this.current);
    this.onEdit();
  }
}

/** The signals of a scope, with the fields of its records. */
export function variablesOf(scope: Scope): Variable[] {
  return scope.children.flatMap((child) => {
    if (child.kind === 'variable') return [child];
    return isComposite(child) ? variablesOf(child) : [];
  });
}

/** Packages come before the design in a dump, so the last scope that has signals is the likeliest top. */
function topVariables(scope: Scope): Variable[] {
  let found = variablesOf(scope);
  for (const child of scope.children.toReversed())
    if (found.length === 0 && child.kind === 'scope') found = topVariables(child);
  return found;
}
