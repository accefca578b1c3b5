import type { Expression, Implementation, InterfaceObject, Named, Subprogram, Subtype, Type } from '../../model';
import { baseSubtype, indexRangesOf, isDiscrete, isScalar } from '../../static';
import { areHomographs, IMPLICIT_NAMES, type OperationSource, type Region } from '../scopes/region';
import type { StandardPackage } from './standard-package';
import { isComposite, isNumeric, isVector, type Draft } from './type-facts';

interface Parameter {
  readonly name: string;
  readonly subtype: Subtype;
  readonly class?: InterfaceObject['class'];
  readonly mode?: InterfaceObject['mode'];
  /** The position of the default, an enumeration value. */
  readonly default?: number;
}

interface Profile {
  readonly parameters: readonly Parameter[];
  readonly result?: Subtype;
}

/** Declares the implicit operations of a type. They are made a designator at a time, when that is first looked up. */
export function declareOperations(type: Type, place: Named, region: Region, std: StandardPackage): void {
  let made: Map<string, Subprogram[]> | undefined;
  const implicit = (key: string): Subprogram[] => {
    let operations = made?.get(key);
    if (!operations) {
      const profiles = profilesOf(type, key, std);
      if (profiles.length === 0) return [];
      operations = profiles.map((profile) => operation(key, profile, place, { kind: 'predefined' }));
      (made ??= new Map()).set(key, operations);
    }
    return operations;
  };
  region.addOperations(implicit);
  type.operations = (key) =>
    implicit(key).map((each) => {
      const explicit = region.own(key)?.find((other) => areHomographs(each, other));
      return explicit?.kind === 'subprogram' ? explicit : each;
    });
}

const OPERATION_KEYS = [
  ...'= /= < <= > >= ?= ?/= not and or nand nor xor xnor sll srl sla sra rol ror & + - abs * / mod rem **'
    .split(' ')
    .map((symbol) => `"${symbol}"`),
  ...IMPLICIT_NAMES,
];

function profilesOf(type: Type, key: string, std: StandardPackage): Profile[] {
  return key.startsWith('"') ? operators(type, key.slice(1, -1), std) : subprograms(type, key, std);
}

/** The operations that come with a generic type, as generics of their own: `"="`, `"/="` and those of its class. */
export function declareFormalOperations(type: Type, place: Named, region: Region, std: StandardPackage): Subprogram[] {
  const formals = (type.kind === 'formal' ? ['"="', '"/="'] : OPERATION_KEYS).flatMap((key) =>
    profilesOf(type, key, std).map((profile) =>
      operation(key, profile, place, { kind: 'formal', implicit: true, default: '<>' }),
    ),
  );
  const source: OperationSource = (key) => formals.filter((formal) => formal.key === key);
  region.addOperations(source);
  type.operations = source;
  return formals;
}

function operation(
  key: string,
  profile: Profile,
  { source, start, end, extent, parent }: Named,
  implementation: Implementation,
): Subprogram {
  const subprogram: Draft<Subprogram> = {
    kind: 'subprogram',
    source,
    start,
    end,
    name: key,
    key,
    extent,
    parent,
    generics: [],
    parameters: [],
    result: profile.result,
    impure: false,
    implementation,
  };
  subprogram.parameters = profile.parameters.map((parameter): InterfaceObject => {
    const { name, subtype, mode, default: position } = parameter;
    const { type } = subtype;
    const value: Expression | undefined =
      position !== undefined && type.kind === 'enumeration'
        ? { kind: 'literal', source, start, end, type, value: position, literal: type.literals[position] }
        : undefined;
    return {
      kind: 'interface',
      source,
      start,
      end,
      name,
      key: name,
      extent,
      parent: subprogram,
      subtype,
      list: 'parameter',
      class: parameter.class ?? (mode ? 'variable' : 'constant'),
      mode: mode ?? 'in',
      bus: false,
      value,
    };
  });
  return subprogram;
}

function unary(operand: Type, result: Type, name = 'r'): Profile {
  return { parameters: [{ name, subtype: baseSubtype(operand) }], result: baseSubtype(result) };
}

