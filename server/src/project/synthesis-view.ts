// A synthesis tool never sees some faults, so a project that builds may well have them. To a check of that project they
// are warnings. They still stop a simulation.
import { designatorOf, hiddenFromSynthesis, isInRegions, walk, type ast, type Diagnostic } from '../syntax';
import type { Catalogue } from './catalogue';
import type { ProjectFile } from './project-file';

/** The rules of what is legal, but fails when it is elaborated or run. */
const FAILURES = new Set(['illegal-delay', 'index-out-of-range', 'length-mismatch', 'out-of-range', 'slice-direction']);

/** The diagnostics of a file, as they bear on a synthesis from the `top`. */
export function asSynthesisSees(
  diagnostics: Diagnostic[],
  file: ProjectFile,
  catalogue: Catalogue,
  top: string | undefined,
): Diagnostic[] {
  if (diagnostics.every(({ severity }) => severity !== 'error')) return diagnostics;
  const hidden = hiddenFromSynthesis(file.entry.source);
  let elaborated: ReadonlySet<string> | undefined;
  const excuseOf = ({ rule, location: { start } }: Diagnostic): string | undefined => {
    if (isInRegions(hidden, start)) return 'synthesis skips this part';
    const entity = FAILURES.has(rule) && file.entry.index.find(({ end }) => start < end)?.entity;
    if (!entity || (elaborated ??= surelyElaborated(catalogue, top)).has(entity)) return undefined;
    return `this design may not use ${entity}`;
  };
  return diagnostics.map((each) => {
    const excuse = each.severity === 'error' && excuseOf(each);
    return excuse ? { ...each, severity: 'warning', message: `${each.message} (${excuse})` } : each;
  });
}

/** The entities that the top or a testbench instantiates, through no branch of a generate statement. */
function surelyElaborated(catalogue: Catalogue, top: string | undefined): Set<string> {
  const parts = new Map<string, string[]>();
  const instantiated = new Set<string>();
  const entities: ast.EntityDeclaration[] = [];
  for (const { unit } of catalogue.files.flatMap(({ entry }) => entry.parsed.units)) {
    if (unit.kind === 'entity') entities.push(unit);
    if (unit.kind !== 'architecture') continue;
    const own = parts.get(lastKeyOf(unit.entity)) ?? [];
    parts.set(lastKeyOf(unit.entity), own);
    let branchEnd = 0;
    walk(unit, (node) => {
      if (node.kind === 'if-generate' || node.kind === 'case-generate') branchEnd = Math.max(branchEnd, node.end);
      if (node.kind !== 'instantiation' || !node.unit.name) return;
      instantiated.add(lastKeyOf(node.unit.name));
      if (node.start >= branchEnd) own.push(lastKeyOf(node.unit.name));
    });
  }
  const key = top?.toLowerCase();
  // Under a top in Verilog, any entity that no VHDL instantiates may be a part of it.
  const isRoot = ({ name, ports }: ast.EntityDeclaration): boolean =>
    name.key === key || (!instantiated.has(name.key) && (!ports || !parts.has(key ?? '')));
  const found = new Set(entities.filter(isRoot).map(({ name }) => name.key));
  for (const entity of found) for (const part of parts.get(entity) ?? []) found.add(part);
  return found;
}

function lastKeyOf(name: ast.Name): string {
  return designatorOf(name)?.key ?? '';
}
