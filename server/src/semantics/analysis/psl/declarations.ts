import { isName, type ast, type Span } from '../../../syntax';
import type { Constant, PslDeclaration, PslParameter, PslTerm } from '../../model';
import { counted, relatedPlace } from '../../wording';
import { Analysis } from '../context';
import { interpret, resolveValue } from '../expressions/expressions';
import { meaningOf, objectName, toOperand, unknownMeaning, type Meaning } from '../expressions/names';
import { abandon, resolved } from '../expressions/operands';
import { describe, whereDeclared } from '../messages/describe';
import { Region } from '../scopes/region';
import { Scope } from '../scopes/scope';
import { resolveSubtype } from '../types/subtypes';
import { scopeBefore } from '../viewpoint';
import { computed, operandsOf } from './functions';
import { conditionTerm, resolveTerm, unknownTerm } from './terms';

/** What a parameter stands for, in PSL and in VHDL. It may have no meaning in one of them. */
export interface PslActual {
  readonly term?: PslTerm;
  readonly meaning?: Meaning;
}

/** What is needed to resolve a definition again, with actuals. */
export interface PslTemplate {
  readonly home: Analysis;
  readonly scope: Scope;
  readonly body: ast.Expression;
}

const NO_ACTUALS: ReadonlyMap<PslParameter, PslActual> = new Map();

/** Runs `action` where the built-in functions are visible. */
export function inPsl<T>(cx: Analysis, action: () => T): T {
  const outer = cx.pslActuals;
  cx.pslActuals ??= NO_ACTUALS;
  const result = action();
  cx.pslActuals = outer;
  return result;
}

export function analysePslDeclaration(cx: Analysis, node: ast.PslDeclaration): PslDeclaration[] {
  const { declares, name, body } = node;
  // A default clock is resolved with the statements of its region.
  if (declares === 'clock' || !name) return [];
  const reported = cx.diagnostics.length;
  const region = new Region();
  const [parameters, definition] = cx.within(region, node, () => {
    const declared = node.parameters.flatMap((group) => declareParameters(cx, group));
    return [declared, inPsl(cx, () => definitionOf(cx, declares, body))] as const;
  });
  const isSound = !cx.diagnostics.slice(reported).some(({ severity }) => severity === 'error');
  const template =
    parameters.length > 0 && isSound
      ? { home: cx, scope: new Scope(region, scopeBefore(cx, cx.scope, node.start)), body }
      : undefined;
  return [
    cx.declare<PslDeclaration>({
      kind: 'psl-declaration',
      ...cx.named(name, node),
      declares,
      parameters,
      definition,
      template,
    }),
  ];
}

function declareParameters(cx: Analysis, node: ast.PslParameters): PslParameter[] {
  const subtype = node.subtype && resolveSubtype(cx, node.subtype);
  return node.names.map((name) =>
    cx.declare<PslParameter>({ kind: 'psl-parameter', ...cx.named(name, node), class: node.class, subtype }),
  );
}

function definitionOf(cx: Analysis, declares: PslDeclaration['declares'], body: ast.Expression): PslTerm {
  const term = resolveTerm(cx, body, declares === 'property' ? 'property' : 'sequence');
  if (declares === 'endpoint') return conditionTerm(computed(cx, body, { name: 'ended', term }));
  // A named Boolean stays one, so that it can be a clock or the condition of an implication.
  return term;
}

/** What a parameter, or an endpoint without any, is to VHDL. */
export function pslMeaning(cx: Analysis, entity: PslParameter | PslDeclaration, name: Span): Meaning {
  if (entity.kind === 'psl-declaration') {
    const { declares, parameters, definition } = entity;
    if (declares !== 'endpoint' || parameters.length > 0) return { kind: 'entity', entity };
    if (cx.pslActuals && definition.kind === 'condition') return resolved(definition.expression);
    return unknownMeaning(cx, name, 'an endpoint of PSL outside a directive');
  }
  if (entity.class === 'sequence' || entity.class === 'property') return { kind: 'entity', entity };
  const meaning = cx.pslActuals?.get(entity)?.meaning;
  if (meaning ?? !entity.subtype) return meaning ?? unknownMeaning(cx, name);
  const standIn: Constant = { ...entity, kind: 'constant', subtype: entity.subtype };
  return resolved(objectName(cx, standIn, name));
}

