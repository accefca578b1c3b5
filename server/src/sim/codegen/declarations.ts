import type {
  AttributeSpecification,
  Constant,
  Declaration,
  DisconnectionSpecification,
  Expression,
  FileObject,
  ObjectAlias,
  Package,
  PackageBody,
  Subprogram,
  SubprogramBody,
  Variable,
} from '../../semantics';
import { classOf, expressionsOfSubtype, rootOf, walkDeclarations, walkExpression } from '../../semantics';
import type { Location } from '../../syntax';
import { leaves } from '../kernel/trees';
import { Cell, RealCell } from '../runtime/data';
import { fail, Unsupported } from '../runtime/errors';
import { VhdlFile, type FileTable } from '../runtime/files';
import type { Time } from '../runtime/time';
import { knownNets } from './access';
import { defaultValue } from './arrays';
import { conform } from './checks';
import type { Context } from './context';
import { declaredIn, elaborateSignature } from './definitions';
import { evaluateWith, locate, ownData, settle, settleWith } from './evaluation';
import { compileAs } from './expressions';
import { instantiatePackage, instantiateSubprogram, bindGenerics } from './generics';
import { compilePlace, describeObject, placeOfCharacters, placeOfValue, type Place } from './places';
import { newProtectedObject } from './protected';
import { compileSubprogram } from './routines';
import type { Scope } from './scope';
import { isList, type Shape } from './shape';
import { declaredShape, shapeOf } from './subtypes';
import { isString, ownedCharacters } from './strings';
import { owned, snapshot, text, type Value } from './value';

/** Subprograms can be called, and objects of protected types made, from wherever their declarations are seen. */
export function attachBodies(scope: Scope, declarations: readonly Declaration[]): void {
  for (const item of declarations) {
    if (item.kind === 'subprogram-body') declaredIn(scope, item.specification).body = item;
    else if (item.kind === 'protected-body')
      scope.bindings.set(item.type, { kind: 'protected-body', body: item, scope });
  }
}

/** Elaborates a declarative part, now or in the code of a subprogram, and then what it is for. */
export function declareAll(cx: Context, declarations: readonly Declaration[], then?: () => void): void {
  attachBodies(cx.scope, declarations);
  if (cx.isElaborating) {
    for (const item of declarations) locate(item, () => declare(cx, item));
    return then?.();
  }
  for (const item of declarations) {
    if (item.kind !== 'subprogram-body') cx.at(item);
    if (!cx.attempt(() => (declare(cx, item), true))) return;
  }
  const closing = declarations.map((item) => closingOf(cx, item)).join('');
  if (closing === '' || !then) return then?.();
  cx.block('try', then);
  cx.line(`finally{${closing}}`);
}

/** The code that ends the life of what a subprogram declares, if it needs any. */
export function closingOf(cx: Context, item: Declaration): string {
  if (item.kind !== 'file' && item.kind !== 'variable') return '';
  const { shape, base } = cx.compiler.lookUp(cx.scope, item, 'object').place;
  return shape.kind === 'file' || shape.kind === 'protected' ? `${base}.close();` : '';
}

export function declare(cx: Context, item: Declaration): void {
  switch (item.kind) {
    case 'constant':
      return declareConstant(cx, item);
    case 'variable':
      return declareVariable(cx, item);
    case 'signal':
      return cx.compiler.elaborator.declareSignal(cx, item);
    case 'file':
      return declareFile(cx, item);
    case 'object-alias':
      return declareAlias(cx, item);
    case 'type':
    case 'subtype':
      if (item.subtype.type.kind === 'incomplete' || cx.scope.bindings.has(item)) return;
      cx.scope.bindings.set(item, { kind: 'subtype', shape: declaredShape(cx, item.subtype, item.kind === 'type') });
      return;
    case 'subprogram':
      return declareSubprogram(cx, item);
    case 'subprogram-body':
      return declareBody(cx, item);
    case 'disconnection':
      return declareDisconnection(cx, item);
    case 'package':
      return declarePackage(cx, item);
    case 'package-body':
      return declarePackageBody(cx, item);
    case 'attribute-specification':
      return specifyAttribute(cx, item);
    default:
      return;
  }
}

