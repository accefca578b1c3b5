import type { Expression, Type, Viewpoint } from '../../semantics';
import { parse, SourceFile, type ast, type Standard } from '../../syntax';

/** The meaning of an expression that no source holds, if it has one. It starts on the second line of its own source. */
export function resolveText(
  viewpoint: Viewpoint,
  standard: Standard,
  name: string,
  text: string,
  type?: Type,
): Expression | undefined {
  const source = new SourceFile(name, `package p is constant c : t :=\n${text}\n; end;`);
  const { units, diagnostics } = parse(source, standard);
  const declarations = (units.at(0)?.unit as ast.PackageDeclaration | undefined)?.declarations ?? [];
  const [declaration] = declarations;
  if (diagnostics.length > 0 || declarations.length !== 1 || !('value' in declaration) || !declaration.value)
    return undefined;
  const resolved = viewpoint.resolveExpression(declaration.value as ast.Expression, source, type);
  return resolved.diagnostics.some(({ severity }) => severity === 'error') ? undefined : resolved.expression;
}
