import { walk, type ast } from '../../../syntax';
import type { PslDirective, PslTerm } from '../../model';
import { relatedPlace } from '../../wording';
import type { Analysis } from '../context';
import { resolveOptional } from '../expressions/expressions';
import type { StatementHead } from '../statements/labels';
import { inPsl, pslEntityOf } from './declarations';
import { builtInOf } from './functions';
import { resolveTerm } from './terms';

/** Resolves a `default clock` of the current region. */
export function declareDefaultClock(cx: Analysis, node: ast.PslDeclaration): void {
  const { region } = cx.scope;
  const { defaultClocks } = region;
  const [first] = defaultClocks;
  if (defaultClocks.length > 0) {
    const related = [relatedPlace(first.place, 'the first is here')];
    cx.lenient('second-default-clock', node, 'this region already has a default clock', related);
  }
  defaultClocks.push({ place: cx.at(node), clock: inPsl(cx, () => resolveTerm(cx, node.body, 'boolean')) });
}

/** That of the innermost region that has one. Where vendors let a region have several, each holds up to the next. */
function defaultClockAt(cx: Analysis, offset: number): PslTerm | undefined {
  const regions = cx.scope.chain().flatMap((region) => (region.continues ? [region, region.continues] : region));
  const clocks = regions.find(({ defaultClocks }) => defaultClocks.length > 0)?.defaultClocks ?? [];
  const precedes = ({ place }: (typeof clocks)[number]): boolean => place.source !== cx.source || place.start < offset;
  return (clocks.findLast(precedes) ?? clocks.at(0))?.clock;
}

/** Whether a concurrent assertion only looks like VHDL: it names a property, or calls a function of PSL. */
export function isPslCondition(cx: Analysis, condition: ast.Expression): boolean {
  let found = false;
  if (cx.standard < 2008) return found;
  walk(condition, (node, parent) => {
    // The attributes of VHDL-2019 belong to VHDL, and a suffix or a formal is not looked up here.
    if (parent?.kind === 'attribute-name' || (parent?.kind === 'association' && parent.formal === node)) return false;
    if (parent?.kind === 'selected-name' && parent.suffix === node) return false;
    found ||=
      pslEntityOf(cx, node) !== undefined || (node.kind === 'applied-name' && builtInOf(cx, node) !== undefined);
    return !found;
  });
  return found;
}

export function analysePslDirective(
  cx: Analysis,
  node: Pick<ast.PslDirective, 'verb' | 'operands' | 'report' | 'severity'>,
  head: StatementHead,
): PslDirective {
  const { verb } = node;
  const layer = verb === 'fairness' ? 'boolean' : /^(?:cover|restrict)/.test(verb) ? 'sequence' : 'property';
  return inPsl(cx, () => ({
    kind: 'psl',
    ...head,
    verb,
    // Simulators also cover a property.
    operands: node.operands.map((operand) => resolveTerm(cx, operand, verb === 'cover' ? 'property' : layer)),
    defaultClock: defaultClockAt(cx, head.start),
    report: resolveOptional(cx, node.report, cx.std.string),
    severity: resolveOptional(cx, node.severity, cx.std.severityLevel),
  }));
}
