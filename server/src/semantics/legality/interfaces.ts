import { appliesUnder, LENIENCIES } from '../leniencies';
import type { Expression, InterfaceObject, Named, NonObjectAlias, Subprogram, Type } from '../model';
import { containsType, walkExpression, expressionsOfDeclaration } from '../static';
import type { Place } from './place';
import { counted, declaredHere, describeObject, describeSubprogram } from '../wording';

const CLASS_OF_LIST = { generic: 'constant', port: 'signal' } as const;

function classFault(object: InterfaceObject, owner: Subprogram | undefined, { standard }: Place): string | undefined {
  const { list, mode } = object;
  if (list !== 'parameter') {
    const variablePort = standard >= 2019 && list === 'port' && object.class === 'variable';
    if (object.class !== CLASS_OF_LIST[list] && !variablePort)
      return `must be a ${CLASS_OF_LIST[list]}, not a ${object.class}`;
  } else if (mode === 'buffer' || mode === 'linkage') return `cannot be of mode ${mode}, which is for ports`;
  if (object.class === 'constant' && mode !== 'in') return `is a constant, so its mode must be in, not ${mode}`;
  if (object.bus && object.class !== 'signal') return 'is not a signal, so it cannot be a bus';
  if (object.bus && list === 'parameter' && standard > 1987)
    return 'takes its kind from its actual, so it cannot be a bus';
  if (!owner?.result || object.class === 'file' || (standard >= 2019 && owner.impure)) return undefined;
  if (mode !== 'in') return `of a function must be of mode in, not ${mode}`;
  const holdsState = standard >= 2002 && object.subtype.type.kind === 'protected';
  const file87 = standard === 1987 && object.subtype.type.kind === 'file';
  return object.class === 'variable' && !holdsState && !file87 ? 'of a function cannot be a variable' : undefined;
}

function defaultFault({ list, mode, class: objectClass, subtype, value }: InterfaceObject): string | undefined {
  if (!value) return undefined;
  if (mode === 'linkage') return 'is of mode linkage';
  if (subtype.type.kind === 'protected') return 'is of a protected type';
  if (list !== 'parameter') return undefined;
  if (objectClass === 'signal' || objectClass === 'file') return `is a ${objectClass}`;
  return mode === 'in' ? undefined : `is of mode ${mode}`;
}

function isProtected(type: Type): boolean {
  return type.kind === 'protected';
}

/** The class, the mode and the default of one interface object. Gives whether its class and mode are sound. */
export function checkInterface(object: InterfaceObject, owner: Subprogram | undefined, place: Place): boolean {
  const { findings } = place;
  const fault = classFault(object, owner, place);
  if (fault) {
    findings.error('interface-class', object, `${describeObject(object)} ${fault}`);
    return false;
  }
  const noDefault = defaultFault(object);
  if (noDefault && object.value) {
    findings.error(
      'interface-default',
      object.value,
      `${describeObject(object)} ${noDefault}, so it cannot have a default`,
    );
  }
  if (object.class === 'variable' && object.mode !== 'inout' && isProtected(object.subtype.type) && !owner?.result) {
    findings.lenient(
      'protected-parameter-mode',
      object,
      `${describeObject(object)} is of a protected type, so its mode must be inout`,
    );
  }
  return true;
}

/** Only generics may name earlier items of their own list, and only since VHDL-2008. VHDL-2019 lets every list. */
export function checkInterfaceOrder(list: readonly InterfaceObject[], { standard, findings }: Place): void {
  const leniency = list.at(0)?.list === 'generic' ? 'generic-order' : 'interface-order';
  if (list.length < 2 || !appliesUnder(leniency, standard)) return;
  const check = (name: Expression): void => {
    if (name.kind !== 'object' || name.object.kind !== 'interface' || !list.includes(name.object)) return;
    const message = `${describeObject(name.object)} cannot be named in its own interface list before VHDL-${LENIENCIES[leniency].before}`;
    findings.lenient(leniency, name, message, declaredHere(name.object));
  };
  for (const root of list.flatMap(expressionsOfDeclaration)) walkExpression(root, check);
}

const UNARY = ['"abs"', '"not"', '"??"'];
const SIGNS = ['"+"', '"-"'];
const REDUCTIONS = ['"and"', '"or"', '"nand"', '"nor"', '"xor"', '"xnor"'];

export function checkOperator(designator: Named, subprogram: Subprogram, { standard, findings }: Place): void {
  const { key } = designator;
  const { parameters } = subprogram;
  if (!key.startsWith('"')) return;
  if (!subprogram.result) {
    findings.error('operator-profile', designator, `operator ${key} must be a function, not a procedure`);
    return;
  }
  const either = SIGNS.includes(key) || (standard >= 2008 && REDUCTIONS.includes(key));
  const counts = either ? [1, 2] : UNARY.includes(key) ? [1] : [2];
  if (counts.includes(parameters.length)) return;
  const wanted = either ? '1 or 2 parameters' : counted(counts[0], 'parameter');
  findings.error('operator-profile', designator, `operator ${key} must have ${wanted}, not ${parameters.length}`);
}

/** The designator of an alias suits what it names. */
export function checkAliasDesignator(alias: NonObjectAlias, place: Place): void {
  const { aliased, key } = alias;
  if (key.startsWith("'") && aliased.kind !== 'enumeration-literal') {
    place.findings.error('alias', alias, `alias ${key} must name an enumeration literal`);
  } else if (aliased.kind === 'subprogram') checkOperator(alias, aliased, place);
}

export function checkResult(subprogram: Subprogram, { standard, findings }: Place): void {
  const type = subprogram.result?.type;
  if (standard < 2019 && type && (type.kind === 'file' || isProtected(type))) {
    findings.error(
      'object-type',
      subprogram,
      `${describeSubprogram(subprogram)} cannot return ${type.kind} type ${type.name}`,
    );
  }
}

/** No pointer may pass into or out of a protected object, until VHDL-2019. */
export function checkMethod(method: Subprogram, { findings }: Place): void {
  const leaks = (type: Type): boolean => containsType(type, ({ kind }) => kind === 'access' || kind === 'file');
  for (const parameter of method.parameters) {
    if (!leaks(parameter.subtype.type)) continue;
    findings.lenient(
      'method-profile',
      parameter,
      `parameter ${parameter.name} of a method cannot be of an access or a file type`,
    );
  }
  if (method.result && leaks(method.result.type)) {
    findings.lenient('method-profile', method, `method ${method.name} cannot return a value of an access type`);
  }
}
