import { decodeAbstractLiteral, tokenize, type ast, type Location, type Span } from '../../../syntax';
import type { NamedEntity, Subprogram } from '../../model';
import type { Analysis } from '../context';
import { whereDeclared } from '../messages/describe';

/** The tokens that conformance compares: an expanded name counts as its simple name, and a number as its value. */
function significantTokens({ source, start, end }: Location): string {
  const words: string[] = [];
  for (const { kind, key } of tokenize(source.text.slice(start, end), 2008)) {
    if (key === '.') words.pop();
    else if (kind === 'abstract-literal') words.push(String(decodeAbstractLiteral(key).value));
    else if (kind !== 'comment') words.push(kind === 'bit-string-literal' ? key.toLowerCase() : key);
  }
  return words.join(' ');
}

export function conforms(a: Location, b: Location): boolean {
  return a.source.slice(a) === b.source.slice(b) || significantTokens(a) === significantTokens(b);
}

function parameterNodes(heading: ast.SubprogramSpecification): ast.InterfaceObject[] {
  return (heading.parameters?.elements ?? []).flatMap((node) =>
    node.kind === 'interface-object' ? node.names.map(() => node) : [],
  );
}

/** Checks that the heading of a body says what its declaration says. */
export function checkConformance(
  cx: Analysis,
  declared: Subprogram,
  declaredNode: ast.SubprogramSpecification,
  body: Subprogram,
  bodyNode: ast.SubprogramSpecification,
): void {
  const { source } = declared;
  if (source.slice(declaredNode) === cx.source.slice(bodyNode)) return;
  const differs = (a: Span | undefined, b: Span | undefined): boolean =>
    a && b ? !conforms({ source, start: a.start, end: a.end }, cx.at(b)) : a !== b;
  const report = (span: Span, what: string, entity: NamedEntity, severe: boolean): void => {
    const message = `${what} must be written as in the declaration of ${declared.name}`;
    if (severe) cx.error(span, 'conformance', message, whereDeclared(entity));
    else cx.lenient('reworded-declaration', span, message, whereDeclared(entity));
  };
  const declaredNodes = parameterNodes(declaredNode);
  for (const [i, node] of parameterNodes(bodyNode).entries()) {
    const [was, is, wasNode] = [declared.parameters[i], body.parameters[i], declaredNodes[i]];
    const isExact = cx.standard < 2019;
    if (was.key !== is.key) report(is, `the name of parameter ${i + 1}`, was, true);
    else if (was.mode !== is.mode || (isExact && wasNode.mode !== node.mode)) {
      report(is, `the mode of ${is.name}`, was, was.mode !== is.mode);
    } else if (was.class !== is.class || (isExact && wasNode.objectClass !== node.objectClass)) {
      report(is, `the class of ${is.name}`, was, was.class !== is.class);
    } else if (was.subtype !== is.subtype && differs(wasNode.subtype, node.subtype)) {
      report(node.subtype, `the subtype of ${is.name}`, was, false);
    } else if (differs(wasNode.value, node.value)) report(node.value ?? is, `the default of ${is.name}`, was, false);
    else if (isExact && wasNode.names.length !== node.names.length) report(node, 'the list of names', was, false);
    else continue;
    return;
  }
  if (declared.impure !== body.impure) report(body, 'the purity', declared, true);
  else if (declared.result !== body.result && differs(declaredNode.returnType, bodyNode.returnType)) {
    report(bodyNode.returnType ?? body, 'the result subtype', declared, false);
  }
}
