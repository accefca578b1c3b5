// What can be said of a top before its generics have values: whether every unit that it may need is there and fits.
import type { AnalysedUnit, Architecture, Configuration, Declaration, Design } from '../semantics';
import type { Diagnostic } from '../syntax';
import type { Evaluator } from './evaluator';
import { Hierarchy } from './hierarchy';
import type { Instance, Region } from './model';

const unknown = (): undefined => undefined;
/** With it a generate statement has one region for each of its bodies. */
const KNOWS_NOTHING: Evaluator<undefined> = {
  enter: unknown,
  value: unknown,
  range: unknown,
  iterations: unknown,
  alternative: unknown,
};

/** Analyses each unit that a top may need, in any branch. It gives what is wrong between them, not within them. */
export function linkProblems(design: Design, top: Architecture | Configuration): Diagnostic[] {
  const hierarchy = new Hierarchy(design, KNOWS_NOTHING);
  const problems: Diagnostic[] = [];
  const units = new Set<AnalysedUnit>([design.analysisOf(top)]);
  const entered = new Map<Architecture, Set<unknown>>();
  const regions: Region<undefined>[] = [hierarchy.top(top)];
  for (const region of regions) {
    if (region.kind === 'instance') {
      const { binding } = region;
      problems.push(...bindingProblems(region));
      if (binding.kind !== 'bound' || !binding.architecture) continue;
      // One visit for each configuration of an architecture also ends a recursion.
      const configurations = entered.get(binding.architecture) ?? new Set();
      if (configurations.has(binding.configuration)) continue;
      entered.set(binding.architecture, configurations.add(binding.configuration));
      units.add(design.analysisOf(binding.architecture));
    }
    for (const child of hierarchy.expand(region)) regions.push(child);
  }
  for (const { unit, primary, dependencies, builtIn } of units) {
    if (builtIn) continue;
    for (const used of primary ? [primary, ...dependencies] : dependencies) units.add(used);
    if (unit.kind !== 'package' || unit.uninstantiated) continue;
    const body = design.packageBody(unit);
    if (body) units.add(body);
    else if (unit.declarations.some(needsBody)) {
      const message = `body of package ${unit.name} was never analysed`;
      problems.push({ location: unit, severity: 'error', rule: 'elaboration', message });
    }
  }
  return problems;
}

function bindingProblems({ binding, statement }: Instance): Diagnostic[] {
  if (binding.kind === 'bound')
    return binding.fault ? [{ ...binding.fault, severity: 'error', rule: 'elaboration' }] : [];
  if (binding.cause !== 'no-entity' || !statement) return [];
  const message = `instance "${statement.label?.name}" of component "${binding.component?.owner.name}" is not bound`;
  return [{ location: statement, severity: 'warning', rule: 'unbound-instance', message }];
}

function needsBody(item: Declaration): boolean {
  return item.kind === 'subprogram' ? item.implementation.kind === 'explicit' : item.kind === 'constant' && !item.value;
}
