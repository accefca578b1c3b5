import { timingCells, type TimingSection } from './timing-file';

/** An instance that has a `TimingModel` generic. */
export interface Part {
  /** The labels below the top. */
  readonly path: readonly string[];
  readonly entity: string;
  readonly timingModel: string;
}

export interface WrittenSdf<T> {
  readonly text: string;
  /** The parts that no timing file lists. */
  readonly missing: readonly T[];
}

/** The SDF file of a netlist. Throws an `SdfError` if a section that it needs is faulty. */
export function writeSdf<T extends Part>(
  design: string,
  parts: readonly T[],
  sections: readonly TimingSection[],
): WrittenSdf<T> {
  const byPart = new Map<string, TimingSection[]>();
  for (const section of sections)
    for (const part of section.parts) byPart.set(part, [...(byPart.get(part) ?? []), section]);
  const texts = new Map<TimingSection, string>();
  const lines = [
    '(DELAYFILE',
    '  (SDFVERSION "3.0")',
    `  (DESIGN ${quoted(design)})`,
    '  (PROGRAM "dvhdl")',
    '  (DIVIDER /)',
    '  (TIMESCALE 1ns)',
  ];
  const missing: T[] = [];
  for (const part of parts) {
    // One part number may stand in the files of several models, as when a package holds different gates.
    const listed = byPart.get(part.timingModel.trim().toLowerCase()) ?? [];
    const section = listed.find(({ model }) => model === part.entity.toLowerCase()) ?? listed.at(0);
    if (!section) {
      missing.push(part);
      continue;
    }
    const cells = texts.get(section) ?? timingCells(section).trimEnd().replace(/\r\n?/g, '\n');
    texts.set(section, cells);
    const label = part.path.map(escaped).join('/');
    const own = cells.replace(/%LABEL%([/.]?)/gi, (_, divider: string) => (label && divider ? `${label}/` : label));
    lines.push(`  (CELL (CELLTYPE ${quoted(part.entity)}) (INSTANCE ${label})${own}`);
  }
  return { text: `${lines.join('\n')}\n)\n`, missing };
}

function quoted(name: string): string {
  return `"${name.replace(/["\\]/g, '')}"`;
}

function escaped(label: string): string {
  return label.replaceAll('\\', '').replace(/\W/g, '\\$&');
}