/** The named sequence or property, or the parameter, that a name denotes or applies. */
export function pslEntityOf(cx: Analysis, node: ast.Node): PslDeclaration | PslParameter | undefined {
  const name = node.kind === 'applied-name' ? node.prefix : node;
  const found = name.kind === 'identifier' ? cx.scope.lookup(name.key).at(0) : undefined;
  if (found?.kind === 'psl-parameter') return name === node ? found : undefined;
  const mayBe = found ? found.kind === 'psl-declaration' || found.kind === 'alias' : name.kind === 'selected-name';
  const meaning = mayBe && isName(name) ? cx.tentatively(() => meaningOf(cx, name)) : undefined;
  return meaning?.kind === 'entity' && meaning.entity.kind === 'psl-declaration' ? meaning.entity : undefined;
}

/** What a name stands for, if it is an instance or a parameter. */
export function instanceOf(cx: Analysis, node: ast.Expression): PslTerm | undefined {
  const entity = pslEntityOf(cx, node);
  if (!entity || !isName(node) || (entity.kind === 'psl-parameter' && entity.class === 'value')) return undefined;
  meaningOf(cx, node.kind === 'applied-name' ? node.prefix : node);
  if (entity.kind === 'psl-parameter') return cx.pslActuals?.get(entity)?.term ?? unknownTerm(cx, node);
  const { parameters } = entity;
  const operands = node.kind === 'applied-name' ? operandsOf(cx, node) : [];
  if (!operands) return unknownTerm(cx, node);
  if (operands.length !== parameters.length) {
    const message = `${describe(entity)} takes ${counted(parameters.length, 'parameter')}, not ${operands.length}`;
    const rule = operands.length > parameters.length ? 'extra-association' : 'missing-association';
    return conditionTerm(cx.fail(node, rule, message, whereDeclared(entity)));
  }
  const actuals = new Map(parameters.map((formal, i) => [formal, resolveActual(cx, formal, operands[i])]));
  if (entity.origin) return unknownTerm(cx, node, 'a declaration of PSL in an instance of a generic package');
  return parameters.length === 0 ? entity.definition : expand(cx, node, entity, actuals);
}

function resolveActual(cx: Analysis, formal: PslParameter, node: ast.Expression): PslActual {
  if (formal.subtype) return { meaning: resolved(resolveValue(cx, node, formal.subtype)) };
  if (formal.class === 'value') {
    const meaning = isName(node) ? toOperand(cx, meaningOf(cx, node), node) : interpret(cx, node);
    // The definition may never use it.
    abandon(cx, meaning);
    return { meaning };
  }
  const term = resolveTerm(cx, node, formal.class);
  if (formal.class !== 'boolean') return { term };
  const expression = term.kind === 'condition' ? term.expression : computed(cx, node, { name: 'truth', term });
  return { term, meaning: resolved(expression) };
}

/** Resolves a definition where it is declared. What is then wrong in it is the fault of the actuals. */
function expand(
  cx: Analysis,
  instance: Span,
  declaration: PslDeclaration,
  actuals: ReadonlyMap<PslParameter, PslActual>,
): PslTerm {
  const { template } = declaration;
  if (!template) return unknownTerm(cx, instance);
  const { home, scope, body } = template;
  const inner = Object.assign(new Analysis(home.unit, home.libraries), { std: home.std, self: home.self, scope });
  inner.pslActuals = actuals;
  // The types of the actuals settle more names, such as the elements of a record.
  if (cx.unit === home.unit) Object.assign(inner, { references: cx.references });
  const term = definitionOf(inner, declaration.declares, body);
  const fault = inner.diagnostics.find(({ severity }) => severity === 'error');
  if (!fault) return term;
  const message = `${describe(declaration)} does not take these actuals: ${fault.message}`;
  return conditionTerm(cx.fail(instance, fault.rule, message, [relatedPlace(fault.location, 'the fault is here')]));
}