function binary(left: Type, right: Type, result: Type): Profile {
  const parameters = [
    { name: 'l', subtype: baseSubtype(left) },
    { name: 'r', subtype: baseSubtype(right) },
  ];
  return { parameters, result: baseSubtype(result) };
}

function isStdUlogic(type: Type): boolean {
  const home = type.declaration?.parent;
  return type.declaration?.key === 'std_ulogic' && home?.key === 'std_logic_1164' && home.parent?.key === 'ieee';
}

function isOrdered(type: Type, std: StandardPackage): boolean {
  return isScalar(type) || (isVector(type) && (std.standard >= 2019 ? isScalar : isDiscrete)(type.element.type));
}

function operators(type: Type, symbol: string, std: StandardPackage): Profile[] {
  const { standard } = std;
  /** The type itself, or the element type of a vector. */
  const item = isVector(type) ? type.element.type : type;
  const isLogical = item === std.bit || item === std.boolean;
  const canMatch = standard >= 2008 && (item === std.bit || isStdUlogic(item));
  const closed = (holds: boolean): Profile[] => (holds ? [binary(type, type, type)] : []);
  switch (symbol) {
    case '=':
    case '/=':
      return type.kind === 'file' || type.kind === 'protected' ? [] : [binary(type, type, std.boolean)];
    case '<':
    case '<=':
    case '>':
    case '>=':
      return isOrdered(type, std) ? [binary(type, type, std.boolean)] : [];
    case '?=':
    case '?/=':
      return canMatch ? [binary(type, type, item)] : [];
    case '?<':
    case '?<=':
    case '?>':
    case '?>=':
      return closed(canMatch && item === type);
    case '??':
      return standard >= 2008 && type === std.bit ? [unary(type, std.boolean)] : [];
    case 'not':
      return isLogical ? [unary(type, type)] : [];
    case 'and':
    case 'or':
    case 'nand':
    case 'nor':
    case 'xor':
    case 'xnor':
      if (!isLogical || standard < 2008 || item === type) return closed(isLogical);
      return [binary(type, type, type), binary(type, item, type), binary(item, type, type), unary(type, item)];
    case 'sll':
    case 'srl':
    case 'sla':
    case 'sra':
    case 'rol':
    case 'ror':
      return isLogical && item !== type ? [binary(type, std.integer, type)] : [];
    case '&':
      if (item === type) return [];
      return [binary(type, type, type), binary(type, item, type), binary(item, type, type), binary(item, item, type)];
    default:
      return isNumeric(type) ? arithmetic(type, symbol, std) : [];
  }
}

function arithmetic(type: Type, symbol: string, std: StandardPackage): Profile[] {
  const closed = binary(type, type, type);
  const { universalInteger, universalReal, integer, real } = std;
  switch (symbol) {
    case '+':
    case '-':
      return [closed, unary(type, type)];
    case 'abs':
      return [unary(type, type)];
    case '*':
      if (type.kind === 'physical') {
        return [integer, real].flatMap((factor) => [binary(type, factor, type), binary(factor, type, type)]);
      }
      if (type !== universalReal) return [closed];
      return [closed, binary(type, universalInteger, type), binary(universalInteger, type, type)];
    case '/':
      if (type.kind === 'physical') {
        return [binary(type, integer, type), binary(type, real, type), binary(type, type, universalInteger)];
      }
      return type === universalReal ? [closed, binary(type, universalInteger, type)] : [closed];
    case 'mod':
    case 'rem':
      return type.kind === 'integer' || (type.kind === 'physical' && std.standard >= 2008) ? [closed] : [];
    case '**':
      return type.kind === 'physical' ? [] : [binary(type, integer, type)];
    default:
      return [];
  }
}