function specifyAttribute(cx: Context, item: AttributeSpecification): void {
  const { attribute, entities, value } = item;
  if (attribute.key === 'foreign' && attribute.parent?.key === 'standard') {
    for (const entity of entities) if (entity.kind === 'subprogram') declaredIn(cx.scope, entity).foreign = true;
    return;
  }
  // Most are for other tools, and are never read. So a value that would be the same later waits for its use.
  const effects = cx.compiler.effects.ofExpression(value);
  let changes = effects.has('reads') || effects.has('writes');
  walkExpression(value, (part) => void (changes ||= classOf(part) === 'variable' || classOf(part) === 'signal'));
  if (!changes || cx.scope.bindings.has(item)) return;
  const name = `attribute ${attribute.name}`;
  const shape = shapeOf(cx, attribute.subtype);
  cx.scope.bindObject(
    item,
    placeOfValue(
      settleWith(cx, value, (inner) => compileAs(inner, value, shape, name)),
      name,
    ),
  );
}

function declareConstant(cx: Context, item: Constant): void {
  const { value: expression, completes } = item;
  if (!expression || cx.scope.bindings.has(item)) return;
  const shape = shapeOf(cx, item.subtype);
  const name = describeObject(item);
  const compile = (inner: Context): Value => compileAs(inner, expression, shape, name);
  const value = cx.isElaborating ? evaluateWith(cx, expression, compile) : compile(cx);
  const place =
    value.constant === undefined && isString(shape)
      ? placeOfCharacters(cx, 'value', value.shape, cx.variable(ownedCharacters(cx, value)), name)
      : placeOfValue({ ...snapshot(cx, value), shape: shape.kind === 'scalar' ? shape : value.shape }, name);
  cx.scope.bindObject(item, place);
  if (completes) cx.scope.bindObject(completes, place);
}

/** The initial value of a variable or a signal. Its shape is the object's. */
export function initialValue(cx: Context, shape: Shape, expression: Variable['value'], name: string): Value {
  const value = expression ? compileAs(cx, expression, shape, name) : defaultValue(cx, shape, name);
  return shape.kind === 'scalar' || shape.kind === 'access' ? { ...value, shape } : value;
}

function declareVariable(cx: Context, item: Variable): void {
  if (cx.scope.bindings.has(item)) return;
  const declared = shapeOf(cx, item.subtype);
  const name = describeObject(item);
  if (declared.kind === 'protected') {
    const object = settleWith(cx, item, (inner) => newProtectedObject(inner, declared, item.key));
    return cx.scope.bindObject(item, { ...placeOfValue(object, name), state: cx.isElaborating });
  }
  if (!cx.isElaborating) {
    const value = initialValue(cx, declared, item.value, name);
    const { shape } = value;
    const place: Place =
      isString(shape) && !cx.routine?.uses?.filled.has(item)
        ? placeOfCharacters(cx, 'variable', shape, cx.variable(ownedCharacters(cx, value)), name)
        : { kind: 'variable', shape, base: cx.variable(owned(cx, value)), name };
    return cx.scope.bindObject(item, { ...place, ownedBy: cx.routine });
  }
  const value = evaluateWith(cx, item.value ?? item, (inner) => initialValue(inner, declared, item.value, name));
  const shape = declared.kind === 'scalar' ? declared : value.shape;
  const data = ownData(value);
  const cell = (): object => (shape.type.kind === 'floating' ? new RealCell(data as number) : new Cell(data));
  const base = isList(shape) ? cx.ref(data) : `${cx.ref(cell())}.value`;
  cx.scope.bindObject(item, { kind: 'variable', shape, base, name, state: true });
}

function makeFile(table: FileTable, name: string, externalName?: number[], kind = 0): VhdlFile {
  const file = new VhdlFile(name, table);
  if (externalName) file.open(externalName, kind);
  return file;
}

function declareFile(cx: Context, item: FileObject): void {
  if (cx.scope.bindings.has(item)) return;
  const shape = shapeOf(cx, item.subtype);
  const file = settleWith(cx, item, (inner) => {
    const opening = [item.logicalName, item.openKind].flatMap((part) => (part ? text(settle(inner, part)) : []));
    inner.code.touchesState = true;
    return {
      shape,
      code: inner.temp(inner.call(makeFile, inner.ref(cx.compiler.files), inner.ref(item.name), ...opening)),
    };
  });
  cx.scope.bindObject(item, { ...placeOfValue(file, describeObject(item)), state: cx.isElaborating });
}

function declareAlias(cx: Context, item: ObjectAlias): void {
  const make = (): Place => {
    const place = compilePlace(cx, item.aliased);
    const name = describeObject(item);
    const declared = item.hasSubtype && (place.shape.kind === 'array' || place.shape.kind === 'record');
    const shape = declared ? conform(cx, place.shape, shapeOf(cx, item.subtype), name) : place.shape;
    return { ...place, shape, name, ownedBy: undefined };
  };
  if (!cx.isElaborating || !isLate(cx, item)) return cx.scope.bindObject(item, make());
  let place: Place | undefined;
  cx.scope.bindings.set(item, { kind: 'late', place: () => (place ??= locate(item, make)) });
}

