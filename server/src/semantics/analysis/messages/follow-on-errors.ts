import { pathTo, type ast, type Diagnostic, type Location } from '../../../syntax';
import type { UnitSource } from '../../libraries';
import type { Analysis } from '../context';

/** The constructs that a syntax error spoils as a whole. The others hold statements or declarations of their own. */
const SIMPLE_CONSTRUCT =
  /declaration$|specification$|assignment$|clause$|^(interface-object|procedure-call|instantiation|assertion|report|wait|return)$/;

/** The stretches of a unit whose tree is the parser's guess: each error's line, and the construct around it. */
function damagedStretches({ syntax, source, syntaxErrors }: UnitSource): Location[] {
  return syntaxErrors.map((error) => {
    const { line } = source.positionAt(error.start);
    let start = source.lineStarts[line];
    let end = Math.max(error.end, start + source.lineText(line).length);
    const isSimple = (node: ast.Node): boolean => SIMPLE_CONSTRUCT.test(node.kind) && !('endClause' in node);
    const construct = pathTo([syntax], error.start).find(isSimple);
    if (construct) [start, end] = [Math.min(start, construct.start), Math.max(end, construct.end)];
    return { source, start, end };
  });
}

/** Leaves out what follows from a syntax error: a diagnostic in a damaged stretch, or about a declaration in one. */
export function withoutConsequences(cx: Analysis, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const others = [...cx.dependencies].map(({ analysis }) => analysis.unit);
  const stretches = diagnostics.length > 0 ? [cx.unit, ...others].flatMap(damagedStretches) : [];
  const isDamaged = ({ source, start, end }: Location): boolean =>
    stretches.some((each) => each.source.path === source.path && each.start <= end && start <= each.end);
  return diagnostics.filter(
    ({ location, related }) => !isDamaged(location) && !related?.some((each) => isDamaged(each.location)),
  );
}