function subprograms(type: Type, key: string, std: StandardPackage): Profile[] {
  if (type.kind === 'file') return fileOperations(type, type.element, key, std);
  if (type.kind === 'access') {
    return key === 'deallocate' ? [{ parameters: [{ name: 'p', subtype: baseSubtype(type), mode: 'inout' }] }] : [];
  }
  if (std.standard < 2008) return [];
  switch (key) {
    case 'minimum':
    case 'maximum':
      return [
        ...(isOrdered(type, std) ? [binary(type, type, type)] : []),
        ...(isVector(type) && isScalar(type.element.type) ? [unary(type, type.element.type, 'l')] : []),
      ];
    case 'rising_edge':
    case 'falling_edge':
      if (type !== std.bit && type !== std.boolean) return [];
      return [
        { parameters: [{ name: 's', subtype: baseSubtype(type), class: 'signal' }], result: baseSubtype(std.boolean) },
      ];
    case 'to_ostring':
    case 'to_hstring':
      return type === std.bitVector ? [unary(type, std.string, 'value')] : [];
    case 'to_string':
      return hasStringForm(type, std) ? stringConversions(type, std) : [];
    default:
      return [];
  }
}

function hasStringForm(type: Type, std: StandardPackage): boolean {
  if (!isComposite(type)) return isScalar(type);
  if (std.standard >= 2019) {
    if (type.kind === 'record') return type.elements.every((element) => hasStringForm(element.subtype.type, std));
    return isVector(type) && hasStringForm(type.element.type, std);
  }
  const element = isVector(type) ? type.element.type : undefined;
  return element?.kind === 'enumeration' && element.literals.every((literal) => literal.key.startsWith("'"));
}

function stringConversions(type: Type, std: StandardPackage): Profile[] {
  const plain = unary(type, std.string, 'value');
  const taking = (name: string, subtype: Subtype): Profile => ({
    parameters: [...plain.parameters, { name, subtype }],
    result: plain.result,
  });
  if (type === std.real) return [plain, taking('digits', std.natural), taking('format', std.subtype('string'))];
  return type === std.time ? [plain, taking('unit', std.subtype('time'))] : [plain];
}

function fileOperations(type: Type, element: Subtype, key: string, std: StandardPackage): Profile[] {
  const file: Parameter = { name: 'f', subtype: baseSubtype(type), class: 'file' };
  const since = (standard: number, rest: Parameter[], result?: string): Profile[] =>
    std.standard >= standard ? [{ parameters: [file, ...rest], result: result ? std.subtype(result) : undefined }] : [];
  const origin: Parameter = { name: 'origin', subtype: std.subtype('file_origin_kind'), default: 0 };
  const integer = std.subtype('integer');
  switch (key) {
    case 'file_open': {
      if (std.standard < 1993) return [];
      const what: Parameter[] = [
        { name: 'external_name', subtype: std.subtype('string') },
        { name: 'open_kind', subtype: std.subtype('file_open_kind'), default: 0 },
      ];
      const status: Parameter = { name: 'status', subtype: std.subtype('file_open_status'), mode: 'out' };
      return [...since(1993, what), { parameters: [status, file, ...what] }, ...since(2019, what, 'file_open_status')];
    }
    case 'file_close':
      return since(1993, []);
    case 'read': {
      const value: Parameter = { name: 'value', subtype: element, mode: 'out' };
      const length: Parameter = { name: 'length', subtype: std.natural, mode: 'out' };
      return [
        ...since(1987, [value]),
        ...(element.type.kind === 'error' || (element.type.kind === 'array' && !indexRangesOf(element))
          ? since(1987, [value, length])
          : []),
      ];
    }
    case 'write':
      return since(1987, [{ name: 'value', subtype: element }]);
    case 'endfile':
      return since(1987, [], 'boolean');
    case 'flush':
      return since(2008, []);
    case 'file_rewind':
      return since(2019, []);
    case 'file_seek':
      return since(2019, [{ name: 'offset', subtype: integer }, origin]);
    case 'file_truncate':
      return since(2019, [{ name: 'size', subtype: integer }, origin]);
    case 'file_state':
      return since(2019, [], 'file_open_state');
    case 'file_mode':
      return since(2019, [], 'file_open_kind');
    case 'file_position':
      return since(2019, [origin], 'integer');
    case 'file_size':
      return since(2019, [], 'integer');
    case 'file_canseek':
      return since(2019, [], 'boolean');
    default:
      return [];
  }
}