function isLate(cx: Context, alias: ObjectAlias): boolean {
  const root = rootOf(alias.aliased);
  return (
    root.kind === 'external' || (root.kind === 'object' && cx.compiler.find(cx.scope, root.object)?.kind === 'late')
  );
}

function declareSubprogram(cx: Context, item: Subprogram): void {
  if (item.implementation.kind === 'instance') {
    if (!cx.scope.bindings.has(item)) instantiateSubprogram(cx, item, item.implementation);
    return;
  }
  const definition = declaredIn(cx.scope, item);
  if (item.genericMap && !cx.scope.bindings.has(item.generics[0])) bindGenerics(cx, cx, item.generics, item.genericMap);
  if (item.generics.length > 0 && !item.genericMap) return;
  if (cx.isElaborating && !signatureHasEffects(cx, item)) return;
  definition.signature ??= elaborateSignature(cx, item);
  if (!cx.isElaborating) definition.localName ??= cx.name('f');
}

/** Any other signature can wait for its first use, which may be a hover in the debugger. */
function signatureHasEffects(cx: Context, { parameters }: Subprogram): boolean {
  const hasEffects = (bound: Expression): boolean => cx.compiler.effects.ofExpression(bound).has('writes');
  return !cx.scope.builtIn && parameters.some(({ subtype }) => expressionsOfSubtype(subtype).some(hasEffects));
}

function declareBody(cx: Context, item: SubprogramBody): void {
  declareSubprogram(cx, item.specification);
  const definition = declaredIn(cx.scope, item.specification);
  const { localName, signature } = definition;
  if (!localName || !signature) return;
  const formals = signature.parameters.map((shape) => ({ shape }));
  if (!namesWhatFollowsItsDeclaration(item)) return void compileSubprogram(cx, definition, formals, localName);
  // JavaScript would let it be called from its declaration on, while what it names has no value yet.
  const [name, elaborated] = [cx.name('f'), cx.name('m')];
  cx.line(`var ${elaborated}=true;`);
  const refusal = cx.call(fail, cx.ref(`${item.specification.name} is called before its body is elaborated`));
  compileSubprogram(cx, definition, formals, name);
  cx.line(`function ${localName}(...a){if(${elaborated}!==true)${refusal};return ${name}(...a);}`);
}

function namesWhatFollowsItsDeclaration(body: SubprogramBody): boolean {
  let found = false;
  const note = ({ source, start }: Location): void => {
    found ||= source === body.source && start > body.specification.start && start < body.start;
  };
  const visit = (part: Expression): void => {
    if (part.kind === 'object' || part.kind === 'call') note(part.kind === 'call' ? part.callee : part.object);
  };
  walkDeclarations([body], {
    expression: (root) => walkExpression(root, visit),
    sequential: (statement) => statement.kind !== 'procedure-call' || note(statement.callee),
  });
  return found;
}

function declareDisconnection(cx: Context, { signals, after }: DisconnectionSpecification): void {
  const time = settle(cx, after).constant as Time;
  if (time < 0) fail('the time of a disconnection specification is negative');
  for (const name of signals) {
    const place = compilePlace(cx, name);
    const nets = knownNets(place);
    if (!nets || !place.signal) throw new Unsupported('a disconnection specification of this form', name);
    for (const net of leaves(nets)) (place.signal.disconnection ??= new Map()).set(net, time);
  }
}

export function isUninstantiated(unit: Package): boolean {
  return unit.generics.length > 0 && !unit.genericMap && !unit.uninstantiated;
}

function declarePackage(cx: Context, item: Package): void {
  if (cx.scope.bindings.has(item)) return;
  if (item.uninstantiated) return void instantiatePackage(cx, item, cx.scope);
  const scope = cx.scope.child(item.key);
  cx.scope.bindings.set(item, { kind: 'region', scope });
  if (isUninstantiated(item)) return;
  bindGenerics(cx, cx.in(scope), item.generics, item.genericMap ?? []);
  declareAll(cx.in(scope), item.declarations);
}

function declarePackageBody(cx: Context, item: PackageBody): void {
  const { scope } = cx.compiler.lookUp(cx.scope, item.package, 'region');
  if (isUninstantiated(item.package)) scope.genericBody = item;
  else declareAll(cx.in(scope), item.declarations);
}
