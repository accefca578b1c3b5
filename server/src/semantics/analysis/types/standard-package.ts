import type { Standard } from '../../../syntax';
import type {
  ArrayType,
  EnumerationLiteral,
  EnumerationType,
  FloatingType,
  IntegerType,
  Package,
  PhysicalType,
  Subtype,
} from '../../model';
import type { Region } from '../scopes/region';
import { ERROR_SUBTYPE } from './type-facts';

export interface StandardTypes {
  /** Of the packages, which a unit may be older than. */
  readonly standard: Standard;
  readonly boolean: EnumerationType;
  readonly bit: EnumerationType;
  readonly character: EnumerationType;
  readonly severityLevel: EnumerationType;
  readonly integer: IntegerType;
  readonly real: FloatingType;
  readonly time: PhysicalType;
  readonly string: ArrayType;
  readonly bitVector: ArrayType;
  readonly fileOpenKind: EnumerationType;
  readonly fileOpenStatus: EnumerationType;
  readonly natural: Subtype;
  readonly universalInteger: IntegerType;
  readonly universalReal: FloatingType;
}

/** The types of package STANDARD. They are looked up when used, since its own analysis needs the earlier ones. */
export class StandardPackage implements StandardTypes {
  readonly universalInteger: IntegerType = { kind: 'integer', name: 'universal_integer', universal: true };
  readonly universalReal: FloatingType = { kind: 'floating', name: 'universal_real', universal: true };
  private readonly fileTypesOf1987 = new Map<string, EnumerationType>();

  constructor(
    readonly declaration: Package,
    readonly region: Region,
    readonly standard: Standard,
  ) {}

  /** The same types, with the implicit operations of another standard. */
  under(standard: Standard): StandardPackage {
    return Object.assign(Object.create(this) as StandardPackage, { standard });
  }

  subtype(key: string): Subtype {
    const entity = this.region.own(key)?.[0];
    return entity?.kind === 'type' || entity?.kind === 'subtype' ? entity.subtype : ERROR_SUBTYPE;
  }

  get boolean(): EnumerationType {
    return this.subtype('boolean').type as EnumerationType;
  }
  get bit(): EnumerationType {
    return this.subtype('bit').type as EnumerationType;
  }
  get character(): EnumerationType {
    return this.subtype('character').type as EnumerationType;
  }
  get severityLevel(): EnumerationType {
    return this.subtype('severity_level').type as EnumerationType;
  }
  get integer(): IntegerType {
    return this.subtype('integer').type as IntegerType;
  }
  get real(): FloatingType {
    return this.subtype('real').type as FloatingType;
  }
  get time(): PhysicalType {
    return this.subtype('time').type as PhysicalType;
  }
  get string(): ArrayType {
    return this.subtype('string').type as ArrayType;
  }
  get bitVector(): ArrayType {
    return this.subtype('bit_vector').type as ArrayType;
  }
  get fileOpenKind(): EnumerationType {
    return this.fileType('file_open_kind', ['read_mode', 'write_mode', 'append_mode']);
  }
  get fileOpenStatus(): EnumerationType {
    return this.fileType('file_open_status', ['open_ok', 'status_error', 'name_error', 'mode_error']);
  }
  get natural(): Subtype {
    return this.subtype('natural');
  }

  /** VHDL-87 does not declare these types, yet the model states its file modes by them. */
  private fileType(name: string, names: readonly string[]): EnumerationType {
    const declared = this.fileTypesOf1987.get(name) ?? this.subtype(name).type;
    if (declared.kind === 'enumeration') return declared;
    const literals: EnumerationLiteral[] = [];
    const type: EnumerationType = { kind: 'enumeration', name, literals };
    const { source, start, end, extent } = this.declaration;
    for (const [position, key] of names.entries()) {
      literals.push({ kind: 'enumeration-literal', source, start, end, extent, name: key, key, type, position });
    }
    this.fileTypesOf1987.set(name, type);
    return type;
  }
}
